//! What tells one device from the others, without the rest of its layout.

use alloc::vec::Vec;

use super::{Bytes, Format, Layout, MarkKind, Str};

#[derive(Clone, Debug)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Signature {
    pub name: Str,
    pub extension: Str,
    pub file_name: Str,
    pub format: Format,
    /// The root's constants that are not packed, each with its offset.
    pub constants: Vec<(usize, Bytes)>,
    /// Likewise, the bytes that the format's files have nearly always.
    pub hints: Vec<(usize, Bytes)>,
    /// That of every file, if it is fixed.
    pub size: Option<usize>,
}

impl From<&Layout> for Signature {
    fn from(layout: &Layout) -> Self {
        let constants = layout.root().marks.iter().filter_map(|mark| match &mark.kind {
            MarkKind::Const(bytes) if layout.root().packing_at(mark.offset).is_none() => {
                Some((mark.offset, bytes.clone()))
            }
            _ => None,
        });
        let hints = layout.root().marks.iter().filter_map(|mark| match &mark.kind {
            MarkKind::Usual(bytes) if !mark.if_odd.is_empty() => Some((mark.offset, bytes.clone())),
            _ => None,
        });
        let (name, extension) = (layout.about.device.clone(), layout.about.extension.clone());
        Self {
            name,
            extension,
            file_name: layout.about.file_name.clone(),
            format: layout.format.clone(),
            constants: constants.collect(),
            hints: hints.collect(),
            size: layout.root().tail.is_empty().then_some(layout.root().size),
        }
    }
}
