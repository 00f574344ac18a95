//! Where everything stands at the present tick.

use std::sync::Arc;
use std::time::Duration;

use glam::DVec2;
use purview_atlas::Atlas;

use crate::Interest;
use crate::history::{History, Record};
use crate::odometer::{Odometer, Scale};
use crate::pose::Pose;
use crate::roster::{Member, Roster};

/// Which doors are open.
#[derive(Debug, Clone)]
pub(crate) struct Doors {
    pub(crate) open: Arc<[bool]>,
    /// Changes whenever any door does.
    pub(crate) version: u32,
}

#[derive(Debug)]
pub(crate) struct World {
    pub(crate) atlas: Atlas,
    pub(crate) interest: Interest,
    pub(crate) roster: Roster,
    pub(crate) tick: u64,
    pub(crate) records: Vec<Record>,
    /// A copy of each record's odometer, packed close because every link reads one at every tick.
    pub(crate) odometers: Vec<Odometer>,
    pub(crate) scale: Scale,
    pub(crate) history: History,
    pub(crate) doors: Doors,
    /// Those that have opened or shut since the last tick.
    pub(crate) swung_doors: Vec<usize>,
    /// Those whose radius changed at this tick.
    pub(crate) resized: Vec<u32>,
}

impl World {
    pub(crate) fn new(atlas: Atlas, interest: Interest) -> Self {
        Self {
            interest,
            roster: Roster::default(),
            tick: 0,
            records: Vec::new(),
            odometers: Vec::new(),
            scale: Scale::for_radius(interest.radius),
            history: History::new(interest.linger),
            doors: Doors { open: atlas.doors().iter().map(|door| door.open).collect(), version: 0 },
            swung_doors: Vec::new(),
            resized: Vec::new(),
            atlas,
        }
    }

    #[inline]
    pub(crate) fn pose(&self, slot: u32) -> &Pose {
        &self.records[slot as usize].pose
    }

    pub(crate) fn set_door(&mut self, door: usize, open: bool) {
        if self.doors.open[door] != open {
            Arc::make_mut(&mut self.doors.open)[door] = open;
            self.doors.version = self.doors.version.wrapping_add(1);
            self.swung_doors.push(door);
        }
    }

    /// Applies all that was asked since the last tick.
    pub(crate) fn begin_tick(&mut self, step: Duration) {
        self.tick += 1;
        self.records.resize(self.roster.slots(), Record::default());
        self.odometers.resize(self.roster.slots(), Odometer::default());
        for &slot in self.roster.touched() {
            let (member, old) = (self.roster.member(slot), &self.records[slot as usize]);
            let pose = self.next_pose(member, &old.pose);
            let resized = !member.spawned && pose.radius != old.pose.radius;
            let odometer = &mut self.odometers[slot as usize];
            if pose.jumped || resized || member.despawned {
                odometer.jolt();
            } else {
                let moves = [pose.spot.at - old.pose.spot.at, pose.foot.at - old.pose.foot.at];
                odometer.advance(
                    moves[0].length_squared().max(moves[1].length_squared()).sqrt(),
                    self.scale,
                );
            }
            self.resized.extend(resized.then_some(slot));
            self.records[slot as usize] = Record {
                pose,
                odometer: *odometer,
                since: self.tick,
                previous: self.history.keep(old),
                narrowed: resized && pose.radius < old.pose.radius,
            };
        }
        self.history.advance(step, &self.doors);
    }

    fn next_pose(&self, member: &Member, old: &Pose) -> Pose {
        let (mesh, entity) = (self.atlas.mesh(), &member.entity);
        let (at, jumped) = (DVec2::from(entity.at), member.spawned || member.teleported);
        let spot = if jumped { mesh.locate(at) } else { mesh.locate_from(old.spot.tile, at) };
        Pose {
            spot,
            foot: mesh.nearest_open(spot),
            from: if jumped { at } else { old.spot.at },
            radius: entity.radius.unwrap_or(self.interest.radius),
            body: entity.body,
            lead: entity.max_speed.unwrap_or(self.interest.max_speed) * self.interest.look_ahead,
            jumped,
        }
    }

    pub(crate) fn finish_tick(&mut self) {
        self.roster.finish_tick(|slot| self.records[slot as usize].pose.moved());
        self.swung_doors.clear();
        self.resized.clear();
    }
}
