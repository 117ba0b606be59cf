//! From an edit to its diagnostics, in each language server.

use std::{
    io::{BufRead, BufReader, Read, Write},
    process::{Child, ChildStdout, Command, Stdio},
    time::Instant,
};

use serde_json::{Value, json};

use crate::{KITSMITH, beside, median};

const EDITS: usize = 41;

struct Server(Child, BufReader<ChildStdout>);

impl Server {
    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let body = message.to_string();
        self.0
            .stdin
            .as_mut()
            .unwrap()
            .write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())
            .unwrap();
    }

    fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let mut header = String::new();
            while !header.ends_with("\r\n\r\n") {
                assert!(self.1.read_line(&mut header).unwrap() > 0, "the server ended");
            }
            let mut body = vec![0; header.split_whitespace().nth(1).unwrap().parse().unwrap()];
            self.1.read_exact(&mut body).unwrap();
            let message: Value = serde_json::from_slice(&body).unwrap();
            if message["method"].is_string() && !message["id"].is_null() {
                let result = if message["method"] == "workspace/configuration" {
                    json!([{ "schema": { "catalogs": [] } }])
                } else {
                    Value::Null
                };
                self.send(json!({ "id": message["id"], "result": result }));
            } else if is_wanted(&message) {
                return message;
            }
        }
    }
}

/// The median milliseconds until an edit that makes one value wrong is reported, and the peak memory in MiB.
fn measure(program: &str, arguments: &[&str], text: &str) -> (f64, f64) {
    let mut child = Command::new(program)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .expect(program);
    let output = BufReader::new(child.stdout.take().unwrap());
    let mut server = Server(child, output);
    let uri = format!("file://{}/one.kit.toml", std::env::current_dir().unwrap().display());
    server.send(json!({ "id": 1, "method": "initialize", "params": { "capabilities": { "textDocument": { "publishDiagnostics": {} } } } }));
    let sync = server.wait_for(|message| message["id"] == 1)["result"]["capabilities"]["textDocumentSync"].clone();
    server.send(json!({ "method": "initialized", "params": {} }));
    server.send(json!({ "method": "textDocument/didOpen", "params": { "textDocument": { "uri": uri, "languageId": "toml", "version": 0, "text": text } } }));
    server.wait_for(|message| message["method"] == "textDocument/publishDiagnostics");
    let (line, old) = text.lines().enumerate().find(|(_, line)| line.starts_with("red = ")).unwrap();
    let times = (1..=EDITS).map(|version| {
        // Lets a server finish what the last edit set off.
        std::thread::sleep(std::time::Duration::from_millis(300));
        let new = format!("red = {}", 7000 + version);
        let range = json!({ "start": { "line": line, "character": 0 }, "end": { "line": line, "character": if version == 1 { old.len() } else { new.len() } } });
        let change = if sync == 2 || sync["change"] == 2 { json!({ "range": range, "text": new }) } else { json!({ "text": text.replacen(old, &new, 1) }) };
        let start = Instant::now();
        server.send(json!({ "method": "textDocument/didChange", "params": { "textDocument": { "uri": uri, "version": version }, "contentChanges": [change] } }));
        server.wait_for(|message| message["params"]["diagnostics"].to_string().contains(&new["red = ".len()..]));
        start.elapsed().as_secs_f64() * 1e3
    });
    let time = median(times.collect());
    let status = std::fs::read_to_string(format!("/proc/{}/status", server.0.id())).unwrap();
    server.0.kill().and_then(|()| server.0.wait()).unwrap();
    (time, status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap().parse::<f64>().unwrap() / 1024.0)
}

pub fn compare(text: &str) {
    let (ours, peak) = measure(KITSMITH, &["lsp"], text);
    println!(
        "{:58} {ours:9.1} ms {peak:7.1} MiB",
        format!("edit to diagnostics, {} settings", text.matches(" = ").count())
    );
    for (peer, arguments) in [("tombi", &["lsp", "--offline"]), ("taplo", &["lsp", "stdio"])] {
        let (theirs, peak) = measure(peer, arguments, text);
        beside(&format!("{peer} ({peak:.0} MiB)"), theirs, ours);
    }
}
