use std::{path::PathBuf, time::Duration};

use kitsmith_files::Replace;
use kitsmith_kit::{Kit, map::Memory};
use kitsmith_project::{Projects, Stamp, stamp};
use kitsmith_transfer::midi::{self, Link, Push, Written, edited_blocks};

use super::midi::{connect, progress_bar};
use crate::{
    Failure, Outcome, arguments, fail_if,
    files::{self, Input, Warnings},
    output::{self, counted, path_text},
    unable,
};

const WATCH_INTERVAL: Duration = Duration::from_millis(50);
const KEYS_LISTED: usize = 20;

type Stamps = Vec<(PathBuf, Stamp)>;

/// What the module held before this run first wrote to each block.
struct Backup {
    path: PathBuf,
    memory: Memory,
}

impl Backup {
    fn new(arguments: &arguments::Push) -> Outcome<Self> {
        let numbered = |number: usize| {
            arguments.kit.with_file_name(format!("{}.backup-{number}.syx", files::stem(&arguments.kit)))
        };
        let path =
            arguments.backup.clone().or_else(|| (1..).map(numbered).find(|path| !path.exists())).unwrap_or_default();
        if path.exists() && !arguments.dry_run {
            return Err(unable(format!(
                "the backup {} exists, and a backup is never replaced; name a new file",
                path_text(&path)
            )));
        }
        Ok(Self { path, memory: Memory::default() })
    }

    /// The identity reply goes first, so that the file says which model it is for.
    fn add(&mut self, before: &Memory, link: &Link<'_>) -> Outcome {
        let mut memory = before.clone();
        memory.merge(&self.memory);
        if memory != self.memory {
            let bytes = [link.identity_reply.clone(), link.device.messages(&memory, link.id).concat()].concat();
            files::write(&self.path, &bytes, if self.memory.is_empty() { Replace::No } else { Replace::Yes })?;
            self.memory = memory;
        }
        Ok(())
    }

    fn tell(&self) {
        if !self.memory.is_empty() {
            output::message(&format!(
                "the old values are in the backup {}; push that file to restore them",
                path_text(&self.path)
            ));
        }
    }
}

/// Also notes the files that the kit is made of, as they were before it was read.
fn load(arguments: &arguments::Push, projects: &Projects, stamps: &mut Stamps) -> Outcome<Kit> {
    let path = &arguments.kit;
    *stamps = vec![(path.clone(), stamp(path))];
    let project = files::sound(projects.of_file(path))?;
    let (told, input) =
        (files::find_device(&project, arguments.connection.device.as_deref())?, files::read_input(path)?);
    if arguments.at.is_some() && matches!(input, Input::Bytes(_)) {
        return Err(unable("--at is for kit text; `import` the dump first"));
    }
    let examined = files::examine(path, input, &project, told.as_ref().into(), arguments.at.as_deref());
    stamps.extend(examined.0.report.files.iter().skip(1).map(|file| (file.path.clone(), stamp(&file.path))));
    let kit = files::accept(examined, Warnings::Show)?.kit;
    match told.filter(|told| told.device() != kit.device.device()) {
        Some(told) => Err(unable(format!(
            "--device is {}, but {} is for {}",
            told.device(),
            path_text(path),
            kit.device.device()
        ))),
        None => Ok(kit),
    }
}

pub fn run(arguments: &arguments::Push, projects: &Projects) -> Outcome {
    let mut stamps = Stamps::new();
    let kit = load(arguments, projects, &mut stamps)?;
    let mut backup = Backup::new(arguments)?;
    let mut link =
        connect(&arguments.connection, std::slice::from_ref(&kit.device), &projects.of_file(&arguments.kit))?;
    let mut outcome = push(kit.to_memory(), &mut link, &mut backup, arguments.dry_run);
    if arguments.watch && !matches!(outcome, Err(Failure::Unable(_))) {
        outcome = watch(arguments, projects, stamps, kit.to_memory(), &mut link, &mut backup);
    }
    backup.tell();
    outcome
}

fn watch(
    arguments: &arguments::Push,
    projects: &Projects,
    mut stamps: Stamps,
    mut pushed: Memory,
    link: &mut Link<'_>,
    backup: &mut Backup,
) -> Outcome {
    output::message(&format!("watching {}; Ctrl-C ends", path_text(&arguments.kit)));
    let mut last: Vec<Stamp> = Vec::new();
    loop {
        match link.idle(WATCH_INTERVAL) {
            Err(midi::Error::Interrupted) => return Ok(()),
            idled => idled.map_err(unable)?,
        }
        let now: Vec<Stamp> = stamps.iter().map(|(path, _)| stamp(path)).collect();
        // A half-written file may pass `check` with half a number in it, so a save must have come to rest.
        let is_at_rest = std::mem::replace(&mut last, now.clone()) == now && now[0].is_some();
        if !is_at_rest || stamps.iter().map(|(_, then)| then).eq(&now) {
            continue;
        }
        match load(arguments, projects, &mut stamps) {
            Ok(kit) if kit.device.device() != link.device.device() => {
                output::error(&format!("not pushed: the module is a {}", link.device.title()))
            }
            Ok(kit) => {
                let edited =
                    edited_blocks(&kit.device, kit.to_memory(), &std::mem::replace(&mut pushed, kit.to_memory()));
                if let unable @ Err(Failure::Unable(_)) = push(edited, link, backup, arguments.dry_run) {
                    return unable;
                }
            }
            Err(Failure::Unable(cause)) => output::error(&format!("not pushed: {cause}")),
            Err(Failure::Problems) => output::message("not pushed; waiting for the next save"),
        }
    }
}

fn push(wanted: Memory, link: &mut Link<'_>, backup: &mut Backup, is_dry_run: bool) -> Outcome {
    let bar = progress_bar(0);
    let mut progress = |what: &'static str, done: usize, all: usize| {
        if done == 1 {
            bar.reset();
        }
        bar.set_message(what);
        bar.set_length(all as u64);
        bar.set_position(done as u64);
    };
    let push =
        Push::prepare(link, wanted, &mut progress).map_err(|error| unable(format!("{error}; nothing was written")))?;
    let changes = push.changes(link);
    bar.finish_and_clear();
    output::print_lines(changes.iter().map(ToString::to_string))?;
    if changes.is_empty() || is_dry_run {
        output::message(&if changes.is_empty() {
            "the module has these values already; nothing was written".into()
        } else {
            format!("dry run: {}; nothing was written", counted(changes.len(), "change"))
        });
        return Ok(());
    }
    backup.add(&push.before, link)?;
    let written = push.write(link, &mut progress);
    bar.finish_and_clear();
    conclude(written)
}

fn conclude(Written { messages, sent, unsent, outcome }: Written) -> Outcome {
    let list = |keys: &[String]| match keys.len() {
        0 => "nothing".into(),
        1..=KEYS_LISTED => keys.join(", "),
        count => format!("{count} settings, from {} to {}", keys[0], keys[count - 1]),
    };
    let differences = outcome.map_err(|error| {
        output::message(&format!("written, but not confirmed: {}", list(&sent)));
        output::message(&format!("not written: {}", list(&unsent)));
        unable(error)
    })?;
    output::message(&format!(
        "wrote {} in {}, and read them back",
        counted(sent.len(), "setting"),
        counted(messages, "message")
    ));
    for change in &differences {
        let [wanted, stored] = [&change.old, &change.new].map(|value| value.as_deref().unwrap_or("something else"));
        output::error(&format!("{}: sent {wanted}, but the module stored {stored}", change.path));
    }
    fail_if(!differences.is_empty())
}
