//! `kitsmith lsp` over standard I/O.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{client::*, support::*};

const KIT: &str = "device = \"mpx8\"\r\n[pad.1.internal]\r\nlevel = 11\r\ntune=-2\r\n";

#[test]
fn a_plain_client_gets_every_feature() {
    let (mut editor, name) = (Editor::start(Folder::new(), json!({})), "my kits/café.kit.toml");
    let diagnostic = &editor.open(name, KIT)[0];
    assert_eq!(
        (&diagnostic["code"], &diagnostic["range"]),
        (&json!("out-of-range"), &json!({ "start": position(2, 8), "end": position(2, 10) }))
    );
    let hover = editor.ask("hover", name, 3, 1);
    assert_eq!(hover["contents"]["kind"], "plaintext");
    assert_has(hover["contents"]["value"].as_str().unwrap(), "Values: -4 to 4 semitones");
    assert_eq!(editor.ask("completion", name, 4, 0)["items"][0]["textEdit"]["newText"], "sample = \"808 Kick\"");
    assert_eq!(editor.ask("codeAction", name, 2, 8)[0]["edit"]["changes"][editor.uri(name)][0]["newText"], "10");
    assert_eq!(editor.ask("inlayHint", name, 3, 0)[0]["label"], "semitones");
    assert_eq!(editor.ask("documentSymbol", name, 0, 0)[1]["name"], "pad.1.internal");
    assert_eq!(editor.ask("foldingRange", name, 0, 0), json!([{ "startLine": 1, "endLine": 3 }]));
    assert_has(editor.ask("formatting", name, 0, 0)[0]["newText"].as_str().unwrap(), "\r\ntune = -2\r\n");
    let target = &editor.ask("definition", name, 3, 1)[0];
    let layout = std::fs::read_to_string(&target["uri"].as_str().unwrap()["file://".len()..]).unwrap();
    assert_has(layout.lines().nth(target["range"]["start"]["line"].as_u64().unwrap() as usize).unwrap(), "key: tune");
}

#[test]
fn positions_markdown_and_snippets_follow_the_client() {
    let text = "device = 'mpx8'\npad.1.internal = { sample = '🥁', level = 11 }\n";
    assert_eq!(Editor::start(Folder::new(), json!({})).open("a.kit.toml", text)[1]["range"]["start"], position(1, 42));
    let abilities = json!({ "hover": { "contentFormat": ["markdown"] }, "completion": { "completionItem": { "snippetSupport": true } } });
    let mut editor = Editor::start(
        Folder::new(),
        json!({ "general": { "positionEncodings": ["utf-8"] }, "textDocument": abilities }),
    );
    assert_eq!(editor.open("a.kit.toml", text)[1]["range"]["start"], position(1, 44));
    assert_has(
        editor.ask("hover", "a.kit.toml", 1, 37)["contents"]["value"].as_str().unwrap(),
        "`pad.1.internal.level`",
    );
    assert_has(&editor.ask("completion", "a.kit.toml", 2, 0).to_string(), "name = \\\"${1:KIT001}\\\"");
}

#[test]
fn unsaved_kits_and_layouts_are_checked_and_other_toml_is_not() {
    let mut editor = Editor::start(Folder::new(), json!({}));
    editor.open_silently("Cargo.toml", "device = [");
    editor.open_silently("untitled:Untitled-1", KIT);
    let first = editor.next(|_| true);
    assert_eq!(
        (&first["params"]["uri"], &first["params"]["diagnostics"][0]["code"]),
        (&json!("untitled:Untitled-1"), &json!("out-of-range"))
    );
    assert_eq!(editor.ask("hover", "Cargo.toml", 0, 1), Value::Null);
    let problem = &editor.open("a.layout.yaml", "device: a\nroot: nothing\n")[0];
    assert_eq!((&problem["code"], &problem["range"]["start"]["line"]), (&json!("invalid-layout"), &json!(1)));
}

#[test]
fn editing_a_base_rechecks_its_users() {
    let base = "device = 'mpx8'\npad.1.internal.level = 3";
    let mut editor = Editor::start(Folder::with(&[("base.kit.toml", base)]), json!({}));
    assert_eq!(
        editor.open("a.kit.toml", "device = 'mpx8'\nextends = 'base.kit.toml'\npad.1.internal.level = 5"),
        json!([])
    );
    assert_has(&editor.ask("hover", "a.kit.toml", 2, 17).to_string(), "Inherited: 3 from base.kit.toml");
    assert_eq!(editor.ask("definition", "a.kit.toml", 1, 14)[0]["uri"], editor.uri("base.kit.toml"));
    editor.open_silently("base.kit.toml", base);
    assert_eq!(editor.diagnostics("a.kit.toml"), json!([]));
    editor.change("base.kit.toml", json!([{ "text": base.replace('3', "30") }]));
    let problem = &editor.diagnostics("a.kit.toml")[0];
    assert_eq!(problem["range"]["start"], position(1, 10));
    assert_has(problem["message"].as_str().unwrap(), "in base.kit.toml, line 2");
}

