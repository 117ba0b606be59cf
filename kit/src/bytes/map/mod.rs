//! Kits as parts of a module's memory.

mod address;
mod affected;
mod convert;
mod memory;

pub use memory::{Memory, Span};
