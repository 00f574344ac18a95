//! A realm's spaces. An entity has a *placement* in each space that it is in: its id there.

use std::collections::BTreeMap;
use std::time::Duration;

use foldhash::HashMap;
use smallvec::SmallVec;

use super::poses::Step;
use super::probes::ProbeRecord;
use crate::realm::{EntitySettings, RealmError};
use crate::{Change, Entity, EntityId, Perception, Position, Space, SpaceError, Stance};

/// For the slots of some viewpoints, the sorted slots that each sees.
pub(crate) type SeenBy = HashMap<u32, Vec<u32>>;

/// The slots of the viewpoints that perceive a probe, each with how.
pub(crate) type Sightings = Vec<(u32, Perception)>;

/// A space, with the way back from its ids to the realm's slots.
#[derive(Debug)]
pub(crate) struct RealmSpace {
    pub(crate) space: Space,
    /// By the space's slots. `None` for a probe, or an entity that the space had before it was added.
    realm_slots: Vec<Option<u32>>,
}

impl RealmSpace {
    fn new(space: Space) -> Self {
        Self { space, realm_slots: Vec::new() }
    }

    /// The realm's slot for the entity that has this index in the space.
    #[inline]
    pub(crate) fn realm_slot(&self, index: usize) -> Option<u32> {
        self.realm_slots.get(index).copied().flatten()
    }

    fn spawn(&mut self, slot: Option<u32>, entity: Entity) -> Result<EntityId, SpaceError> {
        let id = self.space.spawn(entity)?;
        self.realm_slots.resize(self.realm_slots.len().max(id.index() + 1), None);
        self.realm_slots[id.index()] = slot;
        Ok(id)
    }

    /// Ends a step, with a publisher for each of these numbered probes. The slots that see a probe
    /// are added to its list in `viewpoints`.
    fn tick<'a>(
        &mut self,
        step: Duration,
        probes: impl Iterator<Item = (usize, &'a ProbeRecord)>,
        viewpoints: &mut [Sightings],
    ) {
        let mut numbers = BTreeMap::new();
        for (number, ProbeRecord { entity: probe, carrier, .. }) in probes {
            let mut entity = Entity::actor(probe.at);
            entity.carrier = Some(*carrier);
            configure(&mut entity, &probe.settings, probe.stance, None);
            let Ok(id) = self.spawn(None, entity) else { continue };
            if let Some(from) = probe.from {
                self.space.set_previous_position(id, from);
            }
            numbers.insert(id, number);
        }
        self.space.tick(step);
        if numbers.is_empty() {
            return;
        }
        for change in self.space.changes() {
            if let Change::Enter { subscriber, publisher } = change
                && let Some(&number) = numbers.get(publisher)
            {
                let perception = self.space.perception(*subscriber, *publisher);
                viewpoints[number].extend(self.realm_slot(subscriber.index()).zip(perception));
            }
        }
        for id in numbers.into_keys() {
            self.space.despawn(id).expect("the probe was spawned before this tick");
        }
    }
}

/// How an entity subscribes, if somebody sees through it.
#[derive(Clone, Copy)]
pub(super) struct Viewpoint {
    pub(super) look_ahead: f64,
}

#[derive(Debug, Clone, Copy)]
struct Placement {
    space: u32,
    id: EntityId,
}

#[derive(Debug, Default)]
pub(crate) struct Spaces {
    by_number: BTreeMap<u32, RealmSpace>,
    /// By the realm's slots.
    placements: Vec<SmallVec<[Placement; 1]>>,
    tracks_hearing: bool,
    /// Some space has perceptions other than [`Perception::Seen`].
    pub(crate) has_perceptions: bool,
    pub(crate) has_quiet_linger: bool,
}

