//! The known bytes of a module, by address.

use std::{collections::BTreeMap, ops::Range};

const PAGE: usize = 128;
/// MIDI data bytes have 7 bits, which leaves this value free.
const UNKNOWN: u8 = 0xFF;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Memory(BTreeMap<usize, Box<[u8; PAGE]>>);

/// The page of each stretch of `range`, and the stretch's place in that page.
fn pages(range: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
    let numbers = if range.is_empty() { 0..0 } else { range.start / PAGE..range.end.div_ceil(PAGE) };
    numbers.map(move |page| (page, range.start.saturating_sub(page * PAGE)..(range.end - page * PAGE).min(PAGE)))
}

impl Memory {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn page_count(&self) -> usize {
        self.0.len()
    }

    /// `bytes` are MIDI data bytes.
    pub fn write(&mut self, address: usize, mut bytes: &[u8]) {
        for (page, within) in pages(address..address + bytes.len()) {
            let (now, later) = bytes.split_at(within.len());
            self.0.entry(page).or_insert_with(|| Box::new([UNKNOWN; PAGE]))[within].copy_from_slice(now);
            bytes = later;
        }
    }

    pub fn read(&self, range: Range<usize>) -> Vec<Option<u8>> {
        let mut bytes = Vec::with_capacity(range.len());
        for (page, within) in pages(range) {
            let page = self.0.get(&page).map_or(&[UNKNOWN; PAGE], |page| page);
            bytes.extend(page[within].iter().map(|byte| (*byte != UNKNOWN).then_some(*byte)));
        }
        bytes
    }

    /// The bytes of `range`, if all are known.
    pub fn read_all(&self, range: Range<usize>) -> Option<Vec<u8>> {
        self.read(range).into_iter().collect()
    }

    /// The known bytes of `range`, in address order.
    pub fn bytes(&self, range: Range<usize>) -> impl Iterator<Item = (usize, u8)> {
        let pages = self.0.range(range.start / PAGE..range.end.div_ceil(PAGE).max(range.start / PAGE));
        let bytes = pages.flat_map(|(page, bytes)| (page * PAGE..).zip(bytes.iter().copied()));
        bytes.filter(move |(address, byte)| *byte != UNKNOWN && range.contains(address))
    }

    pub fn all_bytes(&self) -> impl Iterator<Item = (usize, u8)> {
        self.bytes(0..usize::MAX - PAGE)
    }

    pub fn touches(&self, range: Range<usize>) -> bool {
        self.bytes(range).next().is_some()
    }

    /// Moves the bytes of `range` into a memory of their own.
    pub fn take(&mut self, range: Range<usize>) -> Self {
        let mut taken = Self::default();
        let touched: Vec<usize> =
            self.0.range(range.start / PAGE..range.end.div_ceil(PAGE)).map(|(page, _)| *page).collect();
        for number in touched {
            let within = range.start.saturating_sub(number * PAGE)..(range.end - number * PAGE).min(PAGE);
            let Some(mut page) = self.0.remove(&number) else { continue };
            let mut part = Box::new([UNKNOWN; PAGE]);
            part[within.clone()].swap_with_slice(&mut page[within]);
            self.0.extend((*page != [UNKNOWN; PAGE]).then_some((number, page)));
            taken.0.extend((*part != [UNKNOWN; PAGE]).then_some((number, part)));
        }
        taken
    }

    /// Adds the bytes of `other`, which win.
    pub fn merge(&mut self, other: &Self) {
        for (number, bytes) in &other.0 {
            let page = self.0.entry(*number).or_insert_with(|| Box::new([UNKNOWN; PAGE]));
            page.iter_mut().zip(bytes.iter()).filter(|(_, new)| **new != UNKNOWN).for_each(|(old, new)| *old = *new);
        }
    }
}
