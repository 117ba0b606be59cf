//! The KITH family and the Strike, against the bytes that their format pages give.

use std::fs;

use proptest::prelude::*;

use crate::support::*;

const KITH: [(&str, usize); 5] =
    [("mpx8", 1536), ("samplepad-4", 3200), ("mpx16", 8448), ("samplepad-pro", 8832), ("samplerack", 12416)];

fn built(device: &str, keys: &str) -> Vec<u8> {
    build(&format!("device = '{device}'\n{keys}")).unwrap()
}

#[track_caller]
fn assert_at(file: &[u8], expected: &[(usize, &str)]) {
    for (offset, bytes) in expected {
        assert_eq!(file[*offset..][..hex(bytes).len()], hex(bytes), "at {offset:#X}");
    }
}

fn rules(device: &str, keys: &str) -> Vec<String> {
    let folder = Folder::with(&[("a.kit.toml", &format!("device = '{device}'\n{keys}"))]);
    let problems = folder.run("check a.kit.toml --format json", 0).problems();
    problems.iter().map(|problem| problem.rsplit(' ').next().unwrap().to_owned()).collect()
}

#[test]
fn a_pro_kit_builds_to_the_documented_bytes() {
    let file = built("samplepad-pro", "pad.1.card.level = 3\npad.1.card.layer_a.sample = 'Kick'");
    assert_at(&file, &[(0xA9, "03"), (0x11A9, "03"), (0x87, "01"), (0x1187, "00")]);
    assert!((0..17).all(|pad| file[0xCC + 256 * pad..0x180 + 256 * pad].iter().all(|byte| *byte == 0)));
    let by_name = built("samplepad-pro", "pad.1.internal.sample = '14AcHHOp'");
    assert_at(&by_name, &[(0x87, "00"), (0xA0, "00 5B")]);
    assert_eq!(built("samplepad-pro", "pad.1.internal.sound_number = 92"), by_name);
    let both = "pad.1.internal.sample = '14AcHHOp'\npad.1.card.layer_b.sample = 'Kick'";
    assert_at(&built("samplepad-pro", both), &[(0x87, "01")]);
}

#[test]
fn a_setting_in_both_blocks_keeps_each_value_with_a_warning() {
    let keys = "pad.1.internal.level = 8\npad.1.card.level = 3";
    assert_at(&built("samplepad-pro", keys), &[(0xA9, "08"), (0x11A9, "03")]);
    assert_eq!(rules("samplepad-pro", keys), ["differing-values"]);
    assert_eq!(
        rules("samplepad-pro", "pad.1.internal = { sample = '22AcBd1', sound_number = 2 }"),
        ["differing-values"]
    );
}

#[test]
fn a_kit_overrides_both_copies_in_its_base() {
    let base = "device = 'samplepad-pro'\npad.1.internal = { level = 8, sample = '22AcBd1', sound_number = 1 }\npad.1.card.level = 8";
    let own =
        "device = 'samplepad-pro'\nextends = 'base.kit.toml'\npad.1.card.level = 3\npad.1.internal.sample = '14AcHHOp'";
    let folder = Folder::with(&[("base.kit.toml", base), ("a.kit.toml", own)]);
    folder.run("check a.kit.toml --deny-warnings", 0);
    folder.run("build a.kit.toml -o a.KIT", 0);
    assert_at(&folder.read("a.KIT"), &[(0xA9, "03"), (0x11A9, "03"), (0xA0, "00 5B")]);
}

#[test]
fn an_mpx16_kit_builds_to_the_documented_bytes() {
    let file = built("mpx16", "pad.1.card.sample = 'Kick'");
    let name = "4B 49 43 4B 20 20 20 20";
    assert_at(
        &file,
        &[(0x0B, "10"), (0x87, "01"), (0xA3, "10 00 13"), (0xA8, "00 00 00 64 00 00 00 64 01 00 00 0C 00 0C 00 18")],
    );
    assert_at(
        &file,
        &[(0xE8, "12 00 03 E7 00 00 03 E7"), (0x138, "0E 00 00 00 00 00 00 10"), (0x187, "00"), (0x1CB, "26")],
    );
    assert_at(&file, &[(0x1087, "00 AA AA"), (0x108F, "08"), (0x1090, name), (0x1178, name), (0x10B0, "01 00 00 00")]);
    assert_at(
        &file,
        &[(0x1187, "00 FF AA"), (0x118F, "00 00 00 00 00 00 00 00 00"), (0x1278, "00 00 00 00 00 00 00 00")],
    );
    assert_eq!(&file[0x2080..0x2087], b"KIT001\0");
    assert_eq!(file[8], file[9..=0x207F].iter().fold(0u8, |sum, byte| sum.wrapping_add(*byte)));
}

