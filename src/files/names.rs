//! What the name of a file says.

use std::path::Path;

use kitsmith_kit::KIT_SUFFIX;
use kitsmith_project::{FileKind, Projects};

pub(super) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

pub fn is_yaml(path: &Path) -> bool {
    has_extension(path, "yaml") || has_extension(path, "yml")
}

pub fn is_midi_file(path: &Path) -> bool {
    has_extension(path, "mid") || has_extension(path, "midi")
}

/// Whether a walk should pick up this file for `check`.
pub fn is_checkable(path: &Path, projects: &Projects) -> bool {
    match FileKind::of(path) {
        FileKind::Other => projects.for_device_file(path).devices.all().iter().any(|device| device.is_named_so(path)),
        // The layouts that use a part check it.
        FileKind::Config | FileKind::Part => false,
        FileKind::Kit | FileKind::Layout => true,
    }
}

/// Whether a walk should pick up this file for `get` and `set`.
pub fn holds_kits(path: &Path, projects: &Projects) -> bool {
    FileKind::of(path) != FileKind::Layout && is_checkable(path, projects)
}

/// A file's name without `.kit.toml` or another extension.
pub fn stem(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    match FileKind::of(path) {
        FileKind::Kit => name[..name.floor_char_boundary(name.len().saturating_sub(KIT_SUFFIX.len()))].to_owned(),
        _ => path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
    }
}
