//! From the statements of a file and its bases to the values that they state.

mod allow;
mod deferred;
mod mentions;
mod preamble;
mod raw;
mod resolver;
mod revision;
mod runs;
mod sounds;
mod supplied;
mod symbol;
mod tables;
mod value;
mod variants;

pub use preamble::Options;
pub(super) use preamble::{Resolved, resolve};
pub use symbol::Symbol;
pub(super) use value::screen_value;

#[cfg(test)]
mod tests;
