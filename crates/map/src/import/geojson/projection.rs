//! Detects longitude and latitude, and projects them to metres.

use std::fmt;

use glam::DVec2;
use serde_json::Value;

use crate::model::bounding_box;
use crate::{Importer, InputError, Point};

// The WGS 84 ellipsoid.
const EQUATOR_METRES: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_14e-3;

/// A map this many degrees across would be over 100 km, so its numbers are likelier to be planar.
const WIDEST_DEGREES: f64 = 1.0;

/// How a file's coordinates become the map's.
pub(super) enum Projection {
    /// The coordinates are used unchanged.
    Planar,
    /// Degrees from an origin are scaled to metres. It is only a scaling, so that a game can do the
    /// same to its own positions.
    Local { origin: DVec2, metres_per_degree: DVec2 },
}

impl Projection {
    /// Goes by the user's settings, then by the file's `crs` member, then by the points' extent.
    pub(super) fn choose(
        points: &[Point],
        crs: Option<&Value>,
        importer: &Importer,
        warnings: &mut Vec<String>,
    ) -> Result<Self, InputError> {
        if importer.planar {
            return Ok(Self::Planar);
        }
        let mut given = points.iter().copied().chain(importer.origin);
        match (given.find(|point| !is_valid_degrees(point)), importer.origin) {
            (Some(outside), Some(_)) => {
                return Err(InputError::new(format!(
                    "{outside:?} is not a longitude and latitude"
                )));
            }
            (Some(_), None) => return Ok(Self::Planar),
            (None, Some(origin)) => return Ok(Self::local(origin.into())),
            (None, None) => {}
        }
        let (middle, extent) = middle_and_extent(points);
        let crs = crs.filter(|crs| !crs.is_null()).map(Value::to_string);
        let is_degrees = match &crs {
            Some(name) => name.contains("4326") || name.contains("CRS84"),
            None => extent < WIDEST_DEGREES,
        };
        // Around 0°, 0° there is only sea, but a plane in small units has such numbers.
        if is_degrees && crs.is_none() && middle.abs().max_element() < WIDEST_DEGREES {
            let guess = "coordinates near 0, 0 are guessed to be longitude and latitude";
            warnings.push(format!("{guess}; bake with --planar if they are not"));
        }
        Ok(if is_degrees { Self::local((middle * 1e5).round() / 1e5) } else { Self::Planar })
    }

    fn local(origin: DVec2) -> Self {
        let (sine, cosine) = origin.y.to_radians().sin_cos();
        let curvature = 1.0 - ECCENTRICITY_SQUARED * sine * sine;
        let east = EQUATOR_METRES / curvature.sqrt() * cosine;
        let north = EQUATOR_METRES * (1.0 - ECCENTRICITY_SQUARED) / curvature.powf(1.5);
        let metres_per_degree = (DVec2::new(east, north) * 1_f64.to_radians()).round();
        Self::Local { origin, metres_per_degree }
    }

    pub(super) fn apply(&self, point: Point) -> Point {
        match *self {
            Self::Planar => point,
            Self::Local { origin, metres_per_degree } => {
                (offset(origin, point) * metres_per_degree).into()
            }
        }
    }
}

/// Whether there are points, and they could be the longitudes and latitudes of one map.
pub(super) fn looks_like_degrees(points: &[Point]) -> bool {
    !points.is_empty()
        && points.iter().all(is_valid_degrees)
        && middle_and_extent(points).1 < WIDEST_DEGREES
}

fn is_valid_degrees(&[x, y]: &Point) -> bool {
    x.abs() <= 180.0 && y.abs() <= 90.0
}

/// The middle and the longer side of the box around points on the globe.
fn middle_and_extent(points: &[Point]) -> (DVec2, f64) {
    let first = points.first().map_or(DVec2::ZERO, |&point| point.into());
    let offsets = points.iter().map(|&point| offset(first, point).into());
    let [low, high] = bounding_box(offsets).map(DVec2::from);
    (offset(DVec2::ZERO, (first + low.midpoint(high)).into()), (high - low).max_element())
}

/// The difference in degrees between two positions, taking the short way around the globe.
fn offset(from: DVec2, to: Point) -> DVec2 {
    let offset = DVec2::from(to) - from;
    offset.with_x(offset.x - 360.0 * (offset.x / 360.0).round())
}

impl fmt::Display for Projection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Planar => write!(out, "coordinates are taken as they stand, not as degrees"),
            Self::Local { origin, metres_per_degree: scale } => write!(
                out,
                "degrees become metres from --origin {},{}: {} a degree east and {} a degree north",
                origin.x, origin.y, scale.x, scale.y
            ),
        }
    }
}
