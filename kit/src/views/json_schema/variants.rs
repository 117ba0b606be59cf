//! The keys of each variant, as `if` and `then` on the table that holds the selector.

use std::collections::BTreeSet;

use kitsmith_runtime::model::{Block, SettingId, Shown, Steps, Variant, Variants, When};
use serde_json::{Map, Value as Json, json};

use super::{Builder, reference, values::number};
use crate::tree::{Found, Place, last_word};

/// Of a run of labels. Any more pick no variant here, and so take the keys of all.
const MAX_LISTED: i64 = 256;

impl Builder<'_> {
    /// For slots in this table or right below it. Any others take the keys of all their variants.
    pub(super) fn variant_cases(&mut self, place: &Place) -> Vec<Json> {
        let (device, mut cases) = (self.device, Vec::new());
        let members = device.members(place);
        let inner = members.iter().filter_map(|(key, found)| match found {
            Found::Table(inner) => Some((Some(*key), *inner)),
            _ => None,
        });
        let holds = |found: Found| members.iter().any(|(_, member)| *member == found);
        let first_only = if device.table(place).instances_of.is_some() { 0 } else { usize::MAX };
        for (key, table) in [(None, *place)].into_iter().chain(inner.take(first_only)) {
            let steps = device.block_place(&table).unwrap_or(table).steps;
            for variants in device.locate(&steps).0.variants.iter() {
                let has_slots =
                    device.members(&table).iter().any(|(_, found)| *found == Found::Setting(steps, variants.slots[0]));
                if !has_slots
                    || !holds(Found::Setting(device.selector_steps(&steps, variants), variants.selector.setting))
                {
                    continue;
                }
                let all_keys = self.all_variant_keys(&steps, variants);
                for variant in variants.list.iter() {
                    let keys = self.variant_keys(&steps, variant, &all_keys);
                    let then = key.map_or(keys.clone(), |key| json!({ "properties": { key: keys } }));
                    let when: Vec<Json> =
                        variant.when.iter().flat_map(|when| self.conditions(variants, when)).collect();
                    cases.push(json!({ "if": { "anyOf": when }, "then": then }));
                }
            }
        }
        cases
    }

    fn variant_keys(&mut self, steps: &Steps, variant: &Variant, all_keys: &Json) -> Json {
        let settings = &self.device.locate(steps).0.settings;
        let mut properties = Map::new();
        for form in variant.keys.iter().map(|form| &settings[*form]) {
            let mut schema = self.setting(form);
            schema["description"] = format!("{}\n\nValues: {}", form.doc, self.device.allowed(form, 100)).into();
            properties.insert(last_word(&form.key).into(), schema);
        }
        let own: Vec<&String> = properties.keys().collect();
        let is_no_variants_key = json!({ "not": all_keys });
        let names =
            if own.is_empty() { is_no_variants_key } else { json!({ "anyOf": [{ "enum": own }, is_no_variants_key] }) };
        json!({ "properties": properties, "propertyNames": names })
    }

    /// The keys that only variants have. They are listed once, or the schema would grow with the square of their number.
    fn all_variant_keys(&mut self, steps: &Steps, variants: &Variants) -> Json {
        let block = self.device.locate(steps).0;
        let forms =
            variants.list.iter().flat_map(|variant| variant.keys.iter()).map(|form| &*block.settings[*form].key);
        let keys: BTreeSet<&str> = forms.filter(|key| block.settings.find(key).is_none()).map(last_word).collect();
        if keys.is_empty() {
            return json!(false);
        }
        let name = format!("keys.{}.{}", block.name, variants.slots[0].index());
        self.definitions.insert(name.clone(), json!({ "enum": keys }));
        reference(&name)
    }

    /// The ways to write what `when` asks for: by the settings' own values, or by a sound's name.
    fn conditions(&self, variants: &Variants, when: &When) -> Vec<Json> {
        let (block, selector) = (&self.device.blocks[variants.selector.block], variants.selector.setting);
        let key = |id| last_word(&block.settings[id].key).to_owned();
        let mut properties = Map::new();
        if !when.runs.is_empty() {
            properties.insert(key(selector), self.values(block, selector, &when.runs));
        }
        properties
            .extend(when.with.iter().map(|(id, stored)| (key(*id), self.values(block, *id, &[(*stored, *stored)]))));
        let mut ways = vec![json!({ "required": properties.keys().collect::<Vec<_>>(), "properties": properties })];
        let sounds = block.sounds_of(selector).into_iter().flat_map(|list| list.all());
        let fitting = sounds.filter(|sound| {
            (when.runs.is_empty() || when.runs.iter().any(|(low, high)| (*low..=*high).contains(&sound.stored)))
                && when.with.iter().all(|with| sound.pack.with.contains(with))
        });
        let names: Vec<&str> = fitting.map(|sound| sound.name).collect();
        if !names.is_empty() {
            ways.push(json!({ "required": [key(selector)], "properties": { key(selector): { "enum": names } } }));
        }
        ways
    }

    fn values(&self, block: &Block, id: SettingId, runs: &[(i64, i64)]) -> Json {
        let Some(scale) = self.device.scale_of(&block.settings[id]) else { return json!(false) };
        let (mut listed, mut forms) = (Vec::new(), Vec::new());
        for (low, high) in runs {
            match scale.number(*low).zip(scale.number(*high)) {
                Some((low, high)) if scale.labels.is_empty() && scale.points.is_empty() && low != high => {
                    forms.push(json!({ "type": "number", "minimum": number(low.0.min(high.0)), "maximum": number(high.0.max(low.0)) }));
                }
                _ => listed.extend((*low..=*high.min(&(low + MAX_LISTED))).map(|stored| match scale.show(stored) {
                    Shown::Number(shown) => number(shown.0),
                    Shown::Switch(on) => json!(on),
                    shown => json!(shown.to_string()),
                })),
            }
        }
        if !listed.is_empty() {
            forms.push(json!({ "enum": listed }));
        }
        json!({ "anyOf": forms })
    }
}
