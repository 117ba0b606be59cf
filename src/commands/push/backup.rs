//! The file that a push saves the old values in.

use std::{
    fs,
    path::{Path, PathBuf},
};

use kitsmith_files::{Replace, folder_of};

use super::source::Sources;
use crate::{
    Failure, Outcome, arguments, files,
    output::{self, path_text},
    unable,
};

pub struct Backup {
    path: PathBuf,
    may_replace: bool,
    /// What was last saved there.
    saved: Option<Vec<u8>>,
}

fn is_free(path: &Path) -> bool {
    path.symlink_metadata().is_err()
}

fn next_free_beside(file: &Path) -> PathBuf {
    let numbered = |number: usize| file.with_file_name(format!("{}.backup-{number}.syx", files::stem(file)));
    (1..).map(numbered).find(|path| is_free(path)).unwrap_or_default()
}

impl Backup {
    /// Refuses before the module is read.
    pub fn new(arguments: &arguments::Push, sources: &Sources) -> Outcome<Self> {
        let path = arguments.backup.clone().unwrap_or_else(|| next_free_beside(&arguments.kit));
        if sources.include(&path) {
            return Err(unable(format!(
                "{} is being pushed, so it cannot be the backup, even with --force; name a new file",
                path_text(&path)
            )));
        }
        let may_replace = arguments.force && arguments.backup.is_some();
        if !arguments.dry_run {
            if !is_free(&path) && !may_replace {
                return Err(unable(format!(
                    "the backup {} exists, and is never replaced without --force; name a new file",
                    path_text(&path)
                )));
            }
            if !folder_of(&path).is_dir() {
                return Err(unable(format!("there is no folder {} for the backup", path_text(folder_of(&path)))));
            }
        }
        Ok(Self { path, may_replace, saved: None })
    }

    /// Whether the file still holds what was last saved.
    fn is_intact(&self) -> bool {
        self.saved.as_ref().is_some_and(|saved| fs::read(&self.path).is_ok_and(|there| there == *saved))
    }

    /// Each `file` holds all that the one before did.
    pub fn save(&mut self, file: &[u8]) -> Result<(), String> {
        if self.saved.is_some() {
            self.may_replace = self.is_intact();
            if !self.may_replace && !is_free(&self.path) {
                let taken = std::mem::take(&mut self.path);
                self.path = next_free_beside(&taken);
                output::note(&format!(
                    "{} is another file now, so the backup goes on as {}",
                    path_text(&taken),
                    path_text(&self.path)
                ));
            }
        }
        let replace = if self.may_replace { Replace::Yes } else { Replace::No };
        if let Err(Failure::Unable(cause)) = files::write(&self.path, file, replace) {
            return Err(cause);
        }
        self.saved = Some(file.to_vec());
        Ok(())
    }

    /// Saves the backup again if its file has been changed or removed.
    pub fn keep(&mut self) -> Result<(), String> {
        match &self.saved {
            Some(saved) if !self.is_intact() => self.save(&saved.clone()),
            _ => Ok(()),
        }
    }

    pub fn tell(&mut self) {
        if let Err(cause) = self.keep() {
            output::error(&format!("the backup is gone, and cannot be saved again: {cause}"));
        } else if self.saved.is_some() {
            output::message(&format!(
                "the old values are in the backup {}; push that file to restore them",
                path_text(&self.path)
            ));
        }
    }
}
