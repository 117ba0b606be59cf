//! Labels each byte of a device file, for those who work out a format.

use std::{ops::Range, path::Path, sync::Arc};

use kitsmith_runtime::{
    codec::Outline,
    model::{Head, Kind, MarkKind, Part, Setting, Value},
    sysex::{Frame, Framing, identity_reply},
};

use crate::{
    bytes::{Identified, dump::Message, identify},
    tree::{Device, Devices, Step, joined},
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
            FileLabels { device, bytes, outline: &outline, labels: Vec::new() }.emit(&failures, decoded.is_ok(), sink);
            Inspection { device: Some(device.clone()), failures, doubt: None }
        }
        Identified::Dump(device, stream, doubt) => {
            let mut failures = Vec::from_iter(stream.damage.clone());
            stream.each(|message| {
                failures
                    .extend(device.format.framing().and_then(|framing| label_message(device, framing, &message, sink)))
            });
            Inspection { device: Some(device.clone()), failures, doubt }
        }
    }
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
                setting_label(self.device, steps, setting, value, self.outline),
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

/// Returns the failure, if the message is damaged.
fn label_message(
    device: &Device,
    framing: &dyn Framing,
    message: &Message<'_>,
    sink: Sink<'_>,
) -> Option<(usize, String)> {
    let Message { number, offset, bytes, is_whole } = *message;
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
            label_data(device, address as usize, data, sink);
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

fn label_data(device: &Device, start: usize, data: &[u8], sink: Sink<'_>) {
    let (mut address, end) = (start, start + data.len());
    while address < end {
        let found = device.setting_at(address);
        let next_known = || (address..end).find(|later| device.setting_at(*later).is_some()).unwrap_or(end);
        let until = found.as_ref().map_or_else(next_known, |(.., span)| span.end.min(end));
        let bytes = &data[address - start..until - start];
        let (kind, label) = match found {
            Some((steps, index, span)) if span == (address..until) => {
                let setting = device.setting(&steps, index);
                (RegionKind::Setting, setting_label(device, &steps, setting, setting.read(bytes), &Outline::default()))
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
