//! Kits as parts of a module's memory.

mod address;
mod affected;
mod convert;
mod memory;
mod moved;

pub use memory::{Memory, Span};
pub(crate) use moved::Mover;
