//! The files that commands find, read and write.

mod load;
mod names;
mod read;
mod save;
mod walk;

pub use load::{Loaded, Warnings, accept, examine, find_device, sound};
pub use names::{is_checkable, is_midi_file, is_yaml, stem};
pub use read::{Input, Unread, is_kit_text, read_bytes, read_input, read_text};
pub use save::{make_folder, write};
pub use walk::walk;
