//! Decides which entities each player holds. It only reads the store.
//!
//! Checking every player against every entity would be too slow. So each edit marks the pairs that
//! it could affect as *stale*, and a tick checks just those.

mod access;
mod class_index;
mod holdings;
mod marking;
mod probes;
mod sight;
mod spectators;
mod team_vision;
mod tracker;
mod vehicles;

use std::collections::BTreeSet;
use std::hint::black_box;

use foldhash::HashMap;

use super::store::{EntityRecord, SeenBy, Sightings, Store};
use super::{Access, Probe};
use crate::{LeaveReason, Perception, Position};
use access::{Candidate, PlayerRules};
use class_index::ClassIndex;
use holdings::Holdings;
use sight::PlayerSight;
use spectators::Spectators;
use team_vision::TeamVision;
use tracker::Tracker;
use vehicles::Vehicles;

/// This many stale pairs are prefetched together, so that their cache misses overlap.
const PREFETCH_BATCH: usize = 32;

/// With more pairs to check than this, a player's eyes are listed once, not searched for each.
const MAX_SEARCHES: usize = 64;

#[derive(Debug, Default)]
pub(super) struct Rules {
    holdings: Holdings,
    team_vision: TeamVision,
    class_index: ClassIndex,
    spectators: Spectators,
    tracker: Tracker,
    vehicles: Vehicles,
    /// The slots whose relevance is [`Always`](super::Relevance::Always).
    always_relevant: BTreeSet<u32>,
    /// For each player, the slots that it owns or that are forced for it.
    owned_or_forced: HashMap<u64, BTreeSet<u32>>,
    stale_pairs: Vec<StalePair>,
    /// The players all of whose pairs are stale.
    stale_players: BTreeSet<u64>,
    /// The last tick's stale pairs of a player and a slot that is no entity's, if any class is remembered.
    unnamed_pairs: Vec<(u64, u32)>,
    /// For each probe of the last tick, who would have held it.
    probe_holders: Vec<Vec<(u64, Access)>>,
}

#[derive(Debug, Clone, Copy)]
struct StalePair {
    player: u64,
    slot: u32,
    /// Whether any of the player's eyes sees the entity, if a space has just said so.
    is_seen: Option<bool>,
}

impl StalePair {
    fn new(player: u64, slot: u32) -> Self {
        Self { player, slot, is_seen: None }
    }

    /// The pairs of an entity with each player who shares a team's vision.
    fn of_team(store: &Store, team: u32, slot: u32) -> impl Iterator<Item = Self> {
        store.players.with_team_vision(team).map(move |player| Self::new(player, slot))
    }
}

impl Rules {
    pub(super) fn holdings(&self) -> &Holdings {
        &self.holdings
    }

    pub(super) fn class_index(&self) -> &ClassIndex {
        &self.class_index
    }

    pub(super) fn tracker(&self) -> &Tracker {
        &self.tracker
    }

    pub(super) fn unnamed_pairs(&self) -> impl Iterator<Item = (u64, u32)> {
        self.unnamed_pairs.iter().copied()
    }

    /// Whether a player's eyes or its team's see a slot, and do not just hear it, whatever the rules.
    pub(super) fn sees(&self, store: &Store, id: u64, slot: u32) -> bool {
        let Some(player) = store.players.get(id) else { return false };
        let sight = PlayerSight {
            player,
            store,
            team_vision: &self.team_vision,
            listed: &SeenBy::default(),
        };
        sight.best(slot) == Some(Perception::Seen)
            || self.vehicles.is_seen(store, (id, player), slot, 0)
    }

    pub(super) fn probe_holders(&self, probe: Probe) -> &[(u64, Access)] {
        self.probe_holders.get(probe.0).map_or(&[], Vec::as_slice)
    }

    /// Works out who would hold each probe, given the viewpoints that perceive it.
    pub(super) fn judge_probes(&mut self, store: &Store, viewpoints: &[Sightings]) {
        self.probe_holders = probes::holders(store, viewpoints);
    }

