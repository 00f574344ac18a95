//! Tells an observer how the memories of the player in focus have changed.

use std::collections::BTreeMap;

use purview_space::realm::{Realm, Rotation};
use serde_json::{Map, Value, json};

/// The position and rotation of each memory when one observer was last told of it, by entity id.
#[derive(Debug, Default)]
pub(super) struct MemoryFeed(BTreeMap<u64, ([f64; 3], Option<Rotation>)>);

impl MemoryFeed {
    /// The value of a page's `memories`, unless what these players remember of space 0 is unchanged.
    pub(super) fn changes(&mut self, realm: &Realm, players: &[u64]) -> Option<Value> {
        let is_held = |id: u64| players.iter().any(|&player| realm.holds(player, id));
        let memories = (players.iter().flat_map(|&player| realm.memories(player)))
            .filter(|it| it.entity().settings.spaces.contains(&0) && !is_held(it.id()))
            .map(|it| (it.id(), (it.position().into(), it.entity().rotation)));
        let old = std::mem::replace(&mut self.0, memories.collect());
        let gone = old.keys().filter(|id| !self.0.contains_key(id)).map(|id| (id, Value::Null));
        let new = self.0.iter().filter(|&(id, pose)| old.get(id) != Some(pose));
        let changes = gone.chain(new.map(|(id, (at, rotation))| {
            (id, json!({ "at": at, "rotation": rotation.map(Rotation::to_quaternion) }))
        }));
        let changes = Map::from_iter(changes.map(|(id, value)| (id.to_string(), value)));
        (!changes.is_empty()).then(|| changes.into())
    }
}
