//! Nearly every line of a kit is `key = 12`, with a bare key and a simple value. Such a line needs no lexer.

use std::borrow::Cow;

use super::{Item, ItemKind, Key, Keys, Span};

/// The digits that always fit an `i64`.
const MAX_DIGITS: usize = 18;

pub(super) struct PlainPair<'a> {
    pub value: Item<'a>,
    pub newline: Span,
}

/// The pair on the line that starts at `start`, with at most `max_keys` keys, which go into `keys`.
/// `None` for any line that takes a closer look.
#[inline]
pub(super) fn pair<'a>(text: &'a str, start: usize, keys: &mut Keys<'a>, max_keys: usize) -> Option<PlainPair<'a>> {
    let (bytes, mut start) = (text.as_bytes(), start);
    let value = loop {
        let end = end_of(bytes, start, |byte| IS_BARE[usize::from(byte)]);
        if end == start || keys.len() == max_keys {
            return None;
        }
        keys.push(Key { name: Cow::Borrowed(&text[start..end]), span: start..end });
        match bytes[end..] {
            [b'.', ..] => start = end + 1,
            [b' ', b'=', b' ', ..] => break value(text, end + 3)?,
            _ => return None,
        }
    };
    let end = value.span.end;
    match bytes[end..] {
        [b'\n', ..] => Some(PlainPair { value, newline: end..end + 1 }),
        [b'\r', b'\n', ..] => Some(PlainPair { value, newline: end..end + 2 }),
        _ => None,
    }
}

static IS_BARE: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < table.len() {
        table[byte] = super::is_bare(byte as u8);
        byte += 1;
    }
    table
};

#[inline(always)]
fn end_of(bytes: &[u8], start: usize, belongs: impl Fn(u8) -> bool) -> usize {
    start + bytes[start..].iter().take_while(|byte| belongs(**byte)).count()
}

#[inline]
fn value(text: &str, start: usize) -> Option<Item<'_>> {
    let bytes = text.as_bytes();
    let (kind, end) = match bytes[start..] {
        [b'"', ..] => {
            let end = end_of(bytes, start + 1, |byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\');
            if bytes.get(end) != Some(&b'"') {
                return None;
            }
            (ItemKind::String(Cow::Borrowed(&text[start + 1..end])), end + 1)
        }
        [b't', b'r', b'u', b'e', ..] => (ItemKind::Bool(true), start + 4),
        [b'f', b'a', b'l', b's', b'e', ..] => (ItemKind::Bool(false), start + 5),
        _ => number(text, start)?,
    };
    Some(Item { span: start..end, kind })
}

#[inline]
fn number(text: &str, start: usize) -> Option<(ItemKind<'_>, usize)> {
    let bytes = text.as_bytes();
    let is_negative = bytes.get(start) == Some(&b'-');
    let first = start + usize::from(is_negative);
    let end = end_of(bytes, first, |byte| byte.is_ascii_digit());
    let digits = &bytes[first..end];
    if !matches!(digits, [b'0'] | [b'1'..=b'9', ..]) || digits.len() > MAX_DIGITS {
        return None;
    }
    if let [b'.', b'0'..=b'9', ..] = bytes[end..] {
        let end = end_of(bytes, end + 1, |byte| byte.is_ascii_digit());
        return Some((ItemKind::Float(text[start..end].parse().ok()?), end));
    }
    let size = digits.iter().fold(0, |number, digit| number * 10 + i64::from(digit - b'0'));
    Some((ItemKind::Integer(if is_negative { -size } else { size }), end))
}
