//! Where everything is at the current tick, and where it was at each tick within the linger.

mod default_entity;
mod entity_table;
mod history;
mod odometer;
mod ranges;

use std::time::Duration;

use foldhash::HashMap;

use crate::geometry::{Geometry, Leader, LeaderPose, ObstacleState};
use crate::pose::{Location, Pose, Step};
use crate::prefetch::{Depth, prefetch_all};
use crate::{Interest, Position};
pub use default_entity::DefaultEntity;
use entity_table::{EntityState, EntityTable};
use history::History;
pub(crate) use history::{LONGEST_WINDOW, PoseRecord, linger_span};
pub(crate) use odometer::Odometer;
use odometer::OdometerScale;
pub(crate) use ranges::Ranges;

/// This many entities' tiles are prefetched together, so that their cache misses overlap.
const PREFETCH_BATCH: usize = 32;

#[derive(Debug)]
pub(crate) struct World {
    pub(crate) geometry: Box<dyn Geometry>,
    pub(crate) obstacles: ObstacleState,
    pub(crate) interest: Interest,
    pub(crate) default_entity: DefaultEntity,
    pub(crate) entities: EntityTable,
    pub(crate) tick: u64,
    /// The length of the latest step.
    pub(crate) step_seconds: f32,
    /// The current pose of each slot.
    pub(crate) records: Vec<PoseRecord>,
    pub(crate) odometer_scale: OdometerScale,
    pub(crate) history: History,
    /// The slots whose radius, range, look-ahead, body, stance, top speed or confinement changed at
    /// this tick.
    pub(crate) resized: Vec<u32>,
    /// The radius and the ranges that each resized slot had at the tick before.
    before_resize: HashMap<u32, (f64, Ranges)>,
    /// The policy lets a publisher's range take the place of a radius.
    allows_ranges: bool,
    /// The resized slots whose regions in the matcher grow.
    pub(crate) grown: Vec<u32>,
    /// Where each slot came from that is new at this tick but moved in, as from another server.
    pub(crate) moved_in_from: HashMap<u32, Position>,
    /// The first tick at which pairs that are only heard are told from those that are seen.
    pub(crate) hearing_since: Option<u64>,
}

impl World {
    pub(crate) fn new(
        geometry: Box<dyn Geometry>,
        interest: Interest,
        allows_ranges: bool,
    ) -> Self {
        Self {
            obstacles: ObstacleState::new(geometry.atlas(), interest.look_ahead),
            default_entity: DefaultEntity::new(geometry.atlas(), &interest),
            geometry,
            interest,
            entities: EntityTable::new(),
            tick: 0,
            step_seconds: 0.0,
            records: Vec::new(),
            odometer_scale: OdometerScale::for_radius(interest.radius),
            history: History::new(interest.linger),
            resized: Vec::new(),
            before_resize: HashMap::default(),
            allows_ranges,
            grown: Vec::new(),
            moved_in_from: HashMap::default(),
            hearing_since: None,
        }
    }

    #[inline]
    pub(crate) fn record(&self, slot: u32) -> &PoseRecord {
        &self.records[slot as usize]
    }

    #[inline]
    pub(crate) fn pose(&self, slot: u32) -> &Pose {
        &self.record(slot).pose
    }

    #[inline]
    pub(crate) fn tracks_hearing(&self) -> bool {
        self.hearing_since.is_some()
    }

    /// Whether hearing is tracked from this tick on, so that cached verdicts do not tell of it.
    #[inline]
    pub(crate) fn starts_hearing(&self) -> bool {
        self.hearing_since == Some(self.tick)
    }

    /// Whether a subscriber sees a publisher from less far than it did at the tick before.
    pub(crate) fn has_sight_shrunk(&self, slots: [u32; 2]) -> bool {
        let now = slots.map(|slot| (self.pose(slot).radius, self.record(slot).ranges()));
        let before = [0, 1].map(|end| *self.before_resize.get(&slots[end]).unwrap_or(&now[end]));
        let [now, before] = [now, before].map(|[(radius, subscriber), (_, publisher)]| {
            subscriber.toward(publisher).unwrap_or(radius)
        });
        now < before
    }

    /// Moves each obstacle that follows an entity, or removes it if that has been despawned.
    fn lead_obstacles(&mut self) {
        for (name, id) in self.obstacles.added.followers() {
            let Ok(&EntityState { entity, .. }) = self.entities.get(id) else {
                self.obstacles.added.remove(&name);
                continue;
            };
            let max_speed = self.default_entity.whole_speed_for(entity.max_speed);
            let leader =
                Leader { pose: LeaderPose::unturned(entity.at), max_speed, carrier: id.slot };
            self.obstacles.added.lead(&name, Some(leader));
        }
    }

    #[inline]
    pub(crate) fn prefetch(&self, depth: Depth) {
        match depth {
            Depth::First => {
                prefetch_all(&*self.geometry);
                prefetch_all(&*self.records);
                self.entities.prefetch();
                self.obstacles.prefetch();
                self.history.prefetch(self.entities.dirty().len());
            }
            Depth::Second => {
                self.geometry.prefetch_around(
                    &mut self.records.iter().take(PREFETCH_BATCH).map(|it| it.pose.tile()),
                );
            }
            Depth::Third => {}
        }
    }

