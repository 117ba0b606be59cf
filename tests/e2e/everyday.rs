//! `extends`, `diff`, `show`, and files as people save them.

use crate::support::*;

#[test]
fn later_bases_win_and_keys_are_relative_to_their_own_at() {
    let folder = Folder::with(&[
        ("bases/map.kit.toml", "device = 'v31'\nat = 'kit.1.midi'\nnote.kick = 35\nnote.ride_bell = 53"),
        ("bases/loud.kit.toml", "device = 'v31'\nat = 'kit.7'\nextends = 'map.kit.toml'\nvolume = 6\ntempo = 90"),
        ("bases/quiet.kit.toml", "device = 'v31'\nat = 'kit.9'\nvolume = -6"),
        (
            "a.kit.toml",
            "device = 'v31'\nat = 'kit.12'\nextends = ['bases/loud.kit.toml', 'bases/quiet.kit.toml']\nmidi.note.kick = 36",
        ),
    ]);
    folder.run("build a.kit.toml", 0);
    let flat = "device = 'v31'\n[kit.12]\nvolume = -6\ntempo = 90\nmidi.note = { kick = 36, ride_bell = 53 }";
    assert_eq!(folder.read("a.syx"), build(flat).unwrap());
}

#[test]
fn bad_bases_are_clear_errors_in_the_right_file() {
    let kit = |base: &str| format!("device = 'mpx8'\nextends = '{base}.kit.toml'");
    let folder = Folder::with(&[
        ("a.kit.toml", &kit("b")),
        ("b.kit.toml", &kit("./a")),
        ("c.kit.toml", &kit("nowhere")),
        ("d.kit.toml", &kit("strike")),
        ("strike.kit.toml", "device = 'strike'"),
        ("e.kit.toml", &kit("wrong")),
        ("f.kit.toml", &kit("wrong")),
        ("wrong.kit.toml", "device = 'mpx8'\n\npad.1.card.level = 11"),
    ]);
    folder.run("check a.kit.toml", 1).says("cycle: a.kit.toml -> b.kit.toml -> a.kit.toml");
    folder.run("check c.kit.toml", 1).says("cannot read the base nowhere.kit.toml").says("c.kit.toml:2:11");
    folder.run("check d.kit.toml", 1).says("this base is for strike, but d.kit.toml is for mpx8");
    assert_eq!(
        folder.run("check e.kit.toml f.kit.toml --format json", 1).problems(),
        ["wrong.kit.toml:3 out-of-range"]
    );
}

#[test]
fn diff_and_show_use_screen_values() {
    let folder = Folder::with(&[
        ("a.kit.toml", "device = 'mpx8'"),
        ("b.kit.toml", "device = 'mpx8'\npad.1.internal.level = 5\npad.2.card = { sample = 'rim', pan = -2 }"),
        ("c.kit.toml", "device = 'v31'\nat = 'kit.1'\ntempo = 90\nvolume = 0"),
        ("d.kit.toml", "device = 'v31'\nat = 'kit.2'\ntempo = 90\npad.snare.pan = 3"),
    ]);
    folder.run("build a.kit.toml", 0);
    let changes = "pad.1.internal.level: 8 -> 5\npad.2.card.sample: \"\" -> \"RIM\"\npad.2.card.pan: \"C\" -> \"L2\"\n";
    assert_eq!(folder.run("diff a.KIT b.kit.toml", 1).out, changes);
    let changes =
        "at: \"kit.1\" -> \"kit.2\"\nkit.1.volume: 0.0 -> (not set)\nkit.1.pad.snare.pan: (not set) -> \"R3\"\n";
    assert_eq!(folder.run("diff c.kit.toml d.kit.toml", 1).out, changes);
    folder.run("diff a.KIT c.kit.toml", 2);
    folder
        .run("show b.kit.toml", 0)
        .says("   sound     level  pan  tune  note")
        .says("2  RIM       8      L2   0     37 C#2");
    folder.run("show d.kit.toml", 0).says("snare_rim").says("R3");
}

#[test]
fn diff_shows_where_long_values_differ() {
    let kit = |last: &str| format!("device = 'kgt01'\n[[sample]]\ndata = '{}{last}'", "00 ".repeat(200));
    let folder = Folder::with(&[("a.kit.toml", &kit("00")), ("b.kit.toml", &kit("01"))]);
    folder.run("diff a.kit.toml b.kit.toml", 1).says("-> \"... 00 00 00 01\" (201 bytes); they differ at offset 200");
}

#[test]
fn kits_and_layouts_may_be_saved_in_any_common_way() {
    let layout = "# Café\n".to_owned()
        + &std::fs::read_to_string(repository().join("examples/beatbox/beatbox.layout.yaml")).unwrap();
    let saves: [fn(&str) -> Vec<u8>; 7] = [
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.trim_end().into(),
    ];
    for save in saves {
        let folder = Folder::new();
        folder.write("b.layout.yaml", save(&layout));
        folder.write("a.kit.toml", save("device = 'beatbox' # Café\n[PAD.2]\nMode = 'LOOP'\n"));
        folder.run("build a.kit.toml --layout b.layout.yaml", 0);
        assert_eq!(folder.read("a.BBX"), [&b"BBX1\xEA"[..], &[0; 7], &[36, 80, 0, 0, 37, 80, 1, 0]].concat());
    }
}

#[test]
fn every_command_has_help_with_an_example() {
    let folder = Folder::new();
    for command in "new,import,build,check,fmt,diff,show,inspect,textconv,devices,explain,schema,layout generate,layout doc,ports,pull,push,card,lsp,completions".split(',') {
        folder.run(&format!("{command} --help"), 0).says(&format!("Example:\n  kitsmith {command}"));
    }
    for shell in ["bash", "zsh", "fish"] {
        folder.run(&format!("completions {shell}"), 0).says("deny-warnings");
    }
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(Run::of(Folder::new().command("schema v31").stdout(writer).output().unwrap(), 0).err, "");
}
