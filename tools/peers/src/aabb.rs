//! A box that belongs to none of the libraries, so that each pays for its own conversion.

pub type Point<const N: usize> = [f32; N];

/// An axis-aligned box. Boxes that touch overlap.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Aabb<const N: usize> {
    pub low: Point<N>,
    pub high: Point<N>,
}

impl<const N: usize> Aabb<N> {
    pub fn around(centre: Point<N>, half_side: f32) -> Self {
        Self { low: centre.map(|it| it - half_side), high: centre.map(|it| it + half_side) }
    }

    /// The length of its longest side.
    pub fn width(&self) -> f32 {
        (0..N).map(|axis| self.high[axis] - self.low[axis]).fold(0.0, f32::max)
    }

    /// It has no branches, since they would be unpredictable.
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..N).fold(true, |all, i| {
            all & (self.low[i] <= other.high[i]) & (other.low[i] <= self.high[i])
        })
    }
}
