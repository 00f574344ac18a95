//! Part of the question "does this eye see this body?", and how it is cut in two.

use glam::{Mat3A, Vec2, Vec3A};

use crate::confinement::Confinement;
use crate::lanes::Corners;
use crate::shaft::{End, Shaft};
use crate::{OrientedBox, Soup, Volume};

/// An eye and a body, in the *sight frame*. Its origin is at the eye, its x axis runs along the
/// ground toward the body, and its z axis points up, so a box in it fits a cylinder closely.
pub(crate) struct Ends {
    origin: Vec3A,
    /// From the sight frame to local coordinates.
    rotation: Mat3A,
    volumes: [Volume; 2],
    /// How much every shaft is widened, for the bake's tolerance and for rounding.
    padding: f32,
    pub(crate) confinements: [Option<Confinement>; 2],
}

/// An interval of time, with a part of the eye's volume and a part of the body's.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(crate) time: [f32; 2],
    /// For each end, the lowest and the highest corner of a box of offsets from its path.
    offsets: [[Vec3A; 2]; 2],
}

/// Where a proof failed, which shows how best to cut its piece.
#[derive(Clone, Copy)]
pub(crate) struct SplitHint {
    /// How far from the eye to the body, from 0 to 1.
    pub(crate) fraction: f32,
    /// How much it would help to narrow the shaft along each axis of the sight frame.
    pub(crate) weights: Vec3A,
}

impl Ends {
    pub(crate) fn new(eye: Volume, body: Volume, soup: &Soup) -> Self {
        let middle = |volume: &Volume| volume.path[0].midpoint(volume.path[1]);
        let origin = middle(&eye);
        let forward = (middle(&body) - origin).with_z(0.0).normalize_or(Vec3A::X);
        let rotation = Mat3A::from_cols(forward, Vec3A::Z.cross(forward), Vec3A::Z);
        let volumes = [eye, body].map(|volume| Volume {
            path: volume.path.map(|at| rotation.transpose() * (at - origin)),
            ..volume
        });
        let furthest = origin.abs().max(middle(&body).abs()).max_element();
        let padding = soup.padding(furthest);
        let mut ends = Self { origin, rotation, volumes, padding, confinements: [None; 2] };
        for (end, volume) in volumes.iter().enumerate() {
            if let Some(anchor) = volume.anchor {
                let anchor = End::around(volume.middles()[1], anchor + padding);
                let volume = ends.end(&ends.whole(), end);
                ends.confinements[end] = Some(Confinement { volume, anchor, padding });
            }
        }
        ends
    }

    pub(crate) fn whole(&self) -> Piece {
        Piece { time: [0.0, 1.0], offsets: self.volumes.map(|volume| volume.offsets()) }
    }

    /// Where one end's path starts and finishes during a piece.
    #[inline]
    fn path(&self, piece: &Piece, end: usize) -> [Vec3A; 2] {
        let [from, to] = self.volumes[end].path;
        piece.time.map(|time| from.lerp(to, time))
    }

    /// All that one end covers during a piece.
    #[inline]
    fn end(&self, piece: &Piece, end: usize) -> End {
        let ([from, to], [low, high]) = (self.path(piece, end), piece.offsets[end]);
        let Volume { radius, margin_across, .. } = self.volumes[end];
        End {
            bounds: [from.min(to) + low - self.padding, from.max(to) + high + self.padding],
            path: [from, to].map(|at| at + Vec3A::Z * low.midpoint(high)),
            radius: radius + margin_across + self.padding,
            half_height: (high.z - low.z) / 2.0 + self.padding,
        }
    }

    /// The shaft around a piece's lines.
    #[inline]
    pub(crate) fn shaft(&self, piece: &Piece) -> Shaft {
        Shaft::between([0, 1].map(|end| self.end(piece, end)))
    }

    /// A triangle in the sight frame.
    #[inline]
    pub(crate) fn to_sight_frame(&self, local: &Corners) -> Corners {
        let Corners { x, y, z } = local.relative_to(self.origin);
        let Vec2 { x: cosine, y: sine } = self.rotation.x_axis.truncate();
        Corners { x: x * cosine + y * sine, y: y * cosine - x * sine, z }
    }

    /// The boxes around a shaft's ends, in local coordinates.
    #[inline]
    pub(crate) fn boxes(&self, shaft: &Shaft) -> [OrientedBox; 2] {
        shaft.ends.map(|end| OrientedBox {
            centre: self.origin + self.rotation * end.middle(),
            forward: self.rotation.x_axis,
            extent: end.bounds[1] - end.middle(),
        })
    }

    /// The line between the middles of a shaft's ends, in local coordinates.
    #[inline]
    pub(crate) fn middle_line(&self, shaft: &Shaft) -> [Vec3A; 2] {
        shaft.ends.map(|end| self.origin + self.rotation * end.middle())
    }

    /// Halves whatever widens the shaft most where its proof failed. A half that holds nothing is `None`.
    pub(crate) fn split(&self, piece: &Piece, hint: SplitHint) -> [Option<Piece>; 2] {
        let leverage = [1.0 - hint.fraction, hint.fraction].map(|share| share.max(0.02));
        let travel = |end: usize| {
            let [from, to] = self.path(piece, end);
            (to - from).abs().dot(hint.weights) * leverage[end]
        };
        let (mut best, mut widest) = (None, travel(0) + travel(1));
        for (end, [low, high]) in piece.offsets.into_iter().enumerate() {
            let widths = (high - low) * hint.weights * leverage[end];
            if widths.max_element() > widest {
                (best, widest) = (Some((end, widths.max_position())), widths.max_element());
            }
        }
        // The upper half goes first, since heads are seen more often than feet.
        [0, 1].map(|moved| {
            let mut half = *piece;
            match best {
                None => half.time[moved] = piece.time[0].midpoint(piece.time[1]),
                Some((end, axis)) => {
                    let corners = &mut half.offsets[end];
                    corners[moved][axis] = corners[0][axis].midpoint(corners[1][axis]);
                    *corners = self.volumes[end].trim(*corners)?;
                }
            }
            Some(half)
        })
    }
}
