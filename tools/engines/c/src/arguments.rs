//! The plain values that many functions take, and the checks that turn C's arguments into Rust's.

use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;

use purview_map::Stops;
use purview_space::Position;

use crate::status::{Error, PurviewStatus, Result};

/// `cbindgen.toml` repeats this, because cbindgen would leave it out of parentheses.
pub(crate) const PURVIEW_DEFAULT: f64 = -1.0;

/// A point on a flat map.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewVec2 {
    pub x: f64,
    pub y: f64,
}

/// A position. On a level it is that of the feet, and on a flat map z has no effect.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewVec3 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl From<PurviewVec2> for [f64; 2] {
    fn from(PurviewVec2 { x, y }: PurviewVec2) -> Self {
        [x, y]
    }
}

impl From<PurviewVec3> for [f64; 3] {
    fn from(PurviewVec3 { x, y, z }: PurviewVec3) -> Self {
        [x, y, z]
    }
}

impl From<PurviewVec3> for Position {
    fn from(at: PurviewVec3) -> Self {
        <[f64; 3]>::from(at).into()
    }
}

/// What a wall, a door or an obstacle stops: one of the `PURVIEW_STOPS_` constants.
pub type PurviewStops = u32;
/// Sight and walking, like stone.
pub const PURVIEW_STOPS_BOTH: PurviewStops = 0;
/// Sight alone, like smoke.
pub const PURVIEW_STOPS_SIGHT: PurviewStops = 1;
/// Walking alone, like glass.
pub const PURVIEW_STOPS_WALKING: PurviewStops = 2;

pub(crate) fn to_stops(stops: PurviewStops) -> Result<Stops> {
    match stops {
        PURVIEW_STOPS_BOTH => Ok(Stops::Both),
        PURVIEW_STOPS_SIGHT => Ok(Stops::Sight),
        PURVIEW_STOPS_WALKING => Ok(Stops::Walking),
        _ => Err(unknown_constant(stops, "PURVIEW_STOPS_")),
    }
}

pub(crate) fn unknown_constant(value: u32, prefix: &str) -> Error {
    PurviewStatus::BadArgument.because(format_args!("{value} is none of the {prefix} constants"))
}

pub(crate) fn unless_default(value: f64) -> Option<f64> {
    (value != PURVIEW_DEFAULT).then_some(value)
}

/// A later release gives these words a meaning, in which zero is the default.
pub(crate) fn check_reserved(reserved: &[u64], constructor: &str) -> Result {
    if reserved.iter().all(|&word| word == 0) {
        return Ok(());
    }
    let cause = format_args!("`reserved` is not zero; make the struct with {constructor}");
    Err(PurviewStatus::BadArgument.because(cause))
}

/// Where a function writes a result. It is written only if the call works.
pub(crate) type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

pub(crate) fn not_null<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| null(name))
}

fn null(name: &str) -> Error {
    PurviewStatus::NullPointer.because(format_args!("`{name}` is null"))
}

/// The pointer must be null or a C string.
pub(crate) unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str> {
    if pointer.is_null() {
        return Err(null(name));
    }
    // SAFETY: It is not null, so the caller says that it is a C string.
    let text = unsafe { CStr::from_ptr(pointer) }.to_str();
    text.map_err(|_| PurviewStatus::BadArgument.because(format_args!("`{name}` is not UTF-8")))
}

/// The pointer must be null or point to `count` items.
pub(crate) unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    check_array(pointer, count, name)?;
    // SAFETY: It has been checked as far as it can be, and the caller says the rest.
    Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
}

/// As [`array`], with each item converted.
pub(crate) unsafe fn converted<T: Copy + Into<U>, U>(
    pointer: *const T,
    count: usize,
    name: &str,
) -> Result<Vec<U>> {
    // SAFETY: The caller promises what `array` asks.
    Ok(unsafe { array(pointer, count, name) }?.iter().map(|&item| item.into()).collect())
}

/// A caller's buffer for a result of any length.
pub(crate) struct Buffer<'a, T> {
    items: &'a mut [MaybeUninit<T>],
    count: &'a mut MaybeUninit<usize>,
}

impl<'a, T> Buffer<'a, T> {
    /// The pointer must be null or have room for `capacity` items.
    pub(crate) unsafe fn new(
        items: *mut T,
        capacity: usize,
        count: Out<'a, usize>,
    ) -> Result<Self> {
        let count = not_null(count, "count")?;
        if capacity == 0 {
            return Ok(Self { items: &mut [], count });
        }
        check_array(items, capacity, "buffer")?;
        // SAFETY: It has been checked as far as it can be, and the caller says the rest.
        Ok(Self { items: unsafe { std::slice::from_raw_parts_mut(items.cast(), capacity) }, count })
    }

    /// The count is written even if the items do not fit, so that the caller can make room.
    pub(crate) fn fill(self, items: impl ExactSizeIterator<Item = T>) -> Result {
        let (count, capacity) = (*self.count.write(items.len()), self.items.len());
        if count > capacity {
            let cause = format_args!("the buffer has room for {capacity}, and {count} are needed");
            return Err(PurviewStatus::Full.because(cause));
        }
        for (place, item) in self.items.iter_mut().zip(items) {
            place.write(item);
        }
        Ok(())
    }
}

fn check_array<T>(pointer: *const T, count: usize, name: &str) -> Result {
    let cause = if pointer.is_null() {
        return Err(null(name));
    } else if !pointer.is_aligned() {
        "is not aligned"
    } else if std::alloc::Layout::array::<T>(count).is_err() {
        "has a count that is too large, or negative"
    } else {
        return Ok(());
    };
    Err(PurviewStatus::BadArgument.because(format_args!("`{name}` {cause}")))
}
