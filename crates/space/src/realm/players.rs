//! The methods of a realm that add, change, remove and look up players.

use super::{Access, Handle, Player, Realm};

/// A longer look-ahead, in seconds, is cut to this.
const LONGEST_LOOK_AHEAD: f64 = 1e9;

impl Realm {
    /// Adds a player, or changes one.
    pub fn set_player(&mut self, id: u64, player: Player) {
        let mut eyes = Vec::from_iter(self.store.slots_of(&player.eyes));
        if let Some(old) = self.store.players.insert(id, player) {
            eyes.splice(..0, self.store.slots_of(&old.eyes));
        }
        self.player_changed(id, &eyes);
    }

    /// Removes a player, if there is one. No leaves are reported to it.
    pub fn remove_player(&mut self, id: u64) {
        if let Some(old) = self.store.players.remove(id) {
            self.memories.player_removed(id);
            self.player_changed(id, &Vec::from_iter(self.store.slots_of(&old.eyes)));
        }
    }

    fn player_changed(&mut self, id: u64, old_and_new_eyes: &[u32]) {
        for &eye in old_and_new_eyes {
            self.store.update_placements(eye);
        }
        self.rules.player_changed(&self.store, id, old_and_new_eyes);
    }

    /// Makes a player's eyes look this many seconds ahead, or as far as their space does if that is
    /// less. An eye that several players share takes the longest.
    pub fn set_look_ahead(&mut self, player: u64, seconds: f64) {
        let Some(settings) = self.player(player) else { return };
        let eyes = Vec::from_iter(self.store.slots_of(&settings.eyes));
        let seconds = if seconds >= 0.0 { seconds.min(LONGEST_LOOK_AHEAD) } else { 0.0 };
        self.store.players.set_look_ahead(player, seconds);
        for eye in eyes {
            self.store.update_placements(eye);
        }
    }

    /// What [`Realm::set_look_ahead`] last set for a player.
    pub fn look_ahead(&self, player: u64) -> Option<f64> {
        self.store.players.look_ahead(player)
    }

    /// A player's settings.
    #[inline]
    pub fn player(&self, id: u64) -> Option<&Player> {
        self.store.players.get(id)
    }

    /// The ids of all players, in order.
    pub fn players(&self) -> impl Iterator<Item = u64> + use<> {
        self.store.players.ids().into_iter()
    }

    /// The players who see through an entity.
    #[inline]
    pub fn players_with_eye(&self, eye: u64) -> &[u64] {
        self.store.players.with_eye(eye)
    }

    /// The players whose views a player gets, in order: itself, unless it [spectates](Player::spectates).
    /// A spectator of a spectator gets what that one does.
    pub fn sources(&self, player: u64) -> Vec<u64> {
        self.store.players.sources(player)
    }

    /// The players who spectate, in order.
    pub fn spectators(&self) -> impl Iterator<Item = u64> {
        self.store.players.spectators()
    }

    /// Adds to a list of players all the spectators who get their views, and sorts it.
    pub fn add_spectators(&self, players: &mut Vec<u64>) {
        players.sort_unstable();
        let follows =
            |&id: &u64| self.sources(id).iter().any(|it| players.binary_search(it).is_ok());
        let spectators = Vec::from_iter(self.spectators().filter(follows));
        players.extend(spectators);
        players.sort_unstable();
        players.dedup();
    }

    /// Whether a player holds an entity.
    pub fn holds(&self, player: u64, entity: u64) -> bool {
        let slot = self.store.entities.find(entity);
        slot.is_some_and(|slot| self.rules.holdings().holds(player, slot))
    }

    /// The entities that a player holds, in the order of their indexes.
    pub fn held(&self, player: u64) -> Vec<(Handle, Access)> {
        let held = self.rules.holdings().held(player);
        let mut held =
            Vec::from_iter(held.map(|(slot, it)| (self.store.entities.handle(slot), it)));
        held.sort_unstable_by_key(|(entity, _)| entity.slot);
        held
    }
}
