use crate::{Desk, number};

#[test]
fn inspect_repeats_what_bake_said() {
    let desk = Desk::new();
    desk.write("yard.map", "type octile\nheight 3\nwidth 4\nmap\n....\n.@W.\n....\n");
    let mut baked = desk.json("bake yard.map -o yard.atlas --radius 5 --max-area 0.5");
    assert_eq!(number(&baked, "walkable_area"), 10.0);
    assert!(number(&baked, "max_tile_area") <= 0.5 && number(&baked, "tiles") >= 22.0);
    assert_eq!(number(&baked, "atlas_bytes"), desk.read("yard.atlas").len() as f64);
    assert!(baked.as_object_mut().unwrap().shift_remove("seconds").is_some());
    assert_eq!(desk.json("inspect yard.atlas"), baked);
}

#[test]
fn bad_input_is_refused_by_file_place_and_cause() {
    let desk = Desk::new();
    desk.write("typo.ron", "Map(\n  boundry: [],\n)");
    desk.refuses("bake typo.ron -o a.atlas", &["typo.ron", "line 2", "boundry"]);
    desk.refuses("bake none.ron -o a.atlas", &["none.ron"]);
    desk.refuses("bake town.ron -o a.atlas --radius -1", &["--radius", "above 0"]);
    desk.refuses("bake town.ron -o a.atlas --max-area 1e-9", &["town.ron", "limit"]);
    desk.refuses("bake town.ron -o nowhere/a.atlas", &["nowhere", "does not exist"]);
    desk.refuses("inspect town.ron", &["town.ron", "not an atlas"]);
}

#[test]
fn a_failed_bake_loses_neither_the_old_atlas_nor_the_map() {
    let desk = Desk::new();
    desk.json("bake town.ron -o town.atlas --radius 3");
    let before = [desk.read("town.atlas"), desk.read("town.ron")];
    desk.refuses("bake town.ron -o town.atlas --max-area 1e-9", &["limit"]);
    desk.refuses("bake town.ron -o ./town.ron", &["would be lost"]);
    assert!(before == [desk.read("town.atlas"), desk.read("town.ron")]);
}

#[test]
fn a_tiled_map_bakes_as_its_conversion_does() {
    let desk = Desk::new();
    desk.write("keep.tmx", include_str!("../../maps/keep.tmx"));
    let output = desk.command("bake keep.tmx -o direct.atlas").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("layer \"Collision\""));
    assert_eq!(number(&desk.json("convert keep.tmx -o keep.ron"), "doors"), 2.0);
    desk.json("convert keep.ron -o again.ron");
    assert_eq!(desk.text("keep.ron"), desk.text("again.ron"));
    let drained = desk.json("bake keep.tmx -o dry.atlas --stops Water=nothing");
    let converted = desk.json("bake keep.ron -o converted.atlas");
    assert!(number(&drained, "walkable_area") > number(&converted, "walkable_area"));
    assert!(desk.read("direct.atlas") == desk.read("converted.atlas"));
    desk.refuses("bake keep.tmx -o a.atlas --layer Wals", &["Wals", "Collision"]);
}

#[test]
fn a_picture_shows_the_view_and_keeps_names_as_text() {
    let desk = Desk::new();
    let door = r#"(name: "</title><script>\u{7}", from: (4, 0), to: (4, 9))"#;
    desk.write("a.ron", format!("Map(boundary: [Rect((-9, 0), (9, 9))], doors: [{door}])"));
    desk.json("bake a.ron -o a.atlas --svg a.svg --from -3,4 --lattice hex");
    let text = desk.text("a.svg");
    let picture = roxmltree::Document::parse(&text).unwrap();
    let drawn = |class| picture.descendants().find(|node| node.attribute("class") == Some(class));
    assert!(["open", "wall", "view", "reach", "lattice"].into_iter().all(|it| drawn(it).is_some()));
    assert_eq!(
        drawn("shut").unwrap().first_child().unwrap().text(),
        Some("</title><script>\u{FFFD}")
    );
    desk.refuses("bake a.ron -o b.atlas --svg b.atlas", &["would be lost"]);
}

#[test]
fn a_config_s_faults_are_named() {
    let desk = Desk::new();
    desk.write("a.ron", "Config(\n interest: (radius: -1))");
    desk.refuses("serve town.ron --config a.ron", &["a.ron", "line 2", "above 0"]);
    desk.write("b.ron", "(interest: (raduis: 5))");
    desk.refuses("serve town.ron --config b.ron", &["b.ron", "raduis"]);
}
