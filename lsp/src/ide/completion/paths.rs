//! Files that a kit can name: bases, `{ file = }` values, samples and instruments.

use std::path::{Path, PathBuf};

use kitsmith_files::is_audio;
use kitsmith_runtime::model::{FileRef, Kind, Setting};

use super::{Asked, word::Form};
use crate::ide::{
    folders::{files_below, paths_from},
    offer::{Completion, CompletionKind, Offers},
};

const MAX_DEPTH: usize = 6;
const MAX_OFFERS: usize = 1000;

/// A folder to search, how deep, and what to call it.
type Source = (PathBuf, usize, &'static str);

impl Asked<'_> {
    /// Paths from the kit.
    pub(super) fn paths(&self, is_wanted: impl Fn(&Path) -> bool) -> Offers {
        let paths = paths_from(self.document.context.files, self.document.path, &self.word.typed, is_wanted);
        let offers = paths.iter().map(|path| Completion { kind: CompletionKind::File, ..self.word.string(path, "") });
        let mut offers = self.narrowed(offers.collect(), self.word.form == Form::Closed);
        offers.items.truncate(MAX_OFFERS);
        offers
    }

    /// The files that a setting could name on a card.
    pub(super) fn files(&self, setting: &Setting) -> Vec<Completion> {
        let (Some(rule), Kind::Text(text) | Kind::StringRef { text, .. }) = (&setting.file, &setting.kind) else {
            return Vec::new();
        };
        let (query, mut seen, mut offers) = (self.word.query(), std::collections::HashSet::new(), Vec::new());
        for (folder, depth, source) in self.sources(rule) {
            for path in files_below(self.document.context.files, &folder, depth) {
                let Some(name) = self.name_of(&path, rule) else { continue };
                let is_wanted = self.word.form == Form::Closed || query.fit(&name, String::new).is_some();
                if is_wanted && text.check("", &name).is_ok() && seen.insert(name.to_lowercase()) {
                    offers.push(Completion { kind: CompletionKind::File, ..self.word.string(&name, source) });
                }
            }
        }
        offers.truncate(MAX_OFFERS);
        offers
    }

    /// What the setting holds for the file at `path`, if that is of the right kind.
    fn name_of(&self, path: &str, rule: &FileRef) -> Option<String> {
        let (stem, extension) = path.rsplit_once('.')?;
        let wanted = match &*rule.device {
            "" if is_audio(Path::new(path)) => "wav",
            "" => return None,
            device => self.document.context.devices.find(device).ok()?.extension(),
        };
        match (&*rule.extension, extension.eq_ignore_ascii_case(wanted)) {
            (_, false) if !rule.device.is_empty() => None,
            ("", true) => Some(path.into()),
            ("", false) => Some(format!("{stem}.{wanted}")),
            _ => Some(stem.rsplit('/').next()?.into()),
        }
    }

    fn sources(&self, rule: &FileRef) -> Vec<Source> {
        let (files, path) = (self.document.context.files, self.document.path);
        // A name without an extension is one without folders too.
        let depth = if rule.extension.is_empty() { MAX_DEPTH } else { 0 };
        let own_folder = |root: &Path| {
            if rule.folder.is_empty() {
                return Some(root.to_owned());
            }
            let entry = files.list(root).into_iter().find(|entry| entry.name.eq_ignore_ascii_case(&rule.folder))?;
            Some(root.join(entry.name))
        };
        let (beside, mut sources) = (files.beside(path, ""), Vec::new());
        // A kit may lie in the folders of a card, or of a copy of one.
        let roots = ["", "..", "../.."].iter().take(if rule.folder.is_empty() { 1 } else { 3 });
        let near = roots.filter_map(|up| own_folder(&files.beside(path, up))).next();
        sources.push((near.unwrap_or(beside), depth, "beside the kit"));
        for folder in &self.folders.samples {
            sources.push((own_folder(folder).unwrap_or_else(|| folder.clone()), MAX_DEPTH, "in a sample folder"));
        }
        sources.extend(self.folders.card.as_deref().and_then(own_folder).map(|folder| (folder, depth, "on the card")));
        sources
    }
}
