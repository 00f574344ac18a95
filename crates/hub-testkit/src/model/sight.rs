//! What eyes see and hear in the three rooms, whatever the game's rules.

use purview_protocol::{PlayerSettings, Point};

use super::{Entity, Model, RADIUS};
use crate::rotations::distance;
use crate::world::{TALL, World};

/// Which sight a [`View`](super::View) is based on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sight {
    /// Sight at the end of the step, which gives what a player must hold.
    AtTick,
    /// Sight from and to anywhere that the step's walks might have been, which gives what it may hold.
    DuringStep,
    /// The same over this step and the one before, since no walk hides an entity within a tick.
    DuringTwoSteps,
}

impl Entity {
    /// How far from where it is the entity counts as having been.
    pub(super) fn slack(&self, sight: Sight) -> f64 {
        match sight {
            Sight::AtTick => 0.0,
            Sight::DuringStep => self.walked,
            Sight::DuringTwoSteps => self.walked + self.walked_before,
        }
    }

    fn detects(&self, stealth: u32) -> bool {
        self.visibility.detection & stealth == stealth
    }
}

impl Model {
    /// Those of a player's own eyes that exist.
    pub(super) fn own_eyes(&self, player: &PlayerSettings) -> impl Iterator<Item = u64> {
        player.eyes.iter().copied().filter(|eye| self.entities.contains_key(eye))
    }

    /// Whether an entity is one of a player's eyes, or sees for it by team vision.
    fn sees_for(&self, id: u64, player: &PlayerSettings) -> bool {
        let settings = &self.entities[&id].settings;
        let is_shared = player.team_vision
            && player.team.is_some()
            && settings.team == player.team
            && (settings.watches || self.players.values().any(|other| other.eyes.contains(&id)));
        is_shared || player.eyes.contains(&id)
    }

    /// Whether a player has an eye that detects some stealth and sees a root as it is in the model `then`.
    pub(crate) fn sees_root(
        &self,
        player: &PlayerSettings,
        stealth: u32,
        (then, id): (&Self, u64),
        sight: Sight,
    ) -> bool {
        let root = &then.entities[&id];
        let is_aboard =
            |eye| self.passenger(eye).is_some() && self.ancestry(eye).last() == Some(id);
        let sees_itself = then.sees_for(id, player) && root.detects(stealth);
        sees_itself
            || self.entities.iter().any(|(&eye, entity)| {
                entity.detects(stealth)
                    && self.sees_for(eye, player)
                    && (is_aboard(eye) || self.sees(eye, root, sight))
            })
    }

    /// Whether a player would see an entity that stood in a place.
    pub(crate) fn sees_place(&self, player: u64, place: &Entity, sight: Sight) -> bool {
        let Some(player) = self.players.get(&player) else { return false };
        self.entities.keys().any(|&eye| self.sees_for(eye, player) && self.sees(eye, place, sight))
    }

    /// Whether one of a player's own eyes is within a walk of a point, which `climbs` low walls or does not.
    pub(crate) fn hears(
        &self,
        player: u64,
        space: u32,
        at: Point,
        reach: f64,
        climbs: bool,
    ) -> bool {
        let Some(player) = self.players.get(&player) else { return false };
        // On a level, reach may count a way under a door where that hangs past a side of the floor. It
        // may also take a walk to be 8% and half a body shorter than it is.
        let may_go_round = |from: Point| {
            let [[x0, y0], [x1, y1]] = [from, at].map(|it| self.world.ground(it));
            let across = (y0 + y1).min(20.0 - y0 - y1).max(0.0);
            climbs && self.world != World::Flat && (x1 - x0).hypot(across) <= reach * 1.08 + 0.25
        };
        self.own_eyes(player).any(|eye| {
            let from = self.world_position(eye);
            self.root(eye).settings.spaces.contains(&space)
                && distance(from, at) <= reach
                && (may_go_round(from) || self.is_clear(space, [from, at], climbs))
        })
    }

    /// The entities that a tracked entity is to be reported as seeing.
    pub(crate) fn seen_by_tracked(&self, id: u64, sight: Sight) -> impl Iterator<Item = u64> {
        let eye = &self.entities[&id];
        let is_seen = move |&(&other_id, other): &(&u64, &Entity)| {
            let is_teammate =
                eye.settings.team.is_some() && eye.settings.team == other.settings.team;
            eye.tracking.sight
                && other.settings.parent.is_none()
                && !self.descends(id, other_id)
                && eye.tracking.classes.as_ref().is_none_or(|it| it.contains(&other.settings.class))
                && (is_teammate || eye.detects(other.visibility.stealth))
                && self.sees(id, other, sight)
        };
        self.entities.iter().filter(is_seen).map(|(&id, _)| id)
    }

    /// Whether an eye sees an entity that has no parent.
    fn sees(&self, id: u64, entity: &Entity, sight: Sight) -> bool {
        let (eye, root, from) = (&self.entities[&id], self.root(id), self.world_position(id));
        let radius = entity.visibility.range.or(eye.settings.radius).unwrap_or(RADIUS);
        let slack = self.passenger(id).unwrap_or(root).slack(sight) + entity.slack(sight);
        let is_high = [eye.stance.eye_height, entity.stance.body_height].contains(&Some(TALL));
        let is_clear_in = |&space: &u32| {
            entity.settings.spaces.contains(&space)
                && self.is_clear(space, [from, entity.at], is_high)
        };
        distance(from, entity.at) <= radius + slack && root.settings.spaces.iter().any(is_clear_in)
    }

    /// Whether no closed door lies between two points, nor any low wall unless the line `is_high`.
    pub(crate) fn is_clear(&self, space: u32, [from, to]: [Point; 2], is_high: bool) -> bool {
        let clears_low_walls = is_high || self.world == World::Flat;
        [("west", 10.0), ("east", 20.0)].into_iter().all(|(door, x)| {
            (from[0] < x) == (to[0] < x)
                || !self.has_map(space)
                || (clears_low_walls && self.open_doors.contains(&(space, door.into())))
        })
    }
}
