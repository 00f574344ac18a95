//! Tells a replicator what its player remembers.

use purview_protocol::{Channel, Replicator};
use purview_space::realm::Realm;

/// Passes on a player's memory of one entity, or that it has none.
pub(super) fn update(replicator: &mut Replicator, realm: &Realm, player: u64, entity: u64) {
    let memory = realm.memory(player, entity);
    match memory.and_then(|it| Some((it.state::<Channel>()?, it.access().attributes))) {
        Some((state, attributes)) => replicator.remember(state, attributes),
        None => replicator.forget(entity),
    }
}

/// Passes on all that a player remembers.
pub(super) fn send_all(replicator: &mut Replicator, realm: &Realm, player: u64) {
    for memory in realm.memories(player) {
        update(replicator, realm, player, memory.id());
    }
}
