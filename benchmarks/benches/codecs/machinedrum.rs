//! Checks and unpacks a Machinedrum kit.

use std::hint::black_box;

use divan::Bencher;
use kitsmith_benchmarks::machinedrum::Kit;

use crate::consume;

/// The start and the unpacked size of the machines, the LFOs, and the trig and mute groups.
const REGIONS: [(usize, usize); 3] = [(0x1AA, 64), (0x1F4, 576), (0x4A7, 32)];

fn message() -> Vec<u8> {
    Kit::new().write().unwrap()
}

#[inline(always)]
fn unpack(group: &[u8; 8], bytes: &mut [u8]) {
    for (index, byte) in bytes.iter_mut().enumerate() {
        *byte = group[index + 1] | (group[0] << (index + 1)) & 0x80;
    }
}

/// Each region is unpacked where it lies.
fn read(message: &[u8]) -> Option<[u8; 1233]> {
    let sent: &[u8; 1233] = message.try_into().ok()?;
    let fourteen = |at: usize| u32::from(sent[at]) << 7 | u32::from(sent[at + 1]);
    let sum: u32 = sent[9..0x4CC].iter().map(|byte| u32::from(*byte)).sum();
    let is_framed = sent.starts_with(b"\xF0\x00\x20\x3C\x02\x00\x52") && sent[1..1232].is_ascii() && sent[1232] == 0xF7;
    if !is_framed || fourteen(0x4CC) != sum & 0x3FFF || fourteen(0x4CE) != 0x4CE - 7 {
        return None;
    }
    let mut kit = *sent;
    for (start, size) in REGIONS {
        let (groups, (whole, rest)) = (sent[start..].as_chunks::<8>().0, kit[start..start + size].as_chunks_mut::<7>());
        for (group, bytes) in groups.iter().zip(whole.iter_mut()) {
            unpack(group, bytes);
        }
        unpack(&groups[whole.len()], rest);
    }
    Some(kit)
}

pub fn assert_both_unpack_the_same() {
    let (generated, by_hand) = (Kit::read(&message()).unwrap(), read(&message()).unwrap());
    for (start, size) in REGIONS {
        assert_eq!(generated.head().as_bytes()[start..start + size], by_hand[start..start + size]);
    }
}

#[divan::bench]
fn generated(bencher: Bencher) {
    let message = message();
    bencher.bench(|| consume!(&Kit::read(black_box(&message))));
}

#[divan::bench]
fn hand_written(bencher: Bencher) {
    let message = message();
    bencher.bench(|| consume!(&read(black_box(&message))));
}
