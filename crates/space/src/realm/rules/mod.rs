//! Decides which entities each player holds. It only reads the store.
//!
//! Checking every player against every entity would be too slow. So each edit marks the pairs that
//! it could affect as *stale*, and a tick checks just those.

mod access;
mod holdings;
mod team_vision;

use std::collections::BTreeSet;
use std::hint::black_box;

use foldhash::HashMap;

use super::store::{EntityRecord, RealmSpace, Store};
use super::{EntitySettings, Relevance};
use crate::{Change, LeaveReason};
use access::{KnownSight, PlayerRules};
use holdings::Holdings;
use team_vision::TeamVision;

/// This many stale pairs are prefetched together, so that their cache misses overlap.
const PREFETCH_BATCH: usize = 32;

#[derive(Debug, Default)]
pub(super) struct Rules {
    holdings: Holdings,
    team_vision: TeamVision,
    /// The slots whose relevance is [`Relevance::Always`].
    always_relevant: BTreeSet<u32>,
    /// For each player, the slots that it owns or that are forced for it.
    owned_or_forced: HashMap<u64, BTreeSet<u32>>,
    stale_pairs: Vec<StalePair>,
    /// The players all of whose pairs are stale.
    stale_players: BTreeSet<u64>,
}

#[derive(Debug, Clone, Copy)]
struct StalePair {
    player: u64,
    slot: u32,
    known: Option<KnownSight>,
}

impl StalePair {
    fn new(player: u64, slot: u32) -> Self {
        Self { player, slot, known: None }
    }
}

/// Marking pairs as stale, after an edit of the store.
impl Rules {
    pub(super) fn entity_spawned_or_despawned(&mut self, store: &Store, slot: u32) {
        for &player in store.players.with_eye(store.entities.get(slot).id) {
            self.stale_pairs.push(StalePair::new(player, slot));
            self.stale_players.insert(player);
        }
    }

    pub(super) fn settings_changed(&mut self, store: &Store, slot: u32, old: &EntitySettings) {
        let EntityRecord { id, settings, parent, .. } = store.entities.get(slot);
        self.team_vision.entity_changed(store, slot);
        for owner in old.owner.into_iter().chain(settings.owner) {
            self.owner_or_force_changed(store, owner, slot);
        }
        let was_always = self.always_relevant.remove(&slot);
        if settings.relevance == Relevance::Always {
            self.always_relevant.insert(slot);
        }
        if was_always || settings.relevance == Relevance::Always {
            self.recheck_for_all_players(store, slot);
        }
        for held in std::iter::once(slot).chain(*parent) {
            let holders = self.holdings.holders(held).iter();
            self.stale_pairs.extend(holders.map(|&player| StalePair::new(player, slot)));
        }
        // An eye's spaces decide which always-relevant entities its players get.
        if old.present_in() != settings.present_in() {
            self.stale_players.extend(store.players.with_eye(*id));
        }
    }

    pub(super) fn owner_or_force_changed(&mut self, store: &Store, player: u64, slot: u32) {
        let entity = store.entities.get(slot);
        let slots = self.owned_or_forced.entry(player).or_default();
        if entity.settings.owner == Some(player) || entity.forced.contains_key(&player) {
            slots.insert(slot);
        } else {
            slots.remove(&slot);
        }
        if slots.is_empty() {
            self.owned_or_forced.remove(&player);
        }
        self.stale_pairs.push(StalePair::new(player, slot));
    }

    /// Notes that a player was added, changed or removed. `eyes` has its old eyes and its new ones.
    pub(super) fn player_changed(&mut self, store: &Store, player: u64, eyes: &[u32]) {
        for &eye in eyes {
            self.team_vision.entity_changed(store, eye);
        }
        if let Some(settings) = store.players.get(player) {
            let eyes = store.slots_of(&settings.eyes);
            self.stale_pairs.extend(eyes.map(|eye| StalePair::new(player, eye)));
            self.stale_players.insert(player);
        } else {
            self.holdings.remove_player(player);
        }
    }

    pub(super) fn class_changed(&mut self, store: &Store) {
        self.stale_players.extend(store.players.ids());
    }

    pub(super) fn recheck_for_all_players(&mut self, store: &Store, slot: u32) {
        let players = store.players.ids().into_iter();
        self.stale_pairs.extend(players.map(|player| StalePair::new(player, slot)));
    }

