//! The first pass: what a layout's files define, by name, and the top-level keys that bear on its types.

use indexmap::IndexMap;
use kitsmith_runtime::model::Format;

use super::{
    header::{format_of, middle_octave},
    problems::{Checked, Problems},
};
use crate::{
    sources::{Node, Sources},
    syntax::{Field, File, Member, Type},
};

pub type Named<'a, T> = IndexMap<&'a str, (&'a T, Node)>;

pub struct Definitions<'a> {
    pub sources: &'a Sources,
    pub values: Named<'a, Field>,
    pub sets: Named<'a, Vec<Member>>,
    pub types: Named<'a, Type>,
    pub root: (&'a str, Node),
    pub format: Format,
    pub middle_octave: i64,
}

pub fn gather<'a>(sources: &'a Sources, problems: &mut Problems<'_>) -> Checked<Definitions<'a>> {
    let values = section(sources, problems, "values", |file| &file.values);
    let sets = section(sources, problems, "sets", |file| &file.sets);
    let types = section(sources, problems, "types", |file| &file.types);
    let (format, middle_octave) = (format_of(sources, problems)?, middle_octave(sources, problems)?);
    let Some(root) = sources.inherited("root", |file| file.root.as_deref()) else {
        let message = "the layout needs `root`: the name of the type that describes the whole file";
        return problems.fail(&Node::top(0, "types"), message);
    };
    Ok(Definitions { sources, values, sets, types, root, format, middle_octave })
}

pub fn section<'a, T>(
    sources: &'a Sources,
    problems: &mut Problems<'_>,
    key: &str,
    get: impl Fn(&'a File) -> &'a IndexMap<String, T>,
) -> Named<'a, T> {
    let mut clashes = Vec::new();
    let named = sources.definitions(key, get, &mut clashes);
    for clash in clashes {
        problems.record(clash);
    }
    named
}
