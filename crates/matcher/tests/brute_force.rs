//! Holds the matcher equal to trying every pair, in whole numbers so that the answer is exact.

use std::array::from_fn;
use std::collections::BTreeMap;

use purview_matcher::{Change, Event, Extent, Matcher, RegionError, Regions, SimdLevel, Time};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

type Sides<const N: usize> = [[i64; 2]; N];

#[derive(Clone, Copy, Default)]
struct Region<const N: usize> {
    before: Option<Sides<N>>,
    now: Option<Sides<N>>,
    jumped: bool,
}

type Model<const N: usize> = BTreeMap<u32, Region<N>>;

/// Whether they overlap `part / whole` of the way through the step.
fn overlap_at<const N: usize>(a: [Sides<N>; 2], b: [Sides<N>; 2], part: i64, whole: i64) -> bool {
    let at = |[from, to]: [Sides<N>; 2], axis: usize, side: usize| {
        from[axis][side] * (whole - part) + to[axis][side] * part
    };
    (0..N).all(|axis| at(a, axis, 0) <= at(b, axis, 1) && at(b, axis, 0) <= at(a, axis, 1))
}

/// Regions that meet do so first at an instant when two of their sides touch.
fn meet<const N: usize>(a: [Sides<N>; 2], b: [Sides<N>; 2]) -> bool {
    (0..2 * N).any(|index| {
        let (axis, side) = (index / 2, index % 2);
        let [start, end] = [0, 1].map(|tick| a[tick][axis][side] - b[tick][axis][1 - side]);
        start * end < 0 && overlap_at(a, b, start.abs(), (start - end).abs())
    })
}

fn change<const N: usize>(a: &Region<N>, b: &Region<N>, time: Time) -> Option<Change> {
    let overlap = |a: Option<_>, b: Option<_>| {
        a.zip(b).is_some_and(|(a, b)| overlap_at([a; 2], [b; 2], 0, 1))
    };
    match (overlap(a.before, b.before), overlap(a.now, b.now)) {
        (false, true) => Some(Change::Enter),
        (true, false) => Some(Change::Leave),
        (false, false) if time == Time::Continuous && !a.jumped && !b.jumped => {
            meet([a.before?, a.now?], [b.before?, b.now?]).then_some(Change::Graze)
        }
        _ => None,
    }
}

/// The character of one random world.
#[derive(Debug)]
struct World {
    ids: u32,
    side: i64,
    size: i64,
    speed: i64,
    busy: f64,
}

impl World {
    fn anywhere<const N: usize>(&self, random: &mut Pcg64Mcg) -> Sides<N> {
        let (side, size) = match random.random_range(0..50) {
            0 => (self.side * 1000, self.size),
            1 => (self.side, self.side * 3),
            2..6 => (self.side, self.size * 6),
            _ => (self.side, self.size),
        };
        from_fn(|_| {
            let low = random.random_range(-side..=side);
            [low, low + random.random_range(0..=size)]
        })
    }

    fn stir<const N: usize>(
        &self,
        model: &mut Model<N>,
        regions: &mut Regions<N>,
        random: &mut Pcg64Mcg,
    ) {
        let extent = |sides: Sides<N>| {
            Extent::new(sides.map(|s| s[0] as f32), sides.map(|s| s[1] as f32)).unwrap()
        };
        model
            .values_mut()
            .for_each(|region| *region = Region { before: region.now, jumped: false, ..*region });
        let busy = if model.is_empty() { 2.0 } else { self.busy * random.random_range(0.0..2.0) };
        for _ in 0..(f64::from(self.ids) * busy) as usize {
            let id = random.random_range(0..self.ids);
            let region = model.entry(id).or_default();
            match (region.now, random.random_range(0..30)) {
                (None, _) | (_, 0) => {
                    (region.now, region.jumped) = (Some(self.anywhere(random)), true);
                    regions.place(id, extent(region.now.unwrap())).unwrap();
                }
                (Some(_), 1) => {
                    (region.now, region.jumped) = (None, true);
                    regions.remove(id).unwrap();
                }
                (Some(sides), _) => {
                    let moved = sides.map(|[low, high]| {
                        let shift = random.random_range(-self.speed..=self.speed);
                        let growth = random.random_range(-1..=1) * self.size.signum();
                        [low + shift, (high + growth).max(low) + shift]
                    });
                    region.now = Some(moved);
                    regions.move_to(id, extent(moved)).unwrap();
                }
            }
        }
        assert_eq!(regions.len(), model.values().filter(|region| region.now.is_some()).count());
    }
}

