//! Ports through midir: CoreMIDI, Windows, and on Linux the ALSA sequencer or JACK.

use std::{fmt::Display, io, sync::mpsc, time::Duration};

use midir::{Ignore, MidiIO, MidiInput, MidiInputConnection, MidiOutput, MidiOutputConnection};

use super::{choice::PortName, line::Line, pairing};
use crate::midi::error::Error;

const CLIENT: &str = "kitsmith";

struct MidirLine {
    output: MidiOutputConnection,
    arrivals: mpsc::Receiver<Vec<u8>>,
    _input: MidiInputConnection<()>,
}

fn failed(error: impl Display) -> Error {
    Error::NoPort(format!("cannot use the system's MIDI: {error}"))
}

fn named<T: MidiIO>(side: &T) -> (Vec<String>, Vec<T::Port>) {
    side.ports().into_iter().filter_map(|port| Some((side.port_name(&port).ok()?, port))).unzip()
}

fn sides() -> Result<(MidiOutput, MidiInput), Error> {
    Ok((MidiOutput::new(CLIENT).map_err(failed)?, MidiInput::new(CLIENT).map_err(failed)?))
}

pub(super) fn list() -> Result<Vec<PortName>, Error> {
    let (output, input) = sides()?;
    Ok(pairing::list(&named(&output).0, &named(&input).0))
}

/// midir has only words for a port that is held: those of Windows, and those of the ALSA sequencer.
fn not_connected(name: &str, error: impl Display) -> Error {
    let cause = error.to_string();
    if cause.contains("MMSYSERR_ALLOCATED") || cause.contains("subscription") {
        Error::Busy(name.into())
    } else {
        failed(cause)
    }
}

pub(super) fn open(wanted: &str) -> Result<Box<dyn Line>, Error> {
    let (output, mut input) = sides()?;
    input.ignore(Ignore::TimeAndActiveSense);
    let ((output_names, outputs), (input_names, inputs)) = (named(&output), named(&input));
    let (to, from) = pairing::pair(&output_names, &input_names, wanted)?;
    let (sender, arrivals) = mpsc::channel();
    let input = input
        .connect(&inputs[from], "in", move |_, bytes, ()| drop(sender.send(bytes.to_vec())), ())
        .map_err(|error| not_connected(&input_names[from], error))?;
    let output = output.connect(&outputs[to], "out").map_err(|error| not_connected(&output_names[to], error))?;
    Ok(Box::new(MidirLine { output, arrivals, _input: input }))
}

impl Line for MidirLine {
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
