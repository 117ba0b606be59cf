use core::fmt;

use crate::{model::Text, support::AsText};

/// A name read from a field of at most `N` characters, without its padding. It does not allocate.
#[derive(Clone, Copy)]
pub struct FixedText<const N: usize> {
    chars: [u8; N],
    length: usize,
}

impl<const N: usize> FixedText<N> {
    #[doc(hidden)]
    pub const EMPTY: Self = Self { chars: [0; N], length: 0 };

    #[doc(hidden)]
    #[inline]
    pub fn read(text: &Text, bytes: &[u8]) -> Self {
        let mut chars = [0; N];
        let length = text.read_into(bytes, &mut chars);
        let is_placeholder = chars[..length] == *text.empty.as_bytes();
        Self { chars, length: if is_placeholder { 0 } else { length } }
    }

    /// The characters as stored.
    pub fn as_bytes(&self) -> &[u8] {
        &self.chars[..self.length]
    }

    /// The text, unless the device stored bytes that are not UTF-8.
    pub fn as_str(&self) -> Option<&str> {
        core::str::from_utf8(self.as_bytes()).ok()
    }

    /// Whether there are no characters.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }
}

/// Bytes that are not UTF-8 show as U+FFFD.
impl<const N: usize> fmt::Display for FixedText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&alloc::string::String::from_utf8_lossy(self.as_bytes()))
    }
}

impl<const N: usize> fmt::Debug for FixedText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        AsText(self.as_bytes()).fmt(f)
    }
}

impl<const N: usize> PartialEq for FixedText<N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

impl<const N: usize> Eq for FixedText<N> {}

impl<const N: usize> PartialEq<&str> for FixedText<N> {
    fn eq(&self, other: &&str) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}
