//! Breakable objects and cells in a Tiled map.

use purview_map::Stops;
use serde_json::json;

use crate::*;

const MARK: &str =
    r#"<properties><property name="breakable" type="bool" value="true"/></properties>"#;

/// Tile 1 is floor, 2 is solid, 3 has a small shape, 4 is a bush, and 5 is solid and breakable.
const TILES: &str = r#"
    <tile id="1"><properties><property name="collides" value="true"/></properties></tile>
    <tile id="2"><objectgroup><object x="2" y="2" width="6" height="6"/></objectgroup></tile>
    <tile id="3"><properties><property name="stops" value="sight"/></properties></tile>
    <tile id="4"><properties><property name="collides" value="true"/>
        <property name="breakable" value="true"/></properties></tile>"#;

fn marked_layer(attributes: &str, cells: &str) -> String {
    csv_layer(attributes, cells).replace("<data", &format!("{MARK}<data"))
}

fn read(text: String) -> Imported {
    open_with(&Importer::default(), &[("a.tmx", text)]).unwrap()
}

#[test]
fn objects_of_one_name_make_one_part_and_unnamed_ones_are_numbered() {
    let layers = format!(
        r#"<objectgroup name="Props">{MARK}
            <object width="5" height="5"/>
            <object name="shed" x="10" width="5" height="5"/>
            <object name="breakable 2" x="20" width="5" height="5"/>
            <object gid="3" x="30" y="10"/>
            <object name="fence" y="18"><polyline points="0,0 9,0"/></object>
            <object name="keep" type="Collision" x="30" y="10" width="10" height="10">
                <properties><property name="breakable" value="false"/></properties></object>
        </objectgroup>
        <objectgroup name="Other">
            <object name="shed" y="15">{MARK}<polyline points="0,0 9,0"/></object>
            <object name="pot" type="Breakable" width="2" height="2"/>
            <object name="breakable vase" width="2" height="2"/>
        </objectgroup>"#
    );
    let map = open("a.tmx", tmx(TILES, &layers));
    let expected = [
        ("breakable", 1, 0),
        ("shed", 1, 1),
        ("breakable 2", 1, 0),
        ("breakable 3", 1, 0),
        ("fence", 0, 1),
        ("pot", 1, 0),
    ];
    assert_eq!(parts(&map), expected);
    assert_eq!(map.breakables[4].walls[0].stops, Stops::Walking);
    assert_eq!((picture(&map, 10.0, [4, 2]), map.cells), (".... ...#".into(), None));
}

