//! Reach on a level, in scenes that are drawn in metres and tried in every placement.

use purview_bake::{Options, bake_level};
use purview_map::{DoorState, Part, Point3, Stops};
use purview_space::{Entity, Explanation, Interest, Space};
use purview_testkit::{House, Placement};

use crate::STEP;

const BODY_HEIGHT: f64 = 1.8;

/// A space in which only reach holds anything, since nobody sees further than a millimetre.
pub(crate) struct Scene {
    pub(crate) space: Space,
    placement: Placement,
}

impl Scene {
    pub(crate) fn new(parts: &[Part], reach: f64, placement: Placement) -> Self {
        let options = Options::default().body_height(BODY_HEIGHT * placement.scale);
        Self::baked_with(parts, reach, placement, &options)
    }

    fn baked_with(parts: &[Part], reach: f64, placement: Placement, options: &Options) -> Self {
        let atlas = bake_level(&placement.level(parts.to_vec()), options).unwrap();
        let interest = Interest::radius(0.001 * placement.scale)
            .body_height(BODY_HEIGHT * placement.scale)
            .reach(reach * placement.scale);
        Self { space: Space::new(atlas, interest.look_ahead(0.0).linger(0.0)).unwrap(), placement }
    }

    /// The length of the walk, in metres, if two new players hold each other.
    pub(crate) fn walk(&mut self, from: Point3, to: Point3) -> Option<f64> {
        let Self { space, placement } = self;
        let [one, other] =
            [from, to].map(|at| space.spawn(Entity::player(placement.place(at))).unwrap());
        space.tick(STEP);
        assert_eq!(space.holds(one, other), space.holds(other, one), "{from:?} and {to:?}");
        let walk = match space.explain(one, other) {
            Explanation::Reach { walk } => Some(walk / placement.scale),
            _ => None,
        };
        assert_eq!(space.holds(one, other), walk.is_some());
        for id in [one, other] {
            space.despawn(id).unwrap();
        }
        walk
    }

    #[track_caller]
    fn expect(&mut self, is_held: bool, from: Point3, to: Point3) {
        let walk = self.walk(from, to);
        assert_eq!(walk.is_some(), is_held, "{walk:?} in {:?}", self.placement);
    }
}

fn scenes(parts: &[Part], reach: f64) -> [Scene; 4] {
    Placement::ALL.map(|placement| Scene::new(parts, reach, placement))
}

fn solid(low: Point3, high: Point3) -> Part {
    Part::cuboid("solid", low, high)
}

pub(crate) fn quad(name: &str, corners: [Point3; 4]) -> Part {
    Part::new(name, corners.to_vec(), vec![[0, 1, 2], [0, 2, 3]])
}

/// Ground of 20 by 10 under the open sky, with more parts on it.
fn yard(parts: impl IntoIterator<Item = Part>) -> Vec<Part> {
    parts.into_iter().chain([solid([0.0, 0.0, -1.0], [20.0, 10.0, 0.0])]).collect()
}

/// A wall of no thickness across the yard at x = 10, between two values of y and two heights.
fn wall([near, far]: [f64; 2], [low, high]: [f64; 2]) -> Part {
    quad("wall", [[10.0, near, low], [10.0, far, low], [10.0, far, high], [10.0, near, high]])
}

const WEST: Point3 = [9.0, 5.0, 0.0];
const EAST: Point3 = [11.0, 5.0, 0.0];

#[test]
fn the_floor_above_is_within_reach_only_by_the_stairs() {
    for mut scene in scenes(&House::default().parts(), 10.0) {
        scene.expect(false, [5.0, 6.0, 0.0], [5.0, 6.0, 3.2]);
        scene.expect(false, [25.0, 10.0, 0.0], [25.0, 10.0, 3.2]);
        scene.expect(true, [21.0, 1.0, 0.0], [29.0, 1.0, 3.2]);
        scene.expect(true, [21.0, 3.0, 0.0], [21.0, 3.0, 3.2]);
        // The top of a jump does not get through the ceiling, nor do feet that sink a little.
        scene.expect(false, [5.0, 6.0, 1.1], [5.0, 6.0, 3.15]);
    }
}

