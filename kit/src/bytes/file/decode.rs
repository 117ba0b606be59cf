//! From a device's file to a kit that builds back to the same bytes.

use std::{ops::Range, sync::Arc};

use kitsmith_runtime::{
    Error, ErrorKind, StringTable,
    model::{Kind, MarkKind, Part, Value},
    reader::{self, Reader},
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    encode::{referenced, write_head},
    kept,
};
use crate::{
    report::Source,
    tree::{Device, Entry, Kit, MAX_VALUES, Node, Step, Steps, joined},
};

/// What the decoder met, in order. It is complete up to the point of a failure.
#[derive(Default)]
pub(crate) struct Trace {
    /// The heads that are not inside another, with their offsets.
    pub heads: Vec<(Steps, usize)>,
    /// The parts of tails that are not blocks: the block, the part's index and its bytes.
    pub parts: Vec<(Steps, usize, Range<usize>)>,
    pub strings: StringTable,
}

pub(crate) struct Decoded {
    pub kit: Kit,
    pub wrong_checksums: Vec<Error>,
}

struct Decoder<'a> {
    device: &'a Device,
    bytes: &'a [u8],
    reader: Reader<'a>,
    trace: &'a mut Trace,
    checksums: Vec<usize>,
    budget: usize,
}

pub(crate) fn decode(device: &Arc<Device>, bytes: &[u8], trace: &mut Trace) -> Result<Decoded, Error> {
    let mut decoder =
        Decoder { device, bytes, reader: Reader::new(bytes), trace, checksums: Vec::new(), budget: MAX_VALUES };
    let mut kit = Kit::new(device.clone());
    let root = device.root();
    if root.tail.is_empty() && bytes.len() != root.size {
        decoder.trace.heads.push((Steps::new(), 0));
        return Err(reader::wrong_size("the file", root.size, bytes.len()));
    }
    decoder.take_head(&mut kit.root, &[])?;
    decoder.tail(&mut kit.root, &[], 0)?;
    let Decoder { reader, trace, checksums, mut budget, .. } = decoder;
    kit.end = (reader.rest() != device.padding(reader.position())).then(|| reader.rest().to_vec());
    let mut first_indices = FxHashMap::default();
    for (index, string) in trace.strings.entries().iter().enumerate() {
        first_indices.entry(&**string).or_insert(index);
    }
    for (steps, base) in &trace.heads {
        Finisher { device, bytes, strings: &trace.strings, first_indices: &first_indices, budget: &mut budget }
            .finish(kit.root.at_mut(steps), steps, *base)?;
    }
    let (mut used, mut seen) = (Vec::new(), FxHashSet::default());
    kit.walk(&mut |visit| {
        used.extend(
            visit
                .entries()
                .filter_map(|(setting, entry)| referenced(&setting.kind, &entry.value))
                .filter(|string| seen.insert(*string)),
        );
    });
    let is_usual = trace.strings.entries().iter().eq(&used);
    kit.strings = (!is_usual).then(|| trace.strings.entries().to_vec());
    Ok(Decoded { kit, wrong_checksums: device.verify(bytes, &checksums).collect() })
}

fn spend(budget: &mut usize, values: usize, offset: usize) -> Result<(), Error> {
    let too_many =
        || Error::new(ErrorKind::Length, Some(offset), format_args!("the file holds more than {MAX_VALUES} values"));
    *budget = budget.checked_sub(values).ok_or_else(too_many)?;
    Ok(())
}

