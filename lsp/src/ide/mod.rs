//! Editor features for kit text, and in [`layout`] for layouts.

mod actions;
mod completion;
mod definition;
mod excerpt;
mod folders;
mod hints;
mod hover;
pub mod layout;
mod matching;
mod offer;
mod outline;
mod stated;
#[cfg(test)]
mod tests;

use std::{path::Path, sync::Arc};

pub use actions::{Action, Wanted};
pub use completion::Trigger;
pub use definition::Target;
pub use excerpt::excerpt;
pub use hints::Hint;
use kitsmith_kit::{
    Analysis, Context, Kit, Options, Symbol, analyze, is_revision,
    syntax::{Pair, Parser, Span, StatementKind},
    top_key,
};
pub use offer::{Completion, CompletionKind, Next, Offers};
pub use outline::{Heading, folds, outline, outline_for, search};

/// A kit with its analysis, ready for questions.
pub struct Document<'a> {
    path: &'a Path,
    text: Arc<String>,
    context: Context<'a>,
    analysis: Analysis,
}

/// What each of [`kitsmith_kit::TOP_KEYS`] is for.
const TOP_KEY_DOCS: [&str; 4] = [
    "The device that the kit is for. It decides which keys there are.",
    "The version of kit text. It may be left out; the only one is 1.",
    "The part of the module that the keys of this file are in, such as `kit.12`, or a range such as `kit.1-20`.",
    "One or several base files, relative to this one. Later ones win, and this file wins over all.",
];

fn touches(span: &Span, offset: usize) -> bool {
    (span.start..=span.end).contains(&offset)
}

impl<'a> Document<'a> {
    pub fn new(path: &'a Path, text: Arc<String>, context: Context<'a>) -> Self {
        let analysis = analyze(path, text.clone(), context, Options { symbols: true, ..Options::default() });
        Self { path, text, context, analysis }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn report(&self) -> &kitsmith_kit::Report {
        &self.analysis.report
    }

    fn kit(&self) -> Option<&Kit> {
        self.analysis.kit.as_ref()
    }

    /// The innermost key or value at an offset.
    fn symbol_at(&self, offset: usize) -> Option<&Symbol> {
        let symbols = || self.analysis.symbols.iter().rev();
        let on_key = symbols().find(|symbol| touches(&symbol.key, offset));
        on_key.or_else(|| {
            symbols().find(|symbol| symbol.value.iter().chain(&symbol.header).any(|span| touches(span, offset)))
        })
    }

    /// The pairs before the first header, each with its span.
    fn first_pairs(&self) -> impl Iterator<Item = (Pair<'_>, Span)> {
        Parser::new(&self.text).map_while(|statement| match statement.kind {
            StatementKind::Pair(pair) => Some((pair, statement.span)),
            StatementKind::Header { .. } => None,
        })
    }

    /// The pairs with a reserved key, each with that key's index in [`kitsmith_kit::TOP_KEYS`] and its span.
    fn top_pairs(&self) -> impl Iterator<Item = (usize, Pair<'_>, Span)> {
        self.first_pairs().filter_map(|(pair, span)| Some((top_key(&pair)?, pair, span)))
    }

    /// Whether an offset is in an array or inline table of one of the first pairs.
    fn is_inside_value(&self, offset: usize) -> bool {
        self.first_pairs().any(|(_, span)| span.start < offset && offset <= span.end)
    }

    /// That of the file's `revision` and its value.
    fn revision_span(&self) -> Option<Span> {
        let device = &self.kit().filter(|kit| !kit.device.revisions.is_empty())?.device;
        self.first_pairs().find(|(pair, _)| is_revision(device, pair)).map(|(_, span)| span)
    }
}
