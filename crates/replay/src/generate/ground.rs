//! Where generated entities may stand and step.

use glam::DVec2;
use purview_atlas::{Atlas, TileId};
use purview_mesh::{Passage, Spot, distance_to_segment};
use rand::RngExt;
use rand::distr::weighted::WeightedIndex;

use super::{Model, Random};
use crate::ReplayError;

/// A map with fewer items and spawn points than this gets random points of interest too.
const POINTS_OF_INTEREST: usize = 64;

pub(super) struct Ground<'a> {
    pub(super) atlas: &'a Atlas,
    by_area: WeightedIndex<f64>,
    /// Positions are whole numbers of one over this, so that they are short when written.
    per_unit: f64,
}

impl<'a> Ground<'a> {
    pub(super) fn new(atlas: &'a Atlas, stride: f64) -> Result<Self, ReplayError> {
        let area = |tile| if atlas.is_walkable(tile) { atlas.mesh().area(tile) } else { 0.0 };
        let by_area =
            WeightedIndex::new(atlas.tiles().map(area)).map_err(|_| ReplayError::NowhereToWalk)?;
        let typical_tile = (by_area.total_weight() / atlas.tiles().len() as f64).sqrt();
        let decimals = (100.0 / stride.min(typical_tile)).log10().ceil().clamp(0.0, 15.0);
        Ok(Self { atlas, by_area, per_unit: 10_f64.powi(decimals as i32) })
    }

    /// The nearest position that is short when written.
    pub(super) fn round(&self, at: DVec2) -> DVec2 {
        (at * self.per_unit).round() / self.per_unit
    }

    /// The most that rounding moves a position.
    pub(super) fn rounding(&self) -> f64 {
        0.71 / self.per_unit
    }

    /// Where a straight step ends, unless it would cross or touch a wall.
    pub(super) fn step(&self, from: Spot, to: DVec2) -> Option<Spot> {
        let (mesh, to) = (self.atlas.mesh(), self.round(to));
        let is_wall = |edge| Passage::WALKING_THROUGH_DOORS.is_stopped_by(mesh.gate(edge));
        let is_touch = |point, line| distance_to_segment(point, line) < mesh.tolerance();
        let is_blocked = |edge| {
            is_wall(edge) || mesh.ends(edge).into_iter().any(|end| is_touch(end, [from.at, to]))
        };
        if mesh.crossings(from, to).any(is_blocked) {
            return None;
        }
        let spot = mesh.locate_from(from.tile, to);
        (self.atlas.is_walkable(spot.tile) && mesh.room_in_tile(spot) > mesh.tolerance())
            .then_some(spot)
    }

    fn point_in(&self, tile: TileId, random: &mut Random) -> Spot {
        let ([a, b, c], mesh) = (self.atlas.mesh().corners(tile), self.atlas.mesh());
        let at = a.lerp(b.lerp(c, random.random()), random.random::<f64>().sqrt());
        let centre = Spot { at: mesh.centre(tile), tile };
        self.step(centre, at).unwrap_or(centre)
    }

    fn anywhere(&self, random: &mut Random) -> Spot {
        self.point_in(TileId(random.sample(&self.by_area) as u32), random)
    }

    /// The best of a few random spots.
    fn best(&self, tries: usize, random: &mut Random, score: impl Fn(Spot) -> f64) -> Spot {
        let first = self.anywhere(random);
        let others = (1..tries).map(|_| self.anywhere(random));
        others.fold(first, |best, spot| if score(spot) > score(best) { spot } else { best })
    }

    /// The area that can be seen from a spot, which is small indoors.
    fn openness(&self, spot: Spot) -> f64 {
        self.atlas.seen_from(spot.tile).map(|tile| self.atlas.mesh().area(tile)).sum()
    }

    pub(super) fn meeting_place(&self, random: &mut Random) -> DVec2 {
        self.best(16, random, |spot| self.openness(spot)).at
    }

    pub(super) fn points_of_interest(&self, random: &mut Random) -> Vec<DVec2> {
        let places = self.atlas.items().iter().chain(self.atlas.spawns());
        let mut points: Vec<DVec2> = places.map(|place| place.at.into()).collect();
        points.extend((points.len()..POINTS_OF_INTEREST).map(|_| self.anywhere(random).at));
        points
    }

    pub(super) fn starts(
        &self,
        model: Model,
        count: usize,
        goals: &[DVec2],
        random: &mut Random,
    ) -> Vec<Spot> {
        let outside = |random: &mut Random| self.best(8, random, |spot| self.openness(spot));
        let inside = |random: &mut Random| self.best(8, random, |spot| -self.openness(spot));
        let (house, goal) =
            (inside(random), goals.first().map(|&goal| self.atlas.locate(goal.into())));
        let leads_to_goal =
            |spot: Spot| goal.is_some_and(|goal| self.atlas.are_joined(spot.tile, goal));
        let starts = (0..count).map(|index| match (model, index % 14) {
            (Model::Outside, _) | (Model::Inside, 12..) => outside(random),
            (Model::Inside, turn) if turn < 2 || turn % 2 == 0 => {
                let nearby =
                    self.atlas.point_neighbours(house.tile).chain([house.tile]).collect::<Vec<_>>();
                self.point_in(nearby[random.random_range(0..nearby.len())], random)
            }
            (Model::Inside, _) => inside(random),
            (Model::Crowd, _) => self.best(8, random, |spot| leads_to_goal(spot).into()),
            _ => self.anywhere(random),
        });
        starts.collect()
    }
}
