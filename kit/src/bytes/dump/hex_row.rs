//! One line of a hex dump: its offset, its cells, and where its ASCII column starts.

use kitsmith_runtime::sysex::{END, START};

/// A longer line is no row of a dump.
const MAX_LINE: usize = 1200;

/// A run of digits in a line.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub digits: &'a str,
    pub column: usize,
    /// More than one space lies before it.
    is_set_off: bool,
}

impl Cell<'_> {
    pub fn end(&self) -> usize {
        self.column + self.digits.len()
    }
}

/// How a cell spells bytes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spelling {
    /// As in xxd and hex editors.
    Hex,
    /// Words with the low byte first, as in plain `hexdump` and `od -x`.
    SwappedHex,
    /// As in plain `od` and `od -b`.
    Octal,
}

impl Spelling {
    fn bytes(self, digits: &str) -> Option<Vec<u8>> {
        match self {
            Self::Hex => kitsmith_runtime::hex::parse(digits).ok(),
            Self::SwappedHex => Some(Self::Hex.bytes(digits)?.into_iter().rev().collect()),
            Self::Octal if digits.len() == 3 => Some(vec![u8::from_str_radix(digits, 8).ok()?]),
            Self::Octal if digits.len() == 6 => Some(u16::from_str_radix(digits, 8).ok()?.to_le_bytes().into()),
            Self::Octal => None,
        }
    }
}

pub(super) struct Row<'a> {
    line: &'a str,
    pub offset: &'a str,
    /// Nothing follows the offset, as on the last line of `od`.
    pub is_bare: bool,
    has_colon: bool,
    /// The first ones are data. The last ones may be words of the ASCII column.
    pub cells: Vec<Cell<'a>>,
}

pub(super) fn is_midi_file(bytes: &[u8]) -> bool {
    bytes.starts_with(b"MThd") || bytes.starts_with(b"RIFF")
}

fn is_hex(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|c| c.is_ascii_hexdigit())
}

/// The words of a line from column `start` on, as long as they are digits and no wider than the first.
fn cells(line: &str, start: usize) -> Vec<Cell<'_>> {
    let (mut cells, mut column, mut end): (Vec<Cell<'_>>, _, _) = (Vec::new(), start, start);
    for digits in line[start..].split([' ', '\t', '|', '-']) {
        if !digits.is_empty() {
            if !is_hex(digits)
                || cells.last().is_some_and(|last| digits.len().max(cells[0].digits.len()) > last.digits.len())
            {
                break;
            }
            cells.push(Cell { digits, column, is_set_off: !matches!(&line[end..column], " " | "-") });
            end = column + digits.len();
        }
        column += digits.len() + 1;
    }
    cells
}

impl<'a> Row<'a> {
    /// `None` unless the line starts with what may be an offset.
    pub fn with_offset(line: &'a str) -> Option<Self> {
        let rest = line.trim_start_matches([' ', '\t', '|']);
        let word = rest.split([' ', '\t', '|']).next().filter(|_| line.len() <= MAX_LINE)?;
        let offset = word.trim_start_matches("0x").trim_start_matches('$').trim_end_matches([':', 'h', 'H']);
        let end = line.len() - rest.len() + word.len();
        let row = Self {
            line,
            offset,
            is_bare: line[end..].trim_matches([' ', '\t', '|']).is_empty(),
            has_colon: word.ends_with(':'),
            cells: cells(line, end),
        };
        let looks_like_data =
            row.cells.first().is_some_and(|first| first.digits.len() == word.len() && !first.is_set_off);
        // Okteta writes 0000:0010.
        let is_offset =
            is_hex(offset) || (offset.len() == 9 && offset.split(':').all(|half| half.len() == 4 && is_hex(half)));
        if is_offset && !looks_like_data { Some(row) } else { None }
    }

    pub fn without_offset(line: &'a str) -> Self {
        let cells = if line.len() <= MAX_LINE { cells(line, 0) } else { Vec::new() };
        Self { line, offset: "", is_bare: false, has_colon: false, cells }
    }

    pub fn position(&self, radix: u32) -> Option<usize> {
        usize::from_str_radix(&self.offset.replace(':', ""), radix).ok()
    }

