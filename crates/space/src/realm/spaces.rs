//! The methods of a realm that add, remove and ask its spaces.

use std::collections::BTreeSet;

use super::{EntitySettings, Realm, RealmError};
use crate::{Explanation, Position, Space};

impl Realm {
    /// Adds a space, which should be empty. The realm ignores any entities that it has.
    pub fn add_space(&mut self, number: u32, space: Space) -> Result<(), RealmError> {
        self.store.spaces.add(number, space)
    }

    /// Removes a space. Its entities stay in the realm, and in their other spaces.
    pub fn remove_space(&mut self, number: u32) -> Result<(), RealmError> {
        self.space(number)?;
        for slot in self.store.entities.listing_space(number) {
            let old = &self.store.entities.get(slot).settings;
            let spaces = old.spaces.iter().copied().filter(|&it| it != number).collect();
            self.apply_settings(slot, EntitySettings { spaces, ..old.clone() });
        }
        for probe in &mut self.store.probes {
            probe.entity.settings.spaces.retain(|&space| space != number);
        }
        let old = self.store.spaces.remove(number)?;
        self.store.followers.remove_space(number);
        self.rules.space_ticked(&self.store, &old);
        self.memories.space_changed(&mut self.store, number);
        Ok(())
    }

    /// Puts an empty space in the place of another, as when the policy is to change. What both
    /// spaces hold is held throughout, but nothing lingers from the old one.
    pub fn replace_space(&mut self, number: u32, space: Space) -> Result<(), RealmError> {
        let old = self.store.spaces.remove(number)?;
        self.store.followers.remove_space(number);
        self.rules.space_ticked(&self.store, &old);
        self.store.spaces.add(number, space)?;
        self.memories.space_changed(&mut self.store, number);
        let entities = &self.store.entities;
        let listed = entities.listing_space(number).into_iter();
        let roots = listed.filter(|&slot| entities.get(slot).parent.is_none());
        for slot in BTreeSet::from_iter(roots.flat_map(|root| entities.subtree(root))) {
            self.store.update_placements(slot);
        }
        Ok(())
    }

    /// One of the spaces.
    pub fn space(&self, number: u32) -> Result<&Space, RealmError> {
        Ok(&self.store.spaces.get(number)?.space)
    }

    /// The numbers of all spaces, in order.
    pub fn spaces(&self) -> impl Iterator<Item = u32> {
        self.store.spaces.numbers()
    }

    /// How many spaces the next tick will spend time on. The rest are asleep: nothing in them has
    /// changed for longer than the linger, and they wake when something does.
    pub fn awake_space_count(&self) -> usize {
        self.store.spaces.awake_numbers().len()
    }

    /// The longest linger of any space, in seconds.
    #[doc(hidden)]
    pub fn longest_linger(&self) -> f64 {
        self.store.spaces.longest_linger()
    }

    /// Opens or closes a door in one space.
    pub fn set_door(&mut self, space: u32, name: &str, open: bool) -> Result<(), RealmError> {
        Ok(self.store.spaces.get_mut(space)?.set_door(name, open)?)
    }

    /// The players with an eye that is no further than `reach` on foot from a position, and their
    /// spectators, in order.
    pub fn within_reach(
        &self,
        space: u32,
        at: impl Into<Position>,
        reach: f64,
    ) -> Result<Vec<u64>, RealmError> {
        let space = self.store.spaces.get(space)?;
        let mut players = Vec::new();
        for eye in space.space.within_reach(at, reach)? {
            if let Some(slot) = space.realm_slot(eye.index()) {
                players.extend(self.players_with_eye(self.store.entities.get(slot).id));
            }
        }
        players.retain(|&player| !self.store.players.is_spectator(player));
        self.add_spectators(&mut players);
        Ok(players)
    }

    /// Why one entity sees another in a space, or does not.
    pub fn explain(&self, space: u32, eye: u64, entity: u64) -> Result<Explanation, RealmError> {
        let found = self.space(space)?;
        let slots = [self.store.entities.slot(eye)?, self.store.entities.slot(entity)?];
        Ok(match slots.map(|slot| self.store.spaces.id_in(space, slot)) {
            [Some(eye), Some(entity)] => found.explain(eye, entity),
            _ => Explanation::NoPair,
        })
    }
}
