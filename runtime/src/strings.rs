use alloc::vec::Vec;
use core::{ffi::CStr, fmt};

use crate::{
    Error, ErrorKind,
    int::Int,
    support::{self, AsText},
};

/// Few tables have more strings.
const USUAL_COUNT: usize = 64;

/// A file's table of zero-terminated strings, which fields refer to by index.
#[derive(Clone, Default)]
pub struct StringTable {
    /// As in the file, with a zero after each string.
    bytes: Vec<u8>,
    /// Where each string's zero is.
    ends: Vec<usize>,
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
        let end = *self.ends.get(index)?;
        Some(&self.bytes[index.checked_sub(1).map_or(0, |before| self.ends[before] + 1)..end])
    }

    /// The number of strings.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are no strings.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The index of `text`, which is added if the table lacks it. Only printable ASCII is accepted.
    pub fn intern(&mut self, text: &str) -> Result<usize, Error> {
        if let Some(bad) = text.chars().find(|c| !matches!(c, ' '..='~')) {
            return Err(Error::new(ErrorKind::Text, None, format_args!("{bad:?} is not printable ASCII")));
        }
        let known = self.entries().position(|entry| entry == text.as_bytes());
        Ok(known.unwrap_or_else(|| self.push(text.as_bytes())))
    }

    #[doc(hidden)]
    pub fn push(&mut self, entry: &[u8]) -> usize {
        self.bytes.extend_from_slice(entry);
        self.ends.push(self.bytes.len());
        self.bytes.push(0);
        self.len() - 1
    }

    #[doc(hidden)]
    pub fn entries(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.len()).filter_map(|index| self.get_bytes(index))
    }

    #[cfg(feature = "serde")]
    pub(crate) fn as_read(entries: &[Vec<u8>]) -> Self {
        let mut table = Self { read: entries.len(), ..Self::default() };
        for entry in entries {
            table.push(entry);
        }
        table
    }

    pub(crate) fn was_read(&self, index: usize) -> bool {
        index < self.read
    }

    /// `end` is where the table ends in its file.
    pub(crate) fn parse(table: &[u8], end: usize) -> Result<Self, Error> {
        if table.last().is_some_and(|last| *last != 0) {
            let message = format_args!("the string table ends in the middle of a string");
            return Err(Error::new(ErrorKind::Length, Some(end - 1), message));
        }
        let (mut ends, mut start) = (Vec::with_capacity(USUAL_COUNT), 0);
        while let Ok(string) = CStr::from_bytes_until_nul(&table[start..]) {
            ends.push(start + string.count_bytes());
            start += string.count_bytes() + 1;
        }
        Ok(Self { bytes: table.to_vec(), read: ends.len(), ends })
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>, size: Int) -> Result<(), Error> {
        size.append(out, support::count(self.bytes.len(), size.max(), "the size of the string table")?);
        out.extend_from_slice(&self.bytes);
        Ok(())
    }
}

impl PartialEq for StringTable {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes && self.ends == other.ends
    }
}

impl Eq for StringTable {}

impl fmt::Debug for StringTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.entries().map(AsText)).finish()
    }
}
