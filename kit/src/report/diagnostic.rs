//! Problems, and the report that collects them.

use std::{collections::BTreeMap, ops::Range, path::Path, path::PathBuf, sync::Arc};

use rustc_hash::FxHashMap;

use super::{
    rule::{Rule, Severity},
    source::{FileId, Source},
};

/// Of each severity, for one file. The rest are only counted.
const MAX_SHOWN: usize = 200;
/// A message may quote its input, which may be of any length.
const MAX_MESSAGE: usize = 1000;

/// The severities that a project sets, by rule name. `None` turns a rule off.
pub type Levels = std::collections::HashMap<&'static str, Option<Severity>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Location {
    Span(Range<usize>),
    Offset(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub span: Range<usize>,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub rule: &'static Rule,
    pub severity: Severity,
    /// An index into [`Report::files`].
    pub file: FileId,
    pub location: Location,
    /// The full key, if the problem is about one.
    pub path: String,
    pub message: String,
    pub fixes: Vec<Fix>,
    /// The file and span of the other party to a clash.
    pub related: Option<(FileId, Range<usize>)>,
}

/// What is said of a problem. [`Report::add`] adds the rule and the place.
#[derive(Default)]
pub struct Details {
    path: String,
    message: String,
    fixes: Vec<Fix>,
    related: Option<(FileId, Range<usize>)>,
}

impl Details {
    pub fn saying(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    pub fn about(self, path: String) -> Self {
        Self { path, ..self }
    }

    pub fn replacing(mut self, span: &Range<usize>, texts: impl IntoIterator<Item = String>) -> Self {
        self.fixes.extend(texts.into_iter().map(|text| Fix {
            title: format!("Change to {text}"),
            span: span.clone(),
            text,
        }));
        self
    }

    pub(crate) fn fixing(mut self, title: String, span: Range<usize>, text: String) -> Self {
        self.fixes.push(Fix { title, span, text });
        self
    }

    pub fn clashing_with(self, other: Source) -> Self {
        let Source::Text { file, start, end } = other else { return self };
        Self { related: Some((file, start as usize..end as usize)), ..self }
    }
}

#[derive(Clone, Debug)]
pub struct SourceFile {
    pub path: PathBuf,
    /// `None` for a device file.
    pub text: Option<Arc<String>>,
    /// The stretches of text in which a comment allows a rule, in order.
    pub(crate) allowed: Vec<(Range<usize>, &'static str)>,
    /// The start and end of each stretch of text that a pattern governs.
    pub(crate) patterns: BTreeMap<usize, usize>,
    /// Its keys go to several tables, as under `at = "kit.1-20"`.
    pub(crate) has_range: bool,
}

impl SourceFile {
    fn has_pattern_at(&self, offset: usize) -> bool {
        self.patterns.range(..=offset).next_back().is_some_and(|(_, end)| offset < *end)
    }
}

/// Every problem of one file and its bases. The first file is the one that was asked about.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub files: Vec<SourceFile>,
    /// The bases that could not be read, and so are not among `files`.
    pub unread: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
    /// With those that are not shown.
    pub errors: usize,
    pub warnings: usize,
    levels: Levels,
    /// Text that stands for many settings has each problem once. These are the further times that it was met.
    repeats: FxHashMap<(FileId, usize, &'static str), usize>,
}

impl Report {
    pub fn new(path: &Path, text: Option<Arc<String>>, levels: &Levels) -> Self {
        let mut report = Self { levels: levels.clone(), ..Self::default() };
        report.add_file(path, text);
        report
    }

    pub fn add_file(&mut self, path: &Path, text: Option<Arc<String>>) -> FileId {
        self.files.push(SourceFile {
            path: path.to_owned(),
            text,
            allowed: Vec::new(),
            patterns: BTreeMap::new(),
            has_range: false,
        });
        FileId::new(self.files.len() - 1)
    }

    pub fn file(&self, id: FileId) -> &SourceFile {
        &self.files[id.index()]
    }

    /// Whether a value was stated by way of a pattern.
    pub fn is_by_pattern(&self, source: Source) -> bool {
        matches!(source, Source::Text { file, start, .. } if self.file(file).has_pattern_at(start as usize))
    }

    /// How many problems were only counted.
    pub fn hidden(&self) -> usize {
        self.errors + self.warnings - self.diagnostics.len()
    }

    /// `details` is only called if the problem will be shown, since suggestions take time.
    pub fn add(&mut self, rule: &'static Rule, source: Source, details: impl FnOnce() -> Details) {
        let (file, location) = match source {
            Source::Text { file, start, end } => (file, Location::Span(start as usize..end as usize)),
            Source::Default if self.file(FileId::MAIN).text.is_some() => (FileId::MAIN, Location::Span(0..0)),
            Source::Default => (FileId::MAIN, Location::Offset(0)),
            Source::Bytes(offset) => (FileId::MAIN, Location::Offset(offset as usize)),
        };
        let Some(severity) = self.severity(rule, file, &location) else { return };
        if let Source::Text { start, .. } = source
            && (self.file(file).has_range || self.is_by_pattern(source))
            && *self.repeats.entry((file, start as usize, rule.name)).and_modify(|count| *count += 1).or_default() > 0
        {
            return;
        }
        let count = if severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= MAX_SHOWN {
            let Details { path, mut message, fixes, related } = details();
            if message.len() > MAX_MESSAGE {
                message.replace_range(message.floor_char_boundary(MAX_MESSAGE).., "...");
            }
            self.diagnostics.push(Diagnostic { rule, severity, file, location, path, message, fixes, related });
        }
    }

    pub fn add_at(
        &mut self,
        rule: &'static Rule,
        file: FileId,
        span: &Range<usize>,
        details: impl FnOnce() -> Details,
    ) {
        self.add(rule, Source::text(file, span), details);
    }

    fn severity(&self, rule: &'static Rule, file: FileId, location: &Location) -> Option<Severity> {
        if !rule.is_adjustable() {
            return Some(Severity::Error);
        }
        if let Location::Span(span) = location {
            let allowed = &self.file(file).allowed;
            let first = allowed.partition_point(|(lines, _)| lines.end < span.start);
            if allowed[first..]
                .iter()
                .take_while(|(lines, _)| lines.start <= span.start)
                .any(|(_, name)| *name == rule.name)
            {
                return None;
            }
        }
        self.levels.get(rule.name).copied().unwrap_or(Some(rule.severity))
    }

    /// Adds to the problems of patterns which of their matches has them.
    pub(crate) fn name_matches(&mut self) {
        let repeats = std::mem::take(&mut self.repeats);
        for Diagnostic { file, location, rule, path, message, .. } in &mut self.diagnostics {
            let Location::Span(span) = location else { continue };
            match repeats.get(&(*file, span.start, rule.name)) {
                Some(0) if !message.contains(&**path) => message.push_str(&format!(" (at `{path}`)")),
                Some(more @ 1..) if !path.is_empty() => message.push_str(&format!(" (at `{path}` and {more} more)")),
                _ => {}
            }
        }
    }

    /// Puts the problems in the order of their files and places.
    pub fn sort(&mut self) {
        self.diagnostics.sort_by_key(|diagnostic| match &diagnostic.location {
            Location::Span(span) => (diagnostic.file, span.start),
            Location::Offset(offset) => (diagnostic.file, *offset),
        });
    }
}
