//! Text fields: padding, letter case and what a device can hold.

use alloc::{borrow::Cow, string::String, vec::Vec};

use super::{Str, Value};
use crate::{Error, ErrorKind, int::Int};

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Text {
    /// How one character is stored.
    pub unit: Int,
    /// The characters that the field has room for.
    pub size: usize,
    /// The characters that the device accepts.
    pub max: usize,
    /// `None` for text in a tail, whose length is stored.
    pub pad: Option<u8>,
    pub upper: bool,
    pub control_characters: bool,
    /// What is stored for empty text.
    pub empty: Str,
}

impl Text {
    #[inline]
    pub(crate) fn holds(&self, c: char) -> bool {
        matches!(c, ' '..='~') || (self.control_characters && c.is_ascii() && (c != '\0' || self.pad != Some(0)))
    }

    #[inline(always)]
    pub fn check(&self, key: &str, text: &str) -> Result<(), Error> {
        if text.len() <= self.max && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return Ok(());
        }
        self.check_unusual(key, text)
    }

    #[cold]
    fn check_unusual(&self, key: &str, text: &str) -> Result<(), Error> {
        let fail = |message| Err(Error::new(ErrorKind::Text, None, message));
        if !text.bytes().all(|byte| self.holds(byte.into())) {
            let bad = text.chars().find(|&c| !self.holds(c)).unwrap_or_default();
            let code = u32::from(bad);
            return fail(format_args!(
                "`{key}` cannot hold the character {bad:?} (U+{code:04X}); use ASCII letters, digits and punctuation"
            ));
        }
        if text.len() > self.max {
            return fail(format_args!("`{key}` is {} characters long, but holds at most {}", text.len(), self.max));
        }
        Ok(())
    }

    /// Checked text, as it reads back.
    pub fn canonical(&self, text: &str) -> String {
        let text = if self.pad == Some(b' ') { text.trim_end_matches(' ') } else { text };
        let text = if self.upper { text.to_ascii_uppercase() } else { text.into() };
        if text == self.empty { String::new() } else { text }
    }

    /// Fills `chars` from the field, and returns how many come before the padding.
    #[inline]
    pub fn read_into(&self, bytes: &[u8], chars: &mut [u8]) -> usize {
        for (c, stored) in chars.iter_mut().zip(bytes.chunks(self.unit.size())) {
            *c = self.unit.read(stored) as u8;
        }
        match self.pad {
            None => chars.len(),
            Some(0) => chars.iter().position(|&c| c == 0).unwrap_or(chars.len()),
            Some(pad) => chars.iter().rposition(|&c| c != pad).map_or(0, |last| last + 1),
        }
    }

    pub fn read(&self, bytes: &[u8]) -> Value {
        let mut chars = alloc::vec![0; bytes.len() / self.unit.size()];
        let length = self.read_into(bytes, &mut chars);
        chars.truncate(length);
        self.value(chars)
    }

    /// Stored characters as text if they would be written back the same, else as bytes.
    pub fn value(&self, chars: Vec<u8>) -> Value {
        if chars == self.empty.as_bytes() {
            return Value::Text(Cow::Borrowed(""));
        }
        match core::str::from_utf8(&chars) {
            Ok(text) if !text.is_empty() && self.check("", text).is_ok() && self.canonical(text) == text => {
                Value::Text(Cow::Owned(text.into()))
            }
            _ => Value::Bytes(Cow::Owned(chars)),
        }
    }

    /// The characters stored for a value.
    pub fn chars<'a>(&'a self, value: &'a Value) -> &'a [u8] {
        match value {
            Value::Text(text) if text.is_empty() => self.empty.as_bytes(),
            _ => value.as_bytes(),
        }
    }

    /// Fills the whole field in `bytes`.
    #[inline(always)]
    pub fn write(&self, bytes: &mut [u8], chars: &[u8], upper: bool) {
        if self.unit == Int::BYTE {
            let length = chars.len().min(bytes.len());
            bytes.fill(self.pad.unwrap_or(0));
            bytes[..length].copy_from_slice(&chars[..length]);
            if upper {
                bytes.make_ascii_uppercase();
            }
            return;
        }
        for (index, stored) in bytes.chunks_mut(self.unit.size()).enumerate() {
            let c = chars.get(index).copied().or(self.pad).unwrap_or(0);
            self.unit.write(stored, (if upper { c.to_ascii_uppercase() } else { c }).into());
        }
    }

    /// Checks `text` and fills the field with it.
    #[inline(always)]
    pub fn store(&self, key: &str, bytes: &mut [u8], text: &str) -> Result<(), Error> {
        self.check(key, text)?;
        if text.is_empty() {
            self.write(bytes, self.empty.as_bytes(), false);
        } else {
            self.write(bytes, text.as_bytes(), self.upper);
        }
        Ok(())
    }

    /// A second copy of a name. No name leaves zeros.
    #[inline]
    pub fn write_copy(&self, bytes: &mut [u8], chars: &[u8]) {
        if chars.is_empty() { bytes.fill(0) } else { self.write(bytes, chars, self.upper) }
    }
}
