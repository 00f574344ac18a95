//! What an observer may do to the world.

use purview_protocol::{Event, Farewell, LeaveReason, Request, Role};
use purview_server::{Config, Hub, Movement, Secret, ServerError};

use crate::table::Table;
use crate::{bare, spawn};

fn playground() -> Config {
    let mut config = bare(8.0);
    (config.playground, config.movement) = (true, Movement::Roam);
    config
}

/// Gives the reason for the goodbye, if there was one.
fn command(table: &mut Table, json: &str) -> Option<Farewell> {
    let observer = table.connect(Role::Observer, None);
    table.hub.request(observer, Request::View(json.into()));
    table.read_mail();
    table.tick();
    table.goodbyes.get(&observer).map(|goodbye| goodbye.reason)
}

#[test]
fn only_a_playground_lets_an_observer_change_anything() {
    let mut table = Table::with_players(&[8.0, 12.0]);
    for json in [r#"{"door": {"name": "west", "open": true}}"#, r#"{"policy": "distance"}"#] {
        assert_eq!(command(&mut table, json), Some(Farewell::Forbidden));
        assert_eq!(table.holds(1), [1]);
    }
    assert_eq!(command(&mut table, r#"{"focus": {"eye": "1"}}"#), None);
    assert_eq!(command(&mut table, r#"{"focus": 7"#), Some(Farewell::BadMessage));
}

#[test]
fn a_change_of_policy_disturbs_only_what_the_two_disagree_on() {
    let mut table = Table::new(playground()).seating(&[8.0]);
    table.play([spawn(7, 5.0), spawn(8, 12.0)]);
    assert_eq!(command(&mut table, r#"{"policy": "distance"}"#), None);
    assert!(matches!(table.events(1), [Event::Enter { entity: 8, .. }]));
    command(&mut table, r#"{"policy": "combined"}"#);
    assert_eq!(table.events(1), [Event::Leave { entity: 8, reason: LeaveReason::OutOfView }]);
    assert_eq!(command(&mut table, r#"{"policy": "psychic"}"#), Some(Farewell::BadMessage));
}

#[test]
fn a_server_with_a_secret_is_no_playground() {
    let mut config = playground();
    config.secret = Some(Secret::new(&[7; 32]).unwrap());
    assert!(matches!(Hub::new(None, config), Err(ServerError::BadPlayground)));
}
