use kitsmith_runtime::model::{Constraint, Kind};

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

pub(super) fn check(visit: &Visit<'_>, constraint: &Constraint, report: &mut Report) -> Option<()> {
    let Constraint::Ends { setting } = *constraint else { return None };
    let (setting, entry) = visit.get(setting)?;
    let (Kind::Numbers { fill, scale, .. }, steps) = (&setting.kind, entry.value.as_numbers()) else { return None };
    let end = steps.iter().position(|step| step == fill)?;
    let lost = end + steps[end..].iter().position(|step| step != fill)?;
    report.add(&STEP_AFTER_END, entry.source, || {
        let (key, fill) = (&setting.key, visit.kit.device.scales[*scale].display(*fill));
        Details::saying(format!("entry {} of `{key}` is never reached, because entry {} is {fill}", lost + 1, end + 1))
            .about(visit.path(setting))
    });
    Some(())
}
