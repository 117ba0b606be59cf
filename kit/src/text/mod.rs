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
pub use reserved::{FORMAT, KIT_SUFFIX, REVISION, TOP_KEYS, is_revision, names_device, top_key};
pub use resolve::{Options, Symbol};
pub use write::{Detail, starter, write};
