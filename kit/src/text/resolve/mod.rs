//! From the statements of a file and its bases to the values that they state.

mod allow;
mod assign;
mod deferred;
mod mentions;
mod patterns;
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

pub(crate) use assign::assign;
pub use preamble::Options;
pub(crate) use preamble::{Resolved, resolve};
pub use symbol::{Scope, Symbol};
pub(super) use value::screen_value;

#[cfg(test)]
mod tests;
