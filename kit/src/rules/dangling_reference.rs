use kitsmith_runtime::model::{Block, Constraint, Repeat};

use crate::{
    report::{Details, Report, Rule, Severity},
    tree::{Node, Visit},
};

pub static DANGLING_REFERENCE: Rule = Rule {
    name: "dangling-reference",
    severity: Severity::Warning,
    what: "A value refers to a pattern, sample or node that is not there.",
    why: "A player would skip it, or read past the end of its list.",
    example: "order = [0, 1] # with one [[pattern]]",
    fix: "order = [0]",
};

pub(super) fn check(visit: &Visit<'_>, constraint: &Constraint, report: &mut Report) -> Option<()> {
    let Constraint::Reference { setting, length, to, first, when } = constraint else { return None };
    let (setting, entry) = visit.get(*setting).filter(|_| visit.holds(*when))?;
    let items = |block: &Block, node: &Node| {
        block
            .children
            .iter()
            .position(|child| child.key == *to && child.repeat == Repeat::List)
            .map(|list| node.instances(list).len())
    };
    let count = items(visit.block, visit.node).or_else(|| items(visit.kit.device.root(), &visit.kit.root))? as i64;
    let length = length.and_then(|length| visit.number(length)).unwrap_or(1).max(1);
    let missing = entry
        .value
        .as_numbers()
        .iter()
        .filter(|start| *start >= first)
        .map(|start| start + length - 1)
        .find(|last| last - first >= count)?;
    report.add(&DANGLING_REFERENCE, entry.source, || {
        let there = if count == 0 {
            "there are none".into()
        } else {
            format!("there are only {first} to {}", first + count - 1)
        };
        Details::saying(format!("`{}` reaches number {missing} of `{to}`, but {there}", setting.key))
            .about(visit.path(setting))
    });
    Some(())
}
