//! Lint constraints and the columns of `show`, with their paths resolved.

use kitsmith_runtime::model::{Block, Cell, Constraint, Grid, Kind, Ref, Repeat, find_setting};

use super::{
    feeds::compile_fed,
    flat::FlatType,
    links::is_link,
    model::Model,
    problems::{Checked, Problems},
    setting::{find_sibling, stated_value},
    words::owned,
};
use crate::{
    sources::Node,
    syntax::{Rule, Type},
};

pub(super) fn add_rules(model: &Model, problems: &mut Problems<'_>, block: &mut Block, flat_type: &FlatType<'_>) {
    for FlatType { definition, node, .. } in flat_type.with_included() {
        for (index, rule) in definition.rules.iter().enumerate() {
            if is_link(rule) {
                continue;
            }
            let node = node.at("rules").at(index);
            let compiled = if rule.effect.is_some() || rule.fed_by.is_some() {
                problems.unless_outgrown(&node, |problems| compile_fed(model, problems, block, rule, &node))
            } else {
                compile_constraint(model, problems, block, definition, rule, &node).map(Some)
            };
            block.rules.to_mut().extend(compiled.ok().flatten());
        }
        if block.summary.is_none() && !definition.summary.is_empty() {
            let columns: Vec<_> = definition.summary.iter().map(|(heading, cell)| (&**heading, &**cell)).collect();
            block.summary = compile_grid(model, problems, block, definition, &columns, &node.at("summary")).ok();
        }
    }
}

fn compile_constraint(
    model: &Model,
    problems: &mut Problems<'_>,
    block: &Block,
    definition: &Type,
    rule: &Rule,
    node: &Node,
) -> Checked<Constraint> {
    problems.spend(1 + block.settings.len() / 100, node)?;
    let kinds = [
        rule.unique.is_some(),
        rule.ordered.is_some(),
        rule.silent.is_some(),
        rule.ends.is_some(),
        rule.reference.is_some(),
    ];
    let is_one = kinds.into_iter().filter(|given| *given).count() == 1;
    problems.ensure(
        is_one,
        node,
        "a rule has one of `unique`, `ordered`, `silent`, `ends`, `reference`, `effect`, `equal`, `twins`, `numbered`, `together` and `default_of`",
    )?;
    let is_plain = rule.because.is_none() && rule.is.is_none() && rule.imported.is_none();
    problems.ensure(is_plain, node, "this rule takes no `because`, `is` or `imported`")?;
    let when =
        rule.when.as_ref().map(|key| find_sibling(problems, &block.settings.own, key, &node.at("if"))).transpose()?;
    problems.ensure(
        when.is_none() || rule.silent.is_some() || rule.reference.is_some(),
        &node.at("if"),
        "`if` goes with `silent` or `reference`",
    )?;
    problems.ensure(rule.by.is_none() || rule.reference.is_some(), &node.at("by"), "`by` goes with `reference`")?;
    let is_number = |kind: &Kind| matches!(kind, Kind::Number { .. });
    let is_array = |kind: &Kind| matches!(kind, Kind::Numbers { .. });
    let mut find = |key: &str, what: &str, fits: &dyn Fn(&Kind) -> bool| {
        let index = find_sibling(problems, &block.settings.own, key, node)?;
        problems.ensure(fits(&block.settings[index].kind), node, format!("`{key}` must be {what}")).map(|()| index)
    };
    match rule {
        Rule { ordered: Some([low, high]), .. } => Ok(Constraint::Ordered {
            low: find(low, "a number", &is_number)?,
            high: find(high, "a number", &is_number)?,
        }),
        Rule { ends: Some(key), .. } => Ok(Constraint::Ends { setting: find(key, "an array", &is_array)? }),
        Rule { silent: Some(key), at: Some(at), .. } => {
            let setting = find(key, "a number", &is_number)?;
            let at = stated_value(model, problems, &block.settings[setting].kind, at, &node.at("at"))?.as_numbers()[0];
            Ok(Constraint::Silent { setting, at, when })
        }
        Rule { reference: Some(key), to: Some(to), .. } => {
            let setting = find(key, "a number or an array", &|kind| is_number(kind) || is_array(kind))?;
            let length = rule.length.as_ref().map(|key| find(key, "a number", &is_number)).transpose()?;
            let first = rule.first.unwrap_or(0);
            problems.ensure(i32::try_from(first).is_ok(), &node.at("first"), "`first` is too large")?;
            Ok(Constraint::Reference { setting, length, to: owned(to), first, when, by: rule.by.as_ref().map(owned) })
        }
        Rule { unique: Some(cells), .. } => {
            let columns: Vec<_> = cells
                .iter()
                .map(|cell| (cell.rsplit('.').find(|word| *word != "*").unwrap_or(cell), &**cell))
                .collect();
            compile_grid(model, problems, block, definition, &columns, &node.at("unique")).map(Constraint::Unique)
        }
        _ => problems.fail(node, "`silent` needs `at`, and `reference` needs `to`"),
    }
}

