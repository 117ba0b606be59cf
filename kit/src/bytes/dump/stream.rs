//! The MIDI bytes of a dump, whatever form the file has.

use std::borrow::Cow;

use kitsmith_runtime::sysex::{Framed, Framer};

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
    /// In the file, and in the stream's bytes.
    pub offset: usize,
    pub start: usize,
    pub bytes: &'a [u8],
    pub is_whole: bool,
}

impl<'a> Stream<'a> {
    pub fn of(bytes: &'a [u8]) -> Self {
        Self { bytes: bytes.into(), ..Self::default() }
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
            visit(Message { number, offset: in_file + offset - start, start: offset, bytes, is_whole });
        };
        framer.feed(&self.bytes, &mut found);
        framer.finish(&mut found);
        framer.skipped
    }
}
