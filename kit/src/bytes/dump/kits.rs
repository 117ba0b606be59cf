//! Dumps in which each kit is one message.

use std::sync::Arc;

use kitsmith_runtime::{
    hex::Hex,
    sysex::{END, START, identity_reply, is_identity_request},
};

use super::{
    messages::skipped_notes,
    stream::{Message, Stream},
};
use crate::{
    bytes::file,
    report::{Details, Report, Source},
    rules::{BAD_CHECKSUM, DAMAGED_FILE, LIMIT},
    tree::{Device, Kit, MAX_VALUES},
};

/// What a message is to one device.
pub(crate) enum Piece<'a> {
    /// Sound or not.
    Kit(&'a [u8]),
    Cut,
    Identity,
    Other,
}

pub(crate) fn classify<'a>(stream: &'a Stream<'_>, device: &Device, message: &Message<'a>) -> Piece<'a> {
    if !device.is_kit_message(message.bytes) {
        return match device.has_header(message.bytes) {
            _ if identity_reply(message.bytes).is_some() || is_identity_request(message.bytes) => Piece::Identity,
            None if !message.is_whole => Piece::Cut,
            _ => Piece::Other,
        };
    }
    // A byte with its high bit set ends a message early or drops out of it. Taken whole, it can be named.
    let size = device.root().size;
    match stream.bytes.get(message.start..message.start + size) {
        Some(whole @ [_, data @ .., END])
            if message.bytes.len() < size && !data.contains(&START) && !data.contains(&END) =>
        {
            Piece::Kit(whole)
        }
        _ if message.is_whole => Piece::Kit(message.bytes),
        _ => Piece::Cut,
    }
}

/// The device of the first kit, among those whose kits are one message.
pub(crate) fn by_header<'a>(stream: &Stream<'_>, devices: &'a [Arc<Device>]) -> Option<&'a Arc<Device>> {
    let (devices, mut found): (Vec<_>, _) =
        (devices.iter().filter(|device| device.format.message().is_some()).collect(), None);
    stream.each(|message| {
        // Models may differ in nothing but their size.
        let fitting = || devices.iter().copied().filter(|device| device.is_kit_message(message.bytes));
        let fits_size =
            |device: &&Arc<Device>| device.root().size == message.bytes.len() || !device.root().tail.is_empty();
        found = found.or_else(|| fitting().find(fits_size).or_else(|| fitting().next()));
    });
    found
}

/// Says whose dump this is, if it is a relative's of one of the devices.
pub(crate) fn relative(stream: &Stream<'_>, devices: &[Arc<Device>]) -> Option<String> {
    let (mut by_name, mut by_maker) = (None, None);
    stream.each(|message| {
        for (device, own) in devices.iter().filter_map(|device| Some((device, device.format.message()?))) {
            if let (None, Some((name, _))) = (&by_name, own.siblings.iter().find(|(_, start)| message.bytes.starts_with(start))) {
                by_name = Some(format!("this dump is for the {name}, whose kits are not those of the {}", device.title()));
            }
            let Some((_, header)) = device.constants.iter().find(|(offset, _)| *offset == 0) else { continue };
            // A maker's ID has one byte, or three if that is 0.
            let maker = &header[..header.len().min(if header.get(1) == Some(&0) { 4 } else { 2 })];
            if by_maker.is_none() && message.bytes.starts_with(maker) {
                let start = Hex(&message.bytes[..message.bytes.len().min(header.len() + 2)]);
                by_maker = Some(format!(
                    "this dump is from the maker of the {}, but has no kit for it: a message starts {start}, and a kit {}",
                    device.title(),
                    Hex(header)
                ));
            }
        }
    });
    by_name.or(by_maker)
}

#[derive(Default)]
pub(crate) struct Kits {
    /// Each with the offset of its message.
    pub kits: Vec<(Kit, usize)>,
    pub notes: Vec<String>,
}

/// A damaged kit is left out. One that is alone and has only a wrong checksum is given all the same, as a file's is.
pub(crate) fn read(stream: &Stream<'_>, device: &Arc<Device>, report: &mut Report) -> Kits {
    let (mut kits, mut doubtful, mut own, mut foreign) = (Vec::new(), None, 0, 0);
    let skipped = stream.each(|message| {
        let mut fail = |rule, cause: &str| {
            let slot =
                device.slot_setting().and_then(|setting| Some(setting.read(message.bytes.get(setting.range()?)?)));
            let slot = slot.map_or(String::new(), |slot| {
                format!(" ({})", device.describe_slot(slot.as_numbers().first().copied()))
            });
            report.add(rule, Source::Bytes(message.offset as u32), || {
                Details::saying(format!("message {}{slot}, at offset {}: {cause}", message.number, message.offset))
            });
        };
        let bytes = match classify(stream, device, &message) {
            Piece::Kit(bytes) => Some(bytes),
            Piece::Cut => None,
            Piece::Identity => return,
            Piece::Other => return foreign += 1,
        };
        own += 1;
        if kits.len() * device.root().weight > MAX_VALUES {
            return fail(&LIMIT, "the dump has more kits than can be read at once");
        }
        match bytes.map(|bytes| file::decode(device, bytes, &mut Default::default())) {
            None => fail(&DAMAGED_FILE, "it is cut short, with no F7 at its end"),
            Some(Err(error)) => fail(&DAMAGED_FILE, &format!("{} (read as {})", error.message(), device.device())),
            Some(Ok(decoded)) if decoded.wrong_checksums.is_empty() => kits.push((decoded.kit, message.offset)),
            Some(Ok(decoded)) => {
                decoded.wrong_checksums.iter().for_each(|error| fail(&BAD_CHECKSUM, error.message()));
                doubtful = Some((decoded.kit, message.offset));
            }
        }
    });
    kits.extend(doubtful.filter(|_| own == 1));
    for offset in stream.headless() {
        report.add(&DAMAGED_FILE, Source::Bytes(offset as u32), || {
            Details::saying(format!("the message at offset {offset} has no F0 at its start, and may have been a kit"))
        });
    }
    if let Some((offset, cause)) = &stream.damage {
        report.add(&DAMAGED_FILE, Source::Bytes(*offset as u32), || Details::saying(cause));
    }
    // The rest of a damaged message is not notes.
    Kits { kits, notes: skipped_notes(stream, foreign, 0, if report.errors == 0 { skipped } else { 0 }) }
}
