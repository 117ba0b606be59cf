//! Dumps of real TD modules, and made-up ones of the other revisions.

use crate::{support::*, tables::*};

/// From the format document: each dump with its known values.
const KNOWN: [(&str, &str); 4] = [
    (
        "td-07/module.syx",
        r#"kit.1.name = "LiveAcoustic"
        kit.1.zone.snare_head.layer_a.instrument = "Brass S"
        kit.1.zone.kick.layer_a.v_edit.tuning = -12
        kit.20.fx.1 = { type = "od->delay", delay_sync = true, delay_note = "1/8." }"#,
    ),
    (
        "td-17/revision-1.syx",
        r#"kit.1.sub_name = "All Wood"
        kit.1.volume = 0.7
        kit.1.zone.ride_head.layer_a.v_edit.size = 19.5
        kit.8.zone.kick.layer_b = { bank = "user", instrument = 5 }"#,
    ),
    (
        "td-17/revision-2.syx",
        r#"revision = 2
        kit.1.zone.kick.layer_a.v_edit.muffling = "blanket2"
        kit.1.reverb = { type = "hall1", time = 2.6 }
        trigger.1.analog.2.type = "pdx12""#,
    ),
    (
        "td-27/revision-2.syx",
        r#"revision = 2
        kit.1.zone.snare_head.layer_a.instrument = "Steel Fat S"
        kit.1.zone.kick.layer_a.v_edit.shell_depth = 20.5
        kit.1.zone.tom1_head.pan = "L3"
        kit.1.room = { type = "room", room_type = "small studio 1" }
        kit.55.fx.3 = { type = "super filter", rate_sync = true, rate_note = "2/1" }
        set_list.1.steps = [1, 2, 3, 6, 8, 12, 20, 25, 36, 37, 38, 39, 40, 41]"#,
    ),
];

#[track_caller]
fn assert_within(part: &serde_json::Value, whole: &serde_json::Value) {
    match part.as_object() {
        Some(table) => table.iter().for_each(|(key, inner)| assert_within(inner, &whole[key])),
        None => assert_eq!(part, whole),
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn real_dumps_show_their_known_values_have_no_lints_and_build_again() {
    for (name, known) in KNOWN {
        let folder = Folder::new();
        folder.copy(&corpus().join(name), "real.syx");
        folder.run("import real.syx -o a.kit.toml", 0);
        assert_within(&toml(known), &toml(&folder.text("a.kit.toml")));
        folder.run("check --deny-warnings real.syx a.kit.toml", 0);
        folder.run("fmt --check a.kit.toml", 0);
        folder.run("build a.kit.toml", 0);
        assert!(folder.read("a.syx") == folder.read("real.syx"), "{name}");
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_pad_type_is_a_number_until_its_revision_is_known() {
    let folder = Folder::new();
    folder.copy(&corpus().join("td-17/revision-1.syx"), "a.syx");
    let pad = |arguments: &str| toml(&folder.run(arguments, 0).out)["trigger"]["1"]["analog"]["2"]["type"].clone();
    assert_eq!(pad("import a.syx"), 21);
    assert_eq!(pad("import a.syx --revision 1"), "pdx12");
    assert_eq!(pad("import a.syx --revision 0"), "pd8");
    folder.write("a.syx", [hex("F0 7E 10 06 02 41 4B 03 00 00 00 00 00 01 F7"), folder.read("a.syx")].concat());
    assert_eq!(pad("import a.syx"), "pdx12");
    folder.run("import a.syx --revision 0", 0).says("though its identity reply says revision 1");
    folder.copy(&corpus().join("td-17/revision-2.syx"), "b.syx");
    folder.run("import b.syx --revision 1", 2).says("came with revision 2");
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn short_blocks_tell_the_first_firmware_of_a_td_27() {
    let message = |block: &Block| {
        let mut data = vec![0; block.size];
        data[1] = if block.name == "KitMasterComp" { 3 } else { 0 };
        dt1_of(&[0, 0, 0, 0x63], address(block.address), &data)
    };
    for (revision, name) in [(0, "2 band soft comp"), (2, "single parallel")] {
        let blocks = td_blocks("td-27", revision);
        let dump: Vec<u8> = blocks.iter().filter(|block| block.path.starts_with("kit.7.")).flat_map(message).collect();
        let text = import(&dump).unwrap();
        assert_within(&toml(&format!("revision = {revision}\nmaster_comp.template_standard = '{name}'")), &toml(&text));
        assert_eq!(build(&text), Ok(dump));
    }
}

#[test]
fn a_sound_by_name_builds_the_known_message() {
    let built = build("device = 'td-27'\nkit.1.zone.snare_head.layer_a.instrument = 'steel fat s'").unwrap();
    assert!(built.starts_with(&hex("F0 41 10 00 00 00 63 12 04 00 41 00 00 00 06 04 31 F7")));
}
