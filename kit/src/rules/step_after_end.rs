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
