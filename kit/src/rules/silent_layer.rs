use kitsmith_runtime::model::Constraint;

use crate::{
    report::{Details, Report, Rule, Severity},
    tree::Visit,
};

pub static SILENT_LAYER: Rule = Rule {
    name: "silent-layer",
    severity: Severity::Warning,
    what: "A layer has a sound, but can never be heard.",
    why: "It looks like part of the kit and plays nothing.",
    example: "instrument = \"Snares/Deep.sin\"\nlevel = 0",
    fix: "instrument = \"Snares/Deep.sin\"\nlevel = 90",
};

pub(super) fn check(visit: &Visit<'_>, constraint: &Constraint, report: &mut Report) -> Option<()> {
    let Constraint::Silent { setting, at, when } = *constraint else { return None };
    if visit.number(setting)? == at && visit.holds(when) {
        let ((setting, entry), device) = (visit.get(setting)?, &visit.kit.device);
        report.add(&SILENT_LAYER, entry.source, || {
            let (block, value) = (device.path(&visit.steps, ""), device.display(setting, &entry.value));
            Details::saying(format!("`{block}` can never sound, because `{}` is {value}", setting.key))
                .about(visit.path(setting))
        });
    }
    Some(())
}
