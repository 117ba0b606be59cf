//! The language server on a file that holds a whole module.

use serde_json::{Value, json};

use crate::{client::*, support::*};

const KIT: &str = "[kit.N]\nname = 'Kit N'\n[kit.N.fx.a1]\ntype = 'delay'\nparameter_3 = 11\n\
    [kit.N.zone.kick.layer_a]\npitch = 9999\nvolume = -3\n[kit.N.fx.a2]\ndelay_left_sync = true\n\n";

/// Comments make it large, and move no line.
fn module(is_large: bool) -> String {
    let comment = if is_large { "#".repeat(1 << 20) } else { String::new() };
    let kits: String = (1..=6).map(|number| KIT.replace('N', &number.to_string())).collect();
    let around = "[kit.'4-5'.fx.a1]\nparameter_1 = 1\n[kit]\n3.fx.a1x = 1\n[kit.3.fx.b1]\ntype = 'chorus'\n[kit.2.zone.]\n[kit.]\n";
    format!("device = 'v31'\n{kits}{around}[kit.7.midi]\n{comment}")
}

#[test]
fn answers_are_those_for_a_small_file() {
    let mut editor = Editor::start(Folder::new(), json!({}));
    let mut answers = |is_large: bool| {
        let mut all = vec![editor.open("a.kit.toml", &module(is_large))];
        for (line, text) in module(false).lines().enumerate().filter(|(line, _)| matches!(line, 0 | 34..45 | 67..75)) {
            let column = text.len().saturating_sub(1);
            all.extend(
                ["hover", "completion", "definition"].map(|method| editor.ask(method, "a.kit.toml", line, column)),
            );
            all.extend(["inlayHint", "codeAction"].map(|method| editor.ask(method, "a.kit.toml", line, 0)));
        }
        all
    };
    let (small, large) = (answers(false), answers(true));
    assert_has(&Value::from(large.clone()).to_string(), "delay_left_note");
    for (index, (small, large)) in small.iter().zip(&large).enumerate() {
        assert_eq!(large, small, "{index}");
    }
}

#[test]
fn answers_follow_a_burst_of_edits() {
    let mut editor = Editor::start(Folder::new(), json!({}));
    editor.open("a.kit.toml", &module(true));
    for _ in 0..15 {
        editor.change(
            "a.kit.toml",
            json!([{ "range": { "start": position(1, 0), "end": position(1, 0) }, "text": "\n" }]),
        );
    }
    assert_has(&editor.ask("hover", "a.kit.toml", 15 + 2, 0).to_string(), "kit.1.name");
    editor.change(
        "a.kit.toml",
        json!([{ "range": { "start": position(1, 0), "end": position(1, 0) }, "text": "nmae = 1" }]),
    );
    let last = editor.next(|message| message["params"]["version"] == editor.version);
    assert_eq!(last["params"]["diagnostics"][0]["range"]["start"], position(1, 0));
}

#[test]
fn a_header_inside_a_string_is_none() {
    let mut editor = Editor::start(Folder::new(), json!({}));
    let text = format!(
        "device = 'v31'\n[kit.1]\nname = \"\"\"\n[kit.2]\n\"\"\"\ntempo = 90\n[kit.3]\n{}",
        "#".repeat(1 << 20)
    );
    editor.open("a.kit.toml", &text);
    assert_has(&editor.ask("hover", "a.kit.toml", 5, 0).to_string(), "kit.1.tempo");
}

#[test]
fn a_search_finds_keys_that_the_outline_has_no_room_for() {
    let mut editor = Editor::start(Folder::new(), json!({}));
    editor
        .open("a.kit.toml", &format!("device = 'v31'\n[kit.1]\n{}[kit.2]\nname = 'A'", "tempo = 90\n".repeat(50_000)));
    assert_eq!(editor.request("workspace/symbol", json!({ "query": "2 name" }))[0]["name"], "kit.2.name");
}
