//! What is to be pushed, and the files that it comes from.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use kitsmith_kit::{Contents, Device, Expected, Files, Memory, is_backup, read_device_file};
use kitsmith_project::{Disk, Project, Projects, Stamp, stamp};

use crate::{
    Failure, Outcome, arguments,
    files::{self, Input, Warnings},
    output::{self, path_text},
    report, unable,
};

/// The kit's file and then its bases, as they were when they were read.
#[derive(Clone, Default)]
pub struct Sources(Vec<(PathBuf, Stamp)>);

impl Sources {
    pub fn now(&self) -> Vec<Stamp> {
        self.0.iter().map(|(path, _)| stamp(path)).collect()
    }

    pub fn have_changed(&self) -> bool {
        self.0.iter().any(|(path, then)| stamp(path) != *then)
    }

    pub fn include(&self, file: &Path) -> bool {
        self.0.iter().any(|(path, _)| Disk.identity(path) == Disk.identity(file))
    }

    pub fn load(&mut self, arguments: &arguments::Push, projects: &Projects) -> Outcome<(Arc<Device>, Memory)> {
        let path = &arguments.kit;
        self.0 = vec![(path.clone(), stamp(path))];
        let project = files::sound(projects.of_file(path))?;
        let told = files::find_device(&project, arguments.connection.device.as_deref())?;
        let input = files::read_input(path)?;
        match &input {
            Input::Bytes(_) if arguments.at.is_some() => {
                return Err(unable("--at is for kit text; `import` the dump first"));
            }
            Input::Bytes(bytes) if is_backup(bytes) => return read_backup(path, bytes, &project, told.as_ref().into()),
            _ => {}
        }
        let examined = files::examine(path, input, &project, told.as_ref().into(), arguments.at.as_deref());
        let bases = examined.0.report.files.iter().skip(1).map(|file| &file.path).chain(&examined.0.report.unread);
        self.0.extend(bases.map(|path| (path.clone(), stamp(path))));
        let kit = files::accept(examined, Warnings::Show)?.kit;
        match told {
            Some(told) if told.device() != kit.device.device() => Err(unable(format!(
                "--device is {}, but {} is for {}",
                told.device(),
                path_text(path),
                kit.device.device()
            ))),
            _ => Ok((kit.device.clone(), kit.to_memory())),
        }
    }
}

/// A backup is what the module held, so no lint stands in the way of putting it back.
fn read_backup(path: &Path, bytes: &[u8], project: &Project, expected: Expected<'_>) -> Outcome<(Arc<Device>, Memory)> {
    let reading = read_device_file(path, bytes, project.context(&Disk), expected);
    reading.doubt.iter().chain(&reading.notes).for_each(|note| output::note(note));
    report::show(&reading.report);
    match reading.contents {
        _ if reading.report.errors > 0 => Err(Failure::Problems),
        Some(Contents::Dump(device, memory)) => Ok((device, memory)),
        _ => Err(unable(format!("{} is no dump of a module", path_text(path)))),
    }
}