#[test]
fn only_solid_whole_cells_go_into_the_grid() {
    let imported = read(tmx(TILES, &marked_layer(r#"name="World""#, "1,2,3,4,0,0,0,2")));
    assert_eq!(cells(&imported.map), ".#.. ...#");
    assert_eq!(picture(&imported.map, 10.0, [4, 2]), "..#\" ....");
    assert_warns(&imported, &["do not fill their cell", "only sight"]);

    let floor = read(tmx(TILES, &marked_layer(r#"name="World""#, "1,1,0,0,0,0,0,0")));
    assert_warns(&floor, &["none of its tiles"]);
}

#[test]
fn a_tile_may_be_breakable_in_any_layer() {
    let map = open("a.tmx", tmx(TILES, &csv_layer(r#"name="World""#, "2,5,1,0,0,0,0,0")));
    assert_eq!([picture(&map, 10.0, [4, 2]), cells(&map)], ["#... ....", ".#.. ...."]);
}

#[test]
fn an_empty_layer_gives_a_grid_over_the_whole_map() {
    let imported = read(tmx("", &marked_layer(r#"name="Built""#, "0,0,0,0,0,0,0,0")));
    assert_eq!(cells(&imported.map), ".... ....");
    assert_warns(&imported, &[]);
}

#[test]
fn a_breakable_layer_does_not_end_the_search_for_walls() {
    let walls = csv_layer(r#"name="Walls""#, "1,0,0,0,0,0,0,0");
    let map =
        open("a.tmx", tmx("", &(walls + &marked_layer(r#"name="Crates""#, "0,0,1,0,0,0,0,0"))));
    assert_eq!([picture(&map, 10.0, [4, 2]), cells(&map)], ["#... ....", "..#. ...."]);
}

#[test]
fn the_flag_names_a_layer_or_an_object_and_a_name_alone_does_not() {
    let layers = csv_layer(r#"name="Breakable solids""#, "0,1,0,0,0,0,0,0")
        + r#"<objectgroup><object name="Crate" width="5" height="5"/></objectgroup>"#;
    let read = |names: &[&str]| open_with(&breaking(names), &[("a.tmx", tmx("", &layers))]);
    let plain = read(&[]).unwrap().map;
    assert_eq!((plain.breakables.len(), plain.cells, plain.obstacles.len()), (0, None, 1));
    let map = read(&["breakable solids", "crate"]).unwrap().map;
    assert_eq!((parts(&map), cells(&map)), (vec![("Crate", 1, 0)], ".#.. ....".into()));
    assert_refused(read(&["Barrel"]), &["\"Barrel\"", "\"Crate\""]);
}

#[test]
fn cells_lie_where_they_would_be_baked() {
    let chunk = r#"<layer name="Collision"><data encoding="csv">
        <chunk x="-16" y="3" width="2" height="1">1,1</chunk></data></layer>"#;
    let shifted = csv_layer(r#"name="Collision" offsetx="3""#, "0,0,0,0,0,0,1,0");
    let cases = [
        (tmx("", &shifted), [2, 1]),
        (tmx("", &shifted).replace("orthogonal", "isometric"), [2, 1]),
        (
            tmx("", chunk)
                .replace("<map ", r#"<map infinite="1" "#)
                .replace("</map>", &(csv_layer("", "1,0,0,0,0,0,0,0") + "</map>")),
            [-16, 3],
        ),
    ];
    for (text, cell) in cases {
        let baked = open("a.tmx", &text);
        let marked = open_with(&breaking(&["Collision"]), &[("a.tmx", text)]).unwrap().map;
        let grid = marked.cells.unwrap();
        assert_eq!(grid.filled_cells().next(), Some(cell));
        assert!(baked.obstacles[0].shape.rings()[0].contains(&grid.corner(cell)));
    }
}

#[test]
fn cells_that_fit_no_grid_are_baked_with_a_warning() {
    let layer = |attributes| marked_layer(attributes, "1,0,0,0,0,0,0,0");
    let staggered = tmx("", &layer("")).replace("orthogonal", "staggered");
    let vast =
        tmx("", &layer("")).replacen(r#"width="4" height="2""#, r#"width="3000" height="3000""#, 1);
    for (text, warning) in [(staggered, "staggered"), (vast, "limit")] {
        let imported = read(text);
        assert_warns(&imported, &[warning]);
        assert_eq!((imported.map.obstacles.len(), imported.map.cells), (1, None));
    }
    let layers = [layer(""), layer(r#"offsetx="10""#), layer(r#"offsetx="33""#)];
    let imported = read(tmx("", &layers.concat()));
    assert_warns(&imported, &["line up"]);
    assert_eq!([picture(&imported.map, 10.0, [4, 1]), cells(&imported.map)], ["...#", "##.. ...."]);
}

#[test]
fn a_door_may_stand_between_breakable_things() {
    let layers = marked_layer("", "1,0,0,0,0,0,0,0")
        + &format!(
            r#"<objectgroup>{MARK}<object x="20" width="10" height="10"/>
            <object type="door" x="10" y="4" width="10" height="2"/></objectgroup>"#
        );
    let map = open("a.tmx", tmx("", &layers));
    assert_eq!((map.doors[0].from, map.doors[0].to), ([10.0, 5.0], [20.0, 5.0]));
}

#[test]
fn a_world_has_one_grid_and_distinct_parts() {
    let object = format!(
        r#"<objectgroup><object name="box" width="5" height="5">{MARK}</object></objectgroup>"#
    );
    let room = tmx("", &(marked_layer("", "0,1,0,0,0,0,0,0") + &object));
    let world = json!({"maps": [{"fileName": "r.tmx"}, {"fileName": "r.tmx", "x": -40}]});
    let files = [("a.world", world.to_string()), ("r.tmx", room)];
    let map = open_with(&Importer::default(), &files).unwrap().map;
    assert_eq!(parts(&map), [("box", 1, 0), ("box 2", 1, 0)]);
    assert_eq!(map.breakables[1].obstacles[0].shape.rings()[0][0], [-40.0, 0.0]);
    assert_eq!(Vec::from_iter(map.cells.unwrap().filled_cells()), [[-3, 0], [1, 0]]);
}
