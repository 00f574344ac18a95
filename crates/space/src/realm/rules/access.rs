//! The game rules themselves: whether a player may hold an entity, and which of its attributes.
//!
//! All the reasons are weighed afresh each time, so losing one of several changes nothing.

use crate::Perception;
use crate::realm::store::Store;
use crate::realm::{Access, EntitySettings, Player, Relevance};

/// The rules, as they apply to one player.
pub(super) struct PlayerRules<'a> {
    pub(super) id: u64,
    pub(super) player: &'a Player,
    pub(super) store: &'a Store,
}

impl PlayerRules<'_> {
    /// What the player may have of an entity, given what it has of any parent, which it must hold.
    /// `perceive` says how its eyes or its team perceive the entity, and is called only if that matters.
    #[inline]
    pub(super) fn access(
        &self,
        settings: &EntitySettings,
        forced: Option<bool>,
        parent: Option<Access>,
        perceive: impl FnOnce() -> Option<Perception>,
    ) -> Option<Access> {
        let owns = settings.owner == Some(self.id);
        let wanted = self.wanted_attributes(settings.class);
        let perception = match forced {
            Some(false) => return None,
            None if !owns => wanted.and_then(|_| self.perception(settings, parent, perceive))?,
            _ => Perception::Seen,
        };
        let class = self.store.classes.get(&settings.class).copied().unwrap_or_default();
        let secret = if owns {
            0
        } else if settings.team.is_some() && settings.team == self.player.team {
            class.owner_only
        } else {
            class.owner_only | class.team_only
        };
        let attributes = wanted.unwrap_or(u64::MAX) & !secret;
        let whole = Access { attributes, owns, perception, position_exponent: None };
        match perception {
            Perception::Seen => Some(whole),
            Perception::Quiet => Some(Access { attributes: 0, ..whole }),
            Perception::Heard => match self.store.hearing.get(&settings.class) {
                Some(hearing) => Some(Access {
                    attributes: attributes & hearing.attributes,
                    position_exponent: hearing.position_exponent(),
                    ..whole
                }),
                // A child with no limit of its own could give away what its parent's holds back.
                None => {
                    parent.is_none().then_some(Access { perception: Perception::Seen, ..whole })
                }
            },
        }
    }

    /// The attributes that the player asks for in a class, or `None` if it does not want the class.
    fn wanted_attributes(&self, class: u32) -> Option<u64> {
        match &self.player.classes {
            None => Some(u64::MAX),
            Some(classes) => classes.iter().find(|it| it.0 == class).map(|it| it.1),
        }
    }

    #[inline]
    fn perception(
        &self,
        settings: &EntitySettings,
        parent: Option<Access>,
        perceive: impl FnOnce() -> Option<Perception>,
    ) -> Option<Perception> {
        let Self { player, store, .. } = self;
        let shares_space =
            |eye: u32| store.spaces_of_eye(eye).iter().any(|space| settings.spaces.contains(space));
        match settings.relevance {
            Relevance::OwnerOnly => None,
            _ if settings.parent.is_some() => parent.map(|parent| parent.perception),
            Relevance::Always => {
                let is_relevant =
                    settings.spaces.is_empty() || store.slots_of(&player.eyes).any(shares_space);
                is_relevant.then_some(Perception::Seen)
            }
            Relevance::Seen => perceive(),
        }
    }
}
