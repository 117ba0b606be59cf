//! A problem with its line of source.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use kitsmith_kit::{Diagnostic, FileId, Lines, Location, Severity};

use super::Position;
use crate::output::plain;

/// A longer line is pointed to, but not shown.
const MAX_LINE: usize = 2000;

/// A file's name and lines, by its index in the report.
type Sources<'a> = &'a dyn Fn(FileId) -> Option<(String, &'a Lines<'a>)>;

fn snippet(
    file: FileId,
    span: &Range<usize>,
    kind: AnnotationKind,
    sources: Sources<'_>,
) -> Option<Snippet<'static, Annotation<'static>>> {
    let (name, lines) = sources(file)?;
    let (number, before) = lines.locate(span.start);
    let (start, line) = lines.line(number).filter(|(_, line)| line.len() <= MAX_LINE)?;
    let safe = |text: &str| text.split('\t').map(plain).collect::<Vec<_>>().join("\t");
    let [from, to] = [before.len(), span.end.saturating_sub(start).max(before.len())]
        .map(|at| safe(&line[..line.floor_char_boundary(at)]).len());
    let mark = kind.span(from..to).label((kind == AnnotationKind::Context).then_some("the other one"));
    Some(Snippet::source(safe(line)).line_start(number + 1).path(plain(&name).into_owned()).annotation(mark))
}

pub fn render(diagnostic: &Diagnostic, file: &str, position: Position, sources: Sources<'_>) -> String {
    let level = if diagnostic.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    let title = Group::with_title(level.primary_title(plain(&diagnostic.message)).id(diagnostic.rule.name));
    let primary = match &diagnostic.location {
        Location::Span(span) => snippet(diagnostic.file, span, AnnotationKind::Primary, sources),
        Location::Offset(_) => None,
    };
    let group = match (primary, position) {
        (Some(primary), _) => title.element(primary),
        (None, Position::Text([line, column], _)) => {
            title.element(Origin::path(plain(file)).line(line).char_column(column))
        }
        (None, Position::Offset(offset)) => {
            let key = if diagnostic.path.is_empty() { String::new() } else { format!(", {}", diagnostic.path) };
            title.element(Origin::path(format!("{}, offset {offset} ({offset:#X}){key}", plain(file))))
        }
    };
    let other =
        diagnostic.related.as_ref().and_then(|(file, span)| snippet(*file, span, AnnotationKind::Context, sources));
    format!("{}\n\n", Renderer::styled().render(&[group.elements(other)]))
}
