//! The libFuzzer entry point for `purview_fuzz::ATLAS`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    (purview_fuzz::ATLAS.run)(bytes);
});
