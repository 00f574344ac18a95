//! Asks the processor for memory before it is needed.

/// Starts loading the cache line in which a value begins.
#[inline(always)]
pub(crate) fn prefetch<T>(value: &T) {
    prefetch_index::prefetch_index(std::slice::from_ref(value), 0);
}

const CACHE_LINE: usize = 64;

/// No more than this many bytes of one value are loaded, which is all of a small space's.
const MAX_BYTES: usize = 32 * CACHE_LINE;

/// Starts loading a whole value, or the start of a large one.
#[inline(always)]
pub(crate) fn prefetch_all<T: ?Sized>(value: &T) {
    prefetch_bytes(std::ptr::from_ref(value).addr(), size_of_val(value));
}

/// Starts loading the memory at an address. That never faults, whatever the address is.
#[inline(always)]
pub(crate) fn prefetch_bytes(address: usize, size: usize) {
    const BASE: &[u8] = &[];
    let (mut line, end) = (address & !(CACHE_LINE - 1), address + size.min(MAX_BYTES));
    while line < end && size > 0 {
        prefetch_index::prefetch_index(BASE, line.wrapping_sub(BASE.as_ptr().addr()));
        line += CACHE_LINE;
    }
}

/// How many pointers lie between a space and some of its memory. Each depth can be prefetched without
/// a wait only once the one before it has arrived.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    First,
    Second,
    Third,
}