#[test]
fn a_project_brings_its_layouts_and_severities() {
    let folder = Folder::with(&[("kitsmith.toml", "layouts = ['b.layout.yaml']\nrules.duplicate-note = 'error'")]);
    folder.copy(&repository().join("examples/beatbox/beatbox.layout.yaml"), "b.layout.yaml");
    let mut editor = Editor::start(folder, json!({}));
    let problems = editor.open("a.kit.toml", "device = 'beatbox'\npad.1.level = 100\npad.1.note = 37");
    assert_eq!((&problems[0]["code"], &problems[0]["severity"]), (&json!("duplicate-note"), &json!(1)));
    assert_has(&editor.ask("hover", "a.kit.toml", 1, 8).to_string(), "How loud the pad is.");
    let target = &editor.ask("definition", "a.kit.toml", 1, 8)[0];
    assert_eq!((&target["uri"], &target["range"]["start"]), (&json!(editor.uri("b.layout.yaml")), &position(18, 0)));
    editor.folder.write("b.layout.yaml", editor.folder.text("b.layout.yaml").replace("[0, 100]", "[0, 99]"));
    editor.notify("textDocument/didSave", json!({ "textDocument": { "uri": editor.uri("b.layout.yaml") } }));
    assert_eq!(editor.diagnostics("a.kit.toml")[0]["code"], "out-of-range");
}

#[test]
fn random_edits_end_with_the_diagnostics_of_the_final_text() {
    let pieces = ["", "\n", "\r\n", "\r", "🥁", "é", "\"", "[", "]", "{", "level = 99", "pad.2.card", " = ", "#", "."];
    let (mut rng, mut editor) = (rng(), Editor::start(Folder::new(), json!({})));
    for round in 0..40 {
        let (name, mut text) = (format!("{round}.kit.toml"), KIT.to_owned());
        editor.open(&name, &text);
        for _ in 0..15 {
            let mut changes = Vec::new();
            for _ in 0..rng.random_range(1..3) {
                let places: Vec<usize> = (16..=text.len())
                    .filter(|at| {
                        text.is_char_boundary(*at) && !(text[..*at].ends_with('\r') && text[*at..].starts_with('\n'))
                    })
                    .collect();
                let first = rng.random_range(0..places.len());
                let (start, end) = (places[first], places[(first + rng.random_range(0..4)).min(places.len() - 1)]);
                let at = |offset: usize| {
                    let before = text[..offset].replace("\r\n", "\n").replace('\r', "\n");
                    position(before.matches('\n').count(), before.rsplit('\n').next().unwrap().encode_utf16().count())
                };
                let piece = pieces[rng.random_range(0..pieces.len())];
                changes.push(json!({ "range": { "start": at(start), "end": at(end) }, "text": piece }));
                text.replace_range(start..end, piece);
            }
            editor.change(&name, changes.into());
        }
        let edited =
            editor.next(|message| message["params"]["version"] == editor.version)["params"]["diagnostics"].clone();
        assert_eq!(edited, editor.open(&name, &text), "{text:?}");
    }
}

#[test]
fn exit_ends_the_process_while_its_input_is_open() {
    for shuts_down in [true, false] {
        let mut editor = Editor::start(Folder::new(), json!({}));
        if shuts_down {
            editor.request("shutdown", Value::Null);
        }
        editor.notify("exit", Value::Null);
        let _input = editor.server.stdin.take();
        assert_eq!(editor.server.wait().unwrap().code(), Some(i32::from(!shuts_down)));
    }
}

#[test]
fn diagnostics_follow_every_file_that_was_read_with_no_file_events() {
    let base = "device = 'kgt01'";
    let folder = Folder::with(&[("base.kit.toml", base), ("real/other.kit.toml", base), ("kits/keep", "")]);
    #[cfg(unix)]
    std::os::unix::fs::symlink(folder.path("real"), folder.path("kits/linked")).unwrap();
    #[cfg(not(unix))]
    folder.write("kits/linked/other.kit.toml", base);
    let (mut editor, name) = (Editor::start(folder, json!({})), "kits/a.kit.toml");
    let kit = "device = 'kgt01'\nextends = ['../base.kit.toml', 'linked/other.kit.toml']\n[[pattern]]\ndata = { file = 'p.bin' }";
    assert_eq!(codes(&editor.open(name, kit)), ["missing-file"]);
    editor.folder.write("kits/p.bin", "");
    editor.expect(name, &[]);
    std::fs::remove_file(editor.folder.path("base.kit.toml")).unwrap();
    assert_eq!(editor.diagnostics(name)[0]["range"]["start"], position(1, 11));
    editor.folder.write("base.kit.toml", base);
    editor.expect(name, &[]);
    editor.folder.write("kits/linked/other.kit.toml", "device = 'kgt01'\nnmae = ''");
    editor.expect(name, &["unknown-key"]);
    editor.folder.write("kitsmith.toml", "layouts = 1");
    editor.expect(name, &["unknown-key", "syntax"]);
}

