//! Checks that the keys of a block make one unambiguous tree of TOML tables.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

use kitsmith_runtime::model::{Block, BlockId, Child, Repeat};

use super::{
    child::first_number,
    definitions::Definitions,
    draft::Draft,
    flat::Flat,
    model::Model,
    problems::{Checked, Problems},
    words::is_word,
};

const TOP_KEYS: [&str; 4] = ["device", "format", "at", "extends"];

/// What a path is in text.
#[derive(PartialEq)]
enum Use<'a> {
    Leaf,
    Table,
    Instances(&'a Repeat, Range<usize>),
}

pub(super) fn check_keys(
    defs: &Definitions<'_>,
    model: &Model,
    problems: &mut Problems<'_>,
    draft: &Draft,
) -> Checked<()> {
    let mut uses: Vec<(String, Use<'_>, &Flat)> = Vec::new();
    for (setting, flat) in draft.settings.iter().zip(&draft.setting_fields) {
        let is_key = setting.key.split('.').all(is_word) && setting.key.split('.').count() <= 4;
        problems.require(is_key, flat, "key", "a key has only a-z, 0-9 and _, and up to three dots for sub-tables")?;
        let beside = check_beside(model, problems, draft, flat)?;
        let tables = setting.key.match_indices('.').skip(usize::from(beside));
        uses.extend(tables.map(|(dot, _)| (setting.key[..dot].to_owned(), Use::Table, &**flat)));
        uses.push((setting.key.to_string(), Use::Leaf, flat));
    }
    for (child, flat) in draft.children.iter().zip(&draft.child_fields) {
        if child.has_instances() {
            uses.push((
                child.key.to_string(),
                Use::Instances(&child.repeat, child.first..child.first + child.count),
                flat,
            ));
            uses.push((child.path_with("*"), Use::Leaf, flat));
            check_suffix(model, problems, draft, child, flat)?;
        } else {
            uses.push((child.key.to_string(), Use::Leaf, flat));
        }
    }
    let mut outcome = Ok(());
    let mut seen: HashMap<&str, (&Use<'_>, &Flat)> = HashMap::new();
    for (path, used, flat) in &uses {
        if let Some((_, word)) =
            path.split('.').enumerate().find(|(depth, word)| is_reserved(defs, word, *depth == 0 && draft.is_root))
        {
            outcome = problems.reject(flat, "key", format!("`{word}` is reserved in kit text; choose another key"));
        }
        let (first_use, first) = *seen.entry(path).or_insert((used, flat));
        if !std::ptr::eq(first_use, used) && (first_use != used || *used == Use::Leaf) {
            let message = match (first_use, used) {
                (Use::Instances(..), Use::Instances(..)) => {
                    format!("the blocks under `{path}` must have the same instances")
                }
                _ => format!("the key `{path}` is used twice"),
            };
            outcome = Err(problems.clash(&problems.attribute(flat, "key"), &problems.attribute(first, "key"), message));
        }
    }
    outcome
}

/// Whether a setting such as `pad.*.note` joins the tables of the blocks `pad.*`.
fn check_beside(model: &Model, problems: &mut Problems<'_>, draft: &Draft, flat: &Flat) -> Checked<bool> {
    let field = &flat.field;
    let Some((key, rest)) = field.key.as_deref().and_then(|key| key.split_once(".*.")) else { return Ok(false) };
    let mut is_beside = false;
    for (child, its) in
        draft.children.iter().zip(&draft.child_fields).filter(|(child, _)| child.key == key && child.has_instances())
    {
        if (field.count, &field.each, first_number(problems, flat)?) != (its.field.count, &its.field.each, child.first)
        {
            let message = format!("the fields under `{key}` must have the same instances");
            return Err(problems.clash(&problems.attribute(flat, "key"), &problems.attribute(its, "key"), message));
        }
        let (inner, with_dot) = (&model.blocks[child.block], format!("{rest}."));
        let in_its_table =
            if child.suffix.is_empty() { Some(rest) } else { rest.strip_prefix(&format!("{}.", child.suffix)) };
        let mut keys =
            inner.settings.all().map(|(_, setting)| &setting.key).chain(inner.children.iter().map(|own| &own.key));
        let is_taken = format!("{}.", child.suffix).starts_with(&with_dot)
            || in_its_table.is_some_and(|own| keys.any(|other| other.split('.').next() == own.split('.').next()));
        problems.require(
            !is_taken,
            flat,
            "key",
            format!("the key `{key}.*.{rest}` is used twice: the type `{}` has it too", inner.name),
        )?;
        is_beside = true;
    }
    Ok(is_beside)
}

fn check_suffix(model: &Model, problems: &mut Problems<'_>, draft: &Draft, child: &Child, flat: &Flat) -> Checked<()> {
    for host in &draft.children {
        let Some(added) = child.key_in(host) else { continue };
        let host = &model.blocks[host.block];
        let mut keys =
            host.settings.all().map(|(_, setting)| &setting.key).chain(host.children.iter().map(|inner| &inner.key));
        let is_free = !keys.any(|key| key.split('.').next() == Some(added));
        let message = format!("the key `{}` is used twice: the type `{}` has it too", child.path_with("*"), host.name);
        problems.require(is_free, flat, "key", message)?;
    }
    Ok(())
}

/// The keys and tables that text may have in a block's own table, and in those that its dotted keys make.
pub(super) fn taken_keys(blocks: &[Block], id: BlockId) -> HashSet<String> {
    let mut taken: HashSet<String> = HashSet::new();
    for (_, setting) in blocks[id].settings.all() {
        taken.extend(setting.key.match_indices('.').map(|(dot, _)| setting.key[..dot].to_owned()));
        taken.insert(setting.key.to_string());
    }
    taken.extend(blocks[id].children.iter().map(|child| child.key.to_string()));
    for parent in blocks {
        for host in parent.children.iter().filter(|host| host.block == id) {
            taken.extend(parent.children.iter().filter_map(|child| child.key_in(host)).map(String::from));
            let table = format!("{}.", host.path(0));
            let beside =
                parent.settings.all().filter_map(|(_, setting)| setting.key.strip_prefix(&table)?.split('.').next());
            taken.extend(beside.map(String::from));
        }
    }
    taken
}

/// With `at`, any table of an address map can be the top of a file.
pub(super) fn is_reserved(defs: &Definitions<'_>, word: &str, is_top: bool) -> bool {
    let is_top_key = TOP_KEYS.contains(&word) || (word == "revision" && !defs.revisions.is_empty());
    word == "raw" || (is_top_key && (defs.format.is_addressed() || is_top))
}
