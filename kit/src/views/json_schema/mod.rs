//! The JSON Schema of a device's kits, for TOML tools other than Kitsmith's own server.
//!
//! Its shape suits tombi and taplo. Neither completes keys that are only under a `then`, and taplo passes over the keys and the
//! description of any schema that has an `allOf`.

mod values;
mod variants;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value as Json, json};

use crate::{
    text::{FORMAT, REVISION, TOP_KEYS},
    tree::{Device, Found, Place, Step},
};

/// The keys that are patterns. tombi compiles this again for each key, so it is short.
const PATTERN: &str = "[*,-]";

struct Builder<'a> {
    device: &'a Device,
    definitions: Map<String, Json>,
}

fn reference(name: &str) -> Json {
    json!({ "$ref": format!("#/definitions/{name}") })
}

/// As `allOf`, but out of taplo's sight. Without `additionalProperties`, tombi would warn of every key.
fn all_of(cases: Vec<Json>) -> Json {
    json!({ "allOf": cases, "additionalProperties": true })
}

pub fn json_schema(device: &Device) -> Json {
    let mut builder = Builder { device, definitions: Map::new() };
    let mut properties = json!({
        "device": { "const": device.device(), "description": "The device that the kit is for." },
        "format": { "const": FORMAT, "description": "The version of kit text." },
        "extends": { "type": ["string", "array"], "items": { "type": "string" }, "description": "Base files; later ones win." },
    });
    // The tables that `at` may name, each with a pattern for its paths.
    let mut tops = Vec::new();
    if device.format.is_addressed() {
        if !device.revisions.is_empty() {
            let one = json!({ "enum": device.revisions.iter().map(|revision| revision.number).collect::<Vec<_>>() });
            properties[REVISION] = json!({ "anyOf": [one, { "type": "array", "items": one }], "description": "The firmware revision that the kit is for." });
        }
        builder.at_patterns(&device.top(), "", &mut tops);
        let any = tops.iter().map(|(pattern, _)| &**pattern).collect::<Vec<_>>().join("|");
        properties["at"] = json!({ "type": "string", "pattern": format!("^({any})$"), "description": "The part of the module that the keys are in." });
    }
    let places: Vec<Place> = [device.top()].into_iter().chain(tops.iter().map(|(_, place)| *place)).collect();
    for (key, schema) in builder.usual_keys(&places) {
        if properties.get(&key).is_none() {
            properties[key] = schema;
        }
    }
    let mut cases = vec![builder.top(&device.top(), &properties)];
    if !tops.is_empty() {
        cases = vec![json!({ "if": { "not": { "required": ["at"] } }, "then": cases[0] })];
    }
    for (pattern, place) in &tops {
        let is_there = json!({ "required": ["at"], "properties": { "at": { "pattern": format!("^{pattern}$") } } });
        cases.push(json!({ "if": is_there, "then": builder.top(place, &properties) }));
    }
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": format!("{} kit", device.title()),
        "description": device.about.doc,
        "type": "object",
        "required": ["device"],
        "properties": properties,
        "additionalProperties": true,
        "if": true,
        "then": all_of(cases),
        "definitions": builder.definitions,
    })
}

