//! A block being put together.

use kitsmith_runtime::model::{Child, Mark, Part, Setting};

use super::{flat::Flat, role::Role};

/// Each item has the field that it came from, for messages.
#[derive(Default)]
pub struct Draft<'a> {
    pub is_root: bool,
    /// Inside a packed region: where its furthest field so far ends.
    pub packed_until: Option<usize>,
    pub settings: Vec<Setting>,
    pub setting_fields: Vec<&'a Flat>,
    pub children: Vec<Child>,
    pub child_fields: Vec<&'a Flat>,
    /// Marks may name settings that come later, so they are finished last.
    pub pending_marks: Vec<(&'a Flat, Role, usize)>,
    pub marks: Vec<Mark>,
    pub tail: Vec<Part>,
    pub tail_fields: Vec<&'a Flat>,
}
