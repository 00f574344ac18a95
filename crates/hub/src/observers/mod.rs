//! What observers, such as the viewer, are sent: every entity in space 0, and pages of JSON about them.

mod breakable_json;
mod cell_feed;
mod command;
mod focus;
mod level_json;
mod main_space;
mod map_json;
mod memory_feed;
mod meter;
mod mirror;
mod obstacle_feed;
mod state;
mod viewpoint;

pub use state::Observers;
