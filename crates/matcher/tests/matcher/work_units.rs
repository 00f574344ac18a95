//! Worlds of many cells, aimed at what can go wrong when space is cut into work units.
//!
//! The cell size is not public, so each scene is repeated at many offsets and sizes. Some of the
//! copies then lie across cell borders, wherever those are.

use std::array::from_fn;

use purview_matcher::{Algorithm, Change, Event, Matcher, Time};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::common::{ALGORITHMS, regions_of, seeds};
use crate::oracle::{self, IntBox, Region, to_extent};

/// The subscription boxes and the update boxes at one tick, by id.
type Frame<const N: usize> = [Vec<IntBox<N>>; 2];

fn cube<const N: usize>(centre: [i64; N], half_side: i64) -> IntBox<N> {
    centre.map(|middle| [middle - half_side, middle + half_side])
}

/// Moves the regions steadily through the frames, and holds each algorithm to the oracle.
/// Returns the events of each tick.
fn play<const N: usize>(
    frames: &[Frame<N>],
    time: Time,
    algorithms: &[Algorithm],
) -> Vec<Vec<Event>> {
    let mut matchers: Vec<_> =
        algorithms.iter().map(|&algorithm| Matcher::<N>::with_algorithm(time, algorithm)).collect();
    let mut model = frames[0].each_ref().map(|boxes| vec![Region::default(); boxes.len()]);
    let mut ticks = Vec::new();
    for (tick, frame) in frames.iter().enumerate() {
        for (region, &bounds) in model.iter_mut().flatten().zip(frame.iter().flatten()) {
            region.start_step();
            region.now.extents = vec![bounds];
        }
        let expected = oracle::events(&model[0], &model[1], time);
        for (matcher, algorithm) in matchers.iter_mut().zip(algorithms) {
            load_frame(matcher, frame);
            let mut events: Vec<Event> = matcher.tick().collect();
            events.sort();
            assert!(events == expected, "{algorithm:?}, {time:?}, tick {tick}");
        }
        ticks.push(expected);
    }
    ticks
}

fn load_frame<const N: usize>(matcher: &mut Matcher<N>, frame: &Frame<N>) {
    for (side, boxes) in frame.iter().enumerate() {
        let regions = regions_of(matcher, side);
        for (id, bounds) in (0..).zip(boxes) {
            let extent = to_extent(bounds);
            match regions.get(id) {
                Some(_) => regions.move_to(id, extent).unwrap(),
                None => regions.place(id, extent).unwrap(),
            }
        }
    }
}

fn count(events: &[Event], change: Change) -> usize {
    events.iter().filter(|event| event.change == change).count()
}

/// The number of copies that [`repeat`] makes.
const COPIES: usize = 300;

/// Copies a scene of one subscription and one update along a row, too far apart to meet. The
/// spacing is uneven, so that it cannot line up with the cells.
fn repeat(scene: &[[IntBox<2>; 2]], spacing: i64) -> Vec<Frame<2>> {
    let copies = |[x, y]: IntBox<2>| {
        let copy = |n: i64| [x.map(|it| it + n * spacing + n * n % 7), y.map(|it| it + n * n % 31)];
        (0..COPIES as i64).map(copy).collect()
    };
    scene.iter().map(|pair| pair.map(copies)).collect()
}

#[test]
fn a_long_box_meets_what_lies_between_its_corners() {
    let row: Vec<_> = (0..400).map(|n| cube([n * 3, 0], 1)).collect();
    for length in [10, 30, 60, 90, 150, 400, 1000] {
        let mut with_long_boxes = row.clone();
        with_long_boxes.extend((0..20).map(|n| [[n * 7, n * 7 + length], [0, 0]]));
        for frame in [[with_long_boxes.clone(), row.clone()], [row.clone(), with_long_boxes]] {
            play(&[frame], Time::Continuous, &ALGORITHMS);
        }
    }
}

