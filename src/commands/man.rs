//! Man pages, made from the same definitions as `--help`.

use std::{io, path::Path};

use clap::{Command, CommandFactory};
use clap_mangen::{
    Man,
    roff::{Roff, roman},
};
use kitsmith_files::Replace;

use crate::{
    Outcome,
    arguments::{Arguments, EXIT_STATUS},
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
    let man = Man::new(command.clone()).source(concat!("Kitsmith ", env!("CARGO_PKG_VERSION")));
    files::write(&folder.join(man.get_filename()), &page(&man, command).map_err(unable)?, Replace::Yes)
}

/// clap_mangen's own synopsis leaves out the options' values, and it has no heading for examples.
fn page(man: &Man, mut command: Command) -> io::Result<Vec<u8>> {
    let mut page = Vec::new();
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    section("SYNOPSIS", command.render_usage().to_string().trim_start_matches("Usage:").lines(), &mut page)?;
    man.render_options_section(&mut page)?;
    if command.has_subcommands() {
        man.render_subcommands_section(&mut page)?;
    }
    let after = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    section("EXAMPLES", after.lines().filter(|line| line.starts_with(' ')), &mut page)?;
    section("EXIT STATUS", [EXIT_STATUS], &mut page)?;
    if command.get_name() != "kitsmith" {
        section("SEE ALSO", ["kitsmith(1)"], &mut page)?;
    }
    Ok(page)
}

fn section<'a>(title: &str, lines: impl IntoIterator<Item = &'a str>, page: &mut Vec<u8>) -> io::Result<()> {
    let mut roff = Roff::new();
    roff.control("SH", [title]);
    for line in lines {
        roff.text([roman(line.trim())]).control("br", []);
    }
    roff.to_writer(page)
}
