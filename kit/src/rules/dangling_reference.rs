use kitsmith_runtime::model::{Block, Repeat, SettingId, find_id};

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

#[derive(Clone, Copy)]
pub(super) struct Reference<'a> {
    pub setting: SettingId,
    /// The setting that says how many items in a row are meant.
    pub length: Option<SettingId>,
    pub to: &'a str,
    pub first: i64,
}

fn list_length(block: &Block, node: &Node, key: &str) -> Option<usize> {
    let list = find_id(&block.children, |child| child.key == key && child.repeat == Repeat::List)?;
    Some(node.instances(list).len())
}

pub(super) fn check(visit: &Visit<'_>, reference: &Reference<'_>, report: &mut Report) {
    let (Reference { setting, length, to, first }, kit) = (*reference, visit.kit);
    let count = list_length(visit.block, visit.node, to).or_else(|| list_length(kit.device.root(), &kit.root, to));
    let (Some((setting, entry)), Some(count)) = (visit.get(setting), count) else { return };
    let (count, length) = (count as i64, length.and_then(|length| visit.number(length)).unwrap_or(1).max(1));
    let starts = entry.value.as_numbers().iter().filter(|start| **start >= first);
    let Some(missing) = starts.map(|start| start + length - 1).find(|last| last - first >= count) else { return };
    report.add(&DANGLING_REFERENCE, entry.source, || {
        let there = if count == 0 {
            "there are none".into()
        } else {
            format!("there are only {first} to {}", first + count - 1)
        };
        Details::saying(format!("`{}` reaches number {missing} of `{to}`, but {there}", setting.key))
            .about(visit.path(setting))
    });
}

#[cfg(test)]
mod tests {
    use crate::testing::Bench;

    const LAYOUT: &str = "
types:
  root:
    fields: [{ key: start, type: u8, doc: x }, { key: length, type: u8, doc: x }, { type: u8, count_of: node }]
    tail: [{ key: node, type: node, list: true }]
    rules: [{ reference: start, length: length, to: node, first: 1 }]
  node: { fields: [{ key: level, type: u8, doc: x }] }";

    #[test]
    fn the_last_item_that_is_meant_must_be_there() {
        let bench = Bench::new(LAYOUT);
        assert!(bench.problems("start = 0").is_empty());
        assert!(bench.problems("start = 1\nlength = 2\nnode = [{}, {}]").is_empty());
        assert_eq!(
            bench.problems("start = 1"),
            ["dangling-reference at start: `start` reaches number 1 of `node`, but there are none"]
        );
        assert_eq!(
            bench.problems("start = 2\nlength = 2\nnode = [{}, {}]"),
            ["dangling-reference at start: `start` reaches number 3 of `node`, but there are only 1 to 2"]
        );
    }
}
