//! A conversation with a device whose kits are one message each.

use std::{
    sync::{Arc, atomic::AtomicBool},
    time::{Duration, Instant},
};

use kitsmith_kit::{Device, Kit, wire_time};
use kitsmith_runtime::{
    DeviceId,
    model::{SettingId, Value},
    sysex::{Message, identity_reply, identity_request},
};

use super::{error::Error, link::model_name, wire::Wire};

const IDENTITY_TRIES: usize = 2;
const IDENTITY_TIMEOUT: Duration = Duration::from_millis(750);
const TRIES: usize = 3;
/// Beside the time that the reply takes on a cable.
const TIMEOUT: Duration = Duration::from_millis(1500);
/// What is allowed for the part of a reply whose size varies.
const TAIL_BYTES: usize = 16_384;

/// What is known of the device's MIDI channel, from 1, before it has answered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Channel {
    Unknown,
    /// That of the kit. The device's own word counts for more.
    Likely(u8),
    Told(u8),
}

pub struct SlotLink<'a> {
    wire: Wire<'a>,
    pub device: Arc<Device>,
    message: Message,
    pub channel: Option<u8>,
    /// What a backup starts with: the identity reply, or the request if none came.
    pub greeting: Vec<u8>,
    /// What answered the identity request in the device's place.
    stranger: Option<String>,
    quiet_until: Instant,
}

/// An identity reply of a wanted device.
type Answer = (Arc<Device>, Option<u8>, Vec<u8>);

/// Also gives the identity of another model that has answered.
fn ask_identity(
    wire: &mut Wire<'_>,
    wanted: &[Arc<Device>],
    channel: Channel,
) -> Result<(Option<Answer>, Option<Vec<u8>>), Error> {
    let (mut found, mut other): (Option<Answer>, _) = (None, None);
    let has_identity = wanted.iter().filter_map(|device| device.format.message()).any(|own| !own.identity.is_empty());
    for _ in 0..if has_identity { IDENTITY_TRIES } else { 0 } {
        wire.port.send(&identity_request(DeviceId::ALL))?;
        wire.listen(Instant::now() + IDENTITY_TIMEOUT, |reply| {
            let (sender, identity) = identity_reply(reply)?;
            let Some(device) =
                wanted.iter().find(|device| device.format.message().is_some_and(|own| own.is_identity(identity)))
            else {
                other = Some(identity.to_vec());
                return None;
            };
            let own = sender.channel().filter(|_| device.format.message().is_some_and(|own| own.channel.is_some()));
            // Several of one model may share a cable.
            let is_it = match channel {
                Channel::Told(wanted) | Channel::Likely(wanted) => own.is_none_or(|own| own == wanted),
                Channel::Unknown => true,
            };
            if is_it || (found.is_none() && !matches!(channel, Channel::Told(_))) {
                found = Some((device.clone(), own, reply.to_vec()));
            }
            if is_it { Some(()) } else { None }
        })?;
        if found.is_some() {
            break;
        }
    }
    Ok((found, other))
}

