//! Times a realm of many small instances, beside the same players in one space. Each group of players
//! walks around its own crossroads of a generated city, so both hold the same pairs.

mod world;

use std::time::Instant;

use glam::Vec2;
use purview_atlas::Atlas;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use crate::city::City;
use crate::error::check_settings;
use crate::memory::memory_mb;
use crate::walkers::{Spread, Walkers};
use crate::{BakeFn, BenchError};
use world::{STEP, World, in_space};

/// The worlds take turns of this many ticks. That is enough to warm the cache, and few enough that a
/// change in the machine's load affects them alike.
const TICKS_PER_TURN: usize = 8;

/// Twice the default linger, after which a space in which nothing moves is at rest.
const SETTLING_TICKS: usize = 10;

/// How many times an instance is made and removed, and how many idle ticks are timed.
const SAMPLES: usize = 200;

const MAX_PLAYERS: usize = 1_000_000;

/// The workload.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Settings {
    /// How many instances have players who walk.
    pub instances: u32,
    /// How many players each instance has.
    pub players: u32,
    /// How many ticks are timed, at ten to a second of play.
    pub ticks: u32,
    /// How many idle instances of each kind there are: empty, and with players who stand still.
    pub idle_instances: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { instances: 1000, players: 5, ticks: 400, idle_instances: 10_000 }
    }
}

/// The measurements. Each time is a median, and a tick's includes its moves.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Results {
    /// How many tiles the map has.
    pub tiles: usize,
    /// The pairs held in the instances, on average at the end of a turn.
    pub held_pairs: f64,
    /// The same in one space.
    pub one_space_held_pairs: f64,
    /// The tick with an instance for each group.
    pub tick_ms: f64,
    /// The tick with all the groups in one space.
    pub one_space_tick_ms: f64,
    /// How many times as long a tick of the instances took as the same tick of the one space.
    pub ratio: f64,
    /// Making an empty instance, in the world of walkers.
    pub make_us: f64,
    /// Removing an instance that has a group in it, in that world.
    pub remove_us: f64,
    /// The memory of an empty instance, on a system that tells.
    pub empty_instance_kb: Option<f64>,
    /// The memory of one with a group that stands still, with those players and their avatars.
    pub still_instance_kb: Option<f64>,
    /// The tick of a world that has only the empty idle instances.
    pub empty_tick_us: f64,
    /// The tick of that world once it has the still ones too.
    pub still_tick_us: f64,
    /// The tick of that world with one of the still instances woken, and its group walking.
    pub one_awake_tick_us: f64,
}

/// Runs the benchmark on the current rayon pool.
pub fn run(settings: &Settings, bake: BakeFn) -> Result<Results, BenchError> {
    let &Settings { instances, players, ticks, idle_instances } = settings;
    check_settings(
        ![instances, players, ticks, idle_instances].contains(&0),
        "the numbers of instances, players and ticks must be at least 1",
    )?;
    check_settings(
        u64::from(instances.max(idle_instances)) * u64::from(players) <= MAX_PLAYERS as u64,
        "--players times --instances or --idle-instances must be at most a million",
    )?;
    let mut results = Results::default();
    // The idle world goes first, on a small map, and is kept to the end. Memory that a large bake or
    // another world had freed would spoil the measurement of its own.
    let (atlas, mut next_places) = city_with_walkers(1, players, bake)?;
    let _idle = time_idle(&atlas, settings, &mut next_places, &mut results)?;

    let (atlas, mut next_places) = city_with_walkers(instances, players, bake)?;
    results.tiles = atlas.tiles().len();
    let mut world = time_walkers(&atlas, settings, &mut next_places, &mut results)?;
    time_making(&mut world, settings, &mut next_places, &mut results)?;
    Ok(results)
}

/// A city for groups of this size, and a function that gives every walker's place at the next tick.
fn city_with_walkers(
    groups: u32,
    size: u32,
    bake: BakeFn,
) -> Result<(Atlas, impl FnMut() -> Vec<Vec2>), BenchError> {
    let (groups, size) = (groups as usize, size as usize);
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let city = City::for_groups(groups, &mut random);
    let atlas = city.bake(bake)?;
    let mut walkers = Walkers::new(&city, groups * size, Spread::Groups(size), random);
    Ok((atlas, move || {
        walkers.step(&city, STEP.as_secs_f32());
        walkers.positions.clone()
    }))
}

