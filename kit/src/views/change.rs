//! One line of a `diff`. Long values are cut down to where they differ.

use std::{fmt, ops::Range};

/// A longer value is shown in part.
const MAX_WHOLE: usize = 400;
const ITEMS_BEFORE: usize = 3;
const ITEMS_SHOWN: usize = 16;
const PLACES_LISTED: usize = 8;

/// Values are kit text. `None` is a key that one side does not have.
#[derive(Debug, PartialEq, Eq)]
pub struct Change {
    pub path: String,
    pub old: Option<String>,
    pub new: Option<String>,
    /// What the numbers stand for.
    pub remark: Option<String>,
}

/// How a value's text is made of items.
#[derive(Clone, Copy)]
struct Form {
    open: &'static str,
    separator: &'static str,
    close: &'static str,
    item: &'static str,
    /// What a place is called, and the number of the first.
    place: (&'static str, usize),
}

const BYTES: Form = Form { open: "\"", separator: " ", close: "\"", item: "byte", place: ("offset", 0) };
const RAW_BYTES: Form = Form { open: "{ raw = \"", close: "\" }", ..BYTES };
const ARRAY: Form = Form { open: "[", separator: ", ", close: "]", item: "item", place: ("item", 1) };
const TEXT: Form = Form { open: "\"", separator: "", close: "\"", item: "character", place: ("character", 1) };
const ANY: Form = Form { open: "", close: "", ..TEXT };
const FORMS: [Form; 5] = [BYTES, RAW_BYTES, ARRAY, TEXT, ANY];

impl Form {
    /// The items of a value, if it has this form.
    fn items(self, value: &str) -> Option<Vec<&str>> {
        let inner = value.strip_prefix(self.open)?.strip_suffix(self.close)?;
        if self.separator.is_empty() || inner.is_empty() {
            return Some(inner.split_inclusive(|_| true).collect());
        }
        let items: Vec<&str> = inner.split(self.separator).collect();
        let is_byte = |item: &&str| item.len() == 2 && item.bytes().all(|c| c.is_ascii_hexdigit());
        if self.item == BYTES.item && !items.iter().all(is_byte) { None } else { Some(items) }
    }

    fn excerpt(self, items: &[&str], first: usize) -> String {
        let shown = first.min(items.len())..(first + ITEMS_SHOWN).min(items.len());
        let mut parts = items[shown.clone()].to_vec();
        if shown.start > 0 {
            parts.insert(0, "...");
        }
        if shown.end < items.len() {
            parts.push("...");
        }
        let plural = if items.len() == 1 { "" } else { "s" };
        format!("{}{}{} ({} {}{plural})", self.open, parts.join(self.separator), self.close, items.len(), self.item)
    }

    fn list(self, places: &[Range<usize>]) -> String {
        let (name, first) = self.place;
        let number = |place: &Range<usize>| match place.len() {
            1 => (place.start + first).to_string(),
            _ => format!("{} to {}", place.start + first, place.end - 1 + first),
        };
        let listed: Vec<String> = places.iter().take(PLACES_LISTED).map(number).collect();
        match places.len() - listed.len() {
            0 => format!("{name} {}", listed.join(", ")),
            more => format!("{name} {} and {more} more", listed.join(", ")),
        }
    }
}

/// The runs of places where the items differ, or only one side has any.
fn differences(old: &[&str], new: &[&str]) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for index in (0..old.len().max(new.len())).filter(|index| old.get(*index) != new.get(*index)) {
        match runs.last_mut() {
            Some(run) if run.end == index => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    runs
}

fn shortened(value: Option<&str>) -> String {
    let Some(value) = value else { return "(not set)".into() };
    if value.len() <= MAX_WHOLE {
        return value.into();
    }
    let excerpt = |form: Form| Some(form.excerpt(&form.items(value)?, 0));
    FORMS.into_iter().find_map(excerpt).unwrap_or_default()
}

fn contrasted(old: &str, new: &str, form: Form) -> Option<String> {
    let (old, new) = (form.items(old)?, form.items(new)?);
    let places = differences(&old, &new);
    let first = places.first()?.start.saturating_sub(ITEMS_BEFORE);
    Some(format!(
        "{} -> {}; they differ at {}",
        form.excerpt(&old, first),
        form.excerpt(&new, first),
        form.list(&places)
    ))
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let (Some(old), Some(new)) = (&self.old, &self.new)
            && old.len().max(new.len()) > MAX_WHOLE
            && let Some(text) = FORMS.into_iter().find_map(|form| contrasted(old, new, form))
        {
            return write!(f, "{}: {text}", self.path);
        }
        write!(f, "{}: {} -> {}", self.path, shortened(self.old.as_deref()), shortened(self.new.as_deref()))?;
        self.remark.as_ref().map_or(Ok(()), |remark| write!(f, " # {remark}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn line(old: String, new: String) -> String {
        Change { path: "k".into(), old: Some(old), new: Some(new), remark: None }.to_string()
    }

    #[test]
    fn long_values_are_shown_where_they_differ() {
        let bytes = |last: &str| format!("\"{}{last}\"", "00 ".repeat(200));
        assert_eq!(
            line(bytes("00"), bytes("01 02")),
            r#"k: "... 00 00 00 00" (201 bytes) -> "... 00 00 00 01 02" (202 bytes); they differ at offset 200 to 201"#
        );
        let array = |odd: &[usize]| format!("{:?}", Vec::from_iter((1..=300).map(|n| u8::from(odd.contains(&n)))));
        let found = line(array(&[]), array(&[150, 299]));
        assert!(found.contains("-> [..., 0, 0, 0, 1, 0,") && found.ends_with("differ at item 150, 299"), "{found}");
        let text = |end: &str| format!("\"{}{end}\"", "é".repeat(300));
        assert_eq!(
            line(text("a"), text("b")),
            r#"k: "...éééa" (301 characters) -> "...éééb" (301 characters); they differ at character 301"#
        );
        assert!(line("\"\"".into(), bytes("00")).starts_with(r#"k: "" (0 bytes) -> "00 00"#));
    }
}
