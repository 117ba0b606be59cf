//! Paths as a person, or a CI system that matches them against its checkout, would write them.

use std::{
    env, fs,
    path::{Component, Path, PathBuf},
};

const AUDIO_EXTENSIONS: [&str; 7] = ["wav", "wave", "aif", "aiff", "aifc", "flac", "mp3"];

/// Whether a file's name says that it holds audio of a kind that Kitsmith reads.
pub fn is_audio(path: &Path) -> bool {
    path.extension().is_some_and(|own| AUDIO_EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

/// The folder that holds `path`, in a form that can be opened.
pub fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// The same file, with `..` only where no other way leads to it. The disk is asked, since a folder may be a link.
pub fn plain_path(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if plain.file_name().is_some() && plain.is_dir() => {
                if plain.is_symlink() {
                    plain = fs::canonicalize(&plain).unwrap_or(plain);
                }
                plain.pop();
            }
            _ => plain.push(part),
        }
    }
    if path.is_relative() && (plain.is_absolute() || plain.starts_with("..")) {
        plain = from_here(&plain).unwrap_or(plain);
    }
    if plain.as_os_str().is_empty() && !path.as_os_str().is_empty() { ".".into() } else { plain }
}

/// How a file in `folder` names `file`, with `/` between folders. The folder need not exist yet.
pub fn way_from(folder: &Path, file: &Path) -> Option<String> {
    let existing = folder.ancestors().find(|outer| outer.join(".").exists())?;
    let from = fs::canonicalize(existing.join(".")).ok()?.join(folder.strip_prefix(existing).ok()?);
    let to = fs::canonicalize(folder_of(file)).ok()?.join(file.file_name()?);
    let shared = from.components().zip(to.components()).take_while(|(own, other)| own == other).count();
    let up = from.components().skip(shared).map(|_| Component::ParentDir);
    let way: PathBuf = if shared == 0 { to } else { up.chain(to.components().skip(shared)).collect() };
    Some(way.to_str()?.replace(std::path::MAIN_SEPARATOR, "/"))
}

/// The way down from the current folder, if there is one.
fn from_here(path: &Path) -> Option<PathBuf> {
    let here = fs::canonicalize(env::current_dir().ok()?).ok()?;
    let real = fs::canonicalize(folder_of(path)).ok()?.join(path.file_name()?);
    Some(real.strip_prefix(here).ok()?.to_owned())
}
