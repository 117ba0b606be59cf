//! An open port.

use std::{io, time::Duration};

pub trait Line {
    fn send(&mut self, message: &[u8]) -> io::Result<()>;
    /// Whatever arrives within `wait`, which may be nothing or part of a message.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;
}
