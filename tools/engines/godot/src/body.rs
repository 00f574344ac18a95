//! Reads where an entity's node is.

use godot::prelude::*;

use crate::convert::{Fallible, position};

/// The node that an entity stands for.
pub(crate) struct Body {
    node: Placed,
    /// In 3D, how far the node's origin is above its feet.
    pub(crate) origin_height: real,
}

enum Placed {
    Flat(Gd<Node2D>),
    Spatial(Gd<Node3D>),
}

impl Body {
    pub(crate) fn new(node: Gd<Node>) -> Fallible<Self> {
        let node = match node.try_cast::<Node2D>().map_err(Gd::try_cast::<Node3D>) {
            Ok(flat) => Placed::Flat(flat),
            Err(Ok(spatial)) => Placed::Spatial(spatial),
            Err(Err(other)) => {
                return Err(format!("{} is no Node2D or Node3D", other.get_path()).into());
            }
        };
        Ok(Self { node, origin_height: 0.0 })
    }

    /// The node must be in the tree. An entity is despawned as its node leaves that.
    pub(crate) fn feet(&self) -> Vector3 {
        match &self.node {
            Placed::Flat(node) => {
                let at = node.get_global_position();
                Vector3::new(at.x, at.y, 0.0)
            }
            Placed::Spatial(node) => {
                node.get_global_position() + Vector3::DOWN * self.origin_height
            }
        }
    }

    /// Its position as a realm takes it: for a child, the offset from its parent.
    pub(crate) fn position(&self, parent: Option<&Self>) -> [f64; 3] {
        position(self.feet() - parent.map_or(Vector3::ZERO, Self::feet))
    }
}
