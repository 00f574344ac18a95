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
