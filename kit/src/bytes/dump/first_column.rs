//! What the numbers at the start of a text's lines are. One row cannot tell, so this looks at all of them.

use super::{
    hex_row::Row,
    hex_table::{RADICES, is_repeat},
};

pub(super) enum FirstColumn {
    /// Those of a hex dump, which say how many bytes each row has.
    Offsets,
    /// Time stamps or line numbers, which say nothing about the bytes.
    Stamps,
    Unknown,
}

pub(super) fn classify(lines: &[&str]) -> FirstColumn {
    let rows = || lines.iter().filter_map(|line| Row::with_offset(line));
    let with_cells = || rows().filter(|row| !row.cells.is_empty());
    let ends_as_od_does = || {
        let mut last = rows().rev();
        matches!((last.next(), last.next()), (Some(end), Some(row)) if end.is_bare && end.offset.len() == row.offset.len())
    };
    if with_cells().any(|row| is_dump_row(&row))
        || lines.iter().any(|line| is_repeat(Some(line)))
        || ends_as_od_does()
        || RADICES.into_iter().any(|radix| counts_rows(with_cells(), radix))
    {
        FirstColumn::Offsets
    } else if has_stamps(lines) {
        FirstColumn::Stamps
    } else {
        FirstColumn::Unknown
    }
}

/// No monitor groups bytes into words, or spells them out beside a number that is no offset.
fn is_dump_row(row: &Row<'_>) -> bool {
    let has_words = matches!(row.cells[..], [first, second, ..] if first.digits.len() > 2 && second.digits.len() == first.digits.len());
    has_words || row.before_ascii(row.spelling()).is_some()
}

/// Whether the rows are of one length, and their numbers count whole rows, though some may be missing.
fn counts_rows<'a>(rows: impl Iterator<Item = Row<'a>>, radix: u32) -> bool {
    let (mut above, mut width): (Option<Row<'_>>, _) = (None, None);
    let (mut has_neighbours, mut first_step, mut ticks_evenly) = (false, None, true);
    for row in rows {
        let width = *width.get_or_insert(row.cells.len());
        let Some(position) = row.position(radix).filter(|position| position % width == 0) else { return false };
        if let Some(above) = above {
            if above.cells.len() != width {
                return false;
            }
            has_neighbours |= above.position(radix) == position.checked_sub(width);
            let step = row.position(10).zip(above.position(10)).map(|(row, above)| row.wrapping_sub(above));
            ticks_evenly &= step.is_some() && step == *first_step.get_or_insert(step);
        }
        above = Some(row);
    }
    // A clock that ticks by 10 or 20 looks like hex or octal offsets until it passes 90.
    has_neighbours && width >= Some(8) && !ticks_evenly
}

/// A line's first word if it is a number, where that starts, and the rest of the line.
fn stamp(line: &str) -> Option<(&str, usize, &str)> {
    let trimmed = line.trim_start_matches([' ', '\t', '[']);
    let (word, rest) = trimmed.split_once([' ', '\t', ',', ';'])?;
    let digits = word.trim_end_matches([':', ')', ']']);
    let is_number = !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_hexdigit());
    if is_number { Some((digits, line.len() - trimmed.len(), rest)) } else { None }
}

/// Whether the numbers never fall, and cannot be bytes of a message.
fn has_stamps(lines: &[&str]) -> bool {
    let mut above: Option<(u128, usize)> = None;
    for (digits, column, _) in lines.iter().filter_map(|line| stamp(line)) {
        let Ok(number) = u128::from_str_radix(digits, 16) else { return false };
        let is_byte = digits.len() == 2 && digits.parse::<u8>().is_err();
        let starts_message = digits.len() > 2 && above.is_none() && digits[..2].eq_ignore_ascii_case("F0");
        if is_byte || starts_message || above.is_some_and(|(last, start)| number < last || column > start) {
            return false;
        }
        above = Some((number, column));
    }
    // The line on which a message starts must have one too.
    above.is_some() && lines.iter().all(|line| stamp(line).is_some() || !(line.contains("F0") || line.contains("f0")))
}

pub(super) fn without_stamp(line: &str) -> &str {
    stamp(line).map_or(line, |(.., rest)| rest)
}
