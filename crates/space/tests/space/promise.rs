//! Sight, look-ahead, reach and linger, each against the oracle.

use std::collections::BTreeMap;

use purview_space::{Interest, MatcherKind, PolicyKind, Space};
use purview_testkit::seeds;

use crate::random_game::{Actor, RandomGame};
use crate::{STEP, sight_only};

/// Plays some games, and checks that every pair that is `relevant` is held. Gives the ratio held,
/// for pairs in the open and then for those with an entity in a wall.
fn ratios(
    games: u64,
    interest: Interest,
    body: f64,
    relevant: impl Fn(&mut RandomGame, &Actor, &Actor) -> bool,
) -> [f64; 2] {
    ratios_in(games, interest, |game| game.body = body, relevant)
}

/// As [`ratios`], in games that `prepare` has set up.
fn ratios_in(
    games: u64,
    interest: Interest,
    prepare: impl Fn(&mut RandomGame),
    relevant: impl Fn(&mut RandomGame, &Actor, &Actor) -> bool,
) -> [f64; 2] {
    let (mut held_counts, mut relevant_counts) = ([0; 2], [0; 2]);
    for seed in seeds(games) {
        let mut game = RandomGame::in_any_units(seed, interest, 16);
        prepare(&mut game);
        for tick in 0..30 {
            game.tick();
            let edges = game.oracle.edges();
            for (a, b) in game.pairs() {
                let (held, relevant) =
                    (game.held.contains(&(a.id, b.id)), relevant(&mut game, &a, &b));
                assert!(held || !relevant, "seed {seed}, tick {tick}: {a:?} misses {b:?}");
                if !a.touches(&edges) && !b.touches(&edges) {
                    let group = usize::from(game.stepped_in_wall(&a) || game.stepped_in_wall(&b));
                    held_counts[group] += u32::from(held);
                    relevant_counts[group] += u32::from(relevant);
                }
            }
        }
    }
    assert!(relevant_counts.iter().all(|&count| count > 500), "{relevant_counts:?}");
    [0, 1].map(|group| f64::from(held_counts[group]) / f64::from(relevant_counts[group]))
}

#[test]
fn all_that_was_in_sight_during_the_step_is_held_and_little_else() {
    let [open, in_wall] = ratios(24, sight_only(14.0), 0.0, RandomGame::saw);
    assert!(open < 1.03 && in_wall < 1.1, "{open} {in_wall}");
}

#[test]
fn a_shoulder_past_a_corner_counts() {
    let [open, in_wall] = ratios(8, sight_only(14.0), 0.4, RandomGame::saw);
    assert!(open < 1.2 && in_wall < 1.3, "{open} {in_wall}");
}

#[test]
fn all_that_could_come_into_sight_within_the_look_ahead_is_held() {
    for look_ahead in [0.04, 0.1] {
        let interest = sight_only(14.0).max_speed(4.0).look_ahead(look_ahead);
        let [open, in_wall] =
            ratios(8, interest, 0.0, |game, a, b| game.saw(a, b) || game.could_see_soon(a, b));
        assert!(open < 1.2 && in_wall < 1.3, "{open} {in_wall}");
    }
}

#[test]
fn all_that_is_within_reach_on_foot_is_held_and_little_else() {
    let [open, in_wall] = ratios(12, sight_only(1.0).reach(7.0), 0.0, |game, a, b| {
        game.saw(a, b) || game.walk(a, b, 7.0).is_some()
    });
    assert!(open < 1.01 && in_wall < 1.05, "{open} {in_wall}");
}

#[test]
fn all_that_was_in_sight_within_its_range_is_held_and_little_else() {
    let with_ranges = |game: &mut RandomGame| game.has_ranges = true;
    let [open, in_wall] = ratios_in(24, sight_only(6.0), with_ranges, RandomGame::saw);
    assert!(open < 1.03 && in_wall < 1.1, "{open} {in_wall}");
}

#[test]
fn bodies_look_ahead_and_reach_count_with_any_range() {
    let interest = sight_only(6.0).max_speed(4.0).look_ahead(0.1).reach(4.0);
    let prepare = |game: &mut RandomGame| (game.has_ranges, game.body) = (true, 0.2);
    let [open, in_wall] = ratios_in(16, interest, prepare, |game, a, b| {
        game.saw(a, b) || game.could_see_soon(a, b) || game.walk(a, b, 4.0).is_some()
    });
    assert!(open < 1.2 && in_wall < 1.3, "{open} {in_wall}");
}

