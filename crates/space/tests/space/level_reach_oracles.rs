//! Reach on random levels, against walks that are found without any tiles.

use std::f64::consts::TAU;

use glam::DVec2;
use purview_map::{DoorState, Map, Obstacle, Part, Point, Shape, Stops, Wall};
use purview_space::Entity;
use purview_testkit::{Oracle, Placement, Random, point_in, point_near, seeded, seeds};
use rand::RngExt;

use crate::STEP;
use crate::level_reach::{Scene, quad};

const REACH: f64 = 8.0;
const BODY_RADIUS: f64 = 0.4;

/// No walk of a point that is longer than this is held. The excess over the reach comes from the
/// grid's detours, its columns around both ends, and the moves since the last search.
const LONGEST_HELD: f64 = 11.7;

/// A straight wall of a random maze. Some are glass, and some are doors.
struct Barrier {
    ends: [DVec2; 2],
    stops: Stops,
    is_door: bool,
}

fn field() -> Map {
    Map::new(Shape::rect([0.0, 0.0], [20.0, 20.0]))
}

fn maze(random: &mut Random) -> Vec<Barrier> {
    let barrier = |index: u8| {
        let from = DVec2::from(point_in(&field(), random));
        let along =
            DVec2::from_angle(random.random_range(0.0..TAU)) * random.random_range(3.0..12.0);
        let to = (from + along).clamp(DVec2::ZERO, DVec2::splat(20.0));
        let stops = if index.is_multiple_of(3) { Stops::Walking } else { Stops::Both };
        // Where doors cross, either may open the way, so each keeps to its own quarter.
        let quarter = DVec2::new(f64::from(index % 2), f64::from(index / 2)) * 10.5;
        let is_door = index < 4;
        let ends = [from, to].map(|at| if is_door { quarter + at * 0.47 } else { at });
        Barrier { ends, stops, is_door }
    };
    (0..14).map(barrier).collect()
}

fn extrude(maze: &[Barrier]) -> Vec<Part> {
    let walls = maze.iter().enumerate().map(|(index, barrier)| {
        let [from, to] = barrier.ends;
        let corners = [from.extend(0.0), to.extend(0.0), to.extend(3.0), from.extend(3.0)];
        let wall = quad(&index.to_string(), corners.map(Into::into)).stops(barrier.stops);
        if barrier.is_door { wall.door(DoorState::Closed) } else { wall }
    });
    walls.chain([Part::cuboid("ground", [0.0, 0.0, -1.0], [20.0, 20.0, 0.0])]).collect()
}

/// Oracles for the walks of a body, whose middle keeps clear of every wall, and of a point.
fn oracles(maze: &[Barrier], open_doors: &[bool]) -> [Oracle; 2] {
    let mut for_body = Map::new(Shape::rect([BODY_RADIUS; 2], [20.0 - BODY_RADIUS; 2]));
    let mut for_point = field();
    for (index, &Barrier { ends: [from, to], .. }) in maze.iter().enumerate() {
        if open_doors.get(index) != Some(&true) {
            let along = (to - from).normalize() * BODY_RADIUS;
            let (from_out, to_out, aside) = (from - along, to + along, along.perp());
            let outline = [from_out - aside, to_out - aside, to_out + aside, from_out + aside];
            let shape = Shape::polygon(outline.map(Point::from));
            for_body.obstacles.push(Obstacle::new(shape, Stops::Both));
            for_point.walls.push(Wall::solid([from.into(), to.into()]));
        }
    }
    [for_body, for_point].map(|map| Oracle::new(&map))
}

