//! Where a new key goes in a text, in the style of its neighbours.

use super::syntax::{ItemKind, Key, Pair, Parser, StatementKind};
use crate::report::line_end;

/// Finding a place reads the whole text, and is done for each problem that is shown.
const MAX_TEXT: usize = 1 << 20;

pub(super) struct Insertion {
    pub offset: usize,
    /// What comes before and after the value.
    around: [String; 2],
}

impl Insertion {
    pub fn text(&self, value: &str) -> String {
        format!("{}{value}{}", self.around[0], self.around[1])
    }
}

struct Search<'a> {
    /// The new key's tables, and the key itself.
    path: Vec<&'a str>,
    /// Each place with the number of the key's tables that it is inside already.
    places: Vec<(usize, Insertion)>,
}

/// `path` is dotted, from the top of the text. Among equal places, the last one before `near` is taken.
pub(super) fn insertion(text: &str, path: &str, near: usize) -> Option<Insertion> {
    if text.len() > MAX_TEXT {
        return None;
    }
    let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
    let mut search = Search { path: path.split('.').collect(), places: Vec::new() };
    let (mut depth, mut is_table_implied) = (Some(0), false);
    for statement in Parser::new(text) {
        match &statement.kind {
            StatementKind::Header { keys, .. } => {
                let shared = search.shared(0, keys);
                depth = Some(shared).filter(|shared| *shared == keys.len());
                is_table_implied |= shared == search.tables();
                if depth == Some(search.tables()) {
                    let offset = text[..line_end(text, statement.span.end)].trim_end_matches('\r').len();
                    let around = [format!("{newline}{} = ", search.path[shared]), String::new()];
                    return Some(Insertion { offset, around });
                }
            }
            StatementKind::Pair(pair) => depth.into_iter().for_each(|depth| search.pair(depth, pair, newline)),
        }
    }
    let deepest = search.places.iter().map(|(depth, _)| *depth).max();
    // Dotted keys cannot reach into a table that a header has implied, but a header of its own can.
    if deepest.is_none() || (is_table_implied && deepest < Some(search.tables())) {
        let (key, tables) = search.path.split_last()?;
        let gap = if text.ends_with('\n') { "" } else { newline };
        let around = [format!("{gap}{newline}[{}]{newline}{key} = ", tables.join(".")), newline.into()];
        return Some(Insertion { offset: text.len(), around });
    }
    let mut places: Vec<Insertion> =
        search.places.into_iter().filter(|(depth, _)| Some(*depth) == deepest).map(|(_, place)| place).collect();
    let before = places.iter().rposition(|place| place.offset <= near);
    Some(places.swap_remove(before.unwrap_or(0)))
}

impl Search<'_> {
    fn tables(&self) -> usize {
        self.path.len() - 1
    }

    /// How many of `keys` are the new key's tables, from `depth` on.
    fn shared(&self, depth: usize, keys: &[Key<'_>]) -> usize {
        let tables = &self.path[depth..self.tables()];
        keys.iter().zip(tables).take_while(|(key, table)| key.name.eq_ignore_ascii_case(table)).count()
    }

    fn pair(&mut self, depth: usize, pair: &Pair<'_>, separator: &str) {
        let (Some(first), shared) = (pair.keys.first(), self.shared(depth, &pair.keys)) else { return };
        if let (Some(ItemKind::Table(inner)), true) =
            (pair.value.as_ref().map(|item| &item.kind), shared == pair.keys.len())
        {
            return inner.iter().for_each(|inner| self.pair(depth + shared, inner, ", "));
        }
        let around = [format!("{} = ", self.path[depth..].join(".")), separator.into()];
        self.places.push((depth + shared, Insertion { offset: first.span.start, around }));
    }
}

#[cfg(test)]
mod tests {
    fn added(text: &str, path: &str) -> String {
        let place = super::insertion(text, path, text.len()).unwrap();
        format!("{}{}{}", &text[..place.offset], place.text("1"), &text[place.offset..])
    }

    #[test]
    fn a_key_joins_its_table_however_that_is_written() {
        assert_eq!(added("[fx.1] # c\r\nx = 2\r\n", "fx.1.type"), "[fx.1] # c\r\ntype = 1\r\nx = 2\r\n");
        assert_eq!(added("a = 0\nfx.1.x = 2\nb = 0", "fx.1.type"), "a = 0\nfx.1.type = 1\nfx.1.x = 2\nb = 0");
        assert_eq!(added("[fx]\n1 = { x = 2 }", "fx.1.type"), "[fx]\n1 = { type = 1, x = 2 }");
        assert_eq!(added("[a]\nedit.x = 2", "a.sound"), "[a]\nsound = 1\nedit.x = 2");
        assert_eq!(added("b = 0\n[a.edit]\nx = 2", "a.sound"), "b = 0\n[a.edit]\nx = 2\n\n[a]\nsound = 1\n");
        assert_eq!(added("b = 0\nx = 2", "type"), "b = 0\ntype = 1\nx = 2");
    }
}
