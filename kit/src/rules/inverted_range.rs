use kitsmith_runtime::model::Constraint;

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

pub(super) fn check(visit: &Visit<'_>, constraint: &Constraint, report: &mut Report) -> Option<()> {
    let Constraint::Ordered { low, high } = *constraint else { return None };
    if visit.number(low)? > visit.number(high)? {
        let sides = [visit.get(low)?, visit.get(high)?];
        let (blamed, entry) = sides[usize::from(sides[0].1.source == Source::Default)];
        report.add(&INVERTED_RANGE, entry.source, || {
            let [low, high] = sides.map(|(setting, entry)| {
                format!("`{}` ({})", setting.key, visit.kit.device.display(setting, &entry.value))
            });
            Details::saying(format!("{low} is above {high}, so nothing falls in the range")).about(visit.path(blamed))
        });
    }
    Some(())
}