/// Each seed without ranges, and then with them.
pub(crate) fn seeds_and_ranges(count: u64) -> impl Iterator<Item = (u64, bool)> {
    [false, true]
        .into_iter()
        .flat_map(move |has_ranges| seeds(count).map(move |it| (it, has_ranges)))
}

/// Multiplying by a power of two rounds nothing, so even the approximations must agree.
#[test]
fn changes_are_the_same_in_any_units() {
    let mut count = 0;
    for (seed, has_ranges) in seeds_and_ranges(18) {
        let policy = PolicyKind::ALL[seed as usize / 2 % PolicyKind::ALL.len()];
        let [usual, tiny, huge] = [0, -40, 16].map(|power| {
            let interest = Interest::radius(8.0).reach(6.0).max_speed(10.0).policy(policy);
            let mut game = RandomGame::scaled(seed, interest, 20, 2_f64.powi(power));
            (game.body, game.has_ranges) = (0.3, has_ranges);
            let held = (0..20).map(|_| {
                game.tick();
                Vec::from_iter(game.held.iter().map(|(a, b)| [a.index(), b.index()]))
            });
            Vec::from_iter(held)
        });
        assert!(tiny == usual && huge == usual, "seed {seed}, {policy}");
        count += usual.concat().len();
    }
    assert!(count > 1000);
}

#[test]
fn a_publisher_lingers_for_exactly_the_linger() {
    let mut lingering = 0;
    for (seed, has_ranges) in seeds_and_ranges(16) {
        let interest = sight_only(12.0).reach(3.0).look_ahead([0.0, 0.1][seed as usize / 2 % 2]);
        let interest = interest.solid_walls(seed % 16 >= 8);
        let [mut plain, mut game] =
            [0.0, 0.4].map(|linger| RandomGame::new(seed, interest.linger(linger), 20));
        (plain.has_ranges, game.has_ranges) = (has_ranges, has_ranges);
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
    for (seed, has_ranges) in seeds_and_ranges(24) {
        let interest = sight_only(if has_ranges { 5.0 } else { 12.0 })
            .reach(3.0)
            .look_ahead(0.1)
            .solid_walls(seed % 4 >= 2);
        let mut game = RandomGame::new(seed, interest, 24);
        (game.body, game.has_ranges) = (0.2, has_ranges);
        for tick in 0..30 {
            game.tick();
            let mut fresh = Space::new(game.space.atlas().unwrap().clone(), interest).unwrap();
            for (door, &open) in game.map.doors.iter().zip(&game.oracle.open_doors) {
                fresh.set_door(&door.name, open).unwrap();
            }
            // The copies start the step blind, so that they cache nothing.
            let blind = |a: &Actor| {
                Actor { at: a.from.unwrap_or(a.at), radius: 0.0, range: None, ..*a }.entity(1.0)
            };
            let copies: BTreeMap<_, _> =
                game.actors.iter().map(|a| (a.id, fresh.spawn(blind(a)).unwrap())).collect();
            fresh.tick(STEP);
            for actor in &game.actors {
                let step = if actor.from.is_some() { Space::move_to } else { Space::teleport };
                step(&mut fresh, copies[&actor.id], actor.at).unwrap();
                fresh.set_radius(copies[&actor.id], actor.radius).unwrap();
                fresh.set_range(copies[&actor.id], actor.range).unwrap();
            }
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
    let on_threads = |threads, has_ranges| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut game = RandomGame::new(2, Interest::radius(5.0), 200);
        game.has_ranges = has_ranges;
        pool.install(|| (0..6).map(|_| game.tick()).collect::<Vec<_>>())
    };
    assert!([false, true].into_iter().all(|it| on_threads(1, it) == on_threads(3, it)));
}

#[test]
fn changes_are_the_same_with_every_matcher() {
    let mut count = 0;
    for (seed, has_ranges) in seeds_and_ranges(9) {
        let policy = PolicyKind::ALL[seed as usize % PolicyKind::ALL.len()];
        let changes = |&matcher: &MatcherKind| {
            let interest = Interest::radius(5.0).max_speed(20.0).policy(policy).matcher(matcher);
            let mut game = RandomGame::new(seed, interest, 40);
            (game.body, game.has_ranges) = (0.3, has_ranges);
            Vec::from_iter((0..30).map(|_| game.tick()))
        };
        let all = Vec::from_iter(MatcherKind::ALL.iter().map(changes));
        assert!(all.iter().all(|changes| *changes == all[0]), "seed {seed}, {policy}");
        count += all[0].concat().len();
    }
    assert!(count > 1000);
}
