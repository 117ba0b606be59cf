//! Changed text in the form that its file had.

use encoding_rs::WINDOWS_1252;

const MARK: &str = "\u{feff}";

type Encode = fn(&str) -> Option<Vec<u8>>;

const ENCODINGS: [Encode; 4] = [
    |text| Some(text.into()),
    |text| Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
    |text| Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
    |text| match WINDOWS_1252.encode(text) {
        (bytes, _, false) => Some(bytes.into()),
        _ => None,
    },
];

/// `new` in the encoding and with the line ends of `file`, which decodes to `old`. `None` if the file mixes several, or
/// its encoding lacks a character.
pub fn encode_like(file: &[u8], old: &str, new: &str) -> Option<Vec<u8>> {
    if file == old.as_bytes() {
        return Some(new.into());
    }
    for (mark, line_end) in [("", "\n"), (MARK, "\n"), ("", "\r"), (MARK, "\r")] {
        let [old, new] = [old, new].map(|text| [mark, &text.replace('\n', line_end)].concat());
        if let Some(encode) = ENCODINGS.iter().find(|encode| encode(&old).as_deref() == Some(file)) {
            return encode(&new);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_changed_characters_differ() {
        let like = |file: &[u8]| {
            let old = crate::decode(file.to_vec()).unwrap();
            super::encode_like(file, &old, &old.replace('1', "2"))
        };
        assert_eq!(like(b"\xEF\xBB\xBF1\r\n").unwrap(), b"\xEF\xBB\xBF2\r\n");
        assert_eq!(like(b"\xFF\xFE1\0\n\0").unwrap(), b"\xFF\xFE2\0\n\0");
        assert_eq!(like(b"\0a\x001").unwrap(), b"\0a\x002");
        assert_eq!(like(b"\xE9\r1\r").unwrap(), b"\xE9\r2\r");
        assert_eq!(like(b"\xE9 \xC3\xA9 1"), None);
    }
}