/// Runs one world, checks every tick, and gives all the events in the order they came.
fn run<const N: usize>(seed: u64, ids: u32, simd: SimdLevel, threads: usize) -> Vec<Event> {
    let random = &mut Pcg64Mcg::seed_from_u64(seed);
    let time = if seed.is_multiple_of(3) { Time::Discrete } else { Time::Continuous };
    let side = (f64::from(ids).powf(1.0 / N as f64) * random.random_range(0.5..6.0)) as i64;
    let worlds = [(); 2].map(|()| World {
        ids,
        side,
        size: [0, 2, 8, 20][random.random_range(0..4)],
        speed: [1, 3, 15][random.random_range(0..3)],
        busy: [0.01, 0.1, 1.0][random.random_range(0..3)],
    });
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let mut matcher = Matcher::<N>::new(time).simd(simd);
    let (mut subscriptions, mut updates, mut all) = (Model::new(), Model::new(), Vec::new());
    for tick in 0..if ids > 500 { 2 } else { 16 } {
        worlds[0].stir(&mut subscriptions, matcher.subscriptions(), random);
        worlds[1].stir(&mut updates, matcher.updates(), random);
        let mut events: Vec<Event> = pool.install(|| matcher.tick().collect());
        all.extend(&events);
        events.sort();
        let expected = subscriptions.iter().flat_map(|(&subscription, a)| {
            let changes = updates.iter().map(move |(&update, b)| (update, change(a, b, time)));
            changes.filter_map(move |(update, change)| {
                Some(Event { subscription, update, change: change? })
            })
        });
        assert!(
            expected.eq(events.iter().copied()),
            "seed {seed}, tick {tick}, {simd:?}, {worlds:?}"
        );
        for Event { subscription, update, change } in events {
            assert_eq!(matcher.overlaps(subscription, update), change == Change::Enter);
        }
    }
    all
}

fn check<const N: usize>() {
    let levels = SimdLevel::available();
    let soak: u64 = std::env::var("PURVIEW_SOAK").map_or(1, |times| times.parse().unwrap());
    let mut events = Vec::new();
    for seed in 0..48 * soak {
        let ids = [3, 40, 120][seed as usize / 16 % 3];
        events.extend(run::<N>(seed, ids, levels[seed as usize % levels.len()], 1));
    }
    for change in [Change::Enter, Change::Leave, Change::Graze] {
        assert!(events.iter().filter(|event| event.change == change).count() > 100);
    }
    assert!(run::<N>(1, 1100, levels[0], 3) == run::<N>(1, 1100, levels[levels.len() - 1], 1));
}

#[test]
fn one_dimension() {
    check::<1>();
}

#[test]
fn two_dimensions() {
    check::<2>();
}

#[test]
fn three_dimensions() {
    check::<3>();
}

#[test]
fn four_dimensions() {
    check::<4>();
}

#[test]
fn an_endless_region_overlaps_everything() {
    let mut matcher = Matcher::<2>::new(Time::Continuous);
    matcher.subscriptions().place(0, Extent::around([0.0; 2], f32::INFINITY).unwrap()).unwrap();
    for (id, x) in (0..).zip([f32::MIN, -1.0, 0.0, 1e-40, 3e20, f32::INFINITY]) {
        matcher.updates().place(id, Extent::point([x, -x]).unwrap()).unwrap();
    }
    assert_eq!(matcher.tick().count(), 6);
}

#[test]
fn bad_regions_are_errors() {
    assert_eq!(Extent::point([0.0, f32::NAN]), Err(RegionError::NotANumber { axis: 1 }));
    assert_eq!(Extent::around([0.0, 0.0], -1.0), Err(RegionError::Inverted { axis: 0 }));
    let (mut matcher, point) = (Matcher::<1>::new(Time::Discrete), Extent::point([0.0]).unwrap());
    assert_eq!(matcher.updates().move_to(3, point), Err(RegionError::Unknown(3)));
    assert_eq!(matcher.updates().remove(3), Err(RegionError::Unknown(3)));
    assert_eq!(matcher.updates().place(u32::MAX, point), Err(RegionError::IdTooLarge(u32::MAX)));
}
