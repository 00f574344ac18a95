//! Applies the lead's update for a tick to a node's copy of the world.

use foldhash::{HashMap, HashSet};
use purview_hub::parts::{Pending, Recipients, player_from_wire, stance_from_wire};
use purview_space::realm::RealmError;

use super::state::Node;
use crate::logic::wire::{AttributeChange, EntitySnapshot, Move, TickUpdate};

impl Node {
    /// Takes the update's rules, past states and pending queue, and leaves the rest of it in place.
    pub(super) fn apply_update(&mut self, update: &mut TickUpdate) -> Result<(), RealmError> {
        let rules = std::mem::take(&mut update.rules);
        if update.is_full {
            self.game.replace_rules(rules);
            self.handles.clear();
        } else {
            self.game.apply_rule_changes(rules);
        }
        let past_channels = self.past_channels(&update.past);
        self.update_entities(update)?;
        self.add_past_states(update, past_channels);
        for (id, snapshot) in &update.players {
            match snapshot {
                Some(snapshot) => {
                    if snapshot.is_stub {
                        // What it remembered here would go stale.
                        self.game.realm.remove_player(*id);
                    }
                    let player = player_from_wire(&snapshot.settings);
                    self.game.realm.set_player(*id, snapshot.extras.clone().added_to(player));
                    self.game.realm.set_look_ahead(*id, snapshot.look_ahead);
                }
                None => self.game.realm.remove_player(*id),
            }
        }
        for mut pending in update.pending.drain(..) {
            match &mut pending {
                Pending::Despawned(index) | Pending::Replaced(index) | Pending::Dropped(index) => {
                    *index = self.own_index(*index);
                }
                Pending::Message(Recipients::Holders { index, .. }, ..) => {
                    *index = self.handle(*index)?.index() as u32;
                }
                _ => {}
            }
            self.game.pending.push(pending);
        }
        // Removed entities keep their handles until here, since the pending queue may name them.
        for &index in &update.removed {
            self.handles[index as usize] = None;
        }
        Ok(())
    }

    fn update_entities(&mut self, update: &TickUpdate) -> Result<(), RealmError> {
        for snapshot in &update.snapshots {
            self.detach(snapshot)?;
        }
        if update.is_full {
            self.remove_unlisted(update);
        }
        for &index in &update.removed {
            if let Ok(entity) = self.handle(index) {
                // This fails only if the entity has already gone with its parent.
                _ = self.game.realm.despawn(entity.id());
            }
        }
        for snapshot in &update.snapshots {
            self.apply_snapshot(snapshot, update.is_full)?;
        }
        for &(index, [x, y]) in &update.flat_moves {
            self.game.set_position(self.handle(index)?.id(), [x, y, 0.0], false)?;
        }
        for &Move { index, to, is_jump } in &update.moves {
            self.game.set_position(self.handle(index)?.id(), to, is_jump)?;
        }
        for &(index, stance) in &update.stances {
            self.game.set_stance(self.handle(index)?.id(), stance_from_wire(stance))?;
        }
        for AttributeChange { index, number, value } in &update.attributes {
            let own_index = self.handle(*index)?.index();
            self.game.channels[own_index].set_attribute(*number, value.as_deref());
        }
        Ok(())
    }

    /// Takes an entity from any parent or space that it left during the step, even if it came back.
    /// It then cannot be despawned with its old parent, or be an ancestor of its new one.
    fn detach(&mut self, snapshot: &EntitySnapshot) -> Result<(), RealmError> {
        let Ok(mut settings) = self.game.realm.entity_settings(snapshot.id).cloned() else {
            return Ok(());
        };
        // An unknown index means that the id has been reused. A full update has no indexes to go by.
        let is_same_entity = self.handle(snapshot.index).is_ok() || self.handles.is_empty();
        if !is_same_entity {
            return Ok(());
        }
        if snapshot.parent_changed || settings.parent != snapshot.settings.parent {
            settings.parent = None;
            settings.spaces.clear();
        }
        settings.spaces.retain(|space| !snapshot.entered_spaces.contains(space));
        if snapshot.parent_changed || snapshot.class_changed {
            self.game.realm.resend(snapshot.id)?;
        }
        self.game.set_settings(snapshot.id, settings)
    }

    /// Removes the entities and players that a full update leaves out. A new lead has indexes of its
    /// own, so entities are matched by id and class.
    fn remove_unlisted(&mut self, update: &TickUpdate) {
        let realm = &mut self.game.realm;
        let classes: HashMap<u64, u32> =
            update.snapshots.iter().map(|entity| (entity.id, entity.settings.class)).collect();
        for id in Vec::from_iter(realm.entities()) {
            let (Ok(entity), Ok(settings)) = (realm.handle(id), realm.entity_settings(id)) else {
                continue;
            };
            if classes.get(&id) != Some(&settings.class) {
                self.game.pending.push(Pending::Dropped(entity.index() as u32));
                _ = realm.despawn(id);
            }
        }
        let listed_players: HashSet<u64> = update.players.iter().map(|(id, _)| *id).collect();
        for id in realm.players() {
            if !listed_players.contains(&id) {
                realm.remove_player(id);
            }
        }
    }

    fn apply_snapshot(
        &mut self,
        snapshot: &EntitySnapshot,
        is_full_update: bool,
    ) -> Result<(), RealmError> {
        let &EntitySnapshot { index, id, at, .. } = snapshot;
        if let Ok(old_position) = self.game.realm.position(id) {
            self.game.set_settings(id, snapshot.realm_settings())?;
            // Any other update lists the move of an entity that the node already has.
            if is_full_update && old_position != at.into() {
                self.game.set_position(id, at, true)?;
            }
        } else {
            self.spawn(snapshot)?;
        }
        self.game.set_stance(id, stance_from_wire(snapshot.stance))?;
        let realm = &mut self.game.realm;
        let entity = realm.handle(id)?;
        self.game.channels[entity.index()].replace_attributes(&snapshot.attributes);
        for (player, _) in Vec::from_iter(realm.forced(id)) {
            realm.force(player, id, None)?;
        }
        for &(player, is_shown) in &snapshot.forced {
            realm.force(player, id, Some(is_shown))?;
        }
        if index as usize >= self.handles.len() {
            self.handles.resize(index as usize + 1, None);
        }
        self.handles[index as usize] = Some(entity);
        Ok(())
    }

    fn spawn(&mut self, snapshot: &EntitySnapshot) -> Result<(), RealmError> {
        let settings = snapshot.realm_settings();
        let channel = self.game.spawn(snapshot.id, snapshot.at, settings)?;
        if !snapshot.name.is_empty() {
            channel.set_name(&snapshot.name);
        }
        // An entity that is new only to this node has moved during the step, and may have been in
        // sight on the way.
        let Some(from) = snapshot.from.filter(|_| snapshot.settings.parent.is_none()) else {
            return Ok(());
        };
        let entity = self.game.realm.handle(snapshot.id)?;
        for space in &snapshot.settings.spaces {
            if !snapshot.entered_spaces.contains(space) {
                self.game.realm.set_previous_position(entity, *space, from.into())?;
            }
        }
        Ok(())
    }
}
