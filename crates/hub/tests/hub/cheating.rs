//! Each way in which `docs/cheating.md` says that a client can learn of what is hidden, tried by
//! player 1 up to its bound and just past it. The wall at x = 10 is sealed, and has no thickness.

use std::time::Duration;

use purview_hub::{HubConfig, Movement};
use purview_hub_testkit::ops::{set_attribute, set_door, spawn, spawn_with};
use purview_hub_testkit::{Harness, at, sight_only};
use purview_protocol::{
    Audience, Event, Hearing, LeaveReason, Obstacle, Op, Perception, Request, Source,
};
use purview_space::Interest;

fn config(edit: impl FnOnce(Interest) -> Interest) -> HubConfig {
    HubConfig::new(edit(sight_only(12.0).interest.max_speed(5.0)))
}

/// Spawns an item, which has no look-ahead of its own.
fn item(id: u64, x: f64) -> Op {
    spawn_with(id, x, |it| it.max_speed = Some(0.0))
}

/// Whether a player at `x`, who answers pings this late, is sent an item in the next room.
fn sees_through(config: HubConfig, x: f64, round_trip: f64) -> bool {
    let mut harness = Harness::new(config).add_players(&[x]);
    harness.hub.round_trip(harness.players[&1].connection, Duration::from_secs_f64(round_trip));
    harness.step([item(7, 15.0)]);
    harness.held_ids(1).contains(&7)
}

#[test]
fn leaning_on_a_wall_works_within_the_look_ahead_and_never_with_solid_walls() {
    let plain = config(|it| it.look_ahead(0.1));
    assert!(sees_through(plain.clone(), 9.51, 0.0) && !sees_through(plain.clone(), 9.49, 0.0));
    assert!(!sees_through(config(|it| it.look_ahead(0.1).solid_walls(true)), 9.98, 9.0));
    let mut walking = plain;
    walking.movement = Movement::Walk;
    assert!(!sees_through(walking, 9.98, 9.0));
}

#[test]
fn a_late_pong_widens_the_look_ahead_only_up_to_its_limit() {
    let mut config = config(|it| it.look_ahead(0.1));
    assert!(sees_through(config.clone(), 8.51, 60.0) && !sees_through(config.clone(), 8.49, 60.0));
    config.max_look_ahead = 0.1;
    assert!(!sees_through(config, 9.49, 60.0));
}

/// A wall that ends at y = 6 stands between x = 4 and 6.
fn by_a_corner(config: HubConfig) -> Harness {
    let mut harness = Harness::new(config).add_players(&[4.0]);
    harness.send([Op::set_obstacle(0, "wall", Obstacle::polygon([[5.0, -1.0], [5.0, 6.0]]))]);
    harness
}

#[test]
fn one_who_only_hears_gets_a_coarse_position_and_the_chosen_attributes() {
    for version in [1, 2] {
        let mut harness = by_a_corner(config(|it| it.reach(4.0)));
        harness.version = version;
        harness.join(1);
        harness.step([
            Op::SetHearing(0, Some(Hearing::new(0b01, 4.0))),
            spawn(7, 6.25),
            set_attribute(7, 0, "steps"),
            set_attribute(7, 1, "rifle"),
        ]);
        let perception = [Perception::Seen, Perception::Heard][version as usize - 1];
        assert_eq!(
            (harness.held(1, 7).at, harness.held(1, 7).perception),
            ([8.0, 4.0, 0.0], perception)
        );
        assert_eq!(harness.attributes(1, 7), ["steps"]);

        // Nothing within the cell shows, even as an empty frame.
        harness.step([Op::Teleport(7, at(6.5)), set_attribute(7, 1, "knife")]);
        harness.step([Op::Move(7, [6.1, 5.5, 0.0])]);
        assert_eq!(harness.players[&1].frame_bytes, 0);

        // Nor does the last state of one that is hidden or despawned in the same tick.
        harness.step([spawn(8, 6.25), set_attribute(8, 1, "bomb"), Op::Despawn(8)]);
        let [bomber] = harness.departed(1) else { panic!("{:?}", harness.events(1)) };
        assert_eq!((bomber.at, bomber.attribute(1)), ([8.0, 4.0, 0.0], None));

        let events = harness.step([Op::Move(7, [6.0, 8.0, 0.0])]);
        assert!(events.contains(&Event::Update { entity: 7, at: [6.0, 8.0, 0.0], jumped: true }));
        assert_eq!(harness.attributes(1, 7), ["steps", "knife"]);
        harness.step([Op::Teleport(7, [6.0, 2.5, 0.0])]);
        assert_eq!(harness.held_ids(1), [1]);
    }
}

