//! Gathers a layout and the files that it uses or extends.

use std::path::{Component, Path, PathBuf};

use indexmap::IndexMap;

use crate::{
    Errors, Place, Problem, SourceFile,
    problem::hint,
    syntax::File,
    yaml::{self, Positions},
};

pub const LAYOUT_SUFFIX: &str = ".layout.yaml";
const BUILT_IN_FOLDER: &str = "<built-in>";
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/layouts.rs"));
const MAX_FILES: usize = 64;

/// Gives the text of a file.
pub type Read<'a> = &'a dyn Fn(&Path) -> std::io::Result<String>;

pub fn built_in_files() -> impl Iterator<Item = (PathBuf, &'static str)> {
    BUILT_IN.iter().map(|(name, text)| (Path::new(BUILT_IN_FOLDER).join(name), *text))
}

/// The text of a file that a built-in model names as its source.
pub fn built_in_source(path: &Path) -> Option<&'static str> {
    built_in_files().find(|(known, _)| known == path).map(|(_, text)| text)
}

/// A YAML node, by file and path.
#[derive(Clone, Debug)]
pub struct Node {
    pub file: usize,
    pub path: String,
}

impl Node {
    pub fn top(file: usize, key: &str) -> Self {
        Self { file, path: format!("/{key}") }
    }

    pub fn at(&self, key: impl std::fmt::Display) -> Self {
        Self { file: self.file, path: format!("{}/{}", self.path, key.to_string().replace('/', "\\")) }
    }
}

pub struct Parsed {
    pub syntax: File,
    pub positions: Positions,
    /// 0 for the layout and what it uses, 1 for the layout that it extends, and so on.
    pub generation: usize,
}

#[derive(Default)]
pub struct Sources {
    pub files: Vec<SourceFile>,
    pub parsed: Vec<Parsed>,
}

impl Sources {
    pub fn gather(path: &Path, text: String, read: Read<'_>) -> Result<Self, Errors> {
        let mut sources = Self::default();
        match sources.add(SourceFile { path: path.to_owned(), text }, 0, &mut Vec::new(), read) {
            Ok(()) => Ok(sources),
            Err(problem) => Err(sources.into_errors(vec![problem])),
        }
    }

    pub fn into_errors(self, problems: Vec<Problem>) -> Errors {
        Errors { files: self.files, problems }
    }

    pub fn place(&self, node: &Node) -> Place {
        Place { file: node.file, span: self.parsed[node.file].positions.find(&node.path).0 }
    }

    pub fn problem(&self, node: &Node, message: impl Into<String>) -> Problem {
        Problem::new(self.place(node), message)
    }

    /// Whether a node is in a built-in layout that this one extends.
    pub fn is_inherited_built_in(&self, node: &Node) -> bool {
        self.parsed[node.file].generation > 0 && self.files[node.file].path.starts_with(BUILT_IN_FOLDER)
    }

    /// The nearest statement of a top-level key, looking from the layout to those that it extends.
    pub fn inherited<'a, T>(&'a self, key: &str, get: impl Fn(&'a File) -> Option<T>) -> Option<(T, Node)> {
        let stated = self.parsed.iter().enumerate().filter_map(|(file, parsed)| Some((get(&parsed.syntax)?, file)));
        stated.min_by_key(|(_, file)| self.parsed[*file].generation).map(|(value, file)| (value, Node::top(file, key)))
    }

    /// A section's definitions from all files. A layout replaces those that it inherits.
    pub fn definitions<'a, T>(
        &'a self,
        section: &str,
        get: impl Fn(&'a File) -> Option<&'a IndexMap<String, T>>,
        problems: &mut Vec<Problem>,
    ) -> IndexMap<&'a str, (&'a T, Node)> {
        let mut all: IndexMap<&str, (&T, Node)> = IndexMap::new();
        for (file, parsed) in self.parsed.iter().enumerate() {
            for (name, definition) in get(&parsed.syntax).into_iter().flatten() {
                let node = Node::top(file, section).at(name);
                match all.get(&**name).map(|(_, first)| (first, self.parsed[first.file].generation)) {
                    Some((first, generation)) if generation == parsed.generation => {
                        let problem = self.problem(&node, format!("`{name}` is defined twice"));
                        problems.push(problem.clashing_with(self.place(first)));
                    }
                    Some((_, generation)) if generation < parsed.generation => {}
                    _ => drop(all.insert(name, (definition, node))),
                }
            }
        }
        all
    }

    fn add(
        &mut self,
        source: SourceFile,
        generation: usize,
        chain: &mut Vec<PathBuf>,
        read: Read<'_>,
    ) -> Result<(), Problem> {
        let file = self.files.len();
        let parsed = yaml::parse(&source.text);
        let folder = source.path.parent().unwrap_or(Path::new("")).to_owned();
        chain.push(tidy(&source.path));
        self.files.push(source);
        let (syntax, positions) = parsed.map_err(|(span, message, other)| Problem {
            place: Place { file, span },
            message,
            other: other.map(|span| Place { file, span }),
        })?;
        let used =
            syntax.uses.iter().enumerate().map(|(index, name)| (name.clone(), Node::top(file, "uses").at(index), 0));
        let wanted: Vec<_> =
            used.chain(syntax.extends.clone().map(|name| (name, Node::top(file, "extends"), 1))).collect();
        self.parsed.push(Parsed { syntax, positions, generation });
        for (name, node, older) in wanted {
            let path = if older == 1 && !name.to_lowercase().ends_with(".yaml") {
                built_in_path(&name).map_err(|message| self.problem(&node, message))?
            } else {
                tidy(&folder.join(&name))
            };
            if chain.contains(&path) {
                return Err(
                    self.problem(&node, format!("`{name}` leads back to itself; a layout cannot use or extend itself"))
                );
            }
            if self.files.iter().any(|known| known.path == path) {
                continue;
            }
            if self.files.len() == MAX_FILES {
                return Err(self.problem(&node, format!("a layout is made of at most {MAX_FILES} files")));
            }
            let text = built_in_source(&path).map_or_else(|| read(&path), |text| Ok(text.to_owned()));
            let text = text.map_err(|error| self.problem(&node, format!("cannot read {}: {error}", path.display())))?;
            self.add(SourceFile { path, text }, generation + older, chain, read)?;
        }
        chain.pop();
        Ok(())
    }
}

fn built_in_path(device: &str) -> Result<PathBuf, String> {
    let path = Path::new(BUILT_IN_FOLDER).join(format!("{device}{LAYOUT_SUFFIX}"));
    built_in_source(&path).map(|_| path).ok_or_else(|| {
        let known = BUILT_IN.iter().filter_map(|(name, _)| name.strip_suffix(LAYOUT_SUFFIX));
        format!("`{device}` is neither a built-in device nor a path that ends in .yaml{}", hint(device, known))
    })
}

/// Resolves `.` and `..`, so that one file has one name.
fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() => drop(tidy.pop()),
            _ => tidy.push(part),
        }
    }
    tidy
}
