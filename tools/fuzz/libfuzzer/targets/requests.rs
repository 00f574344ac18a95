//! The libFuzzer entry point for `purview_fuzz::REQUESTS`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    (purview_fuzz::REQUESTS.run)(bytes);
});
