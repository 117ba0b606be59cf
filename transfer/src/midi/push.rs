//! Writing to a module, where every write is permanent: read first, send what differs, read back.

use kitsmith_kit::{
    Change, Device, Kit, diff,
    map::{Memory, Span},
};

use super::{Error, Link};

/// Told of each step as it ends: what is being done, the steps done, and all the steps.
pub type Progress<'a> = &'a mut dyn FnMut(&'static str, usize, usize);

/// A push that has read the module and not yet written to it.
pub struct Push {
    wanted: Memory,
    /// Whole blocks, since a module may change a block's other settings along with one.
    pub before: Memory,
    changed: Memory,
}

/// How far a push got. The lists are of full keys.
pub struct Written {
    pub messages: usize,
    pub sent: Vec<String>,
    pub unsent: Vec<String>,
    /// Once read back: from what was wanted to what the module holds.
    pub outcome: Result<Vec<Change>, Error>,
}

/// The blocks that `memory` touches, and its runs outside any block.
fn blocks(device: &Device, memory: &Memory) -> Vec<Span> {
    let span = |(address, data): (usize, Vec<u8>)| {
        device.block_at(address).map_or(address..address + data.len(), |(_, block)| block)
    };
    let mut spans: Vec<Span> = device.packets(memory).into_iter().map(span).collect();
    spans.dedup();
    spans
}

fn read(link: &mut Link<'_>, spans: &[Span], what: &'static str, progress: Progress<'_>) -> Result<Memory, Error> {
    let mut memory = Memory::default();
    for (index, span) in spans.iter().enumerate() {
        link.read(span, &mut memory)?;
        progress(what, index + 1, spans.len());
    }
    Ok(memory)
}

/// The wanted bytes of each setting that the module has otherwise. A value is never sent in part.
fn differing(device: &Device, wanted: &Memory, actual: &Memory) -> Memory {
    let mut changed = Memory::default();
    for (address, _) in wanted.all_bytes().filter(|(address, byte)| actual.read(*address..address + 1) != [Some(*byte)])
    {
        let span = device.setting_at(address).map_or(address..address + 1, |(.., span)| span);
        let mut whole = actual.read(span.clone());
        whole.iter_mut().zip(wanted.read(span.clone())).for_each(|(byte, wanted)| *byte = wanted.or(*byte));
        changed.write(span.start, &whole.into_iter().map_while(|byte| byte).collect::<Vec<_>>());
    }
    changed
}

/// The bytes of `from` at the addresses that `shape` has.
fn alike(from: &Memory, shape: &Memory) -> Memory {
    let mut memory = Memory::default();
    shape.all_bytes().for_each(|(address, _)| memory.write(address, from.read(address..address + 1)[0].as_slice()));
    memory
}

/// The blocks of `wanted` that have changed since `last`. Reading only those lets an edit be heard at once.
pub fn edited_blocks(device: &Device, mut wanted: Memory, last: &Memory) -> Memory {
    let mut edited = Memory::default();
    blocks(device, &differing(device, &wanted, last)).into_iter().for_each(|span| edited.merge(&wanted.take(span)));
    edited
}

fn compare(link: &Link<'_>, old: Memory, new: Memory) -> Vec<Change> {
    diff(&Kit::from_memory(&link.device, old), &Kit::from_memory(&link.device, new))
}

fn keys(device: &Device, packets: &[(usize, Vec<u8>)]) -> Vec<String> {
    let key = |address: usize| match device.setting_at(address) {
        Some((steps, index, _)) => device.path(&steps, &device.setting(&steps, index).key),
        None => format!("the byte at {}", device.address_text(address)),
    };
    let mut keys: Vec<String> =
        packets.iter().flat_map(|(address, data)| (*address..address + data.len()).map(key)).collect();
    keys.dedup();
    keys
}

impl Push {
    pub fn prepare(link: &mut Link<'_>, wanted: Memory, progress: Progress<'_>) -> Result<Self, Error> {
        let before = read(link, &blocks(&link.device, &wanted), "reading", progress)?;
        Ok(Self { changed: differing(&link.device, &wanted, &before), wanted, before })
    }

    pub fn changes(&self, link: &Link<'_>) -> Vec<Change> {
        compare(link, alike(&self.before, &self.changed), self.changed.clone())
    }

    pub fn write(&self, link: &mut Link<'_>, progress: Progress<'_>) -> Written {
        let (mut packets, mut sent) = (link.device.packets(&self.changed), 0);
        let outcome = self.write_and_verify(link, &mut packets, &mut sent, progress);
        Written {
            messages: sent,
            sent: keys(&link.device, &packets[..sent]),
            unsent: keys(&link.device, &packets[sent..]),
            outcome,
        }
    }

    fn write_and_verify(
        &self,
        link: &mut Link<'_>,
        packets: &mut Vec<(usize, Vec<u8>)>,
        sent: &mut usize,
        progress: Progress<'_>,
    ) -> Result<Vec<Change>, Error> {
        let (device, mut actual, mut round) = (link.device.clone(), self.before.clone(), self.changed.clone());
        for is_first in [true, false] {
            for (address, data) in &packets[*sent..] {
                link.write(*address, data)?;
                *sent += 1;
                progress("writing", *sent, packets.len());
            }
            actual.merge(&read(link, &blocks(&device, &round), "reading back", progress)?);
            if is_first {
                // A new type or instrument can reset settings that were right before, and so were not sent.
                round = differing(&device, &self.wanted, &actual);
                packets.iter().for_each(|(address, data)| drop(round.take(*address..address + data.len())));
                packets.extend(device.packets(&round));
            }
        }
        let wrong = differing(&device, &self.wanted, &actual);
        Ok(compare(link, wrong.clone(), alike(&actual, &wrong)))
    }
}
