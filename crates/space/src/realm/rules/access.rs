//! The game rules themselves: whether a player may hold an entity, and which of its attributes.
//!
//! All the reasons are weighed afresh each time, so losing one of several changes nothing.

use super::team_vision::TeamVision;
use crate::realm::store::{EntityRecord, SeenBy, Store};
use crate::realm::{Access, Player, Relevance};

/// The rules, as they apply to one player.
pub(super) struct PlayerRules<'a> {
    pub(super) id: u64,
    pub(super) player: &'a Player,
    pub(super) store: &'a Store,
    pub(super) team_vision: &'a TeamVision,
    /// What some eyes see. The spaces are asked about any other eye.
    pub(super) listed: &'a SeenBy,
}

impl PlayerRules<'_> {
    /// What the player may have of an entity, provided that it holds the entity's parent.
    /// `is_seen` says whether any of its eyes sees the entity, if the caller knows.
    pub(super) fn access(&self, slot: u32, is_seen: Option<bool>) -> Option<Access> {
        let entity @ EntityRecord { settings, .. } = self.store.entities.get(slot);
        let owns = settings.owner == Some(self.id);
        let wanted = self.wanted_attributes(settings.class);
        let by_rule = || owns || (wanted.is_some() && self.is_relevant(slot, is_seen));
        if !entity.is_alive || !entity.forced.get(&self.id).copied().unwrap_or_else(by_rule) {
            return None;
        }
        let class = self.store.classes.get(&settings.class).copied().unwrap_or_default();
        let secret = if owns {
            0
        } else if settings.team.is_some() && settings.team == self.player.team {
            class.owner_only
        } else {
            class.owner_only | class.team_only
        };
        Some(Access { attributes: wanted.unwrap_or(u64::MAX) & !secret, owns })
    }

    /// The attributes that the player asks for in a class, or `None` if it does not want the class.
    fn wanted_attributes(&self, class: u32) -> Option<u64> {
        match &self.player.classes {
            None => Some(u64::MAX),
            Some(classes) => classes.iter().find(|it| it.0 == class).map(|it| it.1),
        }
    }

    fn is_relevant(&self, slot: u32, is_seen: Option<bool>) -> bool {
        let Self { player, store, team_vision, listed, .. } = self;
        let EntityRecord { settings, parent, .. } = store.entities.get(slot);
        let shares_space = |eye: u32| {
            let spaces = store.entities.get(eye).settings.present_in();
            spaces.iter().any(|space| settings.spaces.contains(space))
        };
        let sees = |eye: u32| match listed.get(&eye) {
            Some(seen) => seen.binary_search(&slot).is_ok(),
            None => store.spaces.sees(eye, slot),
        };
        let mut eyes = store.slots_of(&player.eyes);
        match settings.relevance {
            Relevance::OwnerOnly => false,
            _ if parent.is_some() => true,
            Relevance::Always => settings.spaces.is_empty() || eyes.any(shares_space),
            Relevance::Seen => {
                player.vision_team().is_some_and(|team| team_vision.sees(team, slot))
                    || is_seen.unwrap_or_else(|| eyes.any(sees))
            }
        }
    }
}
