//! The Machinedrum, D4, MPC1000 and SP-404SX, against their format pages and real files.

use std::fs;

use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

const REAL: [&str; 8] = [
    "machinedrum/distorted.syx",
    "d4/standard-stuff.syx",
    "mpc1000/default.pgm",
    "mpc1000/chromatic.pgm",
    "mpc1000/copyFrom1.pgm",
    "mpc1000/multisample.PGM",
    "mpc1000/test.pgm",
    "sp-404sx/PAD_INFO.BIN",
];

fn with_real(path: &str) -> (Folder, &str) {
    let (folder, name) = (Folder::new(), path.rsplit('/').next().unwrap());
    folder.copy(&corpus().join(path), name);
    (folder, name)
}

pub fn machinedrum(slot: usize, name: &str) -> Vec<u8> {
    build(&format!("device = 'machinedrum'\nslot = {slot}\nname = '{name}'")).unwrap()
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn real_files_come_back_byte_for_byte() {
    for (path, flag) in REAL.iter().flat_map(|path| [(path, ""), (path, " --brief")]) {
        let (folder, name) = with_real(path);
        folder.run(&format!("import {name} -o a.kit.toml{flag}"), 0);
        folder.run("fmt --check a.kit.toml", 0);
        assert!(!folder.run("check a.kit.toml", 0).out.contains("raw"), "{path}");
        folder.run("build a.kit.toml -o built", 0);
        assert_eq!(folder.read("built"), folder.read(name), "{path}");
        let text = toml(&folder.text("a.kit.toml"));
        jsonschema::validate(&folder.run(&format!("schema {}", text["device"].as_str().unwrap()), 0).json(), &text)
            .unwrap();
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn real_files_show_the_known_values() {
    let known = json!({
        "machinedrum/distorted.syx": {
            "name": "DISTORTED", "slot": 45, "track.16.machine": "EFM-XT", "track.1.dec": 112, "track.6.cutoff": 88,
            "track.10.lfo.depth": 106, "track.12.lfo.shape1": "random", "track.15.lfo.update": "hold",
            "track.16.mute_track": "off", "reverb.decay": 108,
        },
        "d4/standard-stuff.syx": {
            "name": "Standard Stuff", "slot": "edit buffer", "root_note": 45, "trigger_1": 11, "drum.1.tune": -4,
            "drum.2.sound_number": "Big Stik", "drum.7.mute_group": "group 1", "drum.14.pan": "L2", "drum.61.level": 85,
        },
        "mpc1000/default.pgm": { "pad.4.note": 82 },
        "mpc1000/chromatic.pgm": { "pad.4.note": 38 },
        "mpc1000/test.pgm": {
            "pad.13.layer_a.sample": "ELTSN006", "pad.1.layer_d.velocity_max": 5, "pad.1.layer_b.tune": 0.02,
            "pad.1.filter2.type": "high pass", "slider.1.tune_min": -80,
        },
        "mpc1000/multisample.PGM": {
            "pad.1.layer_a.sample": "MicBass 01_G1", "pad.1.layer_a.tune": -7.0, "pad.1.layer_a.trigger": "note on",
        },
        "sp-404sx/PAD_INFO.BIN": {
            "pad.a1.level": 87, "pad.a1.reverse": true, "pad.a1.bpm": 109.9, "pad.a2.loop": true, "pad.a4.tempo_mode": "user",
            "pad.a4.user_bpm": 124.0, "pad.b1.end": 43397632, "pad.b6.file_end": 512, "pad.j12.gate": true, "pad.j12.file_end": 53424,
        },
    });
    for (path, values) in known.as_object().unwrap() {
        let (folder, name) = with_real(path);
        let text = toml(&folder.run(&format!("import {name}"), 0).out);
        for (key, value) in values.as_object().unwrap() {
            assert_eq!(text.pointer(&format!("/{}", key.replace('.', "/"))), Some(value), "{path}: {key}");
        }
    }
    assert_eq!(build("device = 'mpc1000'").unwrap(), fs::read(corpus().join(REAL[2])).unwrap());
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn each_machine_and_sound_is_as_its_table_says() {
    let rows = |name: &str| fs::read_to_string(corpus().join("../formats").join(name)).unwrap();
    for row in rows("machinedrum-machines.tsv").lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>()) {
        let track = format!("device = 'machinedrum'\n[track.2]\nmachine = '{}'\n", row[1]);
        let (built, number) = (build(&track).unwrap(), row[0].parse::<u8>().unwrap());
        let defaults: Vec<u8> = row[10].split(' ').map(|value| value.parse().unwrap()).collect();
        // Byte 7 of the region is the first of its second group.
        assert_eq!(
            (&built[0x32..0x3A], &built[0x1B2..0x1B4]),
            (&defaults[..], &[number >> 7 << 6, number & 0x7F][..]),
            "{row:?}"
        );
        for (slot, label) in row[2..10].iter().enumerate().filter(|(_, label)| !["", "AT"].contains(label)) {
            assert_eq!(build(&format!("{track}{label} = 99")).unwrap()[0x32 + slot], 99, "{row:?}");
        }
    }
    let banks = ["kick", "snare", "cymbal", "tom", "percussion", "effect"];
    for row in rows("d4-sounds.tsv").lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>()) {
        let built =
            build(&format!("device = 'd4'\ndrum.1 = {{ bank = '{}', sound_number = {:?} }}", row[0], row[2])).unwrap();
        assert_eq!((banks[usize::from(built[37] & 7)], (built[38] + 1).to_string()), (row[0], row[1].into()));
    }
}

#[test]
fn kits_build_to_the_bytes_of_the_format_pages() {
    let bytes = |text: &str| build(text).unwrap();
    let kit = bytes("device = 'machinedrum'");
    assert_eq!((kit.len(), &kit[0x4C7..]), (1233, &hex("78 7F 7F 7F 7F 1B 5E 09 47 F7")[..]));
    assert_eq!(kit[0x214..0x21C], hex("08 00 00 02 1A 00 00 00"));
    let drumset = bytes("device = 'd4'\nslot = 20\nchannel = 10");
    assert_eq!((&drumset[..7], &drumset[36..41]), (&hex("F0 00 00 0E 06 09 34")[..], &hex("63 30 00 00 04")[..]));
    let program = bytes("device = 'mpc1000'");
    assert_eq!((&program[..4], &program[0x297A..0x297F]), (&hex("04 2A 00 00")[..], &hex("40 2D 01 00 05")[..]));
    let program = bytes("device = 'mpc1000'\npad.1.note = 100\npad.5.note = 36");
    assert_eq!([0x2918, 0x297D, 0x29BC, 0x297C].map(|at| program[at]), [0x64, 0x40, 0x00, 0x01]);
    let pads = bytes("device = 'sp-404sx'\npad.a2 = { bpm = 100, file_end = 0x400 }");
    assert_eq!(
        pads[..32],
        hex(&format!("{} 7F 00 00 01 00 01 02 00 00 00 04 B0 00 00 04 B0", "00 00 02 00 ".repeat(4)))
    );
    assert_eq!((&pads[44..48], &pads[56..64]), (&hex("00 00 04 00")[..], &hex("00 00 03 E8 00 00 03 E8")[..]));
    let folder = Folder::with(&[("a.kit.toml", "device = 'd4'\ndrum.1 = { bank = 'cymbal', sound_number = 56 }")]);
    folder.run("check", 0).says("there is no sound 56 with bank = \"cymbal\"");
}

#[test]
fn a_stale_note_table_is_kept_until_a_note_changes() {
    let mut program = build("device = 'mpc1000'").unwrap();
    program[0x2958..0x297B].fill(48);
    let text = import(&program).unwrap();
    assert_eq!(build(&text.replacen("level = 100", "level = 99", 1)).unwrap()[0x2958..], program[0x2958..]);
    let edited = build(&text.replacen("note = 37", "note = 10", 1)).unwrap();
    assert_eq!(edited, build("device = 'mpc1000'\npad.1.note = 10").unwrap());
}

#[test]
fn the_sp_404sx_is_known_by_name_and_size() {
    let folder =
        Folder::with(&[("a.kit.toml", "device = 'sp-404sx'"), ("firmware.bin", "x"), ("PAD_INFO.BIN", "mine")]);
    folder.run("build a.kit.toml", 0).says("only under the name PAD_INFO.BIN");
    assert_eq!(folder.text("PAD_INFO.BIN"), "mine");
    folder.run("import a.PAD_INFO.BIN", 0).says("[pad.j12]");
    folder.run("check", 1).says("should have 3840").says("checked 3 files");
    folder.write("other.bin", folder.read("a.PAD_INFO.BIN"));
    folder.run("import other.bin", 1).says("`--device sp-404sx` reads it");
}

#[test]
fn a_dump_is_read_in_any_form_and_split_by_slot() {
    let (folder, pattern) = (Folder::new(), hex("F0 00 20 3C 02 00 67 03 01 00 F7"));
    let kits = [machinedrum(7, "A"), machinedrum(45, "B"), machinedrum(7, "C")];
    folder.write("all.syx", [&kits[0], &pattern, &kits[1], &kits[2]].map(|message| &message[..]).concat());
    folder.run("import all.syx", 2).says("holds 3 kits");
    folder.run("import all.syx --split out", 0).says("skipped other SysEx messages: 1");
    for (name, kit) in ["kit-07", "kit-45", "kit-07~2"].iter().zip(&kits) {
        assert_eq!(build(&folder.text(&format!("out/{name}.kit.toml"))).as_ref(), Ok(kit));
    }
    folder.run("show all.syx", 0).says("slot 45 \"B\"");
    folder.run("textconv all.syx", 0).says("name = \"C\"");
    folder.write("b.kit.toml", "device = 'machinedrum'\nslot = 45\nname = 'X'");
    assert_eq!(folder.run("diff all.syx b.kit.toml", 1).out, "slot 45: name: \"B\" -> \"X\"\n");
    folder.run("build b.kit.toml -o all.syx", 2).says("--force");
    folder.run("build b.kit.toml --at 3 -o b.mid", 0);
    folder.write("b.txt", machinedrum(3, "X").iter().map(|byte| format!("{byte:02x} ")).collect::<String>());
    folder.run("diff b.mid b.txt", 0);
}

#[test]
fn a_damaged_kit_is_refused_by_name_and_the_others_are_rescued() {
    let (good, edit) = (machinedrum(2, "B"), |at: usize, byte: u8| {
        let mut kit = machinedrum(2, "B");
        kit[at] = byte;
        kit
    });
    for (bad, cause) in [
        (good[..600].to_vec(), "cut short, with no F7"),
        ([&good[..600], &good[601..]].concat(), "it has 1232 bytes, and should have 1233"),
        (edit(0x4CF, 0x48), "the stored length is 1224"),
        (edit(0x20, 1), "the checksum is"),
        (edit(0x215, 0x9A), "byte 0x215 is 9A, but no byte inside packed data"),
        (edit(0x215, 0xFE), "byte 0x215 is FE, but no byte inside packed data"),
    ] {
        let folder = Folder::new();
        folder.write("a.syx", [machinedrum(1, "A"), bad, machinedrum(3, "C")].concat());
        folder.run("import a.syx --split out", 1).says("message 2 (slot 2), at offset 1233").says(cause);
        assert_eq!(["01", "02", "03"].map(|slot| folder.has(&format!("out/kit-{slot}.kit.toml"))), [true, false, true]);
        folder.run("inspect a.syx", 1).says("track.16.mute_track = \"off\"");
    }
    let mut drumset = build("device = 'd4'").unwrap();
    drumset[4] = 0x13;
    assert_has(&import(&drumset).unwrap_err(), "for the Alesis DM5");
    assert_has(&import(&edit(4, 3)).unwrap_err(), "for the Elektron Monomachine");
}

#[test]
fn a_changed_byte_of_a_message_comes_back() {
    let mut rng = rng();
    for _ in 0..300 {
        let mut kit = machinedrum(1, "A");
        for _ in 0..20 {
            kit[rng.random_range(7..0x4CC)] = rng.random_range(0..128);
        }
        let sum: usize = kit[9..0x4CC].iter().map(|byte| usize::from(*byte)).sum();
        kit[0x4CC..0x4CE].copy_from_slice(&[(sum >> 7) as u8 & 0x7F, sum as u8 & 0x7F]);
        assert_eq!(build(&import(&kit).unwrap()).unwrap(), kit);
    }
}

#[test]
fn unused_slots_may_be_written_as_a_toml_library_would() {
    let built = |keys: &str| build(&format!("device = 'machinedrum'\ntrack.1.machine = 'GND-NS'\n{keys}")).unwrap();
    let inline = built("track.1.raw.synth = { 7 = [5, 6] }");
    assert_ne!(inline, built(""));
    assert_eq!(built("track.1.raw.synth.7 = [5, 6]"), inline);
    assert_eq!(built("[track.1.raw.synth]\n7 = 5\n8 = 6\n[track.2.raw]"), inline);
}

#[test]
fn a_kit_without_its_start_is_named_and_so_are_another_devices_kits() {
    let (folder, [first, second]) = (Folder::new(), [machinedrum(1, "ONE"), machinedrum(2, "TWO")]);
    folder.write("a.syx", [&first[..], &second[1..]].concat());
    folder.run("import a.syx --split a", 1).says("no F0 at its start");
    assert_eq!(files_in(&folder.path("a")).len(), 1);
    folder.write("b.syx", [build("device = 'd4'").unwrap(), second].concat());
    folder.run("import b.syx --split b", 0).says("--device machinedrum");
    folder.write("c.syx", [&first[..7], &[65], &first[8..]].concat());
    folder.run("check c.syx", 0).says("odd-bytes");
}

#[test]
fn default_step_counts_the_settings_beside_a_repeat() {
    let layout = "device: s\nroot: kit\nconfidence: inferred\ntypes:\n  pad: { fields: [{ key: level, type: u8, doc: x }] }\n  kit:\n    fields:
      - { key: pad.*, count: 3, type: pad }
      - { key: pad.*.note, count: 3, type: u8, default: 36, default_step: 1, doc: x }";
    let folder = Folder::with(&[("s.layout.yaml", layout), ("a.kit.toml", "device = 's'")]);
    folder.run("--layout s.layout.yaml build a.kit.toml -o out", 0);
    assert_eq!(folder.read("out"), [0, 0, 0, 36, 37, 38]);
}
