//! The obstacles that follow a realm's entities.

use std::collections::{BTreeMap, BTreeSet};

use super::entities::Entities;
use super::poses::Poses;
use super::spaces::Spaces;

#[derive(Debug, Default)]
pub(crate) struct Followers {
    /// For each space and each such obstacle's name, the id of its entity.
    by_space: BTreeMap<u32, BTreeMap<String, u64>>,
    /// The same as an entity's id, a space and a name.
    by_leader: BTreeSet<(u64, u32, String)>,
}

impl Followers {
    pub(crate) fn leader(&self, space: u32, name: &str) -> Option<u64> {
        self.by_space.get(&space)?.get(name).copied()
    }

    pub(crate) fn leaders(&self) -> impl Iterator<Item = u64> {
        self.by_leader.iter().map(|&(leader, ..)| leader)
    }

    pub(crate) fn set(&mut self, space: u32, name: &str, leader: Option<u64>) {
        let old = match leader {
            Some(leader) => self.by_space.entry(space).or_default().insert(name.into(), leader),
            None => self.by_space.get_mut(&space).and_then(|followers| followers.remove(name)),
        };
        if let Some(old) = old {
            self.by_leader.remove(&(old, space, name.into()));
        }
        if let Some(leader) = leader {
            self.by_leader.insert((leader, space, name.into()));
        }
    }

    pub(crate) fn remove_space(&mut self, space: u32) {
        for (name, leader) in self.by_space.remove(&space).unwrap_or_default() {
            self.by_leader.remove(&(leader, space, name));
        }
    }

    /// Wakes each space in which an obstacle follows this entity. One that is a child, or is
    /// elsewhere, would not wake it by changing.
    pub(super) fn wake_spaces(&self, id: u64, spaces: &mut Spaces) {
        let followers = self.by_leader.range((id, 0, String::new())..);
        for &(_, space, _) in followers.take_while(|&&(leader, ..)| leader == id) {
            _ = spaces.get_mut(space);
        }
    }

    /// Tells the spaces where each entity is, and forgets the obstacles that have gone or lost theirs.
    /// Those that are asleep know already, unless the realm `is_passive` and so puts no entity in them.
    pub(super) fn lead(
        &mut self,
        entities: &Entities,
        poses: &Poses,
        spaces: &mut Spaces,
        is_passive: bool,
    ) {
        if self.by_leader.is_empty() {
            return;
        }
        let numbers: Vec<u32> = if is_passive {
            self.by_space.iter().filter(|(_, it)| !it.is_empty()).map(|(&space, _)| space).collect()
        } else {
            spaces.awake_numbers().collect()
        };
        for number in numbers {
            let Some(followers) = self.by_space.get_mut(&number) else { continue };
            let Ok(space) = spaces.get_mut(number) else { continue };
            followers.retain(|name, &mut id| {
                match entities.find(id) {
                    Some(slot) => {
                        let root = entities.root(slot);
                        let settings = &entities.get(root).settings;
                        let leader =
                            (poses.carrying(entities, slot, space), settings.max_speed, root);
                        let is_here = settings.spaces.contains(&number);
                        space.lead_obstacle(name, is_here.then_some(leader));
                    }
                    None => _ = space.remove_obstacle(name),
                }
                let stays = space.has_obstacle(name);
                if !stays {
                    self.by_leader.remove(&(id, number, name.clone()));
                }
                stays
            });
        }
    }
}
