//! The files that commands read and write.

use std::{
    io::{self, Read},
    path::Path,
    sync::Arc,
};

use kitsmith_files::{MAX_BYTES, MAX_TEXT_BYTES, Replace, decode};
use kitsmith_kit::{
    Analysis, Device, Diagnostic, Expected, KIT_SUFFIX, Kit, Levels, Options, Report, Source, analyze, names_device,
    read_device_file, rules,
};
use kitsmith_project::{Disk, FileKind, Project, Projects};

use crate::{
    Failure, Outcome,
    arguments::TextOutput,
    fail_if,
    output::{self, path_text},
    report, unable,
};

/// Why a file was not read.
pub enum Unread {
    /// It is too large, or not text: a problem of the input.
    Refused(Box<Report>),
    Unable(String),
}

impl From<Unread> for Failure {
    fn from(unread: Unread) -> Self {
        match unread {
            Unread::Refused(refusal) => {
                report::show(&refusal);
                Self::Problems
            }
            Unread::Unable(cause) => Self::Unable(cause),
        }
    }
}

fn unread(path: &Path, error: &io::Error) -> Unread {
    let rule = match error.kind() {
        io::ErrorKind::FileTooLarge => &rules::LIMIT,
        io::ErrorKind::InvalidData => &rules::SYNTAX,
        _ => return Unread::Unable(format!("cannot read {}: {error}", path_text(path))),
    };
    let mut report = Report::new(path, None, &Levels::new());
    report.add(rule, Source::Default, || Diagnostic::saying(format!("cannot read this file: {error}")));
    Unread::Refused(Box::new(report))
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

pub fn is_yaml(path: &Path) -> bool {
    has_extension(path, "yaml") || has_extension(path, "yml")
}

pub fn is_midi_file(path: &Path) -> bool {
    has_extension(path, "mid") || has_extension(path, "midi")
}

/// `-` is standard input.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Unread> {
    let from_input = || {
        let mut bytes = Vec::new();
        let length = io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
        if length as u64 > MAX_BYTES { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(bytes) }
    };
    let limit = if has_extension(path, "toml") { MAX_TEXT_BYTES } else { MAX_BYTES };
    if path == Path::new("-") { from_input() } else { kitsmith_files::read(path, limit) }
        .map_err(|error| unread(path, &error))
}

pub fn read_text(path: &Path) -> Result<String, Unread> {
    decode(read_bytes(path)?).map_err(|error| unread(path, &error))
}

pub enum Input {
    Text(Arc<String>),
    Bytes(Vec<u8>),
}

/// Kit text is told by its name or, as after an editor has added `.txt`, by its `device` line.
pub fn is_kit_text(path: &Path, bytes: &[u8]) -> bool {
    let start = decode(bytes[..bytes.len().min(4096)].to_vec()).unwrap_or_default();
    has_extension(path, "toml") || (!start.contains('\0') && names_device(&start))
}

pub fn read_input(path: &Path) -> Result<Input, Unread> {
    let bytes = read_bytes(path)?;
    if is_kit_text(path, &bytes) {
        return decode(bytes).map(|text| Input::Text(text.into())).map_err(|error| unread(path, &error));
    }
    Ok(Input::Bytes(bytes))
}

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
            if let Some(doubt) = &reading.doubt {
                output::note(doubt);
            }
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

/// Whether a walk should pick up this file for `check`.
pub fn is_checkable(path: &Path, projects: &Projects) -> bool {
    match FileKind::of(path) {
        FileKind::Other => {
            projects.for_device_file(path).devices.all().iter().any(|device| has_extension(path, device.extension()))
        }
        kind => kind != FileKind::Config,
    }
}

/// A file's name without `.kit.toml` or another extension.
pub fn stem(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    match FileKind::of(path) {
        FileKind::Kit => name[..name.floor_char_boundary(name.len().saturating_sub(KIT_SUFFIX.len()))].to_owned(),
        _ => path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
    }
}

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
