//! What a maker's messages must be able to say.

use alloc::{string::String, vec::Vec};
use core::time::Duration;

use super::message::{DeviceId, identity_reply};
use crate::Error;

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

/// How fast a module takes messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pace {
    /// The most data bytes in a message.
    pub max_data: usize,
    /// The least time between messages.
    pub gap: Duration,
    /// How long after a write the module may still be changing other settings.
    pub settle: Duration,
}

/// How one model's bytes are requested, sent and recognised.
pub trait Framing {
    fn manufacturer(&self) -> &[u8];
    /// What tells its messages from those of the maker's other models. Models may share it.
    fn model(&self) -> &[u8];
    fn pace(&self) -> Pace;
    /// One more than the highest address.
    fn address_count(&self) -> usize;
    fn address_text(&self, address: usize) -> String;
    /// The address that `address_text` writes like this.
    fn parse_address(&self, text: &str) -> Option<usize>;
    /// The framing in a sentence or two of Markdown.
    fn describe(&self) -> String;

    fn set(&self, device: DeviceId, address: u32, data: &[u8]) -> Vec<u8>;
    fn request(&self, device: DeviceId, address: u32, size: usize) -> Vec<u8>;
    fn parse<'a>(&self, message: &'a [u8]) -> Frame<'a>;
    /// Whether a message, whole or cut, starts as this model's do. `None` if it ends too soon to tell.
    fn is_for(&self, message: &[u8]) -> Option<bool>;
    /// Whether the model answers an identity request.
    fn has_identity(&self) -> bool;
    /// The revision's code among the bytes of an identity reply, if they name this model.
    fn revision_code<'a>(&self, identity: &'a [u8]) -> Option<&'a [u8]>;

    fn is_identity(&self, identity: &[u8]) -> bool {
        self.revision_code(identity).is_some()
    }

    fn is_identity_reply(&self, message: &[u8]) -> bool {
        identity_reply(message).is_some_and(|(_, identity)| self.is_identity(identity))
    }
}
