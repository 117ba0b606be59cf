//! The keys at the top of a file that are no device's.

use super::syntax::Pair;

pub const KIT_SUFFIX: &str = ".kit.toml";
/// The version of kit text.
pub const FORMAT: i64 = 1;
pub const TOP_KEYS: [&str; 4] = ["device", "format", "at", "extends"];

/// The index in [`TOP_KEYS`] of a pair's key.
pub fn top_key(pair: &Pair<'_>) -> Option<usize> {
    let [key] = &pair.keys[..] else { return None };
    TOP_KEYS.iter().position(|name| name.eq_ignore_ascii_case(&key.name))
}

/// Whether text has a `device =` line before its first header, as a kit does.
pub fn names_device(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim_start).take_while(|line| !line.starts_with('['));
    lines.any(|line| line.strip_prefix("device").is_some_and(|rest| rest.trim_start().starts_with('=')))
}

/// Reserved only for devices whose layouts have revisions.
pub const REVISION: &str = "revision";

pub fn is_revision(device: &kitsmith_runtime::Layout, pair: &Pair<'_>) -> bool {
    !device.revisions.is_empty() && matches!(&pair.keys[..], [key] if key.name.eq_ignore_ascii_case(REVISION))
}
