//! The tools for people who write layouts.

use crate::support::*;

fn with_beatbox() -> Folder {
    let folder = Folder::new();
    folder.copy(&repository().join("examples/beatbox"), "box");
    folder
}

#[test]
fn a_layout_file_adds_a_device_to_every_command() {
    let folder = with_beatbox();
    folder.run("import box/DEMO.BBX", 1).says("unknown format");
    for command in [
        "devices",
        "explain beatbox level",
        "schema beatbox",
        "new beatbox",
        "show box/DEMO.BBX",
        "inspect box/DEMO.BBX",
        "import box/DEMO.BBX -o kits/../a.kit.toml",
        "check a.kit.toml",
    ] {
        folder.write("kits/.keep", "");
        folder.run(&format!("{command} --layout box/beatbox.layout.yaml"), 0);
    }
    folder.write("kitsmith.toml", "layouts = ['box/beatbox.layout.yaml']");
    folder.write("kits/deep/b.kit.toml", folder.text("a.kit.toml"));
    Run::of(folder.command("build b.kit.toml").current_dir(folder.path("kits/deep")).output().unwrap(), 0);
    assert_eq!(folder.read("kits/deep/b.BBX"), folder.read("box/DEMO.BBX"));
    folder.run("layout generate box/beatbox.layout.yaml", 0).says("pub fn set_level(");
    folder.run("devices --layout missing.layout.yaml", 2);
}

#[test]
fn a_layout_error_shows_its_line_once() {
    let folder = with_beatbox();
    folder.write("box/beatbox.layout.yaml", folder.text("box/beatbox.layout.yaml").replace("[0, 100]", "[0, 300]"));
    folder.write("kitsmith.toml", "layouts = ['box/beatbox.layout.yaml']");
    assert_eq!(folder.run("check --format json", 1).problems(), ["box/beatbox.layout.yaml:19 invalid-layout"]);
    folder.run("layout doc box/beatbox.layout.yaml", 1).says("range: [0, 300]");
    folder.run("devices", 1).says("cannot hold 300");
}

#[test]
fn another_roland_model_needs_only_a_layout() {
    let folder = Folder::with(&[
        ("td.layout.yaml", "device: td\nextends: v31\nsysex: { model: 00 00 00 7E, identity: 7E 00 00 00 }"),
        ("a.kit.toml", "device = 'td'\ncurrent.kit = 2"),
    ]);
    folder.run("build a.kit.toml --layout td.layout.yaml", 0);
    assert_eq!(folder.read("a.syx"), hex("F0 41 10 00 00 00 7E 12 00 00 00 00 00 00 00 01 7F F7"));
    folder.run("import a.syx --layout td.layout.yaml", 0).says("device = \"td\"");
}

#[test]
fn the_layout_schema_accepts_the_built_in_layouts_and_no_unknown_key() {
    let schema = Folder::new().run("schema", 0).json();
    assert_has(&schema.to_string(), "The lowest and highest stored value.");
    for (_, text) in kitsmith_schema::built_in_layouts() {
        let mut layout = serde_json::to_value(serde_yaml::from_str::<serde_yaml::Value>(text).unwrap()).unwrap();
        jsonschema::validate(&schema, &layout).unwrap();
        layout["colour"] = 1.into();
        assert!(!jsonschema::is_valid(&schema, &layout));
    }
}

#[test]
fn inspect_marks_what_no_field_explains_and_has_colour_only_when_asked() {
    let folder = with_beatbox();
    let command = "inspect box/DEMO.BBX --layout box/beatbox.layout.yaml";
    let out = folder.run(command, 0).out;
    let squeezed: Vec<_> = out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(squeezed[squeezed.len() - 2..], ["000012 01 . pad.2.mode = \"loop\"", "000013 07 . ? unexplained"]);
    assert!(
        Run::of(folder.command(command).env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR").output().unwrap(), 0)
            .out
            .contains('\u{1b}')
    );
}

#[test]
fn checking_a_part_checks_the_layouts_that_use_it() {
    let layout = "device: a\nroot: kit\nconfidence: inferred\nuses: [parts/pad.part.yaml]\ntypes:\n  kit:\n    fields: [{ key: pad, type: pad }]";
    let part = "types:\n  pad:\n    fields: [{ key: level, type: u8, doc: Level. }]";
    let folder = Folder::with(&[("a.layout.yaml", layout), ("parts/pad.part.yaml", part)]);
    folder.run("check parts/pad.part.yaml", 0);
    folder.write("parts/pad.part.yaml", part.replace("pad:", "drum:"));
    assert_eq!(folder.run("check parts/pad.part.yaml --format json", 1).problems(), ["a.layout.yaml:7 invalid-layout"]);
    folder.write("a.layout.yaml", layout.replace("yaml]", "yaml"));
    folder.run("check parts/pad.part.yaml", 1).says("a.layout.yaml");
}