    /// Takes an entity and its descendants from all their holders now, children first.
    pub(super) fn revoke_subtree(&mut self, store: &Store, slot: u32, reason: LeaveReason) {
        for member in store.entities.subtree(slot).into_iter().rev() {
            self.holdings.revoke_from_all(store.entities.handle(member), reason);
        }
    }

    /// Must come before a despawn. Those who held the entity see it go, even if a new class or parent
    /// has taken it from them since the last tick.
    pub(super) fn before_despawn(&mut self, store: &Store, slot: u32) {
        if self.holdings.lists_losses {
            for member in store.entities.subtree(slot) {
                self.holdings.cancel_losses(member);
            }
        }
    }

    /// Must come before an entity that lives on elsewhere is removed. Its holders only lose sight of it.
    pub(super) fn before_withdrawal(&mut self, slot: u32) {
        self.holdings.lose_for_all(slot);
    }

    /// Checks every stale pair. The spaces must just have ticked.
    pub(super) fn tick(&mut self, store: &Store) {
        self.holdings.begin_tick();
        self.class_index.update(store);
        self.holdings.lists_losses = self.class_index.has_memory;
        for space in store.spaces.changed() {
            self.space_ticked(store, space);
        }
        self.team_vision.update_viewpoints(store, |team, slot| {
            self.stale_pairs.extend(StalePair::of_team(store, team, slot));
        });
        self.vehicles.update(store, |id, slot| self.stale_pairs.push(StalePair::new(id, slot)));
        if store.is_passive {
            self.stale_players.clear();
            self.stale_pairs.clear();
        }
        self.recheck_distances(store);
        let listed = self.list_busy_eyes(store);
        self.expand_stale_players(store, &listed);

        let mut stale_pairs = std::mem::take(&mut self.stale_pairs);
        for batch in stale_pairs.chunks(PREFETCH_BATCH) {
            for pair in batch {
                self.prefetch(store, pair);
            }
            for &pair in batch {
                self.check(store, &listed, pair);
            }
        }
        self.unnamed_pairs.clear();
        if self.class_index.has_memory {
            let unnamed = stale_pairs.iter().filter(|pair| !store.entities.get(pair.slot).is_alive);
            self.unnamed_pairs.extend(unnamed.map(|pair| (pair.player, pair.slot)));
        }
        // The buffer goes back, so that the next tick need not allocate.
        stale_pairs.clear();
        self.stale_pairs = stale_pairs;
        self.spectators.tick(store, &mut self.holdings);
        self.tracker.tick(store, &self.holdings);
    }

    /// Marks as stale each held pair that has crossed the distance of an attribute rule.
    fn recheck_distances(&mut self, store: &Store) {
        for &slot in &self.class_index.with_distance_rule {
            let entity = store.entities.get(slot);
            for &id in self.holdings.holders(slot) {
                let Some(player) = store.players.get(id).filter(|it| it.spectates.is_none()) else {
                    continue;
                };
                let old = self.holdings.access(id, slot);
                let parent = entity.parent.and_then(|parent| self.holdings.access(id, parent));
                let candidate = candidate(store, id, slot, parent, |_| old.map(|it| it.perception));
                if (PlayerRules { id, player, store }).access(candidate) != old {
                    self.stale_pairs.push(StalePair::new(id, slot));
                }
            }
        }
    }

    /// Lists all that is seen by the eyes of each player who has many pairs to check.
    fn list_busy_eyes(&self, store: &Store) -> SeenBy {
        let mut searches = HashMap::<u64, usize>::default();
        for pair in self.stale_pairs.iter().filter(|pair| pair.is_seen.is_none()) {
            *searches.entry(pair.player).or_default() += 1;
        }
        let busy = searches.iter().filter(|(_, count)| **count > MAX_SEARCHES).map(|(id, _)| id);
        let players = busy.chain(&self.stale_players).filter_map(|&id| store.players.get(id));
        store.spaces.seen_by(players.flat_map(|player| store.slots_of(&player.eyes)))
    }

