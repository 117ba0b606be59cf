//! How long an editor waits for each language server.

use std::{thread::sleep, time::Duration};

use serde_json::{Value, json};

use crate::{KITSMITH, beside, inputs, median, release, server::Server, time};

const EDITS: usize = 41;
/// tombi takes seconds for each, so it is timed on the first few.
const TOMBI_EDITS: usize = 3;
const KEYSTROKES: usize = 15;
const KEYSTROKE_GAP: Duration = Duration::from_millis(80);

fn edit(line: usize, start: usize, end: usize, text: &str) -> Value {
    let [start, end] = [start, end].map(|character| json!({ "line": line, "character": character }));
    json!({ "range": { "start": start, "end": end }, "text": text })
}

/// From an edit that makes the first `key` wrong until it is reported. The servers take turns.
pub fn diagnostics(what: &str, text: &str, key: &str) {
    let programs: [(&str, &[&str]); 3] =
        [(KITSMITH, &["lsp"]), ("taplo", &["lsp", "stdio"]), ("tombi", &["lsp", "--offline"])];
    let mut servers = programs.map(|(program, arguments)| (Server::start(program, arguments, text), Vec::new()));
    let (line, first) = text.lines().enumerate().find(|(_, line)| line.starts_with(&format!("{key} = "))).unwrap();
    let mut length = first.len();
    for round in 0..EDITS {
        let value = (7001 + round).to_string();
        let new = format!("{key} = {value}");
        for (server, times) in servers.iter_mut().take(if round < TOMBI_EDITS { 3 } else { 2 }) {
            // Lets a server finish what the last edit set off.
            sleep(Duration::from_millis(150));
            let whole = || json!({ "text": text.replacen(first, &new, 1) });
            let change = if server.is_incremental { edit(line, 0, length, &new) } else { whole() };
            times.push(time(1, || {
                server.change(change.clone());
                server.wait_for(|message| message["params"]["diagnostics"].to_string().contains(&value));
            }));
        }
        length = new.len();
    }
    let [(ours, peak), peers @ ..] = servers.map(|(server, times)| (median(times), server.peak()));
    let work = format!("edit to diagnostics, {what}, {} settings", text.matches(" = ").count());
    println!("{work:58} {ours:9.1} ms {peak:7.1} MiB");
    for ((name, _), (theirs, peak)) in programs[1..].iter().zip(peers) {
        beside(&format!("{name} ({peak:.0} MiB)"), theirs, ours);
    }
}

/// The milliseconds for a hover right after a burst of keystrokes, then for a completion, and for the diagnostics of one
/// more edit. Last comes the peak memory.
fn after_typing(program: &str, text: &str) -> [f64; 4] {
    let mut server = Server::start(program, &["lsp"], text);
    let (line, old) = text.lines().enumerate().filter(|(_, line)| line.starts_with("red = ")).nth(99).unwrap();
    for count in 0..KEYSTROKES {
        sleep(KEYSTROKE_GAP);
        server.change(edit(line, old.len() + count, old.len() + count, " "));
    }
    let hover = time(1, || assert!(server.ask("textDocument/hover", line, 1).to_string().contains("kit.100.")));
    let completion = time(1, || assert!(server.ask("textDocument/completion", line, 1).to_string().contains("red")));
    sleep(Duration::from_secs(3));
    server.change(edit(line, 0, old.len(), "red = 7001"));
    let is_reported = |message: &Value| message["params"]["diagnostics"].to_string().contains("7001");
    let diagnostics = time(1, || drop(server.wait_for(is_reported)));
    [hover, completion, diagnostics, server.peak()]
}

pub fn typing() {
    let text = inputs::module_text(200);
    println!("typing in 200 V31 kits, {} MB", text.len() / 1_000_000);
    for (name, program, runs) in [("this build", KITSMITH.into(), 5), ("the release", release(), 1)] {
        let all: Vec<[f64; 4]> = (0..runs).map(|_| after_typing(&program, &text)).collect();
        let [hover, completion, diagnostics, peak] =
            [0, 1, 2, 3].map(|at| median(all.iter().map(|run| run[at]).collect()));
        println!(
            "{name}: hover {hover:.0} ms, completion {completion:.0} ms, diagnostics {diagnostics:.0} ms, {peak:.0} MiB"
        );
    }
}
