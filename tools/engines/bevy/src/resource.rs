//! The realm that mirrors the server's entities, and what a game asks of it.

use bevy::prelude::*;
use purview_map::Up;
use purview_space::realm::{Realm, RealmError};
use purview_space::{Explanation, Interest, Space};

pub(crate) const SPACE: u32 = 0;

/// The walls, and who sees whom. Until it has a space, a client gets only what sees for it.
#[derive(Resource, Debug)]
pub struct Purview {
    /// Its entities and players have the bits of Bevy's entities as their ids.
    pub(crate) realm: Realm,
    flat_up: Up,
}

impl Default for Purview {
    fn default() -> Self {
        let mut realm = Realm::default();
        let space = Space::without_map(Interest::radius(0.0)).expect("0 is a radius");
        realm.add_space(SPACE, space).expect("the realm is new");
        Self { realm, flat_up: Up::Z }
    }
}

impl Purview {
    /// Sets the walls and the settings, as when a level has loaded. The space should be empty.
    pub fn set_space(&mut self, space: Space) {
        self.realm.replace_space(SPACE, space).expect("the realm always has its space");
    }

    /// Makes a flat map lie in x and z, for a 3D game with [`Up::Y`]. By default it lies in x and y.
    pub fn set_flat_up(&mut self, up: Up) {
        self.flat_up = up;
    }

    /// The space, to ask whether two points see each other.
    pub fn space(&self) -> &Space {
        self.realm.space(SPACE).expect("the realm always has its space")
    }

    /// Opens or closes a door.
    pub fn set_door(&mut self, name: &str, is_open: bool) -> Result<(), RealmError> {
        self.realm.set_door(SPACE, name, is_open)
    }

    /// Removes or restores a breakable part.
    pub fn set_broken(&mut self, name: &str, is_broken: bool) -> Result<(), RealmError> {
        self.realm.set_broken(SPACE, name, is_broken)
    }

    /// Fills or clears one of a flat map's cells.
    pub fn set_cell(&mut self, cell: IVec2, is_filled: bool) -> Result<(), RealmError> {
        self.realm.set_cell(SPACE, cell.to_array(), is_filled)
    }

    /// Whether a connected client got an entity at the last tick.
    pub fn holds(&self, client: Entity, entity: Entity) -> bool {
        self.realm.holds(client.to_bits(), entity.to_bits())
    }

    /// Why an entity that sees for a client saw another at the last tick, or did not.
    pub fn explain(&self, eye: Entity, entity: Entity) -> Explanation {
        let root = self.realm.ancestors(entity.to_bits()).last().unwrap_or(entity.to_bits());
        self.realm.explain(SPACE, eye.to_bits(), root).unwrap_or(Explanation::NoPair)
    }

    /// Takes Bevy's coordinates to the space's.
    pub(crate) fn to_space(&self) -> Mat3 {
        let is_flat = self.space().atlas().is_some_and(|atlas| !atlas.is_level());
        match self.flat_up {
            // This is a rotation, so it suits an occluder's own rotation too.
            Up::Y if is_flat => Mat3::from_cols(Vec3::X, Vec3::NEG_Z, Vec3::Y),
            _ => Mat3::IDENTITY,
        }
    }
}
