//! Sight, look-ahead, reach and linger, each against the oracle.

use std::collections::BTreeMap;

use purview_space::{Interest, MatcherKind, Point, PolicyKind, Space};
use purview_testkit::{point_near, seeds};

use crate::random_game::{Actor, RandomGame};
use crate::{STEP, sight_only};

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

fn sees(game: &RandomGame, radius: f64, [from, to]: [Point; 2]) -> bool {
    distance(from, to) <= radius && game.oracle.sees(from, to)
}

/// Plays some games, checks that every pair that is `relevant` is held, and gives the ratio held.
fn ratio(
    games: u64,
    interest: Interest,
    body: f64,
    relevant: impl Fn(&mut RandomGame, &Actor, &Actor) -> bool,
) -> f64 {
    let (mut held_count, mut relevant_count) = (0, 0);
    for seed in seeds(games) {
        let mut game = RandomGame::new(seed, interest, 14);
        game.body = body;
        for tick in 0..30 {
            game.tick();
            for (a, b) in game.pairs() {
                let (held, relevant) =
                    (game.held.contains(&(a.id, b.id)), relevant(&mut game, &a, &b));
                assert!(held || !relevant, "seed {seed}, tick {tick}: {a:?} misses {b:?}");
                if !game.oracle.is_solid(a.at) && !game.oracle.is_solid(b.at) {
                    (held_count, relevant_count) =
                        (held_count + u32::from(held), relevant_count + u32::from(relevant));
                }
            }
        }
    }
    assert!(relevant_count > 1000);
    f64::from(held_count) / f64::from(relevant_count)
}

/// A radius that a resized entity certainly had for the whole step.
fn steady_radius(actor: &Actor, interest: Interest) -> f64 {
    actor.radius.min(interest.radius / 2.0)
}

fn saw(game: &RandomGame, a: &Actor, b: &Actor) -> bool {
    let radius = if a.resized { steady_radius(a, game.space.interest()) } else { a.radius };
    sees(game, a.radius, [a.at, b.at])
        || instants(a, b).into_iter().any(|at| sees(game, radius, at))
}

#[test]
fn all_that_was_in_sight_during_the_step_is_held_and_little_else() {
    let ratio = ratio(24, sight_only(14.0), 0.0, |game, a, b| saw(game, a, b));
    assert!(ratio < 1.03, "{ratio}");
}

#[test]
fn a_shoulder_past_a_corner_counts() {
    let ratio = ratio(8, sight_only(14.0), 0.4, |game, a, b| {
        instants(a, b).into_iter().any(|[from, to]| {
            let shoulders = [(from, a), (to, b)]
                .map(|(at, actor)| point_near(at, actor.body, &mut game.random));
            !a.resized && sees(game, a.radius, shoulders)
        }) || saw(game, a, b)
    });
    assert!(ratio < 1.2, "{ratio}");
}

#[test]
fn all_that_could_come_into_sight_within_the_look_ahead_is_held() {
    for look_ahead in [0.04, 0.1] {
        let ratio =
            ratio(8, sight_only(14.0).max_speed(4.0).look_ahead(look_ahead), 0.0, |game, a, b| {
                (0..12).any(|_| {
                    let soon = [a, b].map(|actor| {
                        point_near(actor.at, actor.speed * look_ahead, &mut game.random)
                    });
                    sees(game, a.radius, soon)
                }) || saw(game, a, b)
            });
        assert!(ratio < 1.2, "{ratio}");
    }
}

#[test]
fn all_that_is_within_reach_on_foot_is_held_and_little_else() {
    let ratio = ratio(12, sight_only(1.0).reach(7.0), 0.0, |game, a, b| {
        saw(game, a, b) || game.oracle.walk(a.at, b.at, 7.0).is_some()
    });
    assert!(ratio < 1.01, "{ratio}");
}

#[test]
fn a_publisher_lingers_for_exactly_the_linger() {
    let mut lingering = 0;
    for seed in seeds(12) {
        let interest = sight_only(12.0).reach(3.0).look_ahead([0.0, 0.1][seed as usize / 2 % 2]);
        let [mut plain, mut game] =
            [0.0, 0.4].map(|linger| RandomGame::new(seed, interest.linger(linger), 20));
        let mut last_relevant = BTreeMap::new();
        for tick in 0..60 {
            plain.tick();
            game.tick();
            for (a, b) in game.pairs() {
                let pair = (a.id, b.id);
                if a.from.is_none() || b.from.is_none() || a.narrowed {
                    last_relevant.remove(&pair);
                }
                if plain.held.contains(&pair) {
                    last_relevant.insert(pair, tick);
                }
                let expected = last_relevant.get(&pair).is_some_and(|then| tick - then <= 4);
                assert_eq!(
                    game.held.contains(&pair),
                    expected,
                    "seed {seed}, tick {tick}: {a:?} {b:?}"
                );
            }
            lingering += game.held.len() - plain.held.len();
        }
    }
    assert!(lingering > 1000);
}

/// A space caches verdicts and barriers, but must agree with a new space that has none.
#[test]
fn what_is_held_depends_on_the_step_alone() {
    for seed in seeds(12) {
        let interest = sight_only(12.0).reach(3.0).look_ahead(0.1);
        let mut game = RandomGame::new(seed, interest, 24);
        game.body = 0.2;
        for tick in 0..30 {
            game.tick();
            let mut fresh = Space::new(game.space.atlas().unwrap().clone(), interest).unwrap();
            for (door, &open) in game.map.doors.iter().zip(&game.oracle.open_doors) {
                fresh.set_door(&door.name, open).unwrap();
            }
            let copies: BTreeMap<_, _> =
                game.actors.iter().map(|a| (a.id, fresh.spawn(a.entity(a.at)).unwrap())).collect();
            fresh.tick(STEP);
            for (a, b) in game.pairs() {
                let expected = fresh.holds(copies[&a.id], copies[&b.id]);
                assert_eq!(
                    game.held.contains(&(a.id, b.id)),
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
        let mut game = RandomGame::new(2, Interest::radius(5.0), 200);
        pool.install(|| (0..6).map(|_| game.tick()).collect::<Vec<_>>())
    };
    assert!(on_threads(1) == on_threads(3));
}

#[test]
fn changes_are_the_same_with_every_matcher() {
    let mut count = 0;
    for seed in seeds(9) {
        let policy = PolicyKind::ALL[seed as usize % PolicyKind::ALL.len()];
        let changes = |&matcher: &MatcherKind| {
            let interest = Interest::radius(5.0).max_speed(20.0).policy(policy).matcher(matcher);
            let mut game = RandomGame::new(seed, interest, 40);
            game.body = 0.3;
            Vec::from_iter((0..30).map(|_| game.tick()))
        };
        let all = Vec::from_iter(MatcherKind::ALL.iter().map(changes));
        assert!(all.iter().all(|changes| *changes == all[0]), "seed {seed}, {policy}");
        count += all[0].concat().len();
    }
    assert!(count > 1000);
}
