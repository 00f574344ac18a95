#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| _ = (purview_fuzz::REQUESTS.run)(bytes));
