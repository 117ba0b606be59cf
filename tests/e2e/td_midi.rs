//! `pull` and `push` against simulated TD modules that hold real dumps.

use std::collections::BTreeMap;

use crate::{
    simulator::{Module, Reaction, State, Td},
    support::*,
    tables::*,
    td_tables::values_of,
};

type Memory = BTreeMap<usize, u8>;

/// The real dump, cut down to the blocks of a revision.
fn memory(device: &str, revision: u32) -> Memory {
    let (dump, mut all) = (std::fs::read(corpus().join(device).join("revision-2.syx")).unwrap(), Memory::new());
    for message in dump.split_inclusive(|byte| *byte == 0xF7) {
        all.extend((number(&message[8..12])..).zip(message[12..message.len() - 2].iter().copied()));
    }
    let blocks = td_blocks(device, revision);
    blocks
        .iter()
        .flat_map(|block| all.range(block.address..block.address + block.size))
        .map(|(at, byte)| (*at, *byte))
        .collect()
}

fn read(memory: &Memory, start: usize, size: usize) -> Vec<u8> {
    memory.range(start..start + size).map(|(_, byte)| *byte).collect()
}

fn at(text: &str) -> usize {
    number(&hex(text))
}

/// A written instrument resets all of V-EDIT, and a written type the slots that its message does not hold.
fn td_27_resets() -> Reaction {
    let (blocks, rows) = (td_blocks("td-27", 2), table("td/td-27-variants.tsv"));
    Box::new(move |memory, start, size| {
        let Some(block) = blocks.iter().find(|block| block.address == start) else { return };
        let (kind, target, selector, width) = match &*block.name {
            "KitFx" => ("KitFx", start, i64::from(memory[&start]), 4),
            "KitUnitLayer" => (
                "KitUnitVEdit",
                start + at("40 00"),
                read(memory, start, 4).iter().fold(0, |sum, nibble| sum * 16 + i64::from(*nibble)),
                2,
            ),
            _ => return,
        };
        for row in
            rows.iter().filter(|row| &row["block"] == kind && values_of(&row["selector_values"]).contains(&selector))
        {
            let (slot, default) = (target + row.offset("offset"), row["default"].parse::<i64>().unwrap_or(0));
            if !(start..start + size).contains(&slot) {
                memory
                    .extend((0..width).map(|index| (slot + index, (default >> (4 * (width - 1 - index)) & 15) as u8)));
            }
        }
    })
}

fn start(device: &str, revision: u32, code: u8) -> Module {
    let id = if device == "td-27" { 0x63 } else { 0x4B };
    let react: Reaction = if device == "td-27" { td_27_resets() } else { Box::new(|_, _, _| ()) };
    let td = Td { model: vec![0, 0, 0, id], identity: vec![id, 3, 0, 0, 0, 0, 0, code], react };
    Module::start(State { td: Some(td), memory: memory(device, revision), ..State::default() })
}

