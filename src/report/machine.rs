//! Reports for programs: JSON, GitHub's workflow commands, and SARIF 2.1.0.

use kitsmith_kit::rules;
use serde_json::{Value, json};

use super::{Finding, Position};
use crate::output::{path_text, plain};

pub fn json(findings: &[Finding]) -> Value {
    let each = findings.iter().map(|finding| {
        let mut object = json!({ "file": path_text(&finding.file) });
        match finding.position {
            Position::Text([line, column], _) => (object["line"], object["column"]) = (line.into(), column.into()),
            Position::Offset(offset) => object["offset"] = offset.into(),
        }
        object["severity"] = finding.severity.name().into();
        object["rule"] = finding.rule.name.into();
        object["path"] = finding.path.as_str().into();
        object["message"] = finding.message.as_str().into();
        object
    });
    each.collect()
}

pub fn github(finding: &Finding) -> String {
    let data = |text: &str| plain(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned();
    let file = data(&path_text(&finding.file)).replace(':', "%3A").replace(',', "%2C");
    let (place, prefix) = match finding.position {
        Position::Text([line, column], [end_line, end_column]) if line == end_line => {
            (format!(",line={line},col={column},endColumn={end_column}"), String::new())
        }
        Position::Text([line, _], [end_line, _]) => (format!(",line={line},endLine={end_line}"), String::new()),
        Position::Offset(offset) => (String::new(), format!("offset {offset}: ")),
    };
    format!(
        "::{} file={file}{place},title={}::{prefix}{}",
        finding.severity.name(),
        finding.rule.name,
        data(&finding.message)
    )
}

fn uri(path: &str) -> String {
    let escape = |byte: u8| {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            char::from(byte).into()
        } else {
            format!("%{byte:02X}")
        }
    };
    format!("{}{}", if path.starts_with('/') { "file://" } else { "" }, path.bytes().map(escape).collect::<String>())
}

pub fn sarif(findings: &[Finding]) -> Value {
    let rules = rules::ALL.iter().map(|rule| {
        json!({
            "id": rule.name,
            "shortDescription": { "text": rule.what.replace('{', "{{").replace('}', "}}") },
            "help": { "text": rule.documentation(), "markdown": rule.documentation() },
            "defaultConfiguration": { "level": rule.severity.name() },
        })
    });
    let results = findings.iter().map(|finding| {
        let region = match finding.position {
            Position::Text(start, end) => json!({ "startLine": start[0], "startColumn": start[1], "endLine": end[0], "endColumn": end[1] }),
            // GitHub shows no result without a line.
            Position::Offset(offset) => json!({ "startLine": 1, "byteOffset": offset }),
        };
        // In SARIF text, braces are placeholders and `[text](target)` is a link.
        let text = finding.message.replace('{', "{{").replace('}', "}}").replace("](", "\\](");
        json!({
            "ruleId": finding.rule.name,
            "level": finding.severity.name(),
            "message": { "text": text },
            "locations": [{ "physicalLocation": { "artifactLocation": { "uri": uri(&path_text(&finding.file)) }, "region": region } }],
        })
    });
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "kitsmith", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Value>() } },
            "columnKind": "unicodeCodePoints",
            "results": results.collect::<Value>(),
        }],
    })
}
