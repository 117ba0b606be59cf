//! Sounds and variants through the commands, and the released devices' text with and without names.

use crate::{support::*, v31_table::blocks};

const NAMED: &str = r#"device = "v31"
at = "kit.1"

[fx.a1]
type = "delay"
delay_left_note = "1/8."

[zone.snare_head.layer_a]
instrument = "DW CS Maple S"
"#;

fn with_dump() -> Folder {
    let folder = Folder::with(&[("a.kit.toml", NAMED)]);
    folder.run("build a.kit.toml", 0);
    folder
}

#[test]
fn a_released_device_imports_numbers_unless_names_are_asked_for() {
    let folder = with_dump();
    let layer = dt1([4, 0, 0x52, 1], &hex("00 00 02 0D 00 00 00 00"));
    assert_eq!(
        folder.read("a.syx"),
        [dt1([4, 0, 0x10, 0], &[55]), dt1([4, 0, 0x10, 10], &[0, 0, 0, 11]), layer].concat()
    );
    folder
        .run("import a.syx", 0)
        .says("parameter_3 = 11 # delay_left_note = \"1/8.\"\n")
        .says("instrument = 45 # DW CS Maple S\nbank = 0\n");
    assert_eq!(folder.run("import a.syx --names", 0).out, NAMED);
    folder.run("import a.syx --device v51 --names", 0).says("instrument = 45\nbank = 0\n");
    folder.run("import a.syx --device v71", 0).says("delay_left_note = \"1/8.\"\n");
    folder.write("kitsmith.toml", "[import]\nnames = true");
    assert_eq!(folder.run("import a.syx", 0).out, NAMED);
    assert_eq!(folder.run("textconv a.syx", 0).out, NAMED);
}

#[test]
fn a_whole_v31_kit_by_name_is_short_and_builds_again() {
    // The effect with the most keys in every slot, and no sound with a name, make the longest text.
    let message = |(_, name, start, size): &(String, &str, usize, usize)| {
        let mut data = vec![0; *size];
        match *name {
            "KitFx" => data[0] = 61,
            "KitUnitLayer" => data[8] = 5,
            _ => {}
        }
        dt1(address(*start), &data)
    };
    let mut kit: Vec<_> = blocks().into_iter().filter(|(path, ..)| format!("{path}.").starts_with("kit.1.")).collect();
    kit.sort_by_key(|block| block.2);
    let folder = Folder::new();
    folder.write("kit.syx", kit.iter().flat_map(message).collect::<Vec<u8>>());
    folder.run("import kit.syx --names -o a.kit.toml", 0);
    let text = folder.text("a.kit.toml");
    assert!(text.contains("type = \"reverse delay\"") && text.lines().count() <= 4700, "{}", text.lines().count());
    assert_eq!(build(&text), Ok(folder.read("kit.syx")));
}

#[test]
fn diff_show_and_inspect_follow_the_names() {
    let folder = with_dump();
    folder.write("b.kit.toml", NAMED.replace("1/8.", "1/4").replace("DW CS Maple S", "Pl MapleShell S"));
    folder
        .run("diff a.syx b.kit.toml", 1)
        .says("parameter_3: 11 -> 12 # delay_left_note = \"1/8.\" -> delay_left_note = \"1/4\"");
    assert_eq!(
        folder.run("diff a.syx b.kit.toml --names", 1).out,
        "kit.1.fx.a1.delay_left_note: \"1/8.\" -> \"1/4\"\n\
         kit.1.zone.snare_head.layer_a.instrument: \"DW CS Maple S\" -> \"Pl MapleShell S\"\n"
    );
    folder.write("b.kit.toml", NAMED.replace("\"delay\"\ndelay_left_note", "\"chorus\"\nrate_note"));
    folder
        .run("diff a.syx b.kit.toml --names", 1)
        .says("delay_left_note: \"1/8.\" -> (not set)")
        .says("rate_note: (not set) -> \"1/8.\"");
    folder.run("show a.syx", 0).says("snare_head  DW CS Maple S");
    folder
        .run("inspect a.syx", 0)
        .says("parameter_3 = 11 # delay_left_note = \"1/8.\"")
        .says("instrument = 45 # DW CS Maple S");
}

