//! Canonical spelling and spacing. Statements, comments and line ends stay in their order.
//!
//! It prints from the statement stream, since `toml_edit` regroups dotted keys and so would not keep the order.

use std::{path::Path, sync::Arc};

use kitsmith_runtime::{
    hex::{self, Hex},
    model::{Kind, Quoted, Scale, Shown, Style},
};
use rustc_hash::FxHashMap;

use crate::{
    Analysis, Context, Device, Found, Options, Report, TOP_KEYS, analyze,
    rules::SYNTAX,
    syntax::{Item, ItemKind, Key, Pair, Parser, StatementKind, is_bare_key},
};

/// A value that is wrong stays as it is written. Text with a syntax error is refused, with the report.
pub fn format(path: &Path, text: Arc<String>, context: Context<'_>) -> Result<String, Report> {
    let Analysis { mut report, kit, symbols, .. } =
        analyze(path, text.clone(), context, Options { symbols: true, ..Options::default() });
    if Parser::new(&text).any(|statement| statement.error.is_some()) {
        report.diagnostics.retain(|diagnostic| *diagnostic.rule == SYNTAX && diagnostic.file == 0);
        (report.errors, report.warnings) = (report.diagnostics.len(), 0);
        return Err(report);
    }
    let known = symbols.into_iter().filter_map(|symbol| Some((symbol.key.start, symbol.found?))).collect();
    let mut printer = Printer {
        text: &text,
        device: kit.as_ref().map(|kit| &*kit.device),
        known,
        out: String::with_capacity(text.len()),
    };
    printer.document();
    let has_crlf = text.find('\n').is_some_and(|at| text[..at].ends_with('\r'));
    Ok(if has_crlf { printer.out.replace("\r\n", "\n").replace('\n', "\r\n") } else { printer.out })
}

struct Printer<'a> {
    text: &'a str,
    device: Option<&'a Device>,
    /// What the key that starts at an offset leads to.
    known: FxHashMap<usize, Found>,
    out: String,
}

/// The comment, if any, on each line of the space between two things.
fn comments(gap: &str) -> impl Iterator<Item = Option<&str>> {
    gap.split('\n').map(|line| line.find('#').map(|start| line[start..].trim_end_matches([' ', '\t', '\r'])))
}