/// The rows are what the first path's `*` can stand for.
fn compile_grid(
    model: &Model,
    problems: &mut Problems<'_>,
    block: &Block,
    definition: &Type,
    columns: &[(&str, &str)],
    node: &Node,
) -> Checked<Grid> {
    let first = columns.first().and_then(|(_, cell)| cell.split(' ').next()).unwrap_or_default();
    let names = row_names(block, first);
    problems.ensure(
        !names.is_empty(),
        node,
        format!("the first path, `{first}`, needs a `*` for instances or slots of this type"),
    )?;
    let mut rows: Vec<_> = names.iter().map(|name| (owned(name), Vec::new())).collect();
    for (_, cell) in columns {
        for (name, cells) in &mut rows {
            let aliases = definition.aliases.get(&**name).into_iter().flatten().map(String::as_str);
            let candidates: Vec<&str> = [&**name].into_iter().chain(aliases).collect();
            problems.spend(candidates.len() * (1 + cell.len() / 20) * (1 + names.len() / 100), node)?;
            cells.push(
                candidates
                    .iter()
                    .find_map(|name| compile_cell(model, block, &cell.replace('*', name)))
                    .unwrap_or_default(),
            );
        }
        let is_found = rows.iter().any(|(_, cells)| cells.last().is_some_and(|cell| !cell.is_empty()));
        problems.ensure(
            is_found,
            node,
            format!("`{cell}` names no setting of this type; write PATH, or PATH if PATH else PATH"),
        )?;
    }
    let rows = rows.into_iter().map(|(name, cells)| (name, cells.into())).collect();
    Ok(Grid { headings: columns.iter().map(|(heading, _)| owned(*heading)).collect(), rows })
}

fn compile_cell(model: &Model, block: &Block, text: &str) -> Option<Cell> {
    let alternative = |text: &str| match text.split_once(" if ") {
        Some((path, when)) => Some((resolve(model, block, path.trim())?, Some(resolve(model, block, when.trim())?))),
        None => Some((resolve(model, block, text.trim())?, None)),
    };
    text.split(" else ").map(alternative).collect()
}

pub(super) fn resolve(model: &Model, block: &Block, path: &str) -> Option<Ref> {
    let (steps, setting) = find_setting(&model.blocks, block, path)?;
    Some(Ref { steps: steps.to_vec().into(), setting })
}

pub(super) fn row_names(block: &Block, path: &str) -> Vec<String> {
    let Some((before, after)) = path.split_once('*') else { return Vec::new() };
    let repeated = block.children.iter().find(|child| {
        before.strip_suffix('.') == Some(&child.key) && !matches!(child.repeat, Repeat::One | Repeat::List)
    });
    match repeated {
        Some(child) => (0..child.count).map(|instance| child.instance_name(instance)).collect(),
        None => block
            .settings
            .all()
            .filter_map(|(_, setting)| Some(setting.key.strip_prefix(before)?.strip_suffix(after)?.to_owned()))
            .collect(),
    }
}
