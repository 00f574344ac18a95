//! Makes each replicated entity exist only for the clients that see it, or are about to.
//!
//! Add [`PurviewPlugin`] after bevy_replicon's plugins, and give the [`Purview`] resource a space. Then
//! mark what is to be hidden as [`Culled`], and each player's avatar as [`SeesFor`] its client.

#![forbid(unsafe_code)]

mod components;
mod entities;
#[cfg(feature = "mesh")]
mod mesh;
mod occluders;
mod plugin;
mod resource;

pub use components::{Culled, Occluder, SeesFor, Teleported};
#[cfg(feature = "mesh")]
pub use mesh::part_from_mesh;
pub use plugin::{PurviewPlugin, PurviewSystems};
pub use resource::Purview;
pub use {purview_bake as bake, purview_map as map, purview_space as space};
