//! Tables that say which of some settings has each value, such as the pad of each note.

use kitsmith_runtime::{
    int::Int,
    model::{Inverse, Kind, with_ids},
};

use super::{
    draft::Draft,
    flat::Flat,
    limits::MAX_COUNT,
    problems::{Checked, Problems},
};
use crate::problem::hint;

pub(super) fn table_size(problems: &mut Problems<'_>, flat: &Flat, entry: Int) -> Checked<usize> {
    match flat.field.count {
        Some(count @ 1..=MAX_COUNT) => Ok(count * entry.size()),
        _ => problems.reject(
            flat,
            "count",
            format!("an inverse table needs the `count` of its entries, 1 to {MAX_COUNT}"),
        ),
    }
}

pub(super) fn compile_inverse(problems: &mut Problems<'_>, draft: &Draft, flat: &Flat, entry: Int) -> Checked<Inverse> {
    let key = flat.field.inverse_of.as_deref().unwrap_or_default();
    let is_named = |index: usize| draft.setting_fields[index].field.key.as_deref() == Some(key) && key.contains('*');
    let leaders: Vec<_> = with_ids(&draft.settings).filter(|(id, _)| is_named(id.index())).collect();
    let offset = |index: usize| leaders.get(index).and_then(|(_, setting)| setting.offset);
    let (Some((leader, &Kind::Number { int: source, .. })), Some(first_offset)) =
        (leaders.first().map(|(id, setting)| (*id, &setting.kind)), offset(0))
    else {
        let keys =
            draft.setting_fields.iter().filter_map(|flat| flat.field.key.as_deref()).filter(|key| key.contains('*'));
        let mut keys: Vec<&str> = keys.collect();
        keys.dedup();
        let message = format!(
            "`{key}` must be the key, with its `*`, of numbers among this type's own fields{}",
            hint(key, keys)
        );
        return problems.reject(flat, "inverse_of", message);
    };
    let size = table_size(problems, flat, entry)?;
    problems.spend(leaders.len() * size / 100, flat.node())?;
    let (first, count) = (flat.field.first.unwrap_or(0), leaders.len());
    let fits = entry.holds(first) && entry.holds(first + count as i64 - 1);
    problems.require(fits, flat, "first", format!("the type cannot hold {count} numbers from {first}"))?;
    let Some(none) = flat.field.none.filter(|none| entry.holds(*none)) else {
        return problems.reject(
            flat,
            "none",
            "an inverse table needs `none`: the entry for a value that no setting has",
        );
    };
    let stride = offset(1).map_or(0, |second| second - first_offset);
    Ok(Inverse { leader, count, offset: first_offset, stride, source, entry, first, none })
}
