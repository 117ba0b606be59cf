//! Kit text to and from the tree: `syntax` yields statements, `resolve` follows their keys, and `write` goes back.

mod analysis;
mod format;
mod insert;
mod pairs;
mod reserved;
mod resolve;
pub mod syntax;
mod write;

pub use analysis::{Analysis, analyze};
pub use format::format;
pub(crate) use insert::{Side, grow_array, insertion};
pub use reserved::{FORMAT, KIT_SUFFIX, REVISION, TOP_KEYS, is_revision, names_device, top_key};
pub use resolve::{Options, Scope, Symbol};
pub(crate) use resolve::{Resolved, assign, resolve};
pub(crate) use write::{Additions, write_with};
pub use write::{Detail, starter, write};
