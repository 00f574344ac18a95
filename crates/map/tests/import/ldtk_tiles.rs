//! LDtk: terrain values, Tiles layers and enum tags.

use purview_map::Stops;
use serde_json::{Value, json};

use crate::*;

/// A layer's definition and its instance, of one row of five cells.
type Layer = [Value; 2];

fn layer(name: &str, kind: &str) -> Layer {
    let instance = json!({
        "__identifier": name, "__cWid": 5, "__cHei": 1, "__gridSize": 8, "__tilesetDefUid": 7,
    });
    [json!({"identifier": name, "__type": kind}), instance]
}

/// An IntGrid layer in whose first cells these values stand in order.
fn int_grid(name: &str, values: &[Option<&str>]) -> Layer {
    let [mut definition, mut instance] = layer(name, "IntGrid");
    let numbered =
        (1..).zip(values).map(|(value, name)| json!({"value": value, "identifier": name}));
    definition["intGridValues"] = numbered.collect();
    instance["intGridCsv"] = (1..=5).map(|n| if n <= values.len() { n } else { 0 }).collect();
    [definition, instance]
}

/// A layer in whose first cells these tiles stand.
fn tiles(name: &str, kind: &str, ids: &[u8]) -> Layer {
    let [definition, mut instance] = layer(name, kind);
    let key = if kind == "Tiles" { "gridTiles" } else { "autoLayerTiles" };
    instance[key] = (0..).zip(ids).map(|(x, id)| json!({"px": [8 * x, 0], "t": id})).collect();
    [definition, instance]
}

fn read(importer: &Importer, layers: &[Layer]) -> Result<Imported, InputError> {
    let tags = [("Wall", 1), ("Water", 2), ("Solid", 3), ("Metal", 4)]
        .map(|(tag, id)| json!({"enumValueId": tag, "tileIds": [id]}));
    let other_tags = json!([{"enumValueId": "Solid", "tileIds": [0]}]);
    let part = |index: usize| Value::from_iter(layers.iter().map(|layer| layer[index].clone()));
    let project = json!({
        "defs": {
            "layers": part(0),
            "tilesets": [{"uid": 7, "enumTags": tags}, {"uid": 8, "enumTags": other_tags}],
        },
        "levels": [{"identifier": "Yard", "pxWid": 40, "pxHei": 8, "layerInstances": part(1)}],
    });
    open_with(importer, &[("a.ldtk", project.to_string())])
}

#[track_caller]
fn check(importer: &Importer, layers: &[Layer], row: &str, warnings: &[&str]) {
    let imported = read(importer, layers).unwrap();
    assert_eq!(picture(&imported.map, 8.0, [5, 1]), row);
    assert_warns(&imported, warnings);
}

#[test]
fn an_unknown_value_is_solid_only_in_a_collision_layer() {
    let (automatic, values) = (Importer::default(), ["trees", "track", "dirt", "river"].map(Some));
    let terrain = [int_grid("Terrain", &values)];
    check(&automatic, &terrain, "#..~.", &["\"trees\"", "\"dirt\" is guessed to stop nothing"]);
    check(&automatic, &[int_grid("Collisions", &values)], "#.#~.", &["\"dirt\""]);
    check(&importer(|it| it.layers = vec!["Terrain".into()]), &terrain, "#.#~.", &[]);
    check(&automatic, &[int_grid("IntGrid", &[None])], "#....", &["\"1\""]);
}

#[test]
fn a_value_goes_by_its_group_too() {
    let [mut definition, instance] = int_grid("Terrain", &[Some("brick"), Some("floor")]);
    definition["intGridValuesGroups"] = json!([{"uid": 1, "identifier": "Walls"}]);
    definition["intGridValues"][0]["groupUid"] = 1.into();
    check(&Importer::default(), &[[definition, instance]], "#....", &[]);
}

#[test]
fn tiles_collide_by_their_tags() {
    for kind in ["Tiles", "AutoLayer"] {
        let art = tiles("Art", kind, &[0, 1, 2, 3, 4]);
        check(&Importer::default(), std::slice::from_ref(&art), ".#~#.", &[]);
        let metal = importer(|it| it.stops = vec![("metal".into(), Some(Stops::Sight))]);
        check(&metal, std::slice::from_ref(&art), ".#~#\"", &[]);
        // Beside a collision layer, only a tag that is about collision counts.
        check(&Importer::default(), &[art, int_grid("Collisions", &[None])], "#..#.", &[]);
    }
}

#[test]
fn a_tiles_layer_collides_by_its_name_or_as_asked() {
    let layer = |name| tiles(name, "Tiles", &[0, 2, 4]);
    check(&Importer::default(), &[layer("Collision")], "#~#..", &[]);
    check(&importer(|it| it.layers = vec!["Art".into()]), &[layer("Art")], "#~#..", &[]);
    let walls = tiles("Walls", "Tiles", &[0, 0]);
    check(&Importer::default(), std::slice::from_ref(&walls), "##...", &["guessed"]);
    check(&Importer::default(), &[walls, int_grid("Collisions", &[None])], "#....", &[]);
}
