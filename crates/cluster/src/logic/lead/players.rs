//! Works out which eyes, and which players' settings, each node needs.

use foldhash::HashMap;
use purview_hub::parts::PlayerExtras;
use purview_protocol::PlayerSettings;
use purview_space::realm::{Player, Realm, Spectated};

use super::node_set::NodeSet;
use super::nodes::NodeTable;
use crate::logic::wire::{PlayerSnapshot, TickUpdate};

/// For a player, the nodes that work out what it holds. There are two during a handover.
pub(super) type Hosts = HashMap<u64, NodeSet>;

/// Each eye that a hosted player sees through, as its own or by team vision, with the nodes that
/// need it. An eye may be listed more than once.
pub(super) fn eyes(realm: &Realm, hosts: &Hosts) -> Vec<(u64, NodeSet)> {
    let mut eyes = Vec::with_capacity(hosts.len());
    let mut nodes_by_team = HashMap::<u32, NodeSet>::default();
    for (&id, &nodes) in hosts {
        let Some(player) = realm.player(id) else { continue };
        eyes.extend(player.eyes.iter().map(|&eye| (eye, nodes)));
        if player.team_vision
            && let Some(team) = player.team
        {
            *nodes_by_team.entry(team).or_default() |= nodes;
        }
    }
    if nodes_by_team.is_empty() {
        return eyes;
    }
    for id in realm.entities() {
        if let Ok(settings) = realm.entity_settings(id)
            && let Some(team) = settings.team
            && let Some(&nodes) = nodes_by_team.get(&team)
            && (settings.watches || !realm.players_with_eye(id).is_empty())
        {
            eyes.push((id, nodes));
        }
    }
    eyes
}

/// Tells each node how its players have changed.
///
/// A node also gets a stub of every other player who uses one of its eyes. That player makes the eye
/// see for its team and sets how far it looks ahead, but holds nothing at this node.
pub(super) fn write_changes(
    realm: &Realm,
    hosts: &Hosts,
    eyes: &[(u64, NodeSet)],
    nodes: &mut NodeTable,
    updates: &mut [TickUpdate],
) {
    let mut needed_at = hosts.clone();
    for &(eye, eye_nodes) in eyes {
        for &player in realm.players_with_eye(eye) {
            *needed_at.entry(player).or_default() |= eye_nodes;
        }
    }
    // A spectator may name a player who has gone, and whom its node must then drop.
    needed_at.retain(|&id, _| realm.player(id).is_some());
    for (&id, &player_nodes) in &needed_at {
        let (Some(full), Some(look_ahead)) = (realm.player(id), realm.look_ahead(id)) else {
            continue;
        };
        let own_hosts = hosts.get(&id).copied().unwrap_or_default();
        let stub = (player_nodes != own_hosts).then(|| stub_of(id, full));
        for node in player_nodes.iter() {
            let player = match &stub {
                Some(stub) if !own_hosts.contains(node) => stub,
                _ => full,
            };
            let known = &mut nodes[node].known_players;
            let is_up_to_date = known.get(&id).is_some_and(|(known_player, known_look_ahead)| {
                known_player == player && *known_look_ahead == look_ahead
            });
            if !is_up_to_date {
                known.insert(id, (player.clone(), look_ahead));
                updates[node]
                    .players
                    .push((id, Some(snapshot(player, look_ahead, !own_hosts.contains(node)))));
            }
        }
    }
    for (index, node) in nodes.iter_mut() {
        let is_needed = |id: &u64| needed_at.get(id).is_some_and(|set| set.contains(index));
        for (id, _) in node.known_players.extract_if(|id, _| !is_needed(id)) {
            updates[index].players.push((id, None));
        }
    }
}

/// A player with the same eyes, who holds nothing since it spectates itself.
fn stub_of(id: u64, player: &Player) -> Player {
    let mut stub = Player::default();
    stub.eyes = player.eyes.clone();
    stub.spectates = Some(Spectated::Player(id));
    stub
}

fn snapshot(player: &Player, look_ahead: f64, is_stub: bool) -> PlayerSnapshot {
    let Player { eyes, team, team_vision, classes, .. } = player.clone();
    // The lead turns named channels into lists of players, so nodes need not know of them.
    let settings = PlayerSettings { eyes, team, team_vision, classes, channels: Vec::new() };
    PlayerSnapshot { settings, extras: PlayerExtras::of(player), look_ahead, is_stub }
}
