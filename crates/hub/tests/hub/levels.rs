//! What differs on a level: heights, walks, added spaces and the size of frames.

use std::sync::LazyLock;

use purview_bake::{Options, bake_level};
use purview_hub::{Hub, HubConfig, Movement};
use purview_hub_testkit::ops::{set_door, set_player};
use purview_hub_testkit::{Harness, sight_only};
use purview_map::{DoorState, Level, Marker, Part, Up};
use purview_protocol::{
    Audience, EntitySettings, Event, Op, Point, RESERVED_IDS, Request, SpaceSettings, Stance,
};
use purview_space::{Atlas, PolicyKind};

/// A yard where y is up, with a crate 1.2 high from x = 9 to 10. Over it, at a height of 4, is an
/// upper floor with a door across it at x = 10, and a key behind that.
pub(crate) static HOUSE: LazyLock<Atlas> = LazyLock::new(|| {
    let mut level = Level::new(Up::Y);
    level.parts = vec![
        Part::cuboid("ground", [0.0, -1.0, 0.0], [20.0, 0.0, 20.0]),
        Part::cuboid("crate", [9.0, -0.5, 2.0], [10.0, 1.2, 8.0]),
        Part::cuboid("upper floor", [0.0, 3.5, 0.0], [20.0, 4.0, 20.0]),
        Part::cuboid("door", [9.9, 3.7, 0.0], [10.1, 8.0, 20.0]).door(DoorState::Closed),
    ];
    level.items.push(Marker::new("key", [15.0, 4.0, 5.0]));
    bake_level(&level, &Options::default()).unwrap()
});

/// Players who may walk at 4 a second.
pub(crate) fn walking_config() -> HubConfig {
    let mut config = sight_only(32.0);
    config.movement = Movement::Walk;
    config.interest.max_speed = 4.0;
    config
}

pub(crate) fn spawn_avatar(player: u64, at: Point) -> Op {
    Op::spawn(player, at, EntitySettings { owner: Some(player), ..EntitySettings::default() })
}

/// Players 1, 2 and so on in the [`HOUSE`], each with an avatar of the same id.
pub(crate) fn house_with(config: HubConfig, positions: &[Point]) -> Harness {
    let mut harness = Harness::on(HOUSE.clone(), config);
    for (player, &at) in (1..).zip(positions) {
        harness.send([spawn_avatar(player, at), set_player(player)]);
        harness.join(player);
    }
    harness.tick_times(6);
    harness.reports.clear();
    harness
}

#[test]
fn an_item_upstairs_is_seen_from_upstairs_once_the_door_opens() {
    let mut harness = house_with(walking_config(), &[[5.0, 4.0, 5.0], [15.0, 0.0, 5.0]]);
    assert_eq!([harness.held_ids(1), harness.held_ids(2)], [[1], [2]]);
    let key = Event::Enter { entity: RESERVED_IDS.start, at: [15.0, 4.0, 5.0] };
    assert_eq!(harness.step([set_door(0, "door", true)]), [key]);
    assert_eq!(harness.events(2), []);
}

#[test]
fn a_message_by_reach_counts_the_height() {
    let mut harness = house_with(walking_config(), &[[5.0, 4.0, 5.0], [5.0, 0.0, 5.0]]);
    let place = Audience::Place { space: 0, at: [5.0, 4.0, 7.0], reach: 3.0 };
    assert_eq!(harness.step([Op::Emit(place, vec![1])]).len(), 1);
    assert_eq!(harness.events(2), []);
}

#[test]
fn a_walk_has_a_speed_along_the_ground_another_upwards_and_none_downwards() {
    let mut config = walking_config();
    config.interest.max_vertical_speed = Some(2.0);
    // Half a second is saved up, which is 2 along the ground and 1 upwards.
    let cases = [
        ([3.0, 0.0, 5.0], [3.0, 0.0, 6.9], true),
        ([3.0, 0.0, 5.0], [3.0, 0.0, 7.1], false),
        ([3.0, 0.0, 5.0], [3.0, 0.9, 6.9], true),
        ([3.0, 0.0, 5.0], [3.0, 1.1, 5.0], false),
        ([3.0, 30.0, 5.0], [3.0, 4.0, 6.0], true),
        ([3.0, 4.0, 5.0], [3.0, 0.0, 5.0], false),
        ([8.5, 0.0, 5.0], [10.4, 0.0, 5.0], false),
        ([9.5, 4.0, 5.0], [10.5, 4.0, 5.0], false),
    ];
    for (from, to, is_allowed) in cases {
        let mut harness = house_with(config.clone(), &[from]);
        harness.request(1, Request::Move(to));
        assert_eq!(!harness.step([]).contains(&Event::MoveRefused), is_allowed, "{from:?} {to:?}");
    }
}

