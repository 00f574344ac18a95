//! What a player may ask for.

use std::time::Duration;

use purview_hub::Movement;
use purview_hub_testkit::events::update;
use purview_hub_testkit::ops::{set_door, spawn};
use purview_hub_testkit::{Harness, at, sight_only};
use purview_protocol::{DisconnectReason, Event, Op, Report, Request, Source};

/// One player at x = 9, just west of the west door, with a top speed of 4.
fn with_movement(movement: Movement) -> Harness {
    let mut config = sight_only(8.0);
    config.movement = movement;
    config.interest.max_speed = 4.0;
    Harness::new(config).add_players(&[9.0])
}

#[test]
fn input_goes_to_the_authority_and_an_update_to_the_owner() {
    let mut harness = Harness::with_players(&[5.0, 6.0, 25.0]);
    harness.step([spawn(7, 2.0)]);
    harness.request(1, Request::Input(vec![1]));
    for entity in [2, 3, 7] {
        harness.request(1, Request::Update(entity, vec![2]));
    }
    harness.tick();
    let unowned = Report::Update { player: 1, entity: 7, payload: vec![2] };
    assert_eq!(harness.reports, [Report::Input(1, vec![1]), unowned]);
    assert_eq!(
        harness.events(2),
        [Event::Message(Source::Update { player: 1, entity: 2 }, vec![2])]
    );
    assert_eq!(harness.events(3), [], "player 1 does not hold it");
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
        let mut harness = with_movement(movement);
        harness.request(1, request);
        assert_eq!(harness.goodbye(1).reason, DisconnectReason::Forbidden);
        assert_eq!(harness.hub.realm().position(1).unwrap(), at(9.0).into());
    }
}

#[test]
fn a_walk_is_checked_for_walls_and_speed() {
    let mut harness = with_movement(Movement::Walk);
    let walk = |harness: &mut Harness, x| {
        harness.request(1, Request::Move(at(x)));
        harness.step([])
    };
    harness.tick_times(5);
    assert_eq!(walk(&mut harness, 10.5), [Event::MoveRefused]);
    harness.step([set_door(0, "west", true)]);
    assert_eq!(walk(&mut harness, 10.5), [update(1, 10.5, false)]);
    assert_eq!(harness.reports, [Report::Moved(1, at(10.5))]);
    assert_eq!(walk(&mut harness, 15.0), [Event::MoveRefused]);

    // Many small steps get no further than one second's walk plus what had been saved up.
    for _ in 0..10 {
        for _ in 0..20 {
            let x = harness.hub.realm().position(1).unwrap().x;
            harness.request(1, Request::Move(at(x + 0.1)));
        }
        harness.tick();
    }
    assert!((14.0..16.5).contains(&harness.held(1, 1).at[0]));
}

#[test]
fn look_ahead_follows_the_round_trip_up_to_its_cap() {
    let mut config = sight_only(2.0);
    config.interest.max_speed = 5.0;
    config.interest.look_ahead = 0.1;
    config.max_look_ahead = 0.3;
    let mut harness = Harness::new(config).add_players(&[1.0]);
    // Two entities that run at each other get closer by 1 in each tenth of a second.
    harness.step([spawn(7, 3.5), spawn(8, 4.5), spawn(9, 5.5), spawn(10, 6.5)]);
    let cases = [(5, &[1, 7][..]), (200, &[1, 7, 8]), (9000, &[1, 7, 8, 9]), (5, &[1, 7])];
    for (millis, held) in cases {
        harness.hub.round_trip(harness.players[&1].connection, Duration::from_millis(millis));
        harness.tick();
        assert_eq!(harness.held_ids(1), held, "at {millis} ms");
    }
}
