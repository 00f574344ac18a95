//! `bake`, `inspect` and `convert`, and the errors that bad files give.

use crate::test_dir::{TestDir, number};

#[test]
fn inspect_reports_the_same_figures_as_bake() {
    let dir = TestDir::new();
    dir.write("yard.map", "type octile\nheight 3\nwidth 4\nmap\n....\n.@W.\n....\n");
    let mut baked = dir.json("bake yard.map -o yard.atlas --radius 5 --max-area 0.5");
    assert_eq!(number(&baked, "walkable_area"), 10.0);
    assert!(number(&baked, "max_tile_area") <= 0.5 && number(&baked, "tiles") >= 22.0);
    assert_eq!(number(&baked, "atlas_bytes"), dir.read("yard.atlas").len() as f64);
    assert!(baked.as_object_mut().unwrap().shift_remove("seconds").is_some());
    assert_eq!(dir.json("inspect yard.atlas"), baked);
}

#[test]
fn bad_input_is_refused_by_file_place_and_cause() {
    let dir = TestDir::new();
    dir.write("typo.ron", "Map(\n  boundry: [],\n)");
    dir.refuses("bake typo.ron -o a.atlas", &["typo.ron", "line 2", "boundry"]);
    dir.refuses("bake none.ron -o a.atlas", &["none.ron"]);
    dir.refuses("bake town.ron -o a.atlas --radius -1", &["--radius", "above 0"]);
    dir.refuses("bake town.ron -o a.atlas --max-area 1e-9", &["town.ron", "limit"]);
    dir.refuses("bake town.ron -o nowhere/a.atlas", &["nowhere", "does not exist"]);
    dir.refuses("inspect town.ron", &["town.ron", "not an atlas"]);
}

#[test]
fn a_failed_bake_loses_neither_the_old_atlas_nor_the_map() {
    let dir = TestDir::new();
    dir.json("bake town.ron -o town.atlas --radius 3");
    let before = [dir.read("town.atlas"), dir.read("town.ron")];
    dir.refuses("bake town.ron -o town.atlas --max-area 1e-9", &["limit"]);
    dir.refuses("bake town.ron -o ./town.ron", &["would be lost"]);
    assert!(before == [dir.read("town.atlas"), dir.read("town.ron")]);
}

#[test]
fn a_tiled_map_bakes_as_its_conversion_does() {
    let dir = TestDir::new();
    dir.write("keep.tmx", include_str!("../../maps/keep.tmx"));
    let output = dir.command("bake keep.tmx -o direct.atlas").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("layer \"Collision\""));
    assert_eq!(number(&dir.json("convert keep.tmx -o keep.ron"), "doors"), 2.0);
    dir.json("convert keep.ron -o again.ron");
    assert_eq!(dir.text("keep.ron"), dir.text("again.ron"));
    let without_water = dir.json("bake keep.tmx -o dry.atlas --stops Water=nothing");
    let converted = dir.json("bake keep.ron -o converted.atlas");
    assert!(number(&without_water, "walkable_area") > number(&converted, "walkable_area"));
    assert!(dir.read("direct.atlas") == dir.read("converted.atlas"));
    dir.refuses("bake keep.tmx -o a.atlas --layer Wals", &["Wals", "Collision"]);
}

#[test]
fn a_picture_shows_the_view_and_keeps_names_as_text() {
    let dir = TestDir::new();
    let door = r#"(name: "</title><script>\u{7}", from: (4, 0), to: (4, 9))"#;
    dir.write("a.ron", format!("Map(boundary: [Rect((-9, 0), (9, 9))], doors: [{door}])"));
    dir.json("bake a.ron -o a.atlas --svg a.svg --from -3,4 --lattice hex");
    let text = dir.text("a.svg");
    let picture = roxmltree::Document::parse(&text).unwrap();
    let drawn = |class| picture.descendants().find(|node| node.attribute("class") == Some(class));
    assert!(
        ["open", "wall", "view", "reach", "lattice"]
            .into_iter()
            .all(|class| drawn(class).is_some())
    );
    assert_eq!(
        drawn("shut").unwrap().first_child().unwrap().text(),
        Some("</title><script>\u{FFFD}")
    );
    dir.refuses("bake a.ron -o b.atlas --svg b.atlas", &["would be lost"]);
}

#[test]
fn breakable_cells_are_counted_and_survive_conversion() {
    let dir = TestDir::new();
    dir.write("wood.map", "type octile\nheight 2\nwidth 4\nmap\n.TT.\n.@T.\n");
    let baked = dir.json("bake wood.map -o direct.atlas --breakable T");
    assert_eq!(["filled_cells", "walkable_area"].map(|key| number(&baked, key)), [3.0, 7.0]);
    let converted = dir.json("convert wood.map -o wood.ron --breakable T");
    assert_eq!(number(&converted, "filled_cells"), 3.0);
    dir.json("bake wood.ron -o converted.atlas");
    assert!(dir.read("direct.atlas") == dir.read("converted.atlas"));
}

#[test]
fn breakable_parts_are_listed_and_drawn_with_their_names_as_text() {
    let dir = TestDir::new();
    let part = r#"(name: "</title>&", obstacles: [(shape: Rect((1, 1), (2, 2)))])"#;
    let cells = r#"(steps: ((1, 0), (0, 1)), rows: [".#."])"#;
    dir.write(
        "a.ron",
        format!("Map(boundary: [Rect((0, 0), (9, 9))], breakables: [{part}], cells: {cells})"),
    );
    let output = dir.command("bake a.ron -o a.atlas").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains(r#"breakable parts: "</title>&""#));
    assert_eq!(number(&dir.json("inspect a.atlas --svg a.svg"), "breakables"), 1.0);
    let text = dir.text("a.svg");
    let picture = roxmltree::Document::parse(&text).unwrap();
    let drawn = |class| picture.descendants().find(|node| node.attribute("class") == Some(class));
    assert!(drawn("cells").is_some());
    assert_eq!(drawn("breakable").unwrap().first_child().unwrap().text(), Some("</title>&"));
}

#[test]
fn an_error_in_a_config_names_its_file_and_field() {
    let dir = TestDir::new();
    dir.write("a.ron", "Config(\n interest: (radius: -1))");
    dir.refuses("serve town.ron --config a.ron", &["a.ron", "line 2", "above 0"]);
    dir.write("b.ron", "(interest: (raduis: 5))");
    dir.refuses("serve town.ron --config b.ron", &["b.ron", "raduis"]);
}
