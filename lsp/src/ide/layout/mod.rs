//! Editor features for layouts and their parts. They work on YAML as far as it can be read, so a mistake elsewhere in
//! the file does not end them.

mod completion;
mod hover;
mod language;
mod names;
mod outline;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use kitsmith_kit::{Files, Fix, syntax::Span};
use kitsmith_schema::{Placed, Shape, SourceFile, Yaml, outlines, placements};
pub use outline::outline;

use super::touches;

/// A layout or part, among the files that its names may come from or be used in.
pub struct LayoutDocument<'a> {
    files: &'a dyn Files,
    /// Its own is the first. Of two definitions of a name, the earlier counts.
    sources: Vec<(SourceFile, Yaml)>,
    /// The layouts that are made of it.
    users: Vec<PathBuf>,
}

/// A stretch of one of the files.
#[derive(Debug, PartialEq, Eq)]
pub struct Site<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    pub span: Span,
}

/// Stands in a [`Way`] for an item of a list.
const ITEM: &str = "-";

/// The keys that lead from the top of a file to a node, and the nodes passed on the way, from the top one.
#[derive(Clone, Default)]
struct Way<'a> {
    keys: Vec<&'a str>,
    parents: Vec<&'a Yaml>,
}

/// A scalar. The way to a key is that to its value.
struct Spot<'a> {
    way: Way<'a>,
    node: &'a Yaml,
    /// For a key, its value.
    value: Option<&'a Yaml>,
}

fn visit<'a>(node: &'a Yaml, way: &mut Way<'a>, each: &mut impl FnMut(&Way<'a>, &'a Yaml, Option<&'a Yaml>)) {
    if let Shape::Scalar { .. } = node.shape {
        return each(way, node, None);
    }
    way.parents.push(node);
    for item in node.items() {
        way.keys.push(ITEM);
        visit(item, way, each);
        way.keys.pop();
    }
    for (key, value) in node.entries() {
        way.keys.push(key.text().unwrap_or_default());
        each(way, key, Some(value));
        visit(value, way, each);
        way.keys.pop();
    }
    way.parents.pop();
}

fn spot_at(tree: &Yaml, offset: usize) -> Option<Spot<'_>> {
    let mut spot = None;
    visit(tree, &mut Way::default(), &mut |way, node, value| {
        if !node.span.is_empty() && touches(&node.span, offset) {
            spot = Some(Spot { way: way.clone(), node, value });
        }
    });
    spot
}

/// Whether a fix would give a key the name of another in its map.
pub fn would_repeat_a_key(text: &str, fix: &Fix) -> bool {
    let tree = kitsmith_schema::outline(text).0;
    let key = spot_at(&tree, fix.span.start).filter(|spot| spot.value.is_some());
    key.is_some_and(|key| key.way.parents.last().is_some_and(|map| map.get(&fix.text).is_some()))
}

impl<'a> LayoutDocument<'a> {
    /// `users` are the layouts that are made of this file. A layout is one of its own.
    pub fn new(path: &Path, text: String, users: Vec<PathBuf>, files: &'a dyn Files) -> Self {
        let read = |path: &Path| files.text(path);
        let mut sources = outlines(path, text, &read);
        let mut seen: Vec<PathBuf> = sources.iter().map(|(source, _)| files.identity(&source.path)).collect();
        for user in &users {
            if seen.contains(&files.identity(user)) {
                continue;
            }
            for source in files.text(user).map(|text| outlines(user, text, &read)).unwrap_or_default() {
                let identity = files.identity(&source.0.path);
                if !seen.contains(&identity) {
                    seen.push(identity);
                    sources.push(source);
                }
            }
        }
        Self { files, sources, users }
    }

    fn own(&self) -> &(SourceFile, Yaml) {
        &self.sources[0]
    }

    fn site(&self, file: usize, span: Span) -> Site<'_> {
        let source = &self.sources[file].0;
        Site { path: &source.path, text: &source.text, span }
    }

    /// Those of this file's fields, in the first layout that uses each.
    fn placements(&self) -> Vec<Placed> {
        let (own, mut all) = (self.files.identity(&self.own().0.path), Vec::new());
        for user in &self.users {
            let text =
                if self.files.identity(user) == own { Ok(self.own().0.text.clone()) } else { self.files.text(user) };
            let mut placed = text.map(|text| placements(user, text, &|path| self.files.text(path))).unwrap_or_default();
            let mut paths: Vec<PathBuf> = placed.iter().map(|placed| placed.file.clone()).collect();
            paths.sort();
            paths.dedup();
            paths.retain(|path| self.files.identity(path) == own);
            placed.retain(|placed| paths.contains(&placed.file));
            all.extend(placed);
        }
        all.sort_by_key(|placed| placed.start);
        all.dedup_by_key(|placed| placed.start);
        all
    }
}
