use kitsmith_runtime::model::{SettingId, Value};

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

pub(super) fn check(visit: &Visit<'_>, setting: SettingId, at: i64, report: &mut Report) {
    if let Some((setting, entry)) = visit.get(setting)
        && entry.value == Value::Number(at)
    {
        report.add(&SILENT_LAYER, entry.source, || {
            let device = &visit.kit.device;
            let (block, value) = (device.path(&visit.steps, ""), device.display(setting, &entry.value));
            Details::saying(format!("`{block}` can never sound, because `{}` is {value}", setting.key))
                .about(visit.path(setting))
        });
    }
}
