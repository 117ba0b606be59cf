//! Dumps as people have them: `.syx` bytes, a Standard MIDI File, or hex text.

use std::{borrow::Cow, sync::Arc};

use kitsmith_runtime::{
    ErrorKind,
    hex::Hex,
    model::Sysex,
    sysex::{Frame, Framed, Framer, START, identity_reply},
};

use super::{Memory, hex_text, midi_file};
use crate::{
    Device, Devices, Diagnostic, Report, Source,
    rules::{BAD_CHECKSUM, DAMAGED_FILE, LIMIT},
};

/// Pages of 128 addresses. A whole module of 200 kits touches about 50,000.
const MAX_PAGES: usize = 1 << 20;

/// The MIDI bytes of a dump.
#[derive(Default)]
pub(crate) struct Stream<'a> {
    pub bytes: Cow<'a, [u8]>,
    /// Places in `bytes` with their offsets in the file, where the two differ.
    marks: Vec<(usize, usize)>,
    pub other_events: usize,
    pub damage: Option<(usize, String)>,
}

pub(crate) struct Message<'a> {
    /// From 1.
    pub number: usize,
    pub offset: usize,
    pub bytes: &'a [u8],
    pub is_whole: bool,
}

impl<'a> Stream<'a> {
    /// `None` if the file holds no SysEx in any form.
    pub fn open(file: &'a [u8]) -> Option<Self> {
        if file.starts_with(b"MThd") {
            return Some(midi_file::read(file));
        }
        hex_text::read(file).or_else(|| file.contains(&START).then(|| Self { bytes: file.into(), ..Self::default() }))
    }

    /// Says that the next byte comes from this offset of the file.
    pub fn mark(&mut self, offset: usize) {
        self.marks.push((self.bytes.len(), offset));
    }

    /// Visits each SysEx message, and returns the number of other bytes.
    pub fn each(&self, mut visit: impl FnMut(Message<'_>)) -> usize {
        let (mut framer, mut number) = (Framer::default(), 0);
        let mut found = |framed: Framed<'_>| {
            let is_whole = matches!(framed, Framed::Whole { .. });
            let (Framed::Whole { offset, bytes } | Framed::Cut { offset, bytes }) = framed;
            let (start, in_file) =
                self.marks[..self.marks.partition_point(|mark| mark.0 <= offset)].last().unwrap_or(&(0, 0));
            number += 1;
            visit(Message { number, offset: in_file + offset - start, bytes, is_whole });
        };
        framer.feed(&self.bytes, &mut found);
        framer.finish(&mut found);
        framer.skipped
    }

    /// The device that the dump is for. An identity reply tells apart models that share an ID.
    pub fn identify<'d>(&self, devices: &'d Devices) -> Option<&'d Arc<Device>> {
        let maps = || devices.all().iter().filter_map(|device| Some((device, device.sysex.as_ref()?)));
        let (mut by_model, mut identities) = (None, Vec::new());
        self.each(|message| {
            by_model = by_model.or_else(|| maps().find(|(_, sysex)| is_for(sysex, message.bytes)));
            if identity_reply(message.bytes).is_some() && identities.len() < 16 {
                identities.push(message.bytes.to_vec());
            }
        });
        let (first, model) = by_model?;
        let named = maps().find(|(_, sysex)| {
            sysex.model == model.model && identities.iter().any(|reply| sysex.is_identity_reply(reply))
        });
        Some(named.map_or(first, |(device, _)| device))
    }

    /// Says whose dump this is, if its manufacturer is that of one of the devices.
    pub fn other_model(&self, devices: &[Arc<Device>]) -> Option<String> {
        let mut found = None;
        self.each(|message| {
            for (device, sysex) in devices.iter().filter_map(|device| Some((device, device.sysex.as_ref()?))) {
                if let (None, Frame::OtherModel(rest)) = (&found, sysex.parse(message.bytes)) {
                    let (maker, id) =
                        (device.title().split(' ').next().unwrap_or_default(), Hex(&rest[..rest.len().min(4)]));
                    found = Some(format!(
                        "this is a dump for another {maker} model: its model ID starts {id}, and that of {} is {}",
                        device.device(),
                        Hex(&sysex.model)
                    ));
                }
            }
        });
        found
    }
}

/// Whether a message, whole or cut, starts as this model's do.
pub(crate) fn is_for(sysex: &Sysex, message: &[u8]) -> bool {
    let after_maker = message[1..].strip_prefix(&*sysex.manufacturer);
    after_maker.and_then(|rest| rest.get(1..)).is_some_and(|rest| rest.starts_with(&sysex.model))
}

#[derive(Default)]
pub(crate) struct Dump {
    pub memory: Memory,
    /// The addresses of each message, and its offset in the file.
    pub origins: Vec<(super::Span, usize)>,
    pub notes: Vec<String>,
}

pub(crate) fn read(stream: &Stream<'_>, sysex: &Sysex, report: &mut Report) -> Dump {
    let (mut dump, mut foreign, mut requests, mut senders) = (Dump::default(), 0, 0, Vec::new());
    let skipped = stream.each(|message| {
        let Message { number, offset, bytes, is_whole } = message;
        let mut fail = |rule, cause: &str| {
            report.add(rule, Source::Bytes(offset as u32), || {
                Diagnostic::saying(format!("message {number}, at offset {offset}: {cause}"))
            })
        };
        let may_be_ours = is_for(sysex, bytes) || (bytes.len() < 2 + sysex.manufacturer.len() + sysex.model.len());
        match sysex.parse(bytes) {
            _ if !is_whole && may_be_ours => fail(&DAMAGED_FILE, "it is cut short, with no F7 at its end"),
            Frame::Broken(error) => {
                fail(if error.kind() == ErrorKind::Checksum { &BAD_CHECKSUM } else { &DAMAGED_FILE }, error.message())
            }
            Frame::Set { address, data, .. }
                if i64::from(address) + data.len() as i64 > sysex.address_int().max() + 1 =>
            {
                fail(&DAMAGED_FILE, "its data runs past the highest address");
            }
            Frame::Set { .. } if dump.memory.page_count() > MAX_PAGES => {
                fail(&LIMIT, "the dump is spread over more than 128 MiB of addresses")
            }
            Frame::Set { device, address, data } => {
                dump.memory.write(address as usize, data);
                dump.origins.push((address as usize..address as usize + data.len(), offset));
                senders.extend((!senders.contains(&device)).then_some(device));
            }
            Frame::Request { .. } => requests += 1,
            Frame::OtherModel(_) | Frame::Foreign => foreign += 1,
        }
    });
    if let Some((offset, cause)) = &stream.damage {
        report.add(&DAMAGED_FILE, Source::Bytes(*offset as u32), || Diagnostic::saying(cause));
    }
    let counts = [
        (foreign, "other SysEx messages"),
        (requests, "data requests"),
        (skipped, "bytes of notes, clock and the like"),
        (stream.other_events, "MIDI events that are not SysEx"),
    ];
    dump.notes
        .extend(counts.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!("skipped {what}: {count}")));
    if senders.len() > 1 {
        let ids: Vec<String> = senders.iter().map(ToString::to_string).collect();
        dump.notes.push(format!("messages for the device IDs {} were taken as one module's", ids.join(", ")));
    }
    dump
}
