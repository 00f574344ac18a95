//! Tiled's `.world` files.

use serde_json::{Value, json};

use crate::*;

fn room() -> String {
    let door = r#"<objectgroup name="Doors"><object name="gate" x="10" y="5">
        <polyline points="0,0 10,0"/></object></objectgroup>"#;
    tmx("", &(csv_layer(r#"name="Collision""#, "1,0,0,0,0,0,0,0") + door))
}

fn read(importer: &Importer, world: Value) -> Result<Imported, InputError> {
    let field = tmx("", &csv_layer(r#"name="Trees""#, "0,0,0,1,0,0,0,0"));
    let files = [
        ("a.world", world.to_string()),
        ("rooms/hall.tmx", room()),
        ("field.tmx", field),
        ("m_-1_0.tmx", room()),
        ("m_0_1.tmx", room()),
        ("m_0_1.png", String::new()),
    ];
    open_with(importer, &files)
}

fn side_by_side(left: &str, right: &str) -> Value {
    json!({"type": "world", "maps": [{"fileName": left}, {"fileName": right, "x": 40, "y": 0}]})
}

#[test]
fn listed_maps_are_moved_into_place_and_their_doors_stay_distinct() {
    let world = side_by_side("rooms/hall.tmx", "rooms\\hall.tmx");
    let imported = read(&Importer::default(), world).unwrap();
    assert_eq!(picture(&imported.map, 10.0, [9, 1]), "#...#...#");
    let doors: Vec<_> = imported.map.doors.iter().map(|door| (&*door.name, door.from)).collect();
    assert_eq!(doors, [("gate", [10.0, 5.0]), ("gate 2", [50.0, 5.0])]);
    assert_warns(&imported, &[]);
}

#[test]
fn a_pattern_places_maps_by_the_numbers_in_their_names() {
    let pattern =
        json!({"regexp": r"m_(-?\d+)_(\d+)", "multiplierX": 40, "multiplierY": 20, "offsetX": 40});
    let map = read(&Importer::default(), json!({"patterns": [pattern]})).unwrap().map;
    assert_eq!(picture(&map, 10.0, [8, 3]), "#...#### ....#### #####...");
}

#[test]
fn a_layer_need_not_be_in_every_map() {
    let world = side_by_side("rooms/hall.tmx", "field.tmx");
    assert_warns(&read(&Importer::default(), world.clone()).unwrap(), &["\"field.tmx\": nothing"]);
    let layers = importer(|it| it.layers = vec!["Collision".into(), "Trees".into()]);
    assert_eq!(picture(&read(&layers, world).unwrap().map, 10.0, [8, 1]), "#......#");
}

#[test]
fn overlaps_are_warned_of_and_faults_are_refused() {
    let read = |world| read(&Importer::default(), world);
    let stacked = json!({"maps": [{"fileName": "m_0_1.tmx"}, {"fileName": "m_0_1.tmx", "x": 39}]});
    assert_warns(&read(stacked).unwrap(), &["overlaps"]);
    assert_refused(
        read(side_by_side("field.tmx", "gone.tmx")),
        &["a.world", "gone.tmx", "missing"],
    );
    assert_refused(read(side_by_side("field.tmx", "field.tmx")), &["--layer \"Trees\""]);
    assert_refused(read(side_by_side("field.tmx", "a.world")), &["a.world", "orientation"]);
    assert_refused(read(json!({"patterns": [{"regexp": "m_(1)"}]})), &["pattern 1", "two groups"]);
    assert_refused(read(json!({"maps": []})), &["no map"]);
}
