use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use kitsmith_files::Replace;
use kitsmith_project::{Disk, FileKind, Projects};

use crate::{
    Failure, Outcome, fail_if,
    files::{self, Input, walk},
    output::{self, counted, path_text},
    report, unable,
};

pub fn run(paths: &[PathBuf], only_check: bool, projects: &Projects) -> Outcome {
    let paths = walk(paths, None, &|path| FileKind::of(path) == FileKind::Kit)?;
    let (mut changed, mut has_problems) = (0, false);
    for path in &paths {
        match format(path, projects) {
            Ok(None) => continue,
            Ok(Some(_)) if only_check => output::print_lines([format!("would format {}", path_text(path))])?,
            Ok(Some(text)) => files::write(path, text.as_bytes(), Replace::Yes)?,
            Err(Failure::Problems) => {
                has_problems = true;
                continue;
            }
            Err(failure) => return Err(failure),
        }
        changed += 1;
    }
    output::message(&format!(
        "{} {changed} of {}",
        if only_check { "would format" } else { "formatted" },
        counted(paths.len(), "file")
    ));
    fail_if(has_problems || (only_check && changed > 0))
}

/// The new text, if it differs.
fn format(path: &Path, projects: &Projects) -> Outcome<Option<String>> {
    let project = files::sound(projects.of_file(path))?;
    let text: Arc<String> = match files::read_input(path)? {
        Input::Text(text)
            if path != Path::new("-") && (FileKind::of(path) == FileKind::Kit || kitsmith_kit::names_device(&text)) =>
        {
            text
        }
        _ => return Err(unable(format!("{} is not a file of kit text", path_text(path)))),
    };
    let formatted = kitsmith_kit::format(path, text.clone(), project.context(&Disk)).map_err(|problems| {
        report::show(&problems);
        Failure::Problems
    })?;
    if formatted != *text && str::from_utf8(&files::read_bytes(path)?).is_err() {
        output::message(&format!(
            "note: {} is read as UTF-16 or Windows-1252, and formatting saves it as UTF-8",
            path_text(path)
        ));
    }
    Ok((formatted != *text).then_some(formatted))
}
