use kitsmith_runtime::model::{SettingId, UNIT};

use crate::{
    report::{Details, Report, Rule, Severity},
    tree::Visit,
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

pub(super) fn check(visit: &Visit<'_>, reference: &Reference<'_>, report: &mut Report) {
    let (Reference { setting, length, to, first }, kit) = (*reference, visit.kit);
    let (Some((setting, entry)), Some((_, items))) = (visit.get(setting), kit.list(&visit.steps, to)) else { return };
    let Some(scale) = kit.device.scale_of(setting) else { return };
    let (count, length) = (items.len() as i64, length.and_then(|length| visit.number(length)).unwrap_or(1).max(1));
    // A label, such as "off", refers to nothing.
    let starts = entry.value.as_numbers().iter().filter(|start| **start >= first && scale.label(**start).is_none());
    let Some(missing) = starts.map(|start| start + length - 1).find(|last| last - first >= count) else { return };
    report.add(&DANGLING_REFERENCE, entry.source, || {
        let shown = |stored: i64| {
            scale.run.map_or(stored as f64, |run| (stored as f64 * run.step as f64 + run.add as f64) / UNIT as f64)
        };
        let there = if count == 0 {
            "there are none".into()
        } else {
            format!("there are only {} to {}", shown(first), shown(first + count - 1))
        };
        Details::saying(format!("`{}` reaches number {} of `{to}`, but {there}", setting.key, shown(missing)))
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
    fn a_label_refers_to_nothing_and_numbers_are_those_on_the_screen() {
        let start = "{ key: start, type: u8, range: [0, 99], add: 1, labels: { 255: 'off' }, doc: x }";
        let bench = Bench::new(&LAYOUT.replace("{ key: start, type: u8, doc: x }", start).replace(", first: 1", ""));
        assert!(bench.problems("start = 'off'").is_empty());
        bench.refuses("start = 3\nnode = [{}, {}]", "reaches number 3 of `node`, but there are only 1 to 2");
    }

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
