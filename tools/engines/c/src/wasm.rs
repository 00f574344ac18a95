//! What JavaScript needs besides the C functions: memory for arguments, and the text of a panic.

use std::alloc::{self, Layout};

use crate::status::report_panic;

/// A panic cannot be caught in WebAssembly. It traps, and JavaScript then reads the last error.
#[unsafe(no_mangle)]
extern "C" fn purview_wasm_start() {
    std::panic::set_hook(Box::new(|panic| _ = report_panic(panic.payload())));
}

fn layout(size: usize) -> Option<Layout> {
    Layout::from_size_align(size.max(1), align_of::<f64>()).ok()
}

/// Returns null if there is no room.
#[unsafe(no_mangle)]
extern "C" fn purview_wasm_allocate(size: usize) -> *mut u8 {
    // SAFETY: The layout's size is not zero.
    layout(size).map_or(std::ptr::null_mut(), |layout| unsafe { alloc::alloc(layout) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn purview_wasm_free(pointer: *mut u8, size: usize) {
    if let Some(layout) = layout(size) {
        // SAFETY: The wrapper frees only what it allocated, once and with the same size.
        unsafe { alloc::dealloc(pointer, layout) }
    }
}
