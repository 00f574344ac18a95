//! The command's way in to 3D levels: `bake`, `inspect`, a level as WORLD, and the flags for them.

use crate::test_dir::{TestDir, number};

/// A floor with z up, and across it a pane 10 high and a wall 1.5 high.
const YARD: &str = "v 0 0 0\nv 20 0 0\nv 20 20 0\nv 0 20 0\nf 1 2 3 4\n\
    o Wall\nv 10 -1 -1\nv 10 21 -1\nv 10 21 1.5\nv 10 -1 1.5\nf 5 6 7 8\n\
    o Glass\nv 12 -1 -1\nv 12 21 -1\nv 12 21 10\nv 12 -1 10\nf 9 10 11 12\n";

fn yard() -> TestDir {
    let dir = TestDir::new();
    dir.write("yard.obj", YARD);
    let rows = "0,1,5,10,0\n0,2,15,10,0\n1,1,5,10,0\n1,2,15,10,0\n";
    dir.write("yard.csv", format!("time,entity,x,y,z\n{rows}"));
    dir
}

#[test]
fn the_sample_level_bakes_without_a_warning_and_inspect_agrees() {
    let dir = TestDir::new();
    dir.write("tower.gltf", include_str!("../../maps/tower.gltf"));
    let mut baked = dir.json("bake tower.gltf -o tower.atlas --radius 40");
    let counts = ["doors", "items", "spawns", "radius"].map(|key| number(&baked, key));
    assert_eq!(counts, [3.0, 6.0, 6.0, 40.0]);
    assert_eq!(baked["warnings"].as_array().unwrap().len(), 0);
    assert!(baked.as_object_mut().unwrap().shift_remove("seconds").is_some());
    assert_eq!(dir.json("inspect tower.atlas"), baked);
}

#[test]
fn triangles_counts_those_that_block_sight() {
    let dir = yard();
    let guessed = dir.json("bake yard.obj -o a.atlas --up z");
    assert_eq!(number(&guessed, "triangles"), 4.0);
    assert!(guessed["warnings"][0].as_str().unwrap().contains("Glass"));
    let stated = dir.json("bake yard.obj -o a.atlas --up z --stops glass=both --door wall");
    assert_eq!(["triangles", "doors"].map(|key| number(&stated, key)), [6.0, 1.0]);
}

#[test]
fn the_heights_decide_who_sees_over_a_wall() {
    let dir = yard();
    dir.json("bake yard.obj -o yard.atlas --up z --body-height 1");
    let enters = |world: &str, flags: &str| {
        let interest = "--radius 30 --reach 0 --look-ahead 0";
        number(&dir.json(&format!("replay {world} yard.csv {interest} {flags}")), "enters")
    };
    assert_eq!(enters("yard.obj", "--up z"), 2.0);
    assert_eq!(enters("yard.obj", "--up z --body-height 1"), 0.0);
    assert_eq!(enters("yard.atlas", ""), 0.0);
    assert_eq!(enters("yard.atlas", "--up z --eye-height 3"), 2.0);
    assert_eq!(enters("yard.atlas", "--body-radius 6"), 2.0);
}

#[test]
fn a_level_that_is_not_in_metres_asks_for_the_body_height() {
    let dir = TestDir::new();
    dir.write("hall.obj", "v 0 0 0\nv 2048 0 0\nv 0 0 2048\nf 1 2 3\n");
    let warnings =
        |flags| dir.json(&format!("bake hall.obj -o a.atlas {flags}"))["warnings"].to_string();
    assert!(warnings("").contains("--body-height"));
    assert_eq!(warnings("--body-height 72"), "[]");
}

#[test]
fn what_does_not_apply_is_refused() {
    let dir = yard();
    dir.json("bake yard.obj -o yard.atlas --up z");
    dir.refuses("replay yard.atlas yard.csv --up y", &["yard.atlas", "baked with z up"]);
    dir.refuses("inspect yard.atlas --up y", &["yard.atlas", "baked with z up"]);
    dir.refuses("inspect yard.atlas --svg a.svg", &["--svg", "flat maps"]);
    dir.refuses("convert yard.obj -o a.ron", &["yard.obj", "3D level"]);
    dir.refuses("study yard.obj yard.csv", &["yard.obj", "3D level"]);
    for flag in ["--thin-walls", "--layer", "--cell-size"] {
        dir.refuses(&format!("bake yard.obj -o a.atlas {flag} 1"), &[flag, "does not apply"]);
    }
    for flag in ["--body-height", "--door"] {
        dir.refuses(&format!("bake town.ron -o a.atlas {flag} 1"), &[flag, "does not apply"]);
    }
}
