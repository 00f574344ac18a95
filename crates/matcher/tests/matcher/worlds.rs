//! Random worlds, full of ties, points, giants, strays and churn.

use std::array::from_fn;

use purview_matcher::{Algorithm, Change, Event, Extent, Matcher, Regions, SimdLevel, Time, Topic};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::oracle::{Region, Sides, State};
use crate::{ALGORITHMS, seeds};

/// The character of one side of one world.
#[derive(Debug)]
struct World {
    side: i64,
    size: i64,
    speed: i64,
    busy: f64,
    /// The chance that a region has several extents, or is given topics.
    fancy: f64,
}

fn extent<const N: usize>(sides: &Sides<N>) -> Extent<N> {
    // Negating makes some zeros into -0.
    Extent::new(sides.map(|it| it[0] as f32), sides.map(|it| -(-it[1] as f32))).unwrap()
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

    fn step<const N: usize>(&self, sides: &mut Sides<N>, random: &mut Pcg64Mcg) {
        for [low, high] in sides {
            let shift = random.random_range(-self.speed..=self.speed);
            let growth = random.random_range(-1..=1) * self.size.signum();
            (*low, *high) = (*low + shift, (*high + growth).max(*low) + shift);
        }
    }

    fn stir<const N: usize>(
        &self,
        model: &mut [Region<N>],
        regions: &mut Regions<N>,
        random: &mut Pcg64Mcg,
    ) {
        model
            .iter_mut()
            .for_each(|region| (region.before, region.jumped) = (region.now.clone(), false));
        let busy = if regions.is_empty() { 2.0 } else { self.busy * random.random_range(0.0..2.0) };
        for _ in 0..(model.len() as f64 * busy) as usize {
            let id = random.random_range(0..model.len());
            self.change(id as u32, &mut model[id], regions, random);
        }
        if random.random_bool(0.1) {
            for Region { now, .. } in model.iter_mut() {
                now.extents.truncate(1);
                now.extents.iter_mut().for_each(|sides| self.step(sides, random));
            }
            regions.move_all(|id| extent(&model[id as usize].now.extents[0]));
        }
        assert_eq!(regions.len(), model.iter().filter(|it| !it.now.extents.is_empty()).count());
    }

    fn change<const N: usize>(
        &self,
        id: u32,
        region: &mut Region<N>,
        regions: &mut Regions<N>,
        random: &mut Pcg64Mcg,
    ) {
        let (State { extents, topics }, is_fancy) =
            (&mut region.now, random.random_bool(self.fancy));
        let all = |extents: &[Sides<N>]| Vec::from_iter(extents.iter().map(extent));
        match random.random_range(0..30) {
            action if action == 0 || extents.is_empty() => {
                *extents =
                    (0..if is_fancy { 3 } else { 1 }).map(|_| self.anywhere(random)).collect();
                region.jumped = true;
                regions.place_extents(id, &all(extents))
            }
            1 => {
                (region.now, region.jumped) = (State::default(), true);
                regions.remove(id)
            }
            2..12 if is_fancy => {
                let topic = |_| Topic {
                    class: random.random_range(0..2),
                    attributes: random.random_range(0..4),
                };
                *topics =
                    Some((0..id % 4).map(topic).collect()).filter(|_| random.random_bool(0.9));
                regions.set_topics(id, topics.as_deref())
            }
            action => {
                extents.iter_mut().for_each(|sides| self.step(sides, random));
                if action == 12 && is_fancy {
                    extents.push(self.anywhere(random));
                } else if action == 13 {
                    extents.truncate(1);
                }
                match &all(extents)[..] {
                    &[only] => regions.move_to(id, only),
                    several => regions.move_extents(id, several),
                }
            }
        }
        .unwrap();
    }
}

/// Runs one world, checks every tick, and gives all the events in the order they came.
fn run<const N: usize>(
    seed: u64,
    ids: usize,
    algorithm: Algorithm,
    simd: SimdLevel,
    threads: usize,
) -> Vec<Event> {
    let random = &mut Pcg64Mcg::seed_from_u64(seed);
    let time = if seed.is_multiple_of(3) { Time::Discrete } else { Time::Continuous };
    let side = ((ids as f64).powf(1.0 / N as f64) * random.random_range(0.5..6.0)) as i64;
    let worlds = [(); 2].map(|()| World {
        side,
        size: *[0, 2, 8, 20].choose(random).unwrap(),
        speed: *[1, 3, 15].choose(random).unwrap(),
        busy: *[0.01, 0.1, 1.0].choose(random).unwrap(),
        fancy: *[0.0, 0.0, 0.3].choose(random).unwrap(),
    });
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let mut matcher = Matcher::<N>::with_algorithm(time, algorithm).simd(simd);
    let ([mut subscriptions, mut updates], mut all) =
        ([(); 2].map(|()| vec![Region::default(); ids]), Vec::new());
    for tick in 0..if ids > 500 { 2 } else { 14 } {
        worlds[0].stir(&mut subscriptions, matcher.subscriptions(), random);
        worlds[1].stir(&mut updates, matcher.updates(), random);
        let mut events: Vec<Event> = pool.install(|| matcher.tick().collect());
        all.extend(&events);
        events.sort();
        let expected = (0..).zip(&subscriptions).flat_map(|(subscription, a)| {
            let changes = (0..).zip(&updates).map(move |(update, b)| (update, a.change(b, time)));
            changes.filter_map(move |(update, change)| {
                Some(Event { subscription, update, change: change? })
            })
        });
        assert!(
            expected.eq(events.iter().copied()),
            "{algorithm:?}, seed {seed}, tick {tick}, {simd:?}, {worlds:?}"
        );
        for Event { subscription, update, .. } in events {
            let (a, b) = (&subscriptions[subscription as usize].now, &updates[update as usize].now);
            assert_eq!(matcher.overlaps(subscription, update), a.overlaps(b));
            assert_eq!(
                matcher.attributes(subscription, update, 1) & 3,
                a.shared(b, 1) * u64::from(a.overlaps(b))
            );
        }
    }
    all
}

fn check<const N: usize>() {
    let levels = SimdLevel::available();
    for algorithm in ALGORITHMS {
        let is_parallel = matches!(algorithm, Algorithm::Sweep | Algorithm::Liu);
        let mut events = Vec::new();
        for seed in seeds(if is_parallel { 48 } else { 16 }) {
            let (ids, simd) =
                ([3, 40, 100, 40][seed as usize / 4 % 4], levels[seed as usize % levels.len()]);
            events.extend(run::<N>(seed, ids, algorithm, simd, 1));
        }
        for change in [Change::Enter, Change::Leave, Change::Graze] {
            assert!(events.iter().filter(|event| event.change == change).count() > 20);
        }
        let ids = if is_parallel { 1100 } else { 60 };
        assert!(
            run::<N>(1, ids, algorithm, levels[0], 3)
                == run::<N>(1, ids, algorithm, levels[levels.len() - 1], 1)
        );
    }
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
