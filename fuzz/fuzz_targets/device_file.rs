#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| kitsmith_fuzz::device_file(data));
