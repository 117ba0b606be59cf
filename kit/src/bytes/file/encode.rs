//! From a complete kit to the device's file.

use kitsmith_runtime::{
    Error, ErrorKind, StringTable,
    model::{Block, Instance, Kind, Part, Value},
    support,
};
use rustc_hash::FxHashMap;

use super::kept;
use crate::{
    report::{Details, Report, Source},
    rules::{OUT_OF_RANGE, UNUSED_RAW},
    tree::{Device, Kit, Node, Step, joined},
};

struct Encoder<'a> {
    device: &'a Device,
    out: Vec<u8>,
    strings: StringTable,
    /// The first index of each string.
    indices: FxHashMap<&'a [u8], usize>,
    checksums: Vec<usize>,
    report: &'a mut Report,
}

static NOTHING: Value = Value::Number(0);

pub(super) fn write_head(block: &Block, instance: Instance<'_>, node: &Node, head: &mut [u8]) {
    block.write_head(head, instance, &|index| node.value(index).unwrap_or(&NOTHING));
}

/// The string that a reference names. `None` for no string.
pub(super) fn referenced<'a>(kind: &Kind, value: &'a Value) -> Option<&'a [u8]> {
    match (kind, value) {
        (Kind::StringRef { none: Some(_), .. }, Value::Text(text)) if text.is_empty() => None,
        (Kind::StringRef { .. }, _) => Some(value.as_bytes()),
        _ => None,
    }
}

pub(crate) fn encode(kit: &Kit, report: &mut Report) -> Vec<u8> {
    let device = &*kit.device;
    let mut encoder = Encoder {
        device,
        out: Vec::new(),
        strings: StringTable::default(),
        indices: FxHashMap::default(),
        checksums: Vec::new(),
        report,
    };
    for string in kit.strings.iter().flatten() {
        let index = encoder.strings.push(string.clone());
        encoder.indices.entry(string).or_insert(index);
    }
    if let Err(error) = encoder.file(kit) {
        encoder.report.add(&OUT_OF_RANGE, Source::Default, || Details::saying(error.message()));
    }
    encoder.out
}

impl<'a> Encoder<'a> {
    fn file(&mut self, kit: &'a Kit) -> Result<(), Error> {
        // The table may come before the blocks that use it.
        kit.walk(&mut |visit| {
            for string in visit.entries().filter_map(|(setting, entry)| referenced(&setting.kind, &entry.value)) {
                self.indices.entry(string).or_insert_with(|| self.strings.push(string.to_vec()));
            }
        });
        self.append_head(&kit.root, &[])?;
        self.tail(&kit.root, &[], 0)?;
        let end = kit.end.clone().unwrap_or_else(|| self.device.padding(self.out.len()));
        self.out.extend(end);
        self.device.seal(&mut self.out, &self.checksums);
        Ok(())
    }

    fn append_head(&mut self, node: &Node, steps: &[Step]) -> Result<usize, Error> {
        let base = self.out.len();
        self.out.resize(base + self.device.locate(steps).0.size, 0);
        self.head(node, steps, base).map(|()| base)
    }

    fn head(&mut self, node: &Node, steps: &[Step], base: usize) -> Result<(), Error> {
        let (block, instance) = self.device.locate(steps);
        write_head(block, instance, node, &mut self.out[base..base + block.size]);
        for (index, setting) in block.settings.iter().enumerate() {
            let (Kind::StringRef { int, none, .. }, Some(offset), Some(value)) =
                (&setting.kind, setting.offset, node.value(index))
            else {
                continue;
            };
            let Some(string) = referenced(&setting.kind, value) else { continue };
            // A kept index picks one of several copies of the string.
            let pinned = kept::at(node, offset, int.size()).map(|bytes| int.read(bytes) as usize);
            let index = pinned
                .filter(|index| self.strings.get_bytes(*index) == Some(string))
                .or(self.indices.get(string).copied());
            let stored = support::string_index(&setting.key, index, int.max(), *none).map_err(|_| {
                Error::new(
                    ErrorKind::Length,
                    None,
                    format_args!("the kit has more different strings than `{}` can refer to", setting.key),
                )
            })?;
            int.write(&mut self.out[base + offset..], stored);
        }
        for (index, child) in block.children.iter().enumerate().filter(|(_, child)| child.offset.is_some()) {
            for (number, inner) in node.instances(index).iter().flatten().enumerate() {
                self.head(inner, &joined(steps, Step::new(index, number)), base + child.offset_of(number))?;
            }
        }
        if !node.raw.is_empty() {
            for entry in kept::apply(self.device, block, node, &mut self.out[base..base + block.size]) {
                let message = || {
                    format!(
                        "the bytes kept at {:#04X} are not used, because a key now decides them; remove this entry",
                        entry.offset
                    )
                };
                self.report.add(&UNUSED_RAW, entry.source, || {
                    Details::saying(message()).about(self.device.path(steps, "raw"))
                });
            }
        }
        Ok(())
    }

    fn tail(&mut self, node: &Node, steps: &[Step], base: usize) -> Result<(), Error> {
        let block = self.device.locate(steps).0;
        let items = |child: usize| {
            node.instances(child)
                .iter()
                .flatten()
                .enumerate()
                .map(move |(number, item)| (item, joined(steps, Step::new(child, number))))
        };
        let mut heads = FxHashMap::default();
        for (index, part) in block.tail.iter().enumerate() {
            let (start, mut count) = (self.out.len(), 0);
            match part {
                Part::Setting(setting) => {
                    let value = node.value(*setting).unwrap_or(&NOTHING);
                    self.out.extend(block.settings[*setting].to_bytes(value));
                    count = value.count();
                }
                Part::Child(child) | Part::Heads(child) => {
                    for (item, steps) in items(*child) {
                        let base = self.append_head(item, &steps)?;
                        heads.insert((*child, count), base);
                        if matches!(part, Part::Child(_)) {
                            self.tail(item, &steps, base)?;
                        }
                        count += 1;
                    }
                }
                Part::Tails(child) => {
                    for (number, (item, steps)) in items(*child).enumerate() {
                        self.tail(item, &steps, heads[&(*child, number)])?;
                    }
                }
                Part::Const(bytes) => self.out.extend_from_slice(bytes),
                Part::Strings(size) => self.strings.write(&mut self.out, *size)?,
                Part::Checksum(checksum) => {
                    self.checksums.push(start);
                    self.out.resize(start + checksum.int.size(), 0);
                }
                Part::PadTo(_) => {}
            }
            let size = self.out.len() - start;
            self.device.write_counts(block, index, &mut self.out[base..], count, size)?;
        }
        Ok(())
    }
}
