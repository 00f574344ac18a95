//! The native classes of the add-on. Its nodes, which are in GDScript, read the scene and call these.

mod body;
mod convert;
mod geometry;
mod space;

use godot::prelude::{ExtensionLibrary, gdextension};

struct Purview;

// SAFETY: Only Godot calls the entry point, and nothing here has a condition of its own.
#[gdextension]
unsafe impl ExtensionLibrary for Purview {}
