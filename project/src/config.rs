//! `kitsmith.toml`.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use kitsmith_kit::{
    Details, FileId, Files, Levels, Report, Severity, Source,
    rules::{self, INVALID_VALUE, MISSING_FILE, SYNTAX},
};
use serde::Deserialize;
use toml::Spanned;

use crate::Disk;

pub const CONFIG_NAME: &str = "kitsmith.toml";
const MAX_BYTES: u64 = 1 << 20;

#[derive(Deserialize, Default)]
#[serde(deny_unknown_fields, default)]
struct Syntax {
    layouts: Vec<Spanned<String>>,
    rules: BTreeMap<Spanned<String>, Level>,
    import: Import,
    samples: Vec<String>,
    card: Option<String>,
}

#[derive(Deserialize, Default)]
#[serde(deny_unknown_fields, default)]
struct Import {
    names: bool,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Level {
    Error,
    #[serde(alias = "warn")]
    Warning,
    #[serde(alias = "allow")]
    Off,
}

/// Where the files are that kits name. Any of these may be absent, as a card often is.
#[derive(Clone, Default)]
pub struct Folders {
    pub samples: Vec<PathBuf>,
    pub card: Option<PathBuf>,
}

#[derive(Default)]
pub struct Config {
    pub layouts: Vec<PathBuf>,
    pub levels: Levels,
    pub imports_names: bool,
    pub folders: Folders,
}

/// The nearest one in `folder` or above it, by a short path if it is below the current folder.
pub fn find(folder: &Path) -> Option<PathBuf> {
    let here = Disk.identity(Path::new("."));
    let found = Disk
        .identity(&folder.join("."))
        .ancestors()
        .map(|folder| folder.join(CONFIG_NAME))
        .find(|path| path.is_file())?;
    Some(found.strip_prefix(here).map_or_else(|_| found.clone(), Path::to_owned))
}

pub fn read(path: &Path) -> (Config, Report) {
    let mut config = Config::default();
    let text = kitsmith_files::read(path, MAX_BYTES).and_then(kitsmith_files::decode);
    let mut report = Report::new(path, Some(text.as_ref().cloned().unwrap_or_default().into()), &Levels::new());
    let syntax: Syntax = match text.map(|text| toml::from_str(&text)) {
        Ok(Ok(syntax)) => syntax,
        Ok(Err(error)) => {
            report.add_at(&SYNTAX, FileId::MAIN, &error.span().unwrap_or(0..0), || {
                Details::saying(kitsmith_schema::plain_words(error.message()))
            });
            Syntax::default()
        }
        Err(error) => {
            report.add(&MISSING_FILE, Source::Default, || Details::saying(format!("cannot read this file: {error}")));
            Syntax::default()
        }
    };
    config.imports_names = syntax.import.names;
    config.folders = Folders {
        samples: syntax.samples.iter().map(|name| Disk.beside(path, name)).collect(),
        card: syntax.card.map(|name| Disk.beside(path, &name)),
    };
    for name in syntax.layouts {
        let layout = Disk.beside(path, name.get_ref());
        if !layout.exists() {
            report.add_at(&MISSING_FILE, FileId::MAIN, &name.span(), || {
                Details::saying(format!("there is no layout {}", layout.display()))
            });
            // So that the project is loaded again when the layout appears.
            report.add_file(&layout, None);
            continue;
        }
        config.layouts.push(layout);
    }
    for (name, level) in syntax.rules {
        let severity = match level {
            Level::Error => Some(Severity::Error),
            Level::Warning => Some(Severity::Warning),
            Level::Off => None,
        };
        match rules::adjustable(name.get_ref()) {
            Ok(rule) => drop(config.levels.insert(rule.name, severity)),
            Err(_) if level == Level::Error && rules::find(name.get_ref()).is_some() => {}
            Err(message) => report.add_at(&INVALID_VALUE, FileId::MAIN, &name.span(), || Details::saying(message)),
        }
    }
    (config, report)
}
