//! One small scene for each thing that a game relies on.

use purview_space::{
    Change, Channels, Entity, EntityId, Interest, LeaveReason, Point, Space, SpaceError,
};

use crate::{STEP, sight_only, two_yards};

fn scene(interest: Interest, camera: Point, actor: Point) -> (Space, EntityId, EntityId) {
    let mut space = Space::new(two_yards(), interest).unwrap();
    let ids =
        (space.spawn(Entity::camera(camera)).unwrap(), space.spawn(Entity::actor(actor)).unwrap());
    space.tick(STEP);
    (space, ids.0, ids.1)
}

#[test]
fn a_door_takes_effect_on_the_tick_that_it_changes() {
    let (mut space, subscriber, publisher) = scene(sight_only(30.0), [15.0, 5.0], [25.0, 5.0]);
    assert!(!space.holds(subscriber, publisher));
    space.set_door("gate", true).unwrap();
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher }]);
    space.set_door("gate", false).unwrap();
    assert_eq!(
        space.tick(STEP),
        [Change::Leave { subscriber, publisher, reason: LeaveReason::OutOfView }]
    );
}

#[test]
fn footsteps_carry_through_an_open_door_but_not_a_closed_one() {
    let (mut space, subscriber, publisher) =
        scene(sight_only(30.0).reach(5.0), [19.0, 8.0], [21.0, 8.0]);
    assert!(!space.holds(subscriber, publisher));
    space.set_door("gate", true).unwrap();
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher }]);
}

#[test]
fn a_dash_past_a_doorway_is_seen_but_a_teleport_past_it_is_not() {
    let (mut space, subscriber, publisher) = scene(sight_only(30.0), [10.0, 5.0], [22.0, 1.0]);
    space.set_door("gate", true).unwrap();
    space.teleport(publisher, [22.0, 9.0]).unwrap();
    assert_eq!(space.tick(STEP), []);
    space.move_to(publisher, [22.0, 1.0]).unwrap();
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher }]);
    assert_eq!(
        space.tick(STEP),
        [Change::Leave { subscriber, publisher, reason: LeaveReason::OutOfView }]
    );
}

#[test]
fn losing_sight_while_still_in_reach_sends_nothing() {
    let (mut space, subscriber, publisher) =
        scene(sight_only(30.0).reach(6.0), [19.0, 15.0], [20.5, 17.0]);
    assert!(space.holds(subscriber, publisher));
    space.move_to(publisher, [21.0, 15.0]).unwrap();
    assert!((0..3).all(|_| space.tick(STEP).is_empty()));
}

#[test]
fn a_teleport_or_a_new_radius_takes_effect_at_once_despite_the_linger() {
    let (mut space, subscriber, publisher) =
        scene(sight_only(30.0).linger(5.0), [2.0, 5.0], [12.0, 5.0]);
    let leave = Change::Leave { subscriber, publisher, reason: LeaveReason::OutOfView };
    space.set_radius(subscriber, 9.0).unwrap();
    assert_eq!(space.tick(STEP), [leave]);
    space.set_radius(subscriber, 25.0).unwrap();
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher }]);
    space.teleport(publisher, [22.0, 5.0]).unwrap();
    assert_eq!(space.tick(STEP), [leave]);
}

#[test]
fn a_larger_body_shows_past_a_corner_on_the_next_tick() {
    let (mut space, subscriber, publisher) = scene(sight_only(30.0), [10.0, 16.0], [21.0, 15.5]);
    assert_eq!(space.held(subscriber), []);
    space.set_body(publisher, 0.6).unwrap();
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher }]);
    assert_eq!(
        (space.held(subscriber), space.holders(publisher)),
        (&[publisher][..], &[subscriber][..])
    );
    space.set_body(publisher, 0.4).unwrap();
    space.tick(STEP);
    assert_eq!(space.holders(publisher), []);
}

#[test]
fn a_faster_publisher_is_sent_from_further_behind_a_corner() {
    let interest = sight_only(30.0).max_speed(0.0).look_ahead(0.1);
    let (mut space, subscriber, publisher) = scene(interest, [10.0, 16.0], [21.0, 15.5]);
    space.set_max_speed(publisher, 4.0).unwrap();
    assert_eq!(space.tick(STEP), []);
    space.set_max_speed(publisher, 6.0).unwrap();
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher }]);
}

#[test]
fn a_despawn_is_reported_on_a_tick_that_also_changes_a_radius() {
    let mut space = Space::new(two_yards(), sight_only(30.0)).unwrap();
    let [a, b] = [[2.0, 2.0], [8.0, 2.0]].map(|at| space.spawn(Entity::player(at)).unwrap());
    assert_eq!(space.tick(STEP).len(), 2);
    space.set_radius(a, 20.0).unwrap();
    space.despawn(b).unwrap();
    assert_eq!(space.tick(STEP).len(), 2);
}

