//! Lets players move their own avatars, within their top speed and the walls.

use purview_protocol::{DisconnectReason, Goodbye, Point, Report};
use purview_space::Position;
use purview_space::realm::{EntitySettings, RealmError};

use super::state::{Session, Sessions};
use crate::config::Movement;
use crate::game::Pending;

impl Sessions {
    /// Moves, teleports or spawns a player's avatar, or tells the player that the move was refused.
    pub(super) fn move_avatar(
        &mut self,
        player: u64,
        to: Point,
        is_jump: bool,
    ) -> Result<(), Goodbye> {
        match self.try_move_avatar(player, to, is_jump) {
            Ok(Some(avatar)) => self.report(Report::Moved(avatar, to)),
            Ok(None) => self.game.pending.push(Pending::MoveRefused(player)),
            Err(error) => return Err(Goodbye::new(DisconnectReason::BadMessage, error)),
        }
        Ok(())
    }

    /// Returns the avatar that moved, or `None` if the move is refused.
    fn try_move_avatar(
        &mut self,
        player: u64,
        to: Point,
        is_jump: bool,
    ) -> Result<Option<u64>, RealmError> {
        Position::from(to).check()?;
        match self.avatar(player) {
            None if self.config.movement == Movement::Roam => self.spawn_avatar(player, to),
            Some(avatar) if is_jump || self.spend_walking_time(player, avatar, to)? => {
                self.game.set_position(avatar, to, is_jump)?;
                Ok(Some(avatar))
            }
            _ => Ok(None),
        }
    }

    /// The first of a player's eyes that it owns.
    fn avatar(&self, player: u64) -> Option<u64> {
        let realm = &self.game.realm;
        let is_owned = |eye: &u64| {
            realm.entity_settings(*eye).is_ok_and(|settings| settings.owner == Some(player))
        };
        realm.player(player)?.eyes.iter().copied().find(is_owned)
    }

    /// Moves arrive in bursts over a real network, so a player may save up this many seconds of walking.
    fn max_saved_seconds(&self) -> f64 {
        (3.0 / self.config.tick_rate).max(0.5)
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
        let mut speed = f64::MAX;
        for &space in settings.present_in() {
            let space = realm.space(space)?;
            speed = speed.min(settings.max_speed.unwrap_or(space.interest().max_speed));
            if !space.can_walk(from, to)? {
                return Ok(false);
            }
        }
        // An avatar that is in no space has no speed limit to check, so it may not walk at all.
        let has_speed_limit = speed < f64::MAX;

        let distance = (to[0] - from.x).hypot(to[1] - from.y).hypot(to[2] - from.z);
        let seconds = if distance == 0.0 { 0.0 } else { distance / speed };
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
