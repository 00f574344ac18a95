//! A game in which entities wander while obstacles are added, moved, broken and dug at random. It
//! plays in several spaces at once, and can say by brute force what is in sight.

use std::collections::BTreeMap;

use glam::{DQuat, DVec2, DVec3};
use purview_map::{Breakable, CellGrid, Shape, Up, Wall};
use purview_space::{Atlas, Entity, EntityId, Interest, Obstacle, ObstacleShape, Space, Stops};
use purview_testkit::{
    LevelOracle, Oracle, Random, RandomLevel, point_in, point_near, random_direction, random_map,
    seeded,
};
use rand::RngExt;

use crate::STEP;
use crate::obstacle_oracle::{Moving, random_shape, random_stops};

const ACTORS: usize = 14;
const NAMES: usize = 14;

pub(crate) enum World {
    Flat(purview_map::Map, Box<Oracle>),
    Level(RandomLevel, LevelOracle),
    Open,
}

/// An entity, in the game's coordinates.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Actor {
    /// Its id in each space.
    pub(crate) ids: [EntityId; 4],
    pub(crate) path: [DVec3; 2],
    pub(crate) range: Option<f64>,
}

pub(crate) struct Game {
    pub(crate) world: World,
    pub(crate) spaces: [Space; 4],
    pub(crate) actors: Vec<Actor>,
    pub(crate) random: Random,
    /// Everything that is in the way and not baked. Only the names of added obstacles are numbers.
    pub(crate) obstacles: BTreeMap<String, Moving>,
    /// The breakable parts, broken or not.
    parts: Vec<(String, Moving)>,
}

impl World {
    /// A random map with breakable parts and cells.
    pub(crate) fn flat(seed: u64) -> Self {
        let (mut map, random) = (random_map(seed), &mut seeded(!seed));
        let oracle = Oracle::new(&map).into();
        for number in 0..4 {
            let centre = point_in(&map, random);
            let corners = Vec::from_iter((0..2 + number).map(|_| point_near(centre, 4.0, random)));
            let mut part = Breakable::new(format!("part {number}"));
            match number {
                0 => part.walls.push(Wall::solid(corners)),
                _ => part.obstacles.push(purview_map::Obstacle::new(
                    Shape::polygon(corners),
                    random_stops(random),
                )),
            }
            map.breakables.push(part);
        }
        let mut grid =
            CellGrid::new(point_in(&map, random), [[1.0, 0.25], [-0.25, 1.0]], [-9, -9], [18, 18]);
        for cell in grid.cells() {
            grid.set_filled(cell, random.random_bool(0.05));
        }
        map.cells = Some(grid);
        Self::Flat(map, oracle)
    }

    pub(crate) fn level(seed: u64) -> Self {
        let level = RandomLevel::new(seed);
        let oracle = LevelOracle::new(&level.level);
        Self::Level(level, oracle)
    }

    pub(crate) fn metre(&self) -> f64 {
        if let Self::Level(level, _) = self { level.metre } else { 1.0 }
    }

    pub(crate) fn is_flat(&self) -> bool {
        matches!(self, Self::Flat(..))
    }

    /// Puts the height last, or back where it was.
    pub(crate) fn upright(&self, at: DVec3) -> DVec3 {
        let up = if let Self::Level(level, _) = self { level.level.up } else { Up::Z };
        up.upright(at.into()).into()
    }

    fn atlas(&self) -> Option<Atlas> {
        let options = purview_bake::Options::default().radius(16.0 * self.metre());
        Some(match self {
            Self::Flat(map, _) => purview_bake::bake(map, &options).unwrap(),
            Self::Level(level, _) => {
                purview_bake::bake_level(&level.level, &options.body_height(1.8 * level.metre))
                    .unwrap()
            }
            Self::Open => return None,
        })
    }

    fn point(&self, random: &mut Random) -> DVec3 {
        match self {
            Self::Flat(map, _) => DVec2::from(point_in(map, random)).extend(0.0),
            Self::Level(level, _) => self.upright(level.point(random)),
            Self::Open => random_direction(random) * random.random_range(0.0..9.0),
        }
    }

