//! Linux raw MIDI devices and pseudo-terminals, which need no system library.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    os::unix::fs::FileTypeExt,
    time::Duration,
};

use rustix::{
    event::{PollFd, PollFlags, Timespec, poll},
    fs::{Mode, OFlags},
    termios,
};

use super::{Error, port::Port};

const SEND_TIMEOUT: Duration = Duration::from_secs(2);

struct RawPort(File);

/// ALSA's devices `midiC1D0` in `devices`, named by the first line of `card1/midi0` in `cards`.
#[cfg(any(test, not(feature = "midir")))]
pub(super) fn list(devices: &std::path::Path, cards: &std::path::Path) -> Vec<super::PortName> {
    let entries = fs::read_dir(devices).into_iter().flatten().flatten();
    let ports = entries.filter_map(|entry| {
        let file_name = entry.file_name().into_string().ok()?;
        let (card, device) = file_name.strip_prefix("midiC")?.split_once('D')?;
        let info = fs::read_to_string(cards.join(format!("card{card}/midi{device}"))).unwrap_or_default();
        let name = format!("{} (hw:{card},{device})", info.lines().next().unwrap_or("MIDI").trim());
        Some(super::PortName { name, path: Some(entry.path().display().to_string()) })
    });
    let mut ports: Vec<_> = ports.collect();
    ports.sort_by(|a, b| a.path.cmp(&b.path));
    ports
}

pub(super) fn open(path: &str) -> Result<Box<dyn Port>, Error> {
    let open = || -> io::Result<File> {
        // Messages written into an ordinary file would destroy it.
        if !fs::metadata(path)?.file_type().is_char_device() {
            return Err(io::Error::other("it is not a MIDI device"));
        }
        let port =
            rustix::fs::open(path, OFlags::RDWR | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty())?;
        if let Ok(mut settings) = termios::tcgetattr(&port) {
            settings.make_raw();
            termios::tcsetattr(&port, termios::OptionalActions::Now, &settings)?;
        }
        Ok(port.into())
    };
    let file = open().map_err(|error| {
        let advice = match error.kind() {
            io::ErrorKind::PermissionDenied => "; you may need to be in the group `audio`",
            io::ErrorKind::ResourceBusy | io::ErrorKind::WouldBlock => "; close the program that is using it",
            _ => "",
        };
        Error::NoPort(format!("cannot open the MIDI port {path}: {error}{advice}"))
    })?;
    Ok(Box::new(RawPort(file)))
}

impl RawPort {
    fn is_ready(&self, flags: PollFlags, wait: Duration) -> io::Result<bool> {
        match poll(&mut [PollFd::new(&self.0, flags)], Timespec::try_from(wait).ok().as_ref()) {
            Err(rustix::io::Errno::INTR) => Ok(false),
            ready => Ok(ready? > 0),
        }
    }
}

fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}

impl Port for RawPort {
    fn send(&mut self, mut message: &[u8]) -> io::Result<()> {
        let deadline = std::time::Instant::now() + SEND_TIMEOUT;
        while !message.is_empty() {
            match self.0.write(message) {
                Ok(sent @ 1..) => message = &message[sent..],
                Err(error) if !is_passing(&error) => return Err(error),
                _ if std::time::Instant::now() > deadline => return Err(io::Error::other("it takes no more data")),
                _ => drop(self.is_ready(PollFlags::OUT, SEND_TIMEOUT)?),
            }
        }
        Ok(())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let mut buffer = [0; 4096];
        match self.is_ready(PollFlags::IN, wait)?.then(|| self.0.read(&mut buffer)) {
            Some(Ok(0)) => Err(io::Error::other("it was closed")),
            Some(Ok(length)) => Ok(buffer[..length].to_vec()),
            Some(Err(error)) if !is_passing(&error) => Err(error),
            _ => Ok(Vec::new()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alsa_devices_are_listed_by_name() {
        let root = tempfile::tempdir().unwrap();
        fs::create_dir(root.path().join("card2")).unwrap();
        for (name, text) in [("midiC2D0", ""), ("pcmC0D0p", ""), ("card2/midi0", "Drums\n\nOutput 0\n")] {
            fs::write(root.path().join(name), text).unwrap();
        }
        let names: Vec<_> = list(root.path(), root.path()).into_iter().map(|port| port.name).collect();
        assert_eq!(names, ["Drums (hw:2,0)"]);
    }
}
