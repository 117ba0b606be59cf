//! Man pages, made from the same definitions as `--help`.

use std::path::Path;

use clap::{Command, CommandFactory};
use clap_mangen::Man;
use kitsmith_files::Replace;

use crate::{
    Outcome,
    arguments::Arguments,
    files,
    output::{self, counted, path_text},
    unable,
};

pub fn run(folder: &Path) -> Outcome {
    let mut top = Arguments::command().disable_help_subcommand(true);
    top.build();
    files::make_folder(folder)?;
    let (mut waiting, mut count) = (vec![top], 0);
    while let Some(command) = waiting.pop() {
        waiting.extend(command.get_subcommands().cloned());
        write_page(command, folder)?;
        count += 1;
    }
    output::message(&format!("wrote {} into {}", counted(count, "file"), path_text(folder)));
    Ok(())
}

fn write_page(command: Command, folder: &Path) -> Outcome {
    let (man, mut page) = (Man::new(command).source(concat!("Kitsmith ", env!("CARGO_PKG_VERSION"))), Vec::new());
    man.render(&mut page).map_err(unable)?;
    files::write(&folder.join(man.get_filename()), &page, Replace::Yes)
}
