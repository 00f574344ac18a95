//! The game rules themselves: whether a player may hold an entity, and which of its attributes.
//!
//! All the reasons are weighed afresh each time, so losing one of several changes nothing.

use crate::realm::store::{ClassRecord, Store};
use crate::realm::{Access, AttributeRule, EntitySettings, Player, Relevance};
use crate::{Perception, Position};

/// The rules, as they apply to one player.
pub(super) struct PlayerRules<'a> {
    pub(super) id: u64,
    pub(super) player: &'a Player,
    pub(super) store: &'a Store,
}

/// An entity, or a probe of one, as the rules need it for one player.
pub(super) struct Candidate<'a, Perceive, Locate> {
    pub(super) settings: &'a EntitySettings,
    pub(super) forced: Option<bool>,
    /// What the player has of any parent, which it must hold.
    pub(super) parent: Option<Access>,
    /// How the entity's root is perceived by those of the player's eyes, or its team's, that detect
    /// some stealth. It is called only if that matters.
    pub(super) perceive: Perceive,
    /// Where the entity is, and its root's spaces.
    pub(super) locate: Locate,
}

impl PlayerRules<'_> {
    /// What the player may have of an entity.
    #[inline]
    pub(super) fn access<'a>(
        &self,
        entity: Candidate<
            'a,
            impl Fn(u32) -> Option<Perception>,
            impl Fn() -> (Position, &'a [u32]),
        >,
    ) -> Option<Access> {
        let Candidate { settings, forced, parent, perceive, locate } = entity;
        let owns = settings.owner == Some(self.id);
        let wanted = self.wanted_attributes(settings.class);
        let perception = match forced {
            Some(false) => return None,
            None if !owns => wanted.and_then(|_| self.perception(settings, parent, perceive))?,
            _ => Perception::Seen,
        };
        let class = self.store.class(settings.class);
        let secret = if owns { 0 } else { self.secret_attributes(class, settings, locate) };
        let attributes = wanted.unwrap_or(u64::MAX) & !secret;
        let whole = Access { attributes, owns, perception, position_exponent: None };
        match (perception, class.hearing) {
            (Perception::Seen, _) => Some(whole),
            _ if class.is_remembered && parent.is_none() => None,
            (Perception::Quiet, _) => Some(Access { attributes: 0, ..whole }),
            (Perception::Heard, Some(hearing)) => Some(Access {
                attributes: attributes & hearing.attributes,
                position_exponent: hearing.position_exponent(),
                ..whole
            }),
            // A child with no limit of its own could give away what its parent's holds back.
            (Perception::Heard, None) => None,
        }
    }

    /// The attributes that the player asks for in a class, or `None` if it does not want the class.
    fn wanted_attributes(&self, class: u32) -> Option<u64> {
        match &self.player.classes {
            None => Some(u64::MAX),
            Some(classes) => classes.iter().find(|it| it.0 == class).map(|it| it.1),
        }
    }

    /// The attributes that are kept from the player, who is not the owner.
    #[inline]
    fn secret_attributes<'a>(
        &self,
        class: &ClassRecord,
        settings: &EntitySettings,
        locate: impl Fn() -> (Position, &'a [u32]),
    ) -> u64 {
        let is_teammate = settings.is_in_team(self.player.team);
        let admits = |rule: &AttributeRule| {
            let shares = |kind| {
                settings.groups.iter().any(|it| it.0 == kind && self.player.groups.contains(it))
            };
            (is_teammate || !rule.team)
                && rule.group.is_none_or(shares)
                && rule.within.is_none_or(|distance| self.has_eye_within(distance, locate()))
        };
        let mut named = class.privacy.team_only;
        let mut admitted = if is_teammate { named } else { 0 };
        for rule in &class.rules {
            named |= rule.attributes;
            admitted |= if admits(rule) { rule.attributes } else { 0 };
        }
        class.privacy.owner_only | (named & !admitted)
    }

    fn has_eye_within(&self, distance: f64, (at, spaces): (Position, &[u32])) -> bool {
        let Self { player, store, .. } = self;
        store.slots_of(&player.eyes).any(|eye| {
            let offset = store.world_position(eye).to_vector() - at.to_vector();
            let shared = store.spaces_of_eye(eye).iter().filter(|space| spaces.contains(space));
            shared.flat_map(|&number| store.spaces.get(number)).any(|it| {
                let is_flat = it.space.atlas().is_some_and(|atlas| !atlas.is_level());
                (if is_flat { offset.with_z(0.0) } else { offset }).length() <= distance
            })
        })
    }

    #[inline]
    fn perception(
        &self,
        settings: &EntitySettings,
        parent: Option<Access>,
        perceive: impl Fn(u32) -> Option<Perception>,
    ) -> Option<Perception> {
        let Self { player, store, .. } = self;
        let shares_space =
            |eye: u32| store.spaces_of_eye(eye).iter().any(|space| settings.spaces.contains(space));
        let stealth = if settings.is_in_team(player.team) { 0 } else { settings.stealth };
        let by_rule = match settings.relevance {
            Relevance::OwnerOnly => return None,
            _ if settings.parent.is_some() => parent?.perception,
            Relevance::Always => {
                let is_relevant =
                    settings.spaces.is_empty() || store.slots_of(&player.eyes).any(shares_space);
                is_relevant.then_some(Perception::Seen)?
            }
            Relevance::Seen => return perceive(stealth),
        };
        Some(if stealth == 0 { by_rule } else { by_rule.min(perceive(stealth)?) })
    }
}

/// A perception of an entity of this class, as the rules take it: to be heard may count as to be seen.
#[inline]
pub(super) fn counted(perception: Perception, class: &ClassRecord) -> Perception {
    match perception {
        Perception::Heard if !class.tells_heard_from_seen() => Perception::Seen,
        other => other,
    }
}
