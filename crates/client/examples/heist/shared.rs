//! The layout of the map and the ids that the authority and the players share.

use purview_client::Point;

pub(crate) type Cell = [i32; 2];

pub(crate) const SIZE: Cell = [21, 7];
pub(crate) const DOOR: Cell = [10, 3];

/// The gem's entity, and the guard's. Each player's avatar has the player's own number.
pub(crate) const GEM: u64 = 100;
pub(crate) const GUARD: u64 = 101;

/// The entity class of the avatars.
pub(crate) const THIEF: u32 = 1;

/// A spectator's id is this plus that of the player whom it watches.
pub(crate) const SPECTATORS: u64 = 10;

/// The attribute that is set on whoever has the gem.
pub(crate) const HAS_GEM: u8 = 0;

pub(crate) fn is_floor([x, y]: Cell) -> bool {
    (0..SIZE[0]).contains(&x) && (0..SIZE[1]).contains(&y) && (x != DOOR[0] || y == DOOR[1])
}

pub(crate) fn centre([x, y]: Cell) -> Point {
    [f64::from(x) + 0.5, f64::from(y) + 0.5, 0.0]
}