#[test]
fn a_thin_wall_is_walked_around() {
    for mut scene in scenes(&House::default().parts(), 10.0) {
        scene.expect(false, [9.95, 2.0, 0.0], [10.05, 2.0, 0.0]);
        let walk = scene.walk([9.0, 5.0, 0.0], [11.0, 5.0, 0.0]).unwrap();
        assert!((6.0..2.0 * 1_f64.hypot(4.0)).contains(&walk), "{walk}");
        let straight = scene.walk([12.0, 5.0, 0.0], [18.0, 5.0, 0.0]).unwrap();
        assert!((straight - 6.0).abs() < 1e-3, "{straight}");
    }
}

#[test]
fn a_wall_is_jumped_only_if_it_is_low_or_has_a_window_or_a_crate_beside_it() {
    let across = [0.0, 10.0];
    let tall = || wall(across, [0.0, 3.0]);
    for (is_held, parts) in [
        (false, vec![tall()]),
        (false, vec![tall().stops(Stops::Walking)]),
        (true, vec![tall().stops(Stops::Sight)]),
        (true, vec![wall(across, [0.0, 1.7])]),
        (true, vec![wall(across, [0.0, 1.2]), wall(across, [1.8, 5.0])]),
        (true, vec![wall(across, [0.5, 5.0])]),
        (true, vec![tall(), solid([8.0, 6.0, 0.0], [9.0, 7.0, 1.4])]),
        (true, vec![wall([0.0, 6.0], [0.0, 3.0]), wall([6.8, 10.0], [0.0, 3.0])]),
    ] {
        for mut scene in scenes(&yard(parts), 9.0) {
            scene.expect(is_held, WEST, EAST);
        }
    }
}

#[test]
fn a_drop_counts_in_both_directions_but_is_no_way_up() {
    let tower = solid([9.5, 0.0, 0.0], [10.5, 10.0, 5.0]);
    for mut scene in scenes(&yard([tower]), 14.0) {
        scene.expect(true, [10.0, 5.0, 5.0], WEST);
        scene.expect(false, WEST, EAST);
    }
}

#[test]
fn a_very_tall_wall_is_passed_only_at_its_window() {
    let lower = wall([0.0, 10.0], [0.0, 61.0]);
    for (is_held, window_top) in [(false, 61.0), (true, 61.5)] {
        // The balconies stop short of the wall, so the columns beside it run its whole height.
        let [west, east] =
            [[7.0, 9.4], [10.6, 13.0]].map(|[x0, x1]| solid([x0, 0.0, 59.0], [x1, 10.0, 60.0]));
        let parts = yard([west, east, lower.clone(), wall([0.0, 10.0], [window_top, 70.0])]);
        for mut scene in scenes(&parts, 6.0) {
            scene.expect(is_held, [9.0, 5.0, 60.0], [11.0, 5.0, 60.0]);
        }
    }
}

#[test]
fn a_ramp_leads_over_a_wall() {
    let ramp = quad("ramp", [[6.0, 4.0, 0.0], [10.0, 4.0, 4.0], [10.0, 6.0, 4.0], [6.0, 6.0, 0.0]]);
    for mut scene in scenes(&yard([ramp, wall([0.0, 10.0], [0.0, 4.0])]), 12.0) {
        scene.expect(true, [5.5, 5.0, 0.0], EAST);
        scene.expect(false, [9.0, 0.5, 0.0], [19.0, 0.5, 0.0]);
    }
}

#[test]
fn a_pit_is_leapt_whether_or_not_it_has_a_bottom() {
    let banks = [0.0, 12.0].map(|x| solid([x, 0.0, 7.0], [x + 8.0, 10.0, 8.0]));
    for parts in [banks.to_vec(), yard(banks)] {
        for mut scene in scenes(&parts, 7.0) {
            scene.expect(true, [7.0, 5.0, 8.0], [13.0, 6.0, 8.0]);
        }
    }
}

