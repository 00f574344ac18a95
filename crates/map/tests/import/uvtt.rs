//! Universal VTT: walls, objects and portals.

use serde_json::json;

use crate::*;

#[test]
fn walls_objects_and_doors_keep_their_grid_coordinates() {
    let line =
        |points: &[[u8; 2]]| Vec::from_iter(points.iter().map(|[x, y]| json!({"x": x, "y": y})));
    let file = json!({
        "format": 0.3,
        "resolution": {"map_origin": {"x": 1, "y": 0}, "map_size": {"x": 3, "y": 2}, "pixels_per_grid": 256},
        "line_of_sight": [line(&[[2, 0], [2, 1]])],
        "objects_line_of_sight": [line(&[[3, 0], [4, 0], [4, 1], [3, 1], [3, 0]])],
        "portals": [
            {"bounds": line(&[[2, 1], [2, 2]]), "closed": true},
            {"bounds": line(&[[9, 1], [9, 2]]), "closed": true},
            {"bounds": line(&[[3, 1], [3, 2]]), "closed": false},
        ],
    });
    let map = open("a.dd2vtt", file.to_string());
    assert_eq!(picture(&map, 1.0, [5, 2]), "#..## #...#");
    assert_eq!(map.walls[0].points, [[2.0, 0.0], [2.0, 1.0]]);
    let doors: Vec<_> = map.doors.iter().map(|door| (&*door.name, door.from, door.open)).collect();
    assert_eq!(doors, [("door 1", [2.0, 1.0], false), ("door 3", [3.0, 1.0], true)]);
    refuses("a.dd2vtt", file.to_string().replace("bounds", "ends"), &["portals[0]", "bounds"]);
}
