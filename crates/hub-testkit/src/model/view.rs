//! What a player knows, in a form in which a model and a replica can be compared.

use std::collections::BTreeMap;

use purview_protocol::{Held, Point, Replica};

use crate::rotations::Facing;

/// What a player knows of an entity.
#[derive(Debug, Clone, PartialEq)]
pub struct EntityView {
    /// The entity's position.
    pub at: Point,
    pub(crate) rotation: Facing,
    pub(crate) is_relative: bool,
    /// The attributes that the player may see, by number.
    pub attributes: BTreeMap<u8, Vec<u8>>,
    pub(crate) class: u32,
    pub(crate) parent: Option<u64>,
    pub(crate) is_owned: bool,
}

/// What a player knows of the world, by entity id.
pub type View = BTreeMap<u64, EntityView>;

/// What a client's replica says, in a form to compare with [`Model::view`](super::Model::view).
pub fn view_of(replica: &Replica) -> View {
    replica.iter().map(|held| (held.entity, view_of_held(held))).collect()
}

/// What a client remembers.
pub fn memories_of(replica: &Replica) -> View {
    replica.memories().map(|held| (held.entity, view_of_held(held))).collect()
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
