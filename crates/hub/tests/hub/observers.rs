//! What an observer may do to the world.

use purview_hub::{HubConfig, Movement};
use purview_hub_testkit::ops::spawn;
use purview_hub_testkit::{Harness, sight_only};
use purview_protocol::{DisconnectReason, Event, LeaveReason, Request, Role};

fn playground() -> HubConfig {
    let mut config = sight_only(8.0);
    config.playground = true;
    config.movement = Movement::Roam;
    config
}

/// Sends a command from a new observer and ticks. Returns the reason if the observer is disconnected.
fn command(harness: &mut Harness, json: &str) -> Option<DisconnectReason> {
    let observer = harness.connect(Role::Observer, None);
    harness.hub.request(observer, Request::View(json.into()));
    harness.read_outgoing();
    harness.tick();
    harness.goodbyes.get(&observer).map(|goodbye| goodbye.reason)
}

#[test]
fn only_a_playground_lets_an_observer_change_anything() {
    let mut harness = Harness::with_players(&[8.0, 12.0]);
    for json in [r#"{"door": {"name": "west", "open": true}}"#, r#"{"policy": "distance"}"#] {
        assert_eq!(command(&mut harness, json), Some(DisconnectReason::Forbidden));
        assert_eq!(harness.held_ids(1), [1]);
    }
    assert_eq!(command(&mut harness, r#"{"focus": {"eye": "1"}}"#), None);
    assert_eq!(command(&mut harness, r#"{"focus": 7"#), Some(DisconnectReason::BadMessage));
}

#[test]
fn a_change_of_policy_affects_only_the_pairs_that_the_two_policies_disagree_on() {
    let mut harness = Harness::new(playground()).add_players(&[8.0]);
    harness.step([spawn(7, 5.0), spawn(8, 12.0)]);
    assert_eq!(command(&mut harness, r#"{"policy": "distance"}"#), None);
    assert!(matches!(harness.events(1), [Event::Enter { entity: 8, .. }]));
    command(&mut harness, r#"{"policy": "combined"}"#);
    assert_eq!(harness.events(1), [Event::Leave { entity: 8, reason: LeaveReason::OutOfView }]);
    assert_eq!(
        command(&mut harness, r#"{"policy": "psychic"}"#),
        Some(DisconnectReason::BadMessage)
    );
}
