use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use kitsmith_files::Replace;
use kitsmith_kit::{Expected, Kit, is_backup, is_same_kind, write_midi_file};
use kitsmith_project::{Project, Projects};

use crate::{
    Failure, Outcome,
    arguments::Build,
    files::{self, Input, Loaded, Warnings},
    output::{self, counted, path_text},
    unable,
};

/// Builds every kit before it writes any.
pub fn run(arguments: &Build, projects: &Projects) -> Outcome {
    let names_folder = |path: &&Path| {
        arguments.kits.len() > 1 || path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator)
    };
    let folder = arguments.output.as_deref().filter(names_folder);
    let (mut outputs, mut has_problems): (Vec<(PathBuf, Vec<u8>)>, bool) = Default::default();
    for source in arguments.kits.iter().filter(|path| !kitsmith_files::is_apple_double(path)) {
        match build(source, folder, arguments, projects) {
            Ok((target, _)) if outputs.iter().any(|(other, _)| other.as_os_str().eq_ignore_ascii_case(&target)) => {
                return Err(unable(format!("two kits would both be written to {}", path_text(&target))));
            }
            Ok(output) => outputs.push(output),
            Err(Failure::Problems) => has_problems = true,
            Err(failure) => return Err(failure),
        }
    }
    crate::fail_if(has_problems)?;
    folder.map_or(Ok(()), files::make_folder)?;
    for (target, bytes) in outputs {
        if target == Path::new("-") {
            return output::print(bytes);
        }
        files::write(&target, &bytes, Replace::Yes)?;
        output::message(&format!("wrote {} ({})", path_text(&target), counted(bytes.len(), "byte")));
    }
    Ok(())
}

fn build(source: &Path, folder: Option<&Path>, arguments: &Build, projects: &Projects) -> Outcome<(PathBuf, Vec<u8>)> {
    let project = files::sound(projects.of_file(source))?;
    let input = files::read_input(source)?;
    if matches!(input, Input::Bytes(_)) {
        return Err(unable(format!("{} is not kit text; `import` turns a device file into text", path_text(source))));
    }
    let Loaded { kit, file, .. } = files::accept(
        files::examine(source, input, &project, Expected::Nothing, arguments.at.as_deref()),
        Warnings::Show,
    )?;
    let mut name = format!("{}.{}", files::stem(source), kit.device.extension());
    // The file is known by its name, but the device's own file beside the kit must not be replaced unasked.
    if let Some(own) = kit.device.file_name().filter(|_| !kit.device.is_named_so(name.as_ref())) {
        name = format!("{}.{own}", files::stem(source));
    }
    let target = folder
        .map(|folder| folder.join(&name))
        .or(arguments.output.clone())
        .unwrap_or_else(|| source.with_file_name(&name));
    let bytes = match kit.device.format.framing() {
        Some(framing) => {
            if let Some(open) = kit.open_bits().into_iter().find(|open| !open.missing.is_empty()) {
                output::error(&format!(
                    "{}: `{}` shares a byte with `{}`, and a dump has whole bytes; state them together, or use `push`",
                    path_text(source),
                    open.stated,
                    open.missing.join("`, `")
                ));
                return Err(Failure::Problems);
            }
            let memory = kit.to_memory();
            if let Some(other) = kit.misread_as(&memory) {
                output::note(&format!(
                    "{} lacks all newer settings, so its bytes look like those of {}; give --revision if you import or push them",
                    path_text(source),
                    kit.device.describe_revisions(other)
                ));
            }
            let messages = kit.device.messages(&memory, arguments.device_id.unwrap_or_default());
            if messages.is_empty() {
                output::message(&format!("note: {} states no setting, so there is nothing to send", path_text(source)));
            }
            if files::is_midi_file(&target) {
                write_midi_file(&messages, framing.pace().gap).map_err(unable)?
            } else {
                messages.concat()
            }
        }
        None if let Some(message) = kit.device.format.message() => {
            if arguments.device_id.is_some() {
                return Err(unable(format!(
                    "a kit for {} has no device ID, so --device-id does not apply",
                    kit.device.device()
                )));
            }
            if files::is_midi_file(&target) {
                write_midi_file(&[file], Duration::from_millis(message.gap_ms.into())).map_err(unable)?
            } else {
                file
            }
        }
        None if arguments.device_id.is_some() || files::is_midi_file(&target) => {
            return Err(unable(format!(
                "{} keeps its kits in files, so --device-id and MIDI files do not apply",
                kit.device.device()
            )));
        }
        None => file,
    };
    if let Some(own) = kit.device.file_name().filter(|own| {
        target != Path::new("-") && !target.file_name().is_some_and(|name| name.eq_ignore_ascii_case(own))
    }) {
        output::note(&format!("the device reads this file only under the name {own}"));
    }
    if target.is_file() && !arguments.force {
        check_replaceable(&target, &bytes, &kit, &project)?;
    }
    Ok((target, bytes))
}

fn check_replaceable(target: &Path, new: &[u8], kit: &Kit, project: &Project) -> Outcome {
    let what = match kitsmith_files::read(target, kitsmith_files::MAX_BYTES) {
        Ok(old) if is_backup(&old) => "a backup of a module",
        Ok(old) if is_same_kind(target, &old, new, &kit.device, &project.devices) => return Ok(()),
        _ => "a file of another kind",
    };
    Err(unable(format!("{} exists and is {what}; --force replaces it", path_text(target))))
}
