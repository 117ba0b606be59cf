use kitsmith_files::Replace;
use kitsmith_kit::Expected;
use kitsmith_project::Projects;
use kitsmith_transfer::card::{Action, BuiltKit, plan};

use crate::{
    Failure, Outcome,
    arguments::Card,
    files::{self, Loaded, Warnings},
    output::{self, counted, path_text},
    unable,
};

pub fn run(arguments: &Card, projects: &Projects) -> Outcome {
    if let Some(folder) = arguments.samples.iter().find(|folder| !folder.is_dir()) {
        return Err(unable(format!("--samples: there is no folder {}", path_text(folder))));
    }
    let sources = arguments.kits.iter().filter(|path| !kitsmith_files::is_apple_double(path));
    let built = sources.map(|source| {
        let project = files::sound(projects.of_file(source))?;
        let Loaded { kit, file, .. } = files::accept(
            files::examine(source, files::read_input(source)?, &project, Expected::Nothing, None),
            Warnings::Show,
        )?;
        Ok(BuiltKit { source: source.clone(), stem: files::stem(source), kit, bytes: file })
    });
    // Collected first, so that the problems of every kit are shown.
    let kits = built.collect::<Vec<Outcome<_>>>().into_iter().collect::<Outcome<Vec<_>>>()?;
    let mut samples = arguments.samples.clone();
    for kit in &kits {
        for folder in &projects.of_file(&kit.source).folders.samples {
            if folder.is_dir() && !samples.contains(folder) {
                samples.push(folder.clone());
            }
        }
    }
    let planned = plan(&kits, &arguments.to, &samples, arguments.force).map_err(|problems| {
        problems.iter().for_each(|problem| output::error(problem));
        output::message("nothing was written");
        Failure::Problems
    })?;
    for file in &planned {
        if !arguments.dry_run && file.action != Action::Keep {
            file.target.parent().map_or(Ok(()), files::make_folder)?;
            files::write(
                &file.target,
                &file.bytes,
                if file.action == Action::Replace { Replace::Yes } else { Replace::No },
            )?;
        }
        let verb = match file.action {
            Action::Create => "write",
            Action::Replace => "replace",
            Action::Keep => "keep",
            Action::Save => "save",
        };
        let note = if file.note.is_empty() { String::new() } else { format!(" ({})", file.note) };
        output::print_lines([format!("{verb:7} {} from {}{note}", path_text(&file.target), path_text(&file.source))])?;
    }
    let written = planned.iter().filter(|file| matches!(file.action, Action::Create | Action::Replace));
    let count = counted(written.count(), "file");
    output::message(&if arguments.dry_run {
        format!("dry run: would write {count}")
    } else {
        format!("wrote {count}")
    });
    Ok(())
}
