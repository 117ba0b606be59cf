//! Roland-style system exclusive messages: data set (DT1), data request (RQ1) and the universal identity pair.

use alloc::vec::Vec;
use core::fmt;

use crate::{Error, ErrorKind, checksum::Algorithm, int::Int, model::Sysex};

pub const START: u8 = 0xF0;
pub const END: u8 = 0xF7;
const REQUEST: u8 = 0x11;
const SET: u8 = 0x12;
const UNIVERSAL: u8 = 0x7E;

/// Which module on a MIDI cable a message is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeviceId(u8);

impl DeviceId {
    /// The factory setting, shown as 17.
    pub const DEFAULT: Self = Self(0x10);
    /// Every module that hears the message.
    pub const ALL: Self = Self(0x7F);

    /// The ID as the module shows it, 17 to 32.
    pub fn new(shown: u8) -> Result<Self, Error> {
        match shown {
            17..=32 => Ok(Self(shown - 1)),
            _ => Err(Error::new(ErrorKind::OutOfRange, None, format_args!("a device ID is 17 to 32, not {shown}"))),
        }
    }

    #[doc(hidden)]
    pub fn accepts(self, sender: Self) -> bool {
        self == Self::ALL || self == sender
    }
}

impl Default for DeviceId {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl fmt::Display for DeviceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::ALL { f.write_str("all") } else { write!(f, "{}", u16::from(self.0) + 1) }
    }
}

/// What a whole message, from F0 to F7, is to one model.
#[derive(Debug, PartialEq, Eq)]
pub enum Frame<'a> {
    Set {
        device: DeviceId,
        address: u32,
        data: &'a [u8],
    },
    Request {
        address: u32,
        size: u32,
    },
    /// This model's message, but damaged.
    Broken(Error),
    /// The same manufacturer's message, with the bytes that follow the device ID.
    OtherModel(&'a [u8]),
    Foreign,
}

pub fn identity_request(device: DeviceId) -> [u8; 6] {
    [START, UNIVERSAL, device.0, 0x06, 0x01, END]
}

/// The sender of an identity reply, and its manufacturer, family and revision bytes.
pub fn identity_reply(message: &[u8]) -> Option<(DeviceId, &[u8])> {
    match message {
        [START, UNIVERSAL, device, 0x06, 0x02, identity @ .., END] => Some((DeviceId(*device), identity)),
        _ => None,
    }
}

impl Sysex {
    pub fn address_int(&self) -> Int {
        Int::whole(self.address_bytes, 7, true, false)
    }

    pub fn address_to_bytes(&self, address: u32) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.address_int().append(&mut bytes, address.into());
        bytes
    }

    fn frame(&self, device: DeviceId, command: u8, address: u32, body: &[u8]) -> Vec<u8> {
        let mut message = Vec::with_capacity(16 + body.len());
        message.push(START);
        message.extend_from_slice(&self.manufacturer);
        message.push(device.0);
        message.extend_from_slice(&self.model);
        message.push(command);
        let summed = message.len();
        self.address_int().append(&mut message, address.into());
        message.extend_from_slice(body);
        message.push(Algorithm::Roland.compute(&message[summed..], 7) as u8);
        message.push(END);
        message
    }

    pub fn set(&self, device: DeviceId, address: u32, data: &[u8]) -> Vec<u8> {
        self.frame(device, SET, address, data)
    }

    /// As [`Self::set`], for bytes that came from the caller.
    pub fn checked_set(&self, device: DeviceId, address: u32, data: &[u8]) -> Result<Vec<u8>, Error> {
        if let Some(offset) = data.iter().position(|&byte| byte > 0x7F) {
            return Err(Error::new(ErrorKind::OutOfRange, Some(offset), format_args!("a MIDI data byte is 00 to 7F")));
        }
        crate::support::count(data.len(), self.max_data as i64, "the length of the message's data")?;
        Ok(self.set(device, address, data))
    }

    pub fn request(&self, device: DeviceId, address: u32, size: usize) -> Vec<u8> {
        self.frame(device, REQUEST, address, &self.address_to_bytes(size as u32))
    }

    /// Whether the bytes of an identity reply name this model, whatever its revision.
    pub fn is_identity(&self, identity: &[u8]) -> bool {
        identity.strip_prefix(&*self.manufacturer).is_some_and(|family| family.starts_with(&self.identity))
    }

    pub fn is_identity_reply(&self, message: &[u8]) -> bool {
        identity_reply(message).is_some_and(|(_, identity)| self.is_identity(identity))
    }

    pub fn parse<'a>(&self, message: &'a [u8]) -> Frame<'a> {
        let [START, inner @ .., END] = message else { return Frame::Foreign };
        let Some([device, rest @ ..]) = inner.strip_prefix(&*self.manufacturer) else { return Frame::Foreign };
        let Some(rest) = rest.strip_prefix(&*self.model) else { return Frame::OtherModel(rest) };
        let [command @ (SET | REQUEST), summed @ ..] = rest else { return Frame::Foreign };
        let int = self.address_int();
        let Some((&stored, summed)) = summed.split_last().filter(|(_, summed)| summed.len() > int.size()) else {
            let message = format_args!("the message is cut short: it has no room for an address, data and a checksum");
            return Frame::Broken(Error::new(ErrorKind::Length, None, message));
        };
        let computed = Algorithm::Roland.compute(summed, 7);
        if let Err(error) = crate::checksum::compare(stored.into(), computed, message.len() - 2) {
            return Frame::Broken(error);
        }
        let (address, data) = (int.read(summed) as u32, &summed[int.size()..]);
        match *command {
            SET => Frame::Set { device: DeviceId(*device), address, data },
            _ => Frame::Request { address, size: int.read(data) as u32 },
        }
    }

    /// The address and data of a DT1 message for this model.
    pub fn parse_set<'a>(&self, message: &'a [u8]) -> Result<(u32, &'a [u8]), Error> {
        match self.parse(message) {
            Frame::Set { address, data, .. } => Ok((address, data)),
            Frame::Broken(error) => Err(error),
            _ => Err(Error::new(ErrorKind::Format, None, format_args!("this is not a DT1 message for this model"))),
        }
    }
}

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
