//! A module takes whole bytes, so a bit field goes out together with bits that its kit may say nothing about.

use crate::tree::Kit;

/// The bits of one byte that a kit would send without having stated them.
pub struct OpenBits {
    pub address: usize,
    pub mask: u8,
    /// The full keys of a stated setting in that byte, and of those that the kit leaves out.
    pub stated: String,
    pub missing: Vec<String>,
}

impl Kit {
    pub fn open_bits(&self) -> Vec<OpenBits> {
        let mut all: Vec<OpenBits> = Vec::new();
        self.walk(&mut |visit| {
            let Some(base) = self.device.offset(&visit.steps).filter(|_| self.device.format.is_addressed()) else {
                return;
            };
            let is_kept = |at: usize| {
                visit.node.raw.iter().any(|kept| (kept.offset..kept.offset + kept.bytes.len()).contains(&at))
            };
            let fields = || visit.block.settings.all().filter(|(_, setting)| setting.kind.shape().0.is_bit_field());
            for (_, setting) in fields().filter(|(id, _)| visit.node.entry(*id).is_some()) {
                let (range, storage) = (setting.range().unwrap_or_default(), setting.kind.shape().0.storage());
                for at in range.clone().filter(|at| !is_kept(*at)) {
                    let mask = storage.mask((at - range.start) % storage.size());
                    let mut open =
                        OpenBits { address: base + at, mask, stated: visit.path(setting), missing: Vec::new() };
                    for (id, other) in fields() {
                        let Some(its) = other.range().filter(|its| its.contains(&at)) else { continue };
                        match (visit.node.entry(id), other.kind.mask(at - its.start)) {
                            (Some(_), bits) => open.mask &= !bits,
                            (None, 0) => {}
                            (None, _) => open.missing.push(visit.path(other)),
                        }
                    }
                    if open.mask != 0 {
                        all.push(open);
                    }
                }
            }
        });
        all
    }
}