impl Printer<'_> {
    fn document(&mut self) {
        let mut end = 0;
        for statement in Parser::new(self.text) {
            self.between(&self.text[end..statement.span.start], matches!(statement.kind, StatementKind::Header { .. }));
            match &statement.kind {
                StatementKind::Pair(pair) => self.pair(pair, 0, false),
                StatementKind::Header { keys, is_array } => {
                    self.out.push_str(if *is_array { "[[" } else { "[" });
                    self.keys(keys);
                    self.out.push_str(if *is_array { "]]" } else { "]" });
                }
            }
            end = statement.span.end;
        }
        self.between(&format!("{}\n", &self.text[end..]), false);
        self.out.truncate(self.out.trim_end_matches('\n').len());
        self.out.push_str(if self.out.is_empty() { "" } else { "\n" });
    }

    /// Ends the last statement's line, and prints the comments and single blank lines before the next.
    fn between(&mut self, gap: &str, before_header: bool) {
        let mut lines: Vec<Option<&str>> = comments(gap).collect();
        lines.pop();
        if !self.out.is_empty() && !lines.is_empty() {
            self.out.extend(lines.remove(0).iter().flat_map(|comment| [" ", comment]));
            self.out.push('\n');
            // A header gets a blank line before it, or before the comments that sit on it.
            if before_header && !lines.contains(&None) {
                lines.insert(0, None);
            }
        }
        for line in lines {
            if line.is_some() || !(self.out.is_empty() || self.out.ends_with("\n\n")) {
                self.out.extend([line.unwrap_or_default(), "\n"]);
            }
        }
    }

    fn keys(&mut self, keys: &[Key<'_>]) {
        for (index, key) in keys.iter().enumerate() {
            let lower = key.name.to_ascii_lowercase();
            let name = match lower.strip_prefix("0x").and_then(|digits| u32::from_str_radix(digits, 16).ok()) {
                Some(_) if !self.known.contains_key(&key.span.start) => {
                    format!("0x{}", lower[2..].to_ascii_uppercase())
                }
                _ if lower.contains(' ') && hex::parse(&lower).is_ok() => lower.to_ascii_uppercase(),
                _ => lower,
            };
            self.out.push_str(if index == 0 { "" } else { "." });
            self.out.push_str(&if is_bare_key(&name) { name } else { Quoted(&name).to_string() });
        }
    }

    fn pair(&mut self, pair: &Pair<'_>, depth: usize, is_inline: bool) {
        self.keys(&pair.keys);
        self.out.push_str(" = ");
        let (Some(key), Some(item)) = (pair.keys.last(), &pair.value) else { return };
        let setting = match (self.known.get(&key.span.start), self.device) {
            (Some(Found::Setting(steps, index)), Some(device)) => Some((device, device.setting(steps, *index))),
            _ => None,
        };
        let canonical = match (setting, &item.kind, self.device) {
            (Some((_, setting)), ItemKind::String(text), _) if matches!(setting.kind, Kind::Bytes { .. }) => {
                hex::parse(text).ok().map(|bytes| Hex(&bytes).to_string())
            }
            (None, ItemKind::String(name), Some(device))
                if !is_inline && key.name.eq_ignore_ascii_case(TOP_KEYS[0]) =>
            {
                name.eq_ignore_ascii_case(device.device()).then(|| device.device().to_owned())
            }
            _ => None,
        };
        match canonical {
            Some(text) => self.out.push_str(&Quoted(&text).to_string()),
            None => self.item(item, setting.and_then(|(device, setting)| device.scale_of(setting)), depth),
        }
    }

    fn item(&mut self, item: &Item<'_>, scale: Option<&Scale>, depth: usize) {
        let canonical = scale.and_then(|scale| {
            let stored = crate::resolve::screen_value(scale, item).ok()?;
            // A note's name says more than its number, so it stays a name.
            Some(match (&item.kind, scale.style, scale.show(stored)) {
                (ItemKind::String(name), Style::Note(_), Shown::Number(_))
                    if name.trim().starts_with(char::is_alphabetic) =>
                {
                    let (letter, rest) = name.trim().split_at_checked(1)?;
                    Quoted(&(letter.to_uppercase() + &rest.to_lowercase())).to_string()
                }
                _ => scale.display(stored).to_string(),
            })
        });
        match (&item.kind, canonical) {
            (_, Some(text)) => self.out.push_str(&text),
            (ItemKind::String(text), _) => self.out.push_str(&Quoted(text).to_string()),
            (ItemKind::Array(items), _) => {
                let spans: Vec<_> = items.iter().map(|item| item.span.clone()).collect();
                self.sequence(item, ["[", "]", ""], &spans, depth, &|printer, index, depth| {
                    printer.item(&items[index], scale, depth)
                });
            }
            (ItemKind::Table(pairs), _) => {
                let spans: Vec<_> = pairs
                    .iter()
                    .filter_map(|pair| Some(pair.keys.first()?.span.start..pair.value.as_ref()?.span.end))
                    .collect();
                self.sequence(item, ["{", "}", " "], &spans, depth, &|printer, index, depth| {
                    printer.pair(&pairs[index], depth, true)
                });
            }
            _ => self.out.push_str(&self.text[item.span.clone()]),
        }
    }

    /// One line if the user broke none between the elements, else a line for each.
    fn sequence(
        &mut self,
        whole: &Item<'_>,
        [open, close, pad]: [&str; 3],
        spans: &[std::ops::Range<usize>],
        depth: usize,
        element: &dyn Fn(&mut Self, usize, usize),
    ) {
        let starts = spans.iter().map(|span| span.start).chain([whole.span.end - 1]);
        let gaps: Vec<&str> = [whole.span.start + 1]
            .into_iter()
            .chain(spans.iter().map(|span| span.end))
            .zip(starts)
            .map(|(from, to)| &self.text[from..to])
            .collect();
        let is_multi_line = gaps.iter().any(|gap| gap.contains('\n'));
        let indent = format!("\n{}", "  ".repeat(depth + 1));
        self.out.push_str(open);
        for (index, gap) in gaps.iter().enumerate() {
            let is_last = index == spans.len();
            self.out.push_str(if index > 0 && (is_multi_line || !is_last) { "," } else { "" });
            for (line, comment) in comments(gap).enumerate() {
                self.out.extend(comment.iter().flat_map(|comment| [if line == 0 { " " } else { &indent }, comment]));
            }
            self.out.push_str(match (is_multi_line, is_last) {
                (true, true) => &indent[..indent.len() - 2],
                (true, false) => &indent,
                _ if spans.is_empty() => "",
                _ if index == 0 || is_last => pad,
                _ => " ",
            });
            if !is_last {
                element(self, index, depth + usize::from(is_multi_line));
            }
        }
        self.out.push_str(close);
    }
}
