//! What an analysis is given of the world around it.

use std::{
    io,
    path::{Path, PathBuf},
};

use crate::{report::Levels, tree::Devices};

/// The files that a kit may name: its bases, and `{ file = }` values.
pub trait Files {
    fn text(&self, path: &Path) -> io::Result<String>;
    fn bytes(&self, path: &Path) -> io::Result<Vec<u8>>;
    fn exists(&self, path: &Path) -> bool {
        self.bytes(path).is_ok()
    }

    /// What is in a folder, sorted by name, for an editor to offer.
    fn list(&self, _folder: &Path) -> Vec<Listed> {
        Vec::new()
    }

    /// A name that is the same for all paths to one file.
    fn identity(&self, path: &Path) -> PathBuf;
    /// The same file by its simplest path, for messages.
    fn plain(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }

    /// The file that the kit at `user` calls `name`.
    fn beside(&self, user: &Path, name: &str) -> PathBuf {
        self.plain(&user.parent().unwrap_or(Path::new("")).join(name.replace('\\', "/")))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Listed {
    pub name: String,
    pub is_folder: bool,
}

/// For text that names no other file.
pub struct NoFiles;

impl Files for NoFiles {
    fn text(&self, _: &Path) -> io::Result<String> {
        Err(io::ErrorKind::NotFound.into())
    }

    fn bytes(&self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }

    fn identity(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub devices: &'a Devices,
    pub levels: &'a Levels,
    pub files: &'a dyn Files,
}
