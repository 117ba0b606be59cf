//! What the server knows of the editor. A copy is cheap, and stays as it was while the user types on.

use std::{path::PathBuf, sync::Arc};

use kitsmith_project::Projects;
use tower_lsp::lsp_types::*;

use super::{
    checker::Event,
    convert::Abilities,
    documents::{Documents, Open},
};

#[derive(Clone)]
pub struct Workspace {
    pub abilities: Abilities,
    pub documents: Documents,
    pub projects: Arc<Projects>,
}

impl Workspace {
    pub fn new(layouts: Vec<PathBuf>) -> Self {
        let projects = Arc::new(Projects::new(layouts));
        Self { abilities: Abilities::default(), documents: Documents::default(), projects }
    }

    pub fn open(&mut self, item: TextDocumentItem) -> Event {
        let uri = item.uri.clone();
        self.documents.0.insert(uri.clone(), Open::new(item));
        Event::Edited(uri)
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) -> Event {
        if let Some(open) = self.documents.0.get_mut(&params.text_document.uri) {
            open.version = params.text_document.version;
            for change in &params.content_changes {
                open.edit(change, self.abilities);
            }
        }
        Event::Edited(params.text_document.uri)
    }

    pub fn close(&mut self, uri: Url) -> Event {
        self.documents.0.remove(&uri);
        Event::Closed(uri)
    }
}
