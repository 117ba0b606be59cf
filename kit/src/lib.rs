//! Kit text: parse, check, build, import, format and diff. It does no I/O; [`Files`] stands for the disk.
//!
//! Internal to Kitsmith: nothing here is a stable API.

mod change;
mod device;
mod diagnostic;
mod diff;
mod explain;
mod file;
mod format;
mod import;
mod inspect;
mod json_schema;
mod lines;
pub mod map;
mod node;
mod resolve;
pub mod rules;
mod show;
mod suggest;
pub mod syntax;
mod tree;
mod write;

use std::{
    io,
    path::{Path, PathBuf},
};

pub use change::Change;
pub use device::{Device, Devices};
pub use diagnostic::{Diagnostic, Fix, Levels, Location, Report, Severity, SourceFile};
pub use diff::diff;
pub use explain::{Explanation, note_label};
pub use format::format;
pub use import::{Contents, Expected, Reading, is_same_kind, read_device_file};
pub use inspect::{Inspection, Region, RegionKind, inspect};
pub use json_schema::json_schema;
pub use lines::Lines;
pub use node::{Entry, Kit, Node, Source, Visit};
pub use resolve::{Analysis, Options, Symbol, TOP_KEYS, analyze};
pub use show::{Table, show};
pub use suggest::hint;
pub use tree::{Found, Place, Step, Steps};
pub use write::{Detail, starter, write};

pub const KIT_SUFFIX: &str = ".kit.toml";
/// The version of kit text.
pub const FORMAT: i64 = 1;

/// Whether text has a `device =` line before its first header, as a kit does.
pub fn names_device(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim_start).take_while(|line| !line.starts_with('['));
    lines.any(|line| line.strip_prefix("device").is_some_and(|rest| rest.trim_start().starts_with('=')))
}

/// The files that a kit may name: its bases, and `{ file = }` values.
pub trait Files {
    fn text(&self, path: &Path) -> io::Result<String>;
    fn bytes(&self, path: &Path) -> io::Result<Vec<u8>>;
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
