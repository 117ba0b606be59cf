use kitsmith_kit::syntax::{Key, Parser, Span, StatementKind};

use super::matching::Query;

/// Of one document. A whole module has over a million, which no editor can show.
const MAX_KEYS: usize = 50_000;

#[derive(Debug, PartialEq, Eq)]
pub struct Heading {
    pub name: String,
    pub is_table: bool,
    /// The header or the key.
    pub selection: Span,
    pub span: Span,
    pub children: Vec<Heading>,
}

/// The keys before the first header, and then each table with its keys. Those have their whole paths, to be found by.
pub fn outline(text: &str) -> Vec<Heading> {
    outline_for(text, "")
}

/// As [`outline`], without the keys that a [`search`] for `query` would not find.
pub fn outline_for(text: &str, query: &str) -> Vec<Heading> {
    let (mut headings, mut room, query): (Vec<Heading>, _, _) = (Vec::new(), MAX_KEYS, Query::new(query.trim()));
    for statement in Parser::new(text) {
        let (keys, is_table): (&[Key<'_>], bool) = match &statement.kind {
            StatementKind::Header { keys, .. } => (keys, true),
            StatementKind::Pair(pair) => (&pair.keys, false),
        };
        let (Some(first), Some(last)) = (keys.first(), keys.last()) else { continue };
        let selection = first.span.start..last.span.end;
        let (span, own) = (statement.span.start..statement.span.end.max(selection.end), &text[selection.clone()]);
        if is_table {
            headings.push(Heading { name: own.into(), is_table, selection, span, children: Vec::new() });
            continue;
        }
        let mut table = headings.last_mut().filter(|table| table.is_table);
        if let Some(table) = &mut table {
            table.span.end = span.end;
        }
        if room == 0 {
            continue;
        }
        let name = table.as_ref().map_or_else(|| own.into(), |table| format!("{}.{own}", table.name));
        if query.is_empty() || query.fit(&name, String::new).is_some() {
            room -= 1;
            let key = Heading { name, is_table, selection, span, children: Vec::new() };
            match table {
                Some(table) => table.children.push(key),
                None => headings.push(key),
            }
        }
    }
    headings
}

/// The headings, at any depth, whose names have all the words of `query`, in any order.
pub fn search(headings: Vec<Heading>, query: &str) -> Vec<Heading> {
    fn flatten(headings: Vec<Heading>, all: &mut Vec<Heading>) {
        for mut heading in headings {
            let children = std::mem::take(&mut heading.children);
            all.push(heading);
            flatten(children, all);
        }
    }
    let mut all = Vec::new();
    flatten(headings, &mut all);
    Query::new(query.trim()).select(all, |query, heading| query.fit(&heading.name, String::new))
}

/// Each table together with the sub-tables that follow it, and each value that spans lines.
pub fn folds(text: &str) -> Vec<Span> {
    let (mut folds, mut open): (Vec<Span>, Vec<(String, usize)>) = Default::default();
    for heading in outline(text) {
        if heading.is_table {
            open.retain(|(prefix, _)| heading.name.starts_with(prefix));
            open.iter().for_each(|(_, fold)| folds[*fold].end = heading.span.end);
            open.push((format!("{}.", heading.name), folds.len()));
        }
        folds.push(heading.span);
        folds.extend(heading.children.into_iter().map(|child| child.span));
    }
    folds.retain(|span| text[span.clone()].contains('\n'));
    folds
}
