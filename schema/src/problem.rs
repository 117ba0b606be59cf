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

    /// Where a misspelled name is in `text`, that of the problem's file, and the name that the message suggests.
    pub fn misspelling(&self, text: &str) -> Option<(Range<usize>, &str)> {
        let (meant, start) = (suggestion(&self.message)?, self.place.span.start);
        let line_end =
            text.get(self.place.span.end..)?.find('\n').map_or(text.len(), |length| self.place.span.end + length);
        let (line, is_word) = (&text[start..line_end], |c: char| c.is_alphanumeric() || c == '_');
        let wrong =
            self.message.split('`').skip(1).step_by(2).max_by_key(|name| {
                if *name == meant { 0 } else { (strsim::jaro_winkler(name, meant) * 1000.0) as u32 }
            })?;
        let stands_alone =
            |at: &usize| !line[..*at].ends_with(is_word) && !line[at + wrong.len()..].starts_with(is_word);
        let at = start + line.match_indices(wrong).map(|(at, _)| at).find(stands_alone)?;
        Some((at..at + wrong.len(), meant))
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
    /// What is accepted, but probably not meant.
    pub warnings: Vec<Problem>,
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
    // That score misses two swapped letters in a short word.
    let is_near = |score: f64, name: &str| score > 0.85 || strsim::osa_distance(wrong, name) <= wrong.len().min(5) / 3;
    match scored.filter(|(score, name)| is_near(*score, name)).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((_, name)) => format!("; did you mean `{name}`?"),
        None if (1..=24).contains(&known.len()) => format!("; known: {}", known.join(", ")),
        None => String::new(),
    }
}

/// The name that a message got from [`hint`].
pub(crate) fn suggestion(message: &str) -> Option<&str> {
    message.rsplit_once("; did you mean `")?.1.strip_suffix("`?")
}
