//! Turns ops into a model, and a model back into ops.

use purview_protocol::{Member, Op, Stance, Tracking, Visibility};

use super::{Class, Entity, Model};
use crate::ops::set_door;
use crate::rotations::distance;

impl Model {
    /// Applies an op, which must be valid.
    pub fn apply(&mut self, op: &Op) {
        match op.clone() {
            Op::Move(id, to) => self.walk(id, |entity| entity.at = to),
            Op::Turn(id, rotation) => self.walk(id, |entity| entity.rotation = rotation),
            Op::SetRelative(id, is_relative) => self.entity_mut(id).is_relative = is_relative,
            Op::Teleport(id, to) => self.entity_mut(id).at = to,
            Op::Spawn { entity: id, at, traits, attributes } => {
                self.spawn_count += 1;
                let entity = Entity {
                    generation: self.spawn_count,
                    at,
                    settings: *traits,
                    attributes: attributes.into_iter().collect(),
                    ..Entity::default()
                };
                self.entities.insert(id, entity);
            }
            Op::Despawn(id) => {
                let ids = self.entities.keys().copied();
                let despawned: Vec<u64> = ids.filter(|&other| self.descends(other, id)).collect();
                self.entities.retain(|id, _| !despawned.contains(id));
                self.forced.retain(|(_, id), _| !despawned.contains(id));
            }
            Op::SetAttribute(id, number, Some(value)) => {
                self.entity_mut(id).attributes.insert(number, value);
            }
            Op::SetAttribute(id, number, None) => {
                self.entity_mut(id).attributes.remove(&number);
            }
            Op::SetTraits(id, settings) => self.entity_mut(id).settings = *settings,
            Op::SetRadius(id, radius) => self.entity_mut(id).settings.radius = radius,
            Op::SetStance(id, stance) => self.entity_mut(id).stance = stance,
            Op::SetDoor { space, name, open: true } => {
                self.open_doors.insert((space, name));
            }
            Op::SetDoor { space, name, open: false } => {
                self.open_doors.remove(&(space, name));
            }
            Op::SetPlayer(id, settings) => {
                self.players.insert(id, *settings);
            }
            Op::ResetPlayer(id) => {
                self.players.remove(&id);
                self.player_groups.remove(&id);
                self.spectators.remove(&id);
            }
            Op::SetVisibility(id, visibility) => self.entity_mut(id).visibility = visibility,
            Op::Track(id, tracking) => self.entity_mut(id).tracking = *tracking,
            Op::SetGroups(Member::Entity(id), groups) => self.entity_mut(id).groups = groups,
            Op::SetGroups(Member::Player(id), groups) => {
                self.players.entry(id).or_default();
                self.player_groups.insert(id, groups);
            }
            Op::Spectate(id, spectated) => {
                self.players.entry(id).or_default();
                self.spectators.remove(&id);
                if let Some(spectated) = spectated {
                    self.spectators.insert(id, spectated);
                }
            }
            Op::SetAttributeRules(class, rules) => {
                self.classes.entry(class).or_default().rules = rules
            }
            Op::SetRemembered(class, is_remembered) => {
                self.classes.entry(class).or_default().is_remembered = is_remembered;
            }
            Op::Force { player, entity, shown: Some(shown) } => {
                self.forced.insert((player, entity), shown);
            }
            Op::Force { player, entity, shown: None } => {
                self.forced.remove(&(player, entity));
            }
            Op::DefineClass { class, team_only, owner_only } => {
                let class = self.classes.entry(class).or_default();
                (class.team_only, class.owner_only) = (team_only, owner_only);
            }
            Op::AddSpace(space, settings) => {
                self.spaces.insert(space, *settings);
            }
            Op::RemoveSpace(removed) => {
                self.spaces.remove(&removed);
                self.open_doors.retain(|(space, _)| *space != removed);
                for entity in self.entities.values_mut() {
                    entity.settings.spaces.retain(|&space| space != removed);
                }
            }
            _ => {}
        }
    }

    /// Edits an entity, and counts how far that takes it and each that it carries.
    fn walk(&mut self, id: u64, edit: impl FnOnce(&mut Entity)) {
        let before = Vec::from_iter(self.entities.keys().map(|&id| (id, self.world_position(id))));
        edit(self.entity_mut(id));
        for (id, from) in before {
            self.entity_mut(id).walked += distance(from, self.world_position(id));
        }
    }

    /// Forgets the walks of the step that has just ended.
    pub fn end_step(&mut self) {
        for entity in self.entities.values_mut() {
            entity.walked_before = std::mem::take(&mut entity.walked);
        }
    }

    /// The batch that describes the whole game.
    pub fn resync(&self) -> Vec<Op> {
        let mut ops = vec![Op::Resync];
        for (&class, &Class { team_only, owner_only, ref rules, is_remembered }) in &self.classes {
            ops.push(Op::DefineClass { class, team_only, owner_only });
            if !rules.is_empty() {
                ops.push(Op::SetAttributeRules(class, rules.clone()));
            }
            if is_remembered {
                ops.push(Op::SetRemembered(class, true));
            }
        }
        for (&space, settings) in &self.spaces {
            ops.push(Op::AddSpace(space, settings.clone().into()));
        }
        for (space, name) in &self.open_doors {
            ops.push(set_door(*space, name, true));
        }
        let mut parents_first = Vec::from_iter(self.entities.clone());
        parents_first.sort_by_key(|&(id, _)| self.ancestry(id).count());
        for (id, entity) in parents_first {
            ops.extend(entity.spawn_ops(id));
        }
        for (&id, settings) in &self.players {
            ops.push(Op::SetPlayer(id, settings.clone().into()));
        }
        for (&id, groups) in &self.player_groups {
            ops.push(Op::SetGroups(Member::Player(id), groups.clone()));
        }
        for (&id, &spectated) in &self.spectators {
            ops.push(Op::Spectate(id, Some(spectated)));
        }
        for (&(player, entity), &shown) in &self.forced {
            ops.push(Op::Force { player, entity, shown: Some(shown) });
        }
        ops
    }

    fn entity_mut(&mut self, id: u64) -> &mut Entity {
        self.entities.get_mut(&id).unwrap()
    }
}

impl Entity {
    /// A spawn, and then an op for each thing that a spawn leaves at its default.
    fn spawn_ops(self, entity: u64) -> Vec<Op> {
        let attributes = self.attributes.into_iter().collect();
        let mut ops =
            vec![Op::Spawn { entity, at: self.at, traits: self.settings.into(), attributes }];
        if self.rotation.is_some() {
            ops.push(Op::Turn(entity, self.rotation));
        }
        if self.is_relative {
            ops.push(Op::SetRelative(entity, true));
        }
        if self.stance != Stance::default() {
            ops.push(Op::SetStance(entity, self.stance));
        }
        if self.visibility != Visibility::default() {
            ops.push(Op::SetVisibility(entity, self.visibility));
        }
        if !self.groups.is_empty() {
            ops.push(Op::SetGroups(Member::Entity(entity), self.groups));
        }
        if self.tracking != Tracking::default() {
            ops.push(Op::track(entity, self.tracking));
        }
        ops
    }
}