impl Builder<'_> {
    /// Instances are alike, so the first stands for all.
    fn alike(&self, place: &Place) -> Vec<(String, Found)> {
        let members = self.device.members(place);
        let first = self.device.table(place).instances_of.and(members.first()).map(|(_, found)| *found);
        members.into_iter().map(|(key, found)| (key.to_owned(), first.unwrap_or(found))).collect()
    }

    fn at_patterns(&self, place: &Place, prefix: &str, patterns: &mut Vec<(String, Place)>) {
        let mut members = self.alike(place);
        if self.device.table(place).instances_of.is_some() {
            members[0].0 =
                format!("({}|[^.]*[*,-][^.]*)", members.iter().map(|(key, _)| &**key).collect::<Vec<_>>().join("|"));
            members.truncate(1);
        }
        for (key, found) in members {
            if let Found::Table(inner) = found {
                patterns.push((format!("{prefix}{key}"), inner));
                self.at_patterns(&inner, &format!("{prefix}{key}\\."), patterns);
            }
        }
    }

    fn name_of(&self, place: &Place) -> String {
        let table = self.device.table(place);
        format!("table.{}.{}", self.device.blocks[table.block].name, table.path).trim_end_matches('.').to_owned()
    }

    /// The keys of a table, each with a reference to its schema. tombi follows no reference to a reference.
    fn keys(&mut self, place: &Place) -> Vec<(String, Json)> {
        self.table(place);
        let name = self.name_of(place);
        let refer = |(key, schema): (&String, &Json)| match schema.get("$ref") {
            Some(target) => (key.clone(), json!({ "$ref": target })),
            None => (key.clone(), reference(&format!("{name}/properties/{key}"))),
        };
        self.definitions[&name]["properties"].as_object().into_iter().flatten().map(refer).collect()
    }

    /// The keys of the outermost `tops`, such as `kit.12` and `setup`, for editors to offer. Those of deeper ones would
    /// bury them. Each takes what it takes in any of the `tops`.
    fn usual_keys(&mut self, tops: &[Place]) -> Map<String, Json> {
        let (mut usual, mut meanings) = (Vec::new(), FxHashMap::<String, Vec<Json>>::default());
        for place in tops {
            let is_usual = place.steps.len() <= 1 && self.device.table(place).is_own();
            for (key, schema) in self.keys(place).into_iter().filter(|(key, _)| key != "raw") {
                let known = meanings.entry(key.clone()).or_default();
                if !known.contains(&schema) {
                    known.push(schema);
                }
                if is_usual {
                    usual.push(key);
                }
            }
        }
        usual.into_iter().filter_map(|key| Some((key.clone(), values::any_of(meanings.remove(&key)?)))).collect()
    }

    /// A table as the top of a file. It has the reserved keys too, and does not check again what `checked` has.
    fn top(&mut self, place: &Place, checked: &Json) -> Json {
        let (keys, name) = (self.keys(place), format!("top.{}", self.name_of(place)));
        let mut schema = self.definitions[&self.name_of(place)].clone();
        let revision = if self.device.revisions.is_empty() { None } else { Some(REVISION) };
        let own = keys.into_iter().map(|(key, own)| if checked[&key] == own { (key, json!(true)) } else { (key, own) });
        schema["properties"] =
            own.chain(TOP_KEYS.into_iter().chain(revision).map(|key| (key.into(), json!(true)))).collect();
        self.definitions.insert(name.clone(), schema);
        reference(&name)
    }

    fn table(&mut self, place: &Place) -> Json {
        let (device, name) = (self.device, self.name_of(place));
        if self.definitions.contains_key(&name) {
            return reference(&name);
        }
        let mut properties = Map::new();
        let others = device.other_keys(place).into_iter().map(|(key, found)| (key.to_owned(), found));
        for (key, found) in self.alike(place).into_iter().chain(others) {
            let mut schema = match &found {
                Found::Setting(steps, index) => self.any_form(steps, *index),
                Found::Run(steps, run) => {
                    let run = &device.locate(steps).0.runs[*run];
                    let slot = self.setting(device.setting(steps, run.first));
                    let slots = json!({ "type": "array", "items": slot, "maxItems": run.count });
                    json!({ "anyOf": [slots, { "type": "object", "additionalProperties": { "anyOf": [slot, slots] } }] })
                }
                Found::Table(inner) => self.table(inner),
                Found::Array(steps, child) => {
                    let (items, most) = (
                        self.table(&device.enter(steps, Step::new(*child, 0))),
                        device.locate(steps).0.children[*child].count,
                    );
                    json!({ "type": "array", "items": items, "maxItems": most })
                }
                Found::Raw(_) => continue,
            };
            let explanation = device.explain(&found, None);
            let facts = explanation.facts.iter().filter(|(name, _)| ["Values", "Confidence", "Tables"].contains(name));
            schema["description"] = facts
                .fold(explanation.doc.clone(), |text, (name, fact)| format!("{text}\n\n{name}: {fact}"))
                .trim()
                .into();
            properties.insert(key, schema);
        }
        let raw_doc = device.explain(&Found::Raw(place.steps), None).doc;
        properties.insert("raw".into(), json!({ "type": "object", "additionalProperties": { "type": ["string", "array", "integer", "object"], "additionalProperties": true }, "description": raw_doc }));
        let doc = device.explain(&Found::Table(*place), None).doc;
        let mut schema =
            json!({ "type": "object", "description": doc, "properties": properties, "additionalProperties": false });
        // Under a pattern for anything but instances, what follows depends on the match.
        let matched = match self.device.table(place).instances_of.and(self.alike(place).first().map(|first| first.1)) {
            Some(Found::Table(inner)) => self.table(&inner),
            _ => json!({}),
        };
        schema["patternProperties"] = json!({ PATTERN: matched });
        let cases = self.variant_cases(place);
        if !cases.is_empty() {
            self.definitions.insert(format!("variants.{name}"), all_of(cases));
            (schema["if"], schema["then"]) = (json!(true), reference(&format!("variants.{name}")));
        }
        self.definitions.insert(name.clone(), schema);
        reference(&name)
    }
}
