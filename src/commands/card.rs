use std::{path::PathBuf, sync::Arc};

use indicatif::{ProgressBar, ProgressStyle};
use kitsmith_files::Replace;
use kitsmith_kit::Expected;
use kitsmith_project::{Disk, Project, Projects};
use kitsmith_transfer::card::{Action, BuiltKit, Plan, Planned, plan};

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
    let sources: Vec<(&PathBuf, Arc<Project>)> = sources.map(|source| (source, projects.of_file(source))).collect();
    let built = sources.iter().map(|(source, project)| {
        files::sound(project.clone())?;
        let Loaded { kit, file, .. } = files::accept(
            files::examine(source, files::read_input(source)?, project, Expected::Nothing, None),
            Warnings::Show,
        )?;
        let (stem, context) = (files::stem(source), project.context(&Disk));
        Ok(BuiltKit { source: source.to_path_buf(), stem, kit, bytes: file, context })
    });
    // Collected first, so that the problems of every kit are shown.
    let kits = built.collect::<Vec<Outcome<_>>>().into_iter().collect::<Outcome<Vec<_>>>()?;
    let mut samples = arguments.samples.clone();
    for folder in sources.iter().flat_map(|(_, project)| &project.folders.samples) {
        if folder.is_dir() && !samples.contains(folder) {
            samples.push(folder.clone());
        }
    }
    let bar = progress_bar();
    let plan = plan(&kits, &arguments.to, &samples, arguments.force, &|count| {
        bar.set_length(count as u64);
        bar.inc(1);
    });
    bar.finish_and_clear();
    if !arguments.to.exists() && plan.problems.is_empty() {
        output::note(&format!("{} is a new folder, not a card that is plugged in", path_text(&arguments.to)));
    }
    carry_out(&plan, arguments.dry_run)
}

/// It shows only on a terminal.
fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("converting {bar:40} {pos} of {len} samples");
    ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn carry_out(plan: &Plan, is_dry_run: bool) -> Outcome {
    plan.warnings.iter().for_each(|warning| output::message(&format!("warning: {warning}")));
    if !plan.problems.is_empty() {
        plan.problems.iter().for_each(|problem| output::error(problem));
        output::message("nothing was written");
        return Err(Failure::Problems);
    }
    for file in &plan.files {
        if !is_dry_run {
            write(file)?;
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
    plan.index.iter().filter(|_| !is_dry_run).try_for_each(write)?;
    plan.notes.iter().for_each(|note| output::note(note));
    plan.memory.iter().for_each(|line| output::message(line));
    let written = plan.files.iter().filter(|file| matches!(file.action, Action::Create | Action::Replace));
    let count = counted(written.count(), "file");
    output::message(&if is_dry_run { format!("dry run: would write {count}") } else { format!("wrote {count}") });
    Ok(())
}

fn write(file: &Planned) -> Outcome {
    if file.action == Action::Keep {
        return Ok(());
    }
    file.target.parent().map_or(Ok(()), files::make_folder)?;
    files::write(&file.target, &file.bytes, if file.action == Action::Replace { Replace::Yes } else { Replace::No })
}
