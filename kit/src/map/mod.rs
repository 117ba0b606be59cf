//! Kits as parts of a module's memory, and as the SysEx messages that carry them.

mod address;
mod affected;
mod convert;
pub(crate) mod dump;
mod hex_row;
mod hex_table;
mod hex_text;
mod memory;
mod midi_file;
pub(crate) mod model;
pub(crate) mod stream;

pub use address::Span;
pub use dump::is_backup;
pub use memory::Memory;
pub use midi_file::{wire_time, write_midi_file};
