//! Lets players move their own avatars, within their top speed and the walls, turn them, and change their stances.

use std::collections::BTreeSet;

use purview_protocol::{DisconnectReason, Goodbye, Point, Report, Rotation, Stance};
use purview_space::realm::{EntitySettings, RealmError};
use purview_space::{Atlas, Position, Space};

use super::corners::Timing;
use super::state::{Session, Sessions};
use crate::config::Movement;
use crate::game::{Pending, stance_from_wire, stance_to_wire};

impl Sessions {
    /// Moves, teleports or spawns a player's avatar, or tells the player that the move was refused.
    pub(super) fn move_avatar(
        &mut self,
        player: u64,
        to: Point,
        is_jump: bool,
    ) -> Result<(), Goodbye> {
        let avatar = self.game.avatar(player).filter(|_| self.config.movement == Movement::Walk);
        let timing = avatar.map(|avatar| {
            let is_too_far =
                self.walking_seconds(avatar, to).is_ok_and(|it| it > self.max_saved_seconds());
            self.steps.admit(&self.game.realm, (player, avatar), to, is_too_far)
        });
        let outcome = match timing {
            Some(Timing::Later) => return Ok(()),
            Some(Timing::Never) => Ok(None),
            Some(Timing::Now) | None => self.try_move_avatar(player, to, is_jump),
        };
        match outcome {
            Ok(Some(avatar)) => self.report(Report::Moved(avatar, to)),
            Ok(None) => self.game.pending.push(Pending::MoveRefused(player)),
            Err(error) => return Err(Goodbye::new(DisconnectReason::BadMessage, error)),
        }
        Ok(())
    }

    /// Makes the moves that had to wait for the last tick to end.
    pub fn begin_step(&mut self) {
        for (player, to) in self.steps.finish() {
            if let Some(connection) = self.connection(player)
                && let Err(goodbye) = self.move_avatar(player, to, false)
            {
                self.close(connection, goodbye);
            }
        }
    }

    /// Returns the avatar that moved, or `None` if the move is refused.
    fn try_move_avatar(
        &mut self,
        player: u64,
        to: Point,
        is_jump: bool,
    ) -> Result<Option<u64>, RealmError> {
        Position::from(to).check()?;
        match self.game.avatar(player) {
            None if self.config.movement == Movement::Roam => self.spawn_avatar(player, to),
            Some(avatar) if is_jump || self.spend_walking_time(player, avatar, to)? => {
                self.game.set_position(avatar, to, is_jump)?;
                Ok(Some(avatar))
            }
            _ => Ok(None),
        }
    }

    /// Turns a player's avatar, if it has one.
    pub(super) fn turn_avatar(
        &mut self,
        player: u64,
        rotation: Option<Rotation>,
    ) -> Result<(), Goodbye> {
        let Some(avatar) = self.game.avatar(player) else { return Ok(()) };
        let outcome = self.game.turn(avatar, rotation);
        outcome.map_err(|error| Goodbye::new(DisconnectReason::BadMessage, error))?;
        self.report(Report::Turned(avatar, rotation));
        Ok(())
    }

    /// Crouches or leans a player's avatar, as far as it may.
    pub(super) fn set_avatar_stance(&mut self, player: u64, stance: Stance) -> Result<(), Goodbye> {
        let outcome = self.game.request_stance(player, stance_from_wire(stance));
        outcome.map_err(|error| Goodbye::new(DisconnectReason::BadMessage, error))
    }

    /// Tells the authority how players' requests have changed their avatars' stances since the last call.
    pub(super) fn report_stances(&mut self) {
        let old = std::mem::take(&mut self.reported_stances);
        let avatars = BTreeSet::from_iter(self.game.avatars_with_requests());
        let former_avatars = old.keys().filter(|id| !avatars.contains(id));
        for &id in avatars.iter().chain(former_avatars) {
            let Ok(mut stance) = self.game.realm.stance(id) else { continue };
            // No request has a say in this.
            stance.solid_walls = None;
            if old.get(&id) != Some(&stance) {
                self.report(Report::StanceChanged(id, stance_to_wire(stance)));
            }
            if avatars.contains(&id) {
                self.reported_stances.insert(id, stance);
            }
        }
    }

