//! Labels each byte of a device file, for those who work out a format.

use std::{cell::LazyCell, ops::Range, path::Path, sync::Arc};

use kitsmith_runtime::{
    codec::Outline,
    model::{Head, Kind, MarkKind, Part, Revisions, Setting, SettingId, Value},
    sysex::{Frame, Framing, identity_reply},
};

use crate::{
    bytes::{
        Identified, Memory,
        dump::{self, Message},
        identify,
    },
    report::Report,
    tree::{Device, Devices, Kit, Role, Step, joined},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionKind {
    Setting,
    /// Constants, counts, checksums and framing.
    Structure,
    /// No field explains these bytes, or they differ from the usual ones.
    Unexplained,
    Damaged,
}

pub struct Region {
    /// In the file. For a dump, that of the message, and `None` for the rest of it.
    pub offset: Option<usize>,
    pub bytes: Vec<u8>,
    pub kind: RegionKind,
    pub label: String,
}

pub struct Inspection {
    pub device: Option<Arc<Device>>,
    /// Where and why reading stopped.
    pub failures: Vec<(usize, String)>,
    /// Why the file may be for another model than the one that the user named.
    pub doubt: Option<String>,
}

type Sink<'a> = &'a mut dyn FnMut(Region);

/// Gives each region to `sink`, in order.
pub fn inspect(path: &Path, bytes: &[u8], devices: &Devices, told: Option<&Arc<Device>>, sink: Sink<'_>) -> Inspection {
    match identify(path, bytes, devices, told.into()) {
        Identified::Unknown(cause) => {
            sink(Region {
                offset: Some(0),
                bytes: bytes.to_vec(),
                kind: RegionKind::Unexplained,
                label: "unexplained".into(),
            });
            Inspection { device: None, failures: vec![(0, cause)], doubt: None }
        }
        Identified::File(device, decoded, outline) => {
            let errors = decoded.as_ref().map_or_else(std::slice::from_ref, |decoded| &decoded.wrong_checksums);
            let failures: Vec<_> =
                errors.iter().map(|error| (error.offset().unwrap_or(0), error.message().to_owned())).collect();
            FileLabels {
                device,
                kit: decoded.as_ref().ok().map(|decoded| &decoded.kit),
                bytes,
                outline: &outline,
                labels: Vec::new(),
            }
            .emit(&failures, decoded.is_ok(), sink);
            Inspection { device: Some(device.clone()), failures, doubt: None }
        }
        Identified::Dump(device, stream, doubt) => {
            let mut failures = Vec::from_iter(stream.damage.clone());
            if let Some(framing) = device.format.framing() {
                let memory = dump::read(&stream, framing, &mut Report::new(path, None, &Default::default())).memory;
                let whole =
                    Whole { device, revisions: dump::model::firmware(&stream, device, &memory).revisions, memory };
                stream.each(|message| failures.extend(label_message(&whole, framing, &message, sink)));
            }
            Inspection { device: Some(device.clone()), failures, doubt }
        }
    }
}

/// The label of a number that a variant, a revision or a sound list gives a meaning.
fn meaning_label(kit: &Kit, steps: &[Step], id: SettingId) -> Option<String> {
    let meanings = kit.meanings(steps);
    let (own, role) = (&meanings.block.settings[id], meanings.role(id));
    if !own.depends && matches!(role, Role::Fixed) {
        return None;
    }
    let setting = &meanings.block.settings[meanings.plain_form(id)];
    let by_number = (&*setting.key, kit.device.display(setting, meanings.value(id)?).to_string());
    let (key, value) = if kit.uses_names { meanings.named(id)? } else { by_number.clone() };
    let remark = match role {
        Role::Unused(variant) => Some(format!("not used by {}", meanings.picked_by(id, variant))),
        _ => meanings.remark(id).filter(|_| (key, &value) == (by_number.0, &by_number.1)),
    };
    let remark = remark.map_or(String::new(), |remark| format!(" # {remark}"));
    Some(format!("{} = {value}{remark}", kit.device.path(steps, key)))
}

fn setting_label(device: &Device, steps: &[Step], setting: &Setting, value: Value, outline: &Outline) -> String {
    let path = device.path(steps, &setting.key);
    match (&setting.kind, value.as_numbers()) {
        (Kind::StringRef { none, .. }, [index]) if Some(*index) == *none => format!("{path} = \"\""),
        (Kind::StringRef { text, .. }, [index]) => match outline.strings.get_bytes(*index as usize) {
            Some(string) => format!("{path} = {}", device.display(setting, &text.value(string.to_vec()))),
            None => format!("{path} = string {index}"),
        },
        (Kind::Bytes { .. }, _) => format!("{path} ({} bytes)", value.count()),
        _ => format!("{path} = {}", device.display(setting, &value)),
    }
}

struct FileLabels<'a> {
    device: &'a Device,
    /// `None` if the file cannot be read.
    kit: Option<&'a Kit>,
    bytes: &'a [u8],
    outline: &'a Outline,
    labels: Vec<(Range<usize>, RegionKind, String)>,
}

