//! Rotations: what is sent of them, to whom, and how a client draws them.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use purview_hub::Movement;
use purview_hub_testkit::events::{leave, update};
use purview_hub_testkit::ops::{set_door, set_player, spawn};
use purview_hub_testkit::rotations::{AXES, Facing, distance, rotate};
use purview_hub_testkit::{Harness, World, at, random_rotation, sight_only};
use purview_protocol::{
    Channel, DisconnectReason, Event, Hearing, Interpolator, LeaveReason, Op, Perception,
    Precision, Replica, Replicator, Report, Request, Rotation, VERSION,
};
use purview_testkit::{seeded, seeds};
use rand::RngExt;

fn heading(angle: f64) -> Option<Rotation> {
    Some(Rotation::AboutZ(angle))
}

/// Each turn among some events, with whether it was a jump.
fn turns(events: &[Event]) -> Vec<(u64, Option<Rotation>, bool)> {
    let turn = |event: &Event| match *event {
        Event::Turn { entity, rotation, jumped, .. } => Some((entity, rotation, jumped)),
        _ => None,
    };
    events.iter().filter_map(turn).collect()
}

#[test]
fn any_mix_of_moves_and_turns_arrives_within_its_precision_and_its_budget() {
    for seed in seeds(60) {
        let mut random = seeded(seed);
        let (world, budget) = (World::level_for(seed), [300, 1 << 20][seed as usize % 2]);
        let [moves, turns, changes_form] =
            [(); 3].map(|()| [0.02, 0.6, 1.0][random.random_range(0..3)]);
        let stride = [2, 60, 1 << 40][random.random_range(0..3)];
        let mut channels = Vec::from_iter((0..150).map(|id| Channel::new(id, 0, [0; 3])));
        let mut rotations = vec![heading(0.0); channels.len()];
        let mut server = Replicator::new(budget).version(VERSION);
        let mut replica = Replica::new(Precision::at_most(1.0));
        (0..150).for_each(|index| server.enter(index, u64::MAX, false));
        for tick in 1..=100 {
            for (channel, rotation) in channels.iter_mut().zip(&mut rotations).filter(|_| tick < 20)
            {
                if random.random_bool(moves) {
                    let step =
                        |at| at + random.random_range(-1..=1) * random.random_range(0..stride);
                    let to = channel.position().map(step);
                    channel.publish(to, random.random_bool(0.03));
                }
                if random.random_bool(turns) {
                    *rotation = match *rotation {
                        Some(Rotation::AboutZ(old)) if !random.random_bool(changes_form) => {
                            heading(old + random.random_range(-0.4..0.4))
                        }
                        _ => random_rotation(&mut random, world),
                    };
                }
                channel.publish_rotation(*rotation);
                if random.random_bool(0.03) {
                    channel.set_attribute(0, Some(&[tick as u8]));
                }
            }
            if let Some(frame) = server.frame(tick, &channels, []) {
                assert!(frame.len() <= budget + 3, "{} bytes", frame.len());
                replica.apply(&frame).unwrap();
            }
            assert!(tick < 100 || server.deferred() == 0);
            for (id, channel) in channels.iter().enumerate().filter(|_| server.deferred() == 0) {
                let held = replica.get(id as u64).unwrap();
                assert_eq!(held.at, channel.position().map(|units| units as f64));
                assert_eq!(Facing(held.rotation()), Facing(rotations[id]));
            }
        }
    }
}

#[test]
fn a_turn_is_smooth_unless_it_comes_with_a_teleport_or_changes_form() {
    let mut harness = Harness::with_players(&[5.0]);
    let events = harness.step([spawn(9, 6.0), Op::Turn(9, heading(FRAC_PI_2))]);
    assert_eq!(turns(&events), [(9, heading(FRAC_PI_2), true)]);

    let events = harness.step([Op::Move(9, at(7.0)), Op::Turn(9, heading(-FRAC_PI_2))]);
    assert_eq!(events[0], update(9, 7.0, false));
    assert_eq!(turns(&events), [(9, heading(3.0 * FRAC_PI_2), false)]);
    assert_eq!(harness.step([Op::Turn(9, heading(TAU - FRAC_PI_2 + 1e-4))]), []);

    let events = harness.step([Op::Teleport(9, at(3.0)), Op::Turn(9, heading(PI))]);
    assert_eq!(turns(&events), [(9, heading(PI), true)]);
    for rotation in [Some(Rotation::Quaternion([0.0, 0.0, 0.0, 1.0])), None] {
        assert_eq!(turns(&harness.step([Op::Turn(9, rotation)])), [(9, rotation, true)]);
    }
}

