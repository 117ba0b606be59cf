//! What the missing keys of a file format take.

use kitsmith_runtime::model::{Block, Instance, Kind, Repeat, Setting, SettingId, Steps, Value, with_ids};

use super::{
    device::Device,
    kept::Kept,
    node::{Entry, Kit, Node},
};
use crate::report::Source;

impl Kit {
    /// Gives every missing key a value.
    pub(crate) fn complete(&mut self) {
        let device = self.device.clone();
        self.root.complete(&device, device.root(), None);
        self.follow_links();
        if device.blocks.iter().flat_map(|block| block.variants.iter()).all(|variants| variants.selector.is_own) {
            return;
        }
        // A selector in another block has its value only now.
        let mut defaults: Vec<(Steps, SettingId, Value)> = Vec::new();
        self.walk(&mut |visit| {
            let meanings = visit.meanings();
            for slot in visit.block.variants.iter().flat_map(|variants| variants.slots.iter()) {
                if visit.node.entry(*slot).is_some_and(|entry| entry.source == Source::Default) {
                    defaults.push((visit.steps, *slot, meanings.default(*slot).into_owned()));
                }
            }
        });
        for (steps, slot, value) in defaults {
            let entry = Entry { value, source: Source::Default };
            let (node, block) = (self.root.at_mut(&steps), device.locate(&steps).0);
            *node.slot(block, slot) = Some(node.under_kept(block, slot, entry));
        }
    }
}

impl Node {
    fn complete(&mut self, device: &Device, block: &Block, instance: Instance<'_>) {
        // First what kept bytes decide, since other defaults may follow from that.
        for (id, _) in block.settings.all().take(if self.raw.is_empty() { 0 } else { usize::MAX }) {
            if self.entry(id).is_none() {
                let default =
                    Entry { value: block.default_of(id, instance, self).into_owned(), source: Source::Default };
                let entry = self.under_kept(block, id, default);
                *self.slot(block, id) = Some(entry).filter(|entry| entry.source != Source::Default);
            }
        }
        for (id, _) in block.settings.all() {
            if self.entry(id).is_none() {
                let value = block.default_of(id, instance, self).into_owned();
                *self.slot(block, id) = Some(Entry { value, source: Source::Default });
            }
        }
        for (index, child) in with_ids(&block.children) {
            let instances = self.instances_mut(index);
            if child.repeat != Repeat::List {
                instances.resize(child.count, None);
            }
            for (number, node) in instances.iter_mut().enumerate() {
                node.get_or_insert_default().complete(device, &device.blocks[child.block], Some((child, number)));
            }
        }
    }

    /// A default with the kept bytes laid over it. They may be from before the layout had a key for them.
    pub(super) fn under_kept(&self, block: &Block, id: SettingId, default: Entry) -> Entry {
        let setting = &block.settings[id];
        let Some(range) = setting.range().filter(|_| can_be_kept(block, id, setting)) else { return default };
        let (mut bytes, mut source) = (setting.to_bytes(&default.value), default.source);
        let holds = |kept: &&Kept| setting.follows.is_none_or(|leader| !kept.outlived.contains(&leader));
        for kept in self.raw.iter().filter(holds) {
            let (start, end) = (kept.offset.max(range.start), (kept.offset + kept.bytes.len()).min(range.end));
            if start < end {
                bytes[start - range.start..end - range.start]
                    .copy_from_slice(&kept.bytes[start - kept.offset..end - kept.offset]);
                source = kept.source;
            }
        }
        Entry { value: setting.read(&bytes), source }
    }
}

/// The kept bytes of a text, a string's index or a number that marks follow are a witness, and lapse with their key.
fn can_be_kept(block: &Block, id: SettingId, setting: &Setting) -> bool {
    let is_followed = block.marks.iter().any(|mark| mark.kind.is_led_by(id));
    setting.was_raw
        && !is_followed
        && matches!(setting.kind, Kind::Number { .. } | Kind::Numbers { .. } | Kind::Bytes { .. })
}
