use std::array::from_fn;

use crate::RegionError;

/// Coordinates are held within this, so that no sum or difference of them overflows.
const LARGEST: f32 = 1e30;

/// An axis-aligned box. Its intervals are closed, so boxes that touch overlap.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Extent<const N: usize> {
    pub(crate) low: [f32; N],
    pub(crate) high: [f32; N],
}

impl<const N: usize> Extent<N> {
    /// It is inside out, so it overlaps nothing.
    pub(crate) const NOWHERE: Self = Self { low: [f32::MAX; N], high: [f32::MIN; N] };

    /// The box between two corners. A coordinate beyond ±10³⁰, such as infinity, counts as that.
    #[inline]
    pub fn new(low: [f32; N], high: [f32; N]) -> Result<Self, RegionError> {
        // Adding zero makes -0 into 0, so that the sign of a difference tells the order.
        let (low, high): ([f32; N], [f32; N]) =
            (from_fn(|i| low[i] + 0.0), from_fn(|i| high[i] + 0.0));
        let is_usual = |axis: usize| {
            (-LARGEST <= low[axis]) & (low[axis] <= high[axis]) & (high[axis] <= LARGEST)
        };
        if (0..N).fold(true, |all, axis| all & is_usual(axis)) {
            Ok(Self { low, high })
        } else {
            Self::unusual(low, high)
        }
    }

    #[cold]
    fn unusual(low: [f32; N], high: [f32; N]) -> Result<Self, RegionError> {
        match (0..N).find(|&axis| low[axis].partial_cmp(&high[axis]).is_none_or(|o| o.is_gt())) {
            None => {
                let [low, high] =
                    [low, high].map(|corner| corner.map(|v| v.clamp(-LARGEST, LARGEST)));
                Ok(Self { low, high })
            }
            Some(axis) if low[axis] > high[axis] => Err(RegionError::Inverted { axis }),
            Some(axis) => Err(RegionError::NotANumber { axis }),
        }
    }

    /// A box of no size.
    #[inline]
    pub fn point(at: [f32; N]) -> Result<Self, RegionError> {
        Self::new(at, at)
    }

    /// The cube that reaches `half_side` from its centre along every axis.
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

    /// The box round both. Nowhere adds nothing to it.
    #[inline(always)]
    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            low: from_fn(|axis| smaller(self.low[axis], other.low[axis])),
            high: from_fn(|axis| larger(self.high[axis], other.high[axis])),
        }
    }

    #[inline]
    pub(crate) fn is_nowhere(&self) -> bool {
        self.low[0] > self.high[0]
    }

    #[inline]
    pub(crate) fn size(&self, axis: usize) -> f32 {
        self.high[axis] - self.low[axis]
    }
}

// These take one instruction, where `min` and `max` take several to allow for NaN.

#[inline(always)]
fn smaller(one: f32, other: f32) -> f32 {
    if one < other { one } else { other }
}

#[inline(always)]
pub(crate) fn larger(one: f32, other: f32) -> f32 {
    if one > other { one } else { other }
}
