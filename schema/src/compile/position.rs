//! Offsets and sizes as a layout writes them.

use kitsmith_runtime::hex;

use super::{
    definitions::Definitions,
    problems::{Checked, Problems},
};
use crate::{sources::Node, syntax::Scalar};

/// An offset or size: decimal, `0x` hex, or in an address map base-128 groups.
pub(super) fn parse_offset(
    defs: &Definitions<'_>,
    problems: &mut Problems<'_>,
    text: &Scalar,
    node: &Node,
) -> Checked<usize> {
    let text = text.0.trim();
    let value = if let Some(digits) = text.strip_prefix("0x") {
        u32::from_str_radix(digits, 16).ok()
    } else if text.contains(' ') && defs.format.is_addressed() {
        let groups = hex::parse(text).ok().filter(|groups| groups.len() <= 4 && groups.is_ascii());
        groups.map(|groups| groups.iter().fold(0, |sum, &group| sum * 128 + u32::from(group)))
    } else {
        text.parse().ok()
    };
    let forms =
        if defs.format.is_addressed() { "45, 0x2D, or groups from 00 to 7F such as 01 2D" } else { "45 or 0x2D" };
    value
        .map(|value| value as usize)
        .ok_or_else(|| problems.report(node, format!("`{text}` is not an offset; write {forms}")))
}
