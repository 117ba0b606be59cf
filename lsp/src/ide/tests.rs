//! Fixtures mark the cursor with `$0`.

use std::path::Path;

use kitsmith_kit::syntax::Span;
use kitsmith_project::{Disk, Projects};

use super::*;

pub(super) const PAD: &str = "device = 'mpx8'\n[pad.1.internal]\n";
pub(super) const KIT: &str = "device = 'v31'\nat = 'kit.12'\n";

pub(super) fn at_cursor<T>(fixture: &str, work: impl FnOnce(&Document<'_>, usize) -> T) -> T {
    let project = Projects::default().of_folder(Path::new(""));
    work(
        &Document::new(Path::new("a.kit.toml"), fixture.replace("$0", "").into(), project.context(&Disk)),
        fixture.find("$0").unwrap(),
    )
}

pub(super) fn applied(document: &Document<'_>, span: &Span, new: &str) -> String {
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

/// The text after each action.
fn actions(fixture: &str) -> Vec<String> {
    at_cursor(fixture, |document, cursor| {
        document
            .actions(&(cursor..cursor), Wanted::All)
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

pub(super) const TD: &str = "device = 'td-27'\nat = 'kit.12'\n";

fn hints(text: &str) -> Vec<String> {
    at_cursor(&format!("$0{text}"), |document, _| {
        document.hints(&(0..text.len())).into_iter().map(|hint| hint.label).collect()
    })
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

#[test]
fn a_healthy_line_gets_no_action_unless_the_user_asks() {
    let count = |line: &str, wanted| {
        at_cursor(&format!("device = 'strike'\n{line}"), |document, at| document.actions(&(at..at), wanted).len())
    };
    let all = [Wanted::Fixes, Wanted::Unknown, Wanted::All];
    assert_eq!(all.map(|wanted| count("[reverb]\nsi$0ze = 5", wanted)), [0, 0, 1]);
    assert_eq!(all.map(|wanted| count("[rev$0erb]\nsize = 5", wanted)), [0, 1, 1]);
    assert_eq!(count("[reverb]\nsi$0ez = 5", Wanted::Fixes), 1);
}

#[test]
fn a_duplicate_key_does_not_borrow_the_other_lines_hint() {
    assert_eq!(hints(&format!("{PAD}note = 38\nnote = 42")).len(), 1);
}

#[test]
fn symbols_are_found_by_words_in_any_order() {
    let text = "[zone.kick]\nvolume = 1\n[zone.snare_head]\nvolume = 2\npan = 'C'";
    let found: Vec<String> = search(outline(text), "vol snare").into_iter().map(|heading| heading.name).collect();
    assert_eq!(found, ["zone.snare_head.volume"]);
}

#[test]
fn no_fix_repeats_a_key() {
    for keys in ["[pad.1.internal]\nlevl$0 = 3\nlevel = 4", "[pad.1.internal]\n[pad.1.inter$0nl]"] {
        let fixed = actions(&format!("device = 'mpx8'\n{keys}"));
        assert!(fixed.iter().all(|text| text.contains("levl") || text.contains("internl")), "{fixed:?}");
    }
}

#[test]
fn hover_lists_what_a_pattern_matches() {
    hover(&format!("{KIT}[pad.'to$0m*']\npan = 1"), &["Matches: pad.tom1, pad.tom2, pad.tom3, pad.tom4"]);
    hover(&format!("{KIT}[pad.'crash*']\npa$0n = 1"), &["Matches: pad.crash1.pan, pad.crash2.pan", "L30"]);
    hover("device = 'v31'\nat = 'kit.1-$02'", &["Matches: kit.1, kit.2"]);
}
