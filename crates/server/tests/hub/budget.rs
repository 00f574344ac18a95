//! What frames cost, and what goes first when they cannot hold everything.

use std::collections::BTreeMap;

use purview_protocol::{Event, Op, Traits};
use purview_testkit::seeded;
use rand::RngExt;

use crate::table::Table;
use crate::{at, bare, door, set, spawn};

/// One player at the west end, and sixty entities from there to the east end in a shuffled order.
fn crowd(budget: usize) -> Table {
    let mut config = bare(32.0);
    config.budget = budget;
    let mut table = Table::new(config);
    table.send([door(0, "west", true), door(0, "east", true)]);
    table.send(Vec::from_iter(
        (0..60).map(|it| it * 7 % 60).map(|it| spawn(100 + it, place(100 + it))),
    ));
    table.seating(&[0.25])
}

fn place(entity: u64) -> f64 {
    (entity - 99) as f64 * 0.49
}

#[test]
fn a_mass_entry_is_spread_over_ticks_nearest_first() {
    let mut table = crowd(200);
    let mut ticks = 1;
    while !table.events(1).contains(&Event::Ready) {
        let held = table.holds(1);
        assert_eq!(held[1..], Vec::from_iter((100..).take(held.len() - 1)));
        assert!(table.seats[&1].bytes <= 200 && ticks < 20);
        table.tick();
        ticks += 1;
    }
    assert!(ticks > 3 && table.holds(1).len() == 61);
}

#[test]
fn near_things_update_more_often_and_nothing_starves_or_leaves() {
    let mut table = crowd(60);
    (0..100).for_each(|_| table.tick());
    let mut updates = BTreeMap::<u64, u32>::new();
    for tick in 0..200 {
        let y = 4.0 + f64::from(tick) / 32.0 % 3.0;
        for event in
            table.play(Vec::from_iter((100..160).map(|it| Op::Move(it, [place(it), y, 0.0]))))
        {
            let Event::Update { entity, .. } = event else { panic!("{event:?}") };
            *updates.entry(entity).or_default() += 1;
        }
        assert!(table.seats[&1].bytes <= 60 + 2);
    }
    assert!(updates.len() == 60 && updates.values().all(|&count| count >= 5), "{updates:?}");
    assert!(updates[&100] > 4 * updates[&159], "{updates:?}");
}

#[test]
fn a_value_larger_than_the_budget_still_arrives() {
    let mut table = crowd(60);
    table.play([set(100, 0, &"x".repeat(600))]);
    (0..200).for_each(|_| table.tick());
    assert_eq!((table.holds(1).len(), table.knows(1, 100)[0].len()), (61, 600));
}

#[test]
fn what_is_idle_or_set_to_its_own_value_costs_nothing() {
    let mut table = crowd(8192);
    table.play([set(100, 0, "same"), set(100, 1, &"long".repeat(99))]);
    table.play([set(100, 0, "same"), Op::Move(101, at(place(101)))]);
    assert_eq!(table.seats[&1].bytes, 0);
    table.play([set(100, 0, "new")]);
    assert!((1..12).contains(&table.seats[&1].bytes));
}

#[test]
fn an_update_costs_under_four_bytes_and_positions_never_drift() {
    let (mut table, random) = (Table::with_players(&[5.0]), &mut seeded(1));
    let unit = table.seats[&1].welcome.unwrap().precision.unit();
    let mut places = [at(5.0); 100];
    let ids = || 100..200;
    table.play(Vec::from_iter(ids().map(|id| Op::spawn(id, at(5.0), Traits::default()))));
    let (mut bytes, mut updates) = (0, 0);
    for _ in 0..2000 {
        // About half are in view, and they come and go through the door at a run.
        for place in &mut places {
            place[0] = (place[0] + random.random_range(-0.3..0.3)).clamp(0.5, 19.5);
            place[1] = (place[1] + random.random_range(-0.3..0.3)).clamp(0.5, 9.5);
        }
        let events = table.play(Vec::from_iter(ids().zip(places).map(|(id, to)| Op::Move(id, to))));
        updates += events.iter().filter(|event| matches!(event, Event::Update { .. })).count();
        let web_socket_header = 4;
        bytes += table.seats[&1].bytes + web_socket_header;
    }
    assert!(updates > 2000 * 45 && bytes <= 4 * updates, "{bytes} bytes for {updates} updates");
    for held in table.replica(1).iter().filter(|held| held.entity != 1) {
        let truth = places[held.entity as usize - 100];
        assert!((0..3).all(|axis| (held.at[axis] - truth[axis]).abs() <= unit / 2.0));
    }
}

#[test]
fn when_time_is_short_only_players_in_a_crowd_wait_and_not_for_long() {
    let mut table = Table::with_players(&[5.0, 25.0]);
    table.play(Vec::from_iter((100..400).map(|id| spawn(id, 4.0))));
    table.is_out_of_time = true;
    let mut frames = [0, 0];
    for tick in 1..=12 {
        let step = f64::from(tick) / 16.0;
        table.play([Op::Move(1, at(5.0 + step)), Op::Move(2, at(25.0 + step))]);
        frames = [1, 2].map(|it| frames[it - 1] + table.seats[&(it as u64)].bytes.min(1));
    }
    assert_eq!(frames, [3, 12]);
}
