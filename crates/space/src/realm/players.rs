//! A realm's players.

use foldhash::HashMap;

use super::{Access, Handle, Player, Realm};

#[derive(Debug, Default)]
pub(super) struct Viewer {
    pub(super) player: Player,
    /// By slot.
    pub(super) held: HashMap<u32, Access>,
    pub(super) look_ahead: Option<f64>,
}

impl Realm {
    /// Adds a player, or changes one.
    pub fn set_player(&mut self, id: u64, player: Player) {
        self.enlist(id, false);
        self.players.entry(id).or_default().player = player;
        self.enlist(id, true);
        self.doubtful_players.insert(id);
    }

    /// Removes a player, if there is one. No leaves are reported to it.
    pub fn remove_player(&mut self, id: u64) {
        self.enlist(id, false);
        self.early_leaves
            .retain(|leave| !matches!(leave, super::Change::Leave { player, .. } if *player == id));
        for slot in self.players.remove(&id).into_iter().flat_map(|viewer| viewer.held.into_keys())
        {
            self.bodies[slot as usize].holders.retain(|&holder| holder != id);
        }
    }

    /// A player's settings.
    pub fn player(&self, id: u64) -> Option<&Player> {
        self.players.get(&id).map(|viewer| &viewer.player)
    }

    /// The ids of all players, in order.
    pub fn players(&self) -> impl Iterator<Item = u64> + use<> {
        let mut ids = Vec::from_iter(self.players.keys().copied());
        ids.sort_unstable();
        ids.into_iter()
    }

    /// All that a player holds, in the order of their indexes.
    pub fn held(&self, player: u64) -> Vec<(Handle, Access)> {
        let held = self.players.get(&player).into_iter().flat_map(|viewer| &viewer.held);
        let mut held: Vec<_> =
            held.map(|(&slot, &access)| (self.handle_of(slot), access)).collect();
        held.sort_unstable_by_key(|(entity, _)| entity.slot);
        held
    }

    /// The players who see through an entity.
    #[doc(hidden)]
    pub fn users(&self, eye: u64) -> &[u64] {
        self.users.get(&eye).map_or(&[], Vec::as_slice)
    }

    /// Whether a player holds an entity.
    pub fn holds(&self, player: u64, entity: u64) -> bool {
        let found = self.players.get(&player).zip(self.slots.get(entity));
        found.is_some_and(|(viewer, slot)| viewer.held.contains_key(&slot))
    }

    /// Makes a player's eyes look this many seconds ahead, or as far as their space does if that is
    /// less. An eye that several share takes the longest.
    pub fn set_look_ahead(&mut self, player: u64, seconds: f64) {
        let Some(viewer) = self.players.get_mut(&player) else { return };
        viewer.look_ahead = Some(if seconds >= 0.0 { seconds.min(1e9) } else { 0.0 });
        viewer.player.eyes.clone().into_iter().for_each(|eye| self.refit(eye));
    }

    /// Enters a player among the users of its eyes and its team's vision, or strikes it out.
    fn enlist(&mut self, id: u64, is_in: bool) {
        let Some(Player { eyes, team, team_vision, .. }) = self.player(id).cloned() else { return };
        if let Some(team) = team.filter(|_| team_vision) {
            let (_, members) = self.teams.entry(team).or_default();
            if is_in {
                members.insert(id)
            } else {
                members.remove(&id)
            };
        }
        for eye in eyes {
            let slot = self.slot(eye).ok();
            slot.into_iter().for_each(|slot| self.lend_sight(slot, false));
            let users = self.users.entry(eye).or_default();
            users.retain(|&user| user != id);
            users.extend(is_in.then_some(id));
            if users.is_empty() {
                self.users.remove(&eye);
            }
            slot.into_iter().for_each(|slot| self.lend_sight(slot, true));
            self.refit(eye);
        }
    }

    fn refit(&mut self, eye: u64) {
        self.slot(eye).into_iter().for_each(|slot| self.place(slot));
    }
}
