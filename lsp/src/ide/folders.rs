//! The files in and below a folder.

use std::{collections::VecDeque, path::Path};

use kitsmith_kit::Files;

/// Of one search, so that a kit in a home folder does not have all of it read at each key.
const MAX_FOLDERS: usize = 300;
const MAX_FILES: usize = 20_000;

/// Their paths from `folder`, with `/`, the nearest first. A `depth` of 0 is the folder's own.
pub fn files_below(files: &dyn Files, folder: &Path, depth: usize) -> Vec<String> {
    let (mut open, mut found) = (VecDeque::from([(String::new(), depth)]), Vec::new());
    for _ in 0..MAX_FOLDERS {
        let Some((prefix, depth)) = open.pop_front() else { break };
        for entry in files.list(&folder.join(&prefix)) {
            if !entry.is_folder {
                found.push(format!("{prefix}{}", entry.name));
            } else if depth > 0 {
                open.push_back((format!("{prefix}{}/", entry.name), depth - 1));
            }
        }
        if found.len() > MAX_FILES {
            break;
        }
    }
    found
}

/// The paths that the file at `user` could give for other files, in the folder that `typed` starts with.
pub fn paths_from(files: &dyn Files, user: &Path, typed: &str, is_wanted: impl Fn(&Path) -> bool) -> Vec<String> {
    let prefix = &typed[..typed.rfind('/').map_or(0, |slash| slash + 1)];
    let own = files.identity(user);
    let is_own = |path: &str| {
        Path::new(path).file_name() == user.file_name() && files.identity(&files.beside(user, path)) == own
    };
    let paths = files_below(files, &files.beside(user, prefix), 3).into_iter().map(|path| format!("{prefix}{path}"));
    paths.filter(|path| is_wanted(Path::new(path)) && !is_own(path)).collect()
}
