//! The JSON Schemas in tombi.

use std::process::Command;

use serde_json::json;

use crate::{client::Editor, support::*};

fn with_schemas() -> Folder {
    let folder = Folder::new();
    for device in ["v31", "td-27", "mpx8"] {
        folder.write(&format!("{device}.json"), folder.run(&format!("schema {device}"), 0).out);
    }
    folder
}

fn kit(device: &str, keys: &str) -> String {
    format!("#:schema ./{device}.json\ndevice = \"{device}\"\n{keys}")
}

#[test]
#[ignore = "needs tombi"]
fn tombi_completes_keys_choices_and_sounds() {
    let mut command = Command::new("tombi");
    command.args(["lsp", "--offline"]).stderr(std::process::Stdio::null());
    let mut editor =
        Editor::start_with(command, with_schemas(), json!({ "textDocument": { "publishDiagnostics": {} } }));
    for (index, (device, keys, label)) in [
        ("v31", "at = \"kit.1\"\n[zone.kick.layer_a]\n", "pitch"),
        ("v31", "[kit.7.zone.kick]\n", "layer_mode"),
        ("v31", "at = \"kit.1\"\n[zone.kick.layer_a]\ninstrument = ", "\"DW CS Maple S\""),
        ("td-27", "at = \"kit.1\"\n[fx.1]\ntype = ", "\"delay\""),
        ("mpx8", "", "pad"),
    ]
    .into_iter()
    .enumerate()
    {
        let (name, text) = (format!("{index}.kit.toml"), kit(device, keys));
        editor.open(&name, &format!("{text}\n"));
        let list = editor.ask("completion", &name, text.matches('\n').count(), text.rsplit('\n').next().unwrap().len());
        let items = list.as_array().or(list["items"].as_array()).unwrap();
        assert!(items.iter().any(|item| item["label"] == label), "{text}");
        assert!(!items.iter().any(|item| item["label"] == "device"), "{text}");
    }
}

#[test]
#[ignore = "needs tombi"]
fn tombi_reports_what_is_wrong_and_no_more() {
    let folder = with_schemas();
    for (device, keys, status) in [
        ("v31", "at = \"kit.1\"\nname = \"A\"\n[fx.a1]\ntype = \"delay\"\ndelay_left_sync = true", 0),
        ("v31", "at = \"kit.1\"\n[fx.a1]\ntype = \"chorus\"\ndelay_left_sync = true", 1),
        ("v31", "at = \"kit.1\"\n[zone.kick.layer_a]\npitch = 9999", 1),
        ("v31", "at = \"kit.1\"\n[zone.kick.layer_a]\npitch = { raw = 9999 }", 0),
        ("v31", "at = \"setup\"\n[zone.kick.layer_a]\npitch = 0", 1),
        ("td-27", "at = \"kit.1\"\n[fx.1]\ntype = \"delay\"\nraw.parameter = { 20 = [1, 2] }", 0),
        ("mpx8", "[pad.1.internal]\nlevel = 10\npan = \"L2\"", 0),
        ("mpx8", "[pad.1.internal]\nlevle = 10", 1),
    ] {
        folder.write("a.kit.toml", kit(device, keys) + "\n");
        let run = folder.shell("tombi lint --offline a.kit.toml", status);
        assert!(status == 1 || !run.err.contains("Warning"), "{}", run.err);
    }
}