    /// Moves arrive in bursts over a real network, so a player may save up this many seconds of walking.
    fn max_saved_seconds(&self) -> f64 {
        (3.0 / self.config.tick_rate).max(0.5)
    }

    /// The least time that a straight move takes an avatar, in the slowest of its spaces.
    fn walking_seconds(&self, avatar: u64, to: Point) -> Result<f64, RealmError> {
        let realm = &self.game.realm;
        let (settings, from) = (realm.entity_settings(avatar)?, realm.position(avatar)?);
        settings.present_in().iter().try_fold(0.0_f64, |seconds, &space| {
            Ok(seconds.max(walking_time(realm.space(space)?, from.into(), to, settings.max_speed)))
        })
    }

    /// Takes the time for a walk out of what the player has saved up. It returns false, and takes
    /// nothing, if that is too little or an obstacle is in the way.
    fn spend_walking_time(
        &mut self,
        player: u64,
        avatar: u64,
        to: Point,
    ) -> Result<bool, RealmError> {
        let realm = &self.game.realm;
        let settings = realm.entity_settings(avatar)?;
        let from = realm.position(avatar)?;
        for &space in settings.present_in() {
            if !realm.can_walk(space, avatar, from, to)? {
                return Ok(false);
            }
        }
        let seconds = self.walking_seconds(avatar, to)?;
        // An avatar that is in no space has no speed limit to check, so it may not walk at all.
        let has_speed_limit = !settings.present_in().is_empty();

        let earliest_start = self.time - self.max_saved_seconds();
        let Some(session) = self.by_player.get_mut(&player) else { return Ok(false) };
        let arrival = session.walked_until.max(earliest_start) + seconds;
        let is_allowed = has_speed_limit && arrival <= self.time;
        if is_allowed {
            session.walked_until = arrival;
        }
        Ok(is_allowed)
    }

    /// Returns the new avatar, or `None` if the authority has taken the player's earlier one from it.
    fn spawn_avatar(&mut self, player: u64, at: Point) -> Result<Option<u64>, RealmError> {
        let avatar = self.by_player[&player].avatar;
        if self.game.realm.handle(avatar).is_ok() {
            return Ok(None);
        }
        let mut avatar_settings = EntitySettings::default();
        avatar_settings.owner = Some(player);
        self.game.spawn(avatar, at, avatar_settings)?;

        let mut settings = self.game.realm.player(player).cloned().unwrap_or_default();
        settings.eyes.retain(|&eye| eye != avatar);
        settings.eyes.push(avatar);
        self.game.set_player(player, settings);
        Ok(Some(avatar))
    }

    /// Removes the avatar that the player spawned for itself, if there is one.
    pub(super) fn despawn_avatar(&mut self, player: u64) {
        let Some(&Session { avatar, .. }) = self.by_player.get(&player) else {
            return;
        };
        let mut settings = self.game.realm.player(player).cloned().unwrap_or_default();
        if self.game.despawn(avatar).is_ok() {
            settings.eyes.retain(|&eye| eye != avatar);
            self.game.set_player(player, settings);
        }
    }
}

/// The least time that a straight move takes an entity. On a level, the climb has a speed of
/// its own and a fall has none, since refusing a fall would leave the avatar in the air.
fn walking_time(space: &Space, from: Point, to: Point, own_speed: Option<f64>) -> f64 {
    let [speed, vertical_speed] = space.default_entity().speeds_for(own_speed);
    let time = |distance: f64, speed: f64| if distance > 0.0 { distance / speed } else { 0.0 };
    let [x, y, z] = [0, 1, 2].map(|axis| to[axis] - from[axis]);
    let Some(up) = space.atlas().and_then(Atlas::up) else {
        return time(x.hypot(y).hypot(z), speed);
    };
    let [x, y, climb] = up.upright([x, y, z]);
    time(x.hypot(y), speed).max(time(climb, vertical_speed))
}
