//! The two kinds of region, and pairs of one of each.

use std::ops::{Index, IndexMut};

/// A subscription region and an update region, in that order. Each is an id or a list index.
pub(crate) type Pair = [u32; 2];

/// A kind of region. It indexes any `[T; 2]` that has one `T` for each kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Subscription,
    Update,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Subscription, Self::Update];

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Subscription => Self::Update,
            Self::Update => Self::Subscription,
        }
    }

    /// Pairs `own`, which is on this side, with `other`, which is on the opposite side.
    #[inline]
    pub(crate) fn pair(self, own: u32, other: u32) -> Pair {
        match self {
            Self::Subscription => [own, other],
            Self::Update => [other, own],
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}
