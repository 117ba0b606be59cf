//! Whether the files that some work read are still as they were.

use std::{
    cell::RefCell,
    fs, io,
    path::{Path, PathBuf},
    time::SystemTime,
};

use kitsmith_kit::{Files, Listed};

/// What tells one state of a file from the next. `None` if it is not there.
pub type Stamp = Option<(SystemTime, u64, [i64; 2])>;

pub fn stamp(path: &Path) -> Stamp {
    let metadata = fs::metadata(path).ok()?;
    // A copy may bring its old time along, but cannot set this one.
    #[cfg(unix)]
    let changed =
        [std::os::unix::fs::MetadataExt::ctime(&metadata), std::os::unix::fs::MetadataExt::ctime_nsec(&metadata)];
    #[cfg(not(unix))]
    let changed = [0; 2];
    Some((metadata.modified().ok()?, metadata.len(), changed))
}

/// Files and folders that were read or found missing, each by the path that it was asked for: a link may come to lead elsewhere.
#[derive(Default)]
pub struct Reads(Vec<(PathBuf, Stamp)>);

impl Reads {
    /// To be called before the file is read, so that a change in between counts.
    pub fn note(&mut self, path: &Path) {
        if self.paths().all(|known| known != path) {
            self.0.push((path.to_owned(), stamp(path)));
        }
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.0.iter().map(|(path, _)| &**path)
    }

    pub fn are_stale(&self) -> bool {
        self.0.iter().any(|(path, then)| stamp(path) != *then)
    }
}

/// Other [`Files`], with a note of each that is read.
pub struct Noting<'a> {
    files: &'a dyn Files,
    reads: RefCell<Reads>,
}

impl<'a> Noting<'a> {
    pub fn new(files: &'a dyn Files) -> Self {
        Self { files, reads: RefCell::default() }
    }

    pub fn note(&self, path: &Path) {
        self.reads.borrow_mut().note(path);
    }

    pub fn into_reads(self) -> Reads {
        self.reads.into_inner()
    }
}

impl Files for Noting<'_> {
    fn text(&self, path: &Path) -> io::Result<String> {
        self.note(path);
        self.files.text(path)
    }

    fn bytes(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.note(path);
        self.files.bytes(path)
    }

    fn exists(&self, path: &Path) -> bool {
        self.note(path);
        self.files.exists(path)
    }

    fn list(&self, folder: &Path) -> Vec<Listed> {
        self.note(folder);
        self.files.list(folder)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        self.files.identity(path)
    }

    fn plain(&self, path: &Path) -> PathBuf {
        self.files.plain(path)
    }
}
