//! A block's `raw` entries, to and from its bytes. The rules are those of [`Keeper`], for files and maps alike.

use kitsmith_runtime::{
    codec::Keeper,
    model::{SettingId, Step},
};

use crate::{
    report::{Details, Report, Source},
    rules::UNUSED_RAW,
    tree::{Device, Kept, Node},
};

/// `odd` has the bits of `head` that the node's values alone would not give.
pub(super) fn find(
    device: &Device,
    steps: &[Step],
    node: &Node,
    [head, odd]: [&[u8]; 2],
    pinned: &[SettingId],
) -> Vec<Kept> {
    if pinned.is_empty() && odd.iter().all(|bits| *bits == 0) {
        return Vec::new();
    }
    let runs = Keeper::new(device, device.locate(steps), node).find(odd, pinned);
    runs.into_iter().map(|run| Kept::new(run.start, head[run].to_vec(), Source::Default)).collect()
}

/// Lays the node's entries over `head`, a file at a time and bases first. Returns those that a value has overruled.
pub(super) fn apply<'a>(device: &Device, steps: &[Step], node: &'a Node, head: &mut [u8]) -> Vec<&'a Kept> {
    let mut unused = Vec::new();
    if node.raw.is_empty() {
        return unused;
    }
    let keeper = Keeper::new(device, device.locate(steps), node);
    for of_file in node.raw.chunk_by(|first, second| first.source.file() == second.source.file()) {
        let entries: Vec<(usize, &[u8])> = of_file.iter().map(|kept| (kept.offset, &*kept.bytes)).collect();
        let are_used = keeper.apply(head, &entries, &of_file[0].outlived);
        unused.extend(of_file.iter().zip(are_used).filter(|(_, is_used)| !is_used).map(|(kept, _)| kept));
    }
    unused
}

pub(super) fn report_unused(device: &Device, steps: &[Step], unused: &[&Kept], report: &mut Report) {
    for kept in unused {
        report.add(&UNUSED_RAW, kept.source, || {
            let offset = kept.offset;
            let message = format!(
                "the bytes kept at {offset:#04X} are not used, because a key now decides them; remove this entry"
            );
            Details::saying(message).about(device.path(steps, "raw"))
        });
    }
}

#[cfg(test)]
mod tests;
