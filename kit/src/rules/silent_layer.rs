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

#[cfg(test)]
mod tests {
    use crate::testing::Bench;

    const LAYOUT: &str = "
types:
  root:
    fields: [{ key: layer, type: layer }]
  layer:
    fields: [{ key: sound, type: text, size: 4, doc: x }, { key: level, type: u8, doc: x }]
    rules: [{ silent: level, at: 0, if: sound }]";

    #[test]
    fn only_a_layer_with_a_sound_can_be_silent() {
        let bench = Bench::new(LAYOUT);
        assert!(bench.problems("layer.level = 0").is_empty());
        assert!(bench.problems("layer = { sound = 'A', level = 1 }").is_empty());
        assert_eq!(
            bench.problems("layer = { sound = 'A', level = 0 }"),
            ["silent-layer at layer.level: `layer` can never sound, because `level` is 0"]
        );
    }
}
