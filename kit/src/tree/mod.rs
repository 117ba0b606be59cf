//! The tree of values: which tables and keys a device has, and what one kit holds in them.

mod device;
mod keys;
mod node;
mod steps;
mod tables;

pub(crate) use device::MAX_VALUES;
pub use device::{Device, Devices};
pub use keys::{Found, Place};
pub(crate) use node::Kept;
pub use node::{Entry, Kit, Node, Visit};
pub(crate) use steps::joined;
pub use steps::{Step, Steps};
