//! What frames cost, and what goes first when they cannot hold everything.

use std::collections::BTreeMap;

use purview_hub_testkit::ops::{set_attribute, set_door, spawn};
use purview_hub_testkit::{Harness, at, sight_only};
use purview_protocol::{Event, Op};
use purview_testkit::seeded;
use rand::RngExt;

/// One player at the west end, and entities 100 to 159 in a row from there to the east end. They are
/// spawned in a shuffled order.
fn crowd(budget: usize) -> Harness {
    let mut config = sight_only(32.0);
    config.budget = budget;
    let mut harness = Harness::new(config);
    harness.send([set_door(0, "west", true), set_door(0, "east", true)]);
    let shuffled_ids = (0..60).map(|index| 100 + index * 7 % 60);
    harness.send(Vec::from_iter(shuffled_ids.map(|id| spawn(id, x_of(id)))));
    harness.add_players(&[0.25])
}

fn x_of(entity: u64) -> f64 {
    (entity - 99) as f64 * 0.49
}

#[test]
fn a_mass_entry_is_spread_over_ticks_nearest_first() {
    let mut harness = crowd(200);
    let mut ticks = 1;
    while !harness.events(1).contains(&Event::Ready) {
        let held = harness.held_ids(1);
        assert_eq!(held[1..], Vec::from_iter((100..).take(held.len() - 1)));
        assert!(harness.players[&1].frame_bytes <= 200 && ticks < 20);
        harness.tick();
        ticks += 1;
    }
    assert!(ticks > 3 && harness.held_ids(1).len() == 61);
}

#[test]
fn near_entities_update_more_often_and_nothing_starves_or_leaves() {
    let mut harness = crowd(60);
    harness.tick_times(100);
    let mut updates = BTreeMap::<u64, u32>::new();
    for tick in 0..200 {
        let y = 4.0 + f64::from(tick) / 32.0 % 3.0;
        let moves = Vec::from_iter((100..160).map(|id| Op::Move(id, [x_of(id), y, 0.0])));
        for event in harness.step(moves) {
            let Event::Update { entity, .. } = event else { panic!("{event:?}") };
            *updates.entry(entity).or_default() += 1;
        }
        assert!(harness.players[&1].frame_bytes <= 60 + 2);
    }
    assert!(updates.len() == 60 && updates.values().all(|&count| count >= 5), "{updates:?}");
    assert!(updates[&100] > 4 * updates[&159], "{updates:?}");
}

#[test]
fn a_value_larger_than_the_budget_still_arrives() {
    let mut harness = crowd(60);
    harness.step([set_attribute(100, 0, &"x".repeat(600))]);
    harness.tick_times(200);
    assert_eq!((harness.held_ids(1).len(), harness.attributes(1, 100)[0].len()), (61, 600));
}

#[test]
fn what_is_idle_or_set_to_its_own_value_costs_nothing() {
    let mut harness = crowd(8192);
    harness.step([set_attribute(100, 0, "same"), set_attribute(100, 1, &"long".repeat(99))]);
    harness.step([set_attribute(100, 0, "same"), Op::Move(101, at(x_of(101)))]);
    assert_eq!(harness.players[&1].frame_bytes, 0);
    harness.step([set_attribute(100, 0, "new")]);
    assert!((1..12).contains(&harness.players[&1].frame_bytes));
}

#[test]
fn an_update_costs_under_four_bytes_and_positions_never_drift() {
    let mut harness = Harness::with_players(&[5.0]);
    let mut random = seeded(1);
    let unit = harness.players[&1].welcome.unwrap().precision.unit();
    let mut positions = [at(5.0); 100];
    let ids = || 100..200;
    harness.step(Vec::from_iter(ids().map(|id| spawn(id, 5.0))));
    let mut bytes = 0;
    let mut updates = 0;
    for _ in 0..2000 {
        // The entities run at random through two rooms, so about half are in view at any tick.
        for position in &mut positions {
            position[0] = (position[0] + random.random_range(-0.3..0.3)).clamp(0.5, 19.5);
            position[1] = (position[1] + random.random_range(-0.3..0.3)).clamp(0.5, 9.5);
        }
        let events =
            harness.step(Vec::from_iter(ids().zip(positions).map(|(id, to)| Op::Move(id, to))));
        updates += events.iter().filter(|event| matches!(event, Event::Update { .. })).count();
        let web_socket_header = 4;
        bytes += harness.players[&1].frame_bytes + web_socket_header;
    }
    assert!(updates > 2000 * 45 && bytes <= 4 * updates, "{bytes} bytes for {updates} updates");
    for held in harness.replica(1).iter().filter(|held| held.entity != 1) {
        let exact = positions[held.entity as usize - 100];
        assert!((0..3).all(|axis| (held.at[axis] - exact[axis]).abs() <= unit / 2.0));
    }
}

#[test]
fn when_time_is_short_only_players_in_a_crowd_wait_and_not_for_long() {
    let mut harness = Harness::with_players(&[5.0, 25.0]);
    harness.step(Vec::from_iter((100..400).map(|id| spawn(id, 4.0))));
    harness.is_out_of_time = true;
    let mut frame_counts = [0, 0];
    for tick in 1..=12 {
        let walked = f64::from(tick) / 16.0;
        harness.step([Op::Move(1, at(5.0 + walked)), Op::Move(2, at(25.0 + walked))]);
        for (count, player) in frame_counts.iter_mut().zip(harness.players.values()) {
            if player.frame_bytes > 0 {
                *count += 1;
            }
        }
    }
    assert_eq!(frame_counts, [3, 12]);
}