/// Plays the same walks in both worlds, and returns the one with instances.
fn time_walkers(
    atlas: &Atlas,
    settings: &Settings,
    next_places: &mut impl FnMut() -> Vec<Vec2>,
    results: &mut Results,
) -> Result<World, BenchError> {
    let (mut apart, mut together, places) = (World::new(atlas)?, World::new(atlas)?, next_places());
    for (number, group) in (1..).zip(places.chunks(settings.players as usize)) {
        apart.add_space(number)?;
        apart.add_players(number, group)?;
    }
    together.add_players(0, &places)?;
    let mut worlds = [apart, together];
    for _ in 0..SETTLING_TICKS {
        let places = next_places();
        for world in &mut worlds {
            world.step(&places)?;
        }
    }

    let (mut times, mut held) = ([Vec::new(), Vec::new()], [0; 2]);
    let turns = (0..settings.ticks).step_by(TICKS_PER_TURN);
    for first in turns.clone() {
        let ticks = (first..settings.ticks).take(TICKS_PER_TURN);
        let turn = Vec::from_iter(ticks.map(|_| next_places()));
        for (side, world) in worlds.iter_mut().enumerate() {
            for places in &turn {
                times[side].push(world.step(places)?);
            }
            held[side] += world.held_pairs();
        }
    }
    results.ratio = median(times[0].iter().zip(&times[1]).map(|(a, b)| a / b).collect());
    [results.tick_ms, results.one_space_tick_ms] = times.map(median);
    [results.held_pairs, results.one_space_held_pairs] =
        held.map(|count| count as f64 / turns.len() as f64);
    let [apart, _] = worlds;
    Ok(apart)
}

/// Again and again: makes an instance, moves a group into it for a tick, and removes it.
fn time_making(
    world: &mut World,
    settings: &Settings,
    next_places: &mut impl FnMut() -> Vec<Vec2>,
    results: &mut Results,
) -> Result<(), BenchError> {
    let (mut making, mut removing) = (Vec::new(), Vec::new());
    for number in (settings.instances + 1..).take(SAMPLES) {
        let started = Instant::now();
        world.add_space(number)?;
        making.push(started.elapsed().as_secs_f64() * 1e6);
        for id in 0..settings.players {
            world.realm.set_entity_settings(id.into(), in_space(number))?;
        }
        world.step(&next_places())?;
        let started = Instant::now();
        world.realm.remove_space(number)?;
        removing.push(started.elapsed().as_secs_f64() * 1e6);
    }
    (results.make_us, results.remove_us) = (median(making), median(removing));
    Ok(())
}

/// Fills a world with idle instances, and returns it. `next_places` has one group.
fn time_idle(
    atlas: &Atlas,
    settings: &Settings,
    next_places: &mut impl FnMut() -> Vec<Vec2>,
    results: &mut Results,
) -> Result<World, BenchError> {
    let count = settings.idle_instances;
    let kb_each = |before: Option<f64>| Some((memory_mb()? - before?) * 1024.0 / f64::from(count));
    let time_ticks = |world: &mut World, places: &mut dyn FnMut() -> Vec<Vec2>| {
        let times = (0..SETTLING_TICKS + SAMPLES).map(|_| world.step(&places()));
        let times = times.collect::<Result<Vec<f64>, _>>()?;
        Ok::<_, BenchError>(median(times[SETTLING_TICKS..].into()) * 1e3)
    };
    let (mut world, places) = (World::new(atlas)?, next_places());

    let before = memory_mb();
    for number in 1..=count {
        world.add_space(number)?;
    }
    results.empty_tick_us = time_ticks(&mut world, &mut Vec::new)?;
    results.empty_instance_kb = kb_each(before);

    let before = memory_mb();
    for number in count + 1..=2 * count {
        world.add_space(number)?;
        world.add_players(number, &places)?;
    }
    results.still_tick_us = time_ticks(&mut world, &mut Vec::new)?;
    results.still_instance_kb = kb_each(before);

    results.one_awake_tick_us = time_ticks(&mut world, next_places)?;
    Ok(world)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_unstable_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or_default()
}
