//! The one place where Kitsmith reads, decodes and writes files.
//!
//! Internal to Kitsmith: nothing here is a stable API.

mod decode;
mod disk;

pub use decode::{decode, unify_line_ends};
pub use disk::{MAX_BYTES, MAX_TEXT_BYTES, Replace, is_apple_double, read, read_text, write};
