//! Whose view an observer is shown: the players who are sent it, and the eyes that it is seen through.

use purview_space::Explanation;
use purview_space::realm::{Handle, Realm};

use super::main_space::RadiusFilter;

/// Each eye costs a pass over the world, so a spectator's view is explained through only this many.
const MAX_EYES: usize = 16;

pub(super) struct Viewpoint {
    /// The players who are sent the view. There are none if the eye is no player's.
    pub(super) players: Vec<u64>,
    /// The one of those players, if it spectates.
    pub(super) spectator: Option<u64>,
    /// The players whose eyes and rules decide what is in the view.
    sources: Vec<u64>,
    /// The eyes that are in space 0.
    pub(super) eyes: Vec<(u64, RadiusFilter)>,
}

/// How the best placed of a viewpoint's eyes perceives one entity.
pub(super) struct Sighting {
    pub(super) eye: Option<u64>,
    pub(super) explanation: Explanation,
    pub(super) stealth: Stealth,
}

/// What an entity's stealth means to one eye.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Stealth {
    /// It has none, or has none that counts against these players.
    None,
    Detected,
    Undetected,
}

impl Viewpoint {
    /// Returns `None` if the eye is not in space 0. An eye that only spectators have shows nothing to
    /// anyone, so it stands for the first of them.
    pub(super) fn of_eye(realm: &Realm, eye: u64) -> Option<Self> {
        let filter = RadiusFilter::around(realm, eye)?;
        let (spectators, players): (Vec<u64>, Vec<u64>) =
            realm.players_with_eye(eye).iter().partition(|&&player| spectates(realm, player));
        match spectators.first() {
            Some(&spectator) if players.is_empty() => Self::of_spectator(realm, spectator),
            _ => {
                let sources = players.clone();
                Some(Self { players, spectator: None, sources, eyes: vec![(eye, filter)] })
            }
        }
    }

    /// Returns `None` if the player does not spectate.
    pub(super) fn of_spectator(realm: &Realm, player: u64) -> Option<Self> {
        if !spectates(realm, player) {
            return None;
        }
        let mut eyes: Vec<(u64, RadiusFilter)> = Vec::new();
        for eye in source_eyes(realm, player) {
            if eyes.len() < MAX_EYES && eyes.iter().all(|known| known.0 != eye) {
                eyes.extend(RadiusFilter::around(realm, eye).map(|filter| (eye, filter)));
            }
        }
        let sources = realm.sources(player);
        Some(Self { players: vec![player], spectator: Some(player), sources, eyes })
    }

    pub(super) fn has_eye(&self, entity: u64) -> bool {
        self.eyes.iter().any(|&(eye, _)| eye == entity)
    }

    pub(super) fn is_near(&self, realm: &Realm, entity: Handle) -> bool {
        self.eyes.iter().any(|(_, filter)| filter.contains(realm, entity))
    }

    /// Whether any of the players holds an entity.
    pub(super) fn holds(&self, realm: &Realm, entity: u64) -> bool {
        self.players.iter().any(|&player| realm.holds(player, entity))
    }

    pub(super) fn remembers(&self, realm: &Realm, entity: u64) -> bool {
        self.players.iter().any(|&player| realm.memory(player, entity).is_some())
    }

    /// Explains an entity through the eye that comes nearest to holding it.
    pub(super) fn sighting(&self, realm: &Realm, entity: u64) -> Sighting {
        let through = |&(eye, _): &(u64, RadiusFilter)| {
            let explanation = realm.explain(0, eye, entity).ok()?;
            Some(Sighting {
                eye: Some(eye),
                explanation,
                stealth: self.stealth(realm, eye, entity),
            })
        };
        let unseen =
            Sighting { eye: None, explanation: Explanation::NoPair, stealth: Stealth::None };
        self.eyes.iter().filter_map(through).min_by_key(Sighting::rank).unwrap_or(unseen)
    }

    fn stealth(&self, realm: &Realm, eye: u64, entity: u64) -> Stealth {
        let (Ok(seer), Ok(seen)) = (realm.entity_settings(eye), realm.entity_settings(entity))
        else {
            return Stealth::None;
        };
        let is_exempt = |&id: &u64| {
            let is_friend = realm.player(id).is_some_and(|player| {
                (seen.team.is_some() && player.team == seen.team) || player.eyes.contains(&entity)
            });
            is_friend || seen.owner == Some(id) || realm.forced(entity).any(|it| it.0 == id)
        };
        if seen.stealth == 0 || self.sources.iter().any(is_exempt) {
            Stealth::None
        } else if seen.stealth & !seer.detection == 0 {
            Stealth::Detected
        } else {
            Stealth::Undetected
        }
    }
}

impl Sighting {
    /// The best sighting has the least.
    fn rank(&self) -> (bool, bool, u8) {
        let kind = match self.explanation {
            Explanation::Sight => 0,
            Explanation::LookAhead => 1,
            Explanation::Reach { .. } => 2,
            Explanation::OutOfRange { .. } => 4,
            Explanation::NoPair => 5,
            _ => 3,
        };
        (!self.explanation.is_held(), self.stealth == Stealth::Undetected, kind)
    }
}

/// The eyes that a player sees through, which for a spectator are those of its sources.
pub(super) fn source_eyes(realm: &Realm, player: u64) -> impl Iterator<Item = u64> {
    let sources = realm.sources(player).into_iter().filter_map(|source| realm.player(source));
    sources.flat_map(|source| source.eyes.iter().copied())
}

fn spectates(realm: &Realm, player: u64) -> bool {
    realm.player(player).is_some_and(|it| it.spectates.is_some())
}
