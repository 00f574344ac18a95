//! The game rules themselves: whether a player may hold an entity, and which of its attributes.
//!
//! All the reasons are weighed afresh each time, so losing one of several changes nothing.

use crate::realm::store::Store;
use crate::realm::{Access, EntitySettings, Player, Relevance};

/// The rules, as they apply to one player.
pub(super) struct PlayerRules<'a> {
    pub(super) id: u64,
    pub(super) player: &'a Player,
    pub(super) store: &'a Store,
}

impl PlayerRules<'_> {
    /// What the player may have of an entity, provided that it holds the entity's parent.
    /// `is_seen` says whether its eyes or its team see the entity, and is called only if that matters.
    #[inline]
    pub(super) fn access(
        &self,
        settings: &EntitySettings,
        forced: Option<bool>,
        is_seen: impl FnOnce() -> bool,
    ) -> Option<Access> {
        let owns = settings.owner == Some(self.id);
        let wanted = self.wanted_attributes(settings.class);
        let by_rule = || owns || (wanted.is_some() && self.is_relevant(settings, is_seen));
        if !forced.unwrap_or_else(by_rule) {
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

    #[inline]
    fn is_relevant(&self, settings: &EntitySettings, is_seen: impl FnOnce() -> bool) -> bool {
        let Self { player, store, .. } = self;
        let shares_space =
            |eye: u32| store.spaces_of_eye(eye).iter().any(|space| settings.spaces.contains(space));
        match settings.relevance {
            Relevance::OwnerOnly => false,
            _ if settings.parent.is_some() => true,
            Relevance::Always => {
                settings.spaces.is_empty() || store.slots_of(&player.eyes).any(shares_space)
            }
            Relevance::Seen => is_seen(),
        }
    }
}
