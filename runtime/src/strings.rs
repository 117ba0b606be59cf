use alloc::vec::Vec;
use core::fmt;

use crate::{
    Error, ErrorKind,
    int::Int,
    support::{self, AsText},
};

/// A file's table of zero-terminated strings, which fields refer to by index.
#[derive(Clone, Default)]
pub struct StringTable {
    entries: Vec<Vec<u8>>,
    /// How many came from a file. Those are written again whatever they hold.
    read: usize,
}

impl StringTable {
    /// The string at `index`, unless there is none or it is not UTF-8.
    pub fn get(&self, index: usize) -> Option<&str> {
        core::str::from_utf8(self.get_bytes(index)?).ok()
    }

    /// The string at `index`, as stored.
    pub fn get_bytes(&self, index: usize) -> Option<&[u8]> {
        self.entries.get(index).map(Vec::as_slice)
    }

    /// The number of strings.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are no strings.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The index of `text`, which is added if the table lacks it. Only printable ASCII is accepted.
    pub fn intern(&mut self, text: &str) -> Result<usize, Error> {
        if let Some(bad) = text.chars().find(|c| !matches!(c, ' '..='~')) {
            return Err(Error::new(ErrorKind::Text, None, format_args!("{bad:?} is not printable ASCII")));
        }
        Ok(self.entries.iter().position(|entry| entry == text.as_bytes()).unwrap_or_else(|| self.push(text.into())))
    }

    #[doc(hidden)]
    pub fn push(&mut self, entry: Vec<u8>) -> usize {
        self.entries.push(entry);
        self.entries.len() - 1
    }

    #[doc(hidden)]
    pub fn entries(&self) -> &[Vec<u8>] {
        &self.entries
    }

    pub(crate) fn as_read(entries: Vec<Vec<u8>>) -> Self {
        Self { read: entries.len(), entries }
    }

    pub(crate) fn was_read(&self, index: usize) -> bool {
        index < self.read
    }

    /// `end` is where the table ends in its file.
    pub(crate) fn parse(table: &[u8], end: usize) -> Result<Self, Error> {
        match table.split_last() {
            None => Ok(Self::default()),
            Some((0, body)) => Ok(Self::as_read(body.split(|&byte| byte == 0).map(Vec::from).collect())),
            Some(_) => {
                let message = format_args!("the string table ends in the middle of a string");
                Err(Error::new(ErrorKind::Length, Some(end - 1), message))
            }
        }
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>, size: Int) -> Result<(), Error> {
        let length = self.entries.iter().map(|entry| entry.len() + 1).sum();
        size.append(out, support::count(length, size.max(), "the size of the string table")?);
        for entry in &self.entries {
            out.extend_from_slice(entry);
            out.push(0);
        }
        Ok(())
    }
}

impl PartialEq for StringTable {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl Eq for StringTable {}

impl fmt::Debug for StringTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.entries.iter().map(|entry| AsText(entry))).finish()
    }
}
