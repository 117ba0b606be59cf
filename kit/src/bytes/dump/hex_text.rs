//! SysEx as text: pasted from a MIDI monitor, printed by ReceiveMIDI, or a hex dump of a file.

use kitsmith_runtime::{
    hex,
    sysex::{END, START},
};

use super::{
    first_column::{self, FirstColumn},
    hex_row::{Row, Spelling, is_midi_file},
    hex_table::{self, MAX_REPEATED, Table},
    stream::Stream,
};

/// Any status byte cuts off the message under way, which is what a stray word inside one should do.
const CUT: u8 = 0x80;
/// ReceiveMIDI and SendMIDI put this before a message, and leave out its F0 and F7.
const KEYWORDS: [&str; 2] = ["system-exclusive ", "syx hex "];

/// `None` unless the file is text that holds bytes in hex.
pub(super) fn read(file: &[u8]) -> Option<Stream<'static>> {
    let (text, width) = ascii(file)?;
    if let Some(bytes) = bare_midi_file(&text) {
        let mut stream = Stream::default();
        stream.bytes = bytes.into();
        return Some(stream);
    }
    let lines: Vec<&str> = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).collect();
    let mut reader = Reader { text: &text, width, stream: Stream::default(), open: None };
    match first_column::classify(&lines) {
        FirstColumn::Offsets => reader.tables(&lines),
        FirstColumn::Stamps => lines.iter().for_each(|line| reader.line(first_column::without_stamp(line))),
        FirstColumn::Unknown => lines.iter().for_each(|line| reader.line(line)),
    }
    if reader.stream.bytes.is_empty() { None } else { Some(reader.stream) }
}

/// A MIDI file in nothing but hex, as from `xxd -p`, or between the braces of `xxd -i`.
fn bare_midi_file(text: &str) -> Option<Vec<u8>> {
    let body = text.split_once('{').and_then(|(_, rest)| rest.split_once('}')).map_or(text, |(body, _)| body);
    let mut bytes = Vec::new();
    for word in body.split([' ', '\t', '\r', '\n', ',']).filter(|word| !word.is_empty()) {
        bytes.extend(bytes_of(word)?);
        if bytes.len() >= 4 && !is_midi_file(&bytes) {
            return None;
        }
    }
    if is_midi_file(&bytes) { Some(bytes) } else { None }
}

/// The text with a space for all that is not ASCII, so that no encoding has to be guessed, and the bytes of a character.
fn ascii(file: &[u8]) -> Option<(String, usize)> {
    let units: Vec<u16> = match file {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => {
            file.as_chunks().0.iter().map(|pair| u16::from_le_bytes(*pair)).collect()
        }
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => {
            file.as_chunks().0.iter().map(|pair| u16::from_be_bytes(*pair)).collect()
        }
        [START, ..] => return None,
        _ => return plain(file.iter().map(|byte| u16::from(*byte))).map(|text| (text, 1)),
    };
    plain(units.into_iter()).map(|text| (text, 2))
}

fn plain(units: impl Iterator<Item = u16>) -> Option<String> {
    /// Old Windows tools end a text with it.
    const END_OF_FILE: u16 = 0x1A;
    let each = units.map(|unit| match unit {
        END_OF_FILE | 0x7F.. => Some(' '),
        0..=8 | 0x0E..=0x1F => None,
        _ => Some(char::from(unit as u8)),
    });
    each.collect()
}

/// The bytes of a word such as `F0`, `0xF0`, `$F0`, `F0h` or `F04110`.
fn bytes_of(word: &str) -> Option<Vec<u8>> {
    let digits =
        word.trim_start_matches("0x").trim_start_matches("0X").trim_start_matches('$').trim_end_matches(['H', 'h']);
    hex::parse(digits).ok().filter(|bytes| !bytes.is_empty())
}

/// The bytes of a word such as `F0-41-10` or `F0:41:10:`.
fn joined_bytes(word: &str, joiner: char) -> Option<Vec<u8>> {
    let parts = word.split(joiner).filter(|part| !part.is_empty());
    parts.map(|part| bytes_of(part).filter(|bytes| bytes.len() == 1).map(|bytes| bytes[0])).collect()
}

fn without_ascii_column(line: &str) -> &str {
    let cut = |row: Row<'_>| Some(&line[..row.cells[row.before_ascii(Spelling::Hex)? - 1].end()]);
    Row::with_offset(line).and_then(cut).or_else(|| cut(Row::without_offset(line))).unwrap_or(line)
}

/// The message under way.
#[derive(Clone, Copy)]
struct Open {
    length: usize,
    /// What stands between its bytes, if not space. Words joined otherwise are dates and times.
    joiner: Option<char>,
}

struct Reader<'a> {
    text: &'a str,
    width: usize,
    stream: Stream<'static>,
    open: Option<Open>,
}

