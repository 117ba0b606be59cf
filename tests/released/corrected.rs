//! The wrong results of the release, and the bytes that are right. `docs/install.md` tells users of them.

use std::{fs, path::Path};

use crate::{frozen, name};

/// A record, as it would be had the release known better.
pub fn read(record: &Path) -> Vec<u8> {
    let mut file = fs::read(record).unwrap();
    let changes: &[(usize, u8)] = match name(record) {
        // A setting that is stated in one of a pad's blocks belongs in both.
        "loops.KIT" => &[(0xBD, 2), (0x12BD, 3)],
        "rack.KIT" => &[(0xA9, 9)],
        // A new sample's gain is 64, and only the first of a group has 3 in its flags.
        "new-strike-instrument.sin" => &[(0x3E, 64), (0x5A, 64)],
        "snare.sin" => &[(0x3E, 64), (0x5A, 64), (0x76, 64), (0x7D, 1)],
        "odd-snare.sin" => &[(0x7D, 0)],
        "bare-samplepad-pro.KIT" | "new-samplepad-pro.KIT" | "odd-loops.KIT" => &[],
        _ => return file,
    };
    changes.iter().for_each(|(offset, byte)| file[*offset] = *byte);
    // The release gave a SamplePad Pro's blocks the SampleRack's leftovers.
    let bare = fs::read(frozen("built/bare-samplepad-pro.KIT")).unwrap();
    if file.len() == bare.len() {
        for at in (0..17).flat_map(|pad| 0xCC + 256 * pad..0x180 + 256 * pad) {
            file[at] = if file[at] == bare[at] { 0 } else { file[at] };
        }
    }
    if file.starts_with(b"KITH") {
        file[8] = file[9..].iter().fold(0, |sum: u8, byte| sum.wrapping_add(*byte));
    }
    file
}
