//! Kits as parts of a module's memory.

mod address;
mod affected;
mod convert;
mod leaders;
mod memory;
mod moved;
mod open_bits;
mod revision;

pub use memory::{Memory, Span};
pub(crate) use moved::Mover;
pub use revision::Lacking;
