//! Writing what commands make.

use std::{io, path::Path};

use kitsmith_files::Replace;

use crate::{
    Failure, Outcome,
    arguments::TextOutput,
    output::{self, path_text},
    unable,
};

pub fn write(path: &Path, bytes: &[u8], replace: Replace) -> Outcome {
    kitsmith_files::write(path, bytes, replace).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => exists(path),
        _ => unable(format!("cannot write {}: {error}", path_text(path))),
    })
}

fn exists(path: &Path) -> Failure {
    unable(format!("{} exists; --force replaces it", path_text(path)))
}

pub fn make_folder(path: &Path) -> Outcome {
    kitsmith_files::make_folder(path)
        .map_err(|error| unable(format!("cannot make the folder {}: {error}", path_text(path))))
}

impl TextOutput {
    pub fn replace(&self) -> Replace {
        if self.force { Replace::Yes } else { Replace::No }
    }

    /// Refuses before any long work is done.
    pub fn check_free(&self, path: &Path) -> Outcome {
        if path.exists() && !self.force { Err(exists(path)) } else { Ok(()) }
    }

    pub fn deliver(&self, text: &str) -> Outcome {
        let Some(path) = self.output.as_deref().filter(|path| *path != Path::new("-")) else {
            return output::print(text);
        };
        write(path, text.as_bytes(), self.replace())?;
        output::message(&format!("wrote {}", path_text(path)));
        Ok(())
    }
}
