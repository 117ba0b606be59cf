//! Changes messages where they lie in a dump, so that all else in the file stays.

use std::borrow::Cow;

use kitsmith_runtime::{DeviceId, sysex::Frame};

use super::{Message, Stream, midi_file, open};
use crate::{bytes::map::Memory, tree::Device};

/// The first of MIDI's real-time bytes, which may stand inside a message.
const CLOCK: u8 = 0xF8;

const ADVICE: &str = "`import` it, and `set` the text";

struct Patch<'a> {
    stream: Stream<'a>,
    file: Vec<u8>,
}

impl<'a> Patch<'a> {
    fn of(file: &'a [u8]) -> Result<Self, String> {
        match open(file) {
            Some(stream) if matches!(stream.bytes, Cow::Borrowed(_)) || midi_file::is_one(file) => {
                Ok(Self { stream, file: file.to_vec() })
            }
            _ => Err(format!("a dump in hex text cannot be changed in place; {ADVICE}")),
        }
    }

    /// Only a file that is nothing but MIDI bytes can change its length.
    fn check_plain(&self) -> Result<(), String> {
        match self.stream.bytes {
            Cow::Borrowed(_) => Ok(()),
            Cow::Owned(_) => Err(format!("this MIDI file would have to change its length; {ADVICE}")),
        }
    }
}

/// Where each byte of a message is in the file.
fn offsets<'a>(stream: &'a Stream<'_>, message: &Message<'_>) -> impl Iterator<Item = usize> + use<'a> {
    let own = (message.start..).zip(&stream.bytes[message.start..]).filter(|(_, byte)| **byte < CLOCK);
    own.take(message.bytes.len()).map(|(index, _)| stream.in_file(index))
}

fn overwrite(file: &mut [u8], stream: &Stream<'_>, message: &Message<'_>, new: &[u8]) {
    for ((offset, old), new) in offsets(stream, message).zip(message.bytes).zip(new) {
        if let Some(byte) = file.get_mut(offset).filter(|_| old != new) {
            *byte = *new;
        }
    }
}

/// The dump with `changed` in each message that has those addresses. What `known` lacks goes into new ones at the end.
pub(crate) fn write_memory(file: &[u8], device: &Device, known: &Memory, changed: &Memory) -> Result<Vec<u8>, String> {
    let (mut patch, mut sender) = (Patch::of(file)?, DeviceId::DEFAULT);
    let framing = device.format.framing().ok_or("the device has no address map")?;
    patch.stream.each(|message| {
        let Frame::Set { device, address, data } = framing.parse(message.bytes) else { return };
        let span = address as usize..address as usize + data.len();
        sender = device;
        if changed.touches(span.clone()) {
            let data: Vec<u8> = changed.read(span).iter().zip(data).map(|(new, old)| new.unwrap_or(*old)).collect();
            overwrite(&mut patch.file, &patch.stream, &message, &framing.set(device, address, &data));
        }
    });
    let mut added = Memory::default();
    for (address, byte) in changed.all_bytes().filter(|(address, _)| known.get(*address).is_none()) {
        added.write(address, &[byte]);
    }
    if !added.is_empty() {
        patch.check_plain()?;
        patch.file.extend(device.messages(&added, sender).concat());
    }
    Ok(patch.file)
}

/// The dump with other messages in place of those at these offsets, which are in order.
pub(crate) fn write_messages(file: &[u8], messages: &[(usize, Vec<u8>)]) -> Result<Vec<u8>, String> {
    let (mut patch, mut resized) = (Patch::of(file)?, Vec::new());
    patch.stream.each(|message| {
        let Some((_, new)) = messages.iter().find(|(offset, _)| *offset == message.offset) else { return };
        if new.len() == message.bytes.len() {
            overwrite(&mut patch.file, &patch.stream, &message, new);
        } else {
            resized.push((message.offset..=offsets(&patch.stream, &message).last().unwrap_or(message.offset), new));
        }
    });
    for (span, new) in resized.into_iter().rev() {
        patch.check_plain()?;
        patch.file.splice(span, new.iter().copied());
    }
    Ok(patch.file)
}
