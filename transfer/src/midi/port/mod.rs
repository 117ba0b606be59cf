//! MIDI ports, whichever system provides them.

#[cfg(target_os = "linux")]
mod alsa;
mod choice;
mod line;
#[cfg(any(feature = "midir", not(target_os = "linux")))]
mod midir;
#[cfg(any(test, feature = "midir", not(target_os = "linux")))]
mod pairing;
#[cfg(target_os = "linux")]
mod raw;

pub use choice::PortName;
pub(super) use line::Line;
#[cfg(any(feature = "midir", not(target_os = "linux")))]
use midir as system;
#[cfg(not(any(feature = "midir", not(target_os = "linux"))))]
use raw as system;

use super::error::Error;

pub fn ports() -> Result<Vec<PortName>, Error> {
    system::list()
}

/// `wanted` is part of a port's name, or on Linux a path.
pub(super) fn open(wanted: &str) -> Result<Box<dyn Line>, Error> {
    #[cfg(target_os = "linux")]
    if wanted.starts_with(['/', '.']) || (wanted.contains('/') && std::path::Path::new(wanted).exists()) {
        return raw::open_path(wanted.as_ref());
    }
    system::open(wanted)
}
