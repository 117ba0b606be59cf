use std::{
    collections::HashSet,
    path::{Path, PathBuf},
    sync::Arc,
};

use kitsmith_files::{Rewrite, encode_like, rewrite_all};
use kitsmith_kit::{Assignment, Edit, Files, Refusal, is_backup, set_in_bytes, set_in_text};
use kitsmith_project::{Disk, Project, Projects};
use rayon::prelude::*;

use crate::{
    Failure, Outcome,
    arguments::{Set, Told},
    files::{self, Input, walk},
    output::{self, counted, path_text},
    report, unable,
};

const MAX_ASSIGNMENTS: usize = 1000;
/// A folder of kits tends to refuse a value in every file alike.
const MAX_REFUSALS: usize = 10;

struct Job {
    path: PathBuf,
    identity: PathBuf,
    is_named: bool,
}

pub fn run(arguments: &Set, projects: &Projects) -> Outcome {
    let (named, mut assignments) = parse(&arguments.words)?;
    assignments.iter_mut().for_each(|assignment| assignment.is_clamped = arguments.clamp);
    let paths = walk(&named, None, &|path| files::holds_kits(path, projects))?;
    let (are_several, by_name): (bool, HashSet<&PathBuf>) =
        (named.len() > 1 || named[0].is_dir(), named.iter().collect());
    let job = |path: PathBuf| Job { identity: Disk.identity(&path), is_named: by_name.contains(&path), path };
    let (mut jobs, mut seen): (Vec<Job>, _) = (paths.into_par_iter().map(job).collect(), HashSet::new());
    jobs.retain(|job| seen.insert(job.identity.clone()));
    let outcomes: Vec<_> = jobs.par_iter().map(|job| edit(job, &assignments, &arguments.told, projects)).collect();

    let (mut edits, mut refused) = (Vec::new(), 0);
    for (job, outcome) in jobs.iter().zip(outcomes) {
        match outcome? {
            Ok(edit) => edits.push((path_text(&job.path), edit)),
            Err(refusal) => {
                refused += 1;
                match refusal {
                    _ if refused > MAX_REFUSALS => {}
                    Refusal::Damaged(problems) => report::show(&problems),
                    Refusal::Because(cause) => output::error(&format!("{}: {cause}", path_text(&job.path))),
                }
            }
        }
    }
    if refused > 0 {
        output::message(&format!(
            "nothing was changed, because {refused} of {} cannot take this",
            counted(jobs.len(), "file")
        ));
        return Err(Failure::Problems);
    }
    let rewrites: Vec<Rewrite> = edits.iter_mut().filter_map(|(_, edit)| edit.contents.take()).collect();
    if !arguments.dry_run {
        rewrite_all(&rewrites).map_err(|(path, error)| unable(format!("cannot write {}: {error}", path_text(path))))?;
    }
    tell(&edits, are_several)?;
    let verb = if arguments.dry_run { "would change" } else { "changed" };
    output::message(&format!("{verb} {} of {}", rewrites.len(), counted(jobs.len(), "file")));
    Ok(())
}

/// A word with `=` is an assignment, unless it is a file's name.
fn parse(words: &[PathBuf]) -> Outcome<(Vec<PathBuf>, Vec<Assignment>)> {
    let (mut paths, mut assignments) = (Vec::new(), Vec::new());
    for word in words {
        match word.to_str() {
            Some("-") => return Err(unable("`set` changes files in place, so it cannot read standard input")),
            Some(text) if text.contains('=') && !word.exists() => assignments.push(text.parse().map_err(unable)?),
            _ => paths.push(word.clone()),
        }
    }
    match (paths.len(), assignments.len()) {
        (0, _) => Err(unable("name a file or folder before the assignments")),
        (_, 0) => Err(unable("say what to change as KEY=VALUE, with no space around the `=`")),
        (_, count) if count > MAX_ASSIGNMENTS => {
            Err(unable(format!("`set` takes at most {MAX_ASSIGNMENTS} assignments")))
        }
        _ => Ok((paths, assignments)),
    }
}

fn edit(
    job: &Job,
    assignments: &[Assignment],
    told: &Told,
    projects: &Projects,
) -> Outcome<Result<Edit<Rewrite>, Refusal>> {
    let (path, old): (&Path, _) = (&job.path, files::read_bytes(&job.path)?);
    let input = files::input_of(path, old.clone())?;
    let project: Arc<Project> = files::project_for(path, &input, projects)?;
    let context = project.context(&Disk);
    let edit = match input {
        Input::Text(text) => set_in_text(path, text.clone(), context, assignments).map(|mut edit| {
            let new = edit.contents.take().map(|new| {
                encode_like(&old, &text, &new).unwrap_or_else(|| {
                    edit.notes.push("its encoding or line ends could not be kept, so it is saved as UTF-8".into());
                    new.into()
                })
            });
            edit.with(new)
        }),
        Input::Bytes(_) if !job.is_named && is_backup(&old) => {
            let notes = vec!["passed over, because it is a backup; name the file to change it".into()];
            Ok(Edit { contents: None, changes: Vec::new(), notes, warnings: Vec::new() })
        }
        Input::Bytes(_) => {
            let device = files::find_device(&project, told.device.as_deref())?;
            set_in_bytes((path, &old), context, (device.as_ref().into(), told.revision), assignments)
        }
    };
    Ok(edit.map(|mut edit| {
        let rewrite = edit.contents.take().map(|new| Rewrite { path: path.to_owned(), old, new });
        edit.with(rewrite)
    }))
}

fn tell(edits: &[(String, Edit<Rewrite>)], are_several: bool) -> Outcome {
    let (mut changes, mut remarks) = (Vec::new(), String::new());
    for (name, edit) in edits {
        let file = if are_several { format!("{name}: ") } else { String::new() };
        changes.extend(edit.changes.iter().map(|change| format!("{file}{change}")));
        let warnings =
            edit.warnings.iter().map(|own| format!("warning[{}]: {file}{}: {}", own.rule.name, own.path, own.message));
        for line in edit.notes.iter().map(|note| format!("note: {file}{note}")).chain(warnings) {
            remarks.extend([&*output::plain(&line), "\n"]);
        }
    }
    output::print_lines(changes)?;
    output::styled_message(&remarks);
    Ok(())
}
