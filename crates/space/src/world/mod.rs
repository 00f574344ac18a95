//! Where everything stands at the present tick, and stood at those within the linger.

pub(crate) mod history;
pub(crate) mod odometer;
pub(crate) mod pose;
pub(crate) mod roster;

use std::hint::black_box;
use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::Duration;

use foldhash::HashMap;
use glam::{DVec2, DVec3};
use purview_atlas::Atlas;
use purview_mesh::{Spot, TileId};

use crate::{Interest, Position};
use history::{History, Record};
use odometer::Scale;
use pose::Pose;
use roster::{Member, Roster};

/// This many entities' tiles are read together, so that the waits for memory overlap.
const FETCHED_TILES: usize = 32;

/// Which doors are open.
#[derive(Debug, Clone)]
pub(crate) struct Doors {
    pub(crate) open: Arc<[bool]>,
    /// Changes whenever any door does.
    pub(crate) version: NonZeroU32,
}

#[derive(Debug)]
pub(crate) struct World {
    pub(crate) atlas: Option<Atlas>,
    pub(crate) interest: Interest,
    pub(crate) roster: Roster,
    pub(crate) tick: u64,
    pub(crate) records: Vec<Record>,
    pub(crate) scale: Scale,
    pub(crate) history: History,
    pub(crate) doors: Doors,
    /// As they will be at the next tick.
    pub(crate) next_doors: Vec<bool>,
    /// Those that have been set since the last tick, and then those that swung at this one.
    pub(crate) swung_doors: Vec<usize>,
    /// Those whose radius, look-ahead, body or top speed changed at this tick.
    pub(crate) resized: Vec<u32>,
    /// Those of them who now reach further than their regions did.
    pub(crate) widened: Vec<u32>,
    /// Those who are new at this tick but did not jump, each with where it came from.
    pub(crate) origins: HashMap<u32, Position>,
}

impl World {
    pub(crate) fn new(atlas: Option<Atlas>, interest: Interest) -> Self {
        let next_doors: Vec<bool> =
            atlas.iter().flat_map(Atlas::doors).map(|door| door.open).collect();
        Self {
            atlas,
            interest,
            roster: Roster::default(),
            tick: 0,
            records: Vec::new(),
            scale: Scale::for_radius(interest.radius),
            history: History::new(interest.linger),
            doors: Doors { open: next_doors[..].into(), version: NonZeroU32::MIN },
            next_doors,
            swung_doors: Vec::new(),
            resized: Vec::new(),
            widened: Vec::new(),
            origins: HashMap::default(),
        }
    }

    #[inline]
    pub(crate) fn pose(&self, slot: u32) -> &Pose {
        &self.records[slot as usize].pose
    }

    pub(crate) fn set_door(&mut self, door: usize, open: bool) {
        if std::mem::replace(&mut self.next_doors[door], open) != open {
            self.swung_doors.push(door);
        }
    }

    /// Applies all that was asked since the last tick.
    pub(crate) fn begin_tick(&mut self, step: Duration) {
        self.tick += 1;
        self.swung_doors.retain(|&door| self.next_doors[door] != self.doors.open[door]);
        if !self.swung_doors.is_empty() {
            let version = self.doors.version.checked_add(1).unwrap_or(NonZeroU32::MIN);
            self.doors = Doors { open: self.next_doors[..].into(), version };
        }
        self.records.resize(self.roster.slots(), Record::default());
        let touched = self.roster.touched();
        for (place, &slot) in touched.iter().enumerate() {
            if let Some(atlas) = self.atlas.as_ref().filter(|_| place % FETCHED_TILES == 0) {
                let tiles =
                    touched[place..].iter().take(FETCHED_TILES).map(|&it| self.pose(it).spot.tile);
                black_box(tiles.filter(|&tile| atlas.mesh().ground(tile).is_walkable()).count());
            }
            let (member, old) = (self.roster.member(slot), &self.records[slot as usize]);
            let mut pose = self.next_pose(member, &old.pose);
            if let Some(&Position { x, y, z }) =
                member.spawned.then(|| self.origins.get(&slot)).flatten()
            {
                let height = if self.atlas.is_some() { 0.0 } else { z };
                (pose.from, pose.jumped) = (DVec3::new(x, y, height), false);
            }
            let resized = !member.spawned && pose.build() != old.pose.build();
            if resized && (pose.radius > old.pose.radius || pose.blur() > old.pose.blur()) {
                self.widened.push(slot);
            }
            let travel = pose.step().max(pose.foot.at.distance(old.pose.foot.at));
            self.resized.extend(resized.then_some(slot));
            self.records[slot as usize] = Record {
                pose,
                odometer: old
                    .odometer
                    .advanced(if resized { f64::MAX } else { travel }, self.scale),
                since: self.tick,
                previous: self.history.keep(old),
                narrowed: resized && pose.radius < old.pose.radius,
            };
        }
        self.history.advance(step, &self.doors);
    }

    #[inline]
    fn next_pose(&self, member: &Member, old: &Pose) -> Pose {
        let entity = &member.entity;
        let (at, jumped) =
            (DVec2::new(entity.at.x, entity.at.y), member.spawned || member.teleported);
        let (spot, foot, height) = match self.atlas.as_ref().map(Atlas::mesh) {
            Some(mesh) => {
                let spot =
                    if jumped { mesh.locate(at) } else { mesh.locate_from(old.spot.tile, at) };
                (spot, mesh.nearest_open(spot), 0.0)
            }
            None => (Spot { at, tile: TileId(0) }, Spot { at, tile: TileId(0) }, entity.at.z),
        };
        Pose {
            spot,
            foot,
            height,
            from: if jumped { at.extend(height) } else { old.at() },
            radius: entity.radius.unwrap_or(self.interest.radius),
            body: entity.body,
            lead: entity.max_speed.unwrap_or(self.interest.max_speed) * self.interest.look_ahead,
            foresight: entity
                .look_ahead
                .map_or(1.0, |own| ((own / self.interest.look_ahead) as f32).next_up().min(1.0)),
            jumped,
        }
    }

    pub(crate) fn finish_tick(&mut self) {
        self.roster.finish_tick(|slot| self.records[slot as usize].pose.moved());
        self.swung_doors.clear();
        self.resized.clear();
        self.widened.clear();
        self.origins.clear();
    }
}