#[test]
fn a_turn_before_a_teleport_out_of_sight_is_sent_and_one_after_it_is_not() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([spawn(9, 6.0), Op::Turn(9, heading(0.0))]);
    let away = Op::Teleport(9, at(25.0));
    let events = harness.step([Op::Turn(9, heading(PI)), away, Op::Turn(9, heading(1.0))]);
    assert_eq!(turns(&events), [(9, heading(PI), false)]);
    assert_eq!(events.last(), Some(&leave(9, LeaveReason::OutOfView)));
}

#[test]
fn a_resync_keeps_the_rotations_that_it_names_and_takes_away_the_rest() {
    let mut harness = Harness::with_players(&[5.0]);
    let world = || vec![Op::Resync, spawn(1, 5.0), set_player(1), spawn(9, 6.0)];
    let turned = || [world(), vec![Op::Turn(9, heading(PI))]].concat();
    harness.step(turned());
    assert_eq!(harness.step(turned()), []);
    assert_eq!(turns(&harness.step(world())), [(9, None, true)]);

    // What a resync hides, it does not first show.
    let hide = Op::Force { player: 1, entity: 9, shown: Some(false) };
    let events = harness.step([turned(), vec![hide]].concat());
    assert_eq!(events, [leave(9, LeaveReason::OutOfView)]);
}

#[test]
fn nothing_is_sent_of_the_rotation_of_an_entity_that_is_heard_or_quiet() {
    let mut config = sight_only(2.0);
    config.interest = config.interest.reach(4.0).linger(100.0).quiet_linger(true);
    let mut harness = Harness::new(config).add_players(&[8.0]);
    let hearing = Op::SetHearing(0, Some(Hearing::new(0, 1.0)));
    harness.step([hearing, set_door(0, "west", true), spawn(9, 9.0), Op::Turn(9, heading(PI))]);

    for (x, perception) in [(11.0, Perception::Heard), (15.0, Perception::Quiet)] {
        harness.step([Op::Move(9, at(x))]);
        harness.step([Op::Turn(9, heading(x))]);
        assert_eq!(harness.held(1, 9).perception, perception);
        assert_eq!(harness.held(1, 9).rotation(), None);
        harness.step([Op::Turn(9, heading(FRAC_PI_2))]);
        assert_eq!(harness.players[&1].frame_bytes, 0);
    }
    let events = harness.step([Op::Move(9, at(9.0))]);
    assert_eq!(turns(&events), [(9, heading(FRAC_PI_2), true)]);

    // One that goes straight from seen to quiet keeps the rotation that was last seen.
    harness.step([Op::Move(9, at(15.0))]);
    harness.tick();
    assert_eq!(harness.step([Op::Turn(9, heading(PI))]), []);
    assert_eq!(harness.held(1, 9).rotation(), heading(FRAC_PI_2));
    assert_eq!(turns(&harness.step([Op::Move(9, at(9.0))])), [(9, heading(PI), true)]);
}

