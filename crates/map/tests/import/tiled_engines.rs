//! The ways in which game engines mark collision in Tiled.

use crate::*;

/// A tile with properties that are written as `name=value`, and perhaps with shapes.
fn tile(id: u8, properties: &str, shapes: &str) -> String {
    let pairs = properties.split_whitespace().filter_map(|pair| pair.split_once('='));
    let list = pairs.map(|(name, value)| format!(r#"<property name="{name}" value="{value}"/>"#));
    let list: String = list.collect();
    format!(
        r#"<tile id="{id}"><properties>{list}</properties><objectgroup>{shapes}</objectgroup></tile>"#
    )
}

#[track_caller]
fn check(tiles: &str, layers: &str, row: &str, warnings: &[&str]) {
    let imported = open_with(&Importer::default(), &[("a.tmx", tmx(tiles, layers))]).unwrap();
    assert_eq!(picture(&imported.map, 10.0, [4, 1]), row, "{tiles}");
    assert_warns(&imported, warnings);
}

#[test]
fn each_engines_property_is_known() {
    let layer = csv_layer(r#"name="World""#, "1,2,3,0,0,0,0,0");
    let colliding = ["ge_collide", "isSolid", "has_collision", "canCollide", "Blocks_Movement"];
    let pairs = colliding.map(|name| (name, true)).into_iter();
    for (name, blocks) in pairs.chain([("walkable", false), ("isPassable", false)]) {
        let tiles =
            tile(1, &format!("{name}={blocks}"), "") + &tile(2, &format!("{name}={}", !blocks), "");
        check(&tiles, &layer, ".#..", &[]);
    }
}

#[test]
fn grid_engine_tiles_go_by_their_properties_in_a_collision_layer_too() {
    let sides = ["up", "down", "left", "right"].map(|side| format!("ge_collide_{side}=true"));
    let tiles =
        tile(1, "ge_collide=true", "") + &tile(2, &sides[0], "") + &tile(3, &sides.join(" "), "");
    for name in [r#"name="World""#, r#"name="Collisions""#] {
        check(&tiles, &csv_layer(name, "1,2,3,4,0,0,0,0"), ".#.#", &["some sides only"]);
    }
}

#[test]
fn boundaries_collide_unless_another_layer_is_for_collision() {
    let boundaries =
        r#"<objectgroup name="Boundaries"><object width="20" height="10"/></objectgroup>"#;
    check("", boundaries, "##..", &[]);
    let collision = csv_layer(r#"name="Collision""#, "0,0,0,1,0,0,0,0");
    check("", &(collision + boundaries), "...#", &[]);
}

#[test]
fn the_shapes_of_a_tile_that_opts_out_stop_walking_but_hide_nothing() {
    let shape = r#"<object x="2" y="2" width="6" height="6"/>"#;
    let exempt_shape = r#"<object width="10" height="10"><properties>
        <property name="collision" value="false"/></properties></object>"#;
    let tiles = tile(0, "collision=true", "")
        + &tile(1, "collision=false", shape)
        + &tile(2, "", exempt_shape);
    check(&tiles, &csv_layer(r#"name="Things""#, "1,2,2,3,0,0,0,0"), "#~~.", &["2 taken"]);
}

#[test]
fn a_layer_of_walls_is_taken_or_else_warned_of() {
    let shape = r#"<object width="10" height="10"/>"#;
    let tiles = tile(1, "collision=false", shape) + &tile(2, "walkable=false", "");
    let beside_walls = |cells| {
        csv_layer(r#"name="Walls""#, "1,0,0,0,0,0,0,0") + &csv_layer(r#"name="Things""#, cells)
    };
    check(&tiles, &beside_walls("0,2,0,0,0,0,0,0"), "#~..", &["as a guess", "though"]);
    check(&tiles, &beside_walls("0,3,0,0,0,0,0,0"), ".#..", &["\"Walls\" is left out"]);
}
