//! Reads glTF 2.0, as JSON or as GLB.

mod accessor;
mod buffers;
mod document;
mod geometry;
mod reader;
mod tree;

pub(super) use reader::read;
