//! Any file as text for `git diff`, which stops at a status other than 0.

use std::{panic, path::Path};

use kitsmith_files::decode;
use kitsmith_kit::{Detail, Expected, Kit, read_device_file, write};
use kitsmith_project::{Disk, Project, Projects};
use kitsmith_runtime::{checksum::Algorithm, hex::Hex};

use crate::{
    Outcome,
    files::{self, Unread},
    output::{self, ascii_column, plain},
    unable,
};

const ROW: usize = 16;
const ROWS_AT_ONCE: usize = 4096;

pub fn run(path: &Path, projects: &Projects) -> Outcome {
    let bytes = match files::read_bytes(path) {
        Ok(bytes) => bytes,
        Err(Unread::Refused(report)) => {
            return output::print_lines(report.diagnostics.iter().map(|problem| format!("# {}", problem.message)));
        }
        Err(Unread::Unable(cause)) => return Err(unable(cause)),
    };
    if files::is_kit_text(path, &bytes)
        && let Ok(text) = decode(bytes.clone())
    {
        return output::print_lines(text.lines().map(|line| line.replace('\t', "    ")));
    }
    // A mistake in the project costs only the layouts that have it.
    let project = projects.for_device_file(path);
    let imported = panic::catch_unwind(panic::AssertUnwindSafe(|| import(path, &bytes, &project)));
    let (remarks, text) = imported.unwrap_or_default();
    output::print(remarks.iter().map(|remark| format!("# {}\n", plain(remark))).collect::<String>())?;
    match text {
        Some(text) if remarks.is_empty() => output::print(text),
        // The text leaves something out, and a change there must still show.
        Some(text) => output::print(format!("# {} bytes, CRC-32 {:08X}\n{text}", bytes.len(), crc_32(&bytes))),
        None => hex_dump(&bytes),
    }
}

/// What is wrong or passed over, and the text of what could be read. Neither names the file, which git makes up.
fn import(path: &Path, bytes: &[u8], project: &Project) -> (Vec<String>, Option<String>) {
    let reading = read_device_file(path, bytes, project.context(&Disk), Expected::Nothing);
    let problems =
        reading.report.diagnostics.iter().map(|problem| format!("{}: {}", problem.rule.name, problem.message));
    let remarks = problems.chain(reading.notes).collect();
    let text = |kit: Kit| write(&kit.with_names(project.imports_names), Detail::Full);
    (
        remarks,
        reading.contents.map(|contents| contents.into_kits().into_iter().map(text).collect::<Vec<_>>().join("\n")),
    )
}

fn crc_32(bytes: &[u8]) -> i64 {
    let algorithm = Algorithm::all().find(|(name, _)| *name == "crc-32/iso-hdlc");
    algorithm.map_or(0, |(_, algorithm)| algorithm.compute(bytes, 32))
}

fn hex_dump(bytes: &[u8]) -> Outcome {
    for (number, piece) in bytes.chunks(ROW * ROWS_AT_ONCE).enumerate() {
        let rows = piece.chunks(ROW).zip((number * ROW * ROWS_AT_ONCE..).step_by(ROW));
        let line = |(row, offset): (&[u8], usize)| {
            format!("{offset:06X}  {:47}  {}\n", Hex(row).to_string(), ascii_column(row))
        };
        output::print(rows.map(line).collect::<String>())?;
    }
    Ok(())
}
