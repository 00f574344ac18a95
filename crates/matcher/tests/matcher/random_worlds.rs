//! Random worlds, full of ties, points, huge and distant regions, teleports and removals.

use std::array::from_fn;

use purview_matcher::{Algorithm, Change, Event, Extent, Matcher, Regions, SimdLevel, Time, Topic};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::common::{ALGORITHMS, seeds};
use crate::oracle::{self, IntBox, Region, State, to_extent};

/// Makes random changes to the regions of one side.
#[derive(Debug)]
struct Generator {
    /// Most regions are placed within this distance of the origin.
    world_radius: i64,
    /// Most regions start no larger than this.
    size: i64,
    speed: i64,
    /// The average number of changes to a region in a step.
    change_rate: f64,
    /// The chance that a change may give a region several extents, or topics.
    complex_chance: f64,
}

impl Generator {
    fn new(world_radius: i64, random: &mut Pcg64Mcg) -> Self {
        Self {
            world_radius,
            size: *[0, 2, 8, 20].choose(random).unwrap(),
            speed: *[1, 3, 15].choose(random).unwrap(),
            change_rate: *[0.01, 0.1, 1.0].choose(random).unwrap(),
            complex_chance: *[0.0, 0.0, 0.3].choose(random).unwrap(),
        }
    }

    fn random_box<const N: usize>(&self, random: &mut Pcg64Mcg) -> IntBox<N> {
        let (radius, size) = match random.random_range(0..50) {
            0 => (self.world_radius * 1000, self.size),
            1 => (self.world_radius, self.world_radius * 3),
            2..6 => (self.world_radius, self.size * 6),
            _ => (self.world_radius, self.size),
        };
        from_fn(|_| {
            let low = random.random_range(-radius..=radius);
            [low, low + random.random_range(0..=size)]
        })
    }

    /// Moves and slightly resizes each box. Points stay points.
    fn move_boxes<const N: usize>(&self, boxes: &mut [IntBox<N>], random: &mut Pcg64Mcg) {
        for [low, high] in boxes.iter_mut().flatten() {
            let shift = random.random_range(-self.speed..=self.speed);
            let growth = random.random_range(-1..=1) * self.size.signum();
            *high = (*high + growth).max(*low) + shift;
            *low += shift;
        }
    }

    /// Makes one step's changes, the same to the oracle's model and to the matcher's regions.
    fn step<const N: usize>(
        &self,
        model: &mut [Region<N>],
        regions: &mut Regions<N>,
        random: &mut Pcg64Mcg,
    ) {
        for region in model.iter_mut() {
            region.start_step();
        }
        let rate =
            if regions.is_empty() { 2.0 } else { self.change_rate * random.random_range(0.0..2.0) };
        for _ in 0..(model.len() as f64 * rate) as usize {
            let id = random.random_range(0..model.len());
            self.change_region(id as u32, &mut model[id], regions, random);
        }
        if random.random_bool(0.1) {
            for Region { now, .. } in model.iter_mut() {
                now.extents.truncate(1);
                self.move_boxes(&mut now.extents, random);
            }
            regions.move_all(|id| to_extent(&model[id as usize].now.extents[0]));
        }
        assert_eq!(regions.len(), model.iter().filter(|it| !it.now.extents.is_empty()).count());
    }

    /// Places, removes or moves a region, or changes its topics.
    fn change_region<const N: usize>(
        &self,
        id: u32,
        region: &mut Region<N>,
        regions: &mut Regions<N>,
        random: &mut Pcg64Mcg,
    ) {
        let State { extents, topics } = &mut region.now;
        let is_complex = random.random_bool(self.complex_chance);
        let result = match random.random_range(0..30) {
            action if action == 0 || extents.is_empty() => {
                let count = if is_complex { 3 } else { 1 };
                *extents = (0..count).map(|_| self.random_box(random)).collect();
                region.teleported = true;
                regions.place_extents(id, &to_extents(extents))
            }
            1 => {
                region.now = State::default();
                region.teleported = true;
                regions.remove(id)
            }
            2..12 if is_complex => {
                let listed = (0..id % 4).map(|_| random_topic(random)).collect();
                *topics = random.random_bool(0.9).then_some(listed);
                regions.set_topics(id, topics.as_deref())
            }
            action => {
                self.move_boxes(extents, random);
                if action == 12 && is_complex {
                    extents.push(self.random_box(random));
                } else if action == 13 {
                    extents.truncate(1);
                }
                match &to_extents(extents)[..] {
                    &[only] => regions.move_to(id, only),
                    several => regions.move_extents(id, several),
                }
            }
        };
        result.unwrap();
    }
}

