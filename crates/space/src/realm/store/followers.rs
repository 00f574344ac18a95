//! The obstacles that follow a realm's entities.

use std::collections::BTreeMap;

use super::entities::Entities;
use super::poses::Poses;
use super::spaces::Spaces;

/// For each space and each such obstacle's name, the id of its entity.
#[derive(Debug, Default)]
pub(crate) struct Followers(BTreeMap<u32, BTreeMap<String, u64>>);

impl Followers {
    pub(crate) fn leader(&self, space: u32, name: &str) -> Option<u64> {
        self.0.get(&space)?.get(name).copied()
    }

    pub(crate) fn leaders(&self) -> impl Iterator<Item = u64> {
        self.0.values().flat_map(BTreeMap::values).copied()
    }

    pub(crate) fn set(&mut self, space: u32, name: &str, leader: Option<u64>) {
        if let Some(leader) = leader {
            self.0.entry(space).or_default().insert(name.into(), leader);
        } else if let Some(followers) = self.0.get_mut(&space) {
            followers.remove(name);
        }
    }

    pub(crate) fn remove_space(&mut self, space: u32) {
        self.0.remove(&space);
    }

    /// Tells the spaces where each entity is, and forgets the obstacles that have gone or lost theirs.
    pub(super) fn lead(&mut self, entities: &Entities, poses: &Poses, spaces: &mut Spaces) {
        for (&number, followers) in &mut self.0 {
            followers.retain(|name, &mut id| {
                let Ok(space) = spaces.get_mut(number) else { return false };
                let Some(slot) = entities.find(id) else {
                    space.remove_obstacle(name);
                    return false;
                };
                let root = entities.root(slot);
                let settings = &entities.get(root).settings;
                let leader = (poses.carrying(entities, slot, space), settings.max_speed, root);
                space.lead_obstacle(name, settings.spaces.contains(&number).then_some(leader));
                space.has_obstacle(name)
            });
        }
    }
}