#[test]
fn a_bad_rotation_is_refused_with_the_reason() {
    let mut config = sight_only(8.0);
    config.movement = Movement::Walk;
    let mut harness = Harness::new(config).add_players(&[5.0]);
    for (rotation, expected) in [
        (Rotation::AboutZ(f64::NAN), "radians"),
        (Rotation::AboutY(f64::INFINITY), "radians"),
        (Rotation::Quaternion([0.0; 4]), "length 1"),
        (Rotation::Quaternion([f64::NAN, 0.0, 0.0, 1.0]), "length 1"),
        (Rotation::Quaternion([1e200; 4]), "length 1"),
    ] {
        let batch = [Op::Turn(1, heading(1.0)), Op::Turn(1, Some(rotation))];
        let (index, reason) = harness.try_send(batch).unwrap_err();
        assert!(index == 1 && reason.contains(expected), "{reason}");
        harness.join(1);
        harness.request(1, Request::Turn(Some(rotation)));
        assert_eq!(harness.goodbye(1).reason, DisconnectReason::BadMessage);
        assert!(harness.goodbye(1).detail.contains(expected));
        assert_eq!(harness.hub.realm().rotation(1), Ok(None));
    }
    for op in [Op::Turn(9, None), Op::SetRelative(9, true)] {
        assert_eq!(harness.try_send([op]).unwrap_err().1, "there is no entity 9");
    }
}

#[test]
fn a_player_turns_its_avatar_only_if_it_may_move_it() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.request(1, Request::Turn(heading(PI)));
    assert_eq!(harness.goodbye(1).reason, DisconnectReason::Forbidden);

    let mut config = sight_only(8.0);
    config.movement = Movement::Walk;
    let mut harness = Harness::new(config).add_players(&[5.0, 6.0]);
    harness.join(3);
    harness.reports.clear();
    harness.request(3, Request::Turn(heading(1.0)));
    harness.request(2, Request::Turn(heading(PI)));
    assert_eq!(harness.reports, [Report::Turned(2, heading(PI))]);
    assert_eq!(turns(&harness.step([])), [(2, heading(PI), true)]);
}

#[test]
fn drawing_turns_the_short_way_at_an_even_rate_and_never_across_a_teleport() {
    let tilted = |angle: f64| {
        let (sin, cos) = (angle / 2.0).sin_cos();
        Rotation::Quaternion([0.6 * sin, 0.0, 0.8 * sin, cos])
    };
    let forms: [&dyn Fn(f64) -> Rotation; 3] = [&Rotation::AboutZ, &Rotation::AboutY, &tilted];
    for seed in seeds(200) {
        let mut random = seeded(seed);
        let form = forms[seed as usize % 3];
        let (from, by) = (random.random_range(-7.0..7.0), random.random_range(-3.1..3.1));
        let mut channels = [Channel::new(9, 0, [0; 3])];
        let mut server = Replicator::new(1000).version(VERSION);
        let mut replica = Replica::new(Precision::at_most(1.0));
        let mut interpolator = Interpolator::default();
        server.enter(0, u64::MAX, false);
        for (tick, x, angle) in [(1, 0, from), (5, 8, from + by), (6, 50, from + 2.0)] {
            channels[0].publish([x, 0, 0], tick == 6);
            channels[0].publish_rotation(Some(form(angle)));
            let frame = replica.apply(&server.frame(tick, &channels, []).unwrap()).unwrap();
            interpolator.record(&frame, &replica);
        }
        let share = random.random_range(0.0..1.0);
        for (tick, x, angle) in [
            (0.0, 0.0, from),
            (3.0 + share, 0.0, from),
            (4.0 + share, 8.0 * share, from + by * share),
            (5.0 + share, 8.0, from + by),
            (6.0 + share, 50.0, from + 2.0),
        ] {
            assert!(distance(interpolator.position_at(9, tick).unwrap(), [x, 0.0, 0.0]) < 1e-9);
            for axis in AXES {
                let drawn = rotate(interpolator.rotation_at(9, tick), axis);
                assert!(distance(drawn, rotate(Some(form(angle)), axis)) < 0.002, "at {tick}");
            }
        }
        interpolator.record(&replica.clear(), &replica);
        assert_eq!(interpolator.position_at(9, 6.0), None);
    }
}

#[test]
fn a_memory_has_the_rotation_that_was_last_seen() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([Op::SetRemembered(0, true), spawn(9, 6.0), Op::Turn(9, heading(PI))]);
    harness.step([Op::Teleport(1, at(25.0)), Op::Turn(9, heading(1.0))]);
    assert_eq!(harness.replica(1).remembered(9).unwrap().rotation(), heading(PI));
}
