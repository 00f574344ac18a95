//! The eight policies of chapter 4 of Boulanger's thesis. They look only at
//! entities' centres, and only at ticks. Those that use tiles take every door to be open.

mod cells;
mod graph;
mod points;
mod tiles;

pub(crate) use cells::{Hex, Square};
pub(crate) use graph::GraphSearch;
pub(crate) use points::{Distance, Ray};
pub(crate) use tiles::{TileDistance, TileVisibility};
