//! Works out who would hold each probed entity.

use std::collections::{BTreeMap, BTreeSet};

use super::access::PlayerRules;
use crate::Perception;
use crate::realm::store::{ProbeRecord, Sightings, Store};
use crate::realm::{Access, EntityCopy, Relevance};

/// For each probe, its holders in order. `viewpoints` has those that perceive each probe.
pub(super) fn holders(store: &Store, viewpoints: &[Sightings]) -> Vec<Vec<(u64, Access)>> {
    let mut holders: Vec<Vec<(u64, Access)>> = Vec::new();
    for (ProbeRecord { entity, parent, .. }, viewpoints) in store.probes.iter().zip(viewpoints) {
        let perceptions = perceptions_by_player(store, entity, viewpoints);
        let of_parent =
            parent.and_then(|parent| holders.get(parent.0)).map_or(&[][..], Vec::as_slice);
        let mut candidates = BTreeSet::new();
        if parent.is_some() {
            candidates.extend(of_parent.iter().map(|&(id, _)| id));
        } else if entity.settings.relevance == Relevance::Always {
            candidates.extend(store.players.ids());
        } else {
            candidates.extend(perceptions.keys());
            candidates.extend(entity.settings.owner);
            candidates.extend(entity.forced.iter().map(|&(id, _)| id));
        }
        let with_access = |id: u64| {
            let rules = PlayerRules { id, player: store.players.get(id)?, store };
            let forced = entity.forced.iter().find(|it| it.0 == id).map(|it| it.1);
            let parent =
                of_parent.binary_search_by_key(&id, |it| it.0).ok().map(|it| of_parent[it].1);
            Some((
                id,
                rules.access(&entity.settings, forced, parent, || perceptions.get(&id).copied())?,
            ))
        };
        holders.push(candidates.into_iter().filter_map(with_access).collect());
    }
    holders
}

/// How each player perceives a probed entity through these viewpoints, or through the entity itself.
fn perceptions_by_player(
    store: &Store,
    entity: &EntityCopy,
    viewpoints: &Sightings,
) -> BTreeMap<u64, Perception> {
    let own_team = entity.settings.team.filter(|_| entity.settings.watches);
    let others = viewpoints.iter().map(|&(slot, perception)| {
        (store.entities.get(slot).id, store.team_of_viewpoint(slot), perception)
    });
    let (mut players, mut teams) = (BTreeMap::new(), BTreeMap::new());
    for (eye, team, perception) in others.chain([(entity.id, own_team, Perception::Seen)]) {
        for &player in store.players.with_eye(eye) {
            raise(&mut players, player, perception);
        }
        if let Some(team) = team {
            raise(&mut teams, team, perception);
        }
    }
    for (team, perception) in teams {
        for player in store.players.with_team_vision(team) {
            raise(&mut players, player, perception);
        }
    }
    players
}

fn raise<Key: Ord>(best: &mut BTreeMap<Key, Perception>, key: Key, perception: Perception) {
    best.entry(key).and_modify(|old| *old = perception.max(*old)).or_insert(perception);
}
