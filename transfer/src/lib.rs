//! Gets kits onto hardware: over MIDI, or onto an SD card. All that is particular to a device comes from its layout.
//!
//! Internal to Kitsmith: nothing here is a stable API.

pub mod card;
pub mod midi;