#[test]
fn explain_has_each_meaning_of_a_key() {
    let folder = Folder::new();
    folder
        .run("explain td-27 kit.1.zone.kick.layer_a.v_edit.muffling", 0)
        .says("\"blanket1\"")
        .says("\"donut1\"")
        .says("for `instrument`: KICK");
    folder.run("explain v31 delay_left_note", 0).says("Confidence: inferred");
    folder.run("explain td-17 kit.1.reverb.time", 0).says("Since: revision 2");
}

#[test]
fn sounds_are_found_by_words_of_their_name_or_group() {
    let folder = Folder::new();
    assert_eq!(
        folder.run("sounds td-27 SNARE fat steel", 0).out.lines().next(),
        Some("Steel Fat S   SNARE  instrument = 100, bank = \"preset\"")
    );
    folder.run("sounds mpx8 808", 0).says("808 Kick");
    folder.run("sounds v31 synth wave", 0).says("inferred");
    folder.run("sounds v31 zzz", 1).says("no sound");
    folder.run("sounds kgt01", 1).says("lists no sounds");
}

#[test]
fn an_unknown_sound_gets_the_nearest_and_fmt_spells_a_known_one() {
    let folder = Folder::with(&[("a.kit.toml", "device = 'mpx8'\npad.1.internal.sample = '808 Kik'")]);
    folder.run("check a.kit.toml", 0).says("warning[unknown-sound]").says("did you mean \"808 Kick\"");
    folder.write("a.kit.toml", NAMED.replace("DW CS Maple S", "maple snare"));
    folder.run("check a.kit.toml", 1).says("Maple").says("kitsmith sounds v31");
    folder.write(
        "a.kit.toml",
        NAMED.replace("DW CS Maple S", "dw cs maple s").replace("delay_left_note", "Delay_Left_Note"),
    );
    folder.run("fmt a.kit.toml", 0);
    assert_eq!(folder.text("a.kit.toml"), NAMED);
}

#[test]
fn the_json_schema_follows_the_variant() {
    let schema = Folder::new().run("schema td-27", 0).json();
    let validator = jsonschema::validator_for(&schema).unwrap();
    for (keys, is_valid) in [
        ("fx.1 = { type = 'delay', delay_left_note = '1/8.', parameter_9 = 1 }", true),
        ("fx.1 = { type = 'chorus', delay_left_note = '1/8.' }", false),
        ("fx.1 = { type = 'tape echo', mode = 's+m', raw.parameter = { 20 = [1, 2] } }", true),
        ("fx.1 = { type = 'phaser a', mode = 's+m' }", false),
        ("zone.kick.layer_a = { instrument = 'Maple K', v_edit.muffling = 'blanket1' }", true),
        ("zone.kick.layer_a = { instrument = 'Steel Fat S', v_edit.muffling = 'blanket1' }", false),
        ("zone.kick.layer_b = { instrument = 5, bank = 'user', v_edit.tuning = 1 }", false),
        ("zone.kick.layer_a = { instrument = 'Nothing' }", false),
        ("revision = 0\nzone.kick.layer_a.v_edit.parameter = [1, 2]", true),
    ] {
        let text = format!("device = 'td-27'\nat = 'kit.1'\n{keys}");
        assert_eq!((validator.is_valid(&toml(&text)), build(&text).is_ok()), (is_valid, is_valid), "{keys}");
    }
}

