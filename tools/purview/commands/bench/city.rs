//! A generated city with one building in each block, and plain geometry on it.

use glam::{IVec2, Vec2};
use purview_map::{Map, Obstacle, Shape};
use rand::RngExt;
use rand_pcg::Pcg64Mcg;

pub(crate) const RADIUS: f32 = 32.0;
pub(crate) const MAX_SPEED: f32 = 5.0;
const BLOCK: f32 = 32.0;

/// The walkers on each block that make a player hold about fifty.
const WALKERS_A_BLOCK: f32 = 22.0;

pub(crate) struct City {
    blocks_across: i32,
    /// Each by its lowest and highest corner, row by row.
    buildings: Vec<[Vec2; 2]>,
}

impl City {
    pub(crate) fn for_walkers(walkers: usize, random: &mut Pcg64Mcg) -> Self {
        let blocks_across = ((walkers as f32 / WALKERS_A_BLOCK).sqrt().round() as i32).max(2);
        let building = |block: i32| {
            let corner = IVec2::new(block % blocks_across, block / blocks_across).as_vec2() * BLOCK;
            let mut inset = || Vec2::from([(); 2].map(|()| random.random_range(3..10) as f32));
            [corner + inset(), corner + BLOCK - inset()]
        };
        Self { blocks_across, buildings: (0..blocks_across.pow(2)).map(building).collect() }
    }

    pub(crate) fn width(&self) -> f32 {
        self.blocks_across as f32 * BLOCK
    }

    /// The crossroads nearest to this share of the way across.
    pub(crate) fn crossroads(&self, share: Vec2) -> Vec2 {
        (share * self.blocks_across as f32)
            .round()
            .clamp(Vec2::ONE, Vec2::splat(self.blocks_across as f32 - 1.0))
            * BLOCK
    }

    pub(crate) fn map(&self) -> Map {
        let rect =
            |[low, high]: [Vec2; 2]| Shape::rect(low.as_dvec2().into(), high.as_dvec2().into());
        let mut map = Map::new(rect([Vec2::ZERO, Vec2::splat(self.width())]));
        map.obstacles.extend(self.buildings.iter().map(|&it| Obstacle::solid(rect(it))));
        map
    }

    fn building(&self, block: IVec2) -> [Vec2; 2] {
        self.buildings[(block.y * self.blocks_across + block.x) as usize]
    }

    /// Whether a point is in a street, and not right against a wall.
    #[inline]
    pub(crate) fn is_open(&self, at: Vec2) -> bool {
        at.min_element() > 0.5 && at.max_element() < self.width() - 0.5 && {
            let [low, high] = self.building((at / BLOCK).as_ivec2());
            at.cmplt(low - 0.5).any() || at.cmpgt(high + 0.5).any()
        }
    }

    /// Whether two open points are in sight, with a little to spare.
    pub(crate) fn sees(&self, from: Vec2, to: Vec2) -> bool {
        let [first, last] = [from.min(to), from.max(to)].map(|at| (at / BLOCK).as_ivec2());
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
