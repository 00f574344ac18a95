//! The changes to a game that keep its realm, channels, journal and past states in agreement.

use purview_protocol::{Channel, Point, RESERVED_IDS};
use purview_space::realm::{EntitySettings, Player, RealmError};

use super::journal::JournalEntry;
use super::order::Hiding;
use super::past::{EntityActivity, News};
use super::pending::{Pending, Viewers};
use super::state::Game;

impl Game {
    /// Spawns an entity for each item on the map of space 0, with the first of the reserved ids.
    pub(crate) fn spawn_map_items(&mut self) -> Result<(), RealmError> {
        let Some(atlas) = self.realm.space(0)?.atlas().cloned() else { return Ok(()) };
        for (id, (item, at)) in RESERVED_IDS.zip(atlas.items().iter().zip(atlas.item_positions())) {
            let mut settings = EntitySettings::default();
            settings.max_speed = Some(0.0);
            self.spawn(id, at, settings)?.set_name(&item.name);
        }
        Ok(())
    }

    /// Spawns an entity, and returns its channel for a name and attributes to be set on.
    pub fn spawn(
        &mut self,
        id: u64,
        at: Point,
        settings: EntitySettings,
    ) -> Result<&mut Channel, RealmError> {
        let mut channel = Channel::new(id, settings.class, self.precision.quantise(at));
        channel.parent = self.parent_index(&settings)?;
        let index = self.realm.spawn(id, at, settings)?.index();
        if index >= self.channels.len() {
            self.channels.resize_with(index + 1, Channel::default);
        }
        self.channels[index] = channel;
        self.stances.standing.remove(&index);
        self.record(index, |entry| *entry = JournalEntry::spawned(id, at));
        let spawned = EntityActivity { news: News::Saved, lost_holders: true, jumps: 0 };
        self.note(index, |activity| *activity = spawned);
        Ok(&mut self.channels[index])
    }

    /// Moves an entity in a straight line, or teleports it if `is_jump`.
    #[inline]
    pub fn set_position(&mut self, id: u64, at: Point, is_jump: bool) -> Result<(), RealmError> {
        let entity = if is_jump {
            self.before_hiding(id, Hiding::Teleport)?;
            self.realm.teleport(id, at)?
        } else {
            self.realm.move_to(id, at)?
        };
        self.note(entity.index(), |activity| {
            activity.news = if is_jump { News::Teleported } else { News::Unsaved };
            activity.jumps = activity.jumps.wrapping_add(is_jump.into());
        });
        // A game with a journal makes no frames, so its channels need no positions.
        if let Some(journal) = &mut self.journal {
            let entry = journal.entry_mut(entity.index());
            entry.at = at;
            entry.jumped |= is_jump;
        } else {
            self.channels[entity.index()].publish(self.precision.quantise(at), is_jump);
        }
        Ok(())
    }

    /// Replaces an entity's settings.
    pub fn set_settings(&mut self, id: u64, settings: EntitySettings) -> Result<(), RealmError> {
        let index = self.realm.handle(id)?.index();
        let (class, parent) = (settings.class, self.parent_index(&settings)?);
        self.before_settings(id, &settings)?;
        if let Some(journal) = &mut self.journal {
            journal.record_settings(index, self.realm.entity_settings(id)?, &settings);
        }
        self.realm.set_entity_settings(id, settings)?;
        self.channels[index].parent = parent;
        self.channels[index].set_class(class);
        Ok(())
    }

    fn parent_index(&self, settings: &EntitySettings) -> Result<Option<u32>, RealmError> {
        let Some(parent) = settings.parent else { return Ok(None) };
        Ok(Some(self.realm.handle(parent)?.index() as u32))
    }

    /// Despawns an entity and its descendants.
    pub(crate) fn despawn(&mut self, id: u64) -> Result<(), RealmError> {
        self.before_hiding(id, Hiding::Despawn)?;
        self.pending.push(Pending::Despawned(self.realm.handle(id)?.index() as u32));
        if let Some(journal) = &mut self.journal {
            let mut stack = vec![id];
            while let Some(next) = stack.pop() {
                stack.extend(self.realm.children(next));
                journal.entry_mut(self.realm.handle(next)?.index()).is_alive = false;
            }
        }
        self.realm.despawn(id)
    }

    pub(crate) fn set_player(&mut self, id: u64, player: Player) {
        let is_new = self.realm.player(id).is_none();
        if self.realm.player(id).is_some_and(|old| *old != player) {
            self.note_view_changed(Viewers::Player(id));
        }
        self.realm.set_player(id, player);
        if is_new {
            self.realm.set_look_ahead(id, self.min_look_ahead);
        }
    }
}
