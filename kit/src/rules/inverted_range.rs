use kitsmith_runtime::model::SettingId;

use crate::{
    report::{Details, Report, Rule, Severity, Source},
    tree::Visit,
};

pub static INVERTED_RANGE: Rule = Rule {
    name: "inverted-range",
    severity: Severity::Warning,
    what: "The lower end of a range is above its upper end.",
    why: "No hit falls inside such a velocity or pedal range, so the sound never plays.",
    example: "velocity_min = 100\nvelocity_max = 20",
    fix: "velocity_min = 20\nvelocity_max = 100",
};

pub(super) fn check(visit: &Visit<'_>, low: SettingId, high: SettingId, report: &mut Report) {
    let (Some(low), Some(high)) = (visit.get(low), visit.get(high)) else { return };
    let is_inverted = |(setting, _)| visit.kit.device.scale_of(setting).is_some_and(|scale| scale.is_inverted());
    let (first, second) = if is_inverted(low) && is_inverted(high) { (high, low) } else { (low, high) };
    if first.1.value.as_numbers() > second.1.value.as_numbers() {
        let (blamed, entry) = if low.1.source == Source::Default { high } else { low };
        report.add(&INVERTED_RANGE, entry.source, || {
            let [low, high] = [low, high].map(|(setting, entry)| {
                format!("`{}` ({})", setting.key, visit.kit.device.display(setting, &entry.value))
            });
            Details::saying(format!("{low} is above {high}, so nothing falls in the range")).about(visit.path(blamed))
        });
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::Bench;

    const LAYOUT: &str = "
types:
  root:
    fields: [{ key: low, type: u8, default: 10, doc: x }, { key: high, type: u8, default: 20, doc: x }]
    rules: [{ ordered: [low, high] }]";

    #[test]
    fn the_end_that_was_stated_is_blamed() {
        let bench = Bench::new(LAYOUT);
        assert!(bench.problems("low = 20").is_empty());
        assert_eq!(
            bench.problems("low = 21"),
            ["inverted-range at low: `low` (21) is above `high` (20), so nothing falls in the range"]
        );
        assert_eq!(
            bench.problems("high = 9"),
            ["inverted-range at high: `low` (10) is above `high` (9), so nothing falls in the range"]
        );
    }
}
