//! The constructs of the layout language that no built-in device has, through the commands.

use crate::support::*;

/// A folder in which `device = "box"` has this layout, without its first lines.
fn project(layout: &str) -> Folder {
    let layout = format!("device: box\nroot: root\nconfidence: inferred\n{layout}");
    Folder::with(&[("kitsmith.toml", "layouts = ['box.layout.yaml']"), ("box.layout.yaml", &layout)])
}

fn with_fields(fields: &str) -> Folder {
    project(&format!(
        "types:\n  pad: {{ fields: [{{ key: level, type: u8, doc: x }}] }}\n  root:\n    fields:\n{fields}"
    ))
}

/// The keys build these bytes, which import as `imported`.
#[track_caller]
fn round_trip(folder: &Folder, keys: &str, bytes: &str, imported: &str) {
    folder.write("a.kit.toml", format!("device = 'box'\n{keys}"));
    folder.run("build a.kit.toml -o a.bin --force", 0);
    assert_eq!(folder.read("a.bin"), hex(bytes));
    let text = folder.run("import a.bin --device box", 0).out;
    assert_has(&text, imported);
    jsonschema::validate(&folder.run("schema box", 0).json(), &toml(&text)).unwrap();
}

#[track_caller]
fn refused(folder: &Folder, keys: &str, words: &str) {
    folder.write("a.kit.toml", format!("device = 'box'\n{keys}"));
    folder.run("check a.kit.toml", 1).says(words);
}

#[test]
fn gaps_a_negative_step_and_an_inverted_switch() {
    let folder = with_fields(
        "      - { key: wave, type: u8, range: [0, 29], gaps: [[10, 19]], doc: x }
      - { key: cut, type: u8, range: [0, 4], step: -1.5, unit: dB, doc: x }
      - { key: on, type: u8, style: switch, inverted: true, doc: x }",
    );
    round_trip(&folder, "wave = 20\ncut = -4.5\non = false", "14 03 01", "wave = 20\ncut = -4.5\non = false");
    round_trip(&folder, "wave.raw = 12\non = 'on'", "0C 00 00", "wave = { raw = 12 }\ncut = 0.0\non = true");
    refused(&folder, "wave = 12", "no values between 9 and 20");
    refused(&folder, "wave = 30", "allowed: 0 to 9, 20 to 29");
    refused(&folder, "cut = 1.5", "allowed: -6.0 to 0.0 dB in steps of 1.5");
}

#[test]
fn arrays_of_bits_keep_the_bits_that_they_leave() {
    let folder = with_fields(
        "      - { key: steps, type: u8, count: 10, bits: [7, 7], doc: x }
      - { key: accents, type: u16le, count: 3, bits: [0, 3], doc: x }",
    );
    let keys = "steps = [1, 0, 0, 0, 1, 0, 0, 0, 0, 1]\naccents = [1, 2, 15]";
    round_trip(&folder, keys, "88 40 21 0F", keys);
    round_trip(&folder, "raw.0x01 = '01'", "00 01 00 00", "raw.0x01 = \"01\"");
    refused(&folder, "steps = [2]", "allowed: 0 to 1");
}

#[test]
fn repeats_start_at_any_number_and_settings_lie_beside_blocks() {
    let folder = with_fields(
        "      - { key: pad.*, count: 2, from: 0, type: pad }
      - { key: pad.*.name, count: 2, from: 0, type: text, size: 2, doc: x }
      - { key: note_*, count: 2, from: 35, type: u8, defaults: [7, 8], doc: x }",
    );
    round_trip(
        &folder,
        "note_36 = 9\n[pad.0]\nlevel = 5\nname = 'A'",
        "05 00 41 00 00 00 07 09",
        "[pad.0]\nname = \"A\"\nlevel = 5",
    );
    round_trip(&folder, "raw.0x04 = '00 42'", "00 00 00 00 00 42 07 08", "raw.0x04 = \"00 42\"");
    refused(&folder, "pad.2.level = 1", "allowed: 0 to 1");
}

