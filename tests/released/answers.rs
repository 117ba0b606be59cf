//! What must stay of a command's output. Wording may change, and things may be added.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use crate::support::toml;

pub fn assert_kept(kept: &str, before: &str, today: &str, name: &str) {
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    match kept {
        "none" => {}
        "text" => assert_eq!(today, before, "{name}"),
        "kit" => assert_keeps_keys(before, today, name),
        "json" => assert_holds(&json(before), &json(today), name),
        "sarif" => {
            let [mut before, mut today] = [before, today].map(json);
            let [old_rules, rules] = [&mut before, &mut today].map(take_rules);
            assert!(old_rules.iter().all(|id| rules.contains(id)), "{name}: {rules:?}");
            assert_holds(&before, &today, name);
        }
        "places" => assert_eq!(places(today), places(before), "{name}"),
        "names" => {
            for word in first_words(before) {
                assert!(first_words(today).contains(&word), "{name}: {word} is gone");
            }
        }
        "words" => {
            let lines: HashMap<&str, &str> = today.lines().filter_map(|line| line.split_once(' ')).collect();
            for (first, rest) in before.lines().filter_map(|line| line.split_once(' ')) {
                let words: HashSet<&str> = lines.get(first).unwrap_or(&"").split(' ').collect();
                for word in rest.split(' ') {
                    assert!(words.contains(word), "{name}: {word} of {first} is gone");
                }
            }
        }
        "flags" => {
            for flag in flags(before) {
                assert!(flags(today).contains(&flag), "{name}: {flag} is gone");
            }
        }
        _ => panic!("{name}: {kept}"),
    }
}

/// `raw` tables may change or give way to new keys.
pub fn assert_keeps_keys(before: &str, today: &str, name: &str) {
    let mut before = toml(before);
    drop_raw_tables(&mut before);
    assert_holds(&before, &toml(today), name);
}

fn drop_raw_tables(value: &mut Value) {
    match value {
        Value::Object(table) => {
            table.retain(|key, inner| key != "raw" || !inner.is_object());
            table.values_mut().for_each(drop_raw_tables);
            table.retain(|_, inner| inner.as_object().is_none_or(|inner| !inner.is_empty()));
        }
        Value::Array(items) => items.iter_mut().for_each(drop_raw_tables),
        _ => {}
    }
}

/// Objects may gain members. A message only has to be there.
fn assert_holds(before: &Value, today: &Value, path: &str) {
    match (before, today) {
        (Value::Object(before), Value::Object(today)) => {
            for (key, value) in before {
                let now = today.get(key).unwrap_or_else(|| panic!("{path}.{key} is gone"));
                assert_holds(value, now, &format!("{path}.{key}"));
            }
        }
        (Value::Array(before), Value::Array(today)) => {
            assert_eq!(today.len(), before.len(), "{path}");
            for (index, (before, today)) in before.iter().zip(today).enumerate() {
                assert_holds(before, today, &format!("{path}.{index}"));
            }
        }
        (Value::String(_), Value::String(_)) if path.ends_with(".message") || path.ends_with(".message.text") => {}
        _ => assert_eq!(today, before, "{path}"),
    }
}

/// Takes the rules and the tool's version out of a SARIF log, and returns the rules' IDs.
fn take_rules(log: &mut Value) -> Vec<Value> {
    let driver = &mut log["runs"][0]["tool"]["driver"];
    assert!(driver["version"].take().is_string());
    driver["rules"].take().as_array().unwrap().iter().map(|rule| rule["id"].clone()).collect()
}

/// GitHub's workflow commands without their messages.
fn places(lines: &str) -> Vec<&str> {
    lines.lines().map(|line| line.split("::").nth(1).unwrap()).collect()
}

fn first_words(lines: &str) -> Vec<&str> {
    lines.lines().filter_map(|line| line.split(' ').next()).collect()
}

/// Each option of a help text as it is typed, such as `-o, --output <FILE>`.
fn flags(help: &str) -> Vec<&str> {
    let options = help.lines().map(str::trim_start).filter(|line| line.starts_with('-'));
    options.filter_map(|line| line.split("  ").next()).collect()
}