    /// Takes in the changes of a space's last tick.
    pub(super) fn space_ticked(&mut self, store: &Store, space: &RealmSpace) {
        for &change in space.space.changes() {
            let ids = [change.subscriber(), change.publisher()];
            let [Some(eye), Some(slot)] = ids.map(|id| space.realm_slot(id.index())) else {
                continue;
            };
            let (sees, is_conclusive) = match change {
                Change::Enter { .. } => (true, true),
                // The eye may still see it in another space, or in one that they have moved to.
                Change::Leave { reason, .. } => {
                    let is_only_space = store.spaces.placement_count(eye) == 1;
                    (false, reason == LeaveReason::OutOfView && is_only_space)
                }
            };
            let known = is_conclusive.then_some(KnownSight { eye, sees });
            let players = store.players.with_eye(store.entities.get(eye).id).iter();
            self.stale_pairs.extend(players.map(|&player| StalePair { player, slot, known }));
            if let Some(team) = self.team_vision.sight_changed(eye, slot, sees) {
                let players = store.players.with_team_vision(team);
                self.stale_pairs.extend(players.map(|player| StalePair::new(player, slot)));
            }
        }
    }
}

/// Changing what is held.
impl Rules {
    pub(super) fn holdings(&self) -> &Holdings {
        &self.holdings
    }

    /// Takes an entity and its descendants from all their holders now, children first.
    pub(super) fn revoke_subtree(&mut self, store: &Store, slot: u32, reason: LeaveReason) {
        for member in store.entities.subtree(slot).into_iter().rev() {
            self.holdings.revoke_from_all(store.entities.handle(member), reason);
        }
    }

    /// Checks every stale pair. The spaces must just have ticked.
    pub(super) fn tick(&mut self, store: &Store) {
        for space in store.spaces.iter() {
            self.space_ticked(store, space);
        }
        self.team_vision.update_viewpoints(store, |team, slot| {
            let players = store.players.with_team_vision(team);
            self.stale_pairs.extend(players.map(|player| StalePair::new(player, slot)));
        });
        if store.is_passive {
            self.stale_players.clear();
            self.stale_pairs.clear();
        }
        self.expand_stale_players(store);

        let mut stale_pairs = std::mem::take(&mut self.stale_pairs);
        for batch in stale_pairs.chunks(PREFETCH_BATCH) {
            for pair in batch {
                self.prefetch(store, pair);
            }
            for &pair in batch {
                self.check(store, pair);
            }
        }
        // The buffer goes back, so that the next tick need not allocate.
        stale_pairs.clear();
        self.stale_pairs = stale_pairs;
        self.holdings.finish_tick();
    }

    /// Lists as stale, for each stale player, all that it holds and all that it might be due.
    fn expand_stale_players(&mut self, store: &Store) {
        let ids = std::mem::take(&mut self.stale_players);
        let players = || ids.iter().filter_map(|&id| Some((id, store.players.get(id)?)));
        let seen = store.spaces.seen_by(players().flat_map(|(_, it)| store.slots_of(&it.eyes)));
        for (player, settings) in players() {
            let mut pairs = Vec::new();
            for eye in store.slots_of(&settings.eyes) {
                let known = Some(KnownSight { eye, sees: true });
                pairs.extend(seen[&eye].iter().map(|&slot| StalePair { player, slot, known }));
            }
            let by_team = settings.vision_team().map(|team| self.team_vision.seen_by(team));
            let others = (self.holdings.held(player).map(|(slot, _)| slot))
                .chain(by_team.into_iter().flatten())
                .chain(self.always_relevant.iter().copied())
                .chain(self.owned_or_forced.get(&player).into_iter().flatten().copied());
            pairs.extend(others.map(|slot| StalePair::new(player, slot)));
            pairs.sort_unstable_by_key(|pair| (pair.slot, pair.known.is_none()));
            pairs.dedup_by_key(|pair| pair.slot);
            self.stale_pairs.append(&mut pairs);
        }
    }

    /// Reads from each cache line that checking the pair will need.
    #[inline]
    fn prefetch(&self, store: &Store, pair: &StalePair) {
        let EntityRecord { id, is_alive, settings, children, forced, .. } =
            store.entities.get(pair.slot);
        black_box((*id, *is_alive, settings.owner, settings.class, children.len(), forced.len()));
        black_box(store.players.get(pair.player).map(|player| player.eyes.first().copied()));
        self.holdings.prefetch(pair.slot);
    }

    /// Brings one pair up to date, and the entity's ancestors and descendants with it.
    fn check(&mut self, store: &Store, StalePair { player: id, slot, known }: StalePair) {
        let Some(player) = store.players.get(id) else { return };
        let rules = PlayerRules { id, player, store, team_vision: &self.team_vision };
        let (entities, entity) = (&store.entities, store.entities.get(slot));
        if entity.parent.is_none() && entity.children.is_empty() {
            return match rules.access(slot, known) {
                Some(access) => self.holdings.grant(id, entities.handle(slot), access),
                None => self.holdings.revoke(id, entities.handle(slot)),
            };
        }

        let (mut granted, mut revoked) = (Vec::new(), Vec::new());
        let mut to_visit = vec![(entities.root(slot), true)];
        while let Some((member, is_parent_held)) = to_visit.pop() {
            let known = known.filter(|_| member == slot);
            let access = if is_parent_held { rules.access(member, known) } else { None };
            let children = &entities.get(member).children;
            to_visit.extend(children.iter().map(|&child| (child, access.is_some())));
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
