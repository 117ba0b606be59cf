//! What people and other tools are shown of a kit, a file or a device.

mod change;
mod diff;
mod explain;
mod inspect;
mod json_schema;
mod meaning;
mod show;
mod unfed;

pub use change::Change;
pub(crate) use diff::compare_settings;
pub use diff::diff;
pub use explain::{Explanation, note_label};
pub use inspect::{Inspection, Region, RegionKind, inspect};
pub use json_schema::json_schema;
pub use show::{Table, show};
