//! What a cluster reports of an entity whose sight is tracked.

use purview_hub_testkit::ops::{set_player, spawn};
use purview_hub_testkit::sight_only;
use purview_protocol::{Op, Report, Tracking};

use crate::network::Network;

#[test]
fn the_tracked_eye_of_a_player_who_is_away_still_looks_ahead() {
    let mut config = sight_only(2.0);
    config.interest = config.interest.max_speed(2.0).look_ahead(0.5);
    let seen = Report::SightChanged { eye: 1, entity: 9, sees: true };
    for is_eye in [false, true] {
        let mut network = Network::new(&config, 2);
        let mut ops = vec![spawn(1, 3.0), spawn(9, 6.5), Op::track(1, Tracking::default().sight())];
        if is_eye {
            ops.push(set_player(1));
        }
        network.step(ops);
        assert_eq!(network.reports.contains(&seen), is_eye);
    }
}
