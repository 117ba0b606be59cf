//! Checks that fields lie inside their block, and not on one another.

use kitsmith_runtime::{
    int::Int,
    model::{Kind, MarkKind, Part},
};

use super::{
    definitions::Definitions,
    draft::Draft,
    flat::Flat,
    limits::{MAX_BLOCK_BYTES, MAX_COUNT},
    model::Model,
    problems::{Checked, Problems},
};
use crate::sources::Node;

struct Claim<'a> {
    start: usize,
    end: usize,
    bits: u8,
    flat: &'a Flat,
    is_child: bool,
}

fn name(flat: &Flat) -> String {
    flat.field.key.as_ref().map_or("a field without a key".into(), |key| format!("`{key}`"))
}

fn claims_of<'d>(model: &Model, draft: &'d Draft) -> Vec<Claim<'d>> {
    let mut claims = Vec::new();
    let mut claim =
        |start: usize, size: usize, int: Option<Int>, flat: &'d Flat| match int.filter(|_| flat.field.bits.is_some()) {
            Some(int) => claims.extend((0..size).map(|index| Claim {
                start: start + index,
                end: start + index + 1,
                bits: int.mask(index),
                flat,
                is_child: false,
            })),
            None => claims.push(Claim { start, end: start + size, bits: 0xFF, flat, is_child: false }),
        };
    for (setting, flat) in draft.settings.iter().zip(&draft.setting_fields) {
        let int = if let Kind::Number { int, .. } = setting.kind { Some(int) } else { None };
        setting.offset.inspect(|offset| claim(*offset, setting.kind.size(), int, flat));
    }
    for (mark, (flat, ..)) in draft.marks.iter().zip(&draft.pending_marks) {
        let int =
            if let MarkKind::Length { int, .. } | MarkKind::Count { int, .. } = mark.kind { Some(int) } else { None };
        claim(mark.offset, mark.size, int, flat);
    }
    for (child, flat) in draft.children.iter().zip(&draft.child_fields).filter(|(child, _)| child.offset.is_some()) {
        let starts = (0..child.count).map(|instance| child.offset_of(instance));
        let extent = model.blocks[child.block].extent;
        claims.extend(starts.map(|start| Claim { start, end: start + extent, bits: 0xFF, flat, is_child: true }));
    }
    claims.sort_by_key(|claim| claim.start);
    claims
}

/// Returns the size of the head, and the extent of the block with all that is inside it.
pub(super) fn check_placement(
    defs: &Definitions<'_>,
    model: &Model,
    problems: &mut Problems<'_>,
    draft: &Draft,
    stated: Option<usize>,
    node: &Node,
) -> Checked<(usize, usize)> {
    let instances: usize = draft.children.iter().filter(|child| child.offset.is_some()).map(|child| child.count).sum();
    problems.ensure(instances <= MAX_COUNT, node, format!("a type holds at most {MAX_COUNT} blocks"))?;
    let claims = claims_of(model, draft);
    // In an address map, the blocks inside a block lie beyond its own bytes.
    let is_map = defs.format.is_addressed();
    let is_in_head = |claim: &Claim<'_>| !(is_map && claim.is_child);
    let size = stated
        .unwrap_or_else(|| claims.iter().filter(|claim| is_in_head(claim)).map(|claim| claim.end).max().unwrap_or(0));
    problems.ensure(
        size <= MAX_BLOCK_BYTES,
        node,
        format!("the fixed part of a block has at most {MAX_BLOCK_BYTES} bytes, not {size}"),
    )?;
    problems.spend(size / 100, node)?;
    let mut outcome = Ok(());
    let mut active: Vec<&Claim<'_>> = Vec::new();
    let mut reported: Vec<*const Flat> = Vec::new();
    for claim in &claims {
        active.retain(|earlier| earlier.end > claim.start);
        let (own, node) = (name(claim.flat), claim.flat.node());
        if reported.contains(&std::ptr::from_ref(claim.flat)) {
            continue;
        }
        let found = if let Some(other) = active.iter().find(|earlier| earlier.bits & claim.bits != 0) {
            let message = format!("{own} overlaps {} at offset {:#04X}", name(other.flat), claim.start);
            problems.clash(node, other.flat.node(), message)
        } else if is_in_head(claim) && claim.end > size {
            problems.report(
                node,
                format!("{own} is past the end of its block: it ends at byte {}, and the size is {size}", claim.end),
            )
        } else if !is_in_head(claim) && claim.start < size {
            problems.report(node, format!("{own} overlaps the {size} bytes of the block that holds it"))
        } else {
            active.push(claim);
            continue;
        };
        reported.push(claim.flat);
        outcome = Err(found);
    }
    outcome?;
    check_checksum_ranges(problems, draft, size)?;
    Ok((size, claims.iter().map(|claim| claim.end).max().unwrap_or(0).max(size)))
}

fn check_checksum_ranges(problems: &mut Problems<'_>, draft: &Draft, size: usize) -> Checked<()> {
    let in_head = draft.marks.iter().zip(&draft.pending_marks).filter_map(|(mark, (flat, ..))| match mark.kind {
        MarkKind::Checksum(checksum) => Some((checksum, flat)),
        _ => None,
    });
    let in_tail = draft.tail.iter().zip(&draft.tail_fields).filter_map(|(part, flat)| match part {
        Part::Checksum(checksum) => Some((*checksum, flat)),
        _ => None,
    });
    for (checksum, flat) in in_head.chain(in_tail) {
        let message = format!(
            "the checksum's range is past the end of the {size} fixed bytes; `to` is the last byte that it covers, and without it that is the rest"
        );
        problems.require(checksum.end.unwrap_or(checksum.from) <= size, flat, "to", message)?;
    }
    Ok(())
}
