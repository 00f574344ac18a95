//! The promise holds among obstacles that come, move and go, by an oracle that keeps nothing from
//! one tick to the next.

use std::collections::BTreeMap;

use glam::DVec3;
use purview_space::{Interest, Perception, Stops};
use purview_testkit::{Random, seeded, seeds};
use rand::RngExt;

use crate::obstacle_game::{Actor, Game, World};
use crate::obstacle_oracle::Moving;
use crate::promise::seeds_and_ranges;
use crate::{STEP, sight_only};

const TICKS: u32 = 30;
const SAMPLES: usize = 24;
const LINGER_TICKS: u32 = 3;

/// The spaces of a game: by sight alone, with reach, with linger too, and with that quiet.
const SIGHT: usize = 0;
const REACH: usize = 1;
const LINGER: usize = 2;
const QUIET: usize = 3;

fn new_game(world: World, seed: u64) -> Game {
    new_game_with(world, seed, 14.0, &[None])
}

/// A game in which most lines of sight, and the obstacles on them, lie beyond the radius.
fn new_game_with_ranges(world: World, seed: u64) -> Game {
    new_game_with(world, seed, 2.0, &[Some(14.0), None, Some(14.0), Some(1.0), Some(1000.0)])
}

/// The lengths are in metres.
fn new_game_with(world: World, seed: u64, radius: f64, ranges: &[Option<f64>]) -> Game {
    let metre = world.metre();
    let ranges = Vec::from_iter(ranges.iter().map(|range| range.map(|it| it * metre)));
    let look_ahead = [0.0, 0.1, 0.25][seed as usize / 2 % 3];
    let mut sight: Interest =
        sight_only(radius * metre).max_speed(3.0 * metre).look_ahead(look_ahead);
    sight.solid_walls = seed % 4 >= 2 && !matches!(world, World::Level(..));
    sight.body_radius = Some(metre * if seed.is_multiple_of(5) { 0.0 } else { 0.3 });
    let reach = sight.reach(5.0 * metre);
    let linger = reach.linger(f64::from(LINGER_TICKS) * STEP.as_secs_f64());
    let mut game =
        Game::new(world, seed, [sight, reach, linger, linger.quiet_linger(true)], &ranges);
    game.spaces[QUIET].track_hearing();
    game
}

/// One pair at one tick.
struct Sampler<'a> {
    game: &'a Game,
    pair: [Actor; 2],
    interest: Interest,
    /// The obstacles that may hide the pair.
    obstacles: Vec<&'a Moving>,
    /// The eye's offset from the feet, and that of the body's middle.
    heights: [DVec3; 2],
}

impl<'a> Sampler<'a> {
    fn new(game: &'a Game, pair: [Actor; 2]) -> Self {
        let default = game.spaces[SIGHT].default_entity();
        let heights = [default.eye_height, default.body_height / 2.0]
            .map(|it| game.world.upright(DVec3::Z * it));
        let is_exempt = |it: &Moving, end: usize| {
            let is_inside =
                |time: usize| it.contains(pair[end].path[time] + heights[end], time as f64);
            it.follows(pair[end].ids[0])
                || (it.obstacle.stops == Stops::Both && (0..2).any(is_inside))
        };
        let may_hide =
            |it: &&Moving| it.obstacle.stops.sight() && !(0..2).any(|end| is_exempt(it, end));
        let obstacles = game.obstacles.values().filter(may_hide).collect();
        Self { game, pair, interest: game.spaces[SIGHT].interest(), obstacles, heights }
    }

    /// A point of the eye or the body, as an offset from the feet.
    fn part_of(&self, end: usize, random: &mut Random) -> DVec3 {
        let (world, radius) = (&self.game.world, self.interest.body_radius.unwrap());
        match world {
            World::Level(..) if end == 0 => self.heights[0],
            World::Level(..) => {
                let across = world.upright(world.offset(radius, random).with_z(0.0));
                across + self.heights[1] * random.random_range(0.01..2.0)
            }
            _ => world.offset(radius, random),
        }
    }

    /// Whether walls let an entity spread along a line.
    fn can_spread(&self, line: [DVec3; 2], time: f64) -> bool {
        let [from, to] = line.map(|end| end.truncate().into());
        !self.interest.solid_walls
            || (!matches!(&self.game.world, World::Flat(_, it) if !it.can_walk_straight(from, to))
                && !self
                    .obstacles
                    .iter()
                    .any(|it| it.obstacle.stops.walking() && it.is_crossed_by(line, time)))
    }

