//! `check --card`: are the files that a kit names on the card, and would they load?

use std::{collections::HashMap, path::Path};

use kitsmith_kit::{
    Context, Details, Kit, Report, Source, read_device_file,
    rules::{MISSING_SAMPLE, Rule, UNLOADABLE_SAMPLE},
};

use super::{
    audio::check_wav,
    names::{Named, locate, named_files},
};

/// A kit names instruments, which name samples.
const MAX_DEPTH: usize = 2;

type Finding = (&'static Rule, String);

pub fn check(kit: &Kit, card: &Path, context: Context<'_>, report: &mut Report) {
    let (mut findings, mut total) = (HashMap::new(), 0);
    for named in named_files(kit) {
        let found = findings
            .entry(named.card_path().to_uppercase())
            .or_insert_with(|| examine(kit, &named, card, context, 1, &mut total));
        for (rule, message) in found {
            report.add(rule, named.entry.source, || Details::saying(&*message).about(named.key.clone()));
        }
    }
    if let Some(message) = over_memory(kit, total) {
        report.add(&UNLOADABLE_SAMPLE, Source::Default, || Details::saying(message));
    }
    report.sort();
}

pub(super) fn over_memory(kit: &Kit, bytes: u64) -> Option<String> {
    let limit = kit.device.card.as_ref()?.memory.filter(|limit| bytes > *limit)?;
    Some(format!("the kit's samples take {bytes} bytes, but the device's memory holds {limit}"))
}

fn examine(
    kit: &Kit,
    named: &Named<'_>,
    card: &Path,
    context: Context<'_>,
    depth: usize,
    total: &mut u64,
) -> Vec<Finding> {
    let name = named.card_path();
    let Some(path) = locate(card, &name).filter(|path| path.is_file()) else {
        return Vec::from_iter((!named.rule.optional).then(|| (&MISSING_SAMPLE, format!("{name} is not on the card"))));
    };
    let unloadable = |reason: String| vec![(&UNLOADABLE_SAMPLE, format!("{name} would not load: {reason}"))];
    let bytes = match context.files.bytes(&path) {
        Ok(bytes) => bytes,
        Err(error) => return unloadable(error.to_string()),
    };
    if named.rule.device.is_empty() {
        *total += bytes.len() as u64;
        // Without rules for the card, all that can be said is whether it is a WAV file.
        let verdict = match &kit.device.card {
            Some(rules) => check_wav(&bytes, &rules.rates),
            None => bytes.starts_with(b"RIFF").then_some(()).ok_or("it is not a WAV file".into()),
        };
        return verdict.map_or_else(unloadable, |()| Vec::new());
    }
    let reading = match context.devices.find(&named.rule.device) {
        Ok(device) => read_device_file(&path, &bytes, context, Some(device)),
        Err(message) => return unloadable(message),
    };
    if let Some(problem) = reading.report.diagnostics.first() {
        return unloadable(problem.message.clone());
    }
    let Some(inner) = reading.contents.filter(|_| depth < MAX_DEPTH).map(|contents| contents.into_kit()) else {
        return Vec::new();
    };
    let findings =
        named_files(&inner).into_iter().flat_map(|named| examine(&inner, &named, card, context, depth + 1, total));
    let mut findings: Vec<Finding> =
        findings.map(|(rule, message)| (rule, format!("{message}; {name} needs it"))).collect();
    findings.dedup();
    findings
}
