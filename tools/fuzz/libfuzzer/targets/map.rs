//! The libFuzzer entry point for `purview_fuzz::MAP`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    (purview_fuzz::MAP.run)(bytes);
});