#[test]
fn a_walk_needs_room_for_the_avatars_own_body() {
    let standing = Stance::default();
    let tall = standing.body_height(3.0).eye_height(2.8);
    let lying = standing.body_height(0.4).eye_height(0.3);
    let cases = [
        // The knee goes below the top of the upper floor.
        (standing, [3.0, 4.0, 5.0], [3.0, 3.6, 5.0], true),
        (standing, [3.0, 4.0, 5.0], [3.0, 3.2, 5.0], false),
        // The eye goes into the upper floor from below.
        (standing, [3.0, 1.0, 5.0], [3.0, 1.8, 5.0], true),
        (standing, [3.0, 1.0, 5.0], [3.0, 2.5, 5.0], false),
        (lying, [3.0, 1.0, 5.0], [3.0, 2.5, 5.0], true),
        // The crate is below the waist.
        (tall, [8.8, 0.0, 5.0], [10.2, 0.0, 5.0], true),
        (standing, [8.8, 0.0, 5.0], [10.2, 0.0, 5.0], false),
    ];
    for (stance, from, to, is_allowed) in cases {
        let mut harness = house_with(walking_config(), &[from]);
        harness.step([Op::SetStance(1, stance)]);
        harness.request(1, Request::Move(to));
        assert_eq!(!harness.step([]).contains(&Event::MoveRefused), is_allowed, "{from:?} {to:?}");
    }
}

#[test]
fn an_added_space_may_be_a_level_with_its_own_doors() {
    let mut config = sight_only(32.0);
    config.maps.insert("house".into(), HOUSE.clone());
    let mut harness = Harness::new(config);
    let house = SpaceSettings { map: Some("house".into()), ..SpaceSettings::default() };
    let inside = EntitySettings { spaces: vec![1], ..EntitySettings::default() };
    let spawns = [(1, [5.0, 4.0, 5.0]), (2, [15.0, 4.0, 5.0]), (3, [5.0, 0.0, 5.0])];
    harness.send([Op::AddSpace(1, house.into()), set_player(1)]);
    harness.send(spawns.map(|(id, at)| Op::spawn(id, at, inside.clone())));
    harness.join(1);
    harness.tick();
    assert_eq!(harness.held_ids(1), [1]);
    harness.step([set_door(1, "door", true)]);
    assert_eq!(harness.held_ids(1), [1, 2]);
}

#[test]
fn a_policy_that_needs_tiles_is_refused_on_a_level() {
    let mut config = sight_only(8.0);
    config.interest.policy = PolicyKind::TileVisibility;
    let error = Hub::new(Some(HOUSE.clone()), config.clone()).unwrap_err();
    assert!(error.to_string().contains("tile-visibility needs a flat map"), "{error}");

    config.maps.insert("house".into(), HOUSE.clone());
    let house = SpaceSettings { map: Some("house".into()), ..SpaceSettings::default() };
    let (_, reason) = Harness::new(config).try_send([Op::AddSpace(1, house.into())]).unwrap_err();
    assert!(reason.contains("tile-visibility needs a flat map"), "{reason}");
}

#[test]
fn a_move_along_a_floor_takes_two_bytes_or_three_in_the_first_version() {
    for (version, bytes_per_move) in [(2, 2), (1, 3)] {
        let mut harness = Harness::on(HOUSE.clone(), walking_config());
        harness.version = version;
        let start = |id: u64| [id as f64 / 4.0, 0.0, 15.0];
        harness.send(Vec::from_iter((1..=40).map(|id| spawn_avatar(id, start(id)))));
        harness.send([set_player(1)]);
        harness.join(1);
        harness.tick();
        // A move along x alone must not start a new record.
        let end =
            |id: u64| [start(id)[0] + 0.25, 0.0, if id.is_multiple_of(5) { 15.0 } else { 14.5 }];
        harness.step(Vec::from_iter((1..=40).map(|id| Op::Move(id, end(id)))));
        assert!((1..=40).all(|id| harness.held(1, id).at == end(id)));
        assert!(harness.players[&1].frame_bytes <= 8 + 40 * bytes_per_move);
        assert!(harness.players[&1].frame_bytes > 40 * (bytes_per_move - 1) + 8);
    }
}
