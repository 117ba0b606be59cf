//! Reading and writing a module's memory over MIDI.

mod link;
#[cfg(any(feature = "midir", not(target_os = "linux")))]
mod midir_port;
mod port;
mod pull;
mod push;
#[cfg(target_os = "linux")]
mod raw_port;

use std::io;

use kitsmith_runtime::DeviceId;
pub use link::Link;
pub use port::{PortName, ports};
pub use pull::{Part, select};
pub use push::{Progress, Push, Written, edited_blocks};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    NoPort(String),
    #[error("the MIDI port stopped working ({0}); check the cable and the module's power")]
    Port(#[from] io::Error),
    #[error(
        "no reply to {what}; check that both cables are in, that Receive Exclusive is on, and that the module's device ID is {id} (--device-id)"
    )]
    Silent { what: String, id: DeviceId },
    #[error("{0}")]
    OtherModel(String),
    #[error("interrupted")]
    Interrupted,
}
