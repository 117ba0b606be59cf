//! The file that a push saves the old values in.

use std::path::PathBuf;

use kitsmith_files::{Replace, folder_of};

use crate::{
    Failure, Outcome, arguments, files,
    output::{self, path_text},
    unable,
};

pub struct Backup {
    path: PathBuf,
    may_replace: bool,
    is_written: bool,
}

impl Backup {
    /// Refuses before the module is read.
    pub fn new(arguments: &arguments::Push) -> Outcome<Self> {
        let numbered = |number: usize| {
            arguments.kit.with_file_name(format!("{}.backup-{number}.syx", files::stem(&arguments.kit)))
        };
        let is_free = |path: &PathBuf| path.symlink_metadata().is_err();
        let path = arguments.backup.clone().or_else(|| (1..).map(numbered).find(is_free)).unwrap_or_default();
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
        Ok(Self { path, may_replace, is_written: false })
    }

    /// Each `file` holds all that the one before did.
    pub fn save(&mut self, file: &[u8]) -> Result<(), String> {
        let replace = if self.is_written || self.may_replace { Replace::Yes } else { Replace::No };
        if let Err(Failure::Unable(cause)) = files::write(&self.path, file, replace) {
            return Err(cause);
        }
        self.is_written = true;
        Ok(())
    }

    pub fn tell(&self) {
        if self.is_written {
            output::message(&format!(
                "the old values are in the backup {}; push that file to restore them",
                path_text(&self.path)
            ));
        }
    }
}
