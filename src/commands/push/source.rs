//! What is to be pushed, and the files that it comes from.

use std::path::{Path, PathBuf};

use kitsmith_kit::{Contents, Expected, Files, Kit, Lacking, Memory, is_backup, read_device_file};
use kitsmith_project::{Disk, Project, Projects, Stamp, stamp};
use kitsmith_runtime::{model::Revisions, sysex::END};
use kitsmith_transfer::midi::Link;

use crate::{
    Failure, Outcome, arguments,
    files::{self, Input, Warnings},
    output::{self, path_text},
    report, unable,
};

pub struct Source {
    pub kit: Kit,
    firmware: Firmware,
}

/// How a kit's revision is known.
enum Firmware {
    Stated,
    /// From the identity reply that a backup starts with.
    OfReply(Vec<u8>),
    /// From a dump's contents.
    Guessed,
}

impl Source {
    /// The bytes for the module at the end of `link`, and what had to be left out.
    pub fn memory_for(&self, link: &Link<'_>) -> (Memory, Vec<Lacking>) {
        let own = self.kit.revisions;
        match &self.firmware {
            Firmware::OfReply(reply) if *reply == link.identity_reply => (self.kit.to_memory(), Vec::new()),
            // A guess is no ground for renumbering: the bytes may be a part of a kit for this very module.
            Firmware::Guessed if own.newest < link.revisions.newest => {
                let revisions = Revisions { newest: link.revisions.newest, ..own };
                self.kit.clone().with_revisions(revisions).to_memory_for(link.revisions)
            }
            _ => self.kit.to_memory_for(link.revisions),
        }
    }
}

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

    pub fn load(&mut self, arguments: &arguments::Push, projects: &Projects) -> Outcome<Source> {
        let path = &arguments.kit;
        self.0 = vec![(path.clone(), stamp(path))];
        let project = files::sound(projects.of_file(path))?;
        let told = files::find_device(&project, arguments.connection.device.as_deref())?;
        let (kit, firmware) = match files::read_input(path)? {
            Input::Bytes(_) if arguments.at.is_some() => {
                return Err(unable("--at is for kit text; `import` the dump first"));
            }
            Input::Bytes(bytes) => read_dump(arguments, &bytes, &project, told.as_ref().into())?,
            Input::Text(_) if arguments.revision.is_some() => {
                return Err(unable("--revision is for dumps; kit text says `revision = N`"));
            }
            input => {
                let examined = files::examine(path, input, &project, told.as_ref().into(), arguments.at.as_deref());
                let report = &examined.0.report;
                let bases = report.files.iter().skip(1).map(|file| &file.path).chain(&report.unread);
                self.0.extend(bases.map(|path| (path.clone(), stamp(path))));
                (files::accept(examined, Warnings::Show)?.kit, Firmware::Stated)
            }
        };
        match told {
            Some(told) if told.device() != kit.device.device() => Err(unable(format!(
                "--device is {}, but {} is for {}",
                told.device(),
                path_text(path),
                kit.device.device()
            ))),
            _ => Ok(Source { kit: kit.with_names(project.imports_names), firmware }),
        }
    }
}

fn read_dump(
    arguments: &arguments::Push,
    bytes: &[u8],
    project: &Project,
    expected: Expected<'_>,
) -> Outcome<(Kit, Firmware)> {
    let mut reading = read_device_file(&arguments.kit, bytes, project.context(&Disk), expected);
    arguments.revision.map_or(Ok(()), |number| reading.tell_revision(number)).map_err(unable)?;
    reading.doubt.iter().chain(&reading.revision_note).chain(&reading.notes).for_each(|note| output::note(note));
    // A backup is what the module held, so no lint stands in the way of putting it back.
    let kit = if is_backup(bytes) { reading.contents.take().map(Contents::into_kit) } else { reading.lint() };
    report::show(&reading.report);
    let firmware = match bytes.split_inclusive(|byte| *byte == END).next() {
        _ if reading.is_revision_guessed => Firmware::Guessed,
        Some(reply) if is_backup(bytes) && arguments.revision.is_none() => Firmware::OfReply(reply.to_vec()),
        _ => Firmware::Stated,
    };
    Ok((kit.filter(|_| reading.report.errors == 0).ok_or(Failure::Problems)?, firmware))
}
