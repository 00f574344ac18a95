//! The libFuzzer entry point for `purview_fuzz::TRACE`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    (purview_fuzz::TRACE.run)(bytes);
});
