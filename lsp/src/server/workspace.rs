//! Which documents to check again after a change, and what to publish then.

use std::{collections::BTreeMap, path::PathBuf};

use kitsmith_kit::Files;
use kitsmith_project::{Disk, FileKind, Projects};
use tower_lsp::lsp_types::*;

use super::{
    check::Checked,
    convert::Abilities,
    documents::{Documents, Open, path_of},
};

pub struct Workspace {
    pub abilities: Abilities,
    pub documents: Documents,
    pub projects: Projects,
    /// The last check of each document that has had one.
    checks: BTreeMap<Url, Checked>,
}

type Published = Vec<PublishDiagnosticsParams>;

impl Workspace {
    pub fn new(layouts: Vec<PathBuf>) -> Self {
        let projects = Projects::new(layouts);
        Self { abilities: Abilities::default(), documents: Documents::default(), projects, checks: BTreeMap::new() }
    }

    pub fn open(&mut self, item: TextDocumentItem) -> Published {
        let uri = item.uri.clone();
        self.documents.0.insert(uri.clone(), Open::new(item));
        self.recheck(&[uri], true)
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) -> Published {
        let Some(open) = self.documents.0.get_mut(&params.text_document.uri) else { return Vec::new() };
        open.version = params.text_document.version;
        for change in &params.content_changes {
            open.edit(change, self.abilities);
        }
        self.recheck(&[params.text_document.uri], true)
    }

    pub fn close(&mut self, uri: &Url) -> Published {
        self.documents.0.remove(uri);
        let shown = self.checks.remove(uri).map(|checked| checked.found).unwrap_or_default();
        let mut published = self.recheck(std::slice::from_ref(uri), false);
        published.splice(0..0, shown.into_iter().map(|(uri, _)| self.publication(uri)));
        published
    }

    /// With no `uris`, only finds out by itself what has changed.
    pub fn changed_on_disk(&mut self, uris: &[Url]) -> Published {
        self.documents.identify_again();
        self.recheck(uris, false)
    }

    /// Checks the documents that read the changed files, and with `themselves` those files too.
    fn recheck(&mut self, changed: &[Url], themselves: bool) -> Published {
        let is_all = self.projects.refresh();
        let identities: Vec<PathBuf> = changed.iter().map(|uri| Disk.identity(&path_of(uri))).collect();
        // It may have come to use a part.
        let has_layout = identities.iter().any(|path| FileKind::of(path) == FileKind::Layout);
        let is_affected = |uri: &Url, open: &Open| {
            let is_stale = self.checks.get(uri).is_some_and(|checked| {
                checked.reads.are_stale()
                    || (!identities.is_empty()
                        && checked.reads.paths().any(|read| identities.contains(&Disk.identity(read))))
            });
            is_all || is_stale || (themselves && changed.contains(uri)) || (has_layout && open.kind() == FileKind::Part)
        };
        let mut affected: Vec<Url> =
            self.documents.0.iter().filter(|(uri, open)| is_affected(uri, open)).map(|(uri, _)| uri.clone()).collect();
        affected.sort_by_key(|uri| !changed.contains(uri));
        let mut touched: Vec<Url> = Vec::new();
        for uri in affected {
            let Some(checked) = self.check(&uri) else { continue };
            let now: Vec<Url> = checked.found.iter().map(|(uri, _)| uri.clone()).collect();
            let is_same = self.checks.get(&uri).is_some_and(|earlier| earlier.found == checked.found);
            let before = self.checks.insert(uri, checked).map(|checked| checked.found).unwrap_or_default();
            // A folder that was searched changes for many reasons.
            if is_same && changed.is_empty() {
                continue;
            }
            for uri in now.into_iter().chain(before.into_iter().map(|(uri, _)| uri)) {
                if !touched.contains(&uri) {
                    touched.push(uri);
                }
            }
        }
        touched.into_iter().map(|uri| self.publication(uri)).collect()
    }

    /// All that the checks of the open documents have found in a file, each problem once.
    fn publication(&self, uri: Url) -> PublishDiagnosticsParams {
        let mut diagnostics: Vec<Diagnostic> = Vec::new();
        for (_, found) in self.checks.values().flat_map(|checked| &checked.found).filter(|(own, _)| *own == uri) {
            let earlier = diagnostics.len();
            for problem in found {
                if !diagnostics[..earlier]
                    .iter()
                    .any(|known| (known.range, &known.message) == (problem.range, &problem.message))
                {
                    diagnostics.push(problem.clone());
                }
            }
        }
        let version = self.documents.0.get(&uri).map(|open| open.version);
        PublishDiagnosticsParams::new(uri, diagnostics, version)
    }
}
