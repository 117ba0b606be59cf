use kitsmith_project::{Disk, check_layout};

use crate::{Failure, Outcome, arguments::LayoutCommand, files, output, report, unable};

pub fn run(command: &LayoutCommand) -> Outcome {
    let (LayoutCommand::Generate { file } | LayoutCommand::Doc { file }) = command;
    let (layout, problems) = check_layout(file, files::read_text(file)?, &Disk, &Default::default());
    report::show(&problems);
    let layout = layout.ok_or(Failure::Problems)?;
    match command {
        LayoutCommand::Generate { .. } => output::print(kitsmith_codegen::generate(&layout).map_err(unable)?),
        LayoutCommand::Doc { .. } => output::print(kitsmith_schema::reference_page(&layout)),
    }
}
