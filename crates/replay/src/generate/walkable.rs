//! Where generated entities may stand and step.

use glam::DVec2;
use purview_atlas::{Atlas, TileId};
use purview_mesh::{Passage, Spot, distance_to_segment};
use rand::RngExt;
use rand::distr::weighted::WeightedIndex;
use rand_pcg::Pcg64Mcg as Random;

use super::settings::Model;
use crate::ReplayError;

/// A map with fewer items and spawn points than this gets random points of interest too.
const POINTS_OF_INTEREST: usize = 64;

/// Picks random positions on the walkable tiles of an atlas, and tests steps between them.
pub(super) struct WalkableArea<'a> {
    pub(super) atlas: &'a Atlas,
    /// Picks a walkable tile, with a probability in proportion to its area.
    tiles_by_area: WeightedIndex<f64>,
    /// Positions are rounded to multiples of one over this power of ten, to keep the CSV short.
    steps_per_unit: f64,
}

impl<'a> WalkableArea<'a> {
    pub(super) fn new(atlas: &'a Atlas, stride: f64) -> Result<Self, ReplayError> {
        let area = |tile| if atlas.is_walkable(tile) { atlas.mesh().area(tile) } else { 0.0 };
        let tiles_by_area =
            WeightedIndex::new(atlas.tiles().map(area)).map_err(|_| ReplayError::NowhereToWalk)?;
        let typical_tile = (tiles_by_area.total_weight() / atlas.tiles().len() as f64).sqrt();
        let decimals = (100.0 / stride.min(typical_tile)).log10().ceil().clamp(0.0, 15.0);
        Ok(Self { atlas, tiles_by_area, steps_per_unit: 10_f64.powi(decimals as i32) })
    }

    /// Rounds a position to the decimals that the trace keeps.
    pub(super) fn round(&self, at: DVec2) -> DVec2 {
        (at * self.steps_per_unit).round() / self.steps_per_unit
    }

    /// The furthest that rounding moves a position: half the diagonal of a rounding step.
    pub(super) fn max_rounding_error(&self) -> f64 {
        0.71 / self.steps_per_unit
    }

    /// Where a straight step ends, unless it would cross or touch a wall.
    pub(super) fn step(&self, from: Spot, to: DVec2) -> Option<Spot> {
        let mesh = self.atlas.mesh();
        let to = self.round(to);
        let is_wall = |edge| Passage::WALKING_THROUGH_DOORS.is_stopped_by(mesh.flags(edge));
        let touches = |point, line| distance_to_segment(point, line) < mesh.tolerance();
        let is_blocked = |edge| {
            is_wall(edge) || mesh.ends(edge).into_iter().any(|end| touches(end, [from.at, to]))
        };
        if mesh.crossings(from, to).any(is_blocked) {
            return None;
        }
        let spot = mesh.locate_from(from.tile, to);
        (self.atlas.is_walkable(spot.tile) && mesh.room_in_tile(spot) > mesh.tolerance())
            .then_some(spot)
    }

    fn random_spot_in(&self, tile: TileId, random: &mut Random) -> Spot {
        let mesh = self.atlas.mesh();
        let [a, b, c] = mesh.corners(tile);
        let at = a.lerp(b.lerp(c, random.random()), random.random::<f64>().sqrt());
        let centre = Spot { at: mesh.centre(tile), tile };
        self.step(centre, at).unwrap_or(centre)
    }

    fn random_spot(&self, random: &mut Random) -> Spot {
        self.random_spot_in(TileId(random.sample(&self.tiles_by_area) as u32), random)
    }

    /// The highest-scoring of `tries` random spots.
    fn best_of(&self, tries: usize, random: &mut Random, score: impl Fn(Spot) -> f64) -> Spot {
        let first = self.random_spot(random);
        let others = (1..tries).map(|_| self.random_spot(random));
        others.fold(first, |best, spot| if score(spot) > score(best) { spot } else { best })
    }

    /// The area that can be seen from a spot, which is small indoors.
    fn visible_area(&self, spot: Spot) -> f64 {
        self.atlas.seen_from(spot.tile).map(|tile| self.atlas.mesh().area(tile)).sum()
    }

    /// A wide open spot for [`Model::Crowd`] to gather at.
    pub(super) fn crowd_goal(&self, random: &mut Random) -> DVec2 {
        self.best_of(16, random, |spot| self.visible_area(spot)).at
    }

    /// The goals of [`Model::Routes`].
    pub(super) fn points_of_interest(&self, random: &mut Random) -> Vec<DVec2> {
        let places = self.atlas.items().iter().chain(self.atlas.spawns());
        let mut points: Vec<DVec2> = places.map(|place| place.at.into()).collect();
        points.extend((points.len()..POINTS_OF_INTEREST).map(|_| self.random_spot(random).at));
        points
    }

    /// Where each of `count` entities starts.
    pub(super) fn starts(
        &self,
        model: Model,
        count: usize,
        goals: &[DVec2],
        random: &mut Random,
    ) -> Vec<Spot> {
        let outside = |random: &mut Random| self.best_of(8, random, |spot| self.visible_area(spot));
        let inside = |random: &mut Random| self.best_of(8, random, |spot| -self.visible_area(spot));
        let shared_start = inside(random);
        let goal = goals.first().map(|&goal| self.atlas.locate(goal.into()));
        let leads_to_goal =
            |spot: Spot| goal.is_some_and(|goal| self.atlas.are_joined(spot.tile, goal));
        // With `Inside`, of every 14 entities 7 share one start, 5 start in other enclosed places
        // and 2 start outside.
        let starts = (0..count).map(|index| match (model, index % 14) {
            (Model::Outside, _) | (Model::Inside, 12..) => outside(random),
            (Model::Inside, slot) if slot < 2 || slot % 2 == 0 => {
                let nearby = self
                    .atlas
                    .point_neighbours(shared_start.tile)
                    .chain([shared_start.tile])
                    .collect::<Vec<_>>();
                self.random_spot_in(nearby[random.random_range(0..nearby.len())], random)
            }
            (Model::Inside, _) => inside(random),
            (Model::Crowd, _) => self.best_of(8, random, |spot| leads_to_goal(spot).into()),
            _ => self.random_spot(random),
        });
        starts.collect()
    }
}
