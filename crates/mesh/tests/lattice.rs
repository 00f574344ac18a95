//! Checks the square and hexagonal grids against the outlines of their cells.

use glam::DVec2;
use purview_mesh::{Hexagons, Squares, distance_to_segment, side};
use purview_testkit::{point_near, seeded};

fn distance(point: DVec2, corners: &[DVec2]) -> f64 {
    let sides = || corners.iter().zip(corners.iter().cycle().skip(1));
    let to_outline = sides().map(|(&a, &b)| distance_to_segment(point, [a, b]));
    if sides().all(|(&a, &b)| side(a, b, point) >= 0.0) {
        0.0
    } else {
        to_outline.fold(f64::MAX, f64::min)
    }
}

#[test]
fn each_point_lies_in_its_cell_and_distances_are_exact() {
    let (squares, hexagons) = (Squares { side: 1.7 }, Hexagons { side: 1.3 });
    let mut random = seeded(0);
    for _ in 0..5000 {
        let [at, from] = [(); 2].map(|()| DVec2::from(point_near([0.0, 0.0], 6.0, &mut random)));
        assert_eq!(
            [distance(at, &squares.corners(at)), distance(at, &hexagons.corners(at))],
            [0.0; 2]
        );
        let exact = distance(from, &hexagons.corners(at));
        assert!((hexagons.distance(from, hexagons.centre(at)) - exact).abs() < 1e-9);
    }
}
