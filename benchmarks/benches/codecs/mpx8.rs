//! Writes the name and every setting of the eight internal sounds into a new MPX8 kit, and seals it.

use std::{hint::black_box, io::Cursor, sync::LazyLock};

use binrw::BinWrite;
use deku::prelude::*;
use kitsmith_benchmarks::mpx8::{Kit, Trigger};

use crate::consume;

struct Pad {
    sample: &'static str,
    level: u8,
    tune: i16,
    pan: i16,
    reverb: u8,
    note: u8,
    holds: bool,
}

static PADS: [Pad; 8] =
    [const { Pad { sample: "808 SNR", level: 7, tune: -1, pan: 2, reverb: 3, note: 38, holds: true } }; 8];
static BLANK: LazyLock<[u8; 1536]> = LazyLock::new(|| Kit::new().into_bytes());
const NAME: &str = "KIT007";

fn with_generated(done: impl FnOnce(&[u8])) {
    let mut kit = Kit::new();
    kit.set_name(black_box(NAME)).unwrap();
    for (index, pad) in black_box(&PADS).iter().enumerate() {
        let mut sound = kit.pad_mut(index).unwrap().internal();
        sound.set_sample(pad.sample).unwrap();
        sound.set_level(pad.level).unwrap();
        sound.set_tune(pad.tune).unwrap();
        sound.set_pan(pad.pan).unwrap();
        sound.set_reverb(pad.reverb).unwrap();
        sound.set_note(pad.note).unwrap();
        sound.set_trigger(if pad.holds { Trigger::Hold } else { Trigger::OneShot }).unwrap();
    }
    kit.seal();
    done(kit.as_bytes());
}

fn text(text: &str, most: usize) -> [u8; 17] {
    assert!(text.len() <= most && text.bytes().all(|c| matches!(c, b' '..=b'~')));
    let mut field = [0; 17];
    field[0] = text.len() as u8;
    field[1..=text.len()].copy_from_slice(text.as_bytes());
    field
}

fn sound_number(sample: &str) -> u8 {
    match sample {
        "808 Kick" => 1,
        "SynthStb" => 3,
        "808 SNR" => 10,
        "Crash" => 11,
        "Hat" => 12,
        "Pluck8Bt" => 17,
        "Clap" => 19,
        _ => 0,
    }
}

fn stored(pad: &Pad) -> [u8; 6] {
    assert!(pad.level <= 10 && pad.tune.abs() <= 4 && pad.pan.abs() <= 4 && pad.reverb <= 10 && pad.note <= 127);
    [pad.level, (pad.tune + 4) as u8, (pad.pan + 4) as u8, pad.reverb, pad.note, pad.holds.into()]
}

fn seal(file: &mut [u8]) {
    file[8] = file[9..556].iter().fold(0, |sum, byte| byte.wrapping_add(sum));
}

fn by_hand(done: impl FnOnce(&[u8])) {
    let mut file = *BLANK;
    file[0x47..0x58].copy_from_slice(&text(black_box(NAME), 16));
    for (block, pad) in file[0x80..].chunks_exact_mut(88).zip(black_box(&PADS)) {
        block[0x0F..0x20].copy_from_slice(&text(pad.sample, 8));
        block[0x20] = sound_number(pad.sample);
        stored(pad).into_iter().enumerate().for_each(|(index, value)| block[0x29 + 4 * index] = value);
    }
    seal(&mut file);
    done(&file);
}

#[derive(BinWrite, DekuWrite)]
struct Record {
    id: u8,
    value: u8,
    usual: [u8; 2],
}

#[derive(BinWrite, DekuWrite)]
struct Sound {
    start: [u8; 15],
    sample: [u8; 17],
    number: u8,
    usual: [u8; 7],
    records: [Record; 6],
    end: [u8; 24],
}

#[derive(BinWrite, DekuWrite)]
struct File {
    start: [u8; 0x47],
    name: [u8; 17],
    unused: [u8; 40],
    internal: [Sound; 8],
    card: [u8; 704],
}

fn blank<const N: usize>(at: usize) -> [u8; N] {
    *BLANK[at..].first_chunk().unwrap()
}

fn structs() -> File {
    let internal = black_box(&PADS).each_ref().map(|pad| {
        let values = stored(pad);
        let records =
            std::array::from_fn(|n| Record { id: BLANK[0xA8 + 4 * n], value: values[n], usual: blank(0xAA + 4 * n) });
        Sound {
            start: blank(0x80),
            sample: text(pad.sample, 8),
            number: sound_number(pad.sample),
            usual: blank(0xA1),
            records,
            end: [0; 24],
        }
    });
    File { start: blank(0), name: text(black_box(NAME), 16), unused: [0; 40], internal, card: blank(0x340) }
}

fn with_binrw(done: impl FnOnce(&[u8])) {
    let mut file = [0; 1536];
    structs().write_le(&mut Cursor::new(&mut file[..])).unwrap();
    seal(&mut file);
    done(&file);
}

fn with_deku(done: impl FnOnce(&[u8])) {
    let mut file = [0; 1536];
    structs().to_slice(&mut file).unwrap();
    seal(&mut file);
    done(&file);
}

pub fn assert_all_write_the_same() {
    by_hand(|expected| {
        with_generated(|file| assert_eq!(file, expected));
        with_binrw(|file| assert_eq!(file, expected));
        with_deku(|file| assert_eq!(file, expected));
    });
}

#[divan::bench]
fn generated() {
    with_generated(|file| consume!(file));
}

#[divan::bench]
fn hand_written() {
    by_hand(|file| consume!(file));
}

#[divan::bench]
fn binrw() {
    with_binrw(|file| consume!(file));
}

#[divan::bench]
fn deku() {
    with_deku(|file| consume!(file));
}
