//! The tree of values: which tables and keys a device has, and what one kit holds in them.

mod device;
mod kept;
mod keys;
mod node;
mod tables;

pub use device::{Device, Devices};
pub(crate) use kept::{Kept, Stated};
pub use keys::{Found, Place};
pub(crate) use kitsmith_runtime::codec::MAX_VALUES;
pub(crate) use kitsmith_runtime::model::joined;
pub use kitsmith_runtime::model::{Step, Steps};
pub use node::{Entry, Kit, Node, Visit};
