//! Decides which nodes work out what each player holds, and what each tracked entity sees.

use foldhash::HashMap;

use super::clients::{Client, LastHost};
use super::node_set::NodeSet;
use super::players::Hosts;
use super::state::Lead;

impl Lead {
    /// A table of one value for each connected player.
    pub(super) fn player_table<T>(&self, value: impl Fn(&Client) -> T) -> HashMap<u64, T> {
        let entry = |client: &Client| Some((client.player?.player, value(client)));
        self.clients.values().filter_map(entry).collect()
    }

    /// A connected player's hosts are its own node and any that it is being handed to or from. A spectator's
    /// host its sources too.
    pub(super) fn hosts(&mut self, step: f64) -> Hosts {
        let mut hosts = self.player_table(Client::hosts);
        if self.sessions.game.realm.has_remembered_class() {
            self.keep_last_hosts(&mut hosts, step);
        } else {
            self.last_hosts.clear();
        }
        let realm = &self.sessions.game.realm;
        for spectator in realm.spectators() {
            let Some(&nodes) = hosts.get(&spectator) else { continue };
            let next = |player: &u64| realm.spectated_player(*player);
            let chain =
                std::iter::successors(Some(spectator), next).take(realm.spectators().count());
            for player in chain.chain(realm.sources(spectator)) {
                *hosts.entry(player).or_default() |= nodes;
            }
        }
        hosts
    }

    /// A player's memories are made even while it is away. So it always has a host, and keeps its last
    /// until a new one has all that lingers.
    fn keep_last_hosts(&mut self, hosts: &mut Hosts, step: f64) {
        let (now, mut old) = (self.sessions.time(), std::mem::take(&mut self.last_hosts));
        let until = now + self.warm_up_seconds(step);
        for player in self.sessions.game.realm.players() {
            let last = old.remove(&player).filter(|it| self.nodes.all().contains(it.node));
            let wanted = match self.sessions.connection(player).and_then(|it| self.clients.get(&it))
            {
                Some(client) => Some(client.address.node),
                None => last
                    .map(|it| it.node)
                    .filter(|&it| !self.nodes[it].is_draining)
                    .or_else(|| self.node_for(player)),
            };
            let Some(node) = wanted else { continue };
            let last = last
                .filter(|it| it.node != node && now <= it.until)
                .unwrap_or(LastHost { node, until });
            *hosts.entry(player).or_default() |= NodeSet::single(node) | NodeSet::single(last.node);
            self.last_hosts.insert(player, last);
        }
    }

    /// Each entity whose sight is tracked, with the nodes that have owned its work unit of late. The last
    /// owner still has what lingers.
    pub(super) fn tracked_eyes(&mut self, step: f64) -> Vec<(u64, NodeSet)> {
        let (now, mut old) = (self.sessions.time(), std::mem::take(&mut self.eye_hosts));
        let mut eyes = Vec::new();
        let mut until = None;
        for eye in Vec::from_iter(self.sessions.game.realm.tracked_eyes()) {
            let until = *until.get_or_insert_with(|| now + self.warm_up_seconds(step));
            let owner = self.locate_eye(eye).and_then(|(space, at)| self.owner_at(space, at));
            let mut hosts = old.remove(&eye).unwrap_or_default();
            hosts.retain(|it| {
                Some(it.node) != owner && now <= it.until && self.nodes.all().contains(it.node)
            });
            hosts.extend(owner.map(|node| LastHost { node, until }));
            eyes.extend(hosts.iter().map(|it| (eye, NodeSet::single(it.node))));
            self.eye_hosts.insert(eye, hosts);
        }
        eyes
    }

    /// How long a node takes to catch up with another on all that lingers or is remembered.
    pub(super) fn warm_up_seconds(&self, step: f64) -> f64 {
        let realm = &self.sessions.game.realm;
        // A memory takes a tick to reach the lead, and another to reach the new node.
        let relay = if realm.has_remembered_class() { 2.0 * step } else { 0.0 };
        realm.longest_linger() + step / 2.0 + relay
    }
}
