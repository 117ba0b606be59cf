mod slots;

use std::path::{Path, PathBuf};

use kitsmith_kit::{Detail, Device, KIT_SUFFIX, Kit, Memory, write};
use kitsmith_project::Project;
use kitsmith_transfer::midi::{Part, select};

use super::midi::{connect, progress_bar};
use crate::{
    Outcome,
    arguments::Pull,
    files,
    output::{self, counted, path_text},
    unable,
};

fn part_file(folder: &Path, device: &Device, part: &Part) -> PathBuf {
    folder.join(format!("{}{KIT_SUFFIX}", device.part_name(&part.place)))
}

fn tell_resuming(folder: &Path, skipped: usize) {
    if skipped > 0 {
        output::message(&format!(
            "resuming: {} has {} already; --force pulls them again",
            path_text(folder),
            counted(skipped, "file")
        ));
    }
}

pub fn run(arguments: &Pull, project: &Project) -> Outcome {
    let Pull { path, connection, to, naming, split } = arguments;
    if let Some(file) = &to.output {
        to.check_free(file)?;
        if let Some(folder) = file.parent().filter(|folder| !folder.join(".").is_dir()) {
            return Err(unable(format!("there is no folder {}", path_text(folder))));
        }
    }
    let told = files::find_device(project, connection.device.as_deref())?;
    let with_slots: Vec<_> =
        project.devices.all().iter().filter(|device| device.format.message().is_some()).cloned().collect();
    if let Some(device) = told.as_ref().filter(|device| device.format.message().is_some()) {
        return slots::pull(
            arguments,
            slots::connect(arguments, project, std::slice::from_ref(device), Some(device))?,
            project,
        );
    }
    let is_told = told.is_some();
    let wanted = told.map_or_else(
        || project.devices.all().iter().filter(|device| device.format.framing().is_some()).cloned().collect(),
        |device| vec![device],
    );
    // A wrong path is said without a module.
    if wanted.iter().all(|device| select(device, path).is_err()) {
        let is_slot = path.starts_with(|c: char| c.is_ascii_digit())
            || with_slots.iter().any(|device| device.find_slots(path).is_ok());
        if is_slot && !is_told {
            return slots::pull(arguments, slots::connect(arguments, project, &with_slots, None)?, project);
        }
        // The largest map has the widest limits to quote.
        let largest = wanted.iter().rev().max_by_key(|device| device.root().extent);
        largest.map(|device| select(device, path)).transpose().map_err(unable)?;
    }
    let mut link = match connect(connection, &wanted, project) {
        // Both kinds of device have `all`.
        Err(failure) if !is_told && path.eq_ignore_ascii_case("all") => {
            return slots::pull(
                arguments,
                slots::connect(arguments, project, &with_slots, None).or(Err(failure))?,
                project,
            );
        }
        link => link?,
    };
    let device = link.device.clone();
    let mut parts = select(&device, path).map_err(unable)?;
    if parts.iter().flat_map(|part| &part.spans).all(|span| link.present(span).is_empty()) {
        return Err(unable(format!(
            "the module has {}, which lacks `{path}`",
            device.describe_revisions(link.revisions)
        )));
    }
    let (revisions, uses_names) = (link.revisions, naming.names || project.imports_names);
    let kit_of = |memory: Memory| Kit::from_memory(&device, memory).with_revisions(revisions).with_names(uses_names);
    if let Some(folder) = split {
        files::make_folder(folder)?;
        tell_resuming(
            folder,
            parts.extract_if(.., |part| !to.force && part_file(folder, &device, part).exists()).count(),
        );
    }
    let bar = progress_bar(parts.iter().flat_map(|part| &part.spans).map(ExactSizeIterator::len).sum());
    let mut memory = Memory::default();
    for (done, part) in parts.iter().enumerate() {
        bar.set_message(device.place_path(&part.place));
        for span in &part.spans {
            link.read(span, &mut memory).map_err(|error| match split {
                Some(_) => unable(format!(
                    "{error}; saved {done} of {}, and the same command resumes",
                    counted(parts.len(), "file")
                )),
                None => unable(format!("{error}; nothing was saved (with --split DIR, a pull resumes)")),
            })?;
            bar.inc(span.len() as u64);
        }
        if let Some(folder) = split {
            let kit = kit_of(std::mem::take(&mut memory)).with_at(part.place);
            files::write(&part_file(folder, &device, part), write(&kit, Detail::Full).as_bytes(), to.replace())?;
        }
    }
    drop(bar);
    let kit = kit_of(memory);
    match (split, &parts[..]) {
        (Some(folder), _) => {
            output::message(&format!("wrote {} into {}", counted(parts.len(), "file"), path_text(folder)))
        }
        (None, [only]) => to.deliver(&write(&kit.with_at(only.place), Detail::Full))?,
        (None, _) => to.deliver(&write(&kit, Detail::Full))?,
    }
    Ok(())
}
