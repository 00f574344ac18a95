//! The game as its authority knows it, and what each player is entitled to, by brute force.

use std::collections::{BTreeMap, BTreeSet};

use purview_protocol::{
    EntitySettings, Held, Op, PlayerSettings, Point, Relevance, Replica, Rotation, SpaceSettings,
    Stance,
};

use crate::ops::set_door;
use crate::rotations::{Facing, distance, rotate};
use crate::world::{TALL, World};

/// The radius that the model assumes. Random positions are whole numbers plus a half, so no distance
/// comes near enough to it for rounding to matter.
pub const RADIUS: f64 = 6.55;

/// A second implementation of the game's rules, in any [`World`].
#[derive(Debug, Clone, Default)]
pub struct Model {
    pub(crate) world: World,
    /// The entities, by id.
    pub entities: BTreeMap<u64, Entity>,
    /// The players that the authority has set, by id.
    pub players: BTreeMap<u64, PlayerSettings>,
    /// Every space but 0.
    pub(crate) spaces: BTreeMap<u32, SpaceSettings>,
    open_doors: BTreeSet<(u32, String)>,
    /// For a player and an entity, whether the entity is forced to be shown or hidden.
    forced: BTreeMap<(u64, u64), bool>,
    classes: BTreeMap<u32, Class>,
    spawn_count: u32,
}

/// One entity of a model.
#[derive(Debug, Clone)]
pub struct Entity {
    /// Tells apart the entities that have had the same id.
    pub generation: u32,
    pub(crate) at: Point,
    rotation: Option<Rotation>,
    pub(crate) is_relative: bool,
    /// How far the entity has walked or been carried in this step.
    walked: f64,
    /// How far it walked in the step before.
    walked_before: f64,
    pub(crate) settings: EntitySettings,
    pub(crate) stance: Stance,
    attributes: BTreeMap<u8, Vec<u8>>,
}

#[derive(Debug, Clone, Copy, Default)]
struct Class {
    team_only: u64,
    owner_only: u64,
}

/// Which sight a [`View`] is based on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sight {
    /// Sight at the end of the step, which gives what a player must hold.
    AtTick,
    /// Sight from and to anywhere that the step's walks might have been, which gives what it may hold.
    DuringStep,
    /// The same over this step and the one before, since no walk hides an entity within a tick.
    DuringTwoSteps,
}

/// What a player knows of an entity.
#[derive(Debug, Clone, PartialEq)]
pub struct EntityView {
    /// The entity's position.
    pub at: Point,
    pub(crate) rotation: Facing,
    pub(crate) is_relative: bool,
    /// The attributes that the player may see, by number.
    pub attributes: BTreeMap<u8, Vec<u8>>,
    class: u32,
    parent: Option<u64>,
    is_owned: bool,
}

/// What a player knows of the world, by entity id.
pub type View = BTreeMap<u64, EntityView>;

/// What a client's replica says, in a form to compare with [`Model::view`].
pub fn view_of(replica: &Replica) -> View {
    replica.iter().map(|held| (held.entity, view_of_held(held))).collect()
}

/// What a client knows of one entity.
pub fn view_of_held(held: &Held) -> EntityView {
    EntityView {
        at: held.at,
        rotation: Facing(held.rotation()),
        is_relative: held.is_relative(),
        attributes: (0..64)
            .filter_map(|number| Some((number, held.attribute(number)?.to_vec())))
            .collect(),
        class: held.class,
        parent: held.parent,
        is_owned: held.is_owned,
    }
}