#[test]
fn a_message_may_vary_in_size_and_be_packed_as_korg_does() {
    let folder = project(
        "message: {}
types:
  root:
    fields:
      - { const_bytes: F0 42 30 7D }
      - { key: tune, type: i16le, packed: low_first, doc: x }
    tail:
      - { key: notes, type: u7, list: true, doc: x }
      - { type: u14, length: true, from: 4 }
      - { const_bytes: F7 }",
    );
    round_trip(
        &folder,
        "tune = -256\nnotes = [1, 2]",
        "F0 42 30 7D 02 00 7F 01 02 00 05 F7",
        "tune = -256\nnotes = [1, 2]",
    );
    folder.write("b.syx", hex("F0 42 30 7D 02 00 7F 01 00 05 F7"));
    folder.run("import b.syx", 1).says("the stored length is 5, but what is there gives 4");
}

#[test]
fn a_wrong_checksum_says_what_would_fit() {
    for (stated, advice) in
        [("sum, from: 1, to: 2", "`from: 0`"), ("sum, to: 1", "`to: 2`"), ("xor, to: 2", "`checksum: sum`")]
    {
        let folder = with_fields(&format!(
            "      - {{ key: a, type: bytes, size: 3, doc: x }}\n      - {{ type: u8, checksum: {stated} }}"
        ));
        folder.write("a.bin", [3, 5, 9, 17]);
        folder.run("import a.bin", 1).says(&format!("it would fit with {advice}"));
    }
}

#[test]
fn what_was_always_accepted_only_warns() {
    let folder = with_fields("      - { key: step_*, count: 2, first: 0, type: u8, doc: x }");
    assert_eq!(folder.run("check --format json", 0).problems(), ["box.layout.yaml:8 doubtful-layout"]);
    round_trip(&folder, "step_2 = 1", "00 01", "step_1 = 0");
    let map = "sysex: { manufacturer: '43', model: '01' }\ntypes: { root: { fields: [{ key: a, type: u7, doc: x }] } }";
    project(map).run("check --deny-warnings", 1).says("use `message`");
    project(&map.replace("model:", "framing: roland, model:")).run("check --deny-warnings", 0);
    Folder::with(&[("kitsmith.toml", "layouts = 'a'")]).run("devices", 1).says("must be a list, not the text \"a\"");
}

#[cfg(target_os = "linux")]
#[test]
fn a_bit_field_is_pushed_with_the_modules_own_bits_around_it() {
    let folder = project(
        "sysex: { manufacturer: '41', model: 01 06 01, settle_ms: 0 }
types:
  root:
    fields:
      - { key: low, type: u7, bits: [0, 1], doc: x }
      - { key: high, at: 0, type: u7, bits: [2, 3], doc: x }",
    );
    let module = crate::simulator::Module::start(Default::default());
    module.state().memory.insert(0, 0b100_1001);
    folder.write("a.kit.toml", "device = 'box'\nlow = 2");
    folder.run("build a.kit.toml", 1).says("`low` shares a byte with `high`");
    folder.run(&format!("push a.kit.toml --backup b.syx --port {}", module.port), 0).says("low: 1 -> 2");
    assert_eq!(module.state().memory[&0], 0b100_1010);
    let pulled = folder.run(&format!("pull all --device box --port {} -o c.kit.toml", module.port), 0);
    assert_eq!(
        (folder.text("c.kit.toml"), pulled.out),
        ("device = \"box\"\nlow = 2\nhigh = 2\nraw.0x00 = \"4A\"\n".into(), "".into())
    );
    folder.write("c.kit.toml", folder.text("c.kit.toml").replace("high = 2", "high = 1"));
    folder.run("build c.kit.toml", 0);
    assert_eq!(folder.read("c.syx"), dt1([0; 4], &[0b100_0110]));
    folder.run(&format!("push b.syx --port {}", module.port), 0);
    assert_eq!(module.state().memory[&0], 0b100_1001);
}
