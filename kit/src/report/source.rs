//! Where a value or a problem comes from.

use std::ops::Range;

/// One of the files of a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(u16);

impl FileId {
    /// The file that was asked about. The others are its bases, or the parts of a layout.
    pub const MAIN: Self = Self(0);

    /// The limits on bases and parts keep the number of files small.
    pub fn new(index: usize) -> Self {
        Self(index as u16)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Default,
    Text {
        file: FileId,
        start: u32,
        end: u32,
    },
    /// An offset in a file, or an address in a map.
    Bytes(u32),
}

impl Source {
    /// Text is at most 512 MiB, so offsets fit.
    pub fn text(file: FileId, span: &Range<usize>) -> Self {
        Self::Text { file, start: span.start as u32, end: span.end as u32 }
    }

    pub fn file(self) -> Option<FileId> {
        if let Self::Text { file, .. } = self { Some(file) } else { None }
    }
}
