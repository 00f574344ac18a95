//! JSON as people and scripts write it, in every format that uses it.

use serde_json::{Value, json};

use crate::*;

fn files() -> [(&'static str, Value); 4] {
    let layer = json!({"name": "collision", "width": 2, "height": 1, "data": [1, 0]});
    let tiled = json!({
        "orientation": "orthogonal", "width": 2, "height": 1, "tilewidth": 8, "tileheight": 8,
        "tilesets": [{"firstgid": 1, "tiles": [{"id": 0}]}], "layers": [layer],
    });
    let uvtt = json!({
        "resolution": {"map_size": {"x": 4, "y": 4}},
        "line_of_sight": [[{"x": 1, "y": 0}, {"x": 1, "y": 2.5}]],
    });
    let wall = json!({"_id": "a, } // \"b\" /*", "c": [1, 0, 1, 2], "sight": 0, "door": 1});
    let foundry = json!({"width": 4, "height": 4, "padding": 0.5, "grid": 1, "walls": [wall]});
    let geojson = geojson::square(json!({"building": "yes"}), [0.0, 0.0], 5.0);
    [("a.tmj", tiled), ("a.uvtt", uvtt), ("a.json", foundry), ("a.geojson", geojson)]
}

fn with_numbers_as(value: &Value, write: fn(f64) -> Value) -> Value {
    match value {
        Value::Number(number) => write(number.as_f64().unwrap()),
        Value::Array(items) => items.iter().map(|item| with_numbers_as(item, write)).collect(),
        Value::Object(members) => {
            members.iter().map(|(key, member)| (key, with_numbers_as(member, write))).collect()
        }
        other => other.clone(),
    }
}

#[test]
fn comments_trailing_commas_and_numbers_as_text_change_nothing() {
    for (name, file) in files() {
        let (map, pretty) = (open(name, file.to_string()), format!("{file:#}"));
        let saved = [
            format!("// Saved by hand\n/* twice */{pretty} // the end"),
            pretty.replace("\n  ]", ", // more\n  ]").replace("\n}", ",\n}"),
            with_numbers_as(&file, |number| number.to_string().into()).to_string(),
            with_numbers_as(&file, Value::from).to_string(),
            pretty.replace("\"Polygon\"", "\" ＰOLYGON \""),
        ];
        for text in saved {
            assert_eq!(open(name, &text), map);
            assert_eq!(open("no ending", &text), map);
        }
    }
}

#[test]
fn what_is_no_number_is_refused_and_quoted() {
    let [(name, file), ..] = files();
    let with_width =
        |width| file.to_string().replace("\"tilewidth\":8", &format!("\"tilewidth\":{width}"));
    refuses(name, with_width("NaN"), &["line 1", "NaN"]);
    refuses(name, with_width("\"n/a\""), &["tilewidth", "n/a", "a number"]);
    refuses(name, with_width("8.5"), &["tilewidth", "8.5"]);
    refuses(name, file.to_string().replace("[1,0]", "[,]"), &["not valid JSON"]);
}