impl Decoder<'_> {
    fn take_head(&mut self, node: &mut Node, steps: &[Step]) -> Result<usize, Error> {
        let ((block, instance), base) = (self.device.locate(steps), self.reader.position());
        self.trace.heads.push((steps.into(), base));
        spend(&mut self.budget, instance.map_or(0, |(child, _)| self.device.weights[child.block]), base)?;
        if self.reader.rest().len() < block.size {
            let what =
                if steps.is_empty() { "the fixed part".into() } else { format!("`{}`", self.device.path(steps, "")) };
            return Err(reader::cut_short(&what, block.size, base, self.bytes.len()));
        }
        self.reader.take(block.size, "")?;
        self.head(node, steps, base).map(|()| base)
    }

    fn head(&self, node: &mut Node, steps: &[Step], base: usize) -> Result<(), Error> {
        let (block, instance) = self.device.locate(steps);
        let head = &self.bytes[base..base + block.size];
        for mark in block.marks.iter() {
            let expected = match &mark.kind {
                MarkKind::Const(bytes) => Some(bytes),
                MarkKind::Id => instance.and_then(|(child, instance)| child.ids.get(instance)),
                _ => None,
            };
            expected.map_or(Ok(()), |expected| {
                reader::expect(&head[mark.offset..][..mark.size], expected, base + mark.offset)
            })?;
        }
        for (index, setting) in block.settings.iter().enumerate() {
            let source = Source::Bytes((base + setting.offset.unwrap_or(0)) as u32);
            *node.slot(block, index) = block.read(index, head).map(|value| Entry { value, source });
        }
        for (index, child) in block.children.iter().enumerate().filter(|(_, child)| child.offset.is_some()) {
            for step in (0..child.count).map(|number| Step::new(index, number)) {
                self.head(node.at_mut(&[step]), &joined(steps, step), base + child.offset_of(step.instance()))?;
            }
        }
        Ok(())
    }

    fn tail(&mut self, node: &mut Node, steps: &[Step], base: usize) -> Result<(), Error> {
        let block = self.device.locate(steps).0;
        let head = &self.bytes[base..base + block.size];
        let mut heads: Vec<(Step, usize)> = Vec::new();
        for (index, part) in block.tail.iter().enumerate() {
            let start = self.reader.position();
            let is_counted = matches!(part, Part::Setting(_) | Part::Child(_) | Part::Heads(_));
            let count = if is_counted { self.device.part_count(block, index, head, &self.reader)? } else { 0 };
            match part {
                Part::Setting(number) => {
                    let setting = &block.settings[*number];
                    spend(
                        &mut self.budget,
                        if matches!(setting.kind, Kind::Numbers { .. }) { count } else { 0 },
                        start,
                    )?;
                    let bytes = self.reader.take(count * setting.kind.shape().0.size(), &setting.key)?;
                    let value = setting.read(bytes);
                    // A tail has no `raw` to keep such bits in.
                    reader::expect(bytes, &setting.to_bytes(&value), start).map_err(|_| {
                        Error::new(
                            ErrorKind::OutOfRange,
                            Some(start),
                            format_args!("`{}` has bits set that its type does not use", setting.key),
                        )
                    })?;
                    *node.slot(block, *number) = Some(Entry { value, source: Source::Bytes(start as u32) });
                }
                Part::Child(child) | Part::Heads(child) => {
                    for step in (0..count).map(|number| Step::new(*child, number)) {
                        let (item, steps) = (node.at_mut(&[step]), joined(steps, step));
                        let base = self.take_head(item, &steps)?;
                        if matches!(part, Part::Child(_)) {
                            self.tail(item, &steps, base)?
                        } else {
                            heads.push((step, base))
                        }
                    }
                }
                Part::Tails(child) => {
                    for (step, base) in heads.iter().filter(|(step, _)| step.child() == *child) {
                        self.tail(node.at_mut(&[*step]), &joined(steps, *step), *base)?;
                    }
                }
                Part::Const(bytes) => self.reader.constant(bytes)?,
                Part::Strings(size) => {
                    spend(&mut self.budget, self.reader.rest().iter().filter(|byte| **byte == 0).count(), start)?;
                    self.trace.strings = StringTable::read(&mut self.reader, *size)?;
                }
                Part::Checksum(checksum) => {
                    self.reader.take(checksum.int.size(), "the checksum")?;
                    self.checksums.push(start);
                }
                Part::PadTo(_) => {}
            }
            if !matches!(part, Part::Child(_) | Part::Heads(_) | Part::Tails(_)) {
                self.trace.parts.push((steps.into(), index, start..self.reader.position()));
            }
            block.check_part(index, head, count, start, &self.reader)?;
        }
        Ok(())
    }
}

/// Once the whole file is read: puts strings in place of their indices, and keeps the bytes that no key explains.
struct Finisher<'a> {
    device: &'a Device,
    bytes: &'a [u8],
    strings: &'a StringTable,
    first_indices: &'a FxHashMap<&'a [u8], usize>,
    budget: &'a mut usize,
}

impl Finisher<'_> {
    fn finish(&mut self, node: &mut Node, steps: &[Step], base: usize) -> Result<(), Error> {
        let (block, instance) = self.device.locate(steps);
        let mut pinned = Vec::new();
        for (number, setting) in block.settings.iter().enumerate() {
            let (Kind::StringRef { none, text, .. }, Some(entry)) = (&setting.kind, node.slot(block, number)) else {
                continue;
            };
            let index =
                entry.value.as_numbers().first().filter(|index| Some(**index) != *none).map(|index| *index as usize);
            let offset = base + setting.offset.unwrap_or(0);
            if index.is_some_and(|index| index >= self.strings.len()) {
                self.strings.check_index(index, &self.device.path(steps, &setting.key), Some(offset))?;
            }
            entry.value = match index.and_then(|index| self.strings.get_bytes(index)) {
                None => Value::Text("".into()),
                Some(string) => {
                    spend(self.budget, string.len() / 16, offset)?;
                    pinned.extend((self.first_indices.get(string).copied() != index).then_some(number));
                    if string.is_empty() && none.is_some() {
                        Value::Bytes(Vec::new().into())
                    } else {
                        text.value(string.to_vec())
                    }
                }
            };
        }
        let mut fresh = vec![0; block.size];
        write_head(block, instance, node, &mut fresh);
        node.raw = kept::find(self.device, block, node, &self.bytes[base..base + block.size], &fresh, &pinned);
        for (index, child) in block.children.iter().enumerate().filter(|(_, child)| child.offset.is_some()) {
            for step in (0..child.count).map(|number| Step::new(index, number)) {
                self.finish(node.at_mut(&[step]), &joined(steps, step), base + child.offset_of(step.instance()))?;
            }
        }
        Ok(())
    }
}
