//! How a failure reaches C: as a status, and a message that is kept for the calling thread.

use std::any::Any;
use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use purview_bake::BakeError;
use purview_map::InputError;
use purview_space::SpaceError;

/// Whether a call worked. If it did not, it changed nothing, and `purview_last_error` says why.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PurviewStatus {
    /// The call worked.
    Ok = 0,
    /// A pointer that is needed is null.
    NullPointer = 1,
    /// A handle was destroyed or despawned, was never made, or belongs to another space.
    StaleHandle = 2,
    /// A number, a constant or a text cannot be used.
    BadArgument = 3,
    /// The space has no such door, obstacle, breakable part or cell.
    UnknownName = 4,
    /// An atlas could not be read, or geometry could not be baked.
    BadWorld = 5,
    /// The space has as many entities or obstacles as it can, or a buffer is too small.
    Full = 6,
    /// Purview has a bug. All that can still be done with the handle is to destroy it.
    Internal = 7,
}

#[derive(Debug)]
pub(crate) struct Error {
    status: PurviewStatus,
    message: String,
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

impl PurviewStatus {
    #[cold]
    pub(crate) fn because(self, cause: impl Display) -> Error {
        Error { status: self, message: cause.to_string() }
    }
}

impl From<SpaceError> for Error {
    fn from(error: SpaceError) -> Self {
        let status = match error {
            SpaceError::UnknownEntity(_) => {
                return PurviewStatus::StaleHandle.because("the entity has been despawned");
            }
            SpaceError::UnknownDoor(_)
            | SpaceError::UnknownObstacle(_)
            | SpaceError::UnknownBreakable(_)
            | SpaceError::UnknownCell(_)
            | SpaceError::NoCells => PurviewStatus::UnknownName,
            SpaceError::Full | SpaceError::TooManyObstacles(_) => PurviewStatus::Full,
            _ => PurviewStatus::BadArgument,
        };
        status.because(error)
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        PurviewStatus::BadWorld.because(error)
    }
}

impl From<BakeError> for Error {
    fn from(error: BakeError) -> Self {
        match error {
            BakeError::BadOption { .. } => PurviewStatus::BadArgument.because(error),
            _ => PurviewStatus::BadWorld.because(error),
        }
    }
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Runs the body of an exported function. No panic gets past it.
#[inline]
pub(crate) fn guard(body: impl FnOnce() -> Result) -> PurviewStatus {
    // A panic poisons the lock of whatever it left half changed, so that is never used again.
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => PurviewStatus::Ok,
        Ok(Err(error)) => report(error),
        Err(panic) => report_panic(&*panic),
    }
}

pub(crate) fn report_panic(panic: &dyn Any) -> PurviewStatus {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
    report(PurviewStatus::Internal.because(format_args!("a bug in Purview: {text}")))
}

#[cold]
fn report(error: Error) -> PurviewStatus {
    // A C++ destructor may call in after this thread's variables have gone.
    let _ = LAST_ERROR.try_with(|last| last.replace(c_string(&error.message)));
    error.status
}

/// A name in an atlas may hold a null character, which would end a C string early.
pub(crate) fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "\u{fffd}")).unwrap_or_default()
}

/// Why this thread's last failed call failed. The text is valid until its next failed call.
#[unsafe(no_mangle)]
pub extern "C" fn purview_last_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}
