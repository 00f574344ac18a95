//! Where generated entities may stand and step on a flat map.

use glam::{DVec2, DVec3};
use purview_atlas::{Atlas, TileId};
use purview_mesh::{Passage, Spot, distance_to_segment};
use rand::RngExt;
use rand::distr::weighted::WeightedIndex;
use rand_pcg::Pcg64Mcg as Random;

use super::rounding::Rounding;
use super::walkable::WalkableArea;
use crate::ReplayError;

/// The walkable tiles of a flat map.
pub(super) struct FlatArea<'a> {
    atlas: &'a Atlas,
    /// Picks a walkable tile, with a probability in proportion to its area.
    tiles_by_area: WeightedIndex<f64>,
    rounding: Rounding,
}

impl<'a> FlatArea<'a> {
    pub(super) fn new(atlas: &'a Atlas, stride: f64) -> Result<Self, ReplayError> {
        let area = |tile| if atlas.is_walkable(tile) { atlas.mesh().area(tile) } else { 0.0 };
        let tiles_by_area =
            WeightedIndex::new(atlas.tiles().map(area)).map_err(|_| ReplayError::NowhereToWalk)?;
        let typical_tile = (tiles_by_area.total_weight() / atlas.tiles().len() as f64).sqrt();
        Ok(Self { atlas, tiles_by_area, rounding: Rounding::keeping(stride.min(typical_tile)) })
    }

    fn random_spot_in(&self, tile: TileId, random: &mut Random) -> Spot {
        let mesh = self.atlas.mesh();
        let [a, b, c] = mesh.corners(tile);
        let at = a.lerp(b.lerp(c, random.random()), random.random::<f64>().sqrt());
        let centre = Spot { at: mesh.centre(tile), tile };
        self.step(centre, at).unwrap_or(centre)
    }
}

impl WalkableArea for FlatArea<'_> {
    type Spot = Spot;

    fn position(&self, spot: Spot) -> DVec3 {
        spot.at.extend(0.0)
    }

    fn rounding(&self) -> Rounding {
        self.rounding
    }

    fn markers(&self) -> Vec<DVec3> {
        let markers = [self.atlas.item_positions(), self.atlas.spawn_positions()].concat();
        markers.into_iter().map(DVec3::from).collect()
    }

    fn random_spot(&self, random: &mut Random) -> Spot {
        self.random_spot_in(TileId(random.sample(&self.tiles_by_area) as u32), random)
    }

    fn random_spot_near(&self, spot: Spot, random: &mut Random) -> Spot {
        let nearby: Vec<_> = self.atlas.point_neighbours(spot.tile).chain([spot.tile]).collect();
        self.random_spot_in(nearby[random.random_range(0..nearby.len())], random)
    }

    fn openness(&self, spot: Spot) -> f64 {
        self.atlas.seen_from(spot.tile).map(|tile| self.atlas.mesh().area(tile)).sum()
    }

    fn leads_to(&self, spot: Spot, goal: DVec3) -> bool {
        self.atlas.are_joined(spot.tile, self.atlas.locate(goal.truncate().into()))
    }

    fn route(&self, from: Spot, goal: DVec3) -> Option<Vec<DVec2>> {
        let route = self.atlas.route(from.at.into(), goal.truncate().into())?;
        Some(route.into_iter().map(DVec2::from).collect())
    }

    /// A step may not even touch a wall.
    fn step(&self, from: Spot, to: DVec2) -> Option<Spot> {
        let mesh = self.atlas.mesh();
        let to = self.rounding.round(to.extend(0.0)).truncate();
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
}