#[test]
fn a_samplepad_4_kit_builds_to_the_reported_bytes() {
    let file = built("samplepad-4", "pad.1.card.layer_a.sample = 'Kick'");
    assert_at(
        &file,
        &[
            (0x0B, "06"),
            (0x80, "4B 49 54 49"),
            (0x680, "4B 49 54 49"),
            (0xB9, "24"),
            (0x700, "AA AA"),
            (0x800, "FF FF"),
        ],
    );
}

#[test]
fn the_five_formats_are_told_apart_whole_or_not() {
    for (device, size) in KITH {
        let (folder, file) = (Folder::new(), built(device, ""));
        assert_eq!(file.len(), size);
        assert_has(&import(&file).unwrap(), &format!("device = \"{device}\""));
        for length in [size + 16, size - 100, 300] {
            folder.write("a.KIT", &[&file[..], &[0; 16]].concat()[..length]);
            folder.run("check a.KIT", 1).says(&format!("(read as {device})"));
        }
    }
}

#[test]
fn a_pro_kit_with_the_racks_pad_count_opens_with_a_warning() {
    let (folder, mut file) = (Folder::new(), built("samplepad-pro", ""));
    file[0x0B] = 0x18;
    (0..34).for_each(|block| file[0xA3 + 256 * block] = 0x18);
    file[8] = file[9..].iter().fold(0u8, |sum, byte| sum.wrapping_add(*byte));
    folder.write("a.KIT", &file);
    folder.run("check a.KIT", 0).says("odd-bytes").says("1 warning");
    let text = import(&file).unwrap();
    assert_has(&text, "samplepad-pro");
    assert_eq!(build(&text).unwrap(), file);
}

#[test]
fn clean_text_is_clean_when_built_and_when_imported_again() {
    for device in KITH.map(|(device, _)| device).into_iter().chain(["strike", "strike-instrument", "mpc1000"]) {
        let folder = Folder::with(&[("bare.kit.toml", &format!("device = '{device}'"))]);
        folder.run(&format!("new {device} -o new.kit.toml"), 0);
        for name in ["bare", "new"] {
            folder.run(&format!("build {name}.kit.toml -o {name}.bin"), 0);
            folder.run(&format!("import {name}.bin -o {name}-2.kit.toml"), 0);
            folder.run(&format!("check --deny-warnings {name}.kit.toml {name}.bin {name}-2.kit.toml"), 0);
        }
    }
}

#[test]
fn linked_defaults_lose_nothing_in_a_brief_or_full_import() {
    let (mut rng, folder) = (rng(), Folder::new());
    let samples = "sample = [{ file = 'A/a.wav' }, { file = 'A/b.wav' }, { file = 'A/c.wav' }]";
    let cases: [(Vec<u8>, &[usize]); 3] = [
        (built("samplepad-4", ""), &[0x87, 0xA1, 0xA9, 0x6A9, 0xB9, 0x6B9]),
        (built("samplepad-pro", "pad.1.internal.sample = '22AcBd2'"), &[0x87, 0x90, 0xA1, 0xA9, 0x11A9, 0x1200]),
        (built("strike-instrument", samples), &[0x28, 0x33, 0x3E, 0x45, 0x4B, 0x4F, 0x5A, 0x61, 0x7D]),
    ];
    for (original, places) in cases.iter().cycle().take(45) {
        let mut file = original.clone();
        for place in *places {
            if rng.random_bool(0.4) {
                file[*place] = [0, 1, 3, 8, 64][rng.random_range(0..5)];
            }
        }
        if file.starts_with(b"KITH") {
            file[8] = file[9..].iter().fold(0u8, |sum, byte| sum.wrapping_add(*byte));
        }
        folder.write("a.bin", &file);
        for flag in ["", " --brief"] {
            let text = folder.run(&format!("import a.bin{flag}"), 0).out;
            assert!(build(&text).unwrap() == file, "{text:.2000}");
        }
    }
}

