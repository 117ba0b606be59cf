//! The last pass: sound lists, earlier scales and variants. They need all blocks, since a selector may lie in any.

use std::collections::{HashMap, HashSet};

use kitsmith_runtime::{
    int::Int,
    model::{Applies, Block, BlockId, Form, Kind, Setting, SettingId, SlotRun},
};

use super::{
    definitions::Definitions,
    flat::{FieldId, Flat, FlatType},
    keys::{is_reserved, taken_keys},
    model::Model,
    problems::{Checked, Problems},
    revisions::add_earlier_forms,
    sounds::add_sounds,
    variants::add_variants,
};

/// A block, with the field of each of its settings.
pub struct Host<'a> {
    pub id: BlockId,
    pub fields: Vec<&'a Flat>,
}

impl<'a> Host<'a> {
    pub fn settings(&self) -> impl Iterator<Item = (SettingId, &'a Flat)> {
        self.fields.iter().enumerate().map(|(index, flat)| (SettingId::new(index), *flat))
    }
}

pub fn add(defs: &Definitions<'_>, problems: &mut Problems<'_>, types: &[FlatType<'_>], model: &mut Model) {
    let fields: HashMap<FieldId, &Flat> =
        types.iter().flat_map(FlatType::every_field).map(|field| (field.flat.id, &field.flat)).collect();
    let host = |(index, measure): (usize, &super::model::Measure)| Host {
        id: BlockId::new(index),
        fields: measure.fields.iter().map(|id| fields[id]).collect(),
    };
    let hosts: Vec<Host<'_>> = model.measures.iter().enumerate().map(host).collect();
    let mut is_whole = true;
    for host in &hosts {
        add_runs(defs, model, host);
        is_whole &= add_sounds(defs, problems, model, host).is_ok();
        is_whole &= add_earlier_forms(defs, problems, model, host).is_ok();
    }
    // A variant may name a group of sounds, and would only repeat their mistakes.
    for host in hosts.iter().filter(|_| is_whole) {
        let mut slots =
            host.fields.iter().filter(|flat| flat.field.variants.is_some() || flat.field.selector.is_some());
        if let Some(first) = slots.next() {
            // Only if all its slots are built in, and so are all the variants.
            let mut others = slots
                .map(|flat| flat.node())
                .chain(defs.variants.values().flat_map(|list| list.values()).map(|(_, node)| node));
            let node = others.find(|node| !defs.sources.is_inherited_built_in(node)).unwrap_or(first.node());
            let _ = problems.unless_outgrown(node, |problems| add_variants(defs, problems, model, &hosts, host));
        }
    }
}

/// `slot_*` with a `count` is also the array `slot`, unless that key is taken.
fn add_runs(defs: &Definitions<'_>, model: &mut Model, host: &Host<'_>) {
    let mut taken: Option<HashSet<String>> = None;
    for (first, flat) in host.settings() {
        let is_first = first.index() == 0 || host.fields[first.index() - 1].id != flat.id;
        let key = flat.field.key.as_deref().and_then(|key| key.strip_suffix("_*"));
        let (Some(key), Some(count), true) = (key, flat.field.count, is_first) else { continue };
        let is_plain = flat.field.since.is_none()
            && flat.field.before.is_none()
            && flat.field.sounds.is_none()
            && flat.field.from.is_none();
        let last_word = key.rsplit('.').next().unwrap_or_default();
        if is_plain
            && matches!(model.blocks[host.id].settings[first].kind, Kind::Number { .. })
            && !(last_word.is_empty() || key.contains('*') || is_reserved(defs, last_word, true) || is_of_raw(key))
            && taken.get_or_insert_with(|| taken_keys(&model.blocks, host.id)).insert(key.to_owned())
        {
            model.blocks[host.id].runs.to_mut().push(SlotRun { key: key.to_owned().into(), first, count });
        }
    }
}

/// Whether a key could be one that `raw` has already, where unused slots go too.
fn is_of_raw(key: &str) -> bool {
    ["strings", "spare_strings", "end", "end_at"].contains(&key) || key.starts_with(|c: char| c.is_ascii_digit())
}

/// The integer of a setting that is about to get a form.
pub fn single_number(problems: &mut Problems<'_>, setting: &Setting, flat: &Flat, attribute: &str) -> Checked<Int> {
    match setting.kind {
        Kind::Number { int, .. } => Ok(int),
        _ => problems.reject(flat, attribute, format!("`{attribute}` is for a single number, not an array")),
    }
}

pub fn add_form(block: &mut Block, slot: SettingId, setting: Setting, applies: Applies) -> SettingId {
    block.settings.forms.to_mut().push(Form { slot, setting: Setting { depends: true, ..setting }, applies });
    SettingId::new(block.settings.len() + block.settings.forms.len() - 1)
}
