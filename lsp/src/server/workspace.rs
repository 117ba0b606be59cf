//! The open documents, and which of them to check again after a change.

use std::{
    cell::RefCell,
    collections::BTreeMap,
    io,
    path::{Path, PathBuf},
    sync::Arc,
};

use kitsmith_files::unify_line_ends;
use kitsmith_kit::{Context, Files, Options, analyze};
use kitsmith_project::{Disk, FileKind, Projects, check_layout};
use tower_lsp::lsp_types::*;

use super::convert::{Abilities, Positions, Reporter};

pub struct Open {
    pub path: PathBuf,
    identity: PathBuf,
    /// As the client has it.
    original: Arc<String>,
    /// With LF for each lone CR. Offsets are the same in both.
    pub text: Arc<String>,
    version: i32,
    kind: FileKind,
    /// A document with no name yet counts as a kit once it names a device.
    is_untitled: bool,
    /// The other files that its last check read, or tried to.
    reads: Vec<PathBuf>,
}

impl Open {
    fn set(&mut self, original: String) {
        self.original = Arc::new(original);
        self.text = if self.original.contains('\r') {
            unify_line_ends(self.original.to_string()).into()
        } else {
            self.original.clone()
        };
    }

    fn is_kit(&self) -> bool {
        self.kind == FileKind::Kit || (self.is_untitled && kitsmith_kit::names_device(&self.text))
    }
}

pub struct Workspace {
    pub abilities: Abilities,
    documents: BTreeMap<Url, Open>,
    projects: Projects,
}

/// The disk, with open documents in place of their files.
struct Overlay<'a> {
    documents: &'a BTreeMap<Url, Open>,
    reads: RefCell<Vec<PathBuf>>,
}

impl Files for Overlay<'_> {
    fn text(&self, path: &Path) -> io::Result<String> {
        let identity = Disk.identity(path);
        let open = self.documents.values().find(|open| open.identity == identity);
        self.reads.borrow_mut().push(identity);
        open.map_or_else(|| Disk.text(path), |open| Ok(open.text.to_string()))
    }

    fn bytes(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.reads.borrow_mut().push(Disk.identity(path));
        Disk.bytes(path)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        Disk.identity(path)
    }
}

fn path_of(uri: &Url) -> PathBuf {
    uri.to_file_path().unwrap_or_else(|()| uri.path().rsplit('/').next().unwrap_or_default().into())
}

type Published = Vec<PublishDiagnosticsParams>;

impl Workspace {
    pub fn new(layouts: Vec<PathBuf>) -> Self {
        Self { abilities: Abilities::default(), documents: BTreeMap::new(), projects: Projects::new(layouts) }
    }

    /// Runs `work` if the document is an open kit.
    pub fn with_kit<T>(
        &self,
        uri: &Url,
        work: impl FnOnce(&Open, Context<'_>, &Positions<'_>) -> Option<T>,
    ) -> Option<T> {
        let open = self.documents.get(uri).filter(|open| open.is_kit())?;
        let overlay = Overlay { documents: &self.documents, reads: RefCell::default() };
        work(open, self.projects.of_file(&open.path).context(&overlay), &Positions::new(&open.text, self.abilities))
    }

    pub fn open(&mut self, item: TextDocumentItem) -> Published {
        let (path, is_untitled) = (path_of(&item.uri), item.uri.scheme() == "untitled");
        let kind = if item.language_id == "kitsmith" { FileKind::Kit } else { FileKind::of(&path) };
        let identity = if item.uri.scheme() == "file" { Disk.identity(&path) } else { item.uri.as_str().into() };
        let mut open = Open {
            identity,
            path,
            original: Arc::default(),
            text: Arc::default(),
            version: item.version,
            kind,
            is_untitled,
            reads: Vec::new(),
        };
        open.set(item.text);
        self.documents.insert(item.uri.clone(), open);
        self.recheck(&[item.uri], true)
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) -> Published {
        let Some(open) = self.documents.get_mut(&params.text_document.uri) else { return Vec::new() };
        open.version = params.text_document.version;
        for change in params.content_changes {
            let span =
                change.range.map_or(0..open.text.len(), |range| Positions::new(&open.text, self.abilities).span(range));
            open.text = Arc::default();
            let mut text = Arc::unwrap_or_clone(std::mem::take(&mut open.original));
            text.replace_range(span, &change.text);
            open.set(text);
        }
        self.recheck(&[params.text_document.uri], true)
    }

    pub fn close(&mut self, uri: &Url) -> Published {
        let closed = self
            .documents
            .remove(uri)
            .filter(|open| open.is_untitled || matches!(open.kind, FileKind::Kit | FileKind::Layout));
        let cleared = closed.map(|_| PublishDiagnosticsParams::new(uri.clone(), Vec::new(), None));
        cleared.into_iter().chain(self.recheck(std::slice::from_ref(uri), false)).collect()
    }

    pub fn changed_on_disk(&mut self, uris: &[Url]) -> Published {
        self.recheck(uris, false)
    }

    /// Checks the documents that read the changed files, and with `themselves` those files too.
    fn recheck(&mut self, changed: &[Url], themselves: bool) -> Published {
        let is_all = self.projects.refresh();
        let identities: Vec<PathBuf> = changed.iter().map(|uri| Disk.identity(&path_of(uri))).collect();
        let is_affected = |uri: &Url, open: &Open| {
            is_all || (themselves && changed.contains(uri)) || open.reads.iter().any(|read| identities.contains(read))
        };
        let mut affected: Vec<Url> =
            self.documents.iter().filter(|(uri, open)| is_affected(uri, open)).map(|(uri, _)| uri.clone()).collect();
        affected.sort_by_key(|uri| !changed.contains(uri));
        affected.into_iter().filter_map(|uri| self.check(uri)).collect()
    }

    fn check(&mut self, uri: Url) -> Option<PublishDiagnosticsParams> {
        let open = self.documents.get(&uri)?;
        let overlay = Overlay { documents: &self.documents, reads: RefCell::default() };
        let diagnostics = match open.kind {
            FileKind::Layout => {
                Reporter::new(&uri, &check_layout(&open.path, open.text.to_string(), &overlay).1, self.abilities)
                    .all(&[])
            }
            _ if open.is_kit() => {
                let project = self.projects.of_file(&open.path);
                let analysis = analyze(&open.path, open.text.clone(), project.context(&overlay), Options::default());
                let mut diagnostics = Reporter::new(&uri, &analysis.report, self.abilities).all(&analysis.bases);
                diagnostics.extend(project.problems.iter().filter_map(|report| {
                    Some(
                        Reporter::new(&uri, report, self.abilities)
                            .diagnostic(report.diagnostics.first()?, Some(Range::default())),
                    )
                }));
                diagnostics
            }
            _ if open.is_untitled => Vec::new(),
            _ => return None,
        };
        let reads = overlay.reads.into_inner();
        let open = self.documents.get_mut(&uri)?;
        open.reads = reads;
        Some(PublishDiagnosticsParams::new(uri, diagnostics, Some(open.version)))
    }
}
