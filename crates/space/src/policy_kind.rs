//! The names of the built-in policies.

use std::fmt;
use std::str::FromStr;

use purview_atlas::Atlas;

/// The policies that come with Purview.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PolicyKind {
    /// Sight through the whole step, look-ahead and reach. It alone keeps the promise.
    #[default]
    Combined,
    /// Everything within the radius.
    Distance,
    /// The subscriber's square and the eight around it, each as wide as the radius.
    Square,
    /// The hexagons that the circle of the radius touches.
    Hex,
    /// Everything within the radius whose centre is in sight at the tick.
    Ray,
    /// The tiles within the radius that the subscriber's tile may see.
    TileVisibility,
    /// The tiles within the radius that are joined to the subscriber's by others of them.
    TileDistance,
    /// As many rings of neighbouring tiles as cover the radius on open ground.
    TileNeighbour,
    /// The tiles within one and a half times the radius, going from centre to centre.
    PathDistance,
}

/// A name that no policy has.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("no policy is named {0:?}; choose from {names}", names = all_names())]
pub struct UnknownPolicy(String);

fn all_names() -> String {
    Vec::from_iter(PolicyKind::ALL.iter().map(|kind| kind.name())).join(", ")
}

impl PolicyKind {
    /// Every policy, the default first.
    pub const ALL: &[Self] = &[
        Self::Combined,
        Self::Distance,
        Self::Square,
        Self::Hex,
        Self::Ray,
        Self::TileVisibility,
        Self::TileDistance,
        Self::TileNeighbour,
        Self::PathDistance,
    ];

    /// The policies that work on a flat map, on a level, or with no atlas.
    pub fn usable_on(atlas: Option<&Atlas>) -> &'static [Self] {
        match atlas.map(Atlas::is_level) {
            Some(false) => Self::ALL,
            Some(true) => &[Self::Combined, Self::Distance, Self::Ray],
            None => &[Self::Combined, Self::Distance],
        }
    }

    /// The policy's name in commands and configs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Combined => "combined",
            Self::Distance => "distance",
            Self::Square => "square",
            Self::Hex => "hex",
            Self::Ray => "ray",
            Self::TileVisibility => "tile-visibility",
            Self::TileDistance => "tile-distance",
            Self::TileNeighbour => "tile-neighbour",
            Self::PathDistance => "path-distance",
        }
    }
}

impl fmt::Display for PolicyKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

impl FromStr for PolicyKind {
    type Err = UnknownPolicy;

    fn from_str(name: &str) -> Result<Self, UnknownPolicy> {
        let kind = Self::ALL.iter().find(|kind| kind.name().eq_ignore_ascii_case(name));
        kind.copied().ok_or_else(|| UnknownPolicy(name.into()))
    }
}
