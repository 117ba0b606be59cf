//! From an input to a kit, with its problems shown.

use std::{path::Path, sync::Arc};

use kitsmith_kit::{Analysis, Device, Expected, Kit, Options, analyze, read_device_file};
use kitsmith_project::{Disk, Project};

use super::read::Input;
use crate::{Failure, Outcome, fail_if, output, report, unable};

/// Shows the problems of a project, which stop any command that needs it.
pub fn sound(project: Arc<Project>) -> Outcome<Arc<Project>> {
    project.problems.iter().for_each(report::show);
    fail_if(!project.problems.is_empty()).map(|()| project)
}

pub fn find_device(project: &Project, name: Option<&str>) -> Outcome<Option<Arc<Device>>> {
    name.map(|name| project.devices.find(name).cloned().map_err(unable)).transpose()
}

/// Analyses kit text or a device file. For a device file, `file` is its bytes as they are.
pub fn examine(
    path: &Path,
    input: Input,
    project: &Project,
    expected: Expected<'_>,
    at: Option<&str>,
) -> (Analysis, Vec<String>) {
    let context = project.context(&Disk);
    match input {
        Input::Text(text) => (analyze(path, text, context, Options { at, ..Options::default() }), Vec::new()),
        Input::Bytes(bytes) => {
            let mut reading = read_device_file(path, &bytes, context, expected);
            reading.doubt.iter().chain(&reading.revision_note).for_each(|note| output::note(note));
            let kit = reading.lint();
            (
                Analysis { report: reading.report, kit, file: Some(bytes), symbols: Vec::new(), bases: Vec::new() },
                reading.notes,
            )
        }
    }
}

/// A kit without errors, and for a file format its bytes.
pub struct Loaded {
    pub kit: Kit,
    pub file: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Warnings {
    Show,
    Hide,
}

/// Shows the problems of an analysis, and fails if any is an error.
pub fn accept((analysis, notes): (Analysis, Vec<String>), warnings: Warnings) -> Outcome<Loaded> {
    if analysis.report.errors > 0 || warnings == Warnings::Show {
        notes.iter().for_each(|note| output::note(note));
        report::show(&analysis.report);
    }
    let kit = analysis.kit.filter(|_| analysis.report.errors == 0).ok_or(Failure::Problems)?;
    Ok(Loaded { kit, file: analysis.file.unwrap_or_default() })
}
