//! Where Tiled's cells, objects and collision shapes land.

use crate::*;

/// A block in the top row of a tile, off its middle, so that all eight flips differ.
const CORNER_TILE: &str =
    r#"<tile id="0"><objectgroup><object x="2" width="2" height="2"/></objectgroup></tile>"#;

fn objects(objects: &str) -> String {
    format!(r#"<objectgroup name="Collision">{objects}</objectgroup>"#)
}

/// The middle of the box around the first obstacle, and its size, to a thousandth.
fn first_box(map: &Map) -> [f64; 4] {
    let [low, high] = Map::new(map.obstacles[0].shape.clone()).bounds();
    let values =
        [low[0].midpoint(high[0]), low[1].midpoint(high[1]), high[0] - low[0], high[1] - low[1]];
    values.map(|value| (value * 1e3).round() / 1e3)
}

#[test]
fn objects_rotate_clockwise_about_their_origin() {
    let boxed = |object: &str| first_box(&open("a.tmx", tmx("", &objects(object))));
    assert_eq!(
        boxed(r#"<object x="20" y="2" width="10" height="4" rotation="90"/>"#),
        [18.0, 7.0, 4.0, 10.0]
    );
    let polygon =
        r#"<object x="20" y="10" rotation="180"><polygon points="0,0 6,0 0,4"/></object>"#;
    assert_eq!(boxed(polygon), [17.0, 8.0, 6.0, 4.0]);
    let tile = r#"<object gid="1" x="20" y="2" width="10" height="4" rotation="90"/>"#;
    assert_eq!(boxed(tile), [22.0, 7.0, 4.0, 10.0]);
}

#[test]
fn curves_and_lines_keep_their_shape() {
    let shapes = r#"<object width="20" height="10"><ellipse/></object>
        <object x="20" width="20" height="10"><capsule/></object>
        <object x="1" y="12"><polyline points="0,0 5,0 5,5"/></object>
        <object x="0" y="10" width="40" height="10"><text>hello</text></object>"#;
    let map = open("a.tmx", tmx("", &objects(shapes)));
    assert_eq!(
        probe(&map, [[10.0, 0.2], [4.0, 0.5], [24.0, 0.5], [20.5, 0.5], [30.0, 15.0]]),
        "#.#.."
    );
    assert_eq!(map.walls[0].points, [[1.0, 12.0], [6.0, 12.0], [6.0, 17.0]]);
}

#[test]
fn collision_shapes_follow_all_eight_flips() {
    // The bits are horizontal, vertical and diagonal. The diagonal flip comes first.
    let middles = [[3, 1], [1, 3], [3, 9], [1, 7], [7, 1], [9, 3], [7, 9], [9, 7]];
    for (bits, [x, y]) in (0_u32..).zip(middles) {
        let layer = csv_layer(r#"name="World""#, &format!("0,0,0,0,0,{},0,0", bits << 29 | 1));
        let found = first_box(&open("a.tmx", tmx(CORNER_TILE, &layer)));
        assert_eq!(found, [10 + x, 10 + y, 2, 2].map(f64::from), "{bits:03b}");
    }
}

#[test]
fn a_tall_tile_stands_on_its_cell_and_an_object_scales_its_tile() {
    let layer = csv_layer(r#"name="World""#, "0,0,0,0,0,1,0,0");
    let tall = tmx(&format!(r#"<tileoffset x="1" y="2"/>{CORNER_TILE}"#), &layer)
        .replace(r#"name="t" tilewidth="10" tileheight="10""#, r#"tilewidth="10" tileheight="18""#);
    assert_eq!(first_box(&open("a.tmx", tall)), [14.0, 5.0, 2.0, 2.0]);

    let flipped = objects(r#"<object gid="2147483649" x="10" y="20" width="20" height="20"/>"#);
    assert_eq!(first_box(&open("a.tmx", tmx(CORNER_TILE, &flipped))), [24.0, 2.0, 4.0, 4.0]);
    let centred = tmx(CORNER_TILE, &flipped).replace(r#"name="t""#, r#"objectalignment="center""#);
    assert_eq!(first_box(&open("a.tmx", centred)), [14.0, 12.0, 4.0, 4.0]);
}

#[test]
fn the_offsets_of_groups_add_up() {
    let layer = csv_layer(r#"name="Collision" offsetx="1""#, "1,0,0,0,0,0,0,0");
    let groups =
        format!(r#"<group offsetx="10" offsety="2"><group offsety="3.5">{layer}</group></group>"#);
    assert_eq!(first_box(&open("a.tmx", tmx("", &groups))), [16.0, 10.5, 10.0, 10.0]);
}

fn with_orientation(orientation: &str, layers: &str) -> Map {
    let cells = format!(r#"{orientation} width="4" height="2" tilewidth="20" tileheight="10">"#);
    let text = tmx("", layers)
        .replace(r#""orthogonal" width="4" height="2" tilewidth="10" tileheight="10">"#, &cells);
    open("a.tmx", text)
}

#[test]
fn an_isometric_map_is_in_the_pixels_of_the_screen() {
    let by_cell =
        with_orientation(r#""isometric""#, &csv_layer(r#"name="Collision""#, "0,0,1,0,0,0,0,0"));
    assert_eq!(by_cell.bounds(), [[0.0, 0.0], [60.0, 30.0]]);
    assert_eq!(first_box(&by_cell), [40.0, 15.0, 20.0, 10.0]);
    assert_eq!(probe(&by_cell, [[1.0, 1.0], [20.0, 1.0], [40.0, 15.0], [32.0, 11.0]]), "#.#.");
    let by_object =
        with_orientation(r#""isometric""#, &objects(r#"<object x="20" width="10" height="10"/>"#));
    assert_eq!(first_box(&by_object), first_box(&by_cell));
}

#[test]
fn staggered_cells_are_diamonds_or_hexagons() {
    let layer = csv_layer(r#"name="Collision""#, "0,0,0,0,0,1,0,0");
    let diamonds = with_orientation(r#""staggered" staggeraxis="y" staggerindex="odd""#, &layer);
    assert_eq!(
        (first_box(&diamonds), diamonds.bounds()[1]),
        ([40.0, 10.0, 20.0, 10.0], [90.0, 15.0])
    );
    let hexagons = with_orientation(
        r#""hexagonal" staggeraxis="x" staggerindex="even" hexsidelength="10""#,
        &layer,
    );
    assert_eq!(
        (first_box(&hexagons), hexagons.bounds()[1]),
        ([25.0, 15.0, 20.0, 10.0], [65.0, 25.0])
    );
    assert_eq!(probe(&hexagons, [[21.0, 10.5], [16.0, 10.5]]), "#.");
}