/// Entity 7 is seen through an open door, which then closes.
fn lose_sight(is_quiet: bool) -> Harness {
    let mut harness =
        Harness::new(config(|it| it.linger(0.5).quiet_linger(is_quiet))).add_players(&[8.0]);
    harness.step([
        set_door(0, "west", true),
        spawn(7, 12.0),
        spawn_with(8, 0.0, |it| it.parent = Some(7)),
    ]);
    harness.step([set_door(0, "west", false)]);
    harness
}

fn sneak(x: f64) -> [Op; 4] {
    [
        Op::Move(7, at(x)),
        set_attribute(7, 0, &x.to_string()),
        set_attribute(8, 0, &x.to_string()),
        Op::Emit(Audience::Entity(7), Vec::new()),
    ]
}

#[test]
fn a_lingering_entity_is_followed_for_the_linger_or_not_at_all_if_that_is_quiet() {
    for (is_quiet, news) in [(false, 4), (true, 0)] {
        let mut harness = lose_sight(is_quiet);
        assert_eq!(harness.held(1, 8).perception == Perception::Quiet, is_quiet);
        for x in [12.25, 12.5, 12.75, 13.0] {
            assert_eq!(harness.step(sneak(x)).len(), news);
            assert_eq!(harness.players[&1].frame_bytes == 0, is_quiet);
        }
        harness.tick();
        assert_eq!(harness.held_ids(1), [1]);
    }
}

#[test]
fn a_quiet_entity_catches_up_in_sight_and_tells_nothing_by_dying_or_on_a_reconnect() {
    let mut harness = lose_sight(true);
    harness.step(sneak(13.0));
    let events = harness.step([set_door(0, "west", true)]);
    assert_eq!(
        events[..2],
        [
            Event::Perception(7, Perception::Seen),
            Event::Update { entity: 7, at: at(13.0), jumped: true }
        ]
    );
    assert_eq!([7, 8].map(|id| harness.attributes(1, id)), [["13"], ["13"]]);

    let leave = |entity| Event::Leave { entity, reason: LeaveReason::OutOfView };
    assert_eq!(
        lose_sight(true).step([&sneak(13.0)[..], &[Op::Despawn(7)]].concat()),
        [leave(8), leave(7)]
    );

    let mut harness = lose_sight(true);
    harness.join(1);
    assert_eq!(harness.step(sneak(13.0)), [Event::Enter { entity: 1, at: at(8.0) }, Event::Ready]);
}

#[test]
fn going_quiet_and_coming_back_keep_the_order_of_the_ops() {
    let emit = |text: &str| Op::Emit(Audience::Entity(7), text.into());
    let messages = |events: Vec<Event>| {
        let texts = events.into_iter().map(|event| match event {
            Event::Message(_, text) => String::from_utf8(text).unwrap(),
            Event::Perception(7, perception) => format!("{perception:?}"),
            _ => String::new(),
        });
        Vec::from_iter(texts.filter(|text| !text.is_empty()))
    };
    let mut harness = lose_sight(true);
    let show = |shown| Op::Force { player: 1, entity: 7, shown };
    assert_eq!(
        messages(harness.step([emit("hidden"), show(Some(true)), emit("shown")])),
        ["Seen", "shown"]
    );
    assert_eq!(
        messages(harness.step([emit("last"), show(None), emit("hidden")])),
        ["last", "Quiet"]
    );
    let glimpse = [show(Some(true)), emit("brief"), show(None), emit("hidden")];
    assert_eq!(messages(harness.step(glimpse)), ["Seen", "brief", "Quiet"]);

    harness.step([set_door(0, "west", true)]);
    let events = harness.step([emit("last"), set_door(0, "west", false), emit("hidden")]);
    assert_eq!(messages(events), ["last", "Quiet"]);
}

