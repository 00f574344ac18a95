//! What the command says about maps: its warnings, and the flags that its refusals suggest.

use serde_json::json;

use crate::test_dir::{TestDir, number};

/// A map that marks its obstacles in no known way. Its ground layer covers everything.
const TILED: &str = r#"<map orientation="orthogonal" width="2" height="2" tilewidth="8" tileheight="8">
<tileset firstgid="1">
  <tile id="0"><properties><property name="sound" value="grass"/></properties></tile>
  <tile id="1"><properties><property name="tall" value="true"/></properties></tile>
  <tile id="2"><properties><property name="unused" value="true"/></properties></tile>
</tileset>
<layer name="Ground" width="2" height="2"><data encoding="csv">1,1,1,1</data></layer>
<layer name="Big things" width="2" height="2"><data encoding="csv">2,1,0,0</data></layer>
<objectgroup name="Notes"/>
</map>"#;

fn ldtk() -> String {
    let tile = |x: u8, id: u8| json!({"px": [x, 0], "t": id});
    let layer = |name: &str, tiles| {
        json!({
            "__identifier": name, "__cWid": 2, "__cHei": 1, "__gridSize": 8,
            "__tilesetDefUid": 1, "gridTiles": tiles,
        })
    };
    let layers = [layer("Floor", vec![tile(0, 0), tile(8, 0)]), layer("Props", vec![tile(0, 1)])];
    let definitions = ["Floor", "Props"].map(|name| json!({"identifier": name, "__type": "Tiles"}));
    let tags =
        [("Crate", 1), ("Unused", 2)].map(|(tag, id)| json!({"enumValueId": tag, "tileIds": [id]}));
    let project = json!({
        "defs": {"layers": definitions, "tilesets": [{"uid": 1, "enumTags": tags}]},
        "levels": [{"identifier": "Yard", "pxWid": 16, "pxHei": 8, "layerInstances": layers}],
    });
    project.to_string()
}

/// The flags in the message with which a command is refused, each with its value if it has one.
fn suggested_flags(dir: &TestDir, line: &str) -> Vec<String> {
    let message = String::from_utf8(dir.command(line).output().unwrap().stderr).unwrap();
    let flag = |rest: &str| {
        let (name, rest) = rest.split_once(' ').unwrap();
        match rest.strip_prefix('"').and_then(|rest| rest.split_once('"')) {
            Some((value, _)) => format!("--{name}={value}"),
            None => format!("--{name}"),
        }
    };
    message.split(" --").skip(1).map(flag).collect()
}

#[test]
fn a_refusal_lists_what_the_file_has_and_suggests_only_flags_that_work() {
    let dir = TestDir::new();
    dir.write("a.tmx", TILED);
    dir.write("a.ldtk", ldtk());
    dir.refuses("bake a.tmx -o a.atlas", &["\"Ground\"", "\"Notes\"", "\"sound\"", "\"unused\""]);
    dir.refuses("bake a.ldtk -o a.atlas", &["\"Floor\"", "\"Crate\"", "\"Unused\""]);
    let expected = [
        ("a.tmx", ["--property=tall", "--layer=Big things", "--open-field"]),
        ("a.ldtk", ["--stops=Crate=both", "--layer=Props", "--open-field"]),
    ];
    for (map, flags) in expected {
        let bake = format!("bake {map} -o a.atlas");
        assert_eq!(suggested_flags(&dir, &bake), flags);
        for flag in flags {
            assert!(dir.command(&bake).arg(flag).output().unwrap().status.success(), "{flag}");
        }
    }
}

#[test]
fn a_command_with_no_import_flags_says_to_bake_first() {
    let dir = TestDir::new();
    dir.write("a.tmx", TILED);
    dir.refuses("replay a.tmx town.csv", &["a.tmx", "Bake or convert it with --property"]);
}

#[test]
fn a_guess_is_reported_as_a_warning_and_a_clean_map_has_none() {
    let dir = TestDir::new();
    dir.write("keep.tmx", include_str!("../../maps/keep.tmx"));
    assert_eq!(dir.json("bake keep.tmx -o a.atlas")["warnings"], json!([]));
    dir.write("a.tmx", TILED.replace("Big things", "Walls"));
    let baked = dir.json("bake a.tmx -o a.atlas");
    assert_eq!(number(&baked, "walkable_area"), 128.0);
    assert!(baked["warnings"][0].as_str().unwrap().contains("\"Walls\""), "{baked}");
}
