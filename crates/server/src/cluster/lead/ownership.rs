//! Where each player belongs, and which units change hands.

use std::collections::BTreeMap;

use purview_cluster::{NodeId, Transfer, Unit};

use super::{GRACE, Lead, Record};

/// A player stays with its node until it is this share of the radius beyond that node's units.
const HYSTERESIS: f64 = 0.25;

/// The seconds between two steps of balancing.
const REVIEW_PERIOD: f64 = 0.5;

/// Nothing is moved while no node keeps this share of a core busy, since loads are then mostly noise.
const IDLE_LOAD: f64 = 0.02;

impl Lead {
    /// Its first eye that is in a space.
    fn whereabouts(&self, player: u64) -> Option<(u32, [f64; 2])> {
        let realm = &self.lobby.game.realm;
        realm.player(player)?.eyes.iter().find_map(|&eye| {
            let (space, at) =
                (*realm.traits(eye).ok()?.present_in().first()?, realm.position(eye).ok()?);
            Some((space, [at.x, at.y]))
        })
    }

    /// Where a player at this node should go, if anywhere.
    pub(super) fn better_node(&self, player: Option<u64>, node: usize) -> Option<usize> {
        let here = &self.outposts[node];
        let Some((space, [x, y])) = player.and_then(|player| self.whereabouts(player)) else {
            let others =
                self.outposts.iter().filter(|(_, it)| here.is_draining && it.takes_players());
            return others.min_by_key(|(_, it)| it.profiles.len()).map(|(place, _)| place);
        };
        let owner = |at: [f64; 2]| self.territory.owner(self.territory.unit(space, at));
        let (home, margin) = (owner([x, y])?, self.lobby.config.interest.radius * HYSTERESIS);
        let corners = [[-margin, -margin], [margin, -margin], [-margin, margin], [margin, margin]];
        if home == here.id
            || corners.iter().any(|[dx, dy]| owner([x + dx, y + dy]) == Some(here.id))
        {
            return None;
        }
        self.outposts.place(home).filter(|&home| self.outposts[home].takes_players())
    }

    pub(super) fn review_ownership(&mut self) {
        if self.age < self.next_review {
            return;
        }
        self.next_review = self.age + REVIEW_PERIOD * 0.999;
        // The last lead's record names nodes that may never join this one.
        let absent = self.territory.nodes().iter().filter(|&&it| self.outposts.place(it).is_none());
        for id in Vec::from_iter(absent.copied().filter(|_| self.age >= GRACE)) {
            self.disown(id);
        }
        let mut counts = BTreeMap::<Unit, f64>::new();
        for (space, at) in self.visitors.values().filter_map(|it| self.whereabouts(it.seat?.player))
        {
            *counts.entry(self.territory.unit(space, at)).or_default() += 1.0;
        }
        // Until then, players of the last lead may be yet to come back to their units.
        if self.age >= GRACE || !self.is_successor {
            self.territory.settle(counts.keys().copied());
        }
        if let Some(Transfer { unit, to }) = self.next_transfer(counts) {
            tracing::info!(unit.space, ?unit.cell, %to, tick = self.lobby.tick, "a unit changes hands");
            self.territory.assign(unit, to);
            self.tally.transfers += 1;
        }
        let record = Record { territory: self.territory.clone(), tick: self.lobby.tick };
        self.tally.record = postcard::to_stdvec(&record).ok();
    }

    /// A node's load is its CPU time, corrected for the players who are yet to come or go.
    fn next_transfer(&self, mut units: BTreeMap<Unit, f64>) -> Option<Transfer> {
        let outposts =
            Vec::from_iter(self.outposts.iter().map(|it| it.1).filter(|it| !it.is_draining));
        outposts.iter().find(|it| it.load > IDLE_LOAD)?;
        let players = outposts.iter().map(|it| it.players).sum::<f64>().max(1e-3);
        let cost = outposts.iter().map(|it| it.load).sum::<f64>() / players;
        let mut loads: BTreeMap<NodeId, f64> =
            outposts.iter().map(|it| (it.id, it.load - it.players * cost)).collect();
        for (&unit, weight) in &mut units {
            *weight *= cost;
            loads.entry(self.territory.owner(unit)?).and_modify(|load| *load += *weight);
        }
        self.cluster.balance.step(self.cluster.threshold, &self.territory, &loads, &units)
    }
}
