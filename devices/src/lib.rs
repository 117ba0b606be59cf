//! Typed codecs for drum modules and samplers: a module for each of Kitsmith's built-in layouts.
//!
//! Getters and setters use the values on the device's screen. Indices count from 0.
//!
//! ```
//! use kitsmith_devices::{DeviceId, mpx8, v31};
//!
//! let mut kit = mpx8::Kit::new();
//! kit.pad_mut(0)?.internal().set_level(5)?;
//! kit.seal();
//! assert_eq!(mpx8::Kit::view(kit.as_bytes())?.pad(0)?.internal().level(), 5);
//!
//! let layer = v31::address().kit(0)?.zone(v31::ZoneName::SnareHead).layer_a();
//! let message = layer.eq_switch().set(DeviceId::DEFAULT, true)?;
//! assert_eq!(message, [0xF0, 0x41, 0x10, 0x01, 0x06, 0x01, 0x12, 0x04, 0x00, 0x52, 0x21, 0x01, 0x08, 0xF7]);
//! # Ok::<(), kitsmith_devices::Error>(())
//! ```
#![no_std]
#![warn(missing_docs)]

pub use kitsmith_runtime::{DeviceId, Error, ErrorKind, FixedText, IntoValue, Layout, Param, ParamValue, StringTable};

include!(concat!(env!("OUT_DIR"), "/devices.rs"));
