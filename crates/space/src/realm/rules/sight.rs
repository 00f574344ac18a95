//! How one player perceives an entity, through its own eyes and its team's.

use super::access::counted;
use super::team_vision::TeamVision;
use crate::Perception;
use crate::realm::Player;
use crate::realm::store::{SeenBy, Store};

pub(super) struct PlayerSight<'a> {
    pub(super) player: &'a Player,
    pub(super) store: &'a Store,
    pub(super) team_vision: &'a TeamVision,
    /// All that some eyes see, which saves searching their pairs.
    pub(super) listed: &'a SeenBy,
}

impl PlayerSight<'_> {
    /// How an entity's root is perceived by the eyes that detect some stealth. `is_seen` says whether any
    /// of the player's own eyes holds the entity, if that is known.
    #[inline]
    pub(super) fn of(&self, slot: u32, stealth: u32, is_seen: Option<bool>) -> Option<Perception> {
        let Self { store, .. } = self;
        if stealth != 0 {
            return self.by_detectors(slot, stealth);
        } else if store.spaces.has_perceptions {
            let class = store.class(store.entities.get(slot).settings.class);
            if store.spaces.has_quiet_linger || class.tells_heard_from_seen() {
                return Some(counted(self.best(slot)?, class));
            }
        }
        let sees = |eye: u32| match self.listed.get(&eye) {
            Some(seen) => seen.binary_search(&slot).is_ok(),
            None => store.spaces.sees(eye, slot),
        };
        let is_seen = self.player.vision_team().is_some_and(|it| self.team_vision.sees(it, slot))
            || is_seen.unwrap_or_else(|| store.slots_of(&self.player.eyes).any(sees));
        is_seen.then_some(Perception::Seen)
    }

    /// The best perception that any eye has of a slot, whatever the rules.
    pub(super) fn best(&self, slot: u32) -> Option<Perception> {
        let Self { player, store, team_vision, .. } = self;
        let by_team = player.vision_team().and_then(|team| team_vision.perception(team, slot));
        let eyes = store.slots_of(&player.eyes);
        eyes.flat_map(|eye| store.spaces.perceptions(eye, slot)).max().max(by_team)
    }

    fn by_detectors(&self, slot: u32, stealth: u32) -> Option<Perception> {
        let Self { player, store, team_vision, .. } = self;
        if store.slots_of(&player.eyes).any(|eye| eye == slot) {
            return Some(Perception::Seen);
        }
        let of_team = player.vision_team().into_iter().flat_map(|team| team_vision.detectors(team));
        let eyes = store.slots_of(&player.eyes).chain(of_team);
        let detectors = eyes.filter(|&eye| store.entities.get(eye).settings.detects(stealth));
        let root = store.entities.root(slot);
        let best = detectors.flat_map(|eye| store.spaces.perceptions(eye, root)).max()?;
        Some(counted(best, store.class(store.entities.get(root).settings.class)))
    }
}
