//! The forms that values and tables may take in kit text.

use crate::support::*;

fn layer(line: &str) -> Result<Vec<u8>, String> {
    build(&format!("device = 'v31'\nat = 'kit.1'\n{line}"))
}

#[test]
fn every_form_of_a_value_stores_the_same_bytes() {
    for (key, forms, stored) in [
        ("volume", r#"-3.5 | "-3.5 dB" | "-3,5 dB" | '-3.5db' | -35e-1 | "−3.5""#, "0F 0F 0D 0D"),
        ("volume", r#""-inf" | -inf | "-INF" | "-inf dB" | { raw = -601 }"#, "0F 0D 0A 07"),
        ("xstick.eq_mid_freq", r#"1250 | 1250.0 | "1.25kHz" | "1,25 kHz" | "1250 Hz" | 1_250 | 0x4E2"#, "24"),
        ("brush_switch", r#"true | "on" | "ON""#, "01"),
        ("color", r#""light blue" | "Light_Blue" | "LIGHT-BLUE""#, "04"),
        ("pad.kick.pan", r#""L30" | "l30" | -30"#, "0E 02"),
        ("pad.kick.pan", r#""C" | "center" | 0"#, "00 00"),
        ("midi.note.kick", r#"42 | "F#2" | "Gb2" | "f#2" | 42.0"#, "00 00 02 0A"),
        ("midi.note.kick", r#""off""#, "00 00 08 00"),
        ("midi.channel.kick", r#""global""#, "10"),
        ("room.pre_comp_attack", r#"0.1 | "0.1 ms""#, "00"),
        ("room.output_width", r#""wide +2" | 2"#, "02"),
        ("zone.kick.layer_mode", "{ raw = 99 }", "63"),
    ] {
        for form in forms.split(" | ") {
            let message = layer(&format!("{key} = {form}")).unwrap();
            assert_eq!(message[11..message.len() - 2], hex(stored), "{key} = {form}");
        }
    }
    // On the Strike, note 60 is C3.
    assert_eq!(build("device = 'strike'\nzone.kick1.note = 'Bb1'").unwrap()[52 + 60], 46);
}

#[test]
fn nothing_is_clamped_rounded_or_cut() {
    for (line, message) in [
        ("volume = 6.1", "out-of-range: `volume` cannot be 6.1; allowed: -60.0 to 6.0 dB in steps of 0.1, or \"-inf\""),
        ("volume = -3.55", "between the steps -3.6 and -3.5"),
        ("volume = nan", "invalid-value"),
        ("volume = '3 Hz'", "is in dB"),
        ("xstick.eq_mid_freq = 1300", "between the steps 1250 and 1425"),
        ("xstick.eq_mid_freq = '1,250 Hz'", "ambiguous"),
        ("color = 'gren'", "did you mean \"green\"?"),
        ("brush_switch = 1", "did you mean true?"),
        ("red = { raw = 65536 }", "0 to 65535"),
        ("name = 'Café'", "'é' (U+00E9)"),
        ("name = '12345678901234567'", "17 characters long, but holds at most 16"),
        ("tempo = 2024-01-01", "invalid-value"),
        ("tmepo = 100", "unknown-key: unknown key \"tmepo\" in `kit.1`; did you mean `tempo`?"),
        ("zone.snare.volume = 0", "did you mean `snare_head`? (allowed: kick, snare_head"),
        ("zone = 1", "is a table"),
        ("tempo = 100\nTempo = 101", "duplicate-key"),
        ("[room]\n[room]", "duplicate-key"),
        ("room.level = 0\n[room]", "duplicate-key"),
        ("format = 2", "upgrade Kitsmith"),
        ("[room]\ndevice = 'v31'", "at the top of the file"),
        ("raw.0x00 = 'FF'", "00 to 7F"),
        ("raw.999 = '00'", "past the end"),
    ] {
        assert_has(&layer(line).unwrap_err(), message);
    }
    assert_has(&build("device = 'v31'\nat = 'kit.201'").unwrap_err(), "allowed: 1 to 200");
    assert_has(&build("device = 'mpx8'\nat = 'pad.1'").unwrap_err(), "address map");
    assert_has(&build("device = 'mxp8'").unwrap_err(), "did you mean `mpx8`?");
    assert_has(&build("name = 'x'").unwrap_err(), "unknown-device");
}

#[test]
fn any_toml_spelling_means_the_same() {
    let expected = build("device = 'mpx8'\n[pad.1.internal]\nlevel = { raw = 200 }\nsample = 'Hat'").unwrap();
    for text in [
        "device = 'mpx8'\nformat = 1\npad.1.internal.level.raw = 200\npad.\"1\".'internal'.sample = \"\\u0048at\"",
        "pad = { 1 = { internal = { level = { raw = 0xC8 }, sample = '''Hat''' } } }\ndevice = 'mpx8'",
        "DEVICE = 'MPX8'\n[ Pad . 1 ]\ninternal.SAMPLE = \"\"\"\nHat\"\"\"\n[pad.1.internal.level]\nraw = +200",
        "device = 'mpx8'\npad.1.internal = {\n  sample = 'Hat', # a comment\n  level.raw = 200,\n}",
    ] {
        assert_eq!(build(text).unwrap(), expected, "{text}");
    }
    let headers = "device = 'kgt01'\n[[instrument]]\n[[instrument]]\n[[instrument.pan_envelope.nodes]]\nvalue = -1";
    assert_eq!(
        build(headers).unwrap(),
        build("device = 'kgt01'\ninstrument = [{}, { pan_envelope.nodes = [{ value = -1 }] }]").unwrap()
    );
}

#[test]
fn a_slip_of_the_keyboard_gets_the_corrected_line() {
    for (line, corrected) in [
        ("pad.kick.pan = L2", "text needs quotes; write: pad.kick.pan = \"L2\""),
        ("midi.note.kick = F#1 # low", "write: midi.note.kick = \"F#1\""),
        ("color = light blue", "write: color = \"light blue\""),
        ("name = “Funk”", "curly quotes are not TOML quotes; write: name = \"Funk\""),
        ("volume = -3,5", "not a comma; write: volume = -3.5"),
        ("volume = −3.5", "not a minus sign; write: volume = -3.5"),
        ("xstick.eq_mid_freq = 1,250", "ambiguous; write: xstick.eq_mid_freq = 1250   or: xstick.eq_mid_freq = 1.250"),
        ("brush_switch = True", "write: brush_switch = true"),
        ("tempo: 100", "write: tempo = 100"),
        ("name = \"Funk", "write: name = \"Funk\""),
        ("[room", "write: [room]"),
    ] {
        let errors = layer(line).unwrap_err();
        assert_has(&errors, corrected);
        assert_eq!(errors.lines().count(), 1, "{errors}");
    }
}

#[test]
fn a_broken_line_costs_only_itself() {
    for broken in [
        "tem",
        "name = \"x",
        "name = '''x",
        "x = [",
        "x = [1,",
        "room = { level = 0,",
        "room = {",
        "tempo =",
        "= 1",
        "room.",
    ] {
        let errors = layer(&format!("volume = 99\n{broken}\nred = 999\n\n[room]\nlevel = 99")).unwrap_err();
        let rules: Vec<_> = errors.lines().map(|line| line.split(':').next().unwrap()).collect();
        assert_eq!(rules, ["out-of-range", "syntax", "out-of-range", "out-of-range"], "{broken}: {errors}");
    }
}

#[test]
fn what_is_not_toml_is_refused() {
    for text in [
        "[pad.1.internal]\nlevel = 3\n[pad.1.internal.level]",
        "[pad.1.internal.level]\n[pad.1]\ninternal = { level = 3 }",
        "[pad.1.internal.level]\n[pad.1.internal]\nlevel = 3",
        "[pad.1.card]\n[pad]\n1 = { internal.level = 3 }",
        "pad.1.internal.level = 3\npad.1.internal.level.raw = 3",
    ] {
        let text = format!("device = 'mpx8'\n{text}");
        assert!(text.parse::<toml::Table>().is_err());
        let errors = build(&text).unwrap_err();
        assert!(errors.lines().all(|line| line.starts_with("duplicate-key")), "{text}\n{errors}");
    }
}

/// Writes a few paths as every mix of headers, dotted keys and inline tables, and lets the `toml` crate judge.
#[test]
fn a_kit_builds_only_if_it_is_toml() {
    use proptest::prelude::*;

    let devices: [(&str, &[&str]); 3] = [
        ("mpx8", &["pad.1.internal.level.raw=3", "pad.1.card.tune.raw=3", "pad.1.card.raw.0x50='01'", "raw.0x70='01'"]),
        (
            "v31",
            &["kit.1.zone.kick.volume.raw=3", "kit.1.zone.kick.layer_a.pitch.raw=3", "kit.1.zone.kick.raw.0x17='01'"],
        ),
        ("kgt01", &["instrument.volume.raw=3", "instrument.pan_envelope.nodes.time.raw=3", "sample.data.raw='01'"]),
    ];
    let (mut rng, mut built) = (rng(), 0);
    for _ in 0..30_000 {
        let (device, paths) = devices[rng.random_range(0..3)];
        let mut text = format!("device = '{device}'\n");
        for statement in 0..rng.random_range(2..5) {
            let (path, value) = paths[rng.random_range(0..paths.len())].split_once('=').unwrap();
            let mut keys: Vec<&str> = path.split('.').collect();
            if keys.ends_with(&["raw"]) && rng.random() {
                keys.pop();
            }
            let in_header = rng.random_range(usize::from(statement > 0).min(keys.len() - 1)..keys.len());
            let is_array = |key: &str| ["instrument", "nodes", "sample"].contains(&key);
            match keys[..in_header].last() {
                Some(last) if is_array(last) || rng.random_bool(0.02) => {
                    text += &format!("[[{}]]\n", keys[..in_header].join("."))
                }
                Some(_) => text += &format!("[{}]\n", keys[..in_header].join(".")),
                None => {}
            }
            let mut pair = format!("{} = {value}", keys[keys.len() - 1]);
            for key in keys[in_header..keys.len() - 1].iter().rev() {
                pair = match rng.random_range(0..8) {
                    _ if is_array(key) => format!("{key} = [{{ {pair} }}]"),
                    0 => format!("{key} = {{}}"),
                    1..3 => format!("{key} = {{ {pair} }}"),
                    _ => format!("{key}.{pair}"),
                };
            }
            if rng.random_bool(0.7) {
                text += &format!("{pair}\n");
            }
        }
        match (build(&text), text.parse::<toml::Table>()) {
            (Ok(_), Err(error)) => panic!("{text}\n{error}"),
            (Err(errors), Ok(_)) => {
                assert!(!errors.contains("duplicate-key") || errors.contains("invalid-value"), "{text}\n{errors}")
            }
            (Ok(_), Ok(_)) => built += 1,
            (Err(_), Err(_)) => {}
        }
    }
    assert!(built > 3000, "{built}");
}
