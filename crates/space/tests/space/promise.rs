//! Rules 1 to 4, against the oracle.

use std::collections::BTreeMap;

use purview_space::{Interest, Point, Space};
use purview_testkit::{point_near, seeds};

use crate::play::{Actor, Play};
use crate::{STEP, bare};

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Where they were at many instants of the step, or only now if one of them jumped.
fn instants(a: &Actor, b: &Actor) -> Vec<[Point; 2]> {
    let Some((a_from, b_from)) = a.from.zip(b.from) else { return vec![[a.at, b.at]] };
    let between =
        |from: Point, to: Point, share: f64| [0, 1].map(|i| from[i] + (to[i] - from[i]) * share);
    let shares = (0..=12).rev().map(|part| f64::from(part) / 12.0);
    shares.map(|share| [between(a_from, a.at, share), between(b_from, b.at, share)]).collect()
}

fn sees(play: &Play, radius: f64, [from, to]: [Point; 2]) -> bool {
    distance(from, to) <= radius && play.oracle.sees(from, to)
}

/// Plays some games, checks that every pair that is `owed` is held, and gives the ratio held.
fn ratio(
    games: u64,
    interest: Interest,
    body: f64,
    owed: impl Fn(&mut Play, &Actor, &Actor) -> bool,
) -> f64 {
    let (mut held_count, mut owed_count) = (0, 0);
    for seed in seeds(games) {
        let mut play = Play::new(seed, interest, 14);
        play.body = body;
        for tick in 0..30 {
            play.tick();
            for (a, b) in play.pairs() {
                let (held, owed) = (play.held.contains(&(a.id, b.id)), owed(&mut play, &a, &b));
                assert!(held || !owed, "seed {seed}, tick {tick}: {a:?} misses {b:?}");
                if !play.oracle.is_solid(a.at) && !play.oracle.is_solid(b.at) {
                    (held_count, owed_count) =
                        (held_count + u32::from(held), owed_count + u32::from(owed));
                }
            }
        }
    }
    assert!(owed_count > 1000);
    f64::from(held_count) / f64::from(owed_count)
}

/// The radius that it had for the whole step.
fn steady_radius(actor: &Actor, interest: Interest) -> f64 {
    actor.radius.min(interest.radius / 2.0)
}

fn saw(play: &Play, a: &Actor, b: &Actor) -> bool {
    let radius = if a.resized { steady_radius(a, play.space.interest()) } else { a.radius };
    sees(play, a.radius, [a.at, b.at])
        || instants(a, b).into_iter().any(|at| sees(play, radius, at))
}

#[test]
fn all_that_was_in_sight_during_the_step_is_held_and_little_else() {
    let ratio = ratio(24, bare(14.0), 0.0, |play, a, b| saw(play, a, b));
    assert!(ratio < 1.03, "{ratio}");
}

#[test]
fn a_shoulder_past_a_corner_counts() {
    let ratio = ratio(8, bare(14.0), 0.4, |play, a, b| {
        instants(a, b).into_iter().any(|[from, to]| {
            let shoulders = [(from, a), (to, b)]
                .map(|(at, actor)| point_near(at, actor.body, &mut play.random));
            !a.resized && sees(play, a.radius, shoulders)
        }) || saw(play, a, b)
    });
    assert!(ratio < 1.2, "{ratio}");
}

#[test]
fn all_that_could_come_into_sight_within_the_look_ahead_is_held() {
    for look_ahead in [0.04, 0.1] {
        let ratio =
            ratio(8, bare(14.0).max_speed(4.0).look_ahead(look_ahead), 0.0, |play, a, b| {
                (0..12).any(|_| {
                    let soon = [a, b].map(|actor| {
                        point_near(actor.at, actor.speed * look_ahead, &mut play.random)
                    });
                    sees(play, a.radius, soon)
                }) || saw(play, a, b)
            });
        assert!(ratio < 1.2, "{ratio}");
    }
}

#[test]
fn all_that_is_within_reach_on_foot_is_held_and_little_else() {
    let ratio = ratio(12, bare(1.0).reach(7.0), 0.0, |play, a, b| {
        saw(play, a, b) || play.oracle.walk(a.at, b.at, 7.0).is_some()
    });
    assert!(ratio < 1.01, "{ratio}");
}

#[test]
fn a_publisher_lingers_for_exactly_the_linger() {
    let mut lingering = 0;
    for seed in seeds(12) {
        let interest = bare(12.0).reach(3.0).look_ahead([0.0, 0.1][seed as usize / 2 % 2]);
        let [mut plain, mut play] =
            [0.0, 0.4].map(|linger| Play::new(seed, interest.linger(linger), 20));
        let mut last_owed = BTreeMap::new();
        for tick in 0..60 {
            plain.tick();
            play.tick();
            for (a, b) in play.pairs() {
                let pair = (a.id, b.id);
                if a.from.is_none() || b.from.is_none() || a.narrowed {
                    last_owed.remove(&pair);
                }
                if plain.held.contains(&pair) {
                    last_owed.insert(pair, tick);
                }
                let expected = last_owed.get(&pair).is_some_and(|then| tick - then <= 4);
                assert_eq!(
                    play.held.contains(&pair),
                    expected,
                    "seed {seed}, tick {tick}: {a:?} {b:?}"
                );
            }
            lingering += play.held.len() - plain.held.len();
        }
    }
    assert!(lingering > 1000);
}

/// Verdicts sleep and barriers are remembered, but a space with no past must agree.
#[test]
fn what_is_held_depends_on_the_step_alone() {
    for seed in seeds(12) {
        let interest = bare(12.0).reach(3.0).look_ahead(0.1);
        let mut play = Play::new(seed, interest, 24);
        play.body = 0.2;
        for tick in 0..30 {
            play.tick();
            let mut fresh = Space::new(play.space.atlas().unwrap().clone(), interest).unwrap();
            for (door, &open) in play.map.doors.iter().zip(&play.oracle.open_doors) {
                fresh.set_door(&door.name, open).unwrap();
            }
            let twins: BTreeMap<_, _> =
                play.actors.iter().map(|a| (a.id, fresh.spawn(a.entity(a.at)).unwrap())).collect();
            fresh.tick(STEP);
            for (a, b) in play.pairs() {
                let expected = fresh.holds(twins[&a.id], twins[&b.id]);
                assert_eq!(
                    play.held.contains(&(a.id, b.id)),
                    expected,
                    "seed {seed}, tick {tick}: {a:?} {b:?}"
                );
            }
        }
    }
}

#[test]
fn changes_are_the_same_on_any_number_of_threads() {
    let on_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut play = Play::new(2, Interest::radius(5.0), 200);
        pool.install(|| (0..6).map(|_| play.tick()).collect::<Vec<_>>())
    };
    assert!(on_threads(1) == on_threads(3));
}
