//! The libFuzzer entry point for `purview_fuzz::LEVEL`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    (purview_fuzz::LEVEL.run)(bytes);
});
