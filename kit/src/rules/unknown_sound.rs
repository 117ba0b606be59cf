use kitsmith_runtime::model::{Kind, Value};

use crate::{
    report::{Details, Report, Rule, Severity, Source, nearest_sounds, quote},
    tree::Visit,
};

pub static UNKNOWN_SOUND: Rule = Rule {
    name: "unknown-sound",
    severity: Severity::Warning,
    what: "A device stores a sound by its name, and this is not one that the layout lists.",
    why: "The text is stored as it is written, and the pad may stay silent. The list may lack a few sounds.",
    example: "sample = \"808 Kik\"",
    fix: "sample = \"808 Kick\"",
};

pub(super) fn check(visit: &Visit<'_>, report: &mut Report) {
    for list in visit.block.sounds.iter() {
        let Some((setting, entry)) = visit.get(list.setting) else { continue };
        let Value::Text(name) = &entry.value else { continue };
        if name.is_empty() || entry.source == Source::Default {
            continue;
        }
        let alike = list.named(name);
        let is_stored_so = |listed: &str| matches!(&setting.kind, Kind::Text(text) if text.canonical(listed) == *name);
        if alike.iter().any(|sound| is_stored_so(sound.name)) {
            continue;
        }
        report.add(&UNKNOWN_SOUND, entry.source, || {
            let (advice, meant) = match alike.first().map(|sound| quote(sound.name)) {
                Some(listed) => (format!("the device spells it {listed}"), vec![listed]),
                None => nearest_sounds(name, list, visit.kit.device.device()),
            };
            let details =
                Details::saying(format!("{} is not a known sound; {advice}", quote(name))).about(visit.path(setting));
            match entry.source {
                Source::Text { start, end, .. } => details.replacing(&(start as usize..end as usize), meant),
                _ => details,
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::Bench;

    const LAYOUT: &str = "
sounds: { all: { own: { groups: { DRUMS: [Big Kick, Snare] } } } }
types: { root: { fields: [{ key: sound, type: text, size: 8, sounds: all, doc: x }] } }";

    #[test]
    fn a_name_that_is_not_listed_builds_with_a_warning() {
        let bench = Bench::new(LAYOUT);
        assert!(bench.problems("sound = 'Snare'").is_empty() && bench.problems("sound = ''").is_empty());
        assert!(bench.problems("sound = 'Big Kik'")[0].contains("did you mean \"Big Kick\"?"));
        assert!(bench.problems("sound = 'snare'")[0].ends_with("the device spells it \"Snare\""));
        bench.builds("sound = 'snare'", "73 6E 61 72 65 00 00 00", &["unknown-sound"]);
    }
}
