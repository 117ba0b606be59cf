//! SysEx messages in a stream of MIDI bytes.

use alloc::vec::Vec;

use super::message::{END, START};

/// What [`Framer`] finds in a MIDI byte stream.
#[derive(Debug, PartialEq, Eq)]
pub enum Framed<'a> {
    /// A message from F0 to F7, without the real-time bytes that fell inside it.
    Whole { offset: usize, bytes: &'a [u8] },
    /// A message that another status byte, or the end of the stream, cut off.
    Cut { offset: usize, bytes: &'a [u8] },
}

/// Picks SysEx messages out of a stream that also carries notes and real-time bytes.
#[derive(Default)]
pub struct Framer {
    message: Vec<u8>,
    start: usize,
    position: usize,
    /// Bytes that were no part of a SysEx message.
    pub skipped: usize,
}

impl Framer {
    pub fn feed(&mut self, bytes: &[u8], mut found: impl FnMut(Framed<'_>)) {
        for &byte in bytes {
            let inside = !self.message.is_empty();
            match byte {
                0..=0x7F if inside => self.message.push(byte),
                END if inside => {
                    self.message.push(byte);
                    found(Framed::Whole { offset: self.start, bytes: &self.message });
                    self.message.clear();
                }
                START => {
                    self.finish(&mut found);
                    self.start = self.position;
                    self.message.push(byte);
                }
                0xF8.. => self.skipped += 1,
                _ => {
                    self.finish(&mut found);
                    self.skipped += 1;
                }
            }
            self.position += 1;
        }
    }

    /// Reports the message under way, if there is one, as cut.
    pub fn finish(&mut self, mut found: impl FnMut(Framed<'_>)) {
        if !self.message.is_empty() {
            found(Framed::Cut { offset: self.start, bytes: &self.message });
            self.message.clear();
        }
    }
}
