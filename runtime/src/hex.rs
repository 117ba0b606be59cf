//! Bytes as text: `"00 7F"`.

use alloc::vec::Vec;
use core::fmt;

pub struct Hex<'a>(pub &'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, byte) in self.0.iter().enumerate() {
            write!(f, "{}{byte:02X}", if index == 0 { "" } else { " " })?;
        }
        Ok(())
    }
}

/// Reads pairs of hex digits, with or without white space between the pairs. The error is the word at fault.
pub fn parse(text: &str) -> Result<Vec<u8>, &str> {
    let mut bytes = Vec::with_capacity(text.len() / 3 + 1);
    for word in text.split_whitespace() {
        for pair in word.as_bytes().chunks(2) {
            let digit = |index: usize| pair.get(index).and_then(|&c| char::from(c).to_digit(16)).ok_or(word);
            bytes.push((digit(0)? * 16 + digit(1)?) as u8);
        }
    }
    Ok(bytes)
}