fn to_extents<const N: usize>(boxes: &[IntBox<N>]) -> Vec<Extent<N>> {
    boxes.iter().map(to_extent).collect()
}

fn random_topic(random: &mut Pcg64Mcg) -> Topic {
    Topic { class: random.random_range(0..2), attributes: random.random_range(0..4) }
}

/// Runs one world, checks every tick against the oracle, and returns the events in the order given.
fn run_world<const N: usize>(
    seed: u64,
    id_count: usize,
    algorithm: Algorithm,
    simd: SimdLevel,
    threads: usize,
) -> Vec<Event> {
    let random = &mut Pcg64Mcg::seed_from_u64(seed);
    let time = if seed.is_multiple_of(3) { Time::Discrete } else { Time::Continuous };
    let radius = ((id_count as f64).powf(1.0 / N as f64) * random.random_range(0.5..6.0)) as i64;
    let generators: [Generator; 2] = from_fn(|_| Generator::new(radius, random));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let mut matcher = Matcher::<N>::with_algorithm(time, algorithm).simd(simd);
    let mut subscriptions = vec![Region::default(); id_count];
    let mut updates = vec![Region::default(); id_count];
    let mut all_events = Vec::new();
    let tick_count = if id_count > 500 { 2 } else { 14 };
    for tick in 0..tick_count {
        generators[0].step(&mut subscriptions, matcher.subscriptions(), random);
        generators[1].step(&mut updates, matcher.updates(), random);
        let mut events: Vec<Event> = pool.install(|| matcher.tick().collect());
        all_events.extend(&events);
        events.sort();
        assert!(
            events == oracle::events(&subscriptions, &updates, time),
            "{algorithm:?}, seed {seed}, tick {tick}, {simd:?}, {generators:?}"
        );
        for Event { subscription, update, .. } in events {
            let (a, b) = (&subscriptions[subscription as usize].now, &updates[update as usize].now);
            assert_eq!(matcher.overlaps(subscription, update), a.overlaps(b));
            let attributes = if a.overlaps(b) { a.shared_attributes(b, 1) } else { 0 };
            assert_eq!(matcher.attributes(subscription, update, 1) & 0b11, attributes);
        }
    }
    all_events
}

fn check_all_algorithms<const N: usize>() {
    let levels = SimdLevel::available();
    for algorithm in ALGORITHMS {
        let has_work_units = matches!(algorithm, Algorithm::Sweep | Algorithm::Liu);
        let mut events = Vec::new();
        for seed in seeds(if has_work_units { 48 } else { 16 }) {
            let id_count = [3, 40, 100, 40][seed as usize / 4 % 4];
            let simd = levels[seed as usize % levels.len()];
            events.extend(run_world::<N>(seed, id_count, algorithm, simd, 1));
        }
        for change in [Change::Enter, Change::Leave, Change::Graze] {
            assert!(events.iter().filter(|event| event.change == change).count() > 20);
        }

        // Work units go to other threads only when over a thousand regions change.
        let id_count = if has_work_units { 1100 } else { 60 };
        let widest_on_three_threads = run_world::<N>(1, id_count, algorithm, levels[0], 3);
        let narrowest_on_one = run_world::<N>(1, id_count, algorithm, levels[levels.len() - 1], 1);
        assert!(widest_on_three_threads == narrowest_on_one, "{algorithm:?}: the order differs");
    }
}

#[test]
fn one_dimension() {
    check_all_algorithms::<1>();
}

#[test]
fn two_dimensions() {
    check_all_algorithms::<2>();
}

#[test]
fn three_dimensions() {
    check_all_algorithms::<3>();
}

#[test]
fn four_dimensions() {
    check_all_algorithms::<4>();
}
