//! Turns Godot's values into Purview's, and Purview's errors into Godot's.

use std::error::Error as StdError;

use godot::global::Error;
use godot::prelude::*;
use purview_map::Stops;

pub(crate) type Fallible<T = ()> = Result<T, Box<dyn StdError>>;

/// Runs a method's body. A failure is printed, and becomes an error code, as in Godot's own methods.
pub(crate) fn report(body: impl FnOnce() -> Fallible) -> Error {
    match body() {
        Ok(()) => Error::OK,
        Err(error) => {
            godot_error!("Purview: {error}");
            Error::ERR_INVALID_PARAMETER
        }
    }
}

pub(crate) fn point(at: Vector2) -> [f64; 2] {
    at.to_array().map(f64::from)
}

pub(crate) fn position(at: Vector3) -> [f64; 3] {
    at.to_array().map(f64::from)
}

pub(crate) fn points(points: &PackedVector2Array) -> Vec<[f64; 2]> {
    points.as_slice().iter().copied().map(point).collect()
}

pub(crate) fn positions(points: &PackedVector3Array) -> Vec<[f64; 3]> {
    points.as_slice().iter().copied().map(position).collect()
}

/// The numbers are those of `PurviewObstacle.Stops`.
pub(crate) fn stops(number: i64) -> Fallible<Stops> {
    match number {
        0 => Ok(Stops::Both),
        1 => Ok(Stops::Sight),
        2 => Ok(Stops::Walking),
        _ => Err(format!("{number} is none of PurviewObstacle.Stops").into()),
    }
}

/// In the inspector, 0 stands for a default.
pub(crate) fn unless_zero(value: f64) -> Option<f64> {
    (value != 0.0).then_some(value)
}