impl Spaces {
    pub(crate) fn numbers(&self) -> impl Iterator<Item = u32> {
        self.by_number.keys().copied()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &RealmSpace> {
        self.by_number.values()
    }

    pub(crate) fn get(&self, number: u32) -> Result<&RealmSpace, RealmError> {
        self.by_number.get(&number).ok_or(RealmError::UnknownSpace(number))
    }

    pub(crate) fn get_mut(&mut self, number: u32) -> Result<&mut Space, RealmError> {
        let found = self.by_number.get_mut(&number).ok_or(RealmError::UnknownSpace(number))?;
        Ok(&mut found.space)
    }

    pub(crate) fn add(&mut self, number: u32, mut space: Space) -> Result<(), RealmError> {
        if self.by_number.contains_key(&number) {
            return Err(RealmError::SpaceExists(number));
        }
        if self.tracks_hearing {
            space.track_hearing();
        }
        self.has_quiet_linger |= space.interest().quiet_linger;
        self.has_perceptions |= space.has_perceptions();
        self.by_number.insert(number, RealmSpace::new(space));
        Ok(())
    }

    /// Has every space, now and later, tell the pairs that are only heard from those that are seen.
    pub(crate) fn track_hearing(&mut self) {
        if self.tracks_hearing {
            return;
        }
        (self.tracks_hearing, self.has_perceptions) = (true, true);
        for RealmSpace { space, .. } in self.by_number.values_mut() {
            space.track_hearing();
        }
    }

    /// Takes a space out, after a last tick in which all of its pairs leave.
    pub(crate) fn remove(&mut self, number: u32) -> Result<RealmSpace, RealmError> {
        let mut old = self.by_number.remove(&number).ok_or(RealmError::UnknownSpace(number))?;
        for placements in &mut self.placements {
            if let Some(index) = placements.iter().position(|it| it.space == number) {
                old.space.despawn(placements.remove(index).id)?;
            }
        }
        old.space.tick(Duration::ZERO);
        Ok(old)
    }

    /// Ends a step in every space. Returns who perceives each probe.
    pub(super) fn tick(&mut self, step: Duration, probes: &[ProbeRecord]) -> Vec<Sightings> {
        let mut viewpoints = vec![Vec::new(); probes.len()];
        for (number, space) in &mut self.by_number {
            let probes = probes.iter().enumerate();
            let present =
                probes.filter(|(_, probe)| probe.entity.settings.present_in().contains(number));
            space.tick(step, present, &mut viewpoints);
        }
        viewpoints
    }

    /// Where an entity's step starts, unless it has jumped in any of its spaces or is in none.
    pub(crate) fn previous_position(&self, slot: u32) -> Option<Position> {
        let in_space = |it: &Placement| self.by_number[&it.space].space.previous_position(it.id);
        self.placements(slot).iter().map(in_space).reduce(Option::and)?
    }

    /// Gives an entity the same step as another, or else its `own`, in each space that both are in.
    pub(super) fn follow(&mut self, slot: u32, leader: u32, own: Option<Step>) {
        for Placement { space, id } in SmallVec::<[_; 1]>::from_slice(self.placements(slot)) {
            if let Some(leader) = self.id_in(space, leader)
                && let Ok(space) = self.get_mut(space)
            {
                space.follow(id, leader, own).expect("only the realm despawns what it has placed");
            }
        }
    }

    /// Takes an entity out of all its spaces, so that it arrives afresh when it is next placed.
    pub(crate) fn unplace(&mut self, slot: u32) {
        let placements = self.placements.get_mut(slot as usize).map(std::mem::take);
        for Placement { space, id } in placements.unwrap_or_default() {
            if let Ok(space) = self.get_mut(space) {
                space.despawn(id).expect("only the realm despawns what it has placed");
            }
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
        for placement in self.placements.get(slot as usize).into_iter().flatten() {
            if let Some(RealmSpace { space, .. }) = self.by_number.get_mut(&placement.space) {
                if jumps {
                    space.teleport(placement.id, at)?;
                } else {
                    space.move_to(placement.id, at)?;
                }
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
            if !stays && let Some(old) = self.by_number.get_mut(&placement.space) {
                old.space
                    .despawn(placement.id)
                    .expect("only the realm despawns what it has placed");
            }
            stays
        });
        for &number in wanted {
            if placements.iter().all(|it| it.space != number)
                && let Some(space) = self.by_number.get_mut(&number)
                && let Ok(id) = space.spawn(Some(slot), Entity::actor(at))
            {
                placements.push(Placement { space: number, id });
            }
        }
        for placement in placements {
            if let Some(RealmSpace { space, .. }) = self.by_number.get_mut(&placement.space)
                && let Ok(entity) = space.edit(placement.id)
            {
                configure(entity, settings, stance, viewpoint);
            }
        }
    }

    /// Makes the obstacles that follow an entity's root count as its own.
    pub(super) fn set_carrier(&mut self, slot: u32, root: u32) {
        for Placement { space, id } in SmallVec::<[_; 1]>::from_slice(self.placements(slot)) {
            if let Ok(Ok(entity)) = self.get_mut(space).map(|space| space.edit(id)) {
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
        let in_space = move |&Placement { space, id }: &Placement| {
            self.by_number.get(&space)?.space.perception(id, self.id_in(space, slot)?)
        };
        let itself = (viewpoint == slot).then_some(Perception::Seen);
        itself.into_iter().chain(self.placements(viewpoint).iter().filter_map(in_space))
    }

    /// What each of these viewpoints saw at the last tick: itself, and each other entity once for
    /// every space in which it was seen. It reads all the pairs of their spaces, so ask in bulk.
    pub(crate) fn seen_by(&self, viewpoints: impl Iterator<Item = u32>) -> SeenBy {
        let mut seen = SeenBy::default();
        let mut wanted = BTreeMap::<u32, Vec<bool>>::new();
        for viewpoint in viewpoints {
            seen.insert(viewpoint, vec![viewpoint]);
            for &Placement { space, id } in self.placements(viewpoint) {
                let slot_count = self.by_number[&space].realm_slots.len();
                wanted.entry(space).or_insert_with(|| vec![false; slot_count])[id.index()] = true;
            }
        }
        for (number, wanted) in wanted {
            let space = &self.by_number[&number];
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

fn configure(
    entity: &mut Entity,
    settings: &EntitySettings,
    stance: Stance,
    viewpoint: Option<Viewpoint>,
) {
    entity.stance = stance;
    entity.body = settings.body;
    entity.max_speed = settings.max_speed;
    if let Some(Viewpoint { look_ahead }) = viewpoint {
        entity.subscribes = true;
        entity.radius = settings.radius;
        entity.look_ahead = Some(look_ahead);
    } else if entity.subscribes {
        // A space's subscriber cannot stop being one, so it gets a radius of nothing instead.
        entity.radius = Some(0.0);
        entity.look_ahead = None;
    }
}
