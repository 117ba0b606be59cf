//! Where a value or a problem comes from.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Default,
    /// `file` indexes the report's files.
    Text {
        file: u16,
        start: u32,
        end: u32,
    },
    /// An offset in a file, or an address in a map.
    Bytes(u32),
}

impl Source {
    /// Text is at most 512 MiB, so offsets fit.
    pub fn text(file: usize, span: &Range<usize>) -> Self {
        Self::Text { file: file as u16, start: span.start as u32, end: span.end as u32 }
    }

    pub fn file(self) -> Option<usize> {
        if let Self::Text { file, .. } = self { Some(file.into()) } else { None }
    }
}
