//! The answer to "why does this subscriber hold this publisher, or not?".

use std::fmt;

use crate::Point;

/// Why a subscriber holds a publisher, or does not. Where several rules hold it, the first is given.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Explanation {
    /// Held: they were in sight at some instant of the last step.
    Sight,
    /// Held: they could be in sight within the look-ahead.
    LookAhead,
    /// Held: the walk between them is within reach.
    Reach {
        /// The length of the walk.
        walk: f64,
    },
    /// Held: one of the other rules applied within the linger.
    Linger,
    /// Held, on a level: it may well be hidden, but the work allowed for proving that ran out.
    Unproved,
    /// Held, by a policy that gives no reason.
    Accepted,
    /// Not held, by a policy that gives no reason.
    Rejected,
    /// Not held: they are further apart than the publisher's range, or the radius if it has none.
    OutOfRange {
        /// The distance between them.
        distance: f64,
    },
    /// Not held: a wall lies between them.
    Wall {
        /// The ends of the first segment of wall that is in the way.
        ends: [Point; 2],
    },
    /// Not held: a triangle of the level lies between them, and others hide whatever it does not.
    #[non_exhaustive]
    Triangle {
        /// The name of the node or object that the triangle is part of.
        part: String,
        /// The triangle's corners.
        corners: [[f64; 3]; 3],
    },
    /// Not held: a closed door lies between them.
    Door {
        /// The door's name.
        name: String,
    },
    /// Not held: an obstacle that the game has added lies between them.
    #[non_exhaustive]
    Obstacle {
        /// The obstacle's name.
        name: String,
    },
    /// Not held: a breakable part of the map or the level lies between them.
    #[non_exhaustive]
    Breakable {
        /// The part's name.
        name: String,
    },
    /// Not held: a filled cell lies between them.
    #[non_exhaustive]
    Cell {
        /// The cell's column and row.
        cell: [i32; 2],
    },
    /// Not held: they are the same entity, the subscriber does not subscribe, the publisher does not
    /// publish, or one of them was not in this space at the last tick.
    NoPair,
}

impl Explanation {
    /// Whether the subscriber holds the publisher.
    pub fn is_held(&self) -> bool {
        matches!(
            self,
            Self::Sight
                | Self::LookAhead
                | Self::Reach { .. }
                | Self::Linger
                | Self::Unproved
                | Self::Accepted
        )
    }

    /// The variant's name in snake case, such as `look_ahead`, for programs in other languages.
    pub fn reason(&self) -> &'static str {
        match self {
            Self::Sight => "sight",
            Self::LookAhead => "look_ahead",
            Self::Reach { .. } => "reach",
            Self::Linger => "linger",
            Self::Unproved => "unproved",
            Self::Accepted => "accepted",
            Self::Rejected => "rejected",
            Self::OutOfRange { .. } => "out_of_range",
            Self::Wall { .. } => "wall",
            Self::Triangle { .. } => "triangle",
            Self::Door { .. } => "door",
            Self::Obstacle { .. } => "obstacle",
            Self::Breakable { .. } => "breakable",
            Self::Cell { .. } => "cell",
            Self::NoPair => "no_pair",
        }
    }

    /// The name of the mesh, door, obstacle or breakable part that is in the way, if one is.
    pub fn blocker(&self) -> Option<&str> {
        match self {
            Self::Triangle { part: name, .. }
            | Self::Door { name }
            | Self::Obstacle { name }
            | Self::Breakable { name } => Some(name),
            _ => None,
        }
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sight => write!(out, "held: in sight"),
            Self::LookAhead => write!(out, "held: could be in sight within the look-ahead"),
            Self::Reach { walk } => write!(out, "held: a walk of {walk:.2} away"),
            Self::Linger => write!(out, "held: lingering"),
            Self::Unproved => write!(out, "held: could not be proved hidden in time"),
            Self::Accepted => write!(out, "held: the policy accepts it"),
            Self::Rejected => write!(out, "not held: the policy rejects it"),
            Self::OutOfRange { distance } => write!(out, "not held: {distance:.2} away"),
            Self::Wall { ends: [[x0, y0], [x1, y1]] } => {
                write!(out, "not held: behind the wall from {x0:.2},{y0:.2} to {x1:.2},{y1:.2}")
            }
            Self::Triangle { part, corners } => {
                write!(out, "not held: behind the triangle {corners:.2?} of {part:?}")
            }
            Self::Door { name } => write!(out, "not held: behind the door {name:?}"),
            Self::Obstacle { name } => write!(out, "not held: behind the obstacle {name:?}"),
            Self::Breakable { name } => write!(out, "not held: behind the breakable part {name:?}"),
            Self::Cell { cell: [x, y] } => write!(out, "not held: behind the cell {x},{y}"),
            Self::NoPair => write!(out, "not held: not a subscriber and a publisher"),
        }
    }
}
