//! A publisher's range, in small scenes. The random games in the other files have ranges too.

use purview_space::policy::{Pair, Policy, Pose, Verdict};
use purview_space::realm::{EntitySettings, Player, Realm};
use purview_space::{Entity, Explanation, Obstacle, Perception, Space, SpaceError, Stops};

use crate::{STEP, sight_only, two_yards};

#[test]
fn a_coin_is_seen_from_3_and_a_tower_from_30_whatever_the_radius() {
    for radius in [0.0, 10.0, 100.0] {
        let mut space = Space::without_map(sight_only(radius)).unwrap();
        let [coin, tower] =
            [3.0, 30.0].map(|range| space.spawn(Entity::item([0.0, 0.0]).range(range)).unwrap());
        let eye = space.spawn(Entity::camera([0.0, 0.0])).unwrap();
        for (distance, held) in
            [(30.1, &[][..]), (29.9, &[tower]), (3.1, &[tower]), (2.9, &[coin, tower])]
        {
            space.teleport(eye, [distance, 0.0]).unwrap();
            space.tick(STEP);
            assert_eq!(space.held(eye), held, "radius {radius}, distance {distance}");
            let why = space.explain(eye, coin);
            assert!(held.contains(&coin) || why == Explanation::OutOfRange { distance }, "{why}");
        }
    }
}

#[test]
fn what_is_out_of_its_range_is_still_heard() {
    let mut space = Space::without_map(sight_only(10.0).reach(5.0)).unwrap();
    space.track_hearing();
    let eye = space.spawn(Entity::camera([0.0, 0.0])).unwrap();
    let mice = [2.0, 4.0, 6.0].map(|x| space.spawn(Entity::actor([x, 0.0]).range(3.0)).unwrap());
    space.tick(STEP);
    let expected = [Some(Perception::Seen), Some(Perception::Heard), None];
    assert_eq!(mice.map(|mouse| space.perception(eye, mouse)), expected);
}

#[test]
fn a_door_and_smoke_far_beyond_the_radius_take_effect_at_once() {
    let mut space = Space::new(two_yards(), sight_only(1.0)).unwrap();
    let eye = space.spawn(Entity::camera([1.0, 5.0])).unwrap();
    let tower = space.spawn(Entity::item([39.0, 5.0]).range(50.0)).unwrap();
    let after = |space: &mut Space| {
        let why = [(); 3].map(|()| {
            space.tick(STEP);
            space.explain(eye, tower)
        });
        assert!(why.iter().all(|it| *it == why[0]), "{why:?}");
        why[0].clone()
    };
    for open in [true, false, true] {
        space.set_door("gate", open).unwrap();
        let hidden = Explanation::Door { name: "gate".into() };
        assert_eq!(after(&mut space), if open { Explanation::Sight } else { hidden });
    }
    space.set_obstacle("smoke", Obstacle::sphere([30.0, 5.0], 2.0).stops(Stops::Sight)).unwrap();
    assert!(matches!(after(&mut space), Explanation::Obstacle { .. }));
    space.remove_obstacle("smoke");
    assert_eq!(after(&mut space), Explanation::Sight);
}

#[test]
fn a_bad_range_is_refused_and_the_largest_is_not() {
    let mut space = Space::new(two_yards(), sight_only(1.0)).unwrap();
    let [one, other] = [1.0, 19.0].map(|x| space.spawn(Entity::player([x, 5.0])).unwrap());
    for range in [-1.0, f64::NAN, f64::INFINITY] {
        let refusals = [
            space.set_range(one, Some(range)),
            space.spawn(Entity::item([0.0; 2]).range(range)).map(drop),
        ];
        for refusal in refusals {
            assert!(matches!(refusal, Err(SpaceError::BadAmount { name: "range", .. })));
        }
    }
    space.set_range(one, Some(1e12)).unwrap();
    space.tick(STEP);
    assert!(space.holds(other, one) && !space.holds(one, other));
}

/// Sees twice as far along the x axis.
struct Widescreen {
    has_ranges: bool,
}

impl Policy for Widescreen {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        2.0 * subscriber.radius()
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        self.has_ranges.then_some(2.0 * radius)
    }

    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        let (from, to) = (pair.subscriber.position(), pair.publisher.position());
        Verdict::new(((to.x - from.x) / 2.0).hypot(to.y - from.y) <= pair.subscriber.radius())
    }
}

#[test]
fn a_policy_of_your_own_chooses_whether_ranges_count() {
    for has_ranges in [false, true] {
        let mut space =
            Space::with_policy(None, sight_only(10.0), Widescreen { has_ranges }).unwrap();
        let eye = space.spawn(Entity::camera([0.0, 0.0])).unwrap();
        let coin = space.spawn(Entity::item([7.0, 0.0]).range(3.0)).unwrap();
        let tower = space.spawn(Entity::item([59.0, 0.0]).range(30.0)).unwrap();
        space.tick(STEP);
        assert_eq!(space.held(eye), [if has_ranges { tower } else { coin }]);
    }
}

fn with_range(range: f64) -> EntitySettings {
    let mut settings = EntitySettings::default();
    settings.range = Some(range);
    settings
}

fn realm_with_an_eye() -> Realm {
    let mut realm = Realm::default();
    realm.add_space(0, Space::without_map(sight_only(10.0).linger(5.0)).unwrap()).unwrap();
    realm.spawn(0, [0.0, 0.0], EntitySettings::default()).unwrap();
    realm.set_player(1, Player::with_eye(0));
    realm
}

#[test]
fn a_probe_has_the_range_of_its_entity() {
    let mut realm = realm_with_an_eye();
    let probes = [(5.0, 3.0), (25.0, 30.0)].map(|(x, range)| {
        realm.spawn(7, [x, 0.0], with_range(range)).unwrap();
        let probe = realm.probe(7).unwrap();
        realm.despawn(7).unwrap();
        probe
    });
    realm.tick(STEP);
    assert_eq!(probes.map(|probe| realm.probe_holders(probe).len()), [0, 1]);
}

#[test]
fn nothing_lingers_from_when_an_entity_was_no_eye() {
    let mut realm = realm_with_an_eye();
    realm.spawn(7, [25.0, 0.0], with_range(30.0)).unwrap();
    realm.tick(STEP);
    assert!(realm.holds(1, 7));
    realm.set_player(1, Player::default());
    for x in [25.0, 40.0, 40.0] {
        realm.move_to(7, [x, 0.0]).unwrap();
        realm.tick(STEP);
    }
    realm.set_player(1, Player::with_eye(0));
    realm.tick(STEP);
    assert!(!realm.holds(1, 7));
    realm.move_to(7, [29.0, 0.0]).unwrap();
    realm.tick(STEP);
    assert!(realm.holds(1, 7));
}
