//! Says why a line is not TOML in the words of the person who typed it, and offers the line corrected.

use kitsmith_runtime::model::Quoted;

use super::{Parser, Span, SyntaxError};
use crate::report::{Details, line_end};

const MAX_LINE: usize = 400;

pub(crate) fn explain(text: &str, statement: &Span, error: &SyntaxError) -> Details {
    let line = text[statement.start..line_end(text, statement.start)].trim_end();
    // A `#` right after a letter, as in F#1, was not meant as a comment.
    let line = line.find(" #").or(line.find("\t#")).map_or(line, |comment| line[..comment].trim_end());
    let is_valid = |line: &str| Parser::new(line).next().is_some_and(|statement| statement.error.is_none());
    let repairs = if line.len() <= MAX_LINE && !is_valid(line) { repairs(line) } else { Vec::new() };
    let span = statement.start..statement.start + line.len();
    let mut valid = repairs.into_iter().filter(|(_, line)| is_valid(line));
    let Some((cause, first)) = valid.next() else { return Details::saying(&*error.message) };
    let lines: Vec<String> =
        [first].into_iter().chain(valid.filter(|other| other.0 == cause).map(|other| other.1)).collect();
    Details::saying(format!("{cause}; write: {}", lines.join("   or: "))).replacing(&span, lines)
}

/// Causes and corrected lines, likeliest first.
fn repairs(line: &str) -> Vec<(&'static str, String)> {
    let swaps: [(&[char], &str, &str); 4] = [
        (&['“', '”', '„', '«', '»'], "\"", "curly quotes are not TOML quotes"),
        (&['‘', '’', '‚'], "'", "curly quotes are not TOML quotes"),
        (&['−', '–', '—', '‑'], "-", "this dash is not a minus sign"),
        (
            &['\u{A0}', '\u{202F}', '\u{2009}', '\u{3000}', '\u{200B}', '\u{FEFF}'],
            " ",
            "this line has a special space character",
        ),
    ];
    let (mut line, mut cause) = (line.to_owned(), None);
    for (from, to, why) in swaps {
        if line.contains(from) {
            (line, cause) = (line.replace(from, to), cause.or(Some(why)));
        }
    }
    let mut repairs = Vec::from_iter(cause.map(|cause| (cause, line.trim().to_owned())));
    if line.starts_with('[') {
        repairs.extend(["]", "]]"].map(|close| ("the header is not closed", format!("{line}{close}"))));
        return repairs;
    }
    let Some((key, value)) = line.split_once('=').or(line.split_once(':')) else { return repairs };
    let (key, value) = (key.trim(), value.trim());
    let mut offer = |cause: &'static str, value: &str| repairs.push((cause, format!("{key} = {value}")));
    offer("a key and its value are joined by `=`", value);
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit());
    let (sign, unsigned) = value.strip_prefix('-').map_or(("", value.trim_start_matches('+')), |rest| ("-", rest));
    match unsigned.split_once(',') {
        Some((whole, part)) if is_digits(whole) && is_digits(part) && part.len() == 3 && whole != "0" => {
            offer("a comma in a number is ambiguous", &value.replace(',', ""));
            offer("a comma in a number is ambiguous", &value.replace(',', "."));
        }
        Some((whole, part)) if is_digits(whole) && is_digits(part) => {
            offer("decimals take a point, not a comma", &value.replace(',', "."))
        }
        _ if is_digits(unsigned) => offer(
            "a number has no leading zeros",
            &format!("{sign}{}", unsigned.parse::<u64>().map_or(unsigned.into(), |n| n.to_string())),
        ),
        _ if unsigned.starts_with('.') => {
            offer("a number needs a digit before its point", &format!("{sign}0{unsigned}"))
        }
        _ if ["true", "false"].contains(&&*value.to_lowercase()) => {
            offer("true and false are written in lower case", &value.to_lowercase())
        }
        _ => {}
    }
    match value.chars().next() {
        Some(quote @ ('"' | '\'')) => {
            offer("the quote is not closed", &format!("{value}{quote}"));
            offer("a backslash in double quotes must be doubled", &value.replace('\\', "\\\\"));
        }
        Some('[') if value.len() > 1 && !value.ends_with(',') => {
            offer("the bracket is not closed", &format!("{value}]"))
        }
        Some('{') => offer("the brace is not closed", &format!("{value} }}")),
        Some('[') | None => {}
        Some(_) => offer("text needs quotes", &Quoted(value.trim_end_matches('"')).to_string()),
    }
    repairs
}
