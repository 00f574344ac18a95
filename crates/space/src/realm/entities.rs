//! Spawning, changing and despawning a realm's entities.

use foldhash::HashMap;
use smallvec::SmallVec;

use super::sight::Tally;
use super::{Change, Handle, Realm, RealmError, Relevance, Traits};
use crate::{EntityId, LeaveReason, Position};

#[derive(Debug, Default)]
pub(super) struct Body {
    pub(super) id: u64,
    pub(super) is_alive: bool,
    pub(super) traits: Traits,
    pub(super) parent: Option<u32>,
    pub(super) children: Vec<u32>,
    pub(super) holders: Vec<u64>,
    /// The players to whom it is shown, or from whom it is hidden, whatever else is true.
    pub(super) forced: HashMap<u64, bool>,
    /// What it sees, itself included, if it is an eye or a watcher.
    pub(super) sight: Option<Tally>,
}

/// All that a move touches, kept apart from the rest of a body so that moves read little memory.
#[derive(Debug, Default)]
pub(super) struct Site {
    pub(super) at: Position,
    /// Its id in each space that it is in.
    pub(super) placements: SmallVec<[(u32, EntityId); 1]>,
}

impl Realm {
    #[inline]
    pub(super) fn slot(&self, id: u64) -> Result<u32, RealmError> {
        self.slots.get(id).ok_or(RealmError::UnknownEntity(id))
    }

    pub(super) fn handle_of(&self, slot: u32) -> Handle {
        Handle { id: self.bodies[slot as usize].id, slot }
    }

    /// The entity that has this id now.
    #[inline]
    pub fn handle(&self, id: u64) -> Result<Handle, RealmError> {
        Ok(Handle { id, slot: self.slot(id)? })
    }

    /// The entity that has this index now.
    #[doc(hidden)]
    #[inline]
    pub fn at_index(&self, index: usize) -> Option<Handle> {
        self.bodies.get(index).filter(|body| body.is_alive).map(|_| self.handle_of(index as u32))
    }

    /// The ids of all entities, in no particular order.
    pub fn entities(&self) -> impl Iterator<Item = u64> {
        self.bodies.iter().filter(|body| body.is_alive).map(|body| body.id)
    }

    /// How many entities there are.
    pub fn entity_count(&self) -> usize {
        self.slots.len()
    }

    /// An entity's traits.
    pub fn traits(&self, id: u64) -> Result<&Traits, RealmError> {
        Ok(&self.bodies[self.slot(id)? as usize].traits)
    }

    /// Where an entity was last put.
    pub fn position(&self, id: u64) -> Result<Position, RealmError> {
        Ok(self.sites[self.slot(id)? as usize].at)
    }

    /// The ids of an entity's children.
    pub fn children(&self, id: u64) -> impl Iterator<Item = u64> {
        let slots = self.slot(id).into_iter().flat_map(|slot| &self.bodies[slot as usize].children);
        slots.map(|&child| self.bodies[child as usize].id)
    }

    /// The players who hold an entity, and so are to get its events.
    pub fn holders(&self, entity: Handle) -> &[u64] {
        let body = self.bodies.get(entity.index()).filter(|body| body.id == entity.id);
        body.map_or(&[], |body| &body.holders)
    }

    fn check(&self, id: u64, traits: &Traits) -> Result<(), RealmError> {
        traits.check()?;
        traits.present_in().iter().try_for_each(|&space| self.space(space).map(drop))?;
        let mut ancestor = traits.parent;
        while let Some(parent) = ancestor {
            if parent == id {
                return Err(RealmError::Cycle(id));
            }
            ancestor = self.traits(parent)?.parent;
        }
        Ok(())
    }

    /// Adds an entity. A child's position means whatever the game wants it to.
    pub fn spawn(
        &mut self,
        id: u64,
        at: impl Into<Position>,
        traits: Traits,
    ) -> Result<Handle, RealmError> {
        let at = at.into().check()?;
        self.check(id, &traits)?;
        if self.slots.get(id).is_some() {
            return Err(RealmError::EntityExists(id));
        } else if !self.has_class(traits.class) {
            return Err(RealmError::UnknownClass(traits.class));
        }
        let slot = self.free_slots.pop().unwrap_or(self.bodies.len() as u32);
        self.bodies.resize_with(self.bodies.len().max(slot as usize + 1), Body::default);
        let nowhere = Traits { class: traits.class, spaces: Vec::new(), ..Traits::default() };
        self.bodies[slot as usize] =
            Body { id, is_alive: true, traits: nowhere, ..Body::default() };
        self.sites.resize_with(self.bodies.len(), Site::default);
        self.sites[slot as usize] = Site { at, ..Site::default() };
        self.slots.insert(id, slot);
        self.adopt(slot, traits);
        Ok(Handle { id, slot })
    }

    /// Changes all of an entity's traits but its class. One that gets a new parent leaves, and
    /// enters again as that parent's child.
    pub fn set_traits(&mut self, id: u64, traits: Traits) -> Result<(), RealmError> {
        let slot = self.slot(id)?;
        self.check(id, &traits)?;
        let old = &self.bodies[slot as usize].traits;
        let traits = Traits { class: old.class, ..traits };
        if *old != traits {
            if (old.relevance, old.parent) != (traits.relevance, traits.parent) {
                self.doubt_for_everyone(slot);
            }
            self.adopt(slot, traits);
        }
        Ok(())
    }

