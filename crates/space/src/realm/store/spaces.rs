//! A realm's spaces. An entity has a *placement* in each space that it is in: its id there.

use std::collections::BTreeMap;
use std::time::Duration;

use foldhash::HashMap;
use smallvec::SmallVec;

use super::poses::Step;
use super::probes::ProbeRecord;
use super::realm_space::{RealmSpace, Sightings, Viewpoint, configure};
use super::space_table::{SpaceIndex, SpaceTable};
use crate::realm::{EntitySettings, RealmError};
use crate::{Entity, EntityId, Perception, Position, Space, SpaceError, Stance};

/// For the slots of some viewpoints, the sorted slots that each sees.
pub(crate) type SeenBy = HashMap<u32, Vec<u32>>;

const PLACED: &str = "only the realm despawns what it has placed";

#[derive(Debug, Clone, Copy)]
struct Placement {
    space: u32,
    index: SpaceIndex,
    id: EntityId,
}

#[derive(Debug, Default)]
pub(crate) struct Spaces {
    table: SpaceTable,
    /// By the realm's slots.
    placements: Vec<SmallVec<[Placement; 1]>>,
    tracks_hearing: bool,
    /// Some space has perceptions other than [`Perception::Seen`].
    pub(crate) has_perceptions: bool,
    pub(crate) has_quiet_linger: bool,
}

impl Spaces {
    pub(crate) fn numbers(&self) -> impl Iterator<Item = u32> {
        self.table.numbers()
    }

    /// The numbers of the spaces that are not [asleep](super::space_table), in no order.
    pub(crate) fn awake_numbers(&self) -> impl ExactSizeIterator<Item = u32> {
        self.table.awake_numbers()
    }

    /// The spaces that reported something at the tick that has just ended, in order.
    pub(crate) fn changed(&self) -> impl Iterator<Item = &RealmSpace> {
        self.table.changed()
    }

    /// No space has a longer linger.
    pub(crate) fn longest_linger(&self) -> f64 {
        self.table.longest_linger()
    }

    fn index(&self, number: u32) -> Result<SpaceIndex, RealmError> {
        self.table.find(number).ok_or(RealmError::UnknownSpace(number))
    }

    pub(crate) fn get(&self, number: u32) -> Result<&RealmSpace, RealmError> {
        Ok(self.table.get(self.index(number)?))
    }

    /// Returns a space to edit, and wakes it.
    pub(crate) fn get_mut(&mut self, number: u32) -> Result<&mut Space, RealmError> {
        Ok(&mut self.table.get_mut(self.index(number)?).space)
    }

    pub(crate) fn add(&mut self, number: u32, mut space: Space) -> Result<(), RealmError> {
        if self.table.find(number).is_some() {
            return Err(RealmError::SpaceExists(number));
        }
        if self.tracks_hearing {
            space.track_hearing();
        }
        self.has_quiet_linger |= space.interest().quiet_linger;
        self.has_perceptions |= space.has_perceptions();
        self.table.insert(number, RealmSpace::new(space));
        Ok(())
    }

    /// Has every space, now and later, tell the pairs that are only heard from those that are seen.
    pub(crate) fn track_hearing(&mut self) {
        if std::mem::replace(&mut self.tracks_hearing, true) {
            return;
        }
        self.has_perceptions = true;
        for number in Vec::from_iter(self.numbers()) {
            if let Ok(space) = self.get_mut(number) {
                space.track_hearing();
            }
        }
    }

    /// Takes a space out, after a last tick in which all of its pairs leave.
    pub(crate) fn remove(&mut self, number: u32) -> Result<RealmSpace, RealmError> {
        let mut old = self.table.remove(self.index(number)?);
        for &slot in old.realm_slots.iter().flatten() {
            let placements = &mut self.placements[slot as usize];
            if let Some(index) = placements.iter().position(|it| it.space == number) {
                old.space.despawn(placements.remove(index).id)?;
            }
        }
        old.space.tick(Duration::ZERO);
        Ok(old)
    }

    /// Ends a step in every space. Returns who perceives each probe.
    pub(super) fn tick(&mut self, step: Duration, probes: &[ProbeRecord]) -> Vec<Sightings> {
        for (number, probe) in probes.iter().enumerate() {
            let spaces = probe.entity.settings.present_in();
            for (place, space) in spaces.iter().enumerate() {
                if !spaces[..place].contains(space)
                    && let Some(index) = self.table.find(*space)
                {
                    self.table.get_mut(index).add_probe(number, probe);
                }
            }
        }
        let mut viewpoints = vec![Vec::new(); probes.len()];
        self.table.tick(step, &mut viewpoints);
        viewpoints
    }

    /// Where an entity's step starts, unless it has jumped in any of its spaces or is in none.
    pub(crate) fn previous_position(&self, slot: u32) -> Option<Position> {
        let in_space = |it: &Placement| self.table.get(it.index).space.previous_position(it.id);
        self.placements(slot).iter().map(in_space).reduce(Option::and)?
    }

    /// Makes the next tick take each space that an entity is in.
    pub(super) fn wake(&mut self, slot: u32) {
        for placement in self.placements.get(slot as usize).into_iter().flatten() {
            self.table.get_mut(placement.index);
        }
    }

