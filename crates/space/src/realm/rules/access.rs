//! Whether a player is entitled to an entity. All reasons are weighed afresh each time, so that
//! losing one of several changes nothing.

use std::hint::black_box;

use super::entities::Body;
use super::sight::Tally;
use super::{Access, Change, Player, Realm, Relevance};
use crate::LeaveReason;

impl Realm {
    fn eyes<'a>(&'a self, player: &'a Player) -> impl Iterator<Item = &'a Body> {
        player.eyes.iter().filter_map(|eye| Some(&self.bodies[self.slots.get(*eye)? as usize]))
    }

    /// All that it sees with, its team's vision included.
    fn sights<'a>(&'a self, player: &'a Player) -> impl Iterator<Item = &'a Tally> {
        let team =
            player.team.filter(|_| player.team_vision).and_then(|team| self.teams.get(&team));
        self.eyes(player).filter_map(|eye| eye.sight.as_ref()).chain(team.map(|team| &team.0))
    }

    /// What the player may have of the entity, given that it holds any parent.
    fn access(&self, id: u64, player: &Player, slot: u32) -> Option<Access> {
        let body @ Body { traits, .. } = &self.bodies[slot as usize];
        let owns = traits.owner == Some(id);
        let shares_space =
            |eye: &Body| eye.traits.present_in().iter().any(|it| traits.spaces.contains(it));
        let is_relevant = || match traits.relevance {
            Relevance::OwnerOnly => false,
            _ if body.parent.is_some() => true,
            Relevance::Always => traits.spaces.is_empty() || self.eyes(player).any(shares_space),
            Relevance::Seen => self.sights(player).any(|sight| sight.has(slot)),
        };
        let wanted = match &player.classes {
            None => Some(u64::MAX),
            Some(classes) => classes.iter().find(|it| it.0 == traits.class).map(|it| it.1),
        };
        let by_rule = || owns || (wanted.is_some() && is_relevant());
        (body.is_alive && body.forced.get(&id).copied().unwrap_or_else(by_rule)).then(|| {
            let class = self.classes.get(&traits.class).copied().unwrap_or_default();
            let secret = match (owns, traits.team.is_some() && traits.team == player.team) {
                (true, _) => 0,
                (false, true) => class.owner_only,
                (false, false) => class.owner_only | class.team_only,
            };
            Access { attributes: wanted.unwrap_or(u64::MAX) & !secret, owns }
        })
    }

    /// Reads what a review of the pair will.
    #[inline]
    pub(super) fn fetch(&self, player: u64, slot: u32) {
        let Body { id, traits, children, holders, forced, is_alive, .. } =
            &self.bodies[slot as usize];
        black_box((
            *id,
            traits.owner,
            traits.class,
            children.len(),
            holders.first().copied(),
            forced.len(),
            *is_alive,
        ));
        black_box(self.players.get(&player).map(|viewer| viewer.player.eyes.first().copied()));
    }

    /// Brings one pair up to date, and the entity's ancestors and descendants with it.
    pub(super) fn review(&mut self, player: u64, slot: u32) {
        let body = &self.bodies[slot as usize];
        if body.parent.is_none() && body.children.is_empty() {
            let access =
                self.player(player).and_then(|settings| self.access(player, settings, slot));
            return self.settle(player, slot, access);
        }
        let Some(settings) = self.player(player) else { return };
        let root = std::iter::successors(Some(slot), |&it| self.bodies[it as usize].parent).last();
        let (mut pending, mut verdicts) = (vec![(root.unwrap_or(slot), true)], Vec::new());
        while let Some((member, has_parent)) = pending.pop() {
            let access = self.access(player, settings, member).filter(|_| has_parent);
            pending.extend(
                self.bodies[member as usize].children.iter().map(|&it| (it, access.is_some())),
            );
            verdicts.push((member, access));
        }
        let (kept, lost): (Vec<_>, Vec<_>) =
            verdicts.into_iter().partition(|(_, access)| access.is_some());
        lost.into_iter()
            .rev()
            .chain(kept)
            .for_each(|(member, access)| self.settle(player, member, access));
    }

    fn settle(&mut self, player: u64, slot: u32, access: Option<Access>) {
        let entity = self.handle_of(slot);
        let Some(viewer) = self.players.get_mut(&player) else { return };
        let holders = &mut self.bodies[slot as usize].holders;
        match access {
            Some(access) => match viewer.held.insert(slot, access) {
                None => {
                    holders.push(player);
                    self.changes.push(Change::Enter { player, entity, access });
                }
                Some(old) => self.changes.extend((old != access).then_some(Change::Access {
                    player,
                    entity,
                    access,
                })),
            },
            None if viewer.held.remove(&slot).is_some() => {
                holders.retain(|&holder| holder != player);
                self.changes.push(Change::Leave { player, entity, reason: LeaveReason::OutOfView });
            }
            None => {}
        }
    }

    pub(super) fn doubt_for_everyone(&mut self, slot: u32) {
        let pairs = self.players().map(|player| (player, slot));
        self.doubtful_pairs.extend(pairs);
    }

    /// Lists all that a player holds, and all that it might be entitled to.
    pub(super) fn doubt_all_of(&mut self, id: u64) {
        let Some(viewer) = self.players.get(&id) else { return };
        let mut slots: Vec<u32> = self.sights(&viewer.player).flat_map(Tally::slots).collect();
        slots.extend(viewer.held.keys().chain(&self.always_relevant));
        slots.extend(self.favoured.get(&id).into_iter().flatten());
        slots.sort_unstable();
        slots.dedup();
        self.doubtful_pairs.extend(slots.into_iter().map(|slot| (id, slot)));
    }
}
