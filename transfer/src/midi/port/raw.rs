//! Linux raw MIDI devices and pseudo-terminals, which need no system library.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    os::unix::fs::FileTypeExt,
    path::Path,
    time::Duration,
};

use rustix::{
    event::{PollFd, PollFlags, Timespec, poll},
    fs::{Mode, OFlags},
    termios,
};

use super::{
    alsa::{self, Direction, Kernel, SubDevice},
    line::Line,
};
use crate::midi::error::Error;

const SEND_TIMEOUT: Duration = Duration::from_secs(2);

struct RawLine {
    output: File,
    input: File,
}

fn sub_devices() -> Vec<SubDevice> {
    alsa::list(Path::new("/dev/snd"), Path::new("/proc/asound"))
}

#[cfg(not(feature = "midir"))]
pub(super) fn list() -> Result<Vec<super::choice::PortName>, Error> {
    Ok(sub_devices().into_iter().map(|found| found.port).collect())
}

#[cfg(not(feature = "midir"))]
pub(super) fn open(wanted: &str) -> Result<Box<dyn Line>, Error> {
    let found = sub_devices();
    let ports: Vec<_> = found.iter().map(|found| found.port.clone()).collect();
    open_sub_device(&found[super::choice::choose(&ports, wanted)?])
}

/// The path of an interface stands for its first sub-device.
pub(super) fn open_path(path: &Path) -> Result<Box<dyn Line>, Error> {
    let real = fs::canonicalize(path).ok();
    if let Some(first) = sub_devices().iter().find(|found| Some(&found.device) == real.as_ref()) {
        return open_sub_device(first);
    }
    let open = || -> io::Result<Box<dyn Line>> {
        let output = open_device(path, OFlags::RDWR)?;
        if let Ok(mut settings) = termios::tcgetattr(&output) {
            settings.make_raw();
            termios::tcsetattr(&output, termios::OptionalActions::Now, &settings)?;
        }
        Ok(Box::new(RawLine { input: output.try_clone()?, output }))
    };
    open().map_err(|error| not_opened(&path.to_string_lossy(), &error))
}

fn open_sub_device(wanted: &SubDevice) -> Result<Box<dyn Line>, Error> {
    let claim = |direction: Direction| {
        alsa::claim(wanted, direction, wanted.number).map_err(|error| not_opened(&wanted.port.name, &error))
    };
    Ok(Box::new(RawLine { output: claim(Direction::Output)?, input: claim(Direction::Input)? }))
}

fn open_device(path: &Path, access: OFlags) -> io::Result<File> {
    // Messages written into an ordinary file would destroy it.
    if !fs::metadata(path)?.file_type().is_char_device() {
        return Err(io::Error::other("it is not a MIDI device"));
    }
    Ok(rustix::fs::open(path, access | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty())?.into())
}

fn not_opened(name: &str, error: &io::Error) -> Error {
    let advice = match error.kind() {
        io::ErrorKind::ResourceBusy | io::ErrorKind::WouldBlock => return Error::Busy(name.into()),
        io::ErrorKind::PermissionDenied => "; you may need to be in the group `audio`",
        _ => "",
    };
    Error::NoPort(format!("cannot open the MIDI port {name}: {error}{advice}"))
}

impl Kernel for SubDevice {
    type Handle = File;

    fn status(&self) -> String {
        String::from_utf8_lossy(&fs::read(&self.status).unwrap_or_default()).into_owned()
    }

    fn open(&self, direction: Direction) -> io::Result<File> {
        open_device(&self.device, if direction == Direction::Output { OFlags::WRONLY } else { OFlags::RDONLY })
    }
}

fn is_ready(file: &File, flags: PollFlags, wait: Duration) -> io::Result<bool> {
    match poll(&mut [PollFd::new(file, flags)], Timespec::try_from(wait).ok().as_ref()) {
        Err(rustix::io::Errno::INTR) => Ok(false),
        ready => Ok(ready? > 0),
    }
}

fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}

impl Line for RawLine {
    fn send(&mut self, mut message: &[u8]) -> io::Result<()> {
        let deadline = std::time::Instant::now() + SEND_TIMEOUT;
        while !message.is_empty() {
            match self.output.write(message) {
                Ok(sent @ 1..) => message = &message[sent..],
                Err(error) if !is_passing(&error) => return Err(error),
                _ if std::time::Instant::now() > deadline => return Err(io::Error::other("it takes no more data")),
                _ => drop(is_ready(&self.output, PollFlags::OUT, SEND_TIMEOUT)?),
            }
        }
        Ok(())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let mut buffer = [0; 4096];
        if !is_ready(&self.input, PollFlags::IN, wait)? {
            return Ok(Vec::new());
        }
        match self.input.read(&mut buffer) {
            Ok(0) => Err(io::Error::other("it was closed")),
            Ok(length) => Ok(buffer[..length].to_vec()),
            Err(error) if is_passing(&error) => Ok(Vec::new()),
            Err(error) => Err(error),
        }
    }
}
