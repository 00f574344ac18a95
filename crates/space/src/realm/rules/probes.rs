//! Works out who would hold each probed entity.

use std::collections::{BTreeMap, BTreeSet};

use super::access::{Candidate, PlayerRules, counted};
use crate::Perception;
use crate::realm::store::{ProbeRecord, Sightings, Store};
use crate::realm::{Access, EntityCopy, Relevance};

type Holders = Vec<(u64, Access)>;

/// For each probe, its holders in order. `viewpoints` has those that perceive each probe.
pub(super) fn holders(store: &Store, viewpoints: &[Sightings]) -> Vec<Holders> {
    let mut holders: Vec<Holders> = Vec::new();
    for (number, ProbeRecord { entity, parent, is_place, .. }) in store.probes.iter().enumerate() {
        let ancestry = std::iter::successors(Some(number), |&it| {
            Some(store.probes.get(it)?.parent?.0).filter(|&parent| parent < it)
        });
        let root = ancestry.last().unwrap_or(number);
        let mut found = if *is_place {
            let players = perceptions_by_player(store, &viewpoints[number], None, 0).into_iter();
            players
                .filter(|it| it.1 == Perception::Seen)
                .map(|it| (it.0, Access::NO_ATTRIBUTES))
                .collect()
        } else {
            let of_parent = parent.map(|it| holders.get(it.0).map_or(&[][..], Vec::as_slice));
            holders_of_entity(
                store,
                entity,
                of_parent,
                (&store.probes[root].entity, &viewpoints[root]),
            )
        };
        add_spectators(store, &mut found);
        holders.push(found);
    }
    holders
}

fn holders_of_entity(
    store: &Store,
    entity: &EntityCopy,
    of_parent: Option<&[(u64, Access)]>,
    (root, viewpoints): (&EntityCopy, &Sightings),
) -> Holders {
    let by_any = perceptions_by_player(store, viewpoints, Some(root), 0);
    let mut by_detectors = BTreeMap::new();
    if entity.settings.stealth != 0 {
        let itself = Some(root).filter(|root| root.settings.detects(entity.settings.stealth));
        by_detectors = perceptions_by_player(store, viewpoints, itself, entity.settings.stealth);
        by_detectors
            .extend(store.players.with_eye(entity.id).iter().map(|&id| (id, Perception::Seen)));
    }
    let mut candidates = BTreeSet::new();
    if let Some(of_parent) = of_parent {
        candidates.extend(of_parent.iter().map(|&(id, _)| id));
    } else if entity.settings.relevance == Relevance::Always {
        candidates.extend(store.players.ids());
    } else {
        candidates.extend(by_any.keys());
        candidates.extend(entity.settings.owner);
        candidates.extend(entity.forced.iter().map(|&(id, _)| id));
    }
    let with_access = |id: u64| {
        let candidate = Candidate {
            settings: &entity.settings,
            forced: entity.forced.iter().find(|it| it.0 == id).map(|it| it.1),
            parent: of_parent.and_then(|holders| access_of(holders, id)),
            perceive: |stealth| {
                let perception = if stealth == 0 { &by_any } else { &by_detectors }.get(&id)?;
                Some(counted(*perception, store.class(root.settings.class)))
            },
            locate: || (root.at, root.settings.present_in()),
        };
        Some((id, PlayerRules { id, player: store.players.get(id)?, store }.access(candidate)?))
    };
    candidates.into_iter().filter_map(with_access).collect()
}

fn access_of(holders: &[(u64, Access)], player: u64) -> Option<Access> {
    holders.binary_search_by_key(&player, |it| it.0).ok().map(|index| holders[index].1)
}

/// Gives each spectator what its sources have, in place of what it has itself.
fn add_spectators(store: &Store, holders: &mut Holders) {
    holders.retain(|&(id, _)| !store.players.is_spectator(id));
    let copies = Vec::from_iter(store.players.spectators().filter_map(|id| {
        let sources = store.players.sources(id).into_iter();
        Some((id, Access::for_spectator(sources.filter_map(|it| access_of(holders, it)))?))
    }));
    holders.extend(copies);
    holders.sort_unstable_by_key(|it| it.0);
}

/// How each player perceives a probe through those of these viewpoints that detect some stealth, or
/// through the probed entity `itself`.
fn perceptions_by_player(
    store: &Store,
    viewpoints: &Sightings,
    itself: Option<&EntityCopy>,
    stealth: u32,
) -> BTreeMap<u64, Perception> {
    let itself = itself
        .map(|it| (it.id, it.settings.team.filter(|_| it.settings.watches), Perception::Seen));
    let detectors =
        viewpoints.iter().filter(|it| store.entities.get(it.0).settings.detects(stealth));
    let others = detectors.map(|&(slot, perception)| {
        (store.entities.get(slot).id, store.team_of_viewpoint(slot), perception)
    });
    let (mut players, mut teams) = (BTreeMap::new(), BTreeMap::new());
    for (eye, team, perception) in others.chain(itself) {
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
