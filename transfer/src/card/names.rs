//! File names as a FAT card sees them: without letter case, and without some characters.

use std::{
    fs,
    path::{Path, PathBuf},
};

use kitsmith_kit::{Entry, Kit};
use kitsmith_runtime::model::FileRef;

/// A setting that names a file.
pub(super) struct Named<'a> {
    pub key: String,
    pub name: String,
    pub rule: &'a FileRef,
    pub entry: &'a Entry,
}

pub(super) fn named_files(kit: &Kit) -> Vec<Named<'_>> {
    let mut files = Vec::new();
    kit.walk(&mut |visit| {
        for (setting, entry) in visit.entries().filter(|(_, entry)| entry.value.count() > 0) {
            let name = String::from_utf8_lossy(entry.value.as_bytes()).into_owned();
            files.extend(setting.file.as_ref().map(|rule| Named { key: visit.path(setting), name, rule, entry }));
        }
    });
    files
}

impl Named<'_> {
    /// From the card's root, with `/` between folders.
    pub fn card_path(&self) -> String {
        let dot = if self.rule.extension.is_empty() { "" } else { "." };
        let slash = if self.rule.folder.is_empty() { "" } else { "/" };
        format!("{}{slash}{}{dot}{}", self.rule.folder, self.name, self.rule.extension)
    }
}

/// Whether a name can be that of one file on a card. Such a name cannot lead out of its folder.
pub(super) fn is_file_name(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_numbered_port = matches!(stem.as_bytes(), [b'C', b'O', b'M', b'1'..=b'9'] | [b'L', b'P', b'T', b'1'..=b'9']);
    let is_windows_device = is_numbered_port || ["CON", "PRN", "AUX", "NUL"].contains(&&*stem);
    !stem.is_empty()
        && !is_windows_device
        && !name.ends_with(['.', ' '])
        && !name.contains(|c: char| c.is_control() || "/\\:*?\"<>|\u{FFFD}".contains(c))
}

/// Where `path` is or would be below `root`, in the letter case of whatever is there already.
pub(super) fn locate(root: &Path, path: &str) -> Option<PathBuf> {
    path.split('/').try_fold(root.to_owned(), |folder, name| {
        let mut entries = fs::read_dir(&folder).into_iter().flatten().flatten();
        let is_there = folder.join(name).symlink_metadata().is_ok();
        let other_case = entries.find(|entry| !is_there && entry.file_name().eq_ignore_ascii_case(name));
        is_file_name(name).then(|| other_case.map_or_else(|| folder.join(name), |entry| entry.path()))
    })
}
