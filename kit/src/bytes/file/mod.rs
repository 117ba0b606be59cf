//! Kits as device files.

mod decode;
mod encode;
mod kept;

pub(crate) use decode::{Decoded, Trace, decode};
pub(crate) use encode::encode;
