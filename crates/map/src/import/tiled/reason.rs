//! Why something in a Tiled map collides or is left out, for the import's notes and warnings.

use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason<'a> {
    Requested,
    LayerName,
    Class,
    Property(&'a str),
    TileShapes,
    /// It is marked breakable, and nothing else says whether it collides.
    Breakable,
    /// A tile has shapes, and a property says that it does not collide. Some engines use the shapes
    /// and others do not, so they stop walking but hide nothing.
    ShapesOfExemptTile,
    OneWay,
    OffTheGround,
    IsometricFloor,
}

impl Reason<'_> {
    /// Whether the game may well decide otherwise.
    pub(super) fn is_doubtful(self) -> bool {
        matches!(
            self,
            Self::ShapesOfExemptTile | Self::OneWay | Self::OffTheGround | Self::IsometricFloor
        )
    }
}

impl fmt::Display for Reason<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Property(name) => return write!(out, "by the property {name:?}"),
            Self::Requested => "as asked",
            Self::LayerName => "by the layer's name",
            Self::Class => "by their class",
            Self::TileShapes => "by their tiles' collision shapes",
            Self::ShapesOfExemptTile => {
                "by their tiles' shapes, though those tiles are marked not to collide"
            }
            Self::Breakable => "since they are marked breakable",
            Self::OneWay => "since they block from some sides only",
            Self::OffTheGround => "since the layer is hidden or overhead",
            Self::IsometricFloor => "since an isometric tile with no shapes may be floor",
        })
    }
}
