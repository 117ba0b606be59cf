//! The one place where Kitsmith reads, decodes and writes files.
//!
//! Internal to Kitsmith: nothing here is a stable API.

mod decode;
mod path;
mod read;
mod write;

pub use decode::{decode, unify_line_ends};
pub use path::{folder_of, is_audio, plain_path};
pub use read::{MAX_BYTES, MAX_TEXT_BYTES, is_apple_double, read, read_text};
pub use write::{Replace, make_folder, write};
