//! The JSON Schema of a device's kits, for TOML tools other than Kitsmith's own server.

mod variants;

use kitsmith_runtime::model::{Decimal, Kind, Scale, ScaleId, Setting, SettingId, Style};
use serde_json::{Map, Value as Json, json};

use crate::{
    text::{FORMAT, REVISION, TOP_KEYS},
    tree::{Device, Found, Place, Step, naming},
};

/// The keys that are patterns.
const PATTERN: &str = "[*,]|^[0-9]+-[0-9]+$";

struct Builder<'a> {
    device: &'a Device,
    definitions: Map<String, Json>,
}

fn reference(name: &str) -> Json {
    json!({ "$ref": format!("#/definitions/{name}") })
}

pub fn json_schema(device: &Device) -> Json {
    let mut builder = Builder { device, definitions: Map::new() };
    let top = builder.table(&device.top());
    let mut schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": format!("{} kit", device.title()),
        "description": device.about.doc,
        "type": "object",
        "required": ["device"],
        "properties": {
            "device": { "const": device.device(), "description": "The device that the kit is for." },
            "format": { "const": FORMAT, "description": "The version of kit text." },
            "extends": { "type": ["string", "array"], "items": { "type": "string" }, "description": "Base files; later ones win." },
        },
    });
    if device.format.is_addressed() {
        if !device.revisions.is_empty() {
            let one = json!({ "enum": device.revisions.iter().map(|revision| revision.number).collect::<Vec<_>>() });
            schema["properties"][REVISION] = json!({ "anyOf": [one, { "type": "array", "items": one }], "description": "The firmware revision that the kit is for." });
        }
        let mut cases = vec![json!({ "if": { "not": { "required": ["at"] } }, "then": top })];
        let mut patterns = Vec::new();
        builder.at_patterns(&device.top(), "", &mut patterns);
        let any = patterns.iter().map(|(pattern, _)| &**pattern).collect::<Vec<_>>().join("|");
        schema["properties"]["at"] = json!({ "type": "string", "pattern": format!("^({any})$"), "description": "The part of the module that the keys are in." });
        cases.extend(patterns.into_iter().map(|(pattern, table)| {
            json!({ "if": { "required": ["at"], "properties": { "at": { "pattern": format!("^{pattern}$") } } }, "then": table })
        }));
        schema["allOf"] = cases.into();
    } else {
        schema["allOf"] = json!([top]);
    }
    schema["definitions"] = builder.definitions.into();
    schema
}

