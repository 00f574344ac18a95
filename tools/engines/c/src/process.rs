//! What belongs to the whole process: the library's version, and its worker threads.

use std::ffi::c_char;

use crate::status::{PurviewStatus, guard};

/// The version of the library, such as "1.2.3".
#[unsafe(no_mangle)]
pub extern "C" fn purview_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Sets how many worker threads bakes and ticks use. The default, 0, is one for each core.
/// Call it once, before anything is baked, opened or ticked.
#[unsafe(no_mangle)]
pub extern "C" fn purview_set_threads(count: u32) -> PurviewStatus {
    guard(|| {
        if count > 1024 {
            return Err(PurviewStatus::BadArgument.because("there can be at most 1024 threads"));
        }
        let builder = rayon::ThreadPoolBuilder::new().num_threads(count as usize);
        let started = builder.thread_name(|index| format!("purview-{index}")).build_global();
        started.map_err(|_| {
            PurviewStatus::BadArgument.because("the threads have started already, or cannot start")
        })
    })
}
