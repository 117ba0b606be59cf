//! The layout language: YAML in, a checked model out. It does no I/O.
//!
//! Internal to Kitsmith: nothing here is a stable API. A build script uses `kitsmith-codegen`.

mod compile;
mod problem;
mod reference;
mod sources;
mod syntax;
mod yaml;

use std::path::{Path, PathBuf};

use kitsmith_runtime::Layout;
pub use problem::{Errors, Place, Problem, SourceFile};
pub use reference::reference_page;
pub use sources::{LAYOUT_SUFFIX, Read, built_in_source};

/// Reads the layout whose text is `text`. `read` is asked for the files that it uses or extends.
pub fn load(path: &Path, text: String, read: Read<'_>) -> Result<Layout, Errors> {
    let sources = sources::Sources::gather(path, text, read)?;
    compile::compile(&sources).map_err(|problems| sources.into_errors(problems))
}

/// The path and text of each built-in layout.
pub fn built_in_layouts() -> impl Iterator<Item = (PathBuf, &'static str)> {
    sources::built_in_files().filter(|(path, _)| path.to_string_lossy().ends_with(LAYOUT_SUFFIX))
}

/// Every built-in layout. One that extends another comes after it, and so loses where both fit a file.
pub fn load_built_in() -> Result<Vec<Layout>, String> {
    let mut layouts: Vec<Layout> = Vec::new();
    for (path, text) in built_in_layouts() {
        let layout = load(&path, text.into(), &|_| Err(std::io::ErrorKind::NotFound.into()));
        let layout = layout.map_err(|errors| errors.to_string())?;
        if layouts.iter().any(|known| known.device() == layout.device()) {
            return Err(format!("{}: another layout has `device: {}` too", path.display(), layout.device()));
        }
        layouts.push(layout);
    }
    layouts.sort_by_key(|layout| layout.about.extends);
    Ok(layouts)
}

/// The JSON Schema of layout files.
pub fn json_schema() -> serde_json::Value {
    schemars::generate::SchemaSettings::draft07().into_generator().into_root_schema_for::<syntax::File>().to_value()
}