impl Builder<'_> {
    /// Instances are alike, so the first stands for all.
    fn alike(&self, place: &Place) -> Vec<(String, Found)> {
        let members = self.device.members(place);
        let first = self.device.table(place).instances_of.and(members.first()).map(|(_, found)| *found);
        members.into_iter().map(|(key, found)| (key.to_owned(), first.unwrap_or(found))).collect()
    }

    fn at_patterns(&mut self, place: &Place, prefix: &str, patterns: &mut Vec<(String, Json)>) {
        let mut members = self.alike(place);
        if self.device.table(place).instances_of.is_some() {
            members[0].0 =
                format!("({}|[^.]*[*,-][^.]*)", members.iter().map(|(key, _)| &**key).collect::<Vec<_>>().join("|"));
            members.truncate(1);
        }
        for (key, found) in members {
            if let Found::Table(inner) = found {
                patterns.push((format!("{prefix}{key}"), self.table(&inner)));
                self.at_patterns(&inner, &format!("{prefix}{key}\\."), patterns);
            }
        }
    }

    fn table(&mut self, place: &Place) -> Json {
        let (device, table) = (self.device, self.device.table(place));
        let name = format!("table.{}.{}", device.blocks[table.block].name, table.path).trim_end_matches('.').to_owned();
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
                Found::Table(inner) => json!({ "allOf": [self.table(inner)] }),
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
        properties.insert("raw".into(), json!({ "type": "object", "additionalProperties": { "type": ["string", "array", "integer", "object"] }, "description": raw_doc }));
        // With `at`, any table of an address map can be the top of a file.
        if device.format.is_addressed() || *place == device.top() {
            properties.extend(TOP_KEYS.map(|key| (key.to_owned(), json!({}))));
            if !device.revisions.is_empty() {
                properties.insert(REVISION.into(), json!({}));
            }
        }
        let mut schema = json!({ "type": "object", "properties": properties, "additionalProperties": false });
        // Under a pattern for anything but instances, what follows depends on the match.
        let matched = match self.device.table(place).instances_of.and(self.alike(place).first().map(|first| first.1)) {
            Some(Found::Table(inner)) => self.table(&inner),
            _ => json!({}),
        };
        schema["patternProperties"] = json!({ PATTERN: matched });
        let cases = self.variant_cases(place);
        if !cases.is_empty() {
            schema["allOf"] = cases.into();
        }
        self.definitions.insert(name.clone(), schema);
        reference(&name)
    }

    /// What a key takes in any variant and on any revision.
    fn any_form(&mut self, steps: &[Step], id: SettingId) -> Json {
        let block = self.device.locate(steps).0;
        let (key, mut forms) = (&block.settings[id].key, vec![self.setting(&block.settings[id])]);
        for (_, form) in block.settings.all_forms().filter(|(_, form)| form.setting.key == *key) {
            let schema = self.setting(&form.setting);
            if !forms.contains(&schema) {
                forms.push(schema);
            }
        }
        match (block.sounds_of(id), &block.settings[id].kind) {
            (Some(list), Kind::Text(_)) => {
                forms[0]["anyOf"][0]["examples"] = list.all().map(|sound| sound.name).collect()
            }
            (Some(list), _) => {
                forms.push(json!({ "type": "string", "enum": list.all().map(|sound| sound.name).collect::<Vec<_>>() }))
            }
            (None, _) => {}
        }
        if naming(block, id).is_some() {
            forms.push(
                json!({ "type": if let Kind::Numbers { .. } = block.settings[id].kind { "array" } else { "string" } }),
            );
        }
        if forms.len() == 1 { forms.swap_remove(0) } else { json!({ "anyOf": forms }) }
    }

    fn setting(&mut self, setting: &Setting) -> Json {
        let raw_text = form("raw", json!({ "type": "string" }));
        match &setting.kind {
            Kind::Number { scale, .. } => json!({ "allOf": [self.scale(*scale)] }),
            Kind::Numbers { scale, count, .. } => {
                json!({ "type": "array", "items": self.scale(*scale), "maxItems": count })
            }
            Kind::Text(text) | Kind::StringRef { text, .. } => {
                let mut forms =
                    vec![json!({ "type": "string", "maxLength": text.max, "examples": setting.suggestions }), raw_text];
                forms.extend(setting.file.as_ref().map(|_| form("file", json!({ "type": "string" }))));
                json!({ "anyOf": forms })
            }
            Kind::Bytes { .. } => {
                json!({ "anyOf": [{ "type": "string", "pattern": "^[0-9A-Fa-f\\s]*$" }, form("file", json!({ "type": "string" }))] })
            }
        }
    }

    fn scale(&mut self, index: ScaleId) -> Json {
        let name = format!("value.{}", index.index());
        self.definitions.entry(&name).or_insert_with(|| json!({ "anyOf": forms(&self.device.scales[index]) }));
        reference(&name)
    }
}

fn form(key: &str, value: Json) -> Json {
    json!({ "type": "object", "properties": { key: value }, "required": [key], "additionalProperties": false })
}

fn number(millionths: i64) -> Json {
    let number = Decimal(millionths, 0).to_f64();
    if number.fract() == 0.0 { json!(number as i64) } else { json!(number) }
}

fn forms(scale: &Scale) -> Vec<Json> {
    let text = |pattern: &str| json!({ "type": "string", "pattern": pattern });
    let mut forms = Vec::new();
    match (scale.style, scale.run) {
        (Style::Switch, _) => forms.extend([json!({ "type": "boolean" }), text("^([oO][nN]|[oO][fF][fF])$")]),
        (_, Some(run)) => forms.extend(scale.stretches().into_iter().map(|stretch| {
            let (low, high) = run.ends(stretch);
            json!({ "type": "number", "minimum": number(low), "maximum": number(high) })
        })),
        _ => {}
    }
    if !scale.points.is_empty() {
        forms.push(
            json!({ "type": "number", "enum": scale.points.iter().map(|point| number(point.1)).collect::<Vec<_>>() }),
        );
    }
    if !scale.labels.is_empty() {
        forms.push(json!({ "type": "string", "enum": scale.labels.iter().map(|label| &label.1).collect::<Vec<_>>() }));
    }
    forms.extend(match scale.style {
        Style::Pan => Some(text("^([LlRr] ?[0-9]+|[Cc]|center|centre|ctr)$")),
        Style::Note(_) => Some(text("^[A-Ga-g][#b]?-?[0-9]+$")),
        _ => (!scale.unit.is_empty()).then(|| text("^[-+]?[0-9][0-9.,]* ?[A-Za-z%]*$")),
    });
    forms.push(form("raw", json!({ "type": "integer" })));
    forms
}