#[test]
fn a_reused_slot_is_a_new_entity() {
    let (mut space, subscriber, old) = scene(sight_only(30.0), [2.0, 5.0], [12.0, 5.0]);
    space.despawn(old).unwrap();
    assert_eq!(
        space.tick(STEP),
        [Change::Leave { subscriber, publisher: old, reason: LeaveReason::Destroyed }]
    );
    let new = space.spawn(Entity::item([12.0, 5.0])).unwrap();
    assert!(new.index() == old.index() && new != old);
    assert_eq!(space.tick(STEP), [Change::Enter { subscriber, publisher: new }]);
    assert_eq!(space.move_to(old, [1.0, 1.0]), Err(SpaceError::UnknownEntity(old)));
    assert!(!space.holds(subscriber, old));
}

#[test]
fn an_entity_that_is_off_the_map_is_seen_from_the_nearest_ground() {
    for (at, seen) in
        [([5.0, -0.3], true), ([0.0, 0.0], true), ([25.0, -0.3], false), ([-1e9, 5.0], false)]
    {
        let (space, subscriber, publisher) = scene(sight_only(30.0), [10.0, 5.0], at);
        assert_eq!(space.holds(subscriber, publisher), seen, "{at:?}");
    }
}

#[test]
fn channels_list_who_holds_each_publisher() {
    let (mut space, mut channels) =
        (Space::new(two_yards(), sight_only(30.0)).unwrap(), Channels::default());
    let [a, b, c] =
        [[2.0, 2.0], [8.0, 2.0], [30.0, 2.0]].map(|at| space.spawn(Entity::player(at)).unwrap());
    channels.apply(space.tick(STEP));
    assert_eq!([a, b, c].map(|id| channels.subscribers(id).to_vec()), [vec![b], vec![a], vec![]]);
    space.teleport(b, [35.0, 2.0]).unwrap();
    channels.apply(space.tick(STEP));
    assert_eq!([a, b, c].map(|id| channels.subscribers(id).to_vec()), [vec![], vec![c], vec![b]]);
}

#[test]
fn bad_input_is_refused_and_changes_nothing() {
    let (mut space, subscriber, publisher) = scene(sight_only(30.0), [2.0, 5.0], [12.0, 5.0]);
    assert!(matches!(space.move_to(publisher, [f64::NAN, 0.0]), Err(SpaceError::BadPosition(_))));
    assert!(matches!(space.teleport(publisher, [0.0, 1e300]), Err(SpaceError::BadPosition(_))));
    assert!(matches!(space.set_radius(subscriber, -1.0), Err(SpaceError::BadAmount { .. })));
    assert!(matches!(space.set_body(publisher, f64::NAN), Err(SpaceError::BadAmount { .. })));
    assert!(matches!(space.set_max_speed(publisher, -1.0), Err(SpaceError::BadAmount { .. })));
    assert!(space.spawn(Entity::player([0.0; 2]).body(f64::INFINITY)).is_err());
    assert_eq!(space.set_door("hatch", true), Err(SpaceError::UnknownDoor("hatch".into())));
    assert!(Space::new(two_yards(), sight_only(30.0).linger(f64::NAN)).is_err());
    assert_eq!(space.tick(STEP), []);
}

#[test]
fn a_publisher_lingers_after_a_long_rest() {
    let (mut space, subscriber, publisher) =
        scene(sight_only(30.0).linger(0.3), [10.0, 17.0], [21.0, 16.1]);
    assert!((0..20).all(|_| space.tick(STEP).is_empty()) && space.holds(subscriber, publisher));
    space.move_to(publisher, [21.0, 15.5]).unwrap();
    let idle_ticks = (0..20).take_while(|_| space.tick(STEP).is_empty()).count();
    assert_eq!(idle_ticks, 4);

    space.set_door("gate", true).unwrap();
    space.teleport(subscriber, [15.0, 5.0]).unwrap();
    space.teleport(publisher, [25.0, 5.0]).unwrap();
    assert_eq!((0..20).map(|_| space.tick(STEP).len()).sum::<usize>(), 1);
    space.set_door("gate", false).unwrap();
    assert_eq!((0..20).take_while(|_| space.tick(STEP).is_empty()).count(), 3);
}

#[test]
fn a_line_along_the_edges_of_tiles_is_still_stopped_by_a_wall() {
    let space = Space::new(two_yards(), sight_only(30.0)).unwrap();
    let atlas = space.atlas().unwrap();
    let corners = atlas.tiles().filter_map(|tile| atlas.corners(tile));
    let edges = corners.flat_map(|[a, b, c]| [[a, b], [b, c], [c, a], [b, a], [c, b], [a, c]]);
    let mut tried = 0;
    for [from, towards] in edges.filter(|[from, towards]| from[0] < 20.0 && from[0] < towards[0]) {
        let to = [0, 1].map(|axis| from[axis] + (towards[axis] - from[axis]) * 64.0);
        let meets_wall_at = from[1] + (to[1] - from[1]) * (20.0 - from[0]) / (to[0] - from[0]);
        if to[0] > 20.0 && meets_wall_at < 15.9 {
            assert!(!space.can_walk(from, to).unwrap(), "from {from:?} to {to:?}");
            tried += 1;
        }
    }
    assert!(tried > 100);
}
