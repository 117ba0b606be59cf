//! From parsed files to the checked model, as a row of passes over each block type:
//! `flatten`, then `setting`, `child`, `mark` and `tail` for its fields, then `placement`, `keys` and `rules`.

mod block;
mod child;
mod flatten;
mod keys;
mod mark;
mod placement;
mod rules;
mod scale;
mod setting;
mod tail;
mod top;

use std::collections::HashMap;

use indexmap::IndexMap;
use kitsmith_runtime::{
    Layout, hex,
    model::{self, Block, Origin, Scale, Sysex},
};

use crate::{
    Problem,
    sources::{Node, Sources},
    syntax::{self, Field, Member, Scalar, Type},
};

const MAX_PROBLEMS: usize = 100;
/// Of one repeat, and of all the instances in one block type.
const MAX_COUNT: usize = 65_535;
/// Settings and other fields in one block type, slots and includes spelled out.
const MAX_FIELDS: usize = 4096;
/// Fields and instances in all block types together.
const MAX_WORK: usize = 500_000;
/// Settings in a whole file or module.
const MAX_VALUES: u64 = 16_000_000;
const MAX_BLOCK_BYTES: usize = 1 << 20;

/// The problem has been recorded.
struct Reported;
type Checked<T> = Result<T, Reported>;

/// What a parent needs to know about a compiled block type.
#[derive(Clone, Copy)]
struct Measure {
    /// The bytes from its start to the end of the last block inside it.
    extent: usize,
    values: u64,
    depth: usize,
}

struct Compiler<'a> {
    sources: &'a Sources,
    values: IndexMap<&'a str, (&'a Field, Node)>,
    sets: IndexMap<&'a str, (&'a Vec<Member>, Node)>,
    types: IndexMap<&'a str, (&'a Type, Node)>,
    root: &'a str,
    sysex: Option<Sysex>,
    middle_octave: i64,
    problems: Vec<Problem>,
    work: usize,
    /// The types being compiled, outermost first.
    open: Vec<&'a str>,
    /// Each type seen, with its index unless it failed or was only included.
    done: HashMap<&'a str, Option<usize>>,
    included: Vec<&'a str>,
    blocks: Vec<Block>,
    measures: Vec<Measure>,
    /// For each block, the settings with a `default_step`.
    default_steps: Vec<Vec<(usize, i64)>>,
    scales: Vec<Scale>,
    /// Uses of things that the root must have.
    wanted_lists: Vec<(String, Node)>,
    wanted_strings: Option<Node>,
    /// The block types that settings affect.
    wanted_types: Vec<(String, Node)>,
}

pub fn compile(sources: &Sources) -> Result<Layout, Vec<Problem>> {
    let mut problems = Vec::new();
    let mut compiler = Compiler {
        sources,
        values: sources.definitions("values", |file| &file.values, &mut problems),
        sets: sources.definitions("sets", |file| &file.sets, &mut problems),
        types: sources.definitions("types", |file| &file.types, &mut problems),
        root: "",
        sysex: None,
        middle_octave: 4,
        problems,
        work: 0,
        open: Vec::new(),
        done: HashMap::new(),
        included: Vec::new(),
        blocks: Vec::new(),
        measures: Vec::new(),
        default_steps: Vec::new(),
        scales: Vec::new(),
        wanted_lists: Vec::new(),
        wanted_strings: None,
        wanted_types: Vec::new(),
    };
    let layout = compiler.layout();
    compiler.problems.sort_by_key(|problem| (problem.place.file, problem.place.span.start));
    layout.ok().filter(|_| compiler.problems.is_empty()).ok_or(compiler.problems)
}

impl Compiler<'_> {
    fn record(&mut self, problem: Problem) -> Reported {
        if self.problems.len() < MAX_PROBLEMS && !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
        Reported
    }

    fn report(&mut self, node: &Node, message: impl Into<String>) -> Reported {
        self.record(self.sources.problem(node, message))
    }

    fn fail<T>(&mut self, node: &Node, message: impl Into<String>) -> Checked<T> {
        Err(self.report(node, message))
    }

    fn clash(&mut self, node: &Node, other: &Node, message: String) -> Reported {
        self.record(self.sources.problem(node, message).clashing_with(self.sources.place(other)))
    }

    fn ensure(&mut self, holds: bool, node: &Node, message: impl Into<String>) -> Checked<()> {
        if holds { Ok(()) } else { self.fail(node, message) }
    }

    /// Counts work done, so that no layout takes long to refuse.
    fn spend(&mut self, work: usize, node: &Node) -> Checked<()> {
        let was_within = self.work <= MAX_WORK;
        self.work = self.work.saturating_add(work);
        match (was_within, self.work <= MAX_WORK) {
            (_, true) => Ok(()),
            (true, _) => {
                self.fail(node, format!("spelled out, the layout has more than {MAX_WORK} fields and instances"))
            }
            _ => Err(Reported),
        }
    }

    fn origin(&self, node: &Node) -> Origin {
        Origin { file: node.file, line: self.sources.parsed[node.file].positions.find(&node.path).1 }
    }

    fn hex(&mut self, text: &Scalar, node: &Node) -> Checked<Vec<u8>> {
        match hex::parse(&text.0) {
            Ok(bytes) if !bytes.is_empty() => Ok(bytes),
            _ => self.fail(node, format!("`{}` is not bytes in hex, such as \"00 7F\"", text.0)),
        }
    }

    /// An offset or size: decimal, `0x` hex, or in an address map base-128 groups.
    fn position(&mut self, text: &Scalar, node: &Node) -> Checked<usize> {
        let text = text.0.trim();
        let value = if let Some(digits) = text.strip_prefix("0x") {
            u32::from_str_radix(digits, 16).ok()
        } else if text.contains(' ') && self.sysex.is_some() {
            let groups = hex::parse(text).ok().filter(|groups| groups.len() <= 4 && groups.is_ascii());
            groups.map(|groups| groups.iter().fold(0, |sum, &group| sum * 128 + u32::from(group)))
        } else {
            text.parse().ok()
        };
        let forms = if self.sysex.is_some() { "45, 0x2D, or groups from 00 to 7F such as 01 2D" } else { "45 or 0x2D" };
        value
            .map(|value| value as usize)
            .ok_or_else(|| self.report(node, format!("`{text}` is not an offset; write {forms}")))
    }
}

fn owned(text: impl Into<String>) -> model::Str {
    model::Str::Owned(text.into())
}

fn confidence(stated: syntax::Confidence) -> model::Confidence {
    match stated {
        syntax::Confidence::Verified => model::Confidence::Verified,
        syntax::Confidence::Documented => model::Confidence::Documented,
        syntax::Confidence::Reported => model::Confidence::Reported,
        syntax::Confidence::Inferred => model::Confidence::Inferred,
    }
}

/// A key segment or instance name, which TOML takes without quotes.
fn is_word(word: &str) -> bool {
    (1..=64).contains(&word.len()) && word.bytes().all(|c| matches!(c, b'a'..=b'z' | b'0'..=b'9' | b'_'))
}

/// A relative path that stays below the folder that it starts from.
fn is_inner_path(path: &str) -> bool {
    let is_name = |part: &str| !part.is_empty() && !part.starts_with('.') && !part.contains(['\\', ':', '\0']);
    path.is_empty() || path.split('/').all(is_name)
}
