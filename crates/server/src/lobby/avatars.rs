//! Players who move their own avatars.

use purview_protocol::{Farewell, Goodbye, Point, Report};
use purview_space::Position;
use purview_space::realm::{RealmError, Traits};

use super::Lobby;
use crate::Movement;
use crate::game::Item;

impl Lobby {
    /// Moves come in bunches over a real network, so a player may save up this many seconds of them.
    fn longest_stride(&self) -> f64 {
        (3.0 / self.config.tick_rate).max(0.5)
    }

    fn avatar(&self, player: u64) -> Option<u64> {
        let realm = &self.game.realm;
        let is_owned =
            |eye: &u64| realm.traits(*eye).is_ok_and(|traits| traits.owner == Some(player));
        realm.player(player)?.eyes.iter().copied().find(is_owned)
    }

    pub(super) fn put_avatar(
        &mut self,
        player: u64,
        at: Point,
        jumps: bool,
    ) -> Result<(), Goodbye> {
        let mut put = || -> Result<Option<u64>, RealmError> {
            Position::from(at).check()?;
            match self.avatar(player) {
                None if self.config.movement == Movement::Roam => self.spawn_avatar(player, at),
                Some(avatar) if jumps || self.spend_stride(player, avatar, at)? => {
                    self.game.put(avatar, at, jumps).map(|()| Some(avatar))
                }
                _ => Ok(None),
            }
        };
        match put().map_err(|error| Goodbye::new(Farewell::BadMessage, error))? {
            Some(avatar) => self.report(Report::Moved(avatar, at)),
            None => self.game.agenda.push(Item::MoveRefused(player)),
        }
        Ok(())
    }

    /// Whether the avatar can walk there in the time that its player has saved up.
    fn spend_stride(&mut self, player: u64, avatar: u64, to: Point) -> Result<bool, RealmError> {
        let realm = &self.game.realm;
        let (traits, from) = (realm.traits(avatar)?, realm.position(avatar)?);
        let mut speed = f64::MAX;
        for &space in traits.present_in() {
            let space = realm.space(space)?;
            speed = speed.min(traits.max_speed.unwrap_or(space.interest().max_speed));
            if !space.can_walk(from, to)? {
                return Ok(false);
            }
        }
        let distance = (to[0] - from.x).hypot(to[1] - from.y).hypot(to[2] - from.z);
        let seconds = if distance == 0.0 { 0.0 } else { distance / speed };
        let (now, earliest) = (self.time, self.time - self.longest_stride());
        let Some(session) = self.sessions.get_mut(&player) else { return Ok(false) };
        let arrival = session.walked_until.max(earliest) + seconds;
        let is_in_time = arrival <= now && speed < f64::MAX;
        session.walked_until = if is_in_time { arrival } else { session.walked_until };
        Ok(is_in_time)
    }

    /// Gives `None` if the authority has taken the one that it had.
    fn spawn_avatar(&mut self, player: u64, at: Point) -> Result<Option<u64>, RealmError> {
        let avatar = self.sessions[&player].avatar;
        if self.game.realm.handle(avatar).is_ok() {
            return Ok(None);
        }
        let mut traits = Traits::default();
        traits.owner = Some(player);
        self.game.spawn(avatar, at, traits)?;
        let mut settings = self.game.realm.player(player).cloned().unwrap_or_default();
        settings.eyes.retain(|&eye| eye != avatar);
        settings.eyes.push(avatar);
        self.game.set_player(player, settings);
        Ok(Some(avatar))
    }

    /// Removes the avatar that the player spawned for itself, if there is one.
    pub(super) fn despawn_avatar(&mut self, player: u64) {
        let Some(avatar) = self.sessions.get(&player).map(|session| session.avatar) else { return };
        let mut settings = self.game.realm.player(player).cloned().unwrap_or_default();
        if self.game.despawn(avatar).is_ok() {
            settings.eyes.retain(|&eye| eye != avatar);
            self.game.set_player(player, settings);
        }
    }
}
