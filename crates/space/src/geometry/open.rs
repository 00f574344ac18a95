//! A world with no map, where only distance and placed obstacles hide anything.

use std::sync::LazyLock;

use glam::{DVec3, Vec2};
use purview_atlas::Atlas;
use purview_level::{Frame, Soup, Volume};

use super::solids::ObstructedSight;
use super::{Dimensions, DoorChanges, Geometry, Obstacles, SightQuery};
use crate::Explanation;
use crate::pose::{LevelSettings, Location, ONLY_TILE, Pose};
use crate::tile_set::TileSet;
use crate::verdict::{Answer, Verdict};

/// The work that a proof of hiding may take, as a level counts it. That is about 64 pieces.
const BUDGET: usize = 2048;

static NO_TRIANGLES: LazyLock<Soup> = LazyLock::new(Soup::empty);

/// Three dimensions, with nothing baked and no bounds. A body is a sphere.
#[derive(Debug, Clone, Copy)]
pub(crate) struct OpenSpace;

impl Geometry for OpenSpace {
    type Memo = ();

    fn atlas(&self) -> Option<&Atlas> {
        None
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions::Three
    }

    fn origin(&self) -> DVec3 {
        DVec3::ZERO
    }

    fn tile_count(&self) -> usize {
        1
    }

    fn locate(&self, at: DVec3, _: Option<&Location>) -> Location {
        Location::untiled(at)
    }

    #[inline]
    fn sight(&self, query: &SightQuery<'_>, (): &mut ()) -> Verdict {
        let is_in_range =
            query.distance() <= query.look_ahead_range() || query.time_in_range().is_some();
        Verdict::of(if is_in_range { Answer::ClearLine } else { Answer::No })
    }

    fn is_sight_obstructed(&self, query: &SightQuery<'_>) -> bool {
        // A proof is not symmetric, so a pair is always proved from the same end.
        let look_ahead_share = query.subscriber.look_ahead_share;
        let mut poses = [query.subscriber, &Pose { look_ahead_share, ..*query.publisher }];
        if poses[1].at().to_array() < poses[0].at().to_array() {
            poses.reverse();
        }
        let query = SightQuery { subscriber: poses[0], publisher: poses[1], ..*query };
        let [from, to] = poses.map(Pose::at);
        let frame = Frame::around([from.min(to), from.max(to) + poses[0].swept_radius()]);
        let volume = |pose: &Pose, time: [f64; 2], look_ahead_share: f64| {
            let margin = frame.length(pose.body + pose.look_ahead_distance * look_ahead_share);
            Volume {
                path: time.map(|time| frame.to_local(pose.from.lerp(pose.at(), time))),
                margin,
                margin_across: margin,
                margin_vertical: margin,
                anchor: pose.is_confined.then_some(Vec2::ZERO),
                ..Volume::default()
            }
        };
        ObstructedSight::new(&NO_TRIANGLES, frame, &query).is_some_and(|it| {
            let covers_steps = poses.iter().all(|pose| pose.step_beyond_look_ahead() == 0.0);
            it.hides_pair(
                |time, share| poses.map(|it| volume(it, time, share)),
                covers_steps,
                BUDGET,
            )
        })
    }

    fn is_sight_mutual(&self) -> bool {
        true
    }

    fn unobstructed_tiles(&self, _: &Pose, _: &Obstacles, tiles: &mut TileSet) {
        tiles.add(ONLY_TILE);
    }

    fn has_clear_line(&self, _: &SightQuery<'_>) -> bool {
        true
    }

    fn explain_obstacle(&self, _: &SightQuery<'_>) -> Option<Explanation> {
        None
    }

    fn is_walkable(&self, _: &Location) -> bool {
        true
    }

    fn can_walk(&self, _: &Location, _: DVec3, _: LevelSettings, _: &Obstacles) -> bool {
        true
    }

    fn is_on_wall(&self, _: &Location, _: LevelSettings, _: &Obstacles) -> bool {
        false
    }

    fn is_clear_of_walls(&self, _: &Pose, _: &Obstacles) -> bool {
        true
    }

    fn crosses_wall(&self, _: &Location, _: &Pose, _: &Obstacles) -> bool {
        false
    }

    #[inline]
    fn walk_length(
        &self,
        from: &Location,
        to: &Location,
        limit: f64,
        _: &Obstacles,
    ) -> Option<f64> {
        let distance = from.at().distance(to.at());
        (distance <= limit).then_some(distance)
    }

    fn is_near_change(&self, _: &DoorChanges, _: DVec3, _: f64) -> bool {
        false
    }
}
