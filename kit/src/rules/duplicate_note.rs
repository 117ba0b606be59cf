use kitsmith_runtime::model::{Constraint, Value};
use rustc_hash::FxHashMap;

use crate::{
    report::{Details, Report, Rule, Severity, Source},
    tree::{Entry, Visit},
};

pub static DUPLICATE_NOTE: Rule = Rule {
    name: "duplicate-note",
    severity: Severity::Warning,
    what: "Two pads have the same MIDI note on the same channel.",
    why: "A sequencer cannot tell them apart, and one incoming note plays both. Some factory kits do this on \
        purpose.",
    example: "[pad.1.internal]\nnote = 37 # pad 2 has 37 too",
    fix: "[pad.1.internal]\nnote = 36",
};

pub(super) fn check(visit: &Visit<'_>, constraint: &Constraint, report: &mut Report) -> Option<()> {
    let (Constraint::Unique(grid), device) = (constraint, &visit.kit.device) else { return None };
    let mut seen = FxHashMap::default();
    for (_, cells) in grid.rows.iter() {
        let Some(row) = visit.cell(cells.first()?) else { continue };
        if matches!((device.scale_of(row.1), &row.2.value), (Some(scale), Value::Number(stored)) if scale.label(*stored).is_some())
        {
            continue;
        }
        let values: Vec<Option<&Value>> =
            cells.iter().map(|cell| visit.cell(cell).map(|found| &found.2.value)).collect();
        let first = seen.entry(values).or_insert_with(|| row.clone());
        // What the layout's own defaults share is not the user's doing.
        if std::ptr::eq(first.2, row.2) || [first.2, row.2].iter().all(|entry| entry.source == Source::Default) {
            continue;
        }
        // Point at a line that the user wrote: in the file itself before a base, and either before a default.
        let rank =
            |entry: &Entry| entry.source.file().unwrap_or(usize::from(entry.source == Source::Default) * usize::MAX);
        let (blamed, other) = if rank(first.2) < rank(row.2) { (&*first, &row) } else { (&row, &*first) };
        report.add(&DUPLICATE_NOTE, blamed.2.source, || {
            let [path, other_path] = [blamed, other].map(|(steps, setting, _)| device.path(steps, &setting.key));
            let (value, by_default) = (
                device.display(blamed.1, &blamed.2.value),
                if other.2.source == Source::Default { " by default" } else { "" },
            );
            Details::saying(format!("`{path}` is {value}, and so is `{other_path}`{by_default}"))
                .about(path)
                .clashing_with(other.2.source)
        });
    }
    Some(())
}
