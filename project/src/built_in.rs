//! The built-in devices, packed at build time. As statics, every pointer of every layout would be relocated at each
//! start, so a layout is unpacked only when a command needs it.

use kitsmith_kit::{Device, Devices};
use kitsmith_runtime::{Layout, model::Format};

/// The name, the format and the packed layout of each.
static PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/layouts.bin"));

const OWN_WORK: &str = "the build script packed this with the same types";

pub fn devices() -> Devices {
    let all: Vec<(String, Format, &'static [u8])> = postcard::from_bytes(PACKED).expect(OWN_WORK);
    let device = |(name, format, packed): (String, Format, &'static [u8])| {
        Device::built_in(name, format, move || postcard::from_bytes::<Layout>(packed).expect(OWN_WORK))
    };
    all.into_iter().map(device).collect()
}
