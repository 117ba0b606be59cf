//! SD cards: what goes where, in the form that the device loads.

mod audio;
mod check;
mod names;
mod plan;

pub use check::check;
pub use plan::{Action, BuiltKit, Planned, plan};
