//! Player traces: reading and generating them, and playing them through a space or a server.
//!
//! ```
//! use purview_replay::{Playback, Replay, Trace};
//! use purview_space::Interest;
//! # let map = purview_map::Map::new(purview_map::Shape::rect([0.0, 0.0], [30.0, 30.0]));
//! # let atlas = purview_bake::bake(&map, &Default::default())?;
//!
//! let trace = Trace::from_csv("time,entity,x,y\n0,ann,1,1\n1,ann,2,1\n0,bob,9,9\n1,bob,9,9")?;
//! let mut replay = Replay::new(atlas, Interest::radius(20.0), &trace, Playback::at(10.0))?;
//! while replay.tick().is_some() {}
//! assert_eq!((replay.totals().ticks, replay.totals().enters), (11, 2));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bots;
mod compare;
mod error;
mod events;
mod generate;
mod playback;
mod read;
mod replay;
mod spreadsheet;
mod timings;
mod trace;
mod warnings;

pub use bots::{BotTotals, run_bots};
pub use compare::{Comparison, Score};
pub use error::ReplayError;
pub use events::EventLog;
pub use generate::{Model, TraceSettings, scatter, scatter_3d};
pub use playback::Playback;
pub use read::{Column, ImportedTrace, TimeUnit, TraceReader};
pub use replay::{Replay, Totals};
pub use timings::Timings;
pub use trace::Trace;

// The earlier name, which released programs use.
#[doc(hidden)]
pub use TraceSettings as Recipe;
