//! The world as the game has described it. The store knows nothing of who holds what.
//!
//! Inside the realm an entity goes by its *slot*: its index in [`Entities`].

mod classes;
mod directory;
mod entities;
mod followers;
mod players;
mod poses;
mod probes;
mod realm_space;
mod space_table;
mod spaces;
mod tick_log;
mod turns;

use std::collections::BTreeSet;
use std::time::Duration;

use foldhash::HashMap;

use crate::{Perception, Position};

pub(super) use classes::ClassRecord;
use classes::PLAIN_CLASS;
pub(super) use entities::{Entities, EntityRecord};
use followers::Followers;
use players::Players;
use poses::Poses;
pub(super) use poses::{Step, compose};
pub(super) use probes::ProbeRecord;
pub use probes::{EntityCopy, Probe};
use realm_space::Viewpoint;
pub(super) use realm_space::{RealmSpace, Sightings};
pub(super) use spaces::SeenBy;
use spaces::Spaces;

#[derive(Debug, Default)]
pub(super) struct Store {
    pub(super) entities: Entities,
    pub(super) poses: Poses,
    pub(super) players: Players,
    pub(super) spaces: Spaces,
    pub(super) classes: HashMap<u32, ClassRecord>,
    pub(super) followers: Followers,
    pub(super) probes: Vec<ProbeRecord>,
    /// The slots of the viewpoints that are children. Each sees in the spaces of its root.
    child_viewpoints: BTreeSet<u32>,
    /// Nothing is put into the spaces and nobody holds anything, because other servers do that.
    pub(super) is_passive: bool,
}

impl Store {
    /// Brings an entity's copies in the spaces into line with its settings, stance and players.
    pub(super) fn update_placements(&mut self, slot: u32) {
        if self.is_passive {
            return;
        }
        self.followers.wake_spaces(self.entities.get(slot).id, &mut self.spaces);
        let viewpoint = self.is_viewpoint(slot).then(|| {
            let id = self.entities.get(slot).id;
            Viewpoint { look_ahead: self.players.look_ahead_of_eye(id) }
        });
        let settings = &self.entities.get(slot).settings;
        let viewpoint =
            viewpoint.or(settings.tracking.sight.then_some(Viewpoint { look_ahead: 0.0 }));
        let placed_as = if settings.parent.is_some() && viewpoint.is_some() {
            self.child_viewpoints.insert(slot);
            self.entities.root(slot)
        } else {
            self.child_viewpoints.remove(&slot);
            slot
        };
        let spaces = self.entities.get(placed_as).settings.present_in();
        let at = self.entities.position(placed_as);
        let stance = self.entities.stance(slot);
        self.spaces.update_placements(slot, at, spaces, settings, stance, viewpoint);
        self.spaces.set_carrier(slot, placed_as);
    }

    #[inline]
    pub(super) fn class(&self, number: u32) -> &ClassRecord {
        self.classes.get(&number).unwrap_or(&PLAIN_CLASS)
    }

    /// Where an entity is in its root's spaces.
    pub(super) fn world_position(&self, slot: u32) -> Position {
        self.poses.in_world(&self.entities, slot).0
    }

    /// Wakes the spaces of an entity's root, which may not know that eyes or obstacles have moved with the entity.
    pub(super) fn wake_spaces(&mut self, slot: u32) {
        self.spaces.wake(self.entities.root(slot));
    }

    pub(super) fn copy_entity(&self, slot: u32) -> EntityCopy {
        let entity = self.entities.get(slot);
        let mut settings = entity.settings.clone();
        // An eye shows itself to its team, and another realm may not know that this is one.
        settings.watches = self.is_viewpoint(slot);
        EntityCopy {
            id: entity.id,
            at: self.entities.position(slot),
            from: self.spaces.previous_position(slot),
            settings,
            stance: self.entities.stance(slot),
            forced: entity.forced.iter().map(|(&player, &is_shown)| (player, is_shown)).collect(),
            rotation: self.poses.rotation(slot),
            is_relative: self.poses.is_relative(slot),
        }
    }

    /// Puts an [unnamed](Entities::insert_unnamed) slot in just these spaces, as a publisher like a copy.
    pub(super) fn place_copy(&mut self, slot: u32, copy: &EntityCopy, spaces: &[u32]) {
        self.spaces.update_placements(slot, copy.at, spaces, &copy.settings, copy.stance, None);
        self.spaces.set_carrier(slot, slot);
        // It counts as having stood there all through the step, as one that was placed earlier does.
        for &number in spaces {
            if let Some(id) = self.spaces.id_in(number, slot)
                && let Ok(space) = self.spaces.get_mut(number)
            {
                space.set_previous_position(id, copy.at);
            }
        }
    }

    /// Ends a step in every space. Returns who perceives each probe.
    pub(super) fn tick_spaces(&mut self, step: Duration) -> Vec<Sightings> {
        self.poses.end_step(&self.entities);
        for &slot in &self.child_viewpoints {
            let own_step = self.poses.last_step(&self.entities, slot);
            self.spaces.follow(slot, self.entities.root(slot), own_step);
        }
        self.followers.lead(&self.entities, &self.poses, &mut self.spaces, self.is_passive);
        let mut sightings = self.spaces.tick(step, &self.probes);
        self.add_sightings_from_aboard(&mut sightings);
        sightings
    }

    /// A viewpoint that is aboard sees its root wherever that is, and so sees each probe of it.
    fn add_sightings_from_aboard(&self, sightings: &mut [Sightings]) {
        if self.probes.is_empty() {
            return;
        }
        let mut by_root = HashMap::<u32, Sightings>::default();
        for (viewpoint, root) in self.viewpoints_aboard() {
            by_root.entry(root).or_default().push((viewpoint, Perception::Seen));
        }
        for (probe, sightings) in self.probes.iter().zip(sightings) {
            sightings.extend(by_root.get(&probe.carrier).into_iter().flatten());
        }
    }

    /// Each viewpoint that is a relative child or a descendant of one, with its root. The spaces
    /// must just have ticked.
    pub(super) fn viewpoints_aboard(&self) -> impl Iterator<Item = (u32, u32)> {
        let children = self.child_viewpoints.iter().copied();
        let aboard = children.filter(|&slot| self.poses.last_step(&self.entities, slot).is_some());
        aboard.map(|slot| (slot, self.entities.root(slot)))
    }

    /// The spaces that an eye sees in: its own, or its root's if it is a child.
    pub(super) fn spaces_of_eye(&self, slot: u32) -> &[u32] {
        self.entities.get(self.entities.root(slot)).settings.present_in()
    }

    /// The team that sees through an entity, if any.
    pub(super) fn team_of_viewpoint(&self, slot: u32) -> Option<u32> {
        self.entities.get(slot).settings.team.filter(|_| self.is_viewpoint(slot))
    }

    /// Whether anybody sees through an entity: a player as its eye, or its team as a watcher.
    pub(super) fn is_viewpoint(&self, slot: u32) -> bool {
        let entity = self.entities.get(slot);
        entity.settings.watches || !self.players.with_eye(entity.id).is_empty()
    }

    /// The slots of those of these entities that exist.
    pub(super) fn slots_of<'a>(&'a self, ids: &'a [u64]) -> impl Iterator<Item = u32> {
        ids.iter().filter_map(|&id| self.entities.find(id))
    }
}