impl Reader<'_> {
    fn position(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.text.as_ptr().addr()
    }

    /// `source` is the text that the bytes came from.
    fn push(&mut self, bytes: &[u8], source: &str, joiner: Option<char>) {
        for &byte in bytes {
            if byte == START {
                self.drop_status_column();
                self.stream.mark(self.position(source) * self.width);
                self.open = Some(Open { length: 0, joiner });
            }
            self.stream.bytes.to_mut().push(byte);
            match &mut self.open {
                Some(open) if byte != END => open.length += 1,
                _ => self.open = None,
            }
        }
    }

    /// An F0 that no data follows is a monitor's status column. Returns whether there was one.
    fn drop_status_column(&mut self) -> bool {
        self.open.take_if(|open| open.length == 1).is_some() && self.stream.bytes.to_mut().pop().is_some()
    }

    fn damage(&mut self, line: &str, cause: &str) {
        self.stream.damage.get_or_insert((self.position(line) * self.width, cause.into()));
    }

    fn cut(&mut self) {
        if self.open.take().is_some() {
            self.stream.bytes.to_mut().push(CUT);
        }
    }

    fn tables(&mut self, mut rest: &[&str]) {
        let mut allowance = MAX_REPEATED;
        while let Some(line) = rest.first() {
            let taken = match hex_table::read(rest, &mut allowance) {
                Some(table) => self.table(&table, rest),
                None => {
                    self.line(line);
                    1
                }
            };
            rest = &rest[taken..];
        }
    }

    /// Returns the number of lines that it takes up.
    fn table(&mut self, table: &Table, lines: &[&str]) -> usize {
        if table.starts_late && self.open.is_none() {
            self.damage(lines[0], "this hex dump starts in the middle of a message: its first rows are missing");
        }
        for (bytes, line) in table.rows.iter().zip(lines) {
            self.push(bytes, line, None);
        }
        if let Some(line) = lines.get(table.rows.len()).filter(|_| table.has_gap) {
            self.damage(line, "the offsets of this hex dump do not add up here: a row is missing, doubled or changed");
            self.cut();
        }
        table.rows.len()
    }

    fn line(&mut self, line: &str) {
        if line.trim() == "*" {
            if self.open.is_some() {
                self.damage(
                    line,
                    "`*` stands for repeated rows, and no offset says for how many; use `od -v` or `hexdump -v`",
                );
            }
            return self.cut();
        }
        let line = without_ascii_column(line).split(['|', '#']).next().unwrap_or_default();
        match KEYWORDS.into_iter().find(|keyword| line.contains(keyword)) {
            Some(keyword) if !line.split(keyword).skip(1).any(|words| words.contains("F0") || words.contains("f0")) => {
                // In hex mode, ReceiveMIDI ends no line after a message.
                line.split(keyword).skip(1).for_each(|words| self.unframed(words));
            }
            _ => self.words(line),
        }
    }

    fn unframed(&mut self, words: &str) {
        self.push(&[START], words, None);
        for word in words.split_whitespace().skip_while(|word| *word == "hex") {
            let Some(byte) = word.get(..2).and_then(bytes_of).filter(|byte| byte.is_ascii()) else { break };
            self.push(&byte, word, None);
            if word.len() > 2 {
                break;
            }
        }
        self.push(&[END], words, None);
    }

    fn words(&mut self, line: &str) {
        let separators = [' ', '\t', ',', ';', '[', ']', '(', ')', '{', '}', '"', '\''];
        let words: Vec<&str> = line.split(separators).filter(|word| !matches!(*word, "" | "-" | ":")).collect();
        let mut has_bytes = false;
        for (index, word) in words.iter().enumerate() {
            let is_set_off = self.text[self.position(word) + word.len()..].starts_with("  ") || word.len() > 2;
            let is_offset = self.open.is_some_and(|open| usize::from_str_radix(word, 16) == Ok(open.length));
            if is_offset && is_set_off && !has_bytes {
                continue;
            }
            let joiner = word.chars().find(|c| matches!(c, '-' | ':'));
            let bytes = match joiner {
                None => bytes_of(word),
                // A time stamp or an offset may stand before the rest of a message.
                Some(':')
                    if !has_bytes && word.len() <= 8 && words.get(index + 1).is_some_and(|next| next.len() > 3) =>
                {
                    None
                }
                Some(joiner) => joined_bytes(word, joiner).filter(|bytes| {
                    bytes.first() == Some(&START) || self.open.is_some_and(|open| open.joiner == Some(joiner))
                }),
            };
            match bytes.filter(|bytes| !bytes.is_empty()) {
                Some(bytes) if self.open.is_some() || bytes[0] == START => {
                    self.push(&bytes, word, joiner);
                    has_bytes = true;
                }
                None if has_bytes && !self.drop_status_column() => self.cut(),
                _ => {}
            }
        }
    }
}