    pub(super) fn adopt(&mut self, slot: u32, traits: Traits) {
        let (parent, body) =
            (traits.parent.and_then(|id| self.slots.get(id)), &self.bodies[slot as usize]);
        if body.parent != parent {
            self.withdraw(slot, LeaveReason::OutOfView);
            self.set_parent(slot, parent);
        }
        self.lend_sight(slot, false);
        let old = std::mem::replace(&mut self.bodies[slot as usize].traits, traits.clone());
        self.lend_sight(slot, true);
        self.place(slot);

        old.owner.into_iter().chain(traits.owner).for_each(|owner| self.note_favour(owner, slot));
        let was_always = self.always_relevant.remove(&slot);
        self.always_relevant.extend((traits.relevance == Relevance::Always).then_some(slot));
        if was_always || traits.relevance == Relevance::Always {
            self.doubt_for_everyone(slot);
        }
        let concerned = [Some(slot), parent].into_iter().flatten();
        let holders = concerned.flat_map(|slot| &self.bodies[slot as usize].holders);
        self.doubtful_pairs.extend(holders.map(|&player| (player, slot)));
        if old.present_in() != traits.present_in() {
            self.doubtful_players
                .extend(self.users.get(&self.bodies[slot as usize].id).into_iter().flatten());
        }
    }

    fn set_parent(&mut self, slot: u32, parent: Option<u32>) {
        if let Some(old) = std::mem::replace(&mut self.bodies[slot as usize].parent, parent) {
            self.bodies[old as usize].children.retain(|&child| child != slot);
        }
        parent.into_iter().for_each(|parent| self.bodies[parent as usize].children.push(slot));
    }

    /// It and its descendants, each before its own children.
    pub(super) fn family(&self, slot: u32) -> Vec<u32> {
        let (mut family, mut done) = (vec![slot], 0);
        while let Some(&member) = family.get(done) {
            family.extend(&self.bodies[member as usize].children);
            done += 1;
        }
        family
    }

    /// Takes it and its descendants from all who hold them.
    fn withdraw(&mut self, slot: u32, reason: LeaveReason) {
        for member in self.family(slot).into_iter().rev() {
            let entity = self.handle_of(member);
            for player in std::mem::take(&mut self.bodies[member as usize].holders) {
                self.players.entry(player).and_modify(|viewer| _ = viewer.held.remove(&member));
                self.early_leaves.push(Change::Leave { player, entity, reason });
            }
        }
    }

    /// Makes an entity leave all who hold it, as a new parent would. It enters again if it is relevant.
    #[doc(hidden)]
    pub fn recall(&mut self, id: u64) -> Result<(), RealmError> {
        let slot = self.slot(id)?;
        self.doubt_for_everyone(slot);
        self.withdraw(slot, LeaveReason::OutOfView);
        Ok(())
    }

    /// Removes an entity and its descendants.
    pub fn despawn(&mut self, id: u64) -> Result<(), RealmError> {
        let slot = self.slot(id)?;
        self.withdraw(slot, LeaveReason::Destroyed);
        for member in self.family(slot).into_iter().rev() {
            let forced = std::mem::take(&mut self.bodies[member as usize].forced);
            forced.into_keys().for_each(|player| self.note_favour(player, member));
            self.adopt(member, Traits { spaces: Vec::new(), ..Traits::default() });
            let body = &mut self.bodies[member as usize];
            body.is_alive = false;
            self.slots.remove(body.id);
            self.doubtful_players.extend(self.users.get(&body.id).into_iter().flatten());
            self.despawned.push(member);
        }
        Ok(())
    }

    /// Moves an entity in a straight line from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: u64, at: impl Into<Position>) -> Result<Handle, RealmError> {
        self.put(id, at.into(), false)
    }

    /// Moves an entity without its passing anywhere between.
    pub fn teleport(&mut self, id: u64, at: impl Into<Position>) -> Result<Handle, RealmError> {
        self.put(id, at.into(), true)
    }

    #[inline]
    fn put(&mut self, id: u64, at: Position, jumps: bool) -> Result<Handle, RealmError> {
        let entity = self.handle(id)?;
        let site = &mut self.sites[entity.index()];
        site.at = at.check()?;
        for (space, placed) in &site.placements {
            if let Some(room) = self.rooms.get_mut(space) {
                if jumps {
                    room.space.teleport(*placed, at)
                } else {
                    room.space.move_to(*placed, at)
                }?;
            }
        }
        Ok(entity)
    }

    /// Shows an entity to one player, or hides it, whatever else is true. `None` ends that.
    pub fn force(
        &mut self,
        player: u64,
        id: u64,
        is_shown: Option<bool>,
    ) -> Result<(), RealmError> {
        let slot = self.slot(id)?;
        let forced = &mut self.bodies[slot as usize].forced;
        match is_shown {
            Some(is_shown) => forced.insert(player, is_shown),
            None => forced.remove(&player),
        };
        self.note_favour(player, slot);
        Ok(())
    }

    /// The players for whom an entity is forced, each with whether it is shown.
    #[doc(hidden)]
    pub fn forced(&self, id: u64) -> impl Iterator<Item = (u64, bool)> {
        let forced = self.slot(id).into_iter().flat_map(|slot| &self.bodies[slot as usize].forced);
        forced.map(|(&player, &is_shown)| (player, is_shown))
    }

    fn note_favour(&mut self, player: u64, slot: u32) {
        let (body, favoured) =
            (&self.bodies[slot as usize], self.favoured.entry(player).or_default());
        if body.traits.owner == Some(player) || body.forced.contains_key(&player) {
            favoured.insert(slot);
        } else {
            favoured.remove(&slot);
        }
        if favoured.is_empty() {
            self.favoured.remove(&player);
        }
        self.doubtful_pairs.push((player, slot));
    }
}