#[test]
fn wanderers_in_a_maze_are_held_within_reach_and_not_far_beyond() {
    let (mut around_corners, mut cut_off) = (0, 0);
    for seed in seeds(28) {
        let (mut random, placement) = (seeded(seed), Placement::ALL[seed as usize % 4]);
        let maze = maze(&mut random);
        let mut space = Scene::new(&extrude(&maze), REACH, placement).space;
        let place = |[x, y]: Point| placement.place([x, y, 0.0]);
        let mut positions = [(); 8].map(|()| point_near([10.0; 2], 7.0, &mut random));
        let ids = positions.map(|at| space.spawn(Entity::player(place(at))).unwrap());
        let mut open_doors = [false; 4];
        let [mut body, mut point] = oracles(&maze, &open_doors);
        for tick in 0..30 {
            if tick % 10 == 9 {
                let door = random.random_range(0..4);
                open_doors[door] ^= true;
                space.set_door(&door.to_string(), open_doors[door]).unwrap();
                [body, point] = oracles(&maze, &open_doors);
            }
            // They drift through walls too, which nothing that is remembered may outlast.
            for (at, id) in positions.iter_mut().zip(ids) {
                *at = point_near(*at, 0.7, &mut random).map(|value| value.clamp(1.0, 19.0));
                space.move_to(id, place(*at)).unwrap();
            }
            space.tick(STEP);
            for (one, other) in (0..8).flat_map(|one| (0..one).map(move |other| (one, other))) {
                let (from, to) = (positions[one], positions[other]);
                let holds = [space.holds(ids[one], ids[other]), space.holds(ids[other], ids[one])];
                let context = format!("seed {seed}, tick {tick}: {from:?} and {to:?}");
                if DVec2::from(from).distance(to.into()) > REACH + 1e-6 {
                    assert_eq!(holds, [false; 2], "{context}");
                } else if !body.is_walkable(from) || !body.is_walkable(to) {
                    continue;
                } else if body.walk(from, to, REACH).is_some() {
                    assert_eq!(holds, [true; 2], "{context}");
                    around_corners += u32::from(!point.can_walk_straight(from, to));
                } else if point.walk(from, to, LONGEST_HELD).is_none() {
                    assert_eq!(holds, [false; 2], "{context}");
                    cut_off += 1;
                }
            }
        }
    }
    assert!(around_corners > 100 && cut_off > 100, "{around_corners} and {cut_off}");
}

const SIDE: usize = 9;
const PILLAR_WIDTH: f64 = 0.9;

/// The shortest walks between the middles of a field of pillars, for one who jumps up to 1.75 and
/// drops any height. Heights add nothing to the lengths.
fn walks_over(heights: &[f64]) -> Vec<Vec<f64>> {
    let hop = |from: usize, to: usize| {
        let apart = (from % SIDE).abs_diff(to % SIDE) + (from / SIDE).abs_diff(to / SIDE);
        let can_hop = apart <= 1 && heights[to] - heights[from] <= 1.75;
        if can_hop { apart as f64 * PILLAR_WIDTH } else { f64::INFINITY }
    };
    let all = || 0..heights.len();
    let mut walks: Vec<Vec<f64>> =
        all().map(|from| all().map(|to| hop(from, to)).collect()).collect();
    for via in all() {
        for (from, to) in all().flat_map(|from| all().map(move |to| (from, to))) {
            walks[from][to] = walks[from][to].min(walks[from][via] + walks[via][to]);
        }
    }
    walks
}

#[test]
fn no_walk_of_jumps_and_drops_is_missed() {
    let (mut one_way, mut hidden) = (0, 0);
    for seed in seeds(12) {
        let mut random = seeded(seed);
        let choices = [0.0, 0.0, 0.0, 1.7, 3.4, 5.1, 12.0, 12.0, 12.0];
        let heights = [(); SIDE * SIDE].map(|()| choices[random.random_range(0..choices.len())]);
        let top = |pillar: usize, share: f64| {
            let [x, y] =
                [pillar % SIDE, pillar / SIDE].map(|it| (it as f64 + share) * PILLAR_WIDTH);
            [x, y, heights[pillar]]
        };
        let parts = (0..heights.len()).map(|pillar| {
            let [x, y, _] = top(pillar, 0.0);
            Part::cuboid("pillar", [x, y, -1.0], top(pillar, 1.0))
        });
        let placement = Placement::ALL[seed as usize % 4];
        let mut scene = Scene::new(&parts.collect::<Vec<_>>(), REACH, placement);
        let walks = walks_over(&heights);
        for _ in 0..300 {
            let [from, to] = [(); 2].map(|()| random.random_range(0..heights.len()));
            let rise = heights[to] - heights[from];
            let [there, back] = [walks[from][to], walks[to][from]].map(|it| it.hypot(rise));
            if from == to || rise.abs() > REACH {
                continue;
            }
            let bound = scene.walk(top(from, 0.5), top(to, 0.5));
            if there <= REACH {
                assert!(bound.is_some_and(|it| it <= there + 1e-3), "seed {seed}: {from} to {to}");
                one_way += u32::from(back > REACH);
            }
            hidden += u32::from(bound.is_none());
        }
    }
    assert!(one_way > 50 && hidden > 50, "{one_way} and {hidden}");
}
