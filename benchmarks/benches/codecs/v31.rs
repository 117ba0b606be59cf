//! Reads every field of a V31 layer.
#![allow(dead_code)]

use std::{hint::black_box, io::Cursor};

use binrw::BinRead;
use deku::prelude::*;
use divan::Bencher;
use kitsmith_benchmarks::v31::Layer;

use crate::consume;

#[divan::bench]
fn generated(bencher: Bencher) {
    let block = Layer::new().as_bytes().to_vec();
    bencher.bench(|| {
        let l = Layer::view(black_box(&block)).unwrap();
        consume!(l.switch(), l.instrument(), l.bank(), l.volume(), l.transient_switch(), l.transient_attack_time());
        consume!(l.transient_attack_depth(), l.transient_release_depth(), l.transient_gain());
        consume!(l.user_sample_transient_type(), l.transient_attack_type(), l.pitch(), l.decay(), l.pitch_sweep());
        consume!(l.dynamic_enhancer(), l.dynamics(), l.threshold(), l.eq_switch(), l.eq_low_freq(), l.eq_low_gain());
        consume!(l.eq_mid_freq(), l.eq_mid_q(), l.eq_mid_gain(), l.eq_high_freq(), l.eq_high_gain());
        consume!(l.velocity_lower(), l.velocity_upper(), l.velocity_fade_in_sens(), l.velocity_fade_out_sens());
        consume!(l.v_edit_1(), l.v_edit_2(), l.v_edit_3(), l.v_edit_4(), l.v_edit_5());
        consume!(l.v_edit_6(), l.v_edit_7(), l.v_edit_8(), l.v_edit_9(), l.v_edit_10());
        consume!(l.v_edit_11(), l.v_edit_12(), l.v_edit_13(), l.v_edit_14(), l.v_edit_15());
        consume!(l.v_edit_16(), l.v_edit_17(), l.v_edit_18(), l.v_edit_19(), l.v_edit_20());
        consume!(l.v_edit_21(), l.v_edit_22(), l.v_edit_23(), l.v_edit_24(), l.v_edit_25());
        consume!(l.v_edit_26(), l.v_edit_27(), l.v_edit_28(), l.v_edit_29(), l.v_edit_30());
        consume!(l.v_edit_31(), l.v_edit_32(), l.v_edit_33(), l.v_edit_34(), l.v_edit_35());
        consume!(l.v_edit_36(), l.v_edit_37(), l.v_edit_38(), l.v_edit_39(), l.v_edit_40());
    });
}

fn two(b: &[u8]) -> i8 {
    ((b[0] & 15) << 4 | b[1] & 15) as i8
}

#[inline]
pub fn four(b: &[u8]) -> i16 {
    i16::from(b[0] & 15) << 12 | i16::from(b[1] & 15) << 8 | i16::from(b[2] & 15) << 4 | i16::from(b[3] & 15)
}

#[divan::bench]
fn hand_written(bencher: Bencher) {
    // Only the look-up is timed, so any table of the right length will do.
    let (block, steps) = (Layer::new().as_bytes().to_vec(), [20.0f64; 59]);
    bencher.bench(|| {
        let b = &black_box(&block)[..209];
        let choice = |at: usize, count: u8| (b[at] < count).then_some(b[at]);
        let step = |at: usize, steps: &[f64]| steps.get(usize::from(b[at])).copied();
        let volume =
            Some(four(&b[9..])).filter(|tenths| (-600..=60).contains(tenths)).map(|tenths| f64::from(tenths) / 10.0);
        consume!(b[0] != 0, four(&b[1..]), four(&b[5..]), volume, b[13] != 0, b[14], two(&b[15..]), two(&b[17..]));
        consume!(f64::from(two(&b[19..])) / 10.0, choice(21, 4), choice(22, 3), four(&b[23..]), b[27], two(&b[28..]));
        consume!(choice(30, 3), choice(31, 2), b[32], b[33] != 0, step(34, &steps[..35]), two(&b[35..]));
        consume!(step(37, &steps), step(38, &steps[..7]), two(&b[39..]), step(41, &steps[34..]), two(&b[42..]));
        consume!(b[44], b[45], b[46], b[47]);
        b[49..].chunks_exact(4).for_each(|slot| consume!(four(slot)));
    });
}

#[derive(BinRead, DekuRead)]
struct Two(
    #[br(map = |b: [u8; 2]| two(&b))]
    #[deku(map = "|b: [u8; 2]| Ok::<_, DekuError>(two(&b))")]
    i8,
);

#[derive(BinRead, DekuRead)]
struct Four(
    #[br(map = |b: [u8; 4]| four(&b))]
    #[deku(map = "|b: [u8; 4]| Ok::<_, DekuError>(four(&b))")]
    i16,
);

#[derive(BinRead, DekuRead)]
struct Parsed {
    switch: u8,
    instrument_bank_volume: [Four; 3],
    transient: [u8; 2],
    transient_amounts: [Two; 3],
    transient_types: [u8; 2],
    pitch: Four,
    decay: u8,
    pitch_sweep: Two,
    dynamics_and_low: [u8; 5],
    low_gain: Two,
    mid: [u8; 2],
    mid_gain: Two,
    high: u8,
    high_gain: Two,
    velocity: [u8; 5],
    v_edit: [Four; 40],
}

#[divan::bench]
fn binrw(bencher: Bencher) {
    let block = Layer::new().as_bytes().to_vec();
    bencher.bench(|| consume!(&Parsed::read_be(&mut Cursor::new(black_box(&block))).unwrap()));
}

#[divan::bench]
fn deku(bencher: Bencher) {
    let block = Layer::new().as_bytes().to_vec();
    bencher.bench(|| consume!(&Parsed::from_bytes((black_box(&block), 0)).unwrap()));
}