    /// Marks as stale, for each stale player, all that it holds and all that it might be due.
    fn expand_stale_players(&mut self, store: &Store, listed: &SeenBy) {
        for id in std::mem::take(&mut self.stale_players) {
            let Some(player) = store.players.get(id) else { continue };
            let mut slots = Vec::from_iter(self.holdings.held(id).map(|(slot, _)| slot));
            slots.extend(store.slots_of(&player.eyes).flat_map(|eye| &listed[&eye]));
            if let Some(team) = player.vision_team() {
                slots.extend(self.team_vision.seen_by(team));
            }
            slots.extend(self.vehicles.seen_by(id, player));
            slots.extend(&self.always_relevant);
            slots.extend(self.owned_or_forced.get(&id).into_iter().flatten());
            slots.sort_unstable();
            slots.dedup();
            self.stale_pairs.extend(slots.into_iter().map(|slot| StalePair::new(id, slot)));
        }
    }

    /// Reads from each cache line that checking the pair will need.
    #[inline]
    fn prefetch(&self, store: &Store, pair: &StalePair) {
        let EntityRecord { id, is_alive, settings, children, forced, .. } =
            store.entities.get(pair.slot);
        black_box((
            *id,
            *is_alive,
            settings.owner,
            settings.class,
            settings.stealth,
            children.len(),
            forced.len(),
        ));
        black_box(store.players.get(pair.player).map(|player| player.eyes.first().copied()));
        self.holdings.prefetch(pair.slot);
    }

    /// Brings one pair up to date, and the entity's ancestors and descendants with it.
    fn check(&mut self, store: &Store, listed: &SeenBy, pair: StalePair) {
        let StalePair { player: id, slot, is_seen } = pair;
        let Some(player) = store.players.get(id).filter(|it| it.spectates.is_none()) else {
            return;
        };
        let (entities, entity) = (&store.entities, store.entities.get(slot));
        let sight = PlayerSight { player, store, team_vision: &self.team_vision, listed };
        let access = |slot: u32, is_seen: Option<bool>, parent: Option<Access>| {
            let perceive = |stealth| {
                let is_aboard = self.vehicles.is_seen(store, (id, player), slot, stealth);
                if is_aboard { Some(Perception::Seen) } else { sight.of(slot, stealth, is_seen) }
            };
            let candidate = candidate(store, id, slot, parent, perceive);
            let rules = PlayerRules { id, player, store };
            if entities.get(slot).is_alive { rules.access(candidate) } else { None }
        };
        if entity.parent.is_none() && entity.children.is_empty() {
            return match access(slot, is_seen, None) {
                Some(access) => self.holdings.grant(id, entities.handle(slot), access),
                None => self.holdings.revoke(id, entities.handle(slot)),
            };
        }

        let (mut granted, mut revoked) = (Vec::new(), Vec::new());
        let mut to_visit = vec![(entities.root(slot), None)];
        while let Some((member, parent)) = to_visit.pop() {
            let is_seen = is_seen.filter(|_| member == slot);
            let lacks_parent = parent.is_none() && entities.get(member).parent.is_some();
            let access = if lacks_parent { None } else { access(member, is_seen, parent) };
            let children = &entities.get(member).children;
            to_visit.extend(children.iter().map(|&child| (child, access)));
            match access {
                Some(access) => granted.push((member, access)),
                None => revoked.push(member),
            }
        }
        // Children leave before their parents, and enter after them.
        for member in revoked.into_iter().rev() {
            self.holdings.revoke(id, entities.handle(member));
        }
        for (member, access) in granted {
            self.holdings.grant(id, entities.handle(member), access);
        }
    }
}

#[inline]
fn candidate<'a, Perceive>(
    store: &'a Store,
    player: u64,
    slot: u32,
    parent: Option<Access>,
    perceive: Perceive,
) -> Candidate<'a, Perceive, impl Fn() -> (Position, &'a [u32])> {
    let EntityRecord { settings, forced, .. } = store.entities.get(slot);
    let locate = move || (store.world_position(slot), store.spaces_of_eye(slot));
    Candidate { settings, forced: forced.get(&player).copied(), parent, perceive, locate }
}
