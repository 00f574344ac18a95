//! Infinite regions, extreme coordinates and invalid input.

use purview_matcher::{Extent, Matcher, RegionError, Time};

use crate::common::ALGORITHMS;

#[test]
fn an_infinite_region_overlaps_everything() {
    // With low ids alone, the default algorithm tests each pair and sorts nothing.
    for (algorithm, first_id) in ALGORITHMS.into_iter().flat_map(|it| [(it, 0), (it, 100)]) {
        let mut matcher = Matcher::<2>::with_algorithm(Time::Continuous, algorithm);
        matcher.subscriptions().place(0, Extent::around([0.0; 2], f32::INFINITY).unwrap()).unwrap();
        for (id, x) in (first_id..).zip([f32::MIN, -1.0, 0.0, 1e-40, 3e20, f32::INFINITY]) {
            matcher.updates().place(id, Extent::point([x, -x]).unwrap()).unwrap();
            matcher.subscriptions().place(id + 1, Extent::point([x, -x]).unwrap()).unwrap();
        }
        assert_eq!(matcher.tick().count(), 12);
    }
}

#[test]
fn invalid_regions_are_errors() {
    assert_eq!(Extent::point([0.0, f32::NAN]), Err(RegionError::NotANumber { axis: 1 }));
    assert_eq!(Extent::around([0.0, 0.0], -1.0), Err(RegionError::Inverted { axis: 0 }));
    let (mut matcher, point) = (Matcher::<1>::new(Time::Discrete), Extent::point([0.0]).unwrap());
    let updates = matcher.updates();
    assert_eq!(updates.move_to(3, point), Err(RegionError::Unknown(3)));
    assert_eq!(updates.remove(3), Err(RegionError::Unknown(3)));
    assert_eq!(updates.place(u32::MAX, point), Err(RegionError::IdTooLarge(u32::MAX)));
    assert_eq!(updates.place_extents(0, &[]), Err(RegionError::NoExtent));
    updates.place(0, point).unwrap();
    assert_eq!(updates.accelerate(0, [f32::NAN]), Err(RegionError::NotANumber { axis: 0 }));
}