    /// Tries one line at some instant of the step or the look-ahead. Returns whether the baked world
    /// leaves it clear, and whether the obstacles do too.
    fn sample(&self, random: &mut Random) -> [bool; 2] {
        let Interest { look_ahead, max_speed, radius, .. } = self.interest;
        let radius = self.pair[1].range.unwrap_or(radius);
        let time = random.random_range(-0.1..1.8_f64).clamp(0.0, 1.0);
        let seconds =
            if time == 1.0 { look_ahead * random.random_range(0.0..3.0_f64).min(1.0) } else { 0.0 };
        let world = &self.game.world;
        let starts = self.pair.map(|it| it.path[0].lerp(it.path[1], time));
        // The worst case is usually that both go one way, and the obstacles the other.
        let aside =
            world.offset(1.0, random).reject_from(starts[1] - starts[0]).normalize_or_zero();
        let aside = random.random_bool(0.5).then_some(aside * 0.999);
        let feet = starts.map(|start| {
            start + aside.unwrap_or_else(|| world.offset(1.0, random)) * max_speed * seconds
        });
        let line = [0, 1].map(|end| feet[end] + self.part_of(end, random));
        let is_clear = feet[0].distance(feet[1]) < radius
            && (0..2).all(|end| self.can_spread([starts[end], line[end]], time))
            && world.is_clear(line);
        let blocks = |it: &&Moving| {
            let last_speed = it.path[0].0.distance(it.path[1].0) / STEP.as_secs_f64();
            let leader_speed = if it.obstacle.follows.is_some() { max_speed } else { 0.0 };
            let speed = it.obstacle.max_speed.max(last_speed).max(leader_speed);
            let drift = -aside.unwrap_or_else(|| world.offset(1.0, random)) * speed * seconds;
            let line = line.map(|end| end - drift);
            f64::from(it.ticks_left) * STEP.as_secs_f64() > seconds
                && (it.is_crossed_by(line, time)
                    || (it.obstacle.stops.walking() && it.contains(line[0], time)))
        };
        [is_clear, is_clear && !self.obstacles.iter().any(blocks)]
    }
}

/// Checks that all that is in sight is held. Of the pairs that only obstacles seem to hide, returns the
/// share that is held all the same: with no look-ahead, and with some.
///
/// Samples seldom find the worst case of a look-ahead, so the second share overstates the leak.
fn play(world: impl Fn(u64) -> World, seed_count: u64) -> [f64; 2] {
    play_games(|seed| new_game(world(seed), seed), seed_count)
}

fn play_games(new_game: impl Fn(u64) -> Game, seed_count: u64) -> [f64; 2] {
    let [mut hidden, mut leaked] = [[0_u32; 2]; 2];
    for seed in seeds(seed_count) {
        let (mut game, random) = (new_game(seed), &mut seeded(seed));
        for tick in 0..TICKS {
            game.tick();
            for pair @ [a, b] in game.pairs() {
                let holds = |space: usize| game.spaces[space].holds(a.ids[space], b.ids[space]);
                let why = game.spaces[SIGHT].explain(a.ids[0], b.ids[0]);
                let sampler = Sampler::new(&game, pair);
                // A pair that is held may show through a small gap, which takes longer to find.
                let count = if holds(SIGHT) { 8 * SAMPLES } else { SAMPLES };
                let mut is_baked_clear = false;
                let samples = (0..count).map(|_| sampler.sample(random));
                if samples.inspect(|it| is_baked_clear |= it[0]).any(|[_, is_seen]| is_seen) {
                    let paths = pair.map(|it| it.path);
                    assert!((0..4).all(holds), "seed {seed}, tick {tick}: {paths:?}, {why}");
                } else if is_baked_clear {
                    let kind = usize::from(sampler.interest.look_ahead > 0.0);
                    hidden[kind] += 1;
                    leaked[kind] += u32::from(holds(SIGHT));
                }
            }
        }
    }
    assert!(hidden.iter().all(|&count| count > 300), "{hidden:?}");
    [0, 1].map(|kind| f64::from(leaked[kind]) / f64::from(hidden[kind]))
}

#[test]
fn all_in_sight_is_held_on_a_map_and_most_that_is_not_is_left_out() {
    let leaked = play(World::flat, 6);
    assert!(leaked[0] < 0.05 && leaked[1] < 0.5, "{leaked:?}");
}

#[test]
fn all_in_sight_is_held_on_a_level_and_most_that_is_not_is_left_out() {
    let leaked = play(World::level, 6);
    assert!(leaked[0] < 0.15 && leaked[1] < 0.55, "{leaked:?}");
}

