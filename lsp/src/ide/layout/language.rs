//! What the layout language takes at a place, read from its JSON Schema so that the two cannot differ.

use std::sync::LazyLock;

use serde_json::Value;

use super::ITEM;

static SCHEMA: LazyLock<Value> = LazyLock::new(kitsmith_schema::json_schema);

#[derive(Clone, Copy)]
pub struct Rule(&'static Value);

impl Rule {
    pub fn at(keys: &[&str]) -> Option<Self> {
        keys.iter().try_fold(Self(&SCHEMA), |rule, key| rule.child(key))
    }

    /// Itself, and all that it refers to or allows instead.
    fn forms(self) -> Vec<&'static Value> {
        let target = self.0["$ref"].as_str().and_then(|name| SCHEMA.pointer(name.trim_start_matches('#')));
        let options = ["allOf", "anyOf", "oneOf"].into_iter().filter_map(|key| self.0[key].as_array()).flatten();
        let inner = target.into_iter().chain(options).flat_map(|form| Self(form).forms());
        std::iter::once(self.0).chain(inner).collect()
    }

    fn child(self, key: &str) -> Option<Self> {
        self.forms().into_iter().find_map(|form| {
            if key == ITEM {
                return form.get("items").map(Self);
            }
            let by_pattern = form["patternProperties"].as_object().and_then(|patterns| patterns.values().next());
            let any = form.get("additionalProperties").filter(|rule| rule.is_object());
            form["properties"].get(key).or(by_pattern).or(any).map(Self)
        })
    }

    pub fn attributes(self) -> Vec<(&'static str, Self)> {
        let all = self.forms().into_iter().filter_map(|form| form["properties"].as_object()).flatten();
        all.map(|(name, rule)| (&**name, Self(rule))).collect()
    }

    pub fn doc(self) -> String {
        self.forms().into_iter().find_map(|form| form["description"].as_str()).unwrap_or_default().replace('\n', " ")
    }

    /// `kind` as JSON Schema names it.
    pub fn takes(self, kind: &str) -> bool {
        let names = |form: &Value| {
            form["type"] == kind || form["type"].as_array().is_some_and(|all| all.contains(&kind.into()))
        };
        self.forms().into_iter().any(names)
    }

    /// The words that it takes, each with its meaning.
    pub fn words(self) -> Vec<(&'static str, String)> {
        let mut words = Vec::new();
        for form in self.forms() {
            let listed = form.get("const").into_iter().chain(form["enum"].as_array().into_iter().flatten());
            let doc = form["description"].as_str().filter(|_| form.get("const").is_some()).unwrap_or_default();
            words.extend(listed.filter_map(Value::as_str).map(|word| (word, doc.to_owned())));
        }
        if self.takes("boolean") && !self.takes("string") {
            words.extend([("true", String::new()), ("false", String::new())]);
        }
        words
    }
}
