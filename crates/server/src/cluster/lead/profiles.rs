//! The eyes that each node must see through, and the players that it must know of for that.

use foldhash::HashMap;
use purview_protocol::PlayerSettings;
use purview_space::realm::{Player, Realm};

use super::outpost::{Nodes, Outposts};
use crate::cluster::wire::{Order, Profile};

/// Each eye of a node's players, or of a team whose vision one of them shares. One may come twice.
pub(super) fn eyes(realm: &Realm, hosts: &HashMap<u64, Nodes>) -> Vec<(u64, Nodes)> {
    let (mut eyes, mut teams) = (Vec::with_capacity(hosts.len()), HashMap::<u32, Nodes>::default());
    for (player, &nodes) in hosts.iter().filter_map(|(&id, nodes)| Some((realm.player(id)?, nodes)))
    {
        eyes.extend(player.eyes.iter().map(|&eye| (eye, nodes)));
        if let Some(team) = player.team.filter(|_| player.team_vision) {
            *teams.entry(team).or_default() |= nodes;
        }
    }
    if !teams.is_empty() {
        eyes.extend(realm.entities().filter_map(|id| {
            let traits = realm.traits(id).ok()?;
            let nodes = *teams.get(&traits.team?)?;
            (traits.watches || !realm.users(id).is_empty()).then_some((id, nodes))
        }));
    }
    eyes
}

/// Tells each node how its players have changed. It also hears of the other users of its eyes, who
/// make those see for their teams and set how far they look ahead, but who hold nothing there.
pub(super) fn send_changes(
    realm: &Realm,
    hosts: &HashMap<u64, Nodes>,
    eyes: &[(u64, Nodes)],
    outposts: &mut Outposts,
    orders: &mut [Order],
) {
    let mut wanted = hosts.clone();
    for &(eye, nodes) in eyes {
        realm.users(eye).iter().for_each(|&user| *wanted.entry(user).or_default() |= nodes);
    }
    for (&id, &nodes) in &wanted {
        let Some((real, look_ahead)) = realm.player(id).zip(realm.look_ahead(id)) else { continue };
        let own = hosts.get(&id).copied().unwrap_or_default();
        let ghost = (nodes != own).then(|| ghost_of(real));
        for node in nodes.iter() {
            let player = ghost.as_ref().filter(|_| !own.has(node)).unwrap_or(real);
            let told = &mut outposts[node].profiles;
            if told.get(&id).is_none_or(|told| (&told.0, told.1) != (player, look_ahead)) {
                told.insert(id, (player.clone(), look_ahead));
                let Player { eyes, team, team_vision, classes, .. } = player.clone();
                let settings =
                    PlayerSettings { eyes, team, team_vision, classes, channels: Vec::new() };
                orders[node].players.push((id, Some(Profile { settings, look_ahead })));
            }
        }
    }
    for (node, outpost) in outposts.iter_mut() {
        let gone =
            outpost.profiles.extract_if(|id, _| !wanted.get(id).is_some_and(|it| it.has(node)));
        orders[node].players.extend(gone.map(|(id, _)| (id, None)));
    }
}

fn ghost_of(real: &Player) -> Player {
    let mut ghost = Player::default();
    (ghost.eyes, ghost.classes) = (real.eyes.clone(), Some(Vec::new()));
    ghost
}