impl FileLabels<'_> {
    fn emit(mut self, failures: &[(usize, String)], is_whole: bool, sink: Sink<'_>) {
        self.outline.heads.iter().for_each(|(steps, base)| self.head(steps, *base));
        for (steps, part, range) in &self.outline.parts {
            let block = self.device.locate(steps).0;
            let range = if let Part::PadTo(_) = block.tail[*part] {
                range.start..range.start + self.device.padding(range.start).len()
            } else {
                range.clone()
            };
            let Some(bytes) = self.bytes.get(range.clone()).filter(|bytes| !bytes.is_empty()) else { continue };
            self.labels.push(match &block.tail[*part] {
                Part::Setting(index) => (
                    range,
                    RegionKind::Setting,
                    setting_label(
                        self.device,
                        steps,
                        &block.settings[*index],
                        block.settings[*index].read(bytes),
                        self.outline,
                    ),
                ),
                part => (range, RegionKind::Structure, block.describe_part(part)),
            });
        }
        self.labels.sort_by_key(|label| label.0.start);
        let mut end = 0;
        let mut region = |range: Range<usize>, kind, label: String| {
            let failure = failures.iter().find(|(offset, _)| *offset == range.start);
            let (kind, label) =
                failure.map_or((kind, label.clone()), |(_, cause)| (RegionKind::Damaged, format!("{label}: {cause}")));
            sink(Region { offset: Some(range.start), bytes: self.bytes[range].to_vec(), kind, label });
        };
        for (range, kind, label) in self.labels {
            if end < range.start {
                region(end..range.start, RegionKind::Unexplained, "unexplained".into());
            }
            end = end.max(range.end);
            region(range, kind, label);
        }
        if end < self.bytes.len() {
            region(
                end..self.bytes.len(),
                RegionKind::Unexplained,
                if is_whole { "unexplained" } else { "not read" }.into(),
            );
        }
    }

    fn head(&mut self, steps: &[Step], base: usize) {
        let block = self.device.locate(steps).0;
        let head = Head { block, bytes: self.bytes.get(base..).unwrap_or_default() };
        for (id, setting) in block.settings.all() {
            let (Some(range), Some(value)) = (setting.range(), head.read(id)) else { continue };
            self.labels.push((
                base + range.start..base + range.end,
                RegionKind::Setting,
                self.kit
                    .and_then(|kit| meaning_label(kit, steps, id))
                    .unwrap_or_else(|| setting_label(self.device, steps, setting, value, self.outline)),
            ));
        }
        for mark in block.marks.iter() {
            let range = base + mark.offset..base + mark.offset + mark.size;
            let Some(bytes) = self.bytes.get(range.clone()) else { continue };
            let is_odd = matches!(&mark.kind, MarkKind::Usual(usual) if **usual != *bytes);
            self.labels.push((
                range,
                if is_odd { RegionKind::Unexplained } else { RegionKind::Structure },
                block.describe_mark(mark),
            ));
        }
        for (step, child) in block.placed() {
            self.head(&joined(steps, step), base + child.offset_of(step.instance()));
        }
    }
}

