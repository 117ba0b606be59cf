//! serde's messages, in the words of someone who writes YAML or TOML.

use crate::problem::hint;

/// What serde calls a value that it found, or one that it wanted.
fn plain_name(name: &str) -> String {
    let number = |range: &str| format!("a whole number{range}");
    match name.trim_start_matches("a ").trim_start_matches("an ") {
        "u8" => number(" from 0 to 255"),
        "u16" | "u32" | "u64" | "usize" => number(" that is not negative"),
        "i64" => number(""),
        "f64" => "a number".into(),
        "boolean" => "true or false".into(),
        "string" | "borrowed string" => "text".into(),
        "sequence" => "a list".into(),
        "unit value" | "null" | "Option value" => "nothing".into(),
        "enum" | "variant identifier" | "string or map" => "a word".into(),
        "array of length 2" => "a list of two, such as [0, 7]".into(),
        "sequence of 2 elements" => "a list of two".into(),
        own if own == "map" || own.starts_with("struct ") => "keys with values".into(),
        own if own.starts_with("enum ") || own.starts_with("YAML tag") => "a word".into(),
        own => match own.strip_prefix("string ") {
            Some(text) => format!("the text {text}"),
            None => own.split('`').nth(1).unwrap_or(name).into(),
        },
    }
}

/// `message` is without its position. One that is not serde's stays as it is.
pub fn plain_words(message: &str) -> String {
    for (start, what) in [("unknown variant `", "value"), ("unknown field `", "key")] {
        if let Some((word, known)) = message.split_once(start).and_then(|(_, rest)| rest.split_once("`, expected ")) {
            let advice = match what {
                "key" if word.contains(' ') => "; inside { }, text with a comma needs quotes".into(),
                _ => hint(word, known.split('`').skip(1).step_by(2)),
            };
            return format!("unknown {what} `{word}`{advice}");
        }
    }
    if let Some((_, key)) = message.split_once("missing field ") {
        return format!("{key} is missing here");
    }
    if message.contains("more than one document") {
        return "a layout is one YAML document; remove the `---` between its parts".into();
    }
    let starts = ["invalid type: ", "invalid value: ", "invalid length "];
    let Some((start, (path, rest))) = starts.into_iter().find_map(|start| Some((start, message.split_once(start)?)))
    else {
        return message.into();
    };
    let Some((found, wanted)) = rest.rsplit_once(", expected ") else { return message.into() };
    let found = if start == starts[2] { format!("a list of {found}") } else { plain_name(found) };
    let key = path.trim_end_matches([':', ' ']).rsplit('.').next().unwrap_or_default();
    let subject = match key.split_once('[') {
        _ if key.is_empty() => "this".into(),
        Some((list, _)) => format!("an item of `{list}`"),
        None => format!("`{key}`"),
    };
    let advice = if key.starts_with("range[") && found == "a list" { "; `gaps` leaves values out" } else { "" };
    format!("{subject} must be {}, not {found}{advice}", plain_name(wanted))
}
