//! Which bytes of a head go into `raw`, and which of those still apply after an edit.
//!
//! A length or flag that follows from a setting may be odd in a real file. It is kept together with the setting's own
//! bytes, as a witness: when the user changes the setting, the witness no longer matches and the odd bytes lapse.

use kitsmith_runtime::model::{Block, Kind, MarkKind};

use crate::{
    report::Source,
    tree::{Device, Kept, Node},
};

#[derive(Clone, Copy, Default)]
struct Byte {
    /// The bits that settings, constants, counts and inner blocks decide.
    owned: u8,
    /// The setting that this byte belongs to or follows from.
    setting: Option<usize>,
    follows: bool,
    /// Shows which value the setting had.
    is_witness: bool,
}

fn survey(device: &Device, block: &Block, node: &Node) -> Vec<Byte> {
    let mut bytes = vec![Byte::default(); block.size];
    for child in block.children.iter().filter(|child| child.offset.is_some()) {
        for instance in 0..child.count {
            bytes[child.offset_of(instance)..][..device.blocks[child.block].size]
                .iter_mut()
                .for_each(|byte| byte.owned = 0xFF);
        }
    }
    for (index, setting) in block.settings.iter().enumerate() {
        let Some((range, value)) = setting.range().zip(node.value(index)) else { continue };
        let (unit, mut owned_units) = setting.kind.shape();
        if let Kind::Text(text) = &setting.kind
            && text.pad == Some(0)
        {
            // What lies behind the terminator is free.
            owned_units = text.chars(value).len() + 1;
        }
        let is_flagged_empty = value.count() == 0 && block.emptiness(index).is_some();
        owned_units = if is_flagged_empty { 0 } else { owned_units };
        for (at, byte) in bytes[range].iter_mut().enumerate() {
            byte.is_witness = is_flagged_empty || at / unit.size() < owned_units;
            byte.owned |= if at / unit.size() < owned_units { unit.mask(at % unit.size()) } else { 0 };
            byte.setting = Some(index);
        }
    }
    for mark in block.marks.iter() {
        for (at, byte) in bytes[mark.offset..][..mark.size].iter_mut().enumerate() {
            match &mark.kind {
                MarkKind::Const(_) | MarkKind::Id => byte.owned = 0xFF,
                MarkKind::Count { int, .. } => byte.owned |= int.mask(at),
                MarkKind::Checksum(checksum) => byte.owned |= checksum.int.mask(at),
                MarkKind::Usual(_) => {}
                kind => (byte.setting, byte.follows) = (kind.follows(), true),
            }
        }
    }
    bytes
}

/// The runs in which `actual` differs from `fresh`, the head that the node's values alone would give.
/// `pinned` are string references whose index is not the one that their string would get.
pub(super) fn find(
    device: &Device,
    block: &Block,
    node: &Node,
    actual: &[u8],
    fresh: &[u8],
    pinned: &[usize],
) -> Vec<Kept> {
    let bytes = survey(device, block, node);
    let differs = |at: usize| (actual[at] ^ fresh[at]) & !bytes[at].owned != 0;
    let mut witnessed = vec![false; block.settings.len()];
    let odd_followers =
        (0..block.size).filter(|at| bytes[*at].follows && differs(*at)).filter_map(|at| bytes[at].setting);
    odd_followers.chain(pinned.iter().copied()).for_each(|setting| witnessed[setting] = true);
    let mut runs = Vec::new();
    for (at, byte) in bytes.iter().enumerate() {
        if differs(at) || (byte.is_witness && byte.setting.is_some_and(|setting| witnessed[setting])) {
            Kept::push(&mut runs, at, actual[at], at > 0 && bytes[at - 1].setting == byte.setting, Source::Default);
        }
    }
    runs
}

/// Lays the node's kept bytes over `head`. Returns the entries that a value has overruled.
pub(super) fn apply<'a>(device: &Device, block: &Block, node: &'a Node, head: &mut [u8]) -> Vec<&'a Kept> {
    let bytes = survey(device, block, node);
    let each = |kept: &'a Kept| (kept.offset..).zip(kept.bytes.iter().copied());
    let mut edited = vec![false; block.settings.len()];
    for (at, kept) in node.raw.iter().flat_map(each) {
        if let Some(setting) = bytes[at].setting.filter(|_| (kept ^ head[at]) & bytes[at].owned != 0) {
            edited[setting] = true;
        }
    }
    let mut overruled = Vec::new();
    for entry in &node.raw {
        let mut is_whole = true;
        for (at, kept) in each(entry) {
            let Byte { owned, setting, follows, .. } = bytes[at];
            let lapsed = (follows || owned == 0) && setting.is_some_and(|setting| edited[setting]);
            let fixed = if lapsed { 0xFF } else { owned };
            is_whole &= fixed != 0xFF || head[at] == kept;
            head[at] = (head[at] & fixed) | (kept & !fixed);
        }
        overruled.extend((!is_whole).then_some(entry));
    }
    overruled
}

/// The kept bytes at `offset`, if one entry has them all.
pub(super) fn at(node: &Node, offset: usize, size: usize) -> Option<&[u8]> {
    node.raw.iter().rev().find_map(|kept| kept.bytes.get(offset.checked_sub(kept.offset)?..)?.get(..size))
}
