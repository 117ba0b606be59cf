//! The word at the cursor.

use kitsmith_kit::syntax::{Parser, Span};
use kitsmith_runtime::model::Quoted;

use crate::ide::{
    matching::Query,
    offer::{Completion, CompletionKind},
};

/// A key, a bare value or a whole string, and what surrounds it on its line.
pub struct Word<'a> {
    pub span: Span,
    /// Its part before the cursor, without quotes and escapes.
    pub typed: String,
    pub form: Form,
    /// Only a closing quote of it, if anything, is after the cursor.
    pub is_at_end: bool,
    pub before: &'a str,
    pub after: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Bare,
    /// The cursor is inside a string.
    Open,
    /// The cursor is right after a string's closing quote.
    Closed,
}

impl Word<'_> {
    pub fn query(&self) -> Query {
        Query::new(&self.typed)
    }

    /// What follows on the line, without a comment.
    pub fn rest(&self) -> &str {
        match self.after.trim_start() {
            rest if rest.starts_with('#') => "",
            rest => rest,
        }
    }

    pub fn is_alone(&self) -> bool {
        self.before.trim().is_empty() && self.rest().is_empty()
    }

    /// Whether a value or pair may end where the word does.
    pub fn ends_item(&self) -> bool {
        self.rest().is_empty() || self.rest().starts_with([',', ']', '}'])
    }

    pub fn offer(&self, kind: CompletionKind, label: impl Into<String>, text: String) -> Completion {
        Completion::new(kind, label, &self.span, text)
    }

    /// `text` as TOML has it.
    pub fn value(&self, label: &str, text: &str, detail: impl Into<String>) -> Completion {
        let space = if self.before.ends_with(" =") { " " } else { "" };
        Completion { detail: detail.into(), ..self.offer(CompletionKind::Value, label, format!("{space}{text}")) }
    }

    pub fn string(&self, text: &str, detail: impl Into<String>) -> Completion {
        self.value(text, &Quoted(text).to_string(), detail)
    }
}

/// The offset after the quote that ends a string, in the rest of its line.
fn string_end(rest: &str, mark: char) -> Option<usize> {
    let mut is_escaped = false;
    for (at, c) in rest.char_indices() {
        if c == mark && !is_escaped {
            return Some(at + 1);
        }
        is_escaped = c == '\\' && mark == '"' && !is_escaped;
    }
    None
}

fn is_in_long_string(text: &str, line: &Span) -> bool {
    let has_mark = |text: &str| text.contains("\"\"\"") || text.contains("\'\'\'");
    has_mark(text)
        && Parser::new(text).any(|statement| {
            statement.span.start <= line.end && line.start <= statement.span.end && has_mark(&text[statement.span])
        })
}

/// `None` in a comment, and in a string of several lines.
pub fn word_at(text: &str, offset: usize) -> Option<Word<'_>> {
    let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    let end = text[offset..].find(['\r', '\n']).map_or(text.len(), |length| offset + length);
    if is_in_long_string(text, &(start..end)) || text[..offset].ends_with('\r') {
        return None;
    }
    let word = |span: Span, typed: String, form: Form| {
        let is_at_end = matches!(&text[offset..span.end], "" | "\"" | "'");
        Some(Word { before: &text[start..span.start], after: &text[span.end..end], span, typed, form, is_at_end })
    };
    let (mut at, mut is_value) = (start, false);
    while let Some(c) = text[at..end].chars().next().filter(|_| at <= offset) {
        match c {
            '"' | '\'' => {
                let closed = string_end(&text[at + 1..end], c).map(|length| at + 1 + length);
                let typed = |end: usize| text[(at + 1).min(end)..end].replace("\\\"", "\"").replace("\\\\", "\\");
                match closed {
                    Some(closed) if closed < offset => at = closed - 1,
                    // Before its quote, the cursor is not yet in the string.
                    _ if at == offset => return None,
                    Some(closed) if closed == offset => return word(at..closed, typed(closed - 1), Form::Closed),
                    _ => return word(at..closed.unwrap_or(offset), typed(offset), Form::Open),
                }
            }
            _ if at == offset => {}
            '#' => return None,
            '=' => is_value = true,
            ',' | '{' => is_value = false,
            _ => {}
        }
        at += c.len_utf8();
    }
    let is_inside = |c: char| c.is_alphanumeric() || "_-+".contains(c);
    let from = start + text[start..offset].trim_end_matches(|c| is_inside(c) || c == '.').len();
    // In an array, only its first digit tells a number from a dotted key.
    is_value |= text[from..].starts_with(|c: char| c.is_ascii_digit() || "-+".contains(c))
        && text[..from].trim_end().ends_with([',', '['])
        && !text[start..].trim_start().starts_with('[');
    let is_inside = |c: char| is_inside(c) || (is_value && "./".contains(c));
    let from = start + text[start..offset].trim_end_matches(is_inside).len();
    let to = end - text[offset..end].trim_start_matches(is_inside).len();
    word(from..to, text[from..offset].into(), Form::Bare)
}
