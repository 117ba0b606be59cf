//! Reading and writing a module's memory over MIDI.

mod changes;
mod error;
mod link;
mod port;
mod pull;
mod push;

pub use changes::edited_blocks;
pub use error::Error;
pub use link::Link;
pub use port::{PortName, ports};
pub use pull::{Part, select};
pub use push::{Difference, Host, Push, Written};
