//! The axis-aligned box that regions are made of.

use std::array::from_fn;

use crate::error::RegionError;

/// Coordinates are clamped to this, so that no sum or difference of them overflows.
const MAX_COORDINATE: f32 = 1e30;

/// An axis-aligned box. Its intervals are closed, so boxes that touch overlap.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Extent<const N: usize> {
    pub(crate) low: [f32; N],
    pub(crate) high: [f32; N],
}

impl<const N: usize> Extent<N> {
    /// The extent of an absent region. It is inside out, so it overlaps nothing.
    pub(crate) const EMPTY: Self = Self { low: [f32::MAX; N], high: [f32::MIN; N] };

    /// The box between two corners. A coordinate beyond ±10³⁰, such as infinity, counts as that.
    #[inline]
    pub fn new(low: [f32; N], high: [f32; N]) -> Result<Self, RegionError> {
        // Adding zero makes -0 into 0, so that the sign of a difference tells the order.
        let low: [f32; N] = from_fn(|axis| low[axis] + 0.0);
        let high: [f32; N] = from_fn(|axis| high[axis] + 0.0);
        let is_in_range = |axis: usize| {
            (-MAX_COORDINATE <= low[axis])
                & (low[axis] <= high[axis])
                & (high[axis] <= MAX_COORDINATE)
        };
        if (0..N).fold(true, |all, axis| all & is_in_range(axis)) {
            Ok(Self { low, high })
        } else {
            Self::clamp_or_reject(low, high)
        }
    }

    #[cold]
    fn clamp_or_reject(low: [f32; N], high: [f32; N]) -> Result<Self, RegionError> {
        for axis in 0..N {
            if low[axis].is_nan() || high[axis].is_nan() {
                return Err(RegionError::NotANumber { axis });
            }
            if low[axis] > high[axis] {
                return Err(RegionError::Inverted { axis });
            }
        }
        let clamp = |value: f32| value.clamp(-MAX_COORDINATE, MAX_COORDINATE);
        Ok(Self { low: low.map(clamp), high: high.map(clamp) })
    }

    /// A box of no size.
    #[inline]
    pub fn point(at: [f32; N]) -> Result<Self, RegionError> {
        Self::new(at, at)
    }

    /// The cube that extends `half_side` from its centre along every axis.
    #[inline]
    pub fn around(centre: [f32; N], half_side: f32) -> Result<Self, RegionError> {
        Self::new(
            from_fn(|axis| centre[axis] - half_side),
            from_fn(|axis| centre[axis] + half_side),
        )
    }

    /// Its lowest corner.
    #[inline]
    pub fn low(&self) -> [f32; N] {
        self.low
    }

    /// Its highest corner.
    #[inline]
    pub fn high(&self) -> [f32; N] {
        self.high
    }

    /// Whether the two share a point.
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..N).all(|axis| self.overlaps_along(other, axis))
    }

    #[inline]
    pub(crate) fn overlaps_along(&self, other: &Self, axis: usize) -> bool {
        self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis]
    }

    /// The box round both. An empty extent adds nothing to it.
    #[inline(always)]
    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            low: from_fn(|axis| fast_min(self.low[axis], other.low[axis])),
            high: from_fn(|axis| fast_max(self.high[axis], other.high[axis])),
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.low[0] > self.high[0]
    }

    #[inline]
    pub(crate) fn size(&self, axis: usize) -> f32 {
        self.high[axis] - self.low[axis]
    }
}

/// `f32::min` in one instruction. The standard one takes several, to allow for NaN.
#[inline(always)]
fn fast_min(one: f32, other: f32) -> f32 {
    if one < other { one } else { other }
}

/// `f32::max` in one instruction.
#[inline(always)]
pub(crate) fn fast_max(one: f32, other: f32) -> f32 {
    if one > other { one } else { other }
}
