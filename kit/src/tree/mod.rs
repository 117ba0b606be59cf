//! The tree of values: which tables and keys a device has, and what one kit holds in them.

mod card_name;
mod defaults;
mod device;
mod files;
mod items;
mod kept;
mod keys;
mod links;
mod meanings;
mod node;
mod pattern;
mod tables;
mod unknown;

pub(crate) use card_name::card_name;
pub use card_name::{fingerprint, is_file_name};
pub use device::{Device, Devices};
pub use files::{NamedFile, Supplied};
pub(crate) use items::{Mention, naming};
pub(crate) use kept::{Kept, Stated};
pub use keys::{Found, Place, last_word};
pub(crate) use kitsmith_runtime::codec::MAX_VALUES;
pub(crate) use kitsmith_runtime::model::joined;
pub use kitsmith_runtime::model::{Step, Steps};
pub(crate) use links::Omission;
pub(crate) use meanings::Named;
pub use meanings::{Meanings, Role};
pub(crate) use node::Held;
pub(crate) use node::Slot;
pub use node::{Entry, Kit, Node, Visit};
pub use pattern::is_pattern;
pub(crate) use pattern::{Sought, matching, words_of};