impl<'a> SlotLink<'a> {
    /// The device is the one of `wanted` that answers. If none does, it is `named`, which may give no identity reply:
    /// its reply to a request shows what it is, and one comes before any write.
    pub fn open(
        (port, stop): (&str, &'a AtomicBool),
        (wanted, named): (&[Arc<Device>], Option<&Arc<Device>>),
        known: &[Arc<Device>],
        channel: Channel,
    ) -> Result<Self, Error> {
        let mut wire = Wire::open(port, stop)?;
        let (found, other) = ask_identity(&mut wire, wanted, channel)?;
        let stranger = other.filter(|_| found.is_none()).map(|identity| model_name(known, &identity));
        let (device, own, greeting) = match (found, named, &stranger) {
            (Some(answer), ..) => answer,
            (None, Some(device), _) => (device.clone(), None, identity_request(DeviceId::ALL).to_vec()),
            (None, None, Some(name)) => {
                return Err(Error::OtherModel(format!("the module is {name}, which has no such slot")));
            }
            (None, None, None) => return Err(Error::Nameless),
        };
        let channel = match channel {
            Channel::Told(told) => Some(told),
            Channel::Likely(likely) => own.or(Some(likely)),
            Channel::Unknown => own,
        };
        let message = device.format.message().cloned().unwrap_or_default();
        let quiet_until = Instant::now() + Duration::from_millis(message.gap_ms.into());
        Ok(Self { wire, device, message, channel, greeting, stranger, quiet_until })
    }

    /// Whether kits can be asked for. If not, nothing can be backed up or read back.
    pub fn can_read(&self) -> bool {
        !self.message.request.is_empty()
    }

    fn stored_channel(&self) -> Option<(SettingId, i64)> {
        let id = self.message.channel?;
        Some((id, self.device.scale_of(&self.device.root().settings[id])?.stored_for(self.channel?.into()).ok()?))
    }

    /// Gives a kit the device's channel, since the device would ignore it on another.
    pub fn address(&self, kit: &mut Kit) {
        if let Some((id, stored)) = self.stored_channel() {
            kit.set_root_number(id, stored);
        }
    }

    /// Waits out the gap first, and drops what arrives meanwhile, so that a late reply is not taken for a new one.
    fn send(&mut self, message: &[u8], pause_ms: u32) -> Result<(), Error> {
        self.wire.listen(self.quiet_until, |_| None::<()>)?;
        self.wire.port.send(message)?;
        self.quiet_until = Instant::now() + wire_time(message.len()) + Duration::from_millis(pause_ms.into());
        Ok(())
    }

    fn other_model(&self) -> Option<Error> {
        Some(Error::OtherModel(format!("the module is {}, not the {}", self.stranger.as_ref()?, self.device.title())))
    }

    pub fn read(&mut self, slot: Option<i64>) -> Result<Kit, Error> {
        let (device, mut damage) = (self.device.clone(), None);
        let (root, mut head) = (device.root(), device.blank(device.root(), None));
        for (id, stored) in self.message.slot.zip(slot).into_iter().chain(self.stored_channel()) {
            root.settings[id].write(&mut head[root.settings[id].range().unwrap_or_default()], &Value::Number(stored));
        }
        let request = device.request(&head);
        let patience = TIMEOUT + 2 * wire_time(root.size + if root.tail.is_empty() { 0 } else { TAIL_BYTES });
        for _ in 0..TRIES {
            self.send(&request, self.message.gap_ms)?;
            let reply = self.wire.listen(Instant::now() + patience, |reply| {
                if reply == request || !device.is_kit_message(reply) {
                    return None;
                }
                Some(Kit::from_message(&device, reply))
                    .filter(|read| read.as_ref().map_or(true, |kit| kit.slot() == slot))
            })?;
            match reply {
                Some(Ok(kit)) => {
                    self.stranger = None;
                    return Ok(kit);
                }
                Some(Err(error)) => damage = Some(error.message().to_owned()),
                None => {}
            }
        }
        let slot = device.describe_slot(slot);
        let channel = match self.message.channel {
            Some(_) => format!(", and that the device is on MIDI channel {} (--channel)", self.channel.unwrap_or(1)),
            None => String::new(),
        };
        Err(match damage {
            Some(cause) => Error::BadKit { slot, cause },
            None => self.other_model().unwrap_or(Error::NoKit { slot, channel }),
        })
    }

    /// The next message waits until the device has had its time to store the kit.
    pub fn write(&mut self, kit: &Kit) -> Result<(), Error> {
        match self.other_model() {
            Some(error) => Err(error),
            None => self.send(&kit.to_message(), self.message.settle_ms.max(self.message.gap_ms)),
        }
    }

    /// Reads and drops what the device sends, so that an unplugged cable or Ctrl-C is noticed while waiting.
    pub fn idle(&mut self, time: Duration) -> Result<(), Error> {
        self.wire.listen(Instant::now() + time, |_| None::<()>).map(drop)
    }
}