#[test]
fn a_message_at_a_position_gives_that_away_within_its_walk_and_no_further() {
    let mut harness = by_a_corner(config(|it| it));
    let emit =
        |reach: f64| [Op::Emit(Audience::Place { space: 0, at: at(6.0), reach }, Vec::new())];
    assert_eq!(harness.step(emit(2.83)), [Event::Message(Source::Place(at(6.0)), Vec::new())]);
    assert_eq!(harness.step(emit(2.82)), []);
}

#[test]
fn the_frames_are_the_same_whatever_hidden_entities_do_even_if_the_player_asks_after_them() {
    let play = |hidden_count: u64| {
        let mut config = config(|it| it);
        config.budget = 24;
        let mut harness = Harness::new(config).add_players(&[2.0]);
        let mut frames = Vec::new();
        for tick in 0..20 {
            let hidden = (0..hidden_count).map(|index| 1000 + 100 * tick + index);
            harness.send(Vec::from_iter(
                hidden.flat_map(|id| [spawn(id, 12.0), set_attribute(id, 0, "x")]),
            ));
            harness.request(1, Request::Update(1000, b"are you there?".into()));
            let moves = (10..10 + tick).map(|id| Op::Move(id, at(3.0 + tick as f64 / 4.0)));
            let events = harness.step(Vec::from_iter(moves.chain([spawn(10 + tick, 3.0)])));
            frames.push((events, harness.players[&1].frame_bytes));
        }
        assert_eq!(harness.reports, []);
        frames
    };
    assert_eq!(play(0), play(50));
}

/// Player 1 stands by the corner of a sealed room with an item in it, and has time saved for walking.
fn by_a_sealed_room() -> Harness {
    let mut config = config(|it| it.look_ahead(0.1));
    config.movement = Movement::Walk;
    let mut harness = Harness::new(config).add_players(&[4.9]);
    let corners = [[5.0, 0.0], [5.0, 6.0], [10.0, 6.0]];
    let walls = [0, 1]
        .map(|it| Op::set_obstacle(0, it.to_string(), Obstacle::polygon(&corners[it..it + 2])));
    harness.send([&walls[..], &[item(7, 8.0)]].concat());
    harness.tick_times(10);
    harness
}

#[test]
fn neither_a_reconnect_nor_a_far_move_gets_round_the_rule_for_corners() {
    let mut harness = by_a_sealed_room();
    harness.request(1, Request::Move([4.9, 6.1, 0.0]));
    harness.request(1, Request::Move([9.9, 6.1, 0.0]));
    harness.tick();
    assert!(harness.events(1).contains(&Event::MoveRefused));

    let mut harness = by_a_sealed_room();
    harness.request(1, Request::Move([4.9, 6.1, 0.0]));
    harness.join(1);
    harness.request(1, Request::Move([5.3, 6.1, 0.0]));
    harness.tick();
    assert_eq!(harness.held_ids(1), [1]);
}

#[test]
fn two_quick_moves_round_the_corner_of_a_sealed_room_show_nothing_in_it() {
    let mut harness = by_a_sealed_room();
    for to in [[4.9, 6.1, 0.0], [5.9, 6.1, 0.0]] {
        harness.request(1, Request::Move(to));
    }
    for x in [4.9, 5.9] {
        harness.tick();
        assert!((harness.held(1, 1).at[0] - x).abs() < 0.01);
        assert_eq!(harness.held_ids(1), [1]);
    }
}
