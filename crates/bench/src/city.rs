//! The map of the load and cluster benchmarks: a square city with one building in each block. It
//! has its own sight test, so that the server is checked by code that it does not share.

use glam::{IVec2, Vec2};
use purview_atlas::Atlas;
use purview_bake::{BakeError, Options};
use purview_map::{Map, Obstacle, Shape};
use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use crate::BakeFn;

/// How far a player sees.
pub(crate) const RADIUS: f32 = 32.0;
/// The top speed that the servers are told of.
pub(crate) const MAX_SPEED: f32 = 5.0;
const BLOCK_SIDE: f32 = 32.0;

/// At this density a player holds about fifty entities.
const WALKERS_PER_BLOCK: f32 = 22.0;

pub(crate) struct City {
    blocks_across: i32,
    /// The lowest and highest corner of each building, row by row.
    buildings: Vec<[Vec2; 2]>,
}

impl City {
    /// A city of the right size for this many walkers.
    pub(crate) fn for_walkers(walkers: usize, random: &mut Pcg64Mcg) -> Self {
        let blocks_across = ((walkers as f32 / WALKERS_PER_BLOCK).sqrt().round() as i32).max(2);
        Self::with_blocks_across(blocks_across, random)
    }

    /// A city with a [crossroads](Self::group_crossroads) for each of this many groups.
    pub(crate) fn for_groups(groups: usize, random: &mut Pcg64Mcg) -> Self {
        Self::with_blocks_across(2 * (groups as f64).sqrt().ceil() as i32, random)
    }

    fn with_blocks_across(blocks_across: i32, random: &mut Pcg64Mcg) -> Self {
        let building = |block: i32| {
            let corner =
                IVec2::new(block % blocks_across, block / blocks_across).as_vec2() * BLOCK_SIDE;
            let mut inset = || Vec2::from([(); 2].map(|()| random.random_range(3..10) as f32));
            [corner + inset(), corner + BLOCK_SIDE - inset()]
        };
        Self { blocks_across, buildings: (0..blocks_across.pow(2)).map(building).collect() }
    }

    pub(crate) fn width(&self) -> f32 {
        self.blocks_across as f32 * BLOCK_SIDE
    }

    /// The crossroads nearest to the centre of the city.
    pub(crate) fn central_crossroads(&self) -> Vec2 {
        Vec2::splat((self.blocks_across as f32 / 2.0).round() * BLOCK_SIDE)
    }

    /// Every second crossroads of every second street, so that they are two radii apart.
    pub(crate) fn group_crossroads(&self, group: usize) -> Vec2 {
        let (group, across) = (group as i32, self.blocks_across / 2);
        (IVec2::new(group % across, group / across) * 2 + 1).as_vec2() * BLOCK_SIDE
    }

    pub(crate) fn bake(&self, bake: BakeFn) -> Result<Atlas, BakeError> {
        bake(&self.map(), &Options::default().radius(RADIUS.into()))
    }

    fn map(&self) -> Map {
        let rect =
            |[low, high]: [Vec2; 2]| Shape::rect(low.as_dvec2().into(), high.as_dvec2().into());
        let mut map = Map::new(rect([Vec2::ZERO, Vec2::splat(self.width())]));
        map.obstacles.extend(self.buildings.iter().map(|&corners| Obstacle::solid(rect(corners))));
        map
    }

    fn building(&self, block: IVec2) -> [Vec2; 2] {
        self.buildings[(block.y * self.blocks_across + block.x) as usize]
    }

    /// Whether a point is in a street, and not right against a wall.
    #[inline]
    pub(crate) fn is_open(&self, at: Vec2) -> bool {
        at.min_element() > 0.5 && at.max_element() < self.width() - 0.5 && {
            let [low, high] = self.building((at / BLOCK_SIDE).as_ivec2());
            at.cmplt(low - 0.5).any() || at.cmpgt(high + 0.5).any()
        }
    }

    /// Whether two open points are in sight of each other, by a margin that covers rounding.
    pub(crate) fn sees(&self, from: Vec2, to: Vec2) -> bool {
        let [first, last] = [from.min(to), from.max(to)].map(|at| (at / BLOCK_SIDE).as_ivec2());
        let mut blocks =
            (first.y..=last.y).flat_map(|y| (first.x..=last.x).map(move |x| IVec2::new(x, y)));
        let is_hit = |block: IVec2| {
            let [low, high] = self.building(block);
            let [one, other] =
                [low - 0.01, high + 0.01].map(|corner| (corner - from) / (to - from));
            one.min(other).max_element().max(0.0) <= one.max(other).min_element().min(1.0)
        };
        from.distance(to) < RADIUS - 0.01 && !blocks.any(is_hit)
    }
}