#[test]
fn the_smallest_instrument_has_the_documented_bytes() {
    let expected = [
        &b"INST"[..],
        &hex("18 00 00 00 00 00 01 00 00 00 5A 00 62 00 00 00 00 63 00 00 00 00 5A 00 7F 00 00 00"),
        b"msmp",
        &hex(
            "20 00 00 00 00 00 01 00 00 00 63 01 7F 00 7F FE 00 00 00 7F 00 00 00 00 00 00 40 00 00 00 00 00 00 03 00 00",
        ),
        b"str \x08\0\0\0A/a.wav\0",
    ];
    assert_eq!(built("strike-instrument", "[[sample]]\nfile = 'A/a.wav'"), expected.concat());
}

#[test]
fn samples_of_one_range_take_turns() {
    let flags = |top: &str, second: &str| {
        let file = built(
            "strike-instrument",
            &format!("{top}\nsample = [{{ file = 'A/a.wav' }}, {{ file = 'A/b.wav'{second} }}]"),
        );
        [file[0x45], file[0x61]]
    };
    assert_eq!(flags("", ""), [3, 1]);
    assert_eq!(flags("cycle = 'random'", ""), [7, 5]);
    for (second, flag) in [
        ("velocity_min = 64", 3),
        ("pedal_max = 9", 3),
        ("splash = 1", 3),
        ("round_robin = 0", 1),
        ("round_robin = 2", 0),
    ] {
        assert_eq!(flags("", &format!(", {second}")), [3, flag], "{second}");
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn the_group_flags_of_real_instruments_all_follow() {
    for path in files_in(&corpus().join("strike-instrument")).iter().filter(|path| path.extension().unwrap() == "sin") {
        let text = import(&fs::read(path).unwrap()).unwrap();
        assert!(!text.contains("group_flags"), "{}", path.display());
    }
}

#[test]
fn the_strikes_newly_known_keys_have_their_bytes() {
    let keys = "level = 50\nmidi = { program = 1, bank_msb = 2, bank_lsb = 3 }\ncompressor.preset = 'off'\neq.enabled = 'off'\nzone.kick1.layer_a.attack = 7";
    assert_at(&built("strike", keys), &[(8, "00 00 32 00 00 01 02 03"), (44, "FF"), (51, "FF"), (69, "07")]);
    let sample = "sample = [{ file = 'A/a.wav', level = 87, splash = 120, gain = 258 }]";
    assert_at(&built("strike-instrument", sample), &[(0x2E, "57"), (0x3D, "78 02 01")]);
}

#[test]
fn what_cannot_be_an_instrument_and_the_disputed_bytes_are_warned_of() {
    let path = |path: &str| rules("strike", &format!("zone.kick1.layer_a.instrument = '{path}'"));
    for bad in [
        "Kick.sin",
        "A/B/Kick.sin",
        "Kicks/Kick.wav",
        "Kicks\\Kick.sin",
        "Instruments/Kick.sin",
        "A/Twenty-seven characters long.sin",
    ] {
        assert_eq!(path(bad), ["doubtful-name"], "{bad}");
    }
    assert!(path(":Kicks/Big Kick.sin").is_empty() && path("Kicks/Big Kick.SIN").is_empty());
    assert_eq!(rules("strike", "eq.high_gain = 3"), ["differing-values"]);
    assert!(rules("strike", "eq.high_gain = 3\ncompressor.output = 3").is_empty());
    assert_eq!(rules("mpx8", "pad.1.card.sample = 'my kick'\npad.2.card.sample = 'a.wav'"), ["doubtful-name"; 2]);
}

#[test]
fn an_import_of_the_first_release_keeps_its_gain() {
    let old = "[[sample]]\nfile = 'A/a.wav'\nround_robin = -2\npedal_min = 0\npedal_max = 127\n";
    assert_at(&built("strike-instrument", old), &[(0x3E, "00 00")]);
    assert_at(&built("strike-instrument", &format!("{old}raw.0x13 = '01'")), &[(0x3E, "00 01")]);
}

#[test]
fn a_sample_that_would_not_play_as_meant_is_warned_of() {
    assert_eq!(
        rules("samplepad-pro", "pad.3.internal.location = 0\npad.3.card.layer_a.sample = 'kick'"),
        ["differing-values"]
    );
    assert_eq!(
        rules("mpx16", "pad.3.internal.location = 'built-in'\npad.3.card.sample = 'kick'"),
        ["differing-values"]
    );
    let apart = "sample = [{ file = 'A/a.wav' }, { file = 'A/b.wav', velocity_min = 61 }, { file = 'A/c.wav' }]";
    assert_eq!(rules("strike-instrument", apart), ["differing-values"]);
}
