//! `compare` and `study`.

use crate::test_dir::{TestDir, number};

#[test]
fn every_policy_is_scored_and_combined_misses_nothing() {
    let dir = TestDir::new();
    dir.json("trace town.ron -o a<b>.csv --entities 20 --seconds 6 --speed 2");
    let flags = "--radius 6 --max-speed 2 --reach 0 --look-ahead 0 --linger 0";
    let report = dir.json(&format!("compare town.ron a<b>.csv {flags} --html a.html"));
    let policies = report["policies"].as_array().unwrap();
    let figure = |name: &str, key| {
        number(policies.iter().find(|entry| entry["policy"] == name).unwrap(), key)
    };
    assert_eq!((policies.len(), figure("combined", "missed")), (9, 0.0));
    assert!(figure("ray", "missed") > 0.0 && figure("combined", "ratio") < 1.05);
    assert!(
        figure("tile-visibility", "ratio") < figure("hex", "ratio")
            && figure("hex", "ratio") < figure("square", "ratio")
    );

    let replayed = dir.json(&format!("replay town.ron a<b>.csv {flags} --policy hex"));
    assert_eq!(
        ["updates", "enters"].map(|key| figure("hex", key)),
        ["updates", "enters"].map(|key| number(&replayed, key))
    );
    let page = dir.text("a.html");
    assert!(page.contains("path-distance") && !page.contains("<b>") && !page.contains("http"));
}

#[test]
fn the_study_varies_one_thing_at_a_time() {
    let dir = TestDir::new();
    dir.write("yard.map", "type octile\nheight 3\nwidth 4\nmap\n....\n.@..\n....\n");
    dir.json("trace yard.map -o a.csv --entities 2 --seconds 0.2 --speed 0.2");
    let report = dir.json("study yard.map a.csv --radius 2 --html a.html");
    let experiments = report["experiments"].as_array().unwrap();
    let by_items = experiments.iter().find(|entry| entry["setting"] == "items").unwrap()["runs"]
        .as_array()
        .unwrap();
    let [few, many] = [&by_items[0], &by_items[3]].map(|run| &run["policies"][3]);
    assert!(
        number(many, "enters") > 10.0 * number(few, "enters")
            && many["tile_joins"] == few["tile_joins"]
    );
    assert_eq!((experiments.len(), dir.text("a.html").matches("<figure>").count()), (5, 18));
}
