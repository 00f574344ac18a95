//! Sight, look-ahead, linger and explanations on random levels, each against the oracle.

use std::collections::BTreeMap;

use glam::DVec3;
use purview_space::{Explanation, Interest};
use purview_testkit::seeds;

use crate::level_game::LevelGame;
use crate::sight_only;

fn interest() -> Interest {
    sight_only(16.0).max_speed(4.0)
}

/// Plays some games, and checks that every pair that the promise covers is held. Returns how many
/// pairs were held for each of those.
fn ratio(games: u64, interest: Interest, linger_ticks: u32) -> f64 {
    ratio_in(games, |seed| LevelGame::new(seed, interest, 12), linger_ticks)
}

fn ratio_in(games: u64, new_game: impl Fn(u64) -> LevelGame, linger_ticks: u32) -> f64 {
    let (mut held, mut promised, mut hidden) = (0, 0, 0);
    for seed in seeds(games) {
        let mut game = new_game(seed);
        let (mut last_relevant, mut last_radius) = (BTreeMap::new(), BTreeMap::new());
        for tick in 0..24 {
            game.tick();
            for [(a_id, a), (b_id, b)] in game.pairs() {
                let radius = b.range.unwrap_or(game.space.interest().radius);
                let has_shrunk = last_radius.insert((a_id, b_id), radius) > Some(radius);
                if a.from.is_none() || b.from.is_none() || has_shrunk {
                    last_relevant.remove(&(a_id, b_id));
                }
                if game.search().saw(&a, &b) || game.search().could_see_soon(&a, &b) {
                    last_relevant.insert((a_id, b_id), tick);
                }
                let is_promised = last_relevant
                    .get(&(a_id, b_id))
                    .is_some_and(|then| tick - then <= linger_ticks);
                let is_held = game.space.holds(a_id, b_id);
                assert!(is_held || !is_promised, "seed {seed}, tick {tick}: {a:?} misses {b:?}");
                held += u32::from(is_held);
                promised += u32::from(is_promised);
                hidden += u32::from(!is_promised && a.at.distance(b.at) < radius);
            }
        }
    }
    assert!(promised > 5000 && hidden > promised / 5, "{promised} {hidden}");
    f64::from(held) / f64::from(promised)
}

#[test]
fn all_that_was_in_sight_during_the_step_is_held_and_little_else() {
    let ratio = ratio(15, interest(), 0);
    assert!(ratio < 1.1, "{ratio}");
}

#[test]
fn all_that_could_come_into_sight_is_held_at_any_vertical_speed() {
    for (look_ahead, vertical_speed) in [(0.04, 4.0), (0.1, 1.0), (0.1, 8.0)] {
        let ratio =
            ratio(6, interest().look_ahead(look_ahead).max_vertical_speed(vertical_speed), 0);
        assert!(ratio < 1.15, "{ratio} for {look_ahead} s and {vertical_speed} m/s");
    }
}

#[test]
fn all_that_was_relevant_within_the_linger_is_held() {
    for look_ahead in [0.0, 0.1] {
        let ratio = ratio(6, interest().look_ahead(look_ahead).linger(0.4), 4);
        assert!(ratio < 1.15, "{ratio} for {look_ahead} s");
    }
}

#[test]
fn a_range_takes_the_place_of_the_radius() {
    for (look_ahead, linger_ticks) in [(0.0, 0), (0.1, 4)] {
        let interest = sight_only(7.0).max_speed(4.0).look_ahead(look_ahead);
        let new_game = |seed| {
            let mut game = LevelGame::new(seed, interest.linger(0.1 * f64::from(linger_ticks)), 18);
            game.has_ranges = true;
            game
        };
        let ratio = ratio_in(8, new_game, linger_ticks);
        assert!(ratio < 1.15, "{ratio} for {look_ahead} s");
    }
}

#[test]
fn changes_are_the_same_on_any_number_of_threads() {
    for seed in seeds(2) {
        let on_threads = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| {
                let interest = interest().look_ahead([0.0, 0.1][seed as usize % 2]).linger(0.2);
                let mut game = LevelGame::new(seed, interest, 100);
                Vec::from_iter((0..8).map(|_| game.tick()))
            })
        };
        let changes = on_threads(1);
        assert!(changes[1..].concat().len() > 500 && changes == on_threads(3), "seed {seed}");
    }
}

#[test]
fn an_explanation_gives_the_first_true_rule_or_what_lies_between() {
    let mut counts = BTreeMap::<&str, u32>::new();
    for seed in seeds(6) {
        let mut game = LevelGame::new(seed, interest().look_ahead(0.1).linger(0.3), 10);
        let up = game.level.level.up;
        for tick in 0..16 {
            game.tick();
            for [(a_id, a), (b_id, b)] in game.pairs() {
                let explanation = game.space.explain(a_id, b_id);
                let saw = game.search().saw(&a, &b);
                let is_relevant = saw || game.search().could_see_soon(&a, &b);
                let (line, oracle) = (a.line_to(&b), &game.oracle);
                let (kind, is_true) = match &explanation {
                    Explanation::Sight => (if saw { "sight" } else { "unconfirmed sight" }, true),
                    Explanation::LookAhead => ("look-ahead", !saw),
                    Explanation::Unproved => ("unconfirmed sight", true),
                    Explanation::Linger => ("linger", !is_relevant),
                    Explanation::OutOfRange { distance } => {
                        let is_exact = (distance - a.at.distance(b.at)).abs() < oracle.tolerance();
                        ("range", is_exact && *distance > game.space.interest().radius)
                    }
                    Explanation::Door { name } => (
                        "door",
                        oracle.open_doors.contains_key(name) && oracle.is_blocked_by(name, line),
                    ),
                    Explanation::Triangle { part, corners, .. } => {
                        let corners = corners.map(|at| DVec3::from(up.upright(at)));
                        (
                            "triangle",
                            oracle.meets(corners, line) && oracle.is_blocked_by(part, line),
                        )
                    }
                    _ => ("other", false),
                };
                assert!(
                    is_true && explanation.is_held() == game.space.holds(a_id, b_id),
                    "seed {seed}, tick {tick}: {explanation:?} for {a:?} and {b:?}"
                );
                *counts.entry(kind).or_default() += 1;
            }
        }
    }
    let unconfirmed = counts.remove("unconfirmed sight").unwrap_or(0);
    assert!(counts.len() == 6 && unconfirmed < counts["sight"] / 10, "{unconfirmed} {counts:?}");
}
