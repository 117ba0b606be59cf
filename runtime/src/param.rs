use alloc::vec::Vec;
use core::fmt;

use crate::{DeviceId, Error, model::Sysex};

/// The address of one setting in a module, typed by the value that it takes.
pub struct Param<T> {
    sysex: &'static Sysex,
    address: u32,
    size: usize,
    store: fn(&mut [u8], T) -> Result<(), Error>,
}

impl<T> Param<T> {
    #[doc(hidden)]
    pub fn new(sysex: &'static Sysex, address: u32, size: usize, store: fn(&mut [u8], T) -> Result<(), Error>) -> Self {
        Self { sysex, address, size, store }
    }

    /// The address as a plain number: `00 00 01 51` in the manual is 209.
    pub fn address(&self) -> u32 {
        self.address
    }

    /// How many bytes the setting takes.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The DT1 message that stores `value`. A value that the module does not have is refused.
    pub fn set(&self, device: DeviceId, value: impl Into<T>) -> Result<Vec<u8>, Error> {
        let mut data = alloc::vec![0; self.size];
        (self.store)(&mut data, value.into())?;
        self.sysex.checked_set(device, self.address, &data)
    }

    /// The RQ1 message that asks for the value.
    pub fn request(&self, device: DeviceId) -> Vec<u8> {
        self.sysex.request(device, self.address, self.size)
    }
}

impl<T> Clone for Param<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Param<T> {}

impl<T> fmt::Debug for Param<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Param({})", crate::hex::Hex(&self.sysex.address_to_bytes(self.address)))
    }
}