impl Model {
    /// An empty game. The default is one on the flat map.
    pub fn new(world: World) -> Self {
        Self { world, ..Self::default() }
    }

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
                    rotation: None,
                    is_relative: false,
                    walked: 0.0,
                    walked_before: 0.0,
                    settings: *traits,
                    stance: Stance::default(),
                    attributes: attributes.into_iter().collect(),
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
            }
            Op::Force { player, entity, shown: Some(shown) } => {
                self.forced.insert((player, entity), shown);
            }
            Op::Force { player, entity, shown: None } => {
                self.forced.remove(&(player, entity));
            }
            Op::DefineClass { class, team_only, owner_only } => {
                self.classes.insert(class, Class { team_only, owner_only });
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

    /// Where an entity is in the world.
    pub fn world_position(&self, id: u64) -> Point {
        let entity = &self.entities[&id];
        let Some(parent) = entity.settings.parent else { return entity.at };
        let offset = if entity.is_relative { self.to_world(parent, entity.at) } else { [0.0; 3] };
        let origin = self.world_position(parent);
        [0, 1, 2].map(|axis| origin[axis] + offset[axis])
    }

    /// Turns a direction in an entity's own coordinates into the world's.
    pub fn to_world(&self, id: u64, direction: Point) -> Point {
        self.ancestry(id).fold(direction, |turned, id| rotate(self.entities[&id].rotation, turned))
    }

    /// The nearest relative child among an entity and its ancestors.
    pub fn passenger(&self, id: u64) -> Option<&Entity> {
        let mut ancestry = self.ancestry(id).map(|id| &self.entities[&id]);
        ancestry.find(|entity| entity.is_relative && entity.settings.parent.is_some())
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
        for (&class, &Class { team_only, owner_only }) in &self.classes {
            ops.push(Op::DefineClass { class, team_only, owner_only });
        }
        for (&space, settings) in &self.spaces {
            ops.push(Op::AddSpace(space, settings.clone().into()));
        }
        for (space, name) in &self.open_doors {
            ops.push(set_door(*space, name, true));
        }
        let mut parents_first = Vec::from_iter(self.entities.clone());
        parents_first.sort_by_key(|&(id, _)| self.ancestry(id).count());
        for (entity, Entity { at, rotation, is_relative, settings, stance, attributes, .. }) in
            parents_first
        {
            let attributes = attributes.into_iter().collect();
            ops.push(Op::Spawn { entity, at, traits: settings.into(), attributes });
            if rotation.is_some() {
                ops.push(Op::Turn(entity, rotation));
            }
            if is_relative {
                ops.push(Op::SetRelative(entity, true));
            }
            if stance != Stance::default() {
                ops.push(Op::SetStance(entity, stance));
            }
        }
        for (&id, settings) in &self.players {
            ops.push(Op::SetPlayer(id, settings.clone().into()));
        }
        for (&(player, entity), &shown) in &self.forced {
            ops.push(Op::Force { player, entity, shown: Some(shown) });
        }
        ops
    }

    /// What a player is entitled to know.
    pub fn view(&self, player: u64, sight: Sight) -> View {
        let entry = |&id: &u64| Some((id, self.view_of_entity(player, self, id, sight)?));
        self.entities.keys().filter_map(entry).collect()
    }

    /// What a player of this model is entitled to know of an entity as it is in the model `then`.
    pub(crate) fn view_of_entity(
        &self,
        player: u64,
        then: &Self,
        id: u64,
        sight: Sight,
    ) -> Option<EntityView> {
        let settings = self.players.get(&player).cloned().unwrap_or_default();
        let is_held =
            then.ancestry(id).all(|id| self.is_relevant(player, &settings, then, id, sight));
        is_held.then(|| self.entity_view(player, &settings, &then.entities[&id]))
    }

    fn entity_view(&self, id: u64, player: &PlayerSettings, entity: &Entity) -> EntityView {
        let EntitySettings { class, owner, team, parent, .. } = entity.settings;
        let Class { team_only, owner_only } = self.classes.get(&class).copied().unwrap_or_default();
        let is_owned = owner == Some(id);
        let is_teammate = team.is_some() && team == player.team;
        let subscription = player.classes.iter().flatten().find(|(other, _)| *other == class);
        let mut attributes = entity.attributes.clone();
        attributes.retain(|number, _| {
            let is_in = |bits: u64| bits >> number & 1 == 1;
            let is_allowed = is_owned || (!is_in(owner_only) && (is_teammate || !is_in(team_only)));
            is_allowed && subscription.is_none_or(|(_, bits)| is_in(*bits))
        });
        let (rotation, is_relative) =
            (Facing(entity.rotation), entity.is_relative && parent.is_some());
        EntityView { at: entity.at, rotation, is_relative, attributes, class, parent, is_owned }
    }

    /// Whether a player would hold an entity, if it held the entity's parent.
    fn is_relevant(
        &self,
        player_id: u64,
        player: &PlayerSettings,
        then: &Self,
        id: u64,
        sight: Sight,
    ) -> bool {
        if let Some(&is_shown) = then.forced.get(&(player_id, id)) {
            return is_shown;
        }
        let entity @ Entity { settings, .. } = &then.entities[&id];
        if settings.owner == Some(player_id) {
            return true;
        }
        if let Some(classes) = &player.classes
            && !classes.iter().any(|(class, _)| *class == settings.class)
        {
            return false;
        }
        let own_eyes = self.entities.keys().filter(|id| player.eyes.contains(id));
        let team_eyes = self.entities.keys().filter(|&&id| self.sees_for_team(id, player));
        match settings.relevance {
            Relevance::OwnerOnly => false,
            _ if settings.parent.is_some() => true,
            Relevance::Always => {
                let mut spaces = own_eyes.flat_map(|&eye| &self.root(eye).settings.spaces);
                settings.spaces.is_empty() || spaces.any(|space| settings.spaces.contains(space))
            }
            Relevance::Seen => {
                let sees_itself = player.eyes.contains(&id) || then.sees_for_team(id, player);
                let is_aboard =
                    |eye| self.passenger(eye).is_some() && self.ancestry(eye).last() == Some(id);
                let sees = |&eye: &u64| is_aboard(eye) || self.sees(eye, entity, sight);
                sees_itself || own_eyes.chain(team_eyes).any(sees)
            }
            other => unreachable!("the model has no rule for {other:?}"),
        }
    }

    /// Whether a player sees through an entity by team vision.
    fn sees_for_team(&self, id: u64, player: &PlayerSettings) -> bool {
        let settings = &self.entities[&id].settings;
        player.team_vision
            && player.team.is_some()
            && settings.team == player.team
            && (settings.watches || self.players.values().any(|other| other.eyes.contains(&id)))
    }

    /// Whether an eye sees an entity that has no parent.
    fn sees(&self, eye: u64, entity: &Entity, sight: Sight) -> bool {
        let radius = self.entities[&eye].settings.radius.unwrap_or(RADIUS);
        let heights = [self.entities[&eye].stance.eye_height, entity.stance.body_height];
        let clears_low_walls = self.world == World::Flat || heights.contains(&Some(TALL));
        let (eye_at, root) = (self.world_position(eye), self.root(eye));
        let eye = self.passenger(eye).unwrap_or(root);
        let slack = |entity: &Entity| match sight {
            Sight::AtTick => 0.0,
            Sight::DuringStep => entity.walked,
            Sight::DuringTwoSteps => entity.walked + entity.walked_before,
        };
        if distance(eye_at, entity.at) > radius + slack(eye) + slack(entity) {
            return false;
        }
        let is_clear_in = |space: u32| {
            [("west", 10.0), ("east", 20.0)].into_iter().all(|(door, x)| {
                (eye_at[0] < x) == (entity.at[0] < x)
                    || !self.has_map(space)
                    || (clears_low_walls && self.open_doors.contains(&(space, door.into())))
            })
        };
        let mut spaces = root.settings.spaces.iter();
        spaces.any(|space| entity.settings.spaces.contains(space) && is_clear_in(*space))
    }

    /// An entity's furthest ancestor, or the entity itself.
    fn root(&self, id: u64) -> &Entity {
        &self.entities[&self.ancestry(id).last().unwrap()]
    }

    pub(crate) fn has_map(&self, space: u32) -> bool {
        space == 0 || self.spaces[&space].map.is_some()
    }

    /// Whether `id` is `ancestor`, or one of its descendants.
    pub(crate) fn descends(&self, id: u64, ancestor: u64) -> bool {
        self.ancestry(id).any(|other| other == ancestor)
    }

    /// An entity, then its parent, and so on up.
    fn ancestry(&self, id: u64) -> impl Iterator<Item = u64> {
        std::iter::successors(Some(id), |id| self.entities[id].settings.parent)
    }

    fn entity_mut(&mut self, id: u64) -> &mut Entity {
        self.entities.get_mut(&id).unwrap()
    }
}