#[test]
fn a_pair_that_shares_several_cells_is_reported_once() {
    let subscription = cube([0, 0], 10);
    let scene = [[subscription, cube([1, 1], 10)], [subscription, cube([1, 22], 10)]];
    for time in [Time::Discrete, Time::Continuous] {
        let ticks = play(&repeat(&scene, 30), time, &ALGORITHMS);
        assert_eq!(count(&ticks[0], Change::Enter), COPIES);
        assert_eq!(count(&ticks[1], Change::Leave), COPIES);
    }
}

#[test]
fn a_pair_changes_while_its_swept_boxes_stay_the_same() {
    // The update goes back and forth, so no ends swap after its first move.
    let there_and_back = |from, to| {
        let scene = [from, to, from, to, from].map(|at| [cube([0, 0], 4), cube(at, 0)]);
        play(&repeat(&scene, 40), Time::Continuous, &ALGORITHMS)
    };
    let in_and_out = there_and_back([0, 0], [9, 9]);
    assert_eq!(count(&in_and_out[3], Change::Leave), COPIES);
    assert_eq!(count(&in_and_out[4], Change::Enter), COPIES);
    let through = there_and_back([-9, -9], [9, 9]);
    assert_eq!(count(&through[4], Change::Graze), COPIES);
    let past_the_corner = there_and_back([0, 9], [9, 0]);
    assert!(past_the_corner.iter().all(Vec::is_empty));
}

#[test]
fn a_pair_grazes_in_a_cell_where_neither_starts_or_ends() {
    let row: Vec<_> = (0..400).map(|n| cube([n * 3, 0], 1)).collect();
    for distance in [10, 40, 90, 150, 1000] {
        let frames = [0, distance].map(|travelled| {
            let mut updates = row.clone();
            updates.extend((0..20).map(|n| cube([n * 6 + travelled, 0], 0)));
            [row.clone(), updates]
        });
        let ticks = play(&frames, Time::Continuous, &ALGORITHMS);
        assert!(count(&ticks[1], Change::Graze) as i64 >= 20 * (distance / 3 - 1));
    }
}

#[test]
fn a_pair_that_crosses_cell_borders_together_has_no_events() {
    let scene: Vec<_> =
        (0..12).map(|n| [cube([n * 9, n * 9], 4), cube([n * 9, n * 9], 0)]).collect();
    for time in [Time::Discrete, Time::Continuous] {
        let ticks = play(&repeat(&scene, 40), time, &ALGORITHMS);
        assert!(ticks[1..].iter().all(Vec::is_empty));
    }
}

/// Wide subscriptions and point updates, as a space has. They walk, then move so far that the
/// lists are shuffled, then grow and shrink so that the cells are resized.
fn check_crowd<const N: usize>(world_side: i64) {
    for seed in seeds(2) {
        let random = &mut Pcg64Mcg::seed_from_u64(seed);
        let mut positions: Vec<[i64; N]> =
            (0..600).map(|_| from_fn(|_| random.random_range(-world_side..world_side))).collect();
        let speeds_and_radii =
            [(0, 40), (3, 40), (3, 40), (9, 40), (150, 40), (3, 200), (40, 200), (3, 9), (3, 9)];
        let frames = speeds_and_radii.map(|(speed, radius)| {
            for coordinate in positions.iter_mut().flatten() {
                *coordinate += random.random_range(-speed..=speed);
            }
            [radius, 0].map(|half_side| positions.iter().map(|&at| cube(at, half_side)).collect())
        });
        let time = if seed.is_multiple_of(2) { Time::Continuous } else { Time::Discrete };
        play(&frames, time, &[Algorithm::Liu, Algorithm::Sweep, Algorithm::BruteForce]);
    }
}

#[test]
fn a_crowd_changes_its_speed_and_its_radius() {
    check_crowd::<2>(400);
    check_crowd::<3>(250);
}
