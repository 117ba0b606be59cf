//! A device's bytes to and from the tree.

mod build;
pub(crate) mod dump;
mod file;
mod kept;
mod map;
mod read;

pub use dump::{is_backup, wire_time, write_midi_file};
pub(crate) use map::Mover;
pub use map::{Lacking, Memory, Span};
pub use read::{Contents, Expected, Reading, is_same_kind, read_device_file};
pub(crate) use read::{Identified, identify};
