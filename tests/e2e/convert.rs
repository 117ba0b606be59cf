//! `convert`.

use serde_json::{Value, json};

use crate::support::*;

/// The values of the converted text, and the whole report.
#[track_caller]
fn converted(text: &str, device: &str) -> (std::collections::BTreeMap<String, Value>, Run) {
    let folder = Folder::with(&[("a.kit.toml", text)]);
    let run = folder.run(&format!("convert a.kit.toml --to {device} --all"), 0);
    build(&run.out).unwrap();
    (leaves(&run.out), run)
}

fn is_same(own: &Value, other: &Value) -> bool {
    own.to_string().eq_ignore_ascii_case(&other.to_string())
        || own.as_f64().is_some_and(|own| Some(own) == other.as_f64())
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn each_setting_of_the_real_td_17_is_carried_or_listed() {
    let folder = Folder::new();
    folder.copy(&corpus().join("td-17/revision-2.syx"), "a.syx");
    let mut source = leaves(&folder.run("import a.syx", 0).out);
    source.retain(|key, _| {
        !["device", "revision"].contains(&&**key) && !key.contains("raw.0x") && !key.starts_with("raw.")
    });
    // A sound's name stands for its bank too.
    let banks = source.iter().filter(|(key, value)| key.ends_with(".instrument") && value.is_string()).count();
    let v31 = [
        ("eq_mid_", "eq_mid1_"),
        ("layer_b_switch", "layer_b.switch"),
        ("xstick_volume", "xstick.volume"),
        ("fx.1.", "fx.a1."),
    ];
    for (device, renames) in [("td-27", &[][..]), ("v31", &v31)] {
        let run = folder.run(&format!("convert a.syx --to {device} --all -o {device}.kit.toml"), 0);
        folder.run(&format!("check {device}.kit.toml"), 0);
        let target = leaves(&folder.text(&format!("{device}.kit.toml")));
        let listed: Vec<&str> = run
            .err
            .lines()
            .filter_map(|line| Some(line.strip_prefix("  ")?.split_once(" = ")?.0))
            .filter(|key| !key.contains('*'))
            .collect();
        let total = source.len() + banks;
        run.says(&format!("carried {} of {total} settings of 100 kits", total - listed.len()));
        let (listed, mut found): (std::collections::HashSet<&str>, usize) = (listed.into_iter().collect(), 0);
        for (key, value) in source
            .iter()
            .filter(|(key, _)| !listed.contains(&*key.replace("parameter.", "parameter_")) && !key.contains(".raw."))
        {
            let renamed = renames.iter().fold(key.clone(), |key, (old, new)| key.replace(old, new));
            let of_pad = ["_head.", "_rim.", "_edge.", "_bell."]
                .iter()
                .fold(key.replace(".zone.", ".pad."), |key, end| key.replace(end, "."));
            let likes = [renamed, key.replace("v_edit.", ""), of_pad];
            assert!(
                likes.iter().any(|like| target.get(like).is_some_and(|its| is_same(value, its))),
                "{device}: {key} = {value}"
            );
            found += 1;
        }
        assert!(found > 100 * 200 && target.contains_key("kit.100.name"), "{found}");

        let summary = folder.run(&format!("convert a.syx --kits 1 --to {device}"), 0).err;
        assert!(summary.lines().count() < 24 && summary.lines().all(|line| line.len() <= 80), "{summary}");
    }
}

#[test]
fn every_device_with_roles_converts_to_every_other() {
    let devices: Vec<_> = context().devices.all().iter().filter(|device| !device.roles.settings.is_empty()).collect();
    let mut count = 0;
    for (source, target) in devices.iter().flat_map(|source| devices.iter().map(move |target| (source, target))) {
        let bytes = build(&kitsmith_kit::starter(source)).unwrap();
        let kits =
            kitsmith_kit::read_device_file("".as_ref(), &bytes, context(), Some(*source)).contents.unwrap().into_kits();
        let options = kitsmith_kit::Converting {
            target,
            kits: None,
            at: None,
            is_split: false,
            lists_all: false,
            find_sample: &|_| None,
        };
        if let Ok(conversion) = kitsmith_kit::convert(&kits, &options) {
            let text = &conversion.texts[0].1;
            build(text).unwrap_or_else(|error| panic!("{}: {error}{text}", source.device()));
            count += 1;
        }
    }
    assert!(devices.len() == 16 && count > 220, "{count}");
}

#[test]
fn between_roland_modules_names_carry_and_the_rest_is_left_to_finish() {
    let text = "device = 'td-17'\nat = 'kit.7'\nfx.1 = { type = 'delay', switch = true, delay_left_note = '1/8.' }\n\
        [zone.snare_head]\npan = 'L4'\neq_mid_gain = 3\neq_mid_q = 4\nlayer_a = { instrument = 'Off Mic K', volume = -2, v_edit.tuning = 8 }\n\
        [zone.snare_rim]\npan = 'R1'\n";
    let (values, run) = converted(text, "v31");
    for (key, value) in [
        ("at", json!("kit.7")),
        ("fx.a1.delay_left_note", json!("1/8.")),
        ("pad.snare.pan", json!("L4")),
        ("zone.snare_head.eq_mid1_q", json!(4)),
        ("zone.snare_head.eq_mid1_gain", json!(3)),
        ("zone.snare_head.layer_a.volume", json!(-2.0)),
    ] {
        assert_eq!(values[key], value, "{key}");
    }
    run.says("shares its place with another value:\n  zone.snare_rim.pan = \"R1\"")
        .says("K\" # for \"Off Mic K\" on td-17");

    let (values, run) = converted(
        "device = 'v31'\nat = 'kit.200'\nname = 'Sixteen letters!'\ntempo = 104.6\nfx.a1 = { type = 'rotary', switch = true }",
        "td-27",
    );
    assert_eq!((&values["at"], &values["tempo"], values.get("fx.1.switch")), (&json!("kit.100"), &json!(105), None));
    run.says("tempo = 104.6 -> 105").says("-> \"Sixteen lett\"").says("# type = \"rotary\"");
}

#[test]
fn between_makers_only_what_means_the_same_is_carried() {
    let text = "device = 'td-27'\nat = 'kit.1'\nmidi.note.snare_head = 'D2'\nmidi.note.kick = 'off'\n\
        [zone.snare_head]\npan = 'L15'\nmute_group_send = 2\nmute_group_receive = 2\nlayer_a = { pitch = -130, volume = -3 }\n\
        [zone.kick]\nmute_group_send = 1\nmute_group_receive = 'off'\n";
    let (values, run) = converted(text, "strike");
    let snare = |key: &str| &values[&format!("zone.snare_head.{key}")];
    assert_eq!(
        [snare("layer_a.pan"), snare("layer_b.pan"), snare("layer_a.tune"), snare("layer_a.fine"), snare("mute_group")],
        [&json!("L25"), &json!("L25"), &json!(-1), &json!(-30), &json!(2)]
    );
    assert!(!values.contains_key("zone.snare_head.layer_a.level") && !values.contains_key("zone.kick1.mute_group"));
    run.says("on another scale:\n  zone.snare_head.layer_a.volume = -3.0");

    // The D4's fine tuning only goes up, and its third drum has note 38.
    let (values, _) = converted(text, "d4");
    assert_eq!(
        ["tune", "fine", "mute_group"].map(|key| &values[&format!("drum.3.{key}")]),
        [&json!(-2), &json!(70), &json!("group 2")]
    );
    let (values, run) = converted("device = 'mpx8'\npad.3.internal = { pan = 'R2', tune = 1 }", "td-27");
    assert_eq!(
        [&values["zone.snare_head.pan"], &values["zone.snare_head.layer_a.pitch"]],
        [&json!("R15"), &json!(100)]
    );
    run.says("3 -> snare_head");
}

#[test]
fn samples_go_by_name_or_by_file() {
    let text = "device = 'samplerack'\npad.ride_b.card = { level = 3, layer_a.sample = 'BELL' }\npad.kick.card.layer_a.sample.file = 'wav/my kick.wav'";
    let folder = Folder::with(&[("a.kit.toml", text), ("wav/my kick.wav", ""), ("out/.keep", "")]);
    folder.run("convert a.kit.toml --to mpx8 -o out/b.kit.toml", 0).says("kick -> 1");
    let values = leaves(&folder.text("out/b.kit.toml"));
    assert_eq!(
        ["1.card.sample.file", "2.card.sample", "2.card.level"].map(|key| &values[&format!("pad.{key}")]),
        [&json!("../wav/my kick.wav"), &json!("BELL"), &json!(3)]
    );
    let run = folder.run("convert a.kit.toml --to strike", 0);
    run.says("instrument = { file = \"wav/my kick.wav\" }")
        .says("# instrument = { file = \"BELL.WAV\" }")
        .says("1 needs the sample's file");
}

#[test]
fn a_source_with_nothing_to_carry_writes_nothing() {
    let folder = Folder::with(&[
        ("a.kit.toml", "device = 'kgt01'"),
        ("b.kit.toml", "device = 'v31'\nkit.1.red = 1"),
        ("c.kit.toml", "device = 'v31'\nkit.1-2.name = 'A'"),
    ]);
    folder.run("convert a.kit.toml --to v31 -o out.kit.toml", 1).says("nothing to carry");
    folder.run("convert b.kit.toml --to td-17 -o out.kit.toml", 1).says("nothing to carry");
    folder.run("convert c.kit.toml --to mpx8 -o out.kit.toml", 2).says("--split");
    assert!(!folder.has("out.kit.toml"));
    folder.run("convert c.kit.toml --to td-07 --at kit.50 --split out", 0).says("1 no room for its kit");
    assert_has(&folder.text("out/kit-50.kit.toml"), "name = \"A\"");
}

#[test]
fn a_new_device_takes_part_by_its_roles() {
    let layout = "device: box\nroot: kit\nconfidence: inferred\nsets: { pads: [bd, sd] }\n\
        roles:\n  zones: { kick: [bd], snare: [sd] }\n  settings: { level: { path: pad.*.gain, unit: dB, times: 0.5, plus: -60 } }\n\
        types:\n  kit: { fields: [{ const: BOX }, { key: pad.*, each: pads, type: pad }] }\n  pad: { fields: [{ key: gain, type: u8, doc: x }] }";
    let folder = Folder::with(&[
        ("box.layout.yaml", layout),
        ("a.kit.toml", "device = 'box'\npad.sd.gain = 101"),
        ("b.kit.toml", "device = 'v31'\nkit.1.zone.kick.layer_a.volume = -6"),
    ]);
    let run = |arguments: &str| leaves(&folder.run(&format!("--layout box.layout.yaml convert {arguments}"), 0).out);
    assert_eq!(run("a.kit.toml --to td-17")["zone.snare_head.layer_a.volume"], -9.5);
    assert_eq!(run("b.kit.toml --to box")["pad.bd.gain"], 108);
}

#[test]
fn what_is_finished_by_hand_finds_its_settings_in_place() {
    let (values, _) = converted("device = 'mpc1000'\npad.1 = { pan = 'L50', layer_a.sample = 'LongSnare01' }", "mpx8");
    assert_eq!(values["pad.1.card.pan"], "L4");
    let (values, run) = converted(
        "device = 'mpx8'\npad.1.internal = { sample = '808 SNR', note = 38 }\npad.2.internal = { note = 35, pan = 'R4' }\npad.3.internal.note = 60",
        "td-27",
    );
    assert_eq!(values["zone.kick.pan"], "R30");
    run.says("# instrument = \"TR-808 Snare");
    assert_eq!(converted("device = 'mpx8'\npad.1.internal.note = 42", "strike").0["zone.hihat_bow.note"], 42);
}

#[test]
fn the_report_says_all_that_the_text_has() {
    let (values, run) = converted("device = 'td-27'\nkit.1.zone.kick.layer_a.pitch = 2400", "strike");
    run.says("2400 -> 12 semitones and 0 cents");
    assert!(!values.contains_key("zone.kick1.layer_a.fine"));
    assert_eq!(converted("device = 'td-27'\nkit.1.zone.kick.pan = 'L3'", "v31").0.len(), 3);
    let whole = "pan = 0\n'*_send_level' = 0\neq_switch = true\n'eq_*_gain' = 0\n'eq_*_freq' = 1000\neq_mid_q = 1";
    let (values, run) = converted(&format!("device = 'td-07'\n[kit.1.zone.kick]\n{whole}"), "v31");
    assert_eq!(values["zone.kick.layer_b.switch"], false);
    run.says("no key for it:\n").says("  zone.*.layer_b.switch = false");
}
