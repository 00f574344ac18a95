//! Crouching and leaning, as the authority sets them and as players ask for them.

use purview_hub::Movement;
use purview_hub_testkit::Harness;
use purview_hub_testkit::ops::{set_player, set_player_with};
use purview_protocol::{
    Audience, DisconnectReason, EntitySettings, Event, LeaveReason, Op, Point, Report, Request,
    Source, SpaceSettings, Stance,
};

use crate::levels::{house_with, spawn_avatar, walking_config};

const IN_THE_OPEN: Point = [3.0, 0.0, 5.0];
const BEHIND_THE_CRATE: Point = [10.5, 0.0, 5.0];

const ENTER: Event = Event::Enter { entity: 2, at: BEHIND_THE_CRATE };
const LEAVE: Event = Event::Leave { entity: 2, reason: LeaveReason::OutOfView };

fn crouch() -> Stance {
    Stance::default().eye_height(0.9).body_height(1.0)
}

/// Player 1 is in the open, and player 2 stands behind the crate.
fn duel() -> Harness {
    house_with(walking_config(), &[IN_THE_OPEN, BEHIND_THE_CRATE])
}

/// Sends player 2's request, ticks, and returns the events of player 1.
fn request(harness: &mut Harness, stance: Stance) -> Vec<Event> {
    harness.request(2, Request::SetStance(stance));
    harness.step([])
}

#[test]
fn a_crouch_hides_and_an_eye_radius_sees_without_being_seen() {
    let mut harness = duel();
    assert_eq!(harness.step([Op::SetStance(2, crouch())]), [LEAVE]);
    assert_eq!(harness.held_ids(2), [2]);
    assert_eq!(harness.step([Op::SetStance(2, crouch().eye_radius(0.45))]), []);
    assert_eq!(harness.held_ids(2), [1, 2]);
    assert_eq!(harness.step([Op::SetStance(2, Stance::default())]), [ENTER]);
}

#[test]
fn a_bad_stance_refuses_its_whole_batch() {
    let mut harness = duel();
    let cases = [
        (Op::SetStance(9, crouch()), "no entity 9"),
        (Op::SetStance(1, crouch().eye_height(f64::NAN)), "eye height"),
        (Op::SetStance(1, crouch().body_height(-1.0)), "body height"),
        (Op::SetStance(1, crouch().eye_radius(f64::INFINITY)), "eye radius"),
    ];
    for (bad, words) in cases {
        let (index, reason) = harness.try_send([Op::SetStance(2, crouch()), bad]).unwrap_err();
        assert!(index == 1 && reason.contains(words), "{reason}");
        assert_eq!(harness.step([]), []);
    }
}

#[test]
fn a_stance_takes_effect_in_its_place_in_the_batch() {
    let mut harness = duel();
    let shout = Op::Emit(Audience::Entity(2), Vec::new());
    let heard = Event::Message(Source::Entity(2), Vec::new());
    let [stand, duck] = [Stance::default(), crouch()].map(|stance| Op::SetStance(2, stance));
    assert_eq!(harness.step([duck.clone(), shout.clone()]), [LEAVE]);
    assert_eq!(harness.step([stand, shout, duck]), [ENTER, heard, LEAVE]);

    let spawn = Op::spawn(7, BEHIND_THE_CRATE, EntitySettings::default());
    assert_eq!(harness.step([spawn, Op::SetStance(7, crouch())]), []);
}

#[test]
fn a_stance_outlasts_new_settings_and_spaces_but_not_a_resync_that_leaves_it_out() {
    let mut harness = duel();
    let house = SpaceSettings { map: Some("main".into()), ..SpaceSettings::default() };
    let instance = EntitySettings { spaces: vec![1], ..EntitySettings::default() };
    harness.step([Op::SetStance(2, crouch()), Op::AddSpace(1, house.into())]);
    assert_eq!(harness.step([1, 2].map(|id| Op::SetTraits(id, instance.clone().into()))).len(), 1);
    assert_eq!(harness.held_ids(1), [1]);

    harness.step([resync(), vec![Op::SetStance(2, crouch())]].concat());
    assert_eq!(harness.held_ids(1), [1]);
    assert_eq!(harness.step(resync()), [ENTER]);
}

fn resync() -> Vec<Op> {
    let avatars = [spawn_avatar(1, IN_THE_OPEN), spawn_avatar(2, BEHIND_THE_CRATE)];
    [&[Op::Resync][..], &avatars, &[set_player(1), set_player(2)]].concat()
}

