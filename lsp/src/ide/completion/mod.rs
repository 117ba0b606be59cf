//! Completion. The word at the cursor is swapped for a marker, and the analysis then says where the marker stands.

mod headers;
mod keys;
mod paths;
mod patterns;
#[cfg(test)]
mod tests;
mod top;
mod values;
mod word;

use std::collections::HashSet;

use kitsmith_kit::{Found, Kit, Location, Scope, Symbol, TOP_KEYS, syntax::Parser};
use kitsmith_project::Folders;
use word::{Form, Word, word_at};

use super::{Document, offer::Offers, touches};

const MARKER: &str = "kitsmith_cursor";

/// Why an editor asks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trigger {
    /// The user asked, or began a word.
    Invoked,
    /// The user typed punctuation, or more of a word, and may well go on without looking.
    Typing,
}

/// A request, with all that its answers depend on.
struct Asked<'a> {
    document: &'a Document<'a>,
    word: Word<'a>,
    trigger: Trigger,
    folders: &'a Folders,
}

/// What the rest of the file rules out.
struct Taken {
    stated: HashSet<Found>,
    with_header: HashSet<Found>,
    with_dotted_keys: HashSet<Found>,
}

fn syntax_errors(text: &str) -> usize {
    Parser::new(text).filter(|statement| statement.error.is_some()).count()
}

impl Document<'_> {
    fn taken(&self, scope: Scope) -> Taken {
        let [with_header, with_dotted_keys] = [true, false].map(|by_header| self.tables_made(scope, by_header));
        Taken { stated: self.stated(scope), with_header, with_dotted_keys }
    }

    pub fn completions(&self, offset: usize, trigger: Trigger, folders: &Folders) -> Offers {
        let Some(word) = word_at(&self.text, self.text.floor_char_boundary(offset)) else { return Offers::default() };
        // Enter after indentation, a trailing space a comma or the start of an array is meant as a new line.
        let before = word.before.trim();
        let is_between = before.is_empty() || before.ends_with(',') || (before.ends_with('[') && before.contains('='));
        if trigger == Trigger::Typing && word.span.is_empty() && is_between {
            return Offers::default();
        }
        let mut offers = Asked { document: self, word, trigger, folders }.offers();
        // Only the parser knows what a line in an array or inline table of several lines still needs.
        if let Some(first) = offers.items.first() {
            let errors_with = |comma: &str| {
                syntax_errors(
                    &[&self.text[..first.span.start], &first.text, comma, &self.text[first.span.end..]].concat(),
                )
            };
            let before = syntax_errors(&self.text);
            match (errors_with("") > before, errors_with(",") > before) {
                (false, _) => {}
                (true, false) => offers.items.iter_mut().for_each(|item| item.text.push(',')),
                (true, true) => offers.items.clear(),
            }
        }
        offers
    }
}

impl<'a> Asked<'a> {
    /// The document with `new` in place of the word and all up to `end`.
    fn with(&self, new: &str, end: usize) -> Document<'a> {
        let Document { path, text, context, .. } = self.document;
        Document::new(path, format!("{}{new}{}", &text[..self.word.span.start], &text[end..]).into(), *context)
    }

    fn offers(&self) -> Offers {
        let (word, marked) = (&self.word, self.word.span.start);
        let probe = self.with(MARKER, word.span.end + word.after.len());
        let top = probe
            .top_pairs()
            .find(|(_, pair, _)| pair.value.as_ref().is_some_and(|value| touches(&value.span, marked)));
        if let Some((index, pair, _)) = top {
            let is_whole = pair.value.is_some_and(|value| value.span.start == marked);
            let has_place = is_whole || TOP_KEYS[index] == "extends";
            return if has_place && self.wants_value() { self.top_values(TOP_KEYS[index]) } else { Offers::default() };
        }
        if word.before.contains('=') && probe.revision_span().is_some_and(|span| touches(&span, marked)) {
            return probe.kit().map(|kit| self.revisions(kit)).unwrap_or_default();
        }
        let mut items = self.top_keys(&probe);
        let (Some(kit), Some(symbol)) = (probe.kit(), probe.symbol_at(marked)) else { return items.into() };
        match (&symbol.found, &symbol.value) {
            _ if symbol.key.start == marked && word.form == Form::Bare => items.extend(self.names(&probe, kit, symbol)),
            _ if symbol.key.start == marked && word.form == Form::Open => {
                items.extend(self.patterns(kit, &symbol.parent))
            }
            (Some(Found::Setting(steps, id)), Some(value)) if touches(value, marked) && self.wants_value() => {
                return self.values(kit, steps, *id, value.start == marked);
            }
            _ => {}
        }
        // A key of the device that is typed in full comes before a top key that only starts so.
        items.sort_by_key(|item| !item.label.eq_ignore_ascii_case(&word.typed));
        items.into()
    }

    /// Keys and headers.
    fn names(&self, probe: &Document<'_>, kit: &Kit, symbol: &Symbol) -> Vec<super::Completion> {
        // As a whole pair, the marker lets the keys after it on the line be read too.
        let mended = self.with(&format!("{MARKER} = 0"), self.word.span.end);
        let mut taken = probe.taken(symbol.scope);
        taken.stated.extend(mended.stated(symbol.scope));
        if symbol.header.is_some() {
            return self.in_header(kit, &symbol.parent, &taken);
        }
        // The rest of the line may hold the selector.
        let mut items = self.keys(mended.kit().unwrap_or(kit), &symbol.parent, &taken);
        if self.word.is_alone() {
            // A header starts again from the top, where no pattern holds.
            let outside = if symbol.scope == Scope::default() { taken } else { probe.taken(Scope::default()) };
            items.extend(self.whole_headers(kit, &symbol.parent, &outside));
        }
        items
    }

    /// Whether the word is a value that the analysis has nothing against.
    fn is_legal(&self) -> bool {
        let (span, report) = (&self.word.span, self.document.report());
        let is_faulted = report.diagnostics.iter().any(|problem| match &problem.location {
            Location::Span(own) => {
                problem.file == kitsmith_kit::FileId::MAIN
                    && !problem.rule.is_adjustable()
                    && own.start <= span.end
                    && span.start <= own.end
            }
            Location::Offset(_) => false,
        });
        !span.is_empty() && !is_faulted
    }

    /// Once a value is complete, Enter must start a new line.
    fn wants_value(&self) -> bool {
        let is_finished = self.word.form == Form::Closed && self.trigger == Trigger::Typing && self.is_legal();
        let before = self.word.before.trim_end();
        (before.is_empty() || before.ends_with(['=', '[', ','])) && self.word.ends_item() && !is_finished
    }
}