const KIT: &str = r#"device = "td-27"
at = "kit.55"
[zone.kick.layer_a]
v_edit.tuning = -12
instrument = "Steel Fat S"
[fx.3]
type = "delay"
delay_left_sync = true
delay_left_note = "1/8."
"#;

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_pulled_kit_is_that_of_the_dump() {
    let (module, folder) = (start("td-27", 2, 2), Folder::new());
    folder.copy(&corpus().join("td-27/revision-2.syx"), "real.syx");
    folder.run("import real.syx --split real", 0);
    assert_eq!(folder.run(&format!("pull kit.55 --port {}", module.port), 0).out, folder.text("real/kit-055.kit.toml"));
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_push_outlasts_the_resets_and_its_backup_undoes_them() {
    let (module, folder) = (start("td-27", 2, 2), Folder::with(&[("a.kit.toml", KIT)]));
    let before = module.state().memory.clone();
    let run = folder.run(&format!("push a.kit.toml --backup old.syx --port {}", module.port), 0);
    run.says("kit.55.fx.3.type: \"super filter\" -> \"delay\"")
        .says("delay_left_note: (not set) -> \"1/8.\"")
        .says("-> \"Steel Fat S\"");
    assert!(!run.err.contains("sent again") && !run.err.contains("inferred"), "{}", run.err);
    let after = module.state().memory.clone();
    assert_eq!(read(&after, at("04 6C 40 00"), 4), hex("00 00 06 04"));
    assert_eq!(read(&after, at("04 6D 00 05"), 2), hex("0F 04"));
    // On, the default of 150 ms that the module loaded, and the dotted eighth.
    assert_eq!(read(&after, at("04 6C 14 06"), 12), hex("00 00 00 01 00 00 09 06 00 00 00 0B"));
    folder.run(&format!("push old.syx --port {}", module.port), 0);
    assert!(module.state().memory == before);
    assert_eq!(module.state().ignored, 0);
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn each_revision_is_asked_only_for_what_it_has() {
    for (device, revision) in [("td-17", 0), ("td-17", 1), ("td-17", 2), ("td-27", 0)] {
        let (module, folder) = (start(device, revision, revision as u8), Folder::new());
        folder.run(&format!("pull kit.1 -o a.kit.toml --port {}", module.port), 0);
        let text = toml(&folder.text("a.kit.toml"));
        assert_eq!((&text["revision"], text["reverb"].is_object()), (&revision.into(), revision == 2));
        let blocks = td_blocks(device, revision);
        let own = blocks.iter().filter(|block| block.size > 0 && format!("{}.", block.path).starts_with("kit.1."));
        let id = if device == "td-27" { 0x63 } else { 0x4B };
        let dump: Vec<u8> = own
            .flat_map(|block| {
                dt1_of(&[0, 0, 0, id], address(block.address), &read(&module.state().memory, block.address, block.size))
            })
            .collect();
        assert_eq!((build(&folder.text("a.kit.toml")), module.state().ignored), (Ok(dump), 0));
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_choice_is_sent_in_the_numbering_of_the_module() {
    let pad = "device = 'td-17'\ntrigger.1.analog.1.type = 'pdx8'";
    let comp = "device = 'td-27'\nrevision = 0\nkit.1.master_comp.template_standard = '2 band limiter'";
    for (device, revision, text, address, stored) in [
        ("td-17", 0, pad, "02 00 01 00", 19),
        ("td-17", 1, pad, "02 00 01 00", 22),
        ("td-27", 0, comp, "04 00 03 01", 5),
        ("td-27", 2, comp, "04 00 03 01", 6),
    ] {
        let (module, folder) = (start(device, revision, revision as u8), Folder::with(&[("a.kit.toml", text)]));
        let before = module.state().memory.clone();
        folder.run(&format!("push a.kit.toml --backup old.syx --port {}", module.port), 0);
        assert_eq!(module.state().memory[&at(address)], stored);
        folder.run(&format!("push old.syx --port {}", module.port), 0);
        assert!(module.state().memory == before);
        assert_eq!(module.state().ignored, 0);
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn what_an_older_module_lacks_is_refused_or_left_out() {
    let text = "device = 'td-17'\nat = 'kit.1'\nname = 'New'\nreverb.time = 2.0\nzone.kick.reverb_send_level = 0\n\
                fx.1 = { type = 'enhancer', sens = 9, level = 3 }";
    let (module, folder) = (start("td-17", 1, 1), Folder::with(&[("a.kit.toml", text)]));
    let push = format!("push a.kit.toml --port {}", module.port);
    folder.run(&push, 1).says("`kit.1.reverb`: it came with revision 2").says("this firmware has no \"enhancer\"");
    assert!(module.state().writes.is_empty());
    folder.run(&format!("{push} --skip-unsupported"), 0).says("left out `kit.1.zone.kick.reverb_send_level`");
    assert_eq!(module.state().writes, [(at("03 00 00 00"), b"New         ".to_vec())]);
    folder.run(&format!("pull kit.1.reverb --port {}", module.port), 2).says("lacks `kit.1.reverb`");

    folder.write("pad.syx", dt1_of(&[0, 0, 0, 0x4B], [2, 0, 1, 0], &[19]));
    folder.run(&format!("push pad.syx --port {}", module.port), 1).says("--revision");
    folder.run(&format!("push pad.syx --revision 0 --port {}", module.port), 0).says("-> \"pdx8\"");
    assert_eq!(module.state().memory[&at("02 00 01 00")], 22);
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_newer_revision_is_said_and_tried() {
    let (module, folder) = (start("td-27", 2, 9), Folder::with(&[("a.kit.toml", KIT)]));
    let note = "00 00 00 09, is newer than any that the layout knows; it is tried as revision 2";
    folder.run(&format!("push a.kit.toml --port {}", module.port), 0).says(note);
    folder.run(&format!("pull kit.55.fx.3 --port {}", module.port), 0).says(note).says("delay_left_note = \"1/8.\"");
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_dump_that_only_looks_old_is_not_renumbered() {
    let (old, new, folder) = (start("td-27", 0, 0), start("td-27", 2, 2), Folder::new());
    folder.run(&format!("pull kit.1 -o old.kit.toml --port {}", old.port), 0);
    let keys = "device = 'td-27'\nrevision = 2\nat = 'kit.1'\nextends = 'old.kit.toml'";
    folder.write("up.kit.toml", format!("{keys}\nmaster_comp.template_standard = '2 band soft comp'"));
    folder.run("build up.kit.toml", 0).says("look like those of revision 0");
    folder.run("diff up.kit.toml up.syx", 1).says("its contents fit revision 0");
    folder.run(&format!("push up.syx --port {}", new.port), 1).says("--revision");
    folder.run(&format!("push up.syx --revision 2 --port {}", new.port), 0);
    assert_eq!(new.state().memory[&at("04 00 03 01")], 4);
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_backup_goes_back_to_its_own_firmware_even_if_that_is_unknown() {
    let text = "device = 'td-27'\nkit.1.master_comp.split_freq = 990";
    let (module, folder) = (start("td-27", 2, 1), Folder::with(&[("a.kit.toml", text)]));
    let before = module.state().memory.clone();
    folder.run(&format!("push a.kit.toml --backup old.syx --port {}", module.port), 0).says("tried as revision 0");
    folder.run(&format!("push old.syx --port {}", module.port), 0);
    assert!(module.state().memory == before);
}