#[test]
fn a_request_is_reported_and_lasts_as_long_as_its_connection() {
    let mut harness = duel();
    assert_eq!(request(&mut harness, crouch()), [LEAVE]);
    assert_eq!(harness.step(resync()), []);
    assert_eq!(harness.step([Op::Despawn(2), spawn_avatar(2, BEHIND_THE_CRATE)]), []);
    assert_eq!(std::mem::take(&mut harness.reports), [Report::StanceChanged(2, crouch())]);

    harness.connect_authority();
    harness.tick();
    assert_eq!(harness.reports.last(), Some(&Report::StanceChanged(2, crouch())));

    harness.disconnect(2);
    assert_eq!(harness.step([]), [ENTER]);
    assert_eq!(harness.reports.last(), Some(&Report::StanceChanged(2, Stance::default())));
}

#[test]
fn an_entity_stands_up_when_it_stops_being_the_avatar() {
    let mut harness = duel();
    request(&mut harness, crouch());
    assert_eq!(harness.step([set_player_with(2, |player| player.eyes.clear())]), [ENTER]);
}

#[test]
fn a_request_is_kept_within_the_bounds_that_the_authority_sets() {
    let stance = |[eye, body, radius]: [f64; 3]| {
        Stance::default().eye_height(eye).body_height(body).eye_radius(radius)
    };
    let mut config = walking_config();
    config.interest = config.interest.eye_height(1.5).body_height(2.0).body_radius(0.25);
    // Each case has how the avatar stands, what its player asks for, and what it gets.
    let cases = [
        (Stance::default(), [50.0, 50.0, 50.0], [1.5, 2.0, 0.25]),
        (Stance::default(), [0.0, 0.0, 0.0], [0.75, 1.0, 0.0]),
        (stance([0.5, 2.0, 0.0]), [0.0, 2.0, 50.0], [0.25, 2.0, 0.125]),
        (Stance::default(), [1.5, 1.0, 0.125], [1.0, 1.0, 0.125]),
        (stance([7.0, 8.0, 0.0]), [50.0, 1.0, 0.0], [4.0, 4.0, 0.0]),
        (stance([3.0, 2.0, 4.0]), [50.0, 1.0, 0.0], [2.0, 1.0, 4.0]),
    ];
    for (standing, requested, expected) in cases {
        let mut harness = house_with(config.clone(), &[IN_THE_OPEN, BEHIND_THE_CRATE]);
        harness.send([Op::SetStance(2, standing)]);
        request(&mut harness, stance(requested));
        assert_eq!(harness.reports, [Report::StanceChanged(2, stance(expected))]);
    }
}

#[test]
fn a_request_that_is_forbidden_or_not_a_number_ends_the_connection() {
    let cases = [
        (Movement::Authority, crouch(), DisconnectReason::Forbidden),
        (Movement::Walk, crouch().eye_height(f64::NAN), DisconnectReason::BadMessage),
    ];
    for (movement, stance, reason) in cases {
        let mut config = walking_config();
        config.movement = movement;
        let mut harness = house_with(config, &[IN_THE_OPEN, BEHIND_THE_CRATE]);
        assert_eq!(request(&mut harness, stance), []);
        assert_eq!(harness.goodbye(2).reason, reason);
    }
}

#[test]
fn an_avatar_whose_walks_are_checked_cannot_look_ahead_through_a_wall() {
    let holds_across = |movement, standing: Stance, asked: Stance| {
        let mut config = walking_config();
        (config.movement, config.interest.look_ahead) = (movement, 0.3);
        let mut harness = Harness::new(config);
        harness.join(1);
        let beyond = Op::spawn(2, [15.0, 5.0, 0.0], Default::default());
        harness.send([spawn_avatar(1, [9.9, 5.0, 0.0]), set_player(1), beyond]);
        harness.send([Op::SetStance(1, standing)]);
        harness.request(1, Request::SetStance(asked));
        harness.tick();
        harness.replica(1).get(2).is_some()
    };
    let (unset, ghost) = (Stance::default(), Stance::default().solid_walls(false));
    assert!(!holds_across(Movement::Walk, unset, unset));
    assert!(!holds_across(Movement::Walk, unset, ghost));
    assert!(holds_across(Movement::Walk, ghost, unset));
    assert!(holds_across(Movement::Roam, unset, unset));
    assert!(!holds_across(Movement::Roam, unset.solid_walls(true), ghost));
}

#[test]
fn an_avatar_stays_crouched_until_there_is_room_to_stand() {
    // The upper floor is 1.2 above its feet.
    let mut harness = house_with(walking_config(), &[IN_THE_OPEN, [3.0, 2.3, 9.0]]);
    request(&mut harness, crouch());
    request(&mut harness, Stance::default());
    assert_eq!(harness.reports, [Report::StanceChanged(2, crouch())]);
    harness.request(2, Request::Move([3.0, 0.0, 9.0]));
    harness.tick();
    assert!(harness.reports.contains(&Report::StanceChanged(2, Stance::default())));
}
