//! What is wrong with a layout, and where.

use std::{fmt, ops::Range, path::PathBuf};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

#[derive(Clone, Debug)]
pub struct SourceFile {
    pub path: PathBuf,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// An index into [`Errors::files`].
    pub file: usize,
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub place: Place,
    pub message: String,
    /// The other party to a clash.
    pub other: Option<Place>,
}

impl Problem {
    pub(crate) fn new(place: Place, message: impl Into<String>) -> Self {
        Self { place, message: message.into(), other: None }
    }

    pub(crate) fn clashing_with(self, other: Place) -> Self {
        Self { other: Some(other), ..self }
    }
}

/// Every problem of a layout. The first file is the layout itself.
#[derive(Clone, Debug)]
pub struct Errors {
    pub files: Vec<SourceFile>,
    pub problems: Vec<Problem>,
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for problem in &self.problems {
            let snippet = |place: &Place, kind: AnnotationKind| {
                let file = &self.files[place.file];
                Snippet::source(&file.text).path(file.path.to_string_lossy()).annotation(kind.span(place.span.clone()))
            };
            let group = Level::ERROR
                .primary_title(&problem.message)
                .element(snippet(&problem.place, AnnotationKind::Primary))
                .elements(problem.other.iter().map(|other| snippet(other, AnnotationKind::Context)));
            writeln!(f, "{}", Renderer::plain().render(&[group]))?;
        }
        Ok(())
    }
}

/// `; did you mean ...?` or the list of what there is.
pub(crate) fn hint<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let scored = known.iter().filter(|_| wrong.len() < 100).map(|name| (strsim::jaro_winkler(wrong, name), name));
    match scored.filter(|(score, _)| *score > 0.85).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((_, name)) => format!("; did you mean `{name}`?"),
        None if (1..=24).contains(&known.len()) => format!("; known: {}", known.join(", ")),
        None => String::new(),
    }
}