/// All of a dump, since what a message means may depend on others.
struct Whole<'a> {
    device: &'a Arc<Device>,
    memory: Memory,
    revisions: Revisions,
}

/// Returns the failure, if the message is damaged.
fn label_message(
    whole: &Whole<'_>,
    framing: &dyn Framing,
    message: &Message<'_>,
    sink: Sink<'_>,
) -> Option<(usize, String)> {
    let (device, &Message { number, offset, bytes, is_whole }) = (whole.device, message);
    let (kind, what) = match framing.parse(bytes) {
        _ if !is_whole => (RegionKind::Damaged, "cut short".to_owned()),
        Frame::Broken(error) => (RegionKind::Damaged, error.message().to_owned()),
        Frame::Request { address, size } => {
            (RegionKind::Structure, format!("request for {size} bytes at {}", device.address_text(address as usize)))
        }
        Frame::Set { address, data, .. } => {
            let (header, trailer) = (bytes.len() - data.len() - 2, bytes.len() - 2);
            let label = format!("message {number}: {} bytes at {}", data.len(), device.address_text(address as usize));
            sink(Region { offset: Some(offset), bytes: bytes[..header].to_vec(), kind: RegionKind::Structure, label });
            label_data(whole, address as usize, data, sink);
            sink(Region {
                offset: None,
                bytes: bytes[trailer..].to_vec(),
                kind: RegionKind::Structure,
                label: "checksum and end".into(),
            });
            return None;
        }
        _ if identity_reply(bytes).is_some() => (RegionKind::Structure, "identity reply".to_owned()),
        _ => (RegionKind::Unexplained, "not for this model".to_owned()),
    };
    let label = format!("message {number}: {what}");
    sink(Region { offset: Some(offset), bytes: bytes.to_vec(), kind, label: label.clone() });
    (kind == RegionKind::Damaged).then_some((offset, label))
}

fn label_data(whole: &Whole<'_>, start: usize, data: &[u8], sink: Sink<'_>) {
    let device = whole.device;
    let kit = LazyCell::new(|| {
        let mut bytes = Memory::default();
        bytes.write(start, data);
        Kit::from_memory(device, device.with_leaders(&bytes, &whole.memory)).with_revisions(whole.revisions)
    });
    let (mut address, end) = (start, start + data.len());
    while address < end {
        let found = device.setting_at(address);
        let next_known = || (address..end).find(|later| device.setting_at(*later).is_some()).unwrap_or(end);
        let until = found.as_ref().map_or_else(next_known, |(.., span)| span.end.min(end));
        let bytes = &data[address - start..until - start];
        let (kind, label) = match found {
            Some((steps, index, span)) if span == (address..until) => {
                let setting = device.setting(&steps, index);
                let may_have_name = setting.depends || device.locate(&steps).0.variants_of(index).is_some();
                let by_meaning = if may_have_name { meaning_label(&kit, &steps, index) } else { None };
                let plain = || setting_label(device, &steps, setting, setting.read(bytes), &Outline::default());
                (RegionKind::Setting, by_meaning.unwrap_or_else(plain))
            }
            Some((steps, index, _)) => {
                (RegionKind::Setting, format!("part of {}", device.path(&steps, &device.setting(&steps, index).key)))
            }
            None => (RegionKind::Unexplained, format!("unexplained, at {}", device.address_text(address))),
        };
        sink(Region { offset: None, bytes: bytes.to_vec(), kind, label });
        address = until;
    }
}
