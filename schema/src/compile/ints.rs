//! The integer types, and bit fields of them.

use kitsmith_runtime::int::Int;

use super::{
    definitions::Definitions,
    flat::Flat,
    problems::{Checked, Problems},
};
use crate::{problem::hint, sources::Node};

const INT_NAMES: &str = "u8 i8 u16le u16be i16le i16be u24le u24be i24le i24be u32le u32be i32le i32be \
    u7 u14 u21 u28 nibbles2 nibbles3 nibbles4 nibbles8 signed_nibbles2 signed_nibbles3 signed_nibbles4 signed_nibbles8";

/// What one of the [`built_in_types`] is.
pub fn describe_type(name: &str) -> Option<String> {
    let Some(int) = int_type(name) else {
        return match name {
            "text" => Some("ASCII text of `size` characters.".into()),
            "bytes" => Some("`size` bytes, written in hex.".into()),
            "id" => Some("A constant of `size` bytes that each instance takes from its set.".into()),
            _ => None,
        };
    };
    let sign = if int.signed { "A signed" } else { "An unsigned" };
    let order = if int.big_endian { "high" } else { "low" };
    Some(match int.bytes {
        1 => format!("{sign} number of {} bits in one byte.", int.width),
        bytes => format!("{sign} number in {bytes} bytes of {} bits each, the {order} one first.", int.bits_per_byte),
    })
}

/// The names that `type` takes in any layout.
pub fn built_in_types<'a>() -> impl Iterator<Item = &'a str> {
    INT_NAMES.split(' ').chain(["text", "bytes", "id"])
}

fn int_type(name: &str) -> Option<Int> {
    if !INT_NAMES.split(' ').any(|known| known == name) {
        return None;
    }
    let signed = name.starts_with(['i', 's']);
    let number: u8 = name.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()?;
    Some(match number {
        _ if name.contains("nibbles") => Int::whole(number, 4, true, signed),
        7 | 14 | 21 | 28 => Int::whole(number / 7, 7, true, false),
        _ => Int::whole(number / 8, 8, !name.ends_with("le"), signed),
    })
}

/// For the name of a real kind of number that the language lacks, what to do instead.
fn unsupported(name: &str) -> Option<&'static str> {
    let stem = name.strip_suffix("le").or_else(|| name.strip_suffix("be")).unwrap_or(name);
    match stem {
        "f16" | "f32" | "f64" | "f4" | "f8" | "float" | "double" => {
            Some("there are no floating-point types; `type: bytes` with a `size` keeps the value")
        }
        "u40" | "i40" | "u48" | "i48" | "u56" | "i56" | "u64" | "i64" | "u128" | "i128" => {
            Some("an integer has at most 32 bits; use two fields, or `type: bytes` with a `size`")
        }
        _ => None,
    }
}

pub(super) fn named_int(defs: &Definitions<'_>, problems: &mut Problems<'_>, name: &str, node: &Node) -> Checked<Int> {
    let Some(int) = int_type(name) else {
        if let Some(advice) = unsupported(name) {
            return problems.fail(node, format!("`{name}` is not supported: {advice}"));
        }
        let hint = match int_type(&format!("{name}le")) {
            Some(_) => format!("; give the byte order: `{name}le` or `{name}be`"),
            None => hint(name, built_in_types().chain(defs.values.keys().copied()).chain(defs.types.keys().copied())),
        };
        return problems.fail(node, format!("unknown type `{name}`{hint}"));
    };
    let fits = int.bits_per_byte <= defs.format.bits_per_byte();
    problems.ensure(fits, node, format!("`{name}` does not fit MIDI's 7-bit bytes; use u7, u14 or a nibbles type"))?;
    Ok(int)
}

pub(super) fn field_int(defs: &Definitions<'_>, problems: &mut Problems<'_>, flat: &Flat, name: &str) -> Checked<Int> {
    // The last node is the one that names the integer type.
    let int = named_int(defs, problems, name, &flat.nodes[flat.nodes.len() - 1].at("type"))?;
    let Some([low, high]) = flat.field.bits else { return Ok(int) };
    let message = format!("`bits` is the lowest and the highest bit, from 0 to {}", int.width - 1);
    problems.require(low <= high && high < int.width, flat, "bits", message)?;
    Ok(Int { shift: low, width: high - low + 1, ..int })
}
