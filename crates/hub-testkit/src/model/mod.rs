//! The game as its authority knows it, and what each player is entitled to, by brute force.

mod apply;
mod entitlement;
mod features;
mod sight;
mod view;

use std::collections::{BTreeMap, BTreeSet};

use purview_protocol::{
    AttributeRule, EntitySettings, PlayerSettings, Point, Rotation, SpaceSettings, Spectated,
    Stance, Tracking, Visibility,
};

pub use sight::Sight;
pub use view::{EntityView, View, memories_of, view_of, view_of_held};

use crate::rotations::rotate;
use crate::world::World;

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
    /// The players who are connected, each with the version of the protocol that it speaks.
    pub connected: BTreeMap<u64, u64>,
    /// What each spectator follows.
    pub spectators: BTreeMap<u64, Spectated>,
    player_groups: BTreeMap<u64, Vec<(u32, u64)>>,
    /// Every space but 0.
    pub(crate) spaces: BTreeMap<u32, SpaceSettings>,
    open_doors: BTreeSet<(u32, String)>,
    /// For a player and an entity, whether the entity is forced to be shown or hidden.
    forced: BTreeMap<(u64, u64), bool>,
    classes: BTreeMap<u32, Class>,
    spawn_count: u32,
}

/// One entity of a model.
#[derive(Debug, Clone, Default)]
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
    pub(crate) visibility: Visibility,
    pub(crate) groups: Vec<(u32, u64)>,
    pub(crate) tracking: Tracking,
    attributes: BTreeMap<u8, Vec<u8>>,
}

#[derive(Debug, Clone, Default)]
struct Class {
    team_only: u64,
    owner_only: u64,
    rules: Vec<AttributeRule>,
    is_remembered: bool,
}

impl Entity {
    /// An entity that stands still, and has nothing but its place.
    pub(crate) fn standing(at: Point, spaces: Vec<u32>) -> Self {
        Self {
            at,
            settings: EntitySettings { spaces, ..EntitySettings::default() },
            ..Self::default()
        }
    }

    /// The entity at rest, with only what decides from where it is seen.
    pub(crate) fn place(&self) -> Self {
        let mut place = Self::standing(self.at, self.settings.spaces.clone());
        place.stance = self.stance;
        place.visibility.range = self.visibility.range;
        place
    }

    /// Whether it stands just as it did at a [place](Self::place).
    pub(crate) fn is_at(&self, place: &Self) -> bool {
        self.settings.parent.is_none()
            && (self.at, self.stance, self.visibility.range)
                == (place.at, place.stance, place.visibility.range)
            && self.settings.spaces == place.settings.spaces
    }
}

impl Model {
    /// An empty game. The default is one on the flat map.
    pub fn new(world: World) -> Self {
        Self { world, ..Self::default() }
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

    /// Whether a player is connected, or has been set. Any other gets nothing, even for a spectator.
    pub fn has_player(&self, id: u64) -> bool {
        self.players.contains_key(&id) || self.connected.contains_key(&id)
    }

    pub(crate) fn is_remembered(&self, class: u32) -> bool {
        self.classes.get(&class).is_some_and(|it| it.is_remembered)
    }

    pub(crate) fn has_space(&self, space: u32) -> bool {
        space == 0 || self.spaces.contains_key(&space)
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
    pub(crate) fn ancestry(&self, id: u64) -> impl Iterator<Item = u64> {
        std::iter::successors(Some(id), |id| self.entities[id].settings.parent)
    }
}
