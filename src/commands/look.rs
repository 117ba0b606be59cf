//! `show` and `diff`.

use std::{path::Path, sync::Arc};

use kitsmith_kit::{Device, Expected, Kit};
use kitsmith_project::Projects;

use crate::{
    Outcome,
    arguments::{AnyFile, Naming},
    fail_if,
    files::{self, Input, Warnings},
    output::{self, path_text},
    unable,
};

fn load(
    path: &Path,
    input: Input,
    projects: &Projects,
    device: Option<&str>,
    other: Option<&Arc<Device>>,
) -> Outcome<Kit> {
    let project = files::sound(if matches!(input, Input::Text(_)) {
        projects.of_file(path)
    } else {
        projects.for_device_file(path)
    })?;
    let told = files::find_device(&project, device)?;
    let expected = match (&told, other) {
        (Some(told), _) => Expected::Told(told),
        (None, Some(other)) => Expected::Likely(other),
        (None, None) => Expected::Nothing,
    };
    Ok(files::accept(files::examine(path, input, &project, expected, None), Warnings::Hide)?
        .kit
        .with_names(project.imports_names))
}

pub fn show(AnyFile { file, device }: &AnyFile, projects: &Projects) -> Outcome {
    let kit = load(file, files::read_input(file)?, projects, device.as_deref(), None)?;
    let mut lines = vec![kit.device.title().to_owned()];
    for table in kitsmith_kit::show(&kit) {
        lines.push(String::new());
        lines.extend(Some(table.title).filter(|title| !title.is_empty()));
        lines.extend(output::columns(&table.rows));
    }
    output::print_lines(lines)
}

pub fn diff(paths: [&Path; 2], naming: Naming, projects: &Projects) -> Outcome {
    let inputs = [files::read_input(paths[0])?, files::read_input(paths[1])?];
    // A dump may fit several models, so the text, if there is one, says which.
    let is_swapped = matches!(inputs, [Input::Bytes(_), Input::Text(_)]);
    let [a, b] = inputs;
    let (first, second) = if is_swapped { ((paths[1], b), (paths[0], a)) } else { ((paths[0], a), (paths[1], b)) };
    let first = load(first.0, first.1, projects, None, None)?;
    let second = load(second.0, second.1, projects, None, Some(&first.device))?;
    let (old, new) = if is_swapped { (second, first) } else { (first, second) };
    if old.device.device() != new.device.device() || old.device.blocks != new.device.blocks {
        let [a, b] = paths.map(path_text);
        return Err(unable(format!(
            "{a} is for {} and {b} for {}, whose layouts differ",
            old.device.device(),
            new.device.device()
        )));
    }
    for (kit, path) in [&old, &new].into_iter().zip(paths).filter(|(kit, _)| kit.has_unsure()) {
        output::note(&format!(
            "{} may be for {}, which number some choices differently; if the other side is for one of them, it is taken for the same",
            path_text(path),
            kit.device.describe_revisions(kit.revisions)
        ));
    }
    let changes = kitsmith_kit::diff(&old.with_names(naming.names), &new);
    output::print_lines(changes.iter().map(ToString::to_string))?;
    fail_if(!changes.is_empty())
}
