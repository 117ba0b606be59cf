//! Between a kit and the memory that it states.

use std::sync::Arc;

use kitsmith_runtime::model::Block;

use super::memory::Memory;
use crate::{
    report::Source,
    tree::{Device, Entry, Kept, Kit, Node, Step},
};

impl Kit {
    /// Empty unless the device has an address map.
    pub fn to_memory(&self) -> Memory {
        let mut memory = Memory::default();
        // Settings come last, so that they win over kept bytes.
        self.stray.iter().for_each(|kept| memory.write(kept.offset, &kept.bytes));
        let mut scratch = Vec::new();
        self.walk(&mut |visit| {
            let Some(base) = self.device.offset(&visit.steps).filter(|_| self.device.sysex.is_some()) else { return };
            visit.node.raw.iter().for_each(|kept| memory.write(base + kept.offset, &kept.bytes));
            for (setting, entry) in visit.entries() {
                scratch.clear();
                scratch.resize(setting.kind.size(), 0);
                setting.write(&mut scratch, &entry.value);
                memory.write(base + setting.offset.unwrap_or(0), &scratch);
            }
        });
        memory
    }

    /// A name and a maker of the kit for each part that `memory` touches, so that they need not all exist at once.
    pub fn split(
        device: &Arc<Device>,
        mut memory: Memory,
    ) -> impl Iterator<Item = (String, impl FnOnce() -> Self + Send)> {
        let mut parts: Vec<_> = device.parts().into_iter().map(|(place, span)| (place, memory.take(span))).collect();
        parts.push((device.top(), memory));
        parts.retain(|(_, memory)| !memory.is_empty());
        parts
            .into_iter()
            .map(move |(at, memory)| (device.part_name(&at), move || Self::from_memory(device, memory).with_at(at)))
    }

    /// The kit that states exactly these bytes. If they lie in one numbered part of the module, that is its `at`.
    pub fn from_memory(device: &Arc<Device>, mut memory: Memory) -> Self {
        let mut kit = Self::new(device.clone());
        let mut touched = device.parts().into_iter().filter(|(_, span)| memory.touches(span.clone()));
        if let (Some((place, _)), None) = (touched.next(), touched.next())
            && device.root().children[place.steps[0].child()].count > 1
            && !memory.touches(0..device.root().size)
        {
            kit.at = place;
        }
        let mut partial = Memory::default();
        read_block(device, device.root(), 0, &mut memory, &mut partial, &mut kit.root);
        memory.merge(&partial);
        let stray = device.packets(&memory).into_iter();
        kit.stray = stray.map(|(offset, bytes)| Kept { offset, bytes, source: Source::Default }).collect();
        kit
    }
}

/// Takes a block's bytes out of `memory`. Those that are only part of a value go to `partial`.
fn read_block(device: &Device, block: &Block, base: usize, memory: &mut Memory, partial: &mut Memory, node: &mut Node) {
    let mut bytes = memory.take(base..base + block.size).read(base..base + block.size);
    let mut whole = Vec::new();
    for (index, setting) in block.settings.iter().enumerate() {
        let (range, unit) = (setting.range().unwrap_or_default(), setting.kind.shape().0);
        whole.clear();
        whole.extend(bytes[range.clone()].iter().map_while(|byte| byte.filter(|byte| byte & !unit.mask(0) == 0)));
        if whole.len() == range.len() {
            *node.slot(block, index) =
                Some(Entry { value: setting.read(&whole), source: Source::Bytes((base + range.start) as u32) });
        } else {
            range.clone().for_each(|at| partial.write(base + at, bytes[at].as_slice()));
        }
        bytes[range].fill(None);
    }
    for (offset, byte) in bytes.into_iter().enumerate().filter_map(|(offset, byte)| Some((offset, byte?))) {
        Kept::push(&mut node.raw, offset, byte, true, Source::Default);
    }
    for (index, child) in block.children.iter().enumerate() {
        for instance in 0..child.count {
            let start = base + child.offset_of(instance);
            if memory.touches(start..start + device.extents[child.block]) {
                read_block(
                    device,
                    &device.blocks[child.block],
                    start,
                    memory,
                    partial,
                    node.at_mut(&[Step::new(index, instance)]),
                );
            }
        }
    }
}
