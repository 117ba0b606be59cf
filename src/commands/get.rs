use kitsmith_project::Projects;

use crate::{
    Failure, Outcome,
    arguments::Get,
    fail_if,
    files::{self, walk},
    output::{self, path_text},
};

pub fn run(Get { key, paths: named, told }: &Get, projects: &Projects) -> Outcome {
    let paths = walk(named, None, &|path| files::holds_kits(path, projects))?;
    let (are_several, mut has_problems) = (named.len() > 1 || named[0].is_dir(), false);
    for path in &paths {
        let kits = match files::load_kits(path, told, projects) {
            Err(Failure::Problems) => {
                has_problems = true;
                continue;
            }
            loaded => loaded?,
        };
        let file = format!("{}: ", path_text(path));
        for kit in &kits {
            let slot =
                if kits.len() > 1 { format!("{}: ", kit.device.describe_slot(kit.slot())) } else { String::new() };
            match kitsmith_kit::get(kit, key) {
                Ok(lines) => {
                    let file = if are_several { &*file } else { "" };
                    output::print_lines(lines.iter().map(|line| format!("{file}{slot}{line}")))?
                }
                Err(cause) => {
                    output::error(&format!("{file}{slot}{cause}"));
                    has_problems = true;
                }
            }
        }
    }
    fail_if(has_problems)
}
