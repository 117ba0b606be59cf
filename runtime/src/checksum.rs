//! The checksums that a layout can name.

use crate::{Error, ErrorKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub enum Algorithm {
    Sum,
    Xor,
    /// The bytes and the checksum add up to a multiple of 128.
    Roland,
    /// The number of the bytes. It is worked out and checked as a checksum is, but a layout does not name it as one.
    Length,
    /// An index into [`CRCS`].
    Crc(usize),
}

pub struct NamedCrc {
    pub name: &'static str,
    pub bits: u8,
    compute: fn(&[u8]) -> u32,
}

macro_rules! crcs {
    ($($name:literal $int:ident $algorithm:ident,)*) => {
        pub const CRCS: &[NamedCrc] = &[$(NamedCrc {
            name: $name,
            bits: crc::$algorithm.width,
            compute: |bytes| {
                static CRC: crc::Crc<$int> = crc::Crc::<$int>::new(&crc::$algorithm);
                CRC.checksum(bytes).into()
            },
        }),*];
    };
}

crcs! {
    "crc-7/mmc" u8 CRC_7_MMC,
    "crc-8/smbus" u8 CRC_8_SMBUS,
    "crc-8/maxim-dow" u8 CRC_8_MAXIM_DOW,
    "crc-16/arc" u16 CRC_16_ARC,
    "crc-16/ibm-3740" u16 CRC_16_IBM_3740,
    "crc-16/ibm-sdlc" u16 CRC_16_IBM_SDLC,
    "crc-16/kermit" u16 CRC_16_KERMIT,
    "crc-16/modbus" u16 CRC_16_MODBUS,
    "crc-16/usb" u16 CRC_16_USB,
    "crc-16/xmodem" u16 CRC_16_XMODEM,
    "crc-32/bzip2" u32 CRC_32_BZIP2,
    "crc-32/cksum" u32 CRC_32_CKSUM,
    "crc-32/iscsi" u32 CRC_32_ISCSI,
    "crc-32/iso-hdlc" u32 CRC_32_ISO_HDLC,
    "crc-32/jamcrc" u32 CRC_32_JAMCRC,
    "crc-32/mpeg-2" u32 CRC_32_MPEG_2,
}

const SIMPLE: [(&str, Algorithm); 3] =
    [("sum", Algorithm::Sum), ("xor", Algorithm::Xor), ("roland", Algorithm::Roland)];

impl Algorithm {
    pub fn all() -> impl Iterator<Item = (&'static str, Self)> {
        SIMPLE.into_iter().chain(CRCS.iter().enumerate().map(|(index, crc)| (crc.name, Self::Crc(index))))
    }

    pub fn name(self) -> &'static str {
        Self::all().find(|(_, algorithm)| *algorithm == self).map_or("", |(name, _)| name)
    }

    /// The checksum of `bytes`, cut to `width` bits.
    #[inline(always)]
    pub fn compute(self, bytes: &[u8], width: u8) -> i64 {
        let byte_sum = || bytes.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte));
        let whole: u32 = match self {
            // Adding in 8 bits lets the compiler take 16 bytes at a time.
            Self::Sum if width <= 8 => byte_sum().into(),
            Self::Sum => bytes.chunks(256).fold(0, |sum: u32, chunk| sum.wrapping_add(short_sum(chunk).into())),
            Self::Xor => bytes.iter().fold(0, |sum, byte| sum ^ byte).into(),
            Self::Roland => (byte_sum().wrapping_neg() & 0x7F).into(),
            Self::Length => bytes.len() as u32,
            Self::Crc(index) => CRCS.get(index).map_or(0, |crc| (crc.compute)(bytes)),
        };
        i64::from(whole) & ((1 << width) - 1)
    }
}

/// Of at most 257 bytes. Adding in 16 bits is twice as quick as in 32.
#[inline(always)]
fn short_sum(bytes: &[u8]) -> u16 {
    bytes.iter().map(|byte| u16::from(*byte)).sum()
}

#[inline]
pub fn compare(stored: i64, computed: i64, offset: usize) -> Result<(), Error> {
    if stored == computed {
        return Ok(());
    }
    let message = format_args!("the checksum is {stored:#04X}, but the contents give {computed:#04X}");
    Err(Error::new(ErrorKind::Checksum, Some(offset), message))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn catalogue_check_values() {
        let of = |name: &str, width| Algorithm::all().find(|a| a.0 == name).unwrap().1.compute(b"123456789", width);
        assert_eq!(of("crc-32/iso-hdlc", 32), 0xCBF4_3926);
        assert_eq!(of("crc-16/xmodem", 16), 0x31C3);
        assert_eq!(of("crc-8/smbus", 8), 0xF4);
        assert_eq!((of("sum", 16), of("sum", 8), of("xor", 8), of("roland", 7)), (477, 221, 0x31, 35));
        assert_eq!(Algorithm::Sum.compute(&[0xFF; 1000], 32), 255_000);
    }
}