    /// A vector that is no longer than this.
    pub(crate) fn offset(&self, length: f64, random: &mut Random) -> DVec3 {
        let direction = random_direction(random);
        let direction = if self.is_flat() { direction.with_z(0.0).normalize() } else { direction };
        direction * length * random.random_range(0.0..1.5_f64).min(0.999)
    }

    fn turn(&self, angle: f64, random: &mut Random) -> DQuat {
        let axis = if self.is_flat() { DVec3::Z } else { random_direction(random) };
        DQuat::from_axis_angle(axis, random.random_range(-angle..angle))
    }

    /// Whether the baked world leaves a line clear.
    pub(crate) fn is_clear(&self, line: [DVec3; 2]) -> bool {
        match self {
            Self::Flat(_, oracle) => {
                oracle.sees(line[0].truncate().into(), line[1].truncate().into())
            }
            Self::Level(_, oracle) => oracle.is_clear(line.map(|end| self.upright(end))),
            Self::Open => true,
        }
    }
}

impl Game {
    /// The actors take turns at the ranges.
    pub(crate) fn new(
        world: World,
        seed: u64,
        interests: [Interest; 4],
        ranges: &[Option<f64>],
    ) -> Self {
        let (atlas, mut random) = (world.atlas(), seeded(seed));
        let mut spaces = interests.map(|interest| match &atlas {
            Some(atlas) => Space::new(atlas.clone(), interest).unwrap(),
            None => Space::without_map(interest).unwrap(),
        });
        let spawn = |&range: &Option<f64>| {
            let at = world.point(&mut random);
            let entity = Entity::player(at.to_array());
            let entity = range.map_or(entity, |range| entity.range(range));
            let ids = spaces.each_mut().map(|it| it.spawn(entity).unwrap());
            Actor { ids, path: [at; 2], range }
        };
        let actors = ranges.iter().cycle().take(ACTORS).map(spawn).collect();
        // A spawn has no step, so the game starts a tick later.
        for space in &mut spaces {
            space.tick(STEP);
        }
        let mut game =
            Self { world, spaces, actors, random, obstacles: BTreeMap::new(), parts: Vec::new() };
        if let World::Flat(map, _) = &game.world {
            for part in &map.breakables {
                let areas = part.obstacles.iter().map(|it| (it.shape.rings().remove(0), it.stops));
                let lines = part.walls.iter().map(|it| (it.points.clone(), it.stops));
                let (corners, stops) = areas.chain(lines).next().unwrap();
                let placed = Moving::at_rest(Obstacle::polygon(corners).stops(stops), DVec3::ZERO);
                game.parts.push((part.name.clone(), placed));
            }
            game.obstacles.extend(game.parts.clone());
            for cell in Vec::from_iter(map.cells.as_ref().unwrap().filled_cells()) {
                game.set_cell(cell, true);
            }
        }
        game
    }

    pub(crate) fn tick(&mut self) {
        self.obstacles.retain(|_, it| {
            it.path[0] = it.path[1];
            it.is_new = false;
            it.ticks_left -= 1;
            it.ticks_left > 0
        });
        self.move_actors();
        for _ in 0..4 {
            self.edit_an_obstacle();
        }
        for moving in self.obstacles.values_mut() {
            if let Some(leader) = self.actors.iter().find(|it| moving.follows(it.ids[0])) {
                moving.path[1].0 =
                    leader.path[1] + DVec3::from(<[f64; 3]>::from(moving.obstacle.at));
            }
        }
        for space in &mut self.spaces {
            space.tick(STEP);
        }
    }

    /// Half of them never move, so that their verdicts stay cached.
    fn move_actors(&mut self) {
        let step = self.spaces[0].interest().max_speed * STEP.as_secs_f64();
        for actor in &mut self.actors[ACTORS / 2..] {
            let length = step * [0.0, 1.0, 1.0, 8.0][self.random.random_range(0..4)];
            actor.path =
                [actor.path[1], actor.path[1] + self.world.offset(length, &mut self.random)];
            for (space, id) in self.spaces.iter_mut().zip(actor.ids) {
                space.move_to(id, actor.path[1].to_array()).unwrap();
            }
        }
    }

