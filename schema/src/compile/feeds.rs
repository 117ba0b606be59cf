//! The rule that says how sound reaches an effect.

use kitsmith_runtime::model::{Block, Constraint, Feed, Kind, Ref};

use super::{
    model::Model,
    problems::{Checked, Problems},
    rules::{resolve, row_names},
    setting::stated_value,
    words::owned,
};
use crate::{
    sources::Node,
    syntax::{Rule, Scalar},
};

pub fn compile_fed(
    model: &Model,
    problems: &mut Problems<'_>,
    block: &Block,
    rule: &Rule,
    node: &Node,
) -> Checked<Constraint> {
    let (Some(effects), Some([first, ..])) = (&rule.effect, rule.fed_by.as_deref()) else {
        return problems.fail(node, "`effect` and `fed_by` go together");
    };
    let effects = effects.iter().map(|path| Ok(number_at(model, problems, block, path, &node.at("effect"))?.0));
    let effects = effects.collect::<Checked<_>>()?;
    let mut feeds = Vec::new();
    for (index, text) in rule.fed_by.iter().flatten().enumerate() {
        let node = node.at("fed_by").at(index);
        let path = text.split(' ').next().unwrap_or_default();
        let names = if path.contains('*') { row_names(block, path) } else { vec![String::new()] };
        problems.ensure(!names.is_empty(), &node, format!("`{path}` names no setting of this type"))?;
        for name in &names {
            problems.spend((1 + text.len() / 20) * (1 + names.len() / 100), &node)?;
            feeds.push(compile_feed(model, problems, block, &text.replace('*', name), &node)?);
        }
    }
    Ok(Constraint::Fed { effects, feeds: feeds.into(), about: owned(first) })
}

fn compile_feed(model: &Model, problems: &mut Problems<'_>, block: &Block, text: &str, node: &Node) -> Checked<Feed> {
    let mut terms = Vec::new();
    for term in text.split(" and ") {
        let (path, values) = term.split_once(" = ").unwrap_or((term, ""));
        let (setting, kind) = number_at(model, problems, block, path.trim(), node)?;
        let stored =
            |value: &str| Ok(stated_value(model, problems, &kind, &Scalar(value.trim().into()), node)?.as_numbers()[0]);
        terms.push((setting, values.split_terminator('|').map(stored).collect::<Checked<_>>()?));
    }
    Ok(terms.into())
}

fn number_at(
    model: &Model,
    problems: &mut Problems<'_>,
    block: &Block,
    path: &str,
    node: &Node,
) -> Checked<(Ref, Kind)> {
    if let Some(found) = resolve(model, block, path) {
        let holder = found.steps.iter().fold(block, |block, step| &model.blocks[block.children[step.child()].block]);
        if let kind @ Kind::Number { .. } = &holder.settings[found.setting].kind {
            return Ok((found, kind.clone()));
        }
    }
    problems.fail(node, format!("`{path}` names no number of this type"))
}
