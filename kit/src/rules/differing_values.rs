use kitsmith_runtime::model::{Agreement, Each, Link, SettingId, Steps, Value};
use rustc_hash::FxHashMap;

use crate::{
    report::{Details, Report, Rule, Severity, Source},
    tree::Kit,
};

pub static DIFFERING_VALUES: Rule = Rule {
    name: "differing-values",
    severity: Severity::Warning,
    what: "Settings that should agree do not.",
    why: "Some formats store one thing twice, or have one setting that must go with others. \
        The device may then play what you did not mean.",
    example: "[pad.1]\ninternal.level = 8\ncard.level = 3",
    fix: "[pad.1]\ncard.level = 3",
};

pub(super) fn check(kit: &Kit, link: &Link, report: &mut Report) {
    match link {
        Link::Pair { first, second, agreement, why } => check_pair(kit, [first, second], agreement, why, report),
        Link::Default { target, value, conditions, why, .. } if !why.is_empty() => {
            for instance in 0..kit.instances_of(target) {
                let Some(entry) = kit.entry_of(target, instance).filter(|entry| entry.value != Value::Number(*value))
                else {
                    continue;
                };
                if conditions.iter().all(|condition| kit.holds(condition, instance)) {
                    report.add(&DIFFERING_VALUES, entry.source, || {
                        let (path, value) = describe(kit, target.at(instance), &entry.value);
                        Details::saying(format!("`{path}` is {value}, but {why}")).about(path)
                    });
                }
            }
        }
        Link::Default { .. } => {}
        Link::Together { settings, why } => check_together(kit, settings, why, report),
    }
}

/// A setting's path, and a value of it.
fn describe(kit: &Kit, (steps, id): (Steps, SettingId), value: &Value) -> (String, String) {
    let setting = kit.device.setting(&steps, id);
    (kit.device.path(&steps, &setting.key), kit.device.display(setting, value).to_string())
}

fn check_together(kit: &Kit, settings: &[Each], why: &str, report: &mut Report) {
    let mut last_with = FxHashMap::default();
    for instance in 0..settings.first().map_or(0, |first| kit.instances_of(first)) {
        let entries = || settings.iter().filter_map(|each| kit.entry_of(each, instance));
        let values: Vec<&Value> = entries().map(|entry| &entry.value).collect();
        let Some(earlier) = last_with.insert(values, instance).filter(|earlier| earlier + 1 < instance) else {
            continue;
        };
        let source = entries().map(|entry| entry.source).find(|source| *source != Source::Default);
        report.add(&DIFFERING_VALUES, source.unwrap_or(Source::Default), || {
            let [path, other] =
                [instance, earlier].map(|instance| kit.device.path(&settings[0].at(instance).0[..1], ""));
            let gap = if why.is_empty() { "" } else { "; " };
            Details::saying(format!("`{path}` is like `{other}`, but those between them differ{gap}{why}")).about(path)
        });
    }
}

fn check_pair(kit: &Kit, [first, second]: [&Each; 2], agreement: &Agreement, why: &str, report: &mut Report) {
    for instance in 0..kit.instances_of(first) {
        let (Some(one), Some(other)) = (kit.entry_of(first, instance), kit.entry_of(second, instance)) else {
            continue;
        };
        let wanted = match (agreement, &one.value) {
            (Agreement::Numbered, name @ Value::Text(_)) => kit.counterpart(second, name),
            (Agreement::Numbered, _) => None,
            (_, value) => Some(value.clone()),
        };
        let Some(wanted) = wanted.filter(|wanted| *wanted != other.value) else { continue };
        let (blamed, partner) = if other.source == Source::Default { (one, other) } else { (other, one) };
        report.add(&DIFFERING_VALUES, blamed.source, || {
            let (path, value) = describe(kit, first.at(instance), &one.value);
            let (its_path, its_value) = describe(kit, second.at(instance), &other.value);
            let number = match agreement {
                Agreement::Numbered => format!(", which is sound {}", describe(kit, second.at(instance), &wanted).1),
                _ => String::new(),
            };
            let gap = if why.is_empty() { "" } else { "; " };
            Details::saying(format!("`{path}` is {value}{number}, but `{its_path}` is {its_value}{gap}{why}"))
                .about(if other.source == Source::Default { path } else { its_path })
                .clashing_with(partner.source)
        });
    }
}