    fn edit_an_obstacle(&mut self) {
        let Self { world, spaces, random, obstacles, .. } = self;
        let name = random.random_range(0..NAMES).to_string();
        match (random.random_range(0..10), obstacles.get_mut(&name)) {
            (0..2, _) if world.is_flat() => self.break_or_dig(),
            (_, None) => self.add_obstacle(name),
            (2, Some(_)) => {
                obstacles.remove(&name);
                assert!(spaces.iter_mut().all(|space| space.remove_obstacle(&name)));
            }
            (3..6, Some(moving)) if moving.obstacle.follows.is_none() => {
                moving.path[1].0 += world.offset(2.0 * world.metre(), random);
                moving.keep_new_at_rest();
                for space in spaces {
                    space.move_obstacle(&name, moving.path[1].0.to_array()).unwrap();
                }
            }
            (6, Some(moving)) => {
                moving.path[1].1 *= world.turn(0.5, random);
                moving.keep_new_at_rest();
                for space in spaces {
                    space.turn_obstacle(&name, moving.path[1].1.to_array()).unwrap();
                }
            }
            _ => {}
        }
    }

    fn add_obstacle(&mut self, name: String) {
        let Self { world, random, actors, .. } = self;
        let metre = world.metre();
        let shape = random_shape(random.random_range(2.0..7.0) * metre, world.is_flat(), random);
        let leader = random.random_bool(0.2).then(|| actors[random.random_range(0..ACTORS)]);
        let at =
            if leader.is_some() { world.offset(3.0 * metre, random) } else { world.point(random) };
        let mut obstacle = Obstacle::new(shape, at.to_array())
            .rotation(world.turn(3.0, random).to_array())
            .stops(random_stops(random))
            .max_speed(if random.random_bool(0.2) { 2.0 * metre } else { 0.0 });
        let ticks = random.random_bool(0.3).then(|| random.random_range(2..9));
        obstacle.lifetime = ticks.map(|ticks| f64::from(ticks) * STEP.as_secs_f64());
        for (index, space) in self.spaces.iter_mut().enumerate().rev() {
            obstacle.follows = leader.map(|leader| leader.ids[index]);
            space.set_obstacle(&name, obstacle.clone()).unwrap();
        }
        let moving = Moving::at_rest(obstacle, leader.map_or(DVec3::ZERO, |leader| leader.path[1]));
        let ticks_left = ticks.map_or(u32::MAX, |ticks| ticks - 1);
        self.obstacles.insert(name, Moving { ticks_left, ..moving });
    }

    fn break_or_dig(&mut self) {
        let (name, placed) = self.parts[self.random.random_range(0..self.parts.len())].clone();
        let is_broken = self.obstacles.remove(&name).is_some();
        for space in &mut self.spaces {
            space.set_broken(&name, is_broken).unwrap();
        }
        if !is_broken {
            self.obstacles.insert(name, placed);
        }
        let [x, y] = [(); 2].map(|()| self.random.random_range(-9..5));
        let is_filled = self.random.random_bool(0.4);
        for cell in (0..4).map(|step| [x + step, y + step / 3]) {
            self.set_cell(cell, is_filled);
        }
    }

    fn set_cell(&mut self, cell: [i32; 2], is_filled: bool) {
        let World::Flat(map, _) = &self.world else { unreachable!() };
        let shape = ObstacleShape::Polygon(map.cells.as_ref().unwrap().outline(cell).into());
        let filled =
            Moving::at_rest(Obstacle::new(shape, [0.0; 3]).stops(Stops::Both), DVec3::ZERO);
        if is_filled {
            self.obstacles.insert(format!("{cell:?}"), filled);
        } else {
            self.obstacles.remove(&format!("{cell:?}"));
        }
        for space in &mut self.spaces {
            space.set_cell(cell, is_filled).unwrap();
        }
    }

    /// Each ordered pair of different actors.
    pub(crate) fn pairs(&self) -> Vec<[Actor; 2]> {
        let pairs = self.actors.iter().flat_map(|&a| self.actors.iter().map(move |&b| [a, b]));
        pairs.filter(|[a, b]| a.ids[0] != b.ids[0]).collect()
    }
}
