//! Who is in the space, and what has been asked of them since the last tick.

use crate::{Entity, EntityId, SpaceError};

/// The matcher takes no larger id.
const SLOT_LIMIT: usize = 1 << 26;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Member {
    /// As it will be at the next tick.
    pub(crate) entity: Entity,
    pub(crate) spawned: bool,
    pub(crate) teleported: bool,
    pub(crate) despawned: bool,
    listed: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Roster {
    members: Vec<Member>,
    /// Apart from the members, since reporting a change reads nothing else.
    generations: Vec<u32>,
    free: Vec<u32>,
    touched: Vec<u32>,
}

impl Roster {
    pub(crate) fn add(&mut self, entity: Entity) -> Result<EntityId, SpaceError> {
        let member =
            Member { entity, spawned: true, teleported: false, despawned: false, listed: true };
        let slot = match self.free.pop() {
            Some(slot) => slot,
            None if self.members.len() == SLOT_LIMIT => return Err(SpaceError::Full),
            None => {
                self.members.push(member);
                self.generations.push(0);
                self.members.len() as u32 - 1
            }
        };
        self.members[slot as usize] = member;
        self.touched.push(slot);
        Ok(self.id(slot))
    }

    #[inline]
    pub(crate) fn id(&self, slot: u32) -> EntityId {
        EntityId { slot, generation: self.generations[slot as usize] }
    }

    #[inline]
    pub(crate) fn member(&self, slot: u32) -> &Member {
        &self.members[slot as usize]
    }

    /// Whether the entity still has its slot, which it does until the tick after it is despawned.
    #[inline]
    pub(crate) fn is_current(&self, id: EntityId) -> bool {
        self.generations.get(id.index()) == Some(&id.generation)
    }

    #[inline]
    pub(crate) fn get(&self, id: EntityId) -> Result<&Member, SpaceError> {
        let member =
            self.members.get(id.index()).filter(|member| self.is_current(id) && !member.despawned);
        member.ok_or(SpaceError::UnknownEntity(id))
    }

    #[inline]
    pub(crate) fn edit(&mut self, id: EntityId) -> Result<&mut Member, SpaceError> {
        self.get(id)?;
        let member = &mut self.members[id.index()];
        if !std::mem::replace(&mut member.listed, true) {
            self.touched.push(id.slot);
        }
        Ok(member)
    }

    /// The member, if it was there at the last tick.
    pub(crate) fn ticked(&self, id: EntityId) -> Option<&Member> {
        self.members.get(id.index()).filter(|member| self.is_current(id) && !member.spawned)
    }

    pub(crate) fn touched(&self) -> &[u32] {
        &self.touched
    }

    pub(crate) fn slots(&self) -> usize {
        self.members.len()
    }

    /// Frees the slots of the despawned. Those who `moved` stay listed, since they stop if they are
    /// told nothing more.
    pub(crate) fn finish_tick(&mut self, moved: impl Fn(u32) -> bool) {
        self.touched.retain(|&slot| {
            let member = &mut self.members[slot as usize];
            if member.despawned {
                let generation = &mut self.generations[slot as usize];
                *generation += 1;
                self.free.extend((*generation < u32::MAX).then_some(slot));
            }
            (member.spawned, member.teleported) = (false, false);
            member.listed = !member.despawned && moved(slot);
            member.listed
        });
    }
}
