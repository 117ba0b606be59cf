//! The name that a file gets on a card. It depends only on words in the kit, so it is the same on every machine.

use kitsmith_runtime::model::FileRef;

const SUFFIX_LENGTH: usize = 3;
/// For a device that states no limit.
const LONGEST: usize = 40;

/// Whether a name can be that of one file on a card. Such a name cannot lead out of its folder.
pub fn is_file_name(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_numbered_port = matches!(stem.as_bytes(), [b'C', b'O', b'M', b'1'..=b'9'] | [b'L', b'P', b'T', b'1'..=b'9']);
    let is_windows_device = is_numbered_port || ["CON", "PRN", "AUX", "NUL"].contains(&&*stem);
    !stem.is_empty()
        && !is_windows_device
        && !name.ends_with(['.', ' '])
        && !name.contains(|c: char| c.is_control() || "/\\:*?\"<>|\u{FFFD}".contains(c))
}

/// FNV-1a. Cards hold what is made from it, so it must never change.
pub fn fingerprint(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xCBF2_9CE4_8422_2325, |hash, byte| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01B3))
}

fn stem(name: &str) -> &str {
    let without_one = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    name.strip_suffix(".kit.toml").unwrap_or(without_one)
}

/// `written` is the path in the kit text whose file is called `user`, and the setting holds `most` characters.
pub(crate) fn card_name(rule: &FileRef, most: usize, written: &str, user: &str) -> String {
    let mut parts: Vec<&str> = written.split(['/', '\\']).filter(|part| !["", ".", ".."].contains(part)).collect();
    let whole = parts.join("/");
    let file = parts.pop().unwrap_or_default();
    if parts.first().is_some_and(|first| first.eq_ignore_ascii_case(&rule.folder)) {
        parts.remove(0);
    }
    let (longest, mut start, mut is_exact) = (rule.names.max.unwrap_or(LONGEST), rule.card_mark.to_string(), true);
    if !rule.path_to.is_empty() && rule.folders != Some(0) {
        let own = parts.pop();
        let folder = safe(rule, own.unwrap_or(stem(user)), longest);
        is_exact = own.is_none_or(|own| own == folder);
        start += if is_file_name(&folder) { &folder } else { "Kitsmith" };
        start += "/";
    }
    let end = match (&*rule.extension, &*rule.path_to) {
        ("", "") if rule.device.is_empty() => ".wav".into(),
        ("", "") => file[stem(file).len()..].to_owned(),
        ("", extension) => format!(".{extension}"),
        _ => String::new(),
    };
    let room = longest.min(most.saturating_sub(start.len() + end.len()));
    let mut name = safe(rule, stem(file), room);
    // Whatever was changed or left out may be all that tells two files apart.
    if !(is_exact && parts.is_empty() && name == stem(file) && is_file_name(&name)) {
        let gap = if room > 8 { safe(rule, "_", 1) } else { String::new() };
        name = safe(rule, stem(file), room.saturating_sub(SUFFIX_LENGTH + gap.len())) + &gap + &suffix(&whole);
    }
    format!("{start}{name}{end}")
}

fn safe(rule: &FileRef, name: &str, most: usize) -> String {
    let usual = if rule.path_to.is_empty() { "_-" } else { "_- " };
    let allowed = rule.names.characters.as_deref().unwrap_or(usual);
    let is_safe = |c: &char| c.is_ascii_alphanumeric() || ("_- ".contains(*c) && allowed.contains(*c));
    let kept: String = deunicode::deunicode_with_tofu(name, "").chars().filter(is_safe).take(most).collect();
    kept.trim().into()
}

fn suffix(path: &str) -> String {
    let hash = fingerprint(path.as_bytes());
    let digit = |place: usize| char::from_digit((hash / 36u64.pow(place as u32) % 36) as u32, 36);
    (0..SUFFIX_LENGTH).filter_map(digit).collect::<String>().to_uppercase()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_fingerprint_is_fnv_1a() {
        // From the algorithm's published test vectors.
        assert_eq!(super::fingerprint(b"foobar"), 0x8594_4171_F739_67E8);
    }
}