#[test]
fn a_layouts_mistakes_show_at_once_each_in_its_own_file() {
    let layout = "device: a\nroot: kit\nconfidence: inferred\nuses: [a.part.yaml]\ntypes:\n  kit:\n    fields: [{ key: a, type: pda }]\n";
    let part = "types:\n  pad:\n    fields:\n      - { key: b, type: u8, dco: B. }\n      - { key: c, type: u8, doc: C., stlye: pan }\n";
    let mut editor = Editor::start(Folder::with(&[("a.layout.yaml", layout), ("a.part.yaml", part)]), json!({}));
    let own = editor.open("a.layout.yaml", layout).to_string();
    assert_has(&own, "did you mean `pad`");
    assert_has(&own, "in a.part.yaml, line 4");
    assert_eq!(editor.diagnostics("a.part.yaml").as_array().unwrap().len(), 2);
    assert_eq!(editor.open("a.part.yaml", part).as_array().unwrap().len(), 2);
    let fix = &editor.ask("codeAction", "a.part.yaml", 4, 0)[0]["edit"]["changes"][editor.uri("a.part.yaml")][0];
    assert_eq!((&fix["newText"], &fix["range"]["start"]), (&json!("style"), &position(4, 37)));
    editor.change("a.part.yaml", json!([{ "text": part.replace("dco", "doc").replace("stlye", "style") }]));
    editor.expect("a.part.yaml", &[]);
    assert_eq!(editor.request("workspace/symbol", json!({ "query": "c pad" }))[0]["name"], "pad.c");
}

#[test]
fn paths_complete_from_beside_the_kit_the_sample_folders_and_the_card() {
    let folder = Folder::with(&[
        ("kitsmith.toml", "samples = ['audio']\ncard = 'card'"),
        ("bases/midi.kit.toml", ""),
        ("kits/Rim.aiff", ""),
        ("audio/808/Boom.flac", ""),
        ("audio/A name that is too long.wav", ""),
        ("card/ONCARD.WAV", ""),
        ("card/Instruments/Kicks/Big Kick.sin", ""),
        ("card/Samples/Kicks/big.wav", ""),
    ]);
    let mut editor = Editor::start(folder, json!({}));
    let mut offered = |text: &str| {
        editor.open("kits/a.kit.toml", text);
        let last = text.lines().last().unwrap();
        let list = editor.ask("completion", "kits/a.kit.toml", text.lines().count() - 1, last.len());
        list["items"]
            .as_array()
            .unwrap()
            .iter()
            .map(|item| item["label"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(offered("device = 'mpx8'\nextends = ['../mid"), ["../bases/midi.kit.toml"]);
    assert_eq!(offered("device = 'kgt01'\n[[pattern]]\ndata = { file = '"), ["Rim.aiff"]);
    assert_eq!(offered("device = 'mpx8'\npad.1.card.sample = '")[..3], ["Rim", "Boom", "ONCARD"]);
    assert_eq!(offered("device = 'strike'\nzone.kick1.layer_a.instrument = 'big"), ["Kicks/Big Kick.sin"]);
    assert_eq!(offered("device = 'strike-instrument'\n[[sample]]\nfile = 'b"), ["808/Boom.wav", "Kicks/big.wav"]);
}

#[test]
fn an_effect_that_nothing_is_sent_to_gets_a_hint() {
    let (mut editor, kit) = (Editor::start(Folder::new(), json!({})), "device = 'strike'\nfx1.type = 'vibrato'\n");
    let hint = &editor.open("a.kit.toml", kit)[0];
    assert_eq!((&hint["severity"], &hint["range"]["start"]), (&json!(4), &position(1, 11)));
    assert_eq!(editor.open("a.kit.toml", &format!("{kit}zone.kick1.fx1_send = 500")).as_array().unwrap().len(), 1);
    assert_eq!(editor.open("a.kit.toml", &format!("{kit}zone.kick1.fx1_send = 50")), json!([]));
}

#[test]
fn a_part_is_checked_when_a_layout_that_uses_it_appears() {
    let part = "types:\n  kit:\n    fields: [{ key: a, type: u88, doc: x }]\n";
    let mut editor = Editor::start(Folder::with(&[("a.part.yaml", part)]), json!({}));
    assert_eq!(editor.open("a.part.yaml", part), json!([]));
    editor.folder.write("b.layout.yaml", "device: b\nroot: kit\nconfidence: inferred\nuses: [a.part.yaml]\n");
    editor.expect("a.part.yaml", &["invalid-layout"]);
}