    pub fn cell_width(&self) -> usize {
        self.cells.first().map_or(0, |cell| cell.digits.len())
    }

    /// The bytes of the first `count` cells.
    pub fn bytes(&self, count: usize, spelling: Spelling) -> Vec<u8> {
        self.cells[..count].iter().map_while(|cell| spelling.bytes(cell.digits)).flatten().collect()
    }

    /// The spelling in which this row starts as a dump does, or else the one that its tool would use.
    pub fn spelling(&self) -> Spelling {
        let starts_dump = |spelling: &Spelling| match &self.bytes(self.cells.len(), *spelling)[..] {
            [START, 0..=0x7F, ..] => true,
            bytes => is_midi_file(bytes),
        };
        let usual = match self.cell_width() {
            3 | 6 if !self.has_colon => Spelling::Octal,
            4 if !self.has_colon => Spelling::SwappedHex,
            _ => Spelling::Hex,
        };
        [Spelling::Hex, Spelling::SwappedHex, Spelling::Octal].into_iter().find(starts_dump).unwrap_or(usual)
    }

    /// Whether the rest of the line spells the letters and digits among the bytes of the first `count` cells.
    fn is_spelled_after(&self, count: usize, spelling: Spelling) -> bool {
        let rest = &self.line[self.cells[count - 1].end()..];
        let bytes = self.cells[..count].iter().flat_map(|cell| spelling.bytes(cell.digits).unwrap_or_default());
        !rest.trim().is_empty()
            && rest.bytes().filter(u8::is_ascii_alphanumeric).eq(bytes.filter(u8::is_ascii_alphanumeric))
    }

    /// The number of cells before the ASCII column, if there is one.
    pub fn before_ascii(&self, spelling: Spelling) -> Option<usize> {
        (1..=self.cells.len()).find(|count| {
            let rest = &self.line[self.cells[count - 1].end()..];
            // The column has a character for each byte, and perhaps a frame.
            let fits = rest.trim().len() <= count * self.cell_width() + 4;
            // `31 32 12` is three bytes, though the last spells the others.
            let may_be_data = || !rest.starts_with("  ") && rest.split_whitespace().all(is_hex);
            fits && !may_be_data() && self.is_spelled_after(*count, spelling)
        })
    }

    /// The row's bytes, if it has exactly `length`. A last word may be filled up.
    pub fn take(&self, length: usize, spelling: Spelling) -> Option<Vec<u8>> {
        let cell_size = spelling.bytes(self.cells.first()?.digits)?.len();
        let count = length.div_ceil(cell_size);
        if count == 0 || count > self.cells.len() {
            return None;
        }
        let ends_here = match self.cells.get(count) {
            Some(next) => self.is_spelled_after(count, spelling) || (next.is_set_off && self.ends_at(count)),
            None => true,
        };
        let mut bytes = self.bytes(count, spelling);
        let is_filled_up = spelling != Spelling::Hex || matches!(bytes.get(length - 1..), Some([END, 0, ..]));
        if !ends_here || bytes.len() < length || (bytes.len() > length && !is_filled_up) {
            return None;
        }
        bytes.truncate(length);
        Some(bytes)
    }

    /// Whether what follows `count` cells is short enough for their ASCII column, unlike the second half of a row.
    fn ends_at(&self, count: usize) -> bool {
        let after = &self.cells[count..];
        after.len() < count || after.iter().any(|cell| cell.digits.len() != self.cell_width())
    }

    /// The bytes of a row that no offset follows. `above` has the data cells of the row before it, if there is one.
    pub fn take_last(&self, above: Option<&[Cell<'_>]>, spelling: Spelling) -> Vec<u8> {
        let lines_up =
            |(cell, above): &(&Cell<'_>, &Cell<'_>)| cell.column == above.column || cell.end() == above.end();
        let count = match (self.before_ascii(spelling), above) {
            (Some(count), _) => count,
            (None, Some(above)) => self.cells.iter().zip(above).take_while(lines_up).count(),
            (None, None) => self.cells.len(),
        };
        self.bytes(count, spelling)
    }
}
