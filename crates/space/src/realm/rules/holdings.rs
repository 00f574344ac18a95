//! Which player holds which entity, and how that has changed. Nothing else in the realm records it.

use std::hint::black_box;

use foldhash::HashMap;

use crate::LeaveReason;
use crate::realm::{Access, Change, Handle};

#[derive(Debug, Default)]
pub(crate) struct Holdings {
    /// For each player, its access to each slot that it holds.
    by_player: HashMap<u64, HashMap<u32, Access>>,
    /// An index of `by_player` by slot, so that an event or a despawn need not visit every player.
    holders: Vec<Vec<u64>>,
    /// Leaves that happened since the last tick. They open the next tick's changes.
    early_leaves: Vec<Change>,
    changes: Vec<Change>,
    /// Whether to list each player and slot that leaves out of view, with the access that it had.
    pub(super) lists_losses: bool,
    early_losses: Vec<(u64, u32, Access)>,
    losses: Vec<(u64, u32, Access)>,
}

impl Holdings {
    /// The changes of the last tick.
    pub(crate) fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The losses of the last tick, if they are listed.
    pub(crate) fn losses(&self) -> &[(u64, u32, Access)] {
        &self.losses
    }

    pub(crate) fn access(&self, player: u64, slot: u32) -> Option<Access> {
        self.by_player.get(&player)?.get(&slot).copied()
    }

    pub(crate) fn holds(&self, player: u64, slot: u32) -> bool {
        self.by_player.get(&player).is_some_and(|held| held.contains_key(&slot))
    }

    /// The slots that a player holds, in no particular order.
    pub(crate) fn held(&self, player: u64) -> impl Iterator<Item = (u32, Access)> {
        self.by_player.get(&player).into_iter().flatten().map(|(&slot, &access)| (slot, access))
    }

    #[inline]
    pub(crate) fn holders(&self, slot: u32) -> &[u64] {
        self.holders.get(slot as usize).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub(super) fn prefetch(&self, slot: u32) {
        black_box(self.holders(slot).first().copied());
    }

    /// Makes a player hold an entity with this access.
    pub(super) fn grant(&mut self, player: u64, entity: Handle, access: Access) {
        match self.by_player.entry(player).or_default().insert(entity.slot, access) {
            None => {
                if self.holders.len() <= entity.index() {
                    self.holders.resize_with(entity.index() + 1, Vec::new);
                }
                self.holders[entity.index()].push(player);
                self.changes.push(Change::Enter { player, entity, access });
            }
            Some(old) if old != access => {
                self.changes.push(Change::Access { player, entity, access });
            }
            Some(_) => {}
        }
    }

    /// Takes an entity from a player, if the player holds it.
    pub(super) fn revoke(&mut self, player: u64, entity: Handle) {
        if let Some(access) =
            self.by_player.get_mut(&player).and_then(|held| held.remove(&entity.slot))
        {
            if self.lists_losses {
                self.losses.push((player, entity.slot, access));
            }
            self.holders[entity.index()].retain(|&holder| holder != player);
            self.changes.push(Change::Leave { player, entity, reason: LeaveReason::OutOfView });
        }
    }

    /// Takes an entity from every player who holds it, between two ticks.
    pub(super) fn revoke_from_all(&mut self, entity: Handle, reason: LeaveReason) {
        let holders = self.holders.get_mut(entity.index()).map(std::mem::take);
        for player in holders.unwrap_or_default() {
            if let Some(held) = self.by_player.get_mut(&player)
                && let Some(access) = held.remove(&entity.slot)
                && self.lists_losses
                && reason == LeaveReason::OutOfView
            {
                self.early_losses.push((player, entity.slot, access));
            }
            self.early_leaves.push(Change::Leave { player, entity, reason });
        }
    }

    /// Forgets a player, and reports no more leaves to it.
    pub(super) fn remove_player(&mut self, id: u64) {
        self.early_leaves
            .retain(|change| !matches!(change, Change::Leave { player, .. } if *player == id));
        self.early_losses.retain(|loss| loss.0 != id);
        for slot in self.by_player.remove(&id).unwrap_or_default().into_keys() {
            self.holders[slot as usize].retain(|&holder| holder != id);
        }
    }

    pub(super) fn begin_tick(&mut self) {
        self.losses.clear();
        self.losses.append(&mut self.early_losses);
        self.changes.clear();
        self.changes.append(&mut self.early_leaves);
    }
}
