use alloc::vec::Vec;

use crate::{Error, ErrorKind, int::Int, reader::Reader, support};

/// A file's table of zero-terminated strings, which fields refer to by index.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StringTable(Vec<Vec<u8>>);

impl StringTable {
    /// The string at `index`, unless there is none or it is not UTF-8.
    pub fn get(&self, index: usize) -> Option<&str> {
        core::str::from_utf8(self.get_bytes(index)?).ok()
    }

    /// The string at `index`, as stored.
    pub fn get_bytes(&self, index: usize) -> Option<&[u8]> {
        self.0.get(index).map(Vec::as_slice)
    }

    /// The number of strings.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no strings.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The index of `text`, which is added if the table lacks it. Only printable ASCII is accepted.
    pub fn intern(&mut self, text: &str) -> Result<usize, Error> {
        if let Some(bad) = text.chars().find(|c| !matches!(c, ' '..='~')) {
            return Err(Error::new(ErrorKind::Text, None, format_args!("{bad:?} is not printable ASCII")));
        }
        Ok(self.0.iter().position(|entry| entry == text.as_bytes()).unwrap_or_else(|| self.push(text.into())))
    }

    #[doc(hidden)]
    pub fn push(&mut self, entry: Vec<u8>) -> usize {
        self.0.push(entry);
        self.0.len() - 1
    }

    #[doc(hidden)]
    pub fn entries(&self) -> &[Vec<u8>] {
        &self.0
    }

    #[doc(hidden)]
    pub fn read(reader: &mut Reader<'_>, size: Int) -> Result<Self, Error> {
        let length = size.read(reader.take(size.size(), "the size of the string table")?);
        let bytes = reader.take(length as usize, "the string table")?;
        match bytes.split_last() {
            None => Ok(Self::default()),
            Some((0, body)) => Ok(Self(body.split(|&byte| byte == 0).map(Vec::from).collect())),
            Some(_) => Err(Error::new(
                ErrorKind::Length,
                Some(reader.position() - 1),
                format_args!("the string table ends in the middle of a string"),
            )),
        }
    }

    #[doc(hidden)]
    pub fn write(&self, out: &mut Vec<u8>, size: Int) -> Result<(), Error> {
        let length = self.0.iter().map(|entry| entry.len() + 1).sum();
        size.append(out, support::count(length, size.max(), "the size of the string table")?);
        for entry in &self.0 {
            out.extend_from_slice(entry);
            out.push(0);
        }
        Ok(())
    }

    #[doc(hidden)]
    pub fn check_index(&self, index: Option<usize>, key: &str, offset: Option<usize>) -> Result<(), Error> {
        match index {
            Some(index) if index >= self.len() => Err(Error::new(
                ErrorKind::Length,
                offset,
                format_args!("`{key}` is string {index}, but the string table has {} strings", self.len()),
            )),
            _ => Ok(()),
        }
    }
}
