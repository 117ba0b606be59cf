//! The tree of values: which tables and keys a device has, and what one kit holds in them.

mod defaults;
mod device;
mod items;
mod kept;
mod keys;
mod meanings;
mod node;
mod tables;
mod unknown;

pub use device::{Device, Devices};
pub(crate) use items::{Mention, naming};
pub(crate) use kept::{Kept, Stated};
pub use keys::{Found, Place, last_word};
pub(crate) use kitsmith_runtime::codec::MAX_VALUES;
pub(crate) use kitsmith_runtime::model::joined;
pub use kitsmith_runtime::model::{Step, Steps};
pub(crate) use meanings::Named;
pub use meanings::{Meanings, Role};
pub use node::{Entry, Kit, Node, Visit};
