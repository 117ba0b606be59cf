//! `get` and `set`: settings by key or pattern, in kit text and in a device's bytes.

mod apply;
mod assignment;
mod bytes;
mod rewrite;
mod select;
mod text;

pub use apply::{Edit, Refusal};
pub use assignment::Assignment;
pub use bytes::set_in_bytes;
pub use select::get;
pub use text::set_in_text;
