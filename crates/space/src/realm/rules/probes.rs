//! Works out who would hold each probed entity.

use std::collections::BTreeSet;

use super::access::PlayerRules;
use crate::realm::store::{ProbeRecord, Store};
use crate::realm::{Access, EntityCopy, Relevance};

/// For each probe, its holders in order. `viewpoints` has the slots that see each probe.
pub(super) fn holders(store: &Store, viewpoints: &[Vec<u32>]) -> Vec<Vec<(u64, Access)>> {
    let mut holders: Vec<Vec<(u64, Access)>> = Vec::new();
    for (ProbeRecord { entity, parent }, viewpoints) in store.probes.iter().zip(viewpoints) {
        let seeing = players_who_see(store, entity, viewpoints);
        let mut candidates = BTreeSet::new();
        if let Some(parent) = parent {
            candidates.extend(holders.get(parent.0).into_iter().flatten().map(|&(id, _)| id));
        } else if entity.settings.relevance == Relevance::Always {
            candidates.extend(store.players.ids());
        } else {
            candidates.extend(&seeing);
            candidates.extend(entity.settings.owner);
            candidates.extend(entity.forced.iter().map(|&(id, _)| id));
        }
        let with_access = |id: u64| {
            let rules = PlayerRules { id, player: store.players.get(id)?, store };
            let forced = entity.forced.iter().find(|it| it.0 == id).map(|it| it.1);
            Some((id, rules.access(&entity.settings, forced, || seeing.contains(&id))?))
        };
        holders.push(candidates.into_iter().filter_map(with_access).collect());
    }
    holders
}

/// The players who see through any of these viewpoints, or through the probed entity itself.
fn players_who_see(store: &Store, entity: &EntityCopy, viewpoints: &[u32]) -> BTreeSet<u64> {
    let mut players = BTreeSet::from_iter(store.players.with_eye(entity.id).iter().copied());
    let mut teams = BTreeSet::from_iter(entity.settings.team.filter(|_| entity.settings.watches));
    for &slot in viewpoints {
        players.extend(store.players.with_eye(store.entities.get(slot).id));
        teams.extend(store.team_of_viewpoint(slot));
    }
    for team in teams {
        players.extend(store.players.with_team_vision(team));
    }
    players
}
