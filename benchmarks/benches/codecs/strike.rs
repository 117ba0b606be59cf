//! Reads every field of a Strike kit, and in `whole` the file with its strings.
#![allow(dead_code)]

use std::{hint::black_box, io::Cursor};

use binrw::BinRead;
use deku::prelude::*;
use divan::Bencher;
use kitsmith_benchmarks::strike::{Kit, KitHead, ZoneName};

use crate::consume;

fn file() -> Vec<u8> {
    Kit::new().write().unwrap()
}

#[divan::bench]
fn generated(bencher: Bencher) {
    let file = file();
    bencher.bench(|| {
        let kit = KitHead::view(black_box(&file)).unwrap();
        let reverb = kit.reverb();
        consume!(reverb.r#type(), reverb.size(), reverb.color(), reverb.level());
        for fx in [kit.fx1(), kit.fx2()] {
            consume!(fx.r#type(), fx.level(), fx.delay_left(), fx.delay_right(), fx.feedback_left());
            consume!(fx.feedback_right(), fx.depth(), fx.rate(), fx.damping());
        }
        consume!(kit.compressor_preset(), kit.compressor_threshold(), kit.compressor_output(), kit.eq_high_gain());
        consume!(kit.eq_low_gain(), kit.eq_low_freq_index(), kit.eq_high_freq_index());
        for name in ZoneName::ALL {
            let zone = kit.zone(*name);
            for l in [zone.layer_a(), zone.layer_b()] {
                consume!(
                    l.instrument(),
                    l.level(),
                    l.pan(),
                    l.decay(),
                    l.tune(),
                    l.fine(),
                    l.cutoff(),
                    l.filter_type()
                );
                consume!(l.velocity_decay(), l.velocity_pitch(), l.velocity_filter(), l.velocity_level());
                consume!(l.velocity_min(), l.velocity_max(), l.r#loop());
            }
            consume!(zone.reverb_send(), zone.fx1_send(), zone.eq_comp(), zone.priority(), zone.mute_group());
            consume!(zone.playback(), zone.channel(), zone.note(), zone.gate(), zone.note_off(), zone.fx2_send());
        }
    });
}

const IDS: &[u8; 96] =
    b"K1H K2H S1H S1R T1H T1R T2H T2R T3H T3R T4H T4R H1B H1E H1F C1B C1E C2B C2E C3B C3E R1D R1B R1E ";

fn choice(stored: u8, count: u8) -> Option<u8> {
    (stored < count).then_some(stored)
}

#[divan::bench]
fn hand_written(bencher: Bencher) {
    let file = file();
    bencher.bench(|| {
        let b = &black_box(&file)[..1972];
        assert!(b[..8] == *b"KIT \x2C\0\0\0");
        assert!(
            b[52..]
                .chunks_exact(80)
                .zip(IDS.chunks_exact(4))
                .all(|(z, id)| z[..8] == *b"inst\x48\0\0\0" && z[8..12] == *id)
        );
        consume!(choice(b[16], 22), b[17], b[18], b[19]);
        for f in [&b[20..32], &b[32..44]] {
            consume!(choice(f[0], 17), f[1], u16::from_le_bytes([f[2], f[3]]), u16::from_le_bytes([f[4], f[5]]));
            consume!(f[6], f[7], f[8], f[9], f[10] as i8);
        }
        consume!(choice(b[44], 14), b[45] as i8, b[49] as i8, b[46] as i8, b[47] as i8, b[48], b[50]);
        for z in b[52..].chunks_exact(80) {
            for l in [&z[12..32], &z[32..52]] {
                consume!(Some(usize::from(u16::from_le_bytes([l[0], l[1]]))).filter(|index| *index != 0xFFFF));
                consume!(l[2], l[3] as i8, l[4], l[7] as i8, l[8] as i8, l[9], choice(l[10], 2));
                consume!(l[11] as i8, l[12] as i8, l[13] as i8, l[14] as i8, l[15], l[16], l[17] != 0);
            }
            consume!(z[52], z[53], z[54] != 0, choice(z[56], 3), choice(z[57], 10), choice(z[58], 2));
            consume!(u16::from(z[59]) + 1, z[60], choice(z[61], 110), choice(z[62], 3), z[69]);
        }
    });
}

#[derive(BinRead, DekuRead)]
#[br(little)]
struct Effect {
    kind_and_level: [u8; 2],
    delays: [u16; 2],
    amounts: [u8; 6],
}

#[derive(BinRead, DekuRead)]
#[br(little)]
struct Layer {
    instrument: u16,
    settings: [u8; 18],
}

#[derive(BinRead, DekuRead)]
#[br(magic = b"inst\x48\0\0\0")]
#[deku(magic = b"inst\x48\0\0\0")]
struct Zone {
    id: [u8; 4],
    layers: [Layer; 2],
    voice: [u8; 28],
}

#[derive(BinRead, DekuRead)]
#[br(magic = b"KIT \x2C\0\0\0")]
#[deku(magic = b"KIT \x2C\0\0\0")]
struct Parsed {
    usual: [u8; 8],
    reverb: [u8; 4],
    effects: [Effect; 2],
    master: [u8; 8],
    zones: [Zone; 24],
}

#[divan::bench]
fn binrw(bencher: Bencher) {
    let file = file();
    bencher.bench(|| consume!(&Parsed::read_le(&mut Cursor::new(black_box(&file))).unwrap()));
}

#[divan::bench]
fn deku(bencher: Bencher) {
    let file = file();
    bencher.bench(|| consume!(&Parsed::from_bytes((black_box(&file), 0)).unwrap()));
}

pub use whole::assert_all_find_the_strings;

/// All three give a value that owns the head and each string.
mod whole {
    use super::*;

    /// With an instrument in the first layer of each zone.
    fn file() -> Vec<u8> {
        let mut kit = Kit::new();
        for (index, name) in ZoneName::ALL.iter().enumerate() {
            let instrument = kit.strings.intern(&format!("Snares/Maple 14x6 Tight {index}.sin")).unwrap();
            kit.zone_mut(*name).layer_a_mut().set_instrument(Some(instrument)).unwrap();
        }
        kit.write().unwrap()
    }

    fn split(table: Vec<u8>) -> Vec<Vec<u8>> {
        table.strip_suffix(&[0]).unwrap_or_default().split(|byte| *byte == 0).map(Vec::from).collect()
    }

    #[derive(BinRead, DekuRead)]
    #[br(little, magic = b"str ")]
    #[deku(magic = b"str ")]
    struct Strings {
        size: u32,
        #[br(count = size, map = split)]
        #[deku(count = "size", map = "|table: Vec<u8>| Ok::<_, DekuError>(split(table))")]
        all: Vec<Vec<u8>>,
    }

    #[derive(BinRead, DekuRead)]
    struct File {
        head: Parsed,
        strings: Strings,
    }

    pub fn assert_all_find_the_strings() {
        let (file, last) = (file(), b"Snares/Maple 14x6 Tight 23.sin");
        assert_eq!(Kit::read(&file).unwrap().strings.get_bytes(23).unwrap(), last);
        assert_eq!(File::read_le(&mut Cursor::new(&file)).unwrap().strings.all[23], last);
        assert_eq!(File::from_bytes((&file, 0)).unwrap().1.strings.all[23], last);
    }

    #[divan::bench]
    fn generated(bencher: Bencher) {
        let file = file();
        bencher.bench(|| consume!(&Kit::read(black_box(&file))));
    }

    #[divan::bench]
    fn binrw(bencher: Bencher) {
        let file = file();
        bencher.bench(|| consume!(&File::read_le(&mut Cursor::new(black_box(&file)))));
    }

    #[divan::bench]
    fn deku(bencher: Bencher) {
        let file = file();
        bencher.bench(|| consume!(&File::from_bytes((black_box(&file), 0))));
    }
}
