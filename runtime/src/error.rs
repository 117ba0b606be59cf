use alloc::{boxed::Box, string::String, string::ToString};
use core::fmt;

/// Why bytes could not be read, or a value could not be stored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    offset: Option<usize>,
    message: String,
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes end early, go on too long, or hold a count or index that points outside them.
    Length,
    /// Bytes that identify the format are different.
    Format,
    /// The stored checksum is not the computed one.
    Checksum,
    /// A number, choice or index is not one that the device has.
    OutOfRange,
    /// Text is too long, or holds a character that the device cannot store.
    Text,
}

impl Error {
    #[doc(hidden)]
    #[cold]
    pub fn new(kind: ErrorKind, offset: Option<usize>, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(Details { kind, offset, message: message.to_string() }))
    }

    /// For an error that is not about input bytes after all.
    pub(crate) fn without_offset(mut self) -> Self {
        self.0.offset = None;
        self
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Where in the input the problem is, if it is about input bytes.
    pub fn offset(&self) -> Option<usize> {
        self.0.offset
    }

    /// The cause, without the offset.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(offset) = self.0.offset {
            write!(f, "at offset {offset:#X}: ")?;
        }
        f.write_str(&self.0.message)
    }
}

impl core::error::Error for Error {}
