//! `set` on kit text, which is rewritten until it reads as the assignments ask.

use crate::tree::Slot;
use std::{path::Path, sync::Arc};

use super::{
    apply::{
        Applied, Edit, Refusal, apply, changes, completed, differences, has_new_variant, lint_around, new_warnings,
    },
    assignment::Assignment,
    rewrite::{Version, Wanted, cannot_leave},
};
use crate::{
    context::Context,
    report::{FileId, Report},
    text::{Options, Resolved, resolve},
    tree::Kit,
};

/// A new value can change what another key implies, which is then stated too.
const MAX_ROUNDS: usize = 4;

pub fn set_in_text(
    path: &Path,
    text: Arc<String>,
    context: Context<'_>,
    assignments: &[Assignment],
) -> Result<Edit<String>, Refusal> {
    let read =
        |text: &Arc<String>| resolve(path, text.clone(), context, Options { symbols: true, ..Options::default() });
    let Resolved { report, kit, symbols, .. } = read(&text);
    let Some(kit) = kit.filter(|_| report.errors == 0) else { return Err(Refusal::Damaged(Box::new(sorted(report)))) };
    let mut assigned = report.clone();
    let Applied { before, after, targets, notes } = apply(kit, assignments, &mut assigned, context.files)?;
    let slots = differences(&before, &after);
    if slots.is_empty() {
        return Ok(Edit { contents: None, changes: Vec::new(), notes, warnings: Vec::new() });
    }
    let mut wanted = Wanted {
        kit: &after,
        targets: targets.iter().map(|target| (target.slot, target)).collect(),
        keeps_patterns: false,
    };
    let first = Version { text, kit: before, symbols, report: report.clone() };
    let mut outcome = reconcile(&first, &wanted, &slots, &read);
    // A pattern that overlaps another cannot change by itself.
    if outcome.is_err() && !report.file(FileId::MAIN).patterns.is_empty() {
        wanted.keeps_patterns = true;
        outcome = reconcile(&first, &wanted, &slots, &read);
    }
    let (text, last) = outcome?;
    let slots = last.as_ref().map_or(slots, |version| differences(&first.kit, &version.kit));
    let (mut kit, now) = last.map_or((after, assigned), |version| (version.kit, version.report));
    let mut before = first.kit;
    let changes = changes(&before, &kit, &slots);
    let warnings = new_warnings(linted(&mut kit, &slots, now), || linted(&mut before, &slots, report))?;
    Ok(Edit { contents: Some(Arc::unwrap_or_clone(text)), changes, notes, warnings })
}

/// The new text, and what it states if it had to be read again.
fn reconcile(
    first: &Version,
    wanted: &Wanted<'_>,
    slots: &[Slot],
    read: &dyn Fn(&Arc<String>) -> Resolved,
) -> Result<(Arc<String>, Option<Version>), String> {
    let is_named = |slot: &Slot| wanted.targets.contains_key(slot);
    let stated: Vec<Slot> =
        slots.iter().copied().filter(|slot| is_named(slot) || first.stating(slot).is_some()).collect();
    let mut text = Arc::new(wanted.rewrite(first, &stated)?);
    // Reading the text again would double the time, and plain values are sure to read as they were assigned.
    if slots.iter().all(|slot| is_named(slot) && first.is_plain(slot)) {
        return Ok((text, None));
    }
    let mut round = 1;
    loop {
        let Resolved { report, kit, symbols, .. } = read(&text);
        let Some(kit) = kit.filter(|_| report.errors == 0).map(completed) else {
            new_warnings(sorted(report), Report::default)?;
            return Err("the text would have errors".into());
        };
        let mut astray = differences(wanted.kit, &kit);
        astray.retain(|slot| is_named(slot) || !has_new_variant(&first.kit, wanted.kit, slot));
        let version = Version { text: text.clone(), kit, symbols, report };
        match astray.first() {
            None => return Ok((text, Some(version))),
            Some(slot) if round == MAX_ROUNDS => return Err(cannot_leave(wanted.kit, slot)),
            Some(_) => (text, round) = (Arc::new(wanted.rewrite(&version, &astray)?), round + 1),
        }
    }
}

fn sorted(mut report: Report) -> Report {
    report.name_matches();
    report.sort();
    report
}

fn linted(kit: &mut Kit, slots: &[Slot], mut report: Report) -> Report {
    kit.finish(&mut report);
    lint_around(kit, slots, &mut report);
    sorted(report)
}