/// Checks that two players who stand still hold each other just while the door is open.
fn assert_door_decides(parts: &[Part], ends: [Point3; 2]) {
    for Scene { mut space, placement } in scenes(parts, 8.0) {
        let [one, other] = ends.map(|at| space.spawn(Entity::player(placement.place(at))).unwrap());
        for is_open in [false, true, true, false] {
            space.set_door("door", is_open).unwrap();
            space.tick(STEP);
            assert_eq!([space.holds(one, other), space.holds(other, one)], [is_open; 2]);
            let listeners = space.within_reach(placement.place(ends[0]), 8.0 * placement.scale);
            assert_eq!(listeners.unwrap().contains(&other), is_open);
        }
    }
}

#[test]
fn a_door_counts_as_it_stands() {
    let door = |low, high| Part::cuboid("door", low, high).door(DoorState::Closed);
    let thin = vec![door([9.98, 6.0, 0.0], [10.02, 7.0, 2.1])];
    let thick = vec![door([9.4, 6.0, 0.01], [10.6, 7.0, 2.1]).stops(Stops::Walking)];
    let heights = (0..7).map(|plank| f64::from(plank) * 0.3);
    let planks = heights.map(|z| door([9.4, 6.0, z], [10.6, 7.0, z + 0.3])).collect();
    let frame =
        [wall([0.0, 6.0], [0.0, 5.0]), wall([6.0, 7.0], [2.1, 5.0]), wall([7.0, 10.0], [0.0, 5.0])];
    for door in [thin, thick, planks] {
        assert_door_decides(
            &yard([frame.to_vec(), door].concat()),
            [[8.5, 5.0, 0.0], [11.5, 5.0, 0.0]],
        );
    }
}

#[test]
fn a_hatch_counts_as_it_stands() {
    let slab = |[x0, y0, x1, y1]: [f64; 4]| solid([x0, y0, 3.0], [x1, y1, 3.2]);
    let around = [[0, 0, 9, 10], [10, 0, 20, 10], [9, 0, 10, 4], [9, 5, 10, 10]];
    for heights in [[3.0, 3.2], [3.2, 3.25], [3.1, 3.1]] {
        let hatch = Part::cuboid("door", [9.0, 4.0, heights[0]], [10.0, 5.0, heights[1]]);
        let slabs = around.map(|corners| slab(corners.map(f64::from)));
        let parts = yard(slabs.into_iter().chain([hatch.door(DoorState::Closed)]));
        assert_door_decides(&parts, [[8.0, 4.5, 3.2], [11.0, 5.0, 0.0]]);
    }
}

#[test]
fn an_entity_in_a_wall_or_off_the_level_is_held_by_straight_distance() {
    let walls =
        [solid([9.8, 0.0, 0.0], [10.2, 10.0, 3.0]), solid([14.0, 0.0, 0.0], [19.0, 10.0, 3.0])];
    for mut scene in scenes(&yard(walls), 7.0) {
        scene.expect(true, [10.0, 5.0, 0.0], WEST);
        scene.expect(true, [14.5, 5.0, 0.0], EAST);
        scene.expect(true, [11.0, -1.0, 0.0], WEST);
        scene.expect(true, [11.0, 5.0, -3.0], WEST);
        scene.expect(true, [11.0, 5.0, 4.0], WEST);
        scene.expect(false, [11.0, -9.0, 0.0], WEST);
        scene.expect(false, [10.25, 5.0, 0.0], WEST);
    }
}

#[test]
fn a_level_that_was_baked_with_no_body_height_still_tells_its_floors_apart() {
    let inches = Placement::ALL[2];
    let mut scene = Scene::baked_with(&House::default().parts(), 10.0, inches, &Options::default());
    scene.expect(false, [5.0, 6.0, 0.0], [5.0, 6.0, 3.2]);
    scene.expect(true, [21.0, 1.0, 0.0], [29.0, 1.0, 3.2]);
}

#[test]
fn tiles_that_are_too_coarse_for_the_body_hide_nothing() {
    let parts = yard([wall([0.0, 5.0], [0.0, 9.0]), wall([5.8, 10.0], [0.0, 9.0])]);
    let for_giants = Options::default().body_height(18.0);
    Scene::baked_with(&parts, 5.0, Placement::ALL[0], &for_giants).expect(true, WEST, EAST);
}
