//! Runs each fuzz target on seeded mutations of its samples, as a quick substitute for libFuzzer.

use purview_fuzz::{ATLAS, LEVEL, LEVEL_ATLAS, MAP, NOTICES, REQUESTS, TRACE, Target};
use purview_testkit::{Random, seeded, seeds};
use rand::RngExt;
use rand::seq::IndexedRandom;

const EDGE_CASE_TEXTS: [&str; 8] = ["0", "-1", "1e308", "1e-320", "4294967296", "NaN", "\"", "é"];
const EDGE_CASE_FLOATS: [f64; 6] = [f64::NAN, f64::INFINITY, f64::MAX, -1.0, 1e-320, 1e15];

fn mutate(bytes: &mut Vec<u8>, random: &mut Random) {
    let start = random.random_range(0..bytes.len());
    let end = (start + random.random_range(1..=8)).min(bytes.len());
    let (end, new) = match random.random_range(0..6) {
        0 => (start + 1, vec![random.random()]),
        1 => (start + 1, vec![bytes[start] ^ 1 << random.random_range(0..8)]),
        2 => (end, Vec::new()),
        3 => (start, bytes[start..end].to_vec()),
        4 => (start + 1, EDGE_CASE_TEXTS.choose(random).unwrap().as_bytes().to_vec()),
        _ => (
            (start + 8).min(bytes.len()),
            EDGE_CASE_FLOATS.choose(random).unwrap().to_le_bytes().to_vec(),
        ),
    };
    bytes.splice(start..end, new);
}

fn fuzz(target: Target) {
    let samples = (target.samples)();
    for (number, sample) in samples.iter().enumerate() {
        assert!((target.run)(sample), "sample {number} was refused");
    }
    let mut outcomes = [0; 2];
    for seed in seeds(2000) {
        let mut random = seeded(seed);
        let mut bytes = samples.choose(&mut random).unwrap().clone();
        for _ in 0..random.random_range(1..=2) {
            mutate(&mut bytes, &mut random);
        }
        let accepted = std::panic::catch_unwind(|| (target.run)(&bytes));
        outcomes[usize::from(accepted.unwrap_or_else(|_| panic!("seed {seed}")))] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 50), "refused and accepted: {outcomes:?}");
}

#[test]
fn mutated_maps_cause_no_panic() {
    fuzz(MAP);
}

#[test]
fn mutated_atlases_cause_no_panic() {
    fuzz(ATLAS);
}

#[test]
fn mutated_levels_cause_no_panic() {
    fuzz(LEVEL);
}

#[test]
fn mutated_level_atlases_cause_no_panic() {
    fuzz(LEVEL_ATLAS);
}

/// Two of this atlas's corners are 10⁻²⁷⁸ apart, so rounding can send a beam around them for ever.
#[test]
fn a_beam_does_not_loop_for_ever_among_slivers() {
    assert!((ATLAS.run)(include_bytes!("slivers.atlas-body")));
}

#[test]
fn mutated_traces_cause_no_panic() {
    fuzz(TRACE);
}

#[test]
fn mutated_requests_cause_no_panic() {
    fuzz(REQUESTS);
}

#[test]
fn mutated_notices_cause_no_panic() {
    fuzz(NOTICES);
}
