//! Reading and writing a module's memory, or a device's slots, over MIDI.

mod changes;
mod error;
mod link;
mod port;
mod pull;
mod push;
mod slots;
mod wire;

pub use changes::edited_blocks;
pub use error::Error;
pub use link::Link;
pub use port::{PortName, ports};
pub use pull::{Part, select};
pub use push::{Difference, Host, Push, Written};
pub use slots::{Channel, SlotLink};
