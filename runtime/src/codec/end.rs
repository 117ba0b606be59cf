//! What follows the last part of a file.

use alloc::vec::Vec;

use crate::model::{Layout, Part};

/// Bytes that stand where the usual padding would.
#[derive(Clone, Debug)]
pub struct End {
    pub bytes: Vec<u8>,
    /// Where they began, if they may hold padding, which fits only there.
    pub at: Option<usize>,
}

impl End {
    /// `None` if the file has the usual padding from `at` on.
    pub fn find(layout: &Layout, file: &[u8], at: usize) -> Option<Self> {
        let bytes = &file[at..];
        if bytes == layout.padding(at) {
            return None;
        }
        Some(Self { bytes: bytes.to_vec(), at: layout.pad_to().map(|_| at) })
    }

    /// The bytes that are more than padding, and so stay whatever the file's length.
    pub fn data(&self, layout: &Layout) -> &[u8] {
        let Some(at) = self.at else { return &self.bytes };
        let (padding, zeros) = (layout.padding(at).len(), self.bytes.iter().take_while(|byte| **byte == 0).count());
        if self.bytes.len() <= padding || zeros == self.bytes.len() { &[] } else { &self.bytes[zeros.min(padding)..] }
    }

    /// Whether the bytes stand as they are after parts of this length.
    pub fn fits(&self, length: usize) -> bool {
        self.at.is_none_or(|at| at == length)
    }

    pub fn same(layout: &Layout, ends: [&Option<Self>; 2]) -> bool {
        let [first, second] = ends.map(|end| end.as_ref().map_or(&[][..], |end| end.data(layout)));
        first == second
    }

    pub(super) fn append(layout: &Layout, end: Option<&Self>, file: &mut Vec<u8>) {
        match end {
            Some(end) if end.fits(file.len()) => file.extend_from_slice(&end.bytes),
            _ => {
                file.extend(layout.padding(file.len()));
                file.extend_from_slice(end.map_or(&[], |end| end.data(layout)));
            }
        }
    }
}

#[doc(hidden)]
impl Layout {
    pub fn pad_to(&self) -> Option<usize> {
        if let Some(Part::PadTo(multiple)) = self.root().tail.last() { Some(*multiple) } else { None }
    }

    /// What follows the last part of a new file of this length.
    pub fn padding(&self, length: usize) -> Vec<u8> {
        let multiple = self.pad_to().unwrap_or(1);
        alloc::vec![0; (multiple - length % multiple) % multiple]
    }
}