    /// Applies every edit since the last tick.
    pub(crate) fn begin_tick(&mut self, step: Duration) {
        self.tick += 1;
        self.step_seconds = step.as_secs_f32();
        self.lead_obstacles();
        self.obstacles.begin_tick(step.as_secs_f64());
        self.touch_near_changed_doors();
        self.records.resize(self.entities.slot_count(), PoseRecord::default());
        for batch in self.entities.dirty().chunks(PREFETCH_BATCH) {
            for &slot in batch {
                self.geometry.prefetch_location(&self.pose(slot).location);
            }
            for &slot in batch {
                let (pose, old) = (self.next_pose(slot), &self.records[slot as usize]);
                let ranges = self.next_ranges(slot);
                let is_alike = pose.has_same_settings(&old.pose) && ranges == old.ranges();
                let is_resized = !self.entities.state(slot).spawned && !is_alike;
                let travel = if is_resized {
                    self.resized.push(slot);
                    self.before_resize.insert(slot, (old.pose.radius, old.ranges()));
                    if pose.radius > old.pose.radius
                        || ranges.own > old.ranges().own
                        || pose.swept_radius() > old.pose.swept_radius()
                    {
                        self.grown.push(slot);
                    }
                    f64::MAX
                } else {
                    // Inside a wall, the point that it looks from can move further than it does.
                    let [before, now] = [&old.pose, &pose].map(|it| it.location.open_at());
                    pose.viewpoint_travel().max(now.distance(before))
                };
                self.records[slot as usize] = PoseRecord {
                    pose,
                    odometer: old.odometer.advanced(travel, self.odometer_scale),
                    since: self.tick,
                    previous: self.history.keep(old),
                    has_ranges: ranges != Ranges::default(),
                    ranges,
                };
            }
        }
        self.history.advance(step, self.obstacles.current());
    }

    #[inline]
    fn next_ranges(&self, slot: u32) -> Ranges {
        let entity = &self.entities.state(slot).entity;
        Ranges {
            own: entity.range.filter(|_| self.allows_ranges && entity.publishes),
            ignores_others: entity.ignores_ranges,
        }
    }

    #[inline]
    fn next_pose(&self, slot: u32) -> Pose {
        let (state, old) = (self.entities.state(slot), self.pose(slot));
        let (entity, interest, default) = (&state.entity, &self.interest, &self.default_entity);
        let jumped = state.spawned || state.teleported;
        let location =
            self.geometry.locate(entity.at.to_vector(), (!jumped).then_some(&old.location));
        let share = |own: f64| ((own / interest.look_ahead) as f32).next_up().min(1.0);
        let start = if state.spawned {
            self.moved_in_from.get(&slot).map(|from| self.geometry.locate(from.to_vector(), None))
        } else {
            (!jumped).then_some(old.location)
        };
        let starts_in_wall = start.is_some_and(|start| start.is_inside_wall());
        let mut pose = Pose {
            location,
            from: start.unwrap_or(location).at(),
            radius: entity.radius.unwrap_or(interest.radius),
            body: default.body_radius_for(entity.body),
            look_ahead_distance: default.look_ahead_distance_for(entity.max_speed),
            look_ahead_share: entity.look_ahead.map_or(1.0, share),
            jumped: start.is_none(),
            step: if starts_in_wall { Step::FromInsideWall } else { Step::Ordinary },
            is_confined: false,
            up: default.up,
            level: default.level_settings(entity.stance, entity.max_speed),
            carrier: entity.carrier.unwrap_or(slot),
        };
        if self.has_solid_walls(slot) {
            self.confine(&mut pose, start);
        }
        pose
    }

    #[inline]
    fn has_solid_walls(&self, slot: u32) -> bool {
        self.interest.has_solid_walls(self.entities.state(slot).entity.stance)
    }

    /// Notes in a pose that walls confine its entity, unless that is inside one.
    fn confine(&self, pose: &mut Pose, start: Option<Location>) {
        let (geometry, obstacles) = (&self.geometry, self.obstacles.current());
        pose.is_confined = geometry.is_clear_of_walls(pose, obstacles);
        if pose.has_confined_step()
            && start.is_some_and(|start| geometry.crosses_wall(&start, pose, obstacles))
        {
            pose.step = Step::ThroughWall;
        }
    }

    /// Marks as dirty each entity that a door may have closed on, or opened from around.
    fn touch_near_changed_doors(&mut self) {
        let changes = self.obstacles.changes();
        if changes.is_empty() || self.default_entity.up.is_none() {
            return;
        }
        for (slot, PoseRecord { pose, .. }) in (0..).zip(&self.records) {
            if self.has_solid_walls(slot)
                && self.geometry.is_near_change(changes, pose.at(), pose.level.body_height.into())
            {
                // This fails only for a slot that is free.
                _ = self.entities.edit(self.entities.id(slot));
            }
        }
    }

    pub(crate) fn finish_tick(&mut self) {
        self.entities.finish_tick(|slot| self.records[slot as usize].pose.moved());
        self.resized.clear();
        self.before_resize.clear();
        self.grown.clear();
        self.moved_in_from.clear();
    }
}
