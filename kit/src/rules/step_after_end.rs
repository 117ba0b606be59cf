use kitsmith_runtime::model::{Kind, SettingId};

use crate::{
    report::{Details, Report, Rule, Severity},
    tree::Visit,
};

pub static STEP_AFTER_END: Rule = Rule {
    name: "step-after-end",
    severity: Severity::Warning,
    what: "A list goes on after the entry that ends it.",
    why: "The module stops at the first end, so the later steps never come up.",
    example: "steps = [12, \"end\", 7]",
    fix: "steps = [12, 7]",
};

pub(super) fn check(visit: &Visit<'_>, setting: SettingId, report: &mut Report) {
    let Some((setting, entry)) = visit.get(setting) else { return };
    let (Kind::Numbers { fill, scale, .. }, steps) = (&setting.kind, entry.value.as_numbers()) else { return };
    let Some(end) = steps.iter().position(|step| step == fill) else { return };
    let Some(lost) = (end..steps.len()).find(|index| steps[*index] != *fill) else { return };
    report.add(&STEP_AFTER_END, entry.source, || {
        let (key, fill) = (&setting.key, visit.kit.device.scales[*scale].display(*fill));
        Details::saying(format!("entry {} of `{key}` is never reached, because entry {} is {fill}", lost + 1, end + 1))
            .about(visit.path(setting))
    });
}

#[cfg(test)]
mod tests {
    use crate::testing::Bench;

    const LAYOUT: &str = "
types:
  root:
    fields: [{ key: steps, type: u8, range: [1, 9], labels: { 0: end }, count: 4, fill: end, doc: x }]
    rules: [{ ends: steps }]";

    #[test]
    fn the_first_lost_step_is_named() {
        let bench = Bench::new(LAYOUT);
        assert!(bench.problems("steps = [1, 'end', 'end']").is_empty());
        assert_eq!(
            bench.problems("steps = [1, 'end', 'end', 2]"),
            ["step-after-end at steps: entry 4 of `steps` is never reached, because entry 2 is \"end\""]
        );
    }
}
