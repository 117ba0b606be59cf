//! A cursor over a file, whose errors name the place and the cause.

use crate::{Error, ErrorKind, hex::Hex};

pub struct Reader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.bytes[self.position..]
    }

    pub fn take(&mut self, length: usize, what: &str) -> Result<&'a [u8], Error> {
        let taken =
            self.rest().get(..length).ok_or_else(|| cut_short(what, length, self.position, self.bytes.len()))?;
        self.position += length;
        Ok(taken)
    }

    pub fn constant(&mut self, expected: &[u8]) -> Result<(), Error> {
        let offset = self.position;
        expect(self.take(expected.len(), "a tag")?, expected, offset)
    }

    /// Refuses a count that the rest of the file cannot hold, so that nothing is allocated for it.
    pub fn check_count(&self, count: i64, item_size: usize, max: usize, key: &str) -> Result<usize, Error> {
        let left = self.rest().len();
        let fail = |message| Err(Error::new(ErrorKind::Length, Some(self.position), message));
        match usize::try_from(count) {
            Ok(count) if count.saturating_mul(item_size) > left => {
                let needed = count.saturating_mul(item_size);
                fail(format_args!("`{key}` needs {needed} bytes for its count of {count}, but only {left} are left"))
            }
            Ok(count) if count <= max => Ok(count),
            _ => fail(format_args!("the count of `{key}` is {count}; it must be 0 to {max}")),
        }
    }
}

#[cold]
pub fn cut_short(what: &str, needed: usize, offset: usize, file_length: usize) -> Error {
    let left = file_length.saturating_sub(offset);
    let message = format_args!("the file is cut short: {what} needs {needed} bytes, but only {left} are left");
    Error::new(ErrorKind::Length, Some(offset), message)
}

#[cold]
pub fn wrong_size(what: &str, expected: usize, found: usize) -> Error {
    let cause = if found < expected { "cut short" } else { "too long" };
    let message = format_args!("{what} is {cause}: it has {found} bytes, and should have {expected}");
    Error::new(ErrorKind::Length, Some(found.min(expected)), message)
}

#[inline(always)]
pub fn expect(found: &[u8], expected: &[u8], offset: usize) -> Result<(), Error> {
    if found == expected { Ok(()) } else { Err(unexpected(found, expected, offset)) }
}

#[cold]
fn unexpected(found: &[u8], expected: &[u8], offset: usize) -> Error {
    let show = |bytes: &[u8]| match core::str::from_utf8(bytes) {
        Ok(text) if text.chars().all(|c| matches!(c, ' '..='~')) => alloc::format!("{text:?}"),
        _ => alloc::format!("{}", Hex(bytes)),
    };
    let message = format_args!("expected {}, which identifies the format, but found {}", show(expected), show(found));
    Error::new(ErrorKind::Format, Some(offset), message)
}