#[test]
fn all_in_sight_is_held_in_open_space_and_most_that_is_not_is_left_out() {
    let leaked = play(|_| World::Open, 6);
    assert!(leaked[0] < 0.15 && leaked[1] < 0.55, "{leaked:?}");
}

#[test]
fn obstacles_hide_what_is_in_range_and_beyond_the_radius_on_a_map() {
    let leaked = play_games(|seed| new_game_with_ranges(World::flat(seed), seed), 12);
    assert!(leaked[0] < 0.05 && leaked[1] < 0.5, "{leaked:?}");
}

#[test]
fn obstacles_hide_what_is_in_range_and_beyond_the_radius_on_a_level() {
    let leaked = play_games(|seed| new_game_with_ranges(World::level(seed), seed), 12);
    assert!(leaked[0] < 0.15 && leaked[1] < 0.55, "{leaked:?}");
}

#[test]
fn obstacles_hide_what_is_in_range_and_beyond_the_radius_in_open_space() {
    let leaked = play_games(|seed| new_game_with_ranges(World::Open, seed), 12);
    assert!(leaked[0] < 0.15 && leaked[1] < 0.55, "{leaked:?}");
}

#[test]
fn linger_and_perception_follow_from_what_was_relevant_at_each_tick() {
    let mut counts = BTreeMap::new();
    for (seed, has_ranges) in seeds_and_ranges(12) {
        let new_game = if has_ranges { new_game_with_ranges } else { new_game };
        let mut game = new_game(if seed % 3 == 0 { World::Open } else { World::flat(seed) }, seed);
        let held_at_first = game
            .pairs()
            .into_iter()
            .filter(|[a, b]| game.spaces[REACH].holds(a.ids[REACH], b.ids[REACH]));
        let mut last_relevant =
            BTreeMap::from_iter(held_at_first.map(|[a, b]| ([a.ids[0], b.ids[0]], 0)));
        for tick in 1..TICKS {
            game.tick();
            for [a, b] in game.pairs() {
                let perception =
                    |space: usize| game.spaces[space].perception(a.ids[space], b.ids[space]);
                if perception(REACH).is_some() {
                    last_relevant.insert([a.ids[0], b.ids[0]], tick);
                }
                let last = last_relevant.get(&[a.ids[0], b.ids[0]]);
                let expected = match [SIGHT, REACH].map(perception) {
                    [Some(_), _] => Some(Perception::Seen),
                    [_, Some(_)] => Some(Perception::Heard),
                    _ => {
                        last.filter(|&last| tick - last <= LINGER_TICKS).map(|_| Perception::Quiet)
                    }
                };
                assert_eq!(perception(QUIET), expected, "seed {seed}, tick {tick}: {a:?} {b:?}");
                assert_eq!(
                    perception(LINGER),
                    expected.map(|_| Perception::Seen),
                    "seed {seed}, tick {tick}"
                );
                *counts.entry(expected).or_insert(0) += 1;
            }
        }
    }
    assert!(counts.len() == 4 && counts.values().all(|&count| count > 500), "{counts:?}");
}

#[test]
fn every_short_walk_round_the_obstacles_is_within_reach() {
    let mut counts = [0, 0];
    for seed in seeds(12) {
        let (mut game, random) = (new_game(World::flat(seed), seed), &mut seeded(seed));
        let reach = game.spaces[REACH].interest().reach;
        for tick in 0..TICKS {
            game.tick();
            let World::Flat(_, oracle) = &game.world else { unreachable!() };
            let is_open = |line: [DVec3; 2]| {
                let stops =
                    |it: &Moving| it.obstacle.stops.walking() && it.is_crossed_by(line, 1.0);
                oracle.can_walk_straight(line[0].truncate().into(), line[1].truncate().into())
                    && !game.obstacles.values().any(stops)
            };
            for [a, b] in game.pairs() {
                let [from, to] = [a.path[1], b.path[1]];
                let has_walk = (0..SAMPLES).any(|_| {
                    let turn = from.midpoint(to) + game.world.offset(reach / 2.0, random);
                    from.distance(turn) + turn.distance(to) < reach
                        && is_open([from, turn])
                        && is_open([turn, to])
                });
                let is_held = game.spaces[REACH].holds(a.ids[REACH], b.ids[REACH]);
                assert!(is_held || !has_walk, "seed {seed}, tick {tick}: {a:?} {b:?}");
                counts[0] += usize::from(has_walk && !game.spaces[SIGHT].holds(a.ids[0], b.ids[0]));
                counts[1] += usize::from(
                    !is_held && oracle.walk([from.x, from.y], [to.x, to.y], reach).is_some(),
                );
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 20), "{counts:?}");
}
