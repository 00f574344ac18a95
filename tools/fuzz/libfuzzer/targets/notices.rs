//! The libFuzzer entry point for `purview_fuzz::NOTICES`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    (purview_fuzz::NOTICES.run)(bytes);
});
