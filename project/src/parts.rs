//! A part has a meaning only in the layouts that use it.

use std::path::{Path, PathBuf};

use kitsmith_kit::{Files, Levels, Report};

use crate::{
    FileKind, Project,
    layouts::{check_layout, report_of},
};

/// How many folders above a part's own are searched.
const MAX_UP: usize = 3;
/// The folders beside a part's own that are searched.
const MAX_BESIDE: usize = 50;

/// The layouts that are made of `part`: of the project, of the folders that it is in, and of those beside its own.
pub fn layouts_using(part: &Path, project: &Project, files: &dyn Files) -> Vec<PathBuf> {
    let (own, identity) = (part.parent().unwrap_or(Path::new("")), files.identity(part));
    let mut folders: Vec<PathBuf> = (0..=MAX_UP).map(|up| files.plain(&own.join("../".repeat(up)))).collect();
    let beside = files.list(&folders[1]).into_iter().filter(|entry| entry.is_folder).take(MAX_BESIDE);
    folders.extend(beside.map(|entry| folders[1].join(entry.name)).collect::<Vec<_>>());
    let in_folders = folders.iter().flat_map(|folder| {
        let names = files.list(folder).into_iter().filter(|entry| !entry.is_folder);
        names.map(|entry| files.plain(&folder.join(entry.name))).filter(|path| FileKind::of(path) == FileKind::Layout)
    });
    let (mut users, mut seen) = (Vec::new(), Vec::new());
    for layout in project.layouts.iter().cloned().chain(in_folders) {
        if seen.contains(&files.identity(&layout)) {
            continue;
        }
        seen.push(files.identity(&layout));
        let Ok(text) = files.text(&layout) else { continue };
        // A syntax error may hide the line that names the part.
        let name = part.file_name().unwrap_or_default().to_string_lossy();
        let may_be_hidden = text.contains(&*name) && !kitsmith_schema::outline(&text).1;
        let sources = kitsmith_schema::outlines(&layout, text, &|path| files.text(path));
        if may_be_hidden || sources.iter().any(|(source, _)| files.identity(&source.path) == identity) {
            users.push(layout);
        }
    }
    users
}

/// A report for each of `users`, or with none that of the part alone.
pub fn check_part(part: &Path, text: String, users: &[PathBuf], files: &dyn Files, levels: &Levels) -> Vec<Report> {
    if users.is_empty() {
        return vec![report_of(kitsmith_schema::check_alone(part, text, &|path| files.text(path)), levels)];
    }
    users.iter().filter_map(|layout| Some(check_layout(layout, files.text(layout).ok()?, files, levels).1)).collect()
}
