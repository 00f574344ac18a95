//! Finding what collides in a Tiled map.

use purview_map::Stops;

use crate::*;

const TILES: &str = r#"
    <tile id="1"><properties><property name="Collides" type="bool" value="true"/></properties></tile>
    <tile id="2"><properties><property name="collides" type="bool" value="false"/>
        <property name="tall" value="yes"/></properties></tile>
    <tile id="3"><objectgroup><object x="2" y="2" width="6" height="6"/></objectgroup></tile>
    <tile id="4" type="Bush"><properties><property name="stops" value="sight"/></properties></tile>"#;

fn read(importer: &Importer, layers: &str) -> Result<Imported, InputError> {
    open_with(importer, &[("a.tmx", tmx(TILES, layers))])
}

fn picture_of(importer: &Importer, layers: &str) -> String {
    picture(&read(importer, layers).unwrap().map, 10.0, [4, 2])
}

#[test]
fn a_layer_named_like_collision_counts_hidden_or_not() {
    for name in [
        "Collision",
        "COLLISIONS",
        "player_collider",
        "PlayerLevelCollider",
        "collisionlayer",
        "cOLLision",
    ] {
        let layer = csv_layer(&format!(r#"name="{name}" visible="0""#), "1,3,0,0,0,0,0,1");
        let imported = read(&Importer::default(), &layer).unwrap();
        assert_eq!(picture(&imported.map, 10.0, [4, 2]), "##.. ...#");
        assert!(imported.notes[0].contains(name), "{:?}", imported.notes);
    }
}

#[test]
fn tiles_collide_by_property_or_shape_unless_hidden_or_overhead() {
    let world = csv_layer(r#"name="World""#, "1,2,3,4,5,0,0,0");
    let others = [r#"name="Draft" visible="0""#, r#"name="Above Player""#]
        .map(|it| csv_layer(it, "0,0,0,0,0,2,2,2"));
    assert_eq!(picture_of(&Importer::default(), &(world + &others.concat())), ".#.# \"...");
}

#[test]
fn walls_and_hidden_layers_are_the_fallback() {
    let walls = csv_layer(r#"name="Walls""#, "1,0,0,0,0,0,0,0");
    let hidden = csv_layer(r#"name="Logic" visible="0""#, "0,2,0,0,0,0,0,0");
    assert_eq!(picture_of(&Importer::default(), &(walls.clone() + &hidden)), "##.. ....");
    let collision = csv_layer(r#"name="Collision""#, "0,0,1,0,0,0,0,0");
    assert_eq!(picture_of(&Importer::default(), &(walls + &hidden + &collision)), "..#. ....");
}

#[test]
fn objects_collide_by_layer_group_or_class() {
    let layers = r#"
        <group name="Collisions"><objectgroup name="Water"><object width="10" height="10"/></objectgroup></group>
        <objectgroup name="Events">
            <object type="collision" x="10" width="10" height="10"/>
            <object name="Remove collision" type="warp" x="20" width="10" height="10"/>
        </objectgroup>"#;
    assert_eq!(picture_of(&Importer::default(), layers), "~#.. ....");
}

#[test]
fn settings_override_what_is_found() {
    let layers = csv_layer(r#"name="World""#, "1,2,3,4,0,0,0,0")
        + &csv_layer(r#"name="Collision""#, "0,0,0,0,1,0,0,0");
    assert_eq!(picture_of(&Importer::default(), &layers), ".#.# #...");
    assert_eq!(picture_of(&importer(|it| it.layers = vec!["world".into()]), &layers), "#### ....");
    assert_eq!(picture_of(&importer(|it| it.property = Some("tall".into())), &layers), "..#. ....");
    assert_eq!(picture_of(&importer(|it| it.tile_shapes = true), &layers), "...# ....");
    let rules = vec![("Collision".into(), Some(Stops::Walking)), ("World".into(), None)];
    assert_eq!(picture_of(&importer(|it| it.stops = rules), &layers), ".... ~...");
    assert_refused(
        read(&importer(|it| it.layers = vec!["Wrold".into()]), &layers),
        &["Wrold", "\"World\""],
    );
}

#[test]
fn a_map_with_no_collision_data_is_refused_with_its_layers() {
    let layers = csv_layer(r#"name="Ground""#, "1,1,1,1,1,1,1,1")
        + &csv_layer(r#"name="No collision""#, "1,0,0,0,0,0,0,0");
    assert_refused(
        read(&Importer::default(), &layers),
        &["no collision data", "\"Ground\", \"No collision\""],
    );
    assert_eq!(picture_of(&importer(|it| it.open_field = true), &layers), ".... ....");
}

#[test]
fn a_door_spans_the_gap_that_it_stands_in() {
    let objects = r#"<objectgroup name="Things">
        <object type="door" name="front" x="10" y="0" width="10" height="10"/>
        <object type="door" name="warp" x="20" y="12" width="4" height="4"/>
        <object type="Door" name="front" x="0" y="15"><polyline points="0,0 5,0"/>
            <properties><property name="open" type="bool" value="true"/></properties></object>
        <object name="Spawn Point" x="35" y="15"><point/></object></objectgroup>"#;
    let map =
        open("a.tmx", tmx("", &(csv_layer(r#"name="Collision""#, "1,0,1,0,0,0,0,0") + objects)));
    let doors: Vec<_> =
        map.doors.iter().map(|door| (&*door.name, door.from, door.to, door.open)).collect();
    assert_eq!(
        doors,
        [("front", [10.0, 5.0], [20.0, 5.0], false), ("front 2", [0.0, 15.0], [5.0, 15.0], true)]
    );
    assert_eq!((map.items[0].at, map.spawns[0].at), ([22.0, 14.0], [35.0, 15.0]));
}

#[test]
fn a_door_finds_a_wall_whose_outline_winds_twice() {
    let ring = "0,0 10,0 10,10 0,10 ".repeat(2);
    let objects = format!(
        r#"<objectgroup name="Collision"><object><polygon points="{ring}"/></object>
            <object x="20" width="10" height="10"/>
            <object type="door" x="10" y="4" width="10" height="2"/></objectgroup>"#
    );
    let map = open("a.tmx", tmx("", &objects));
    assert_eq!(map.doors, [purview_map::Door::new("door", [10.0, 5.0], [20.0, 5.0])]);
}

#[test]
fn only_guesses_and_what_is_left_out_are_warned_of() {
    let import = |layers: &str| read(&Importer::default(), layers).unwrap();
    let world = csv_layer(r#"name="World""#, "1,2,3,4,5,0,0,0");
    assert_warns(&import(&world), &[]);
    let roof = csv_layer(r#"name="Roof""#, "1,2,2,0,0,0,0,0");
    assert_warns(&import(&(world + &roof)), &["\"Roof\": 2 left out"]);
    assert_warns(&import(&csv_layer(r#"name="Walls""#, "1,0,0,0,0,0,0,0")), &["as a guess"]);
}

#[test]
fn a_map_that_is_all_solid_is_refused_with_its_contents() {
    let layer = csv_layer(r#"name="Collision""#, "1,1,1,1,1,1,1,3");
    assert_refused(
        read(&Importer::default(), &layer),
        &["nothing is open", "\"Collides\", \"collides\", \"tall\"", "--property \"tall\""],
    );
}