    /// Gives an entity the same step as another, or else its `own`, in each space that both are in.
    pub(super) fn follow(&mut self, slot: u32, leader: u32, own: Option<Step>) {
        for Placement { space, index, id } in SmallVec::<[_; 1]>::from_slice(self.placements(slot))
        {
            // Neither has changed in a space that is asleep.
            if !self.table.is_asleep(index)
                && let Some(leader) = self.id_in(space, leader)
            {
                self.table.get_mut(index).space.follow(id, leader, own).expect(PLACED);
            }
        }
    }

    /// Takes an entity out of all its spaces, so that it arrives afresh when it is next placed.
    pub(crate) fn unplace(&mut self, slot: u32) {
        let placements = self.placements.get_mut(slot as usize).map(std::mem::take);
        for Placement { index, id, .. } in placements.unwrap_or_default() {
            self.table.get_mut(index).space.despawn(id).expect(PLACED);
        }
    }

    #[inline]
    fn placements(&self, slot: u32) -> &[Placement] {
        self.placements.get(slot as usize).map_or(&[], SmallVec::as_slice)
    }

    /// In how many spaces an entity is.
    #[inline]
    pub(crate) fn placement_count(&self, slot: u32) -> usize {
        self.placements(slot).len()
    }

    /// An entity's id in a space, if it is there.
    pub(crate) fn id_in(&self, space: u32, slot: u32) -> Option<EntityId> {
        self.placements(slot).iter().find(|it| it.space == space).map(|it| it.id)
    }

    /// Moves an entity in all of its spaces.
    #[inline]
    pub(crate) fn put(&mut self, slot: u32, at: Position, jumps: bool) -> Result<(), SpaceError> {
        for &Placement { index, id, .. } in self.placements.get(slot as usize).into_iter().flatten()
        {
            if jumps {
                self.table.get_mut(index).space.teleport(id, at)?;
            } else if !self.table.is_asleep(index)
                || self.table.get(index).space.position(id)? != at
            {
                self.table.get_mut(index).space.move_to(id, at)?;
            }
        }
        Ok(())
    }

    /// Puts an entity in just the `wanted` spaces, with these settings.
    pub(super) fn update_placements(
        &mut self,
        slot: u32,
        at: Position,
        wanted: &[u32],
        settings: &EntitySettings,
        stance: Stance,
        viewpoint: Option<Viewpoint>,
    ) {
        if self.placements.len() <= slot as usize {
            self.placements.resize_with(slot as usize + 1, SmallVec::new);
        }
        let placements = &mut self.placements[slot as usize];
        placements.retain(|placement| {
            let stays = wanted.contains(&placement.space);
            if !stays {
                self.table.get_mut(placement.index).space.despawn(placement.id).expect(PLACED);
            }
            stays
        });
        for &space in wanted {
            if placements.iter().all(|it| it.space != space)
                && let Some(index) = self.table.find(space)
                && let Ok(id) = self.table.get_mut(index).spawn(Some(slot), Entity::actor(at))
            {
                placements.push(Placement { space, index, id });
            }
        }
        for placement in placements {
            if let Ok(entity) = self.table.get_mut(placement.index).space.edit(placement.id) {
                configure(entity, settings, stance, viewpoint);
            }
        }
    }

    /// Makes the obstacles that follow an entity's root count as its own.
    pub(super) fn set_carrier(&mut self, slot: u32, root: u32) {
        for &Placement { index, id, .. } in self.placements.get(slot as usize).into_iter().flatten()
        {
            if let Ok(entity) = self.table.get_mut(index).space.edit(id) {
                entity.carrier = Some(root);
            }
        }
    }

    /// Whether a viewpoint saw an entity at the last tick, in any space. It always sees itself.
    /// This searches the viewpoint's pairs one by one.
    pub(crate) fn sees(&self, viewpoint: u32, slot: u32) -> bool {
        self.perceptions(viewpoint, slot).next().is_some()
    }

    /// How a viewpoint perceived an entity at the last tick, in each space in which it did.
    pub(crate) fn perceptions(
        &self,
        viewpoint: u32,
        slot: u32,
    ) -> impl Iterator<Item = Perception> {
        let in_space = move |&Placement { space, index, id }: &Placement| {
            self.table.get(index).space.perception(id, self.id_in(space, slot)?)
        };
        let itself = (viewpoint == slot).then_some(Perception::Seen);
        itself.into_iter().chain(self.placements(viewpoint).iter().filter_map(in_space))
    }

    /// What each of these viewpoints saw at the last tick: itself, and each other entity once for
    /// every space in which it was seen. It reads all the pairs of their spaces, so ask in bulk.
    pub(crate) fn seen_by(&self, viewpoints: impl Iterator<Item = u32>) -> SeenBy {
        let mut seen = SeenBy::default();
        let mut wanted = BTreeMap::<SpaceIndex, Vec<bool>>::new();
        for viewpoint in viewpoints {
            seen.insert(viewpoint, vec![viewpoint]);
            for &Placement { index, id, .. } in self.placements(viewpoint) {
                let slot_count = self.table.get(index).realm_slots.len();
                wanted.entry(index).or_insert_with(|| vec![false; slot_count])[id.index()] = true;
            }
        }
        for (index, wanted) in wanted {
            let space = self.table.get(index);
            for pair in space.space.held_pairs(|slot| wanted.get(slot as usize) == Some(&true)) {
                if let [Some(viewpoint), Some(slot)] = pair.map(|it| space.realm_slot(it as usize))
                {
                    seen.entry(viewpoint).or_default().push(slot);
                }
            }
        }
        for slots in seen.values_mut() {
            slots.sort_unstable();
        }
        seen
    }
}
