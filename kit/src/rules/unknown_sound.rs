use kitsmith_runtime::model::{Kind, Sound, SoundList, Value};

use crate::{
    report::{Details, Report, Rule, Severity, Source, nearest_sounds, quote},
    tree::Visit,
};

pub static UNKNOWN_SOUND: Rule = Rule {
    name: "unknown-sound",
    severity: Severity::Warning,
    what: "A sound's name, or its number on a device that has no others, is not one that the layout lists.",
    why: "It is stored as it is written, and the pad may stay silent. The list may lack a few sounds.",
    example: "sample = \"808 Kik\"",
    fix: "sample = \"808 Kick\"",
};

/// Unless a number may be that of a sound, the values that go with it, in words.
fn unlisted(visit: &Visit<'_>, list: &SoundList, stored: i64) -> Option<String> {
    let may_be = |sound: Sound<'_>| {
        sound.stored == stored
            && sound.pack.with.iter().all(|(id, wanted)| visit.number(*id).is_none_or(|own| own == *wanted))
    };
    let is_label = visit.kit.device.scale_of(&visit.block.settings[list.setting])?.label(stored).is_some();
    if is_label || list.all().any(may_be) {
        return None;
    }
    let with = list.packs.first()?.with.iter().filter_map(|(id, _)| visit.get(*id));
    Some(
        with.map(|(setting, entry)| {
            format!(" with {} = {}", setting.key, visit.kit.device.display(setting, &entry.value))
        })
        .collect(),
    )
}

pub(super) fn check(visit: &Visit<'_>, report: &mut Report) {
    for list in visit.block.sounds.iter() {
        let Some((setting, entry)) = visit.get(list.setting) else { continue };
        if let (true, Value::Number(stored)) = (list.is_closed, &entry.value)
            && let Some(with) = unlisted(visit, list, *stored)
        {
            report.add(&UNKNOWN_SOUND, entry.source, || {
                let (device, value) = (visit.kit.device.device(), visit.kit.device.display(setting, &entry.value));
                let message = format!("there is no sound {value}{with}; `kitsmith sounds {device}` lists them");
                Details::saying(message).about(visit.path(setting))
            });
        }
        let Value::Text(name) = &entry.value else { continue };
        if name.is_empty() || list.sounds.is_empty() || entry.source == Source::Default {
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
