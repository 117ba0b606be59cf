//! Fixtures mark the cursor with `$0`.

use std::path::Path;

use kitsmith_kit::syntax::Span;
use kitsmith_project::{Disk, Projects};

use super::*;

const PAD: &str = "device = 'mpx8'\n[pad.1.internal]\n";
const KIT: &str = "device = 'v31'\nat = 'kit.12'\n";

fn at_cursor<T>(fixture: &str, work: impl FnOnce(&Document<'_>, usize) -> T) -> T {
    let project = Projects::default().of_folder(Path::new(""));
    work(
        &Document::new(Path::new("a.kit.toml"), fixture.replace("$0", "").into(), project.context(&Disk)),
        fixture.find("$0").unwrap(),
    )
}

fn applied(document: &Document<'_>, span: &Span, new: &str) -> String {
    let mut text = document.text().to_owned();
    text.replace_range(span.clone(), new);
    text
}

#[track_caller]
fn hover(fixture: &str, expected: &[&str]) {
    let (_, explanation) = at_cursor(fixture, |document, cursor| document.hover(cursor).unwrap());
    let text =
        explanation.facts.iter().fold(format!("{}\n{}", explanation.title, explanation.doc), |text, (name, fact)| {
            format!("{text}\n{name}: {fact}")
        });
    expected.iter().for_each(|part| assert!(text.contains(part), "no {part:?} in\n{text}"));
}

fn labels(fixture: &str) -> Vec<String> {
    at_cursor(fixture, |document, cursor| {
        document.completions(cursor).into_iter().map(|completion| completion.label).collect()
    })
}

/// The last line after taking the completion with this label.
#[track_caller]
fn complete(fixture: &str, label: &str) -> String {
    at_cursor(fixture, |document, cursor| {
        let completion = document.completions(cursor).into_iter().find(|completion| completion.label == label);
        let completion = completion.unwrap_or_else(|| panic!("no {label} in {:?}", labels(fixture)));
        applied(document, &completion.span, &completion.text).lines().last().unwrap().to_owned()
    })
}

/// The text after each action.
fn actions(fixture: &str) -> Vec<String> {
    at_cursor(fixture, |document, cursor| {
        document
            .actions(&(cursor..cursor))
            .iter()
            .map(|action| applied(document, &action.fix.span, &action.fix.text))
            .collect()
    })
}

#[test]
fn hover_on_keys_values_and_headers() {
    hover(
        &format!("{PAD}tu$0ne = -2"),
        &["pad.1.internal.tune", "lower", "-4 to 4 semitones", "Default: 0", "verified", "0xAD", "Stored as: 02"],
    );
    hover(&format!("{PAD}note = 3$08"), &["D2, in General MIDI the Acoustic Snare", "Default: 36"]);
    hover(&format!("{KIT}tempo = 12$00.1"), &["SysEx address: 04 2C 00 6C", "Stored as: 00 04 0B 01", "not sent"]);
    hover(&format!("{KIT}[zo$0ne.kick]"), &["snare_head"]);
    hover(&format!("{KIT}[zone.ki$0ck]"), &["playing surface", "04 2C 20 00", "layer_a"]);
    hover(&format!("{KIT}room = {{ le$0vel = 99 }}"), &["kit.12.room.level"]);
    hover(&format!("{PAD}lev\npa$0n = \"L"), &["L4 to R4"]);
    hover("dev$0ice = 'strike'", &["Alesis Strike"]);
}

#[test]
fn an_empty_file_offers_a_valid_kit_for_each_device() {
    assert!(["mpx8", "v31", "kgt01", "device"].iter().all(|label| labels("$0").contains(&label.to_string())));
    at_cursor("m$0", |document, cursor| {
        for kit in document.completions(cursor).iter().filter(|completion| completion.kind == CompletionKind::Kit) {
            at_cursor(&format!("{}$0", applied(document, &kit.span, &kit.text)), |document, _| {
                assert_eq!(document.report().diagnostics, [])
            });
        }
    });
}

#[test]
fn completion_of_top_keys_and_their_values() {
    assert_eq!(complete("device = $0", "v31"), "device = \"v31\"");
    assert_eq!(complete("device = \"str$0\"", "strike"), "device = \"strike\"");
    assert_eq!(complete("device = 'v31'\na$0", "at"), "at = ");
    assert_eq!(complete("device = 'v31'\nat = \"$0", "kit.12"), "at = \"kit.12\"");
    assert_eq!(complete("device = 'v31'\nat = \"kit.12.$0\"", "kit.12.midi"), "at = \"kit.12.midi\"");
    assert!(!labels("device = 'mpx8'\n$0").contains(&"at".into()));
}

#[test]
fn completion_of_keys_leaves_out_those_that_are_set() {
    assert_eq!(
        labels(&format!("{PAD}level = 99\nt$0 # why\nsample = 'Hat'")),
        ["sound_number", "tune", "pan", "reverb", "note", "trigger"]
    );
    assert_eq!(complete(&format!("{PAD}tri$0"), "trigger"), "trigger = \"one shot\"");
    assert_eq!(complete(&format!("{PAD}le$0v = 3"), "level"), "level = 3");
    assert_eq!(complete(&format!("{KIT}zone.kick.layer_a.eq_s$0"), "eq_switch"), "zone.kick.layer_a.eq_switch = false");
    assert_eq!(complete(&format!("{KIT}zone.$0"), "kick"), "zone.kick.");
    assert_eq!(labels("device = 'strike'\nreverb = { size = 1, $0, level = 2 }"), ["type", "color"]);
    assert_eq!(
        labels("device = 'kgt01'\n[[instrument]]\nkeyboard = [\n  { note = 1 },\n  { $0 },\n]"),
        ["note", "sample"]
    );
    assert!(labels(&format!("{PAD}# $0")).is_empty());
}

#[test]
fn completion_of_headers() {
    assert_eq!(complete("device = 'mpx8'\n[$0", "pad.2.card"), "[pad.2.card]");
    assert_eq!(complete("device = 'mpx8'\n[pad.3.$0]", "card"), "[pad.3.card]");
    assert_eq!(complete(&format!("{PAD}$0"), "[pad.2.card]"), "[pad.2.card]");
    assert!(!labels(&format!("{PAD}[$0")).contains(&"pad.1.internal".into()));
    assert_eq!(complete(&format!("{KIT}[zone.sn$0"), "snare_head.layer_a"), "[zone.snare_head.layer_a]");
    assert_eq!(labels("device = 'v31'\n[$0"), ["current", "setup", "trigger", "set_list", "kit"]);
    assert_eq!(complete("device = 'kgt01'\n[[$0", "sample"), "[[sample]]");
    assert_eq!(complete("device = 'kgt01'\n[sa$0]", "sample"), "[[sample]]");
    assert_eq!(
        complete("device = 'kgt01'\n[[instrument]]\n[instrument.$0", "pan_envelope"),
        "[instrument.pan_envelope]"
    );
    assert_eq!(
        complete("device = 'kgt01'\n[[instrument]]\n$0", "[instrument.pan_envelope]"),
        "[instrument.pan_envelope]"
    );
}

#[test]
fn completion_of_values() {
    assert_eq!(labels(&format!("{PAD}trigger = $0")), ["one shot", "hold", "loop"]);
    assert_eq!(complete(&format!("{PAD}trigger = \"one s$0\" # c"), "hold"), "trigger = \"hold\" # c");
    assert_eq!(complete(&format!("{PAD}pan = L$0"), "L2"), "pan = \"L2\"");
    assert_eq!(complete(&format!("{PAD}sample = '$0"), "Clap"), "sample = \"Clap\"");
    assert_eq!(labels(&format!("{KIT}room = {{ level = -1.$0 }}")), ["-inf", "-60.0", "0.0", "12.0"]);
    assert_eq!(labels(&format!("{KIT}brush_switch = $0")), ["false", "true"]);
    assert_eq!(complete("device = 'v31'\nset_list.1.steps = [1, $0]", "end"), "set_list.1.steps = [1, \"end\"]");
    let detail =
        at_cursor(&format!("{PAD}note = $0"), |document, cursor| document.completions(cursor).swap_remove(42).detail);
    assert_eq!(detail, "F#2 Closed Hi-Hat");
}

#[test]
fn quick_fixes() {
    for (line, fixed) in [
        ("lev$0le = 8", "level = 8"),
        ("level = 1$01", "level = 10"),
        ("trigger = 'hol$0'", "trigger = \"hold\""),
        ("pan = L$02 # left", "pan = \"L2\" # left"),
        ("tune = −$02", "tune = -2"),
        ("sample = “H$0at”", "sample = \"Hat\""),
        ("note = 3$07", "note = 37 # kitsmith: allow(duplicate-note)"),
    ] {
        assert_eq!(actions(&format!("{PAD}{line}"))[0], format!("{PAD}{fixed}"));
    }
    assert_eq!(
        actions(&format!("{KIT}volume = -3.$055"))[..2],
        [format!("{KIT}volume = -3.6"), format!("{KIT}volume = -3.5")]
    );
    assert_eq!(actions(&format!("{KIT}volume = -3,$05"))[0], format!("{KIT}volume = -3.5"));
}

#[test]
fn missing_keys_are_filled_in() {
    let filled =
        "device = 'strike'\r\n[reverb]\r\nsize = 5 # big\r\ntype = \"ambbrite\"\r\ncolor = 0\r\nlevel = 0\r\n\r\n[fx1]";
    assert_eq!(actions("device = 'strike'\r\n[rev$0erb]\r\nsize = 5 # big\r\n\r\n[fx1]"), [filled]);
    assert_eq!(
        actions("device = 'kgt01'\n[[pattern]]\ndata = ''\n[[pattern]]$0")[0],
        "device = 'kgt01'\n[[pattern]]\ndata = ''\n[[pattern]]\ndata = \"\""
    );
    assert_eq!(
        actions("device = 'v31'\n[current]$0"),
        ["device = 'v31'\n[current]\nkit = 1", "device = 'v31'\n[current]\n# kit = 1"]
    );
}

#[test]
fn hints_give_units_and_note_names() {
    let fixture = format!(
        "{KIT}volume = -3.5\nroom.level = '1 dB'\nred = 1\nmidi.note = {{ kick = 36, snare_head = 'D2', aux_rim = 'off' }}$0"
    );
    let hints = at_cursor(&fixture, |document, end| document.hints(&(0..end)));
    assert_eq!(
        hints.iter().map(|hint| &*hint.label).collect::<Vec<_>>(),
        ["dB", "C2 Bass Drum 1", "38 Acoustic Snare"]
    );
    assert!(fixture[..hints[0].offset].ends_with("-3.5"));
}

#[test]
fn outline_and_folds() {
    let text = "a = [\n1]\n[zone.kick]\nx = 1\n[zone.kick.layer_a]\ny = 2\n\n[room]";
    let names: Vec<_> = outline(text).into_iter().map(|heading| (heading.name, heading.children.len())).collect();
    assert_eq!(names, [("a".into(), 0), ("zone.kick".into(), 1), ("zone.kick.layer_a".into(), 1), ("room".into(), 0)]);
    let folded: Vec<_> = folds(text).into_iter().map(|span| &text[span]).collect();
    assert_eq!(folded, ["a = [\n1]", "[zone.kick]\nx = 1\n[zone.kick.layer_a]\ny = 2", "[zone.kick.layer_a]\ny = 2"]);
}

const TD: &str = "device = 'td-27'\nat = 'kit.12'\n";

fn hints(text: &str) -> Vec<String> {
    at_cursor(&format!("$0{text}"), |document, _| {
        document.hints(&(0..text.len())).into_iter().map(|hint| hint.label).collect()
    })
}

#[test]
fn completion_follows_the_variant_and_the_revision() {
    let keys = labels(&format!("{TD}[fx.1]\n$0\ntype = 'chorus'\nparameter_7 = 1"));
    assert!(keys.contains(&"rate_note".into()), "{keys:?}");
    assert!(
        ["delay_left_note", "parameter_6", "parameter_30", "depth"].iter().all(|key| !keys.contains(&key.to_string()))
    );
    assert!(labels(&format!("{TD}fx.1 = {{ $0, type = 'chorus' }}")).contains(&"rate_note".into()));
    let layer = format!("{TD}[zone.kick.layer_a]\ninstrument = 'Steel Fat S'\n");
    assert_eq!(complete(&format!("{layer}v_edit.muffling = $0"), "donut1"), "v_edit.muffling = \"donut1\"");
    assert!(!labels(&format!("{layer}$0")).contains(&"bank".into()));
    assert_eq!(
        complete(&format!("{TD}zone.kick.layer_a.instrument = $0"), "Birch 18\" K"),
        r#"zone.kick.layer_a.instrument = "Birch 18\" K""#
    );
    assert_eq!(labels(&format!("{TD}revision = $0")), ["0", "2"]);
    let old = format!("{TD}revision = 0\n[master_comp]\n");
    assert!(!labels(&format!("{old}$0")).contains(&"balance".into()));
    assert_eq!(labels(&format!("{old}template_standard = $0")).len(), 6);
}

#[test]
fn hover_and_hints_say_what_a_slot_or_number_stands_for() {
    hover(
        &format!("{TD}fx.1 = {{ type = 'phaser a', mo$0de = '8-stage' }}"),
        &["stages", "Slot: parameter_1", "00 00 00 01"],
    );
    hover(
        &format!("{KIT}fx.a1 = {{ type = 'delay', para$0meter_3 = 11 }}"),
        &["delay_left_note = \"1/8.\" (inferred)"],
    );
    hover(&format!("{KIT}xstick.v_e$0dit_3 = 1"), &["turn the knob", "kitsmith diff"]);
    hover(&format!("{KIT}fx.a1 = {{ type = 'fuzz', para$0meter_3 = 11 }}"), &["turn the knob"]);
    hover(&format!("{TD}revi$0sion = 0"), &["0 (firmware 1) or 2 (firmware 2)"]);
    assert_eq!(hints(&format!("{KIT}xstick = {{ instrument = 45, bank = 0 }}")), ["DW CS Maple S"]);
    assert_eq!(
        hints(&format!("{TD}fx.1 = {{ type = 'delay', delay_left_time = 300, parameter_1 = 1 }}")),
        ["ms", "delay_left_sync = true"]
    );
}

#[test]
fn the_strike_says_which_effect_keys_count_and_takes_them_all() {
    let kit = "device = 'strike'\n[fx1]\ntype = 'vibrato'\ndelay_left = 100\ndepth = 5";
    assert_eq!(hints(kit), ["not used by vibrato"]);
    hover(&kit.replace("delay_left", "delay$0_left"), &["vibrato does not use it"]);
    hover(&kit.replace("depth", "dep$0th"), &["it counts for vibrato"]);
    hover(&kit.replace("depth", "dep$0th").replace("vibrato", "doubler"), &["not known whether it counts for doubler"]);
    assert!(at_cursor(&format!("$0{kit}"), |document, _| document.report().diagnostics.is_empty()));
}

#[test]
fn a_quick_fix_adds_the_selector() {
    let fixed = actions(&format!("{TD}[fx.1]\nphase_l$0eft = 'inverse'\n"));
    assert_eq!(fixed[0], format!("{TD}[fx.1]\ntype = \"delay\"\nphase_left = 'inverse'\n"));
}
