//! Baked worlds: the options of a bake, and reading and writing its result.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use purview_bake::Options;
use purview_space::Atlas;

use crate::arguments::{
    Buffer, PURVIEW_DEFAULT, array, check_reserved, not_null, text, unless_default,
};
use crate::handles::Handles;
use crate::status::{PurviewStatus, Result, guard};

/// A baked map or level. Any number of spaces can share one.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewAtlas {
    pub id: u64,
}

static ATLASES: Handles<Atlas> = Handles::new("atlas");

impl PurviewAtlas {
    pub(crate) fn get(self) -> Result<Atlas> {
        ATLASES.with(self.id, |atlas| Ok(atlas.clone()))
    }
}

impl From<Atlas> for PurviewAtlas {
    fn from(atlas: Atlas) -> Self {
        Self { id: ATLASES.insert(atlas) }
    }
}

/// How to bake. Make it with `purview_bake_options`.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct PurviewBakeOptions {
    /// How far to bake sight. A space may use a larger radius, at some cost in speed.
    pub radius: f64,
    /// On a level, how tall a typical entity is. `PURVIEW_DEFAULT` is 1.8, a person in metres.
    pub body_height: f64,
    /// Leave these at zero.
    pub reserved: [u64; 6],
}

impl PurviewBakeOptions {
    pub(crate) fn read(&self) -> Result<Options> {
        check_reserved(&self.reserved, "purview_bake_options")?;
        let mut options = Options::default();
        if let Some(radius) = unless_default(self.radius) {
            options = options.radius(radius);
        }
        if let Some(height) = unless_default(self.body_height) {
            options = options.body_height(height);
        }
        Ok(options)
    }
}

/// The default options for this radius. With `PURVIEW_DEFAULT`, it is chosen to suit the world.
#[unsafe(no_mangle)]
pub extern "C" fn purview_bake_options(radius: f64) -> PurviewBakeOptions {
    PurviewBakeOptions { radius, body_height: PURVIEW_DEFAULT, reserved: [0; 6] }
}

/// Reads an atlas file, such as `purview bake` writes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_atlas_open(
    path: *const c_char,
    atlas: Option<&mut MaybeUninit<PurviewAtlas>>,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let path = unsafe { text(path, "path") }?;
        not_null(atlas, "atlas")?.write(Atlas::open(path)?.into());
        Ok(())
    })
}

/// Reads the bytes of an atlas file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_atlas_from_bytes(
    bytes: *const u8,
    count: usize,
    atlas: Option<&mut MaybeUninit<PurviewAtlas>>,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let bytes = unsafe { array(bytes, count, "bytes") }?;
        not_null(atlas, "atlas")?.write(Atlas::from_bytes(bytes)?.into());
        Ok(())
    })
}

/// Writes the bytes of the atlas's file. If they do not fit, the status is `PURVIEW_STATUS_FULL`,
/// and `count` is still set. So a capacity of 0 asks for the size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_atlas_to_bytes(
    atlas: PurviewAtlas,
    buffer: *mut u8,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        unsafe { Buffer::new(buffer, capacity, count) }?.fill(atlas.get()?.to_bytes().into_iter())
    })
}

/// Gives the distance up to which sight is baked.
#[unsafe(no_mangle)]
pub extern "C" fn purview_atlas_radius(
    atlas: PurviewAtlas,
    radius: Option<&mut MaybeUninit<f64>>,
) -> PurviewStatus {
    guard(|| {
        not_null(radius, "radius")?.write(atlas.get()?.radius());
        Ok(())
    })
}

/// Frees an atlas. The spaces that use it keep what they need.
#[unsafe(no_mangle)]
pub extern "C" fn purview_atlas_destroy(atlas: PurviewAtlas) -> PurviewStatus {
    guard(|| ATLASES.remove(atlas.id))
}
