//! `check --card --fix`: points paths at the files that have moved.

use std::{
    collections::{BTreeMap, HashSet},
    path::{Path, PathBuf},
};

use kitsmith_files::Replace;
use kitsmith_kit::{Expected, Files, Kit, Report, Source};
use kitsmith_project::{Disk, FileKind, Projects};
use kitsmith_runtime::model::Quoted;
use kitsmith_transfer::card::{CardFolder, Repair, parts_on_card, repairs};

use crate::{
    Outcome, files,
    output::{self, path_text},
    unable,
};

/// Files that cannot be read or have errors are left to the check that follows.
pub fn repair_all(paths: &[PathBuf], card: &CardFolder, projects: &Projects) -> Outcome {
    let is_kit = |path: &&PathBuf| {
        matches!(FileKind::of(path), FileKind::Kit | FileKind::Other) && !files::is_yaml(path) && path.is_file()
    };
    let (mut waiting, mut seen): (Vec<PathBuf>, _) =
        (paths.iter().rev().filter(is_kit).cloned().collect(), HashSet::new());
    while let Some(path) = waiting.pop() {
        let Some(input) = seen.insert(Disk.identity(&path)).then(|| files::read_input(&path).ok()).flatten() else {
            continue;
        };
        let project = super::check::project_of(&path, projects);
        let analysis = files::examine(&path, input, &project, Expected::Nothing, None).analysis;
        let Some(kit) = analysis.kit.filter(|_| analysis.report.errors == 0) else { continue };
        waiting.extend(parts_on_card(&kit, card));
        let repairs = repairs(&kit, card);
        if analysis.report.files[0].text.is_some() {
            repair_text(&analysis.report, &repairs)?;
        } else if !repairs.is_empty() {
            repair_bytes(&path, &kit, &repairs)?;
        }
    }
    Ok(())
}

fn tell(path: &Path, Repair { old, new, .. }: &Repair) {
    output::message(&format!("fixed {}: {} is now {}", path_text(path), Quoted(old), Quoted(new)));
}

/// Changes only the values' own characters, in the file or base that has them.
fn repair_text(report: &Report, repairs: &[Repair]) -> Outcome {
    let mut by_file = BTreeMap::new();
    for repair in repairs {
        if let Source::Text { file, start, end } = repair.source {
            by_file.entry(file).or_insert_with(BTreeMap::new).insert((start as usize, end as usize), repair);
        }
    }
    for (file, edits) in by_file {
        let source = report.file(file);
        let (old, bytes) = (source.text.clone().unwrap_or_default(), files::read_bytes(&source.path)?);
        // `{ raw = }` stays as it is: its characters may be only a part of a dotted key's value.
        let edits: Vec<_> = edits
            .into_iter()
            .rev()
            .filter(|((start, _), repair)| old[*start..].starts_with(['"', '\'']) && repair.old.is_ascii())
            .collect();
        let mut text = old.to_string();
        for ((start, end), repair) in &edits {
            text.replace_range(*start..*end, &Quoted(&repair.new).to_string());
        }
        if edits.is_empty() {
            continue;
        }
        let new = kitsmith_files::encode_like(&bytes, &old, &text).unwrap_or_else(|| {
            output::note(&format!("{} is now saved as UTF-8", path_text(&source.path)));
            text.into()
        });
        files::write(&source.path, &new, Replace::Yes)?;
        edits.iter().rev().for_each(|(_, repair)| tell(&source.path, repair));
    }
    Ok(())
}

fn repair_bytes(path: &Path, kit: &Kit, repairs: &[Repair]) -> Outcome {
    let texts: Vec<_> = repairs.iter().map(|repair| (repair.steps, repair.id, repair.new.clone())).collect();
    let bytes = kit.built_with(&texts).map_err(|cause| unable(format!("cannot fix {}: {cause}", path_text(path))))?;
    files::write(path, &bytes, Replace::Yes)?;
    repairs.iter().for_each(|repair| tell(path, repair));
    Ok(())
}
