//! Small routines that keep generated code short.

use core::fmt::Debug;

use crate::{Error, ErrorKind, reader::wrong_size};

/// A block within a block. The layout's checks guarantee that it fits.
#[inline(always)]
pub fn part<const N: usize>(bytes: &[u8], offset: usize) -> &[u8; N] {
    bytes[offset..].first_chunk().expect("a checked layout keeps blocks inside their parents")
}

#[inline(always)]
pub fn part_mut<const N: usize>(bytes: &mut [u8], offset: usize) -> &mut [u8; N] {
    bytes[offset..].first_chunk_mut().expect("a checked layout keeps blocks inside their parents")
}

/// `bytes` as a block. `more` says that bytes may follow it.
#[inline(always)]
pub fn block<'a, const N: usize>(bytes: &'a [u8], more: bool, what: &str) -> Result<&'a [u8; N], Error> {
    bytes.first_chunk().filter(|_| more || bytes.len() == N).ok_or_else(|| wrong_size(what, N, bytes.len()))
}

#[inline(always)]
pub fn block_mut<'a, const N: usize>(bytes: &'a mut [u8], more: bool, what: &str) -> Result<&'a mut [u8; N], Error> {
    let length = bytes.len();
    bytes.first_chunk_mut().filter(|_| more || length == N).ok_or_else(|| wrong_size(what, N, length))
}

#[cold]
pub fn refused(key: &str, value: impl Debug, allowed: &str) -> Error {
    Error::new(ErrorKind::OutOfRange, None, format_args!("`{key}` cannot be {value:?}; allowed: {allowed}"))
}

#[inline(always)]
pub fn index(index: usize, count: usize, key: &str) -> Result<usize, Error> {
    if index < count {
        return Ok(index);
    }
    let message = format_args!("`{key}` has no index {index}; it has {count}, counted from 0");
    Err(Error::new(ErrorKind::OutOfRange, None, message))
}

/// A count or size about to be stored.
pub fn count(count: usize, max: i64, what: &str) -> Result<i64, Error> {
    i64::try_from(count).ok().filter(|&count| count <= max).ok_or_else(|| {
        Error::new(ErrorKind::Length, None, format_args!("{what} is {count}, but the format holds at most {max}"))
    })
}

/// The zeros that bring `length` to a multiple of `multiple`.
pub fn padding(length: usize, multiple: usize) -> alloc::vec::Vec<u8> {
    alloc::vec![0; length.next_multiple_of(multiple) - length]
}
