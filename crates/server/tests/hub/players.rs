//! What a player may ask.

use std::time::Duration;

use purview_protocol::{Event, Farewell, Op, Report, Request, Source};
use purview_server::Movement;

use crate::replication::update;
use crate::table::Table;
use crate::{at, bare, door, spawn};

fn allowing(movement: Movement) -> Table {
    let mut config = bare(8.0);
    (config.movement, config.interest.max_speed) = (movement, 4.0);
    Table::new(config).seating(&[9.0])
}

#[test]
fn input_goes_to_the_authority_and_an_update_to_the_owner() {
    let mut table = Table::with_players(&[5.0, 6.0, 25.0]);
    table.play([spawn(7, 2.0)]);
    table.ask(1, Request::Input(vec![1]));
    [2, 3, 7].into_iter().for_each(|entity| table.ask(1, Request::Update(entity, vec![2])));
    table.tick();
    let unowned = Report::Update { player: 1, entity: 7, payload: vec![2] };
    assert_eq!(table.reports, [Report::Input(1, vec![1]), unowned]);
    assert_eq!(table.events(2), [Event::Message(Source::Update { player: 1, entity: 2 }, vec![2])]);
    assert_eq!(table.events(3), [], "player 1 does not hold it");
}

#[test]
fn a_request_that_the_config_or_the_role_forbids_ends_the_connection() {
    let cases = [
        (Movement::Authority, Request::Move(at(9.1))),
        (Movement::Walk, Request::Teleport(at(9.1))),
        (Movement::Walk, Request::Despawn),
        (Movement::Roam, Request::Batch(1, vec![Op::SetRadius(1, Some(99.0))])),
    ];
    for (movement, request) in cases {
        let mut table = allowing(movement);
        table.ask(1, request);
        assert_eq!(table.goodbyes[&table.seats[&1].connection].reason, Farewell::Forbidden);
        assert_eq!(table.hub.realm().position(1).unwrap(), at(9.0).into());
    }
}

#[test]
fn a_walk_is_checked_for_walls_and_speed() {
    let mut table = allowing(Movement::Walk);
    let walk = |table: &mut Table, x| {
        table.ask(1, Request::Move(at(x)));
        table.play([])
    };
    (0..5).for_each(|_| table.tick());
    assert_eq!(walk(&mut table, 10.5), [Event::MoveRefused]);
    table.play([door(0, "west", true)]);
    assert_eq!(walk(&mut table, 10.5), [update(1, 10.5, false)]);
    assert_eq!(table.reports, [Report::Moved(1, at(10.5))]);
    assert_eq!(walk(&mut table, 15.0), [Event::MoveRefused]);

    // Many small steps get no further than one second's worth, and what had been saved up.
    for _ in 0..10 {
        for _ in 0..20 {
            let x = table.hub.realm().position(1).unwrap().x;
            table.ask(1, Request::Move(at(x + 0.1)));
        }
        table.tick();
    }
    assert!((14.0..16.5).contains(&table.held(1, 1).at[0]));
}

#[test]
fn look_ahead_follows_the_round_trip_up_to_its_cap() {
    let mut config = bare(2.0);
    (config.interest.max_speed, config.interest.look_ahead, config.max_look_ahead) =
        (5.0, 0.1, 0.3);
    let mut table = Table::new(config).seating(&[1.0]);
    // Two who run at each other close by 1 in each tenth of a second.
    table.play([spawn(7, 3.5), spawn(8, 4.5), spawn(9, 5.5), spawn(10, 6.5)]);
    let cases = [(5, &[1, 7][..]), (200, &[1, 7, 8]), (9000, &[1, 7, 8, 9]), (5, &[1, 7])];
    for (millis, held) in cases {
        table.hub.round_trip(table.seats[&1].connection, Duration::from_millis(millis));
        table.tick();
        assert_eq!(table.holds(1), held, "at {millis} ms");
    }
}