#[test]
fn an_extension_adds_sounds_and_variants_and_outlives_those_that_do_not_fit_it() {
    let folder = with_dump();
    let more = "sounds: { instruments: { mine: { with: { bank: 2010 }, groups: { SNARE: { 7: My Snare } } } } }\n\
                variants: { effects: { fuzz: { fields: [{ key: drive, range: [0, 127], doc: x }] } } }";
    folder.write("mine.layout.yaml", format!("device: v31\nextends: v31\n{more}"));
    folder.write(
        "b.kit.toml",
        format!("{NAMED}[zone.kick.layer_a]\ninstrument = 'My Snare'\n[fx.a2]\ntype = 'fuzz'\ndrive = 3"),
    );
    folder.run("check b.kit.toml", 1);
    folder.run("check b.kit.toml --layout mine.layout.yaml", 0);
    folder.write(
        "mine.layout.yaml",
        "device: v31\nextends: v31\nvalues: { fx_type: { type: u7, choices: [none, delay] } }",
    );
    folder.run("build a.kit.toml --layout mine.layout.yaml", 0);
    assert!(folder.read("a.syx").starts_with(&dt1([4, 0, 0x10, 0], &[1])));
}

#[test]
fn a_users_layout_wins_over_a_built_in_one_that_fits_the_same_file() {
    let folder = Folder::with(&[
        ("a.kit.toml", "device = 'mpx8'"),
        ("td.layout.yaml", "device: old\nextends: v31\nsysex: { model: 00 00 00 63, identity: 63 03 00 00 }"),
        ("mine.layout.yaml", "device: mine\nroot: r\ntypes: { r: { size: 1536, fields: [{ const: KI }] } }"),
    ]);
    folder.run("build a.kit.toml", 0);
    folder.run("import a.KIT --layout mine.layout.yaml", 0).says("device = \"mine\"");
    folder.write("a.syx", hex("F0 41 10 00 00 00 63 12 00 00 00 00 00 00 00 01 7F F7"));
    folder.run("import a.syx --layout td.layout.yaml", 0).says("device = \"old\"");
}

#[cfg(target_os = "linux")]
#[test]
fn a_push_says_which_names_are_only_inferred() {
    let (folder, module) = (with_dump(), crate::simulator::Module::start(Default::default()));
    let run = folder.run(&format!("push a.kit.toml --dry-run --port {}", module.port), 0);
    run.says("only inferred, so check on the module that they did what they say: kit.1.fx.a1.delay_left_note\n");
    assert!(!folder.run(&format!("push a.syx --dry-run --port {}", module.port), 0).err.contains("inferred"));
}

#[test]
fn a_stray_message_of_a_newer_device_does_not_take_over_a_dump() {
    let stray = dt1_of(&[0, 0, 0, 0x63], [0, 0, 0, 0], &[1]);
    assert_has(&import(&[stray, build(NAMED).unwrap()].concat()).unwrap(), "device = \"v31\"");
}

#[test]
fn extensions_from_before_the_variants_still_load() {
    for keys in [
        "extends: strike\nstarter: ''\nvalues: { effect_type: { type: bytes, size: 1 } }",
        "extends: v31\nvalues: { fx_type: { type: text, size: 1 } }",
        "extends: v31\nvalues: { slot: { type: text, size: 4 } }",
        "extends: v31\ntypes: { effect_switch: { fields: [{ key: a, type: u7, doc: d }] } }",
        "extends: strike\nstarter: ''\nroot: r\n\
         types: { r: { fields: [{ include: effect }, { key: z, type: u8, doc: d, follows: depth, cases: { 3: 9 } }] } }",
    ] {
        Folder::with(&[("x.layout.yaml", &format!("device: x\n{keys}"))]).run("check x.layout.yaml", 0);
    }
}

#[test]
fn kept_bytes_still_give_way_to_the_default_of_a_released_key() {
    assert_eq!(build("device = 'mpx8'\npad.1.internal.raw.0x20 = '05'"), build("device = 'mpx8'"));
}

#[test]
fn messages_know_other_words_other_tables_and_makers() {
    for (text, advice) in [
        ("device = 'mpx8'\npad.1.internal.pitch = 1", "did you mean `tune`?"),
        ("device = 'v31'\nat = 'kit.1'\nzone.kick.level = 1", "did you mean `volume`?"),
        ("device = 'v31'\nat = 'kit.1'\n[pad.ride]\nvolume = 1", "`volume` is in `zone.ride_*`"),
        ("device = 'akai'", "`mpx8`"),
    ] {
        Folder::with(&[("a.kit.toml", text)]).run("check", 1).says(advice);
    }
}
