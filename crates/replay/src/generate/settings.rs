//! The settings of a generated trace.

use std::fmt;

use purview_map::Up;

/// How generated entities behave. None crosses a wall, and all pass through doors.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// Each walks from one point of interest to another, and pauses at each.
    #[default]
    Routes,
    /// A random walk from anywhere.
    Random,
    /// A random walk that starts in the open.
    Outside,
    /// A random walk. Six of every seven entities start in enclosed places, and half of all
    /// entities start in the same one.
    Inside,
    /// All walk to one spot, and wander around it.
    Crowd,
    /// Each runs straight until it meets a wall, and never slows.
    Fast,
}

/// What to generate. The same settings and atlas always give the same trace.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct TraceSettings {
    /// How the entities move.
    pub model: Model,
    /// How many entities there are.
    pub entities: usize,
    /// How long the trace lasts.
    pub seconds: f64,
    /// Rows per second, for each entity.
    pub rate: f64,
    /// The entities' top speed, in map units per second.
    pub speed: f64,
    /// The seed of the random numbers.
    pub seed: u64,
    /// On a flat map, the axis that the trace takes to point up. With y, the map's y goes in z.
    pub up: Up,
}

impl TraceSettings {
    /// 28 entities for a minute, at ten rows per second.
    pub fn new(model: Model, speed: f64) -> Self {
        Self { model, entities: 28, seconds: 60.0, rate: 10.0, speed, seed: 0, up: Up::Z }
    }
}

impl Model {
    /// Every model, with the default first.
    pub const ALL: &[Self] =
        &[Self::Routes, Self::Random, Self::Outside, Self::Inside, Self::Crowd, Self::Fast];

    /// The model's name, as `--model` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Routes => "routes",
            Self::Random => "random",
            Self::Outside => "outside",
            Self::Inside => "inside",
            Self::Crowd => "crowd",
            Self::Fast => "fast",
        }
    }
}

impl fmt::Display for Model {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}
