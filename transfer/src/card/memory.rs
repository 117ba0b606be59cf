//! How much of a device a kit's samples take.

use kitsmith_runtime::model::Card;

const MEBIBYTE: u64 = 1 << 20;

/// What the samples take, beside what the device has, in the unit in which that is a round number.
pub(super) fn describe(bytes: u64, rules: &Card) -> String {
    let (unit, size) = match rules.memory {
        Some(limit) if limit.is_multiple_of(MEBIBYTE) => ("MiB", MEBIBYTE),
        _ => ("MB", 1_000_000),
    };
    // Rounded up, so that a kit that is too large never looks as if it fitted.
    let amount = |bytes: u64| format!("{:.1}", bytes.saturating_mul(10).div_ceil(size) as f64 / 10.0);
    match rules.memory {
        Some(limit) => format!("samples take {} of {} {unit}", amount(bytes), amount(limit)),
        None => format!("samples take {} {unit}; the device's memory is not known", amount(bytes)),
    }
}

pub(super) fn excess(bytes: u64, rules: &Card) -> Option<String> {
    let limit = rules.memory.filter(|limit| bytes > *limit)?;
    let verb = if rules.is_memory_unsure { "may hold only" } else { "holds" };
    Some(format!("the kit's samples take {bytes} bytes, but the device's memory {verb} {limit}"))
}

pub(super) fn too_many(samples: usize, rules: &Card) -> Option<String> {
    let most = rules.max_samples.filter(|most| samples > *most)?;
    Some(format!("the card has {samples} samples, but the device may find only {most}"))
}
