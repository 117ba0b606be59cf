//! Reads every setting of a TD-27's delay through its variant.

use std::hint::black_box;

use divan::Bencher;
use kitsmith_benchmarks::td_27::{Fx, FxVariant};

use crate::{consume, v31::four};

fn block() -> Vec<u8> {
    let mut fx = Fx::new();
    fx.set_type("delay".parse().unwrap()).unwrap();
    fx.as_bytes().to_vec()
}

#[divan::bench]
fn generated(bencher: Bencher) {
    let block = block();
    bencher.bench(|| {
        let fx = Fx::view(black_box(&block)).unwrap();
        let FxVariant::Delay(d) = fx.variant() else { panic!("not a delay") };
        consume!(d.delay_left_sync(), d.delay_left_time(), d.delay_left_note());
        consume!(d.delay_right_sync(), d.delay_right_time(), d.delay_right_note());
        consume!(d.phase_left(), d.phase_right(), d.feedback_mode(), d.feedback(), d.hf_damp());
        consume!(d.low_gain(), d.high_gain(), d.output_level());
    });
}

#[divan::bench]
fn hand_written(bencher: Bencher) {
    // Only the look-up is timed, so any table of the right length will do.
    let (block, frequencies) = (block(), [200.0f64; 17]);
    bencher.bench(|| {
        let b: &[u8; 134] = black_box(&block)[..].try_into().unwrap();
        assert!(b[0] == 0, "not a delay");
        let slot = |number: usize| four(&b[2 + 4 * number..]);
        let choice = |number: usize, count: i16| (0..count).contains(&slot(number)).then_some(slot(number));
        consume!(slot(1) != 0, slot(2), choice(3, 22), slot(4) != 0, slot(5), choice(6, 22));
        consume!(choice(7, 2), choice(8, 2), choice(9, 2), i32::from(slot(10)) * 2 - 98);
        consume!(frequencies.get(slot(11) as usize).copied());
        consume!(i32::from(slot(12)) - 15, i32::from(slot(13)) - 15, slot(14));
    });
}
