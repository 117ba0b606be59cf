//! SysEx as hex text, pasted from a MIDI monitor with its time stamps, offsets and ASCII column.

use kitsmith_runtime::{
    hex,
    sysex::{END, START},
};

use super::dump::Stream;

/// Any status byte cuts off the message under way, which is what a stray word inside one should do.
const CUT: u8 = 0x80;

fn bytes_of(word: &str) -> Option<Vec<u8>> {
    let digits =
        word.trim_start_matches("0x").trim_start_matches("0X").trim_start_matches('$').trim_end_matches(['H', 'h']);
    hex::parse(digits).ok().filter(|bytes| !bytes.is_empty())
}

/// `None` unless the file is text that holds the start of a message.
pub(super) fn read(file: &[u8]) -> Option<Stream<'static>> {
    let is_utf16 = file.starts_with(&[0xFF, 0xFE]) || file.starts_with(&[0xFE, 0xFF]);
    if !is_utf16 && file.iter().any(|byte| matches!(byte, 0..=8 | 0x0E..=0x1F) || *byte == END) {
        return None;
    }
    // Only ASCII matters here, so no encoding has to be guessed and offsets stay those of the file.
    let width = 1 + usize::from(is_utf16);
    let ascii = file.chunks(width).map(|unit| unit.iter().fold(0, |all, byte| all | byte));
    let text: String = ascii.map(|byte| if byte.is_ascii() { char::from(byte) } else { ' ' }).collect();
    let mut stream = Stream::default();
    let mut message_length: Option<usize> = None;
    for line in text.split(['\n', '\r']) {
        let line = line.split(['|', '#']).next().unwrap_or_default();
        let mut has_bytes = false;
        for word in line.split([' ', '\t', ',', ';', '[', ']', '(', ')', '{', '}', '"']).filter(|word| !word.is_empty())
        {
            let (at, bytes) = (word.as_ptr().addr() - text.as_ptr().addr(), bytes_of(word));
            let is_set_off = text[at + word.len()..].starts_with("  ") || word.len() > 2;
            let is_offset = !has_bytes
                && is_set_off
                && message_length.is_some_and(|length| usize::from_str_radix(word, 16) == Ok(length));
            match bytes {
                _ if is_offset => {}
                Some(bytes) if message_length.is_some() || bytes[0] == START => {
                    for byte in bytes {
                        if byte == START {
                            stream.mark(at * width);
                            message_length = Some(0);
                        }
                        stream.bytes.to_mut().push(byte);
                        message_length = message_length.filter(|_| byte != END).map(|length| length + 1);
                    }
                    has_bytes = true;
                }
                // An F0 with no byte after it is a monitor's status column.
                None if message_length.take_if(|length| *length == 1).is_some() => drop(stream.bytes.to_mut().pop()),
                None if has_bytes && message_length.take().is_some() => stream.bytes.to_mut().push(CUT),
                _ => {}
            }
        }
    }
    (!stream.bytes.is_empty()).then_some(stream)
}
