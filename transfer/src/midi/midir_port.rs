//! Ports through midir: CoreMIDI, Windows, and on Linux the ALSA sequencer or JACK.

use std::{fmt::Display, io, sync::mpsc, time::Duration};

use midir::{Ignore, MidiIO, MidiInput, MidiInputConnection, MidiOutput, MidiOutputConnection};

use super::{
    Error, PortName,
    port::{Port, choose},
};

const CLIENT: &str = "kitsmith";

struct MidirPort {
    output: MidiOutputConnection,
    arrivals: mpsc::Receiver<Vec<u8>>,
    _input: MidiInputConnection<()>,
}

fn failed(error: impl Display) -> Error {
    Error::NoPort(format!("cannot use the system's MIDI: {error}"))
}

fn named<T: MidiIO>(side: &T) -> (Vec<PortName>, Vec<T::Port>) {
    side.ports()
        .into_iter()
        .filter_map(|port| Some((PortName { name: side.port_name(&port).ok()?, path: None }, port)))
        .unzip()
}

pub(super) fn list() -> Result<Vec<PortName>, Error> {
    Ok(named(&MidiOutput::new(CLIENT).map_err(failed)?).0)
}

/// Some systems name a device's input and output differently, so what the user typed is tried too.
fn find<T: MidiIO>(side: &T, name: &str, wanted: &str) -> Result<T::Port, Error> {
    let (names, ports) = named(side);
    let chosen = choose(&names, name).or_else(|_| choose(&names, wanted))?;
    names
        .iter()
        .zip(ports)
        .find(|(name, _)| name.name == chosen.name)
        .map(|(_, port)| port)
        .ok_or_else(|| failed("the port is gone"))
}

pub(super) fn open(name: &str, wanted: &str) -> Result<Box<dyn Port>, Error> {
    let (mut input, output) = (MidiInput::new(CLIENT).map_err(failed)?, MidiOutput::new(CLIENT).map_err(failed)?);
    input.ignore(Ignore::TimeAndActiveSense);
    let (from, to) = (find(&input, name, wanted)?, find(&output, name, wanted)?);
    let (sender, arrivals) = mpsc::channel();
    let input =
        input.connect(&from, "in", move |_, bytes, ()| drop(sender.send(bytes.to_vec())), ()).map_err(failed)?;
    Ok(Box::new(MidirPort { output: output.connect(&to, "out").map_err(failed)?, arrivals, _input: input }))
}

impl Port for MidirPort {
    fn send(&mut self, message: &[u8]) -> io::Result<()> {
        self.output.send(message).map_err(io::Error::other)
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        match self.arrivals.recv_timeout(wait) {
            Err(mpsc::RecvTimeoutError::Disconnected) => Err(io::Error::other("it was closed")),
            arrived => Ok(arrived.unwrap_or_default()),
        }
    }
}
