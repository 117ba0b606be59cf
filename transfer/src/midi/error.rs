//! Why a transfer stopped.

use std::io;

use kitsmith_runtime::DeviceId;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    NoPort(String),
    #[error("the MIDI port {0:?} is busy; close the program that is using it, such as a DAW")]
    Busy(String),
    #[error("the MIDI port stopped working ({0}); check the cable and the module's power")]
    Port(#[from] io::Error),
    #[error(
        "no reply to {what}; check that both cables are in, that Receive Exclusive is on, and that the module's device ID is {id} (--device-id)"
    )]
    Silent { what: String, id: DeviceId },
    #[error("{0}")]
    OtherModel(String),
    #[error(
        "the module does not give {0}, which this push may change, so the backup would not be whole (--partial-backup goes on without it)"
    )]
    PartialBackup(String),
    #[error("the backup was not saved: {0}")]
    Backup(String),
    #[error("there are newer values")]
    Outdated,
    #[error("interrupted")]
    Interrupted,
}
