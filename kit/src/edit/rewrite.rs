//! Replaces values where they stand in a text, and adds the keys that it lacks.

use crate::tree::Slot;
use std::{collections::BTreeMap, sync::Arc};

use kitsmith_runtime::{
    hex::Hex,
    model::{Constraint, Quoted, SettingId, Steps, Style, Value},
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::apply::{Target, has_new_variant, may_select};
use crate::{
    report::{FileId, Report, Source},
    text::{Scope, Side, Symbol, grow_array, insertion},
    tree::{Found, Kit, naming},
};

/// The text is read again for each key that is added.
const MAX_READING: usize = 1 << 31;

/// One version of the text, with what it states.
pub(super) struct Version {
    pub text: Arc<String>,
    pub kit: Kit,
    pub symbols: Vec<Symbol>,
    pub report: Report,
}

pub(super) fn cannot_leave(kit: &Kit, (steps, id): &Slot) -> String {
    let path = kit.device.found_path(&Found::Setting(*steps, *id));
    format!("the text cannot say this without changing `{path}` too; edit it by hand")
}

impl Version {
    /// The key in the file itself that gives a setting its value, and where that value is.
    pub fn stating(&self, (steps, id): &Slot) -> Option<(&Symbol, std::ops::Range<usize>)> {
        let source = self.kit.entry(steps, *id)?.source;
        let Source::Text { file: FileId::MAIN, start, end } = source else { return None };
        let index = self.symbols.partition_point(|symbol| symbol.key.start < start as usize).checked_sub(1)?;
        let (symbol, block) = (&self.symbols[index], self.kit.device.locate(steps).0);
        let is_implied = block.sounds.iter().any(|list| {
            list.setting != *id && self.kit.entry(steps, list.setting).is_some_and(|name| name.source == source)
        });
        let is_own = match symbol.found? {
            Found::Setting(..) if symbol.matches.is_some() => !is_implied,
            Found::Setting(its, form) => its == *steps && block.settings.slot(form) == *id,
            Found::Run(..) => true,
            _ => false,
        };
        if is_own { Some((symbol, start as usize..end as usize)) } else { None }
    }

    /// Whether a setting is stated once, by its own key, and has no bearing on how other keys are read.
    pub fn is_plain(&self, slot @ (steps, id): &Slot) -> bool {
        let setting = self.kit.device.setting(steps, *id);
        self.stating(slot).is_some_and(|(symbol, _)| symbol.matches.is_none() && symbol.value.is_some())
            && !setting.depends
            && setting.file.is_none()
            && !may_select(&self.kit, slot)
            && self
                .kit
                .device
                .blocks
                .iter()
                .flat_map(|any| any.rules.iter())
                .all(|rule| !matches!(rule, Constraint::Reference { by: Some(_), .. }))
    }
}

/// The values that the text is to have.
pub(super) struct Wanted<'a> {
    pub kit: &'a Kit,
    pub targets: FxHashMap<Slot, &'a Target>,
    /// Exact keys are added even where a pattern's own value could change.
    pub keeps_patterns: bool,
}

impl Wanted<'_> {
    /// The text with these settings put right.
    pub fn rewrite(&self, version: &Version, slots: &[Slot]) -> Result<String, String> {
        let (mut replaced, mut missing, shared) = (BTreeMap::new(), Vec::new(), self.disputed(version));
        for slot in slots {
            let Some(value) = self.kit.entry(&slot.0, slot.1).map(|entry| &entry.value) else {
                // A slot of a variant that is gone. If the text still has its key, the analysis will say so.
                if has_new_variant(&version.kit, self.kit, slot) {
                    continue;
                }
                return Err(cannot_leave(self.kit, slot));
            };
            match version.stating(slot) {
                Some((symbol, span)) if !shared.contains(&span.start) => {
                    replaced.insert(span.start, (span.end, self.spelled_like(symbol, slot, value)));
                }
                Some(_)
                    if !version
                        .kit
                        .entry(&slot.0, slot.1)
                        .is_some_and(|own| version.report.is_by_pattern(own.source)) =>
                {
                    return Err(format!(
                        "one line gives `{}` to several tables, which would now differ",
                        self.path(slot, slot.1)
                    ));
                }
                _ => missing.push((slot, value)),
            }
        }
        let (mut text, mut done) = (String::with_capacity(version.text.len()), 0);
        for (start, (end, value)) in replaced {
            text.extend([&version.text[done..start], &*value]);
            done = end;
        }
        text.push_str(&version.text[done..]);
        if missing.len().saturating_mul(text.len() + missing.len() * 16) > MAX_READING {
            return Err(format!(
                "{} keys would have to be added; state them in the text with a pattern",
                missing.len()
            ));
        }
        let (starts, mut added): (Vec<String>, _) =
            (self.kit.starts().iter().map(|place| self.kit.device.place_path(place)).collect(), FxHashSet::default());
        for (slot, value) in missing {
            let form = match self.targets.get(slot).and_then(|target| target.picked.form) {
                Some(form) => form,
                None => self.kit.meanings(&slot.0).plain_form(slot.1),
            };
            let path = self.path(slot, form);
            let within = |start: &String| {
                if start.is_empty() { Some(&*path) } else { path.strip_prefix(start)?.strip_prefix('.') }
            };
            let relative =
                starts.iter().find_map(within).ok_or_else(|| format!("`{path}` is outside the file's `at`"))?;
            if added.insert(relative.to_owned()) {
                // An array of fixed length has items that the text leaves out.
                for (depth, step) in slot.0.iter().enumerate() {
                    let (device, outer) = (&self.kit.device, Steps::of(&slot.0[..depth]));
                    if device.locate(&outer).0.children[step.child()].is_array()
                        && let Some(array) =
                            device.found_path(&Found::Array(outer, step.child())).get(path.len() - relative.len()..)
                    {
                        grow_array(&mut text, array, step.instance() + 1);
                    }
                }
                let place = insertion(&text, relative, Side::Last);
                text.insert_str(place.offset, &place.text(&self.spelled(slot, form, value)));
            }
        }
        Ok(text)
    }

    fn path(&self, (steps, _): &Slot, form: SettingId) -> String {
        self.kit.device.found_path(&Found::Setting(*steps, form))
    }

    /// The starts of the values that serve several settings, which are not all to be alike.
    fn disputed(&self, version: &Version) -> FxHashSet<usize> {
        let (file, mut seen, mut disputed) =
            (version.report.file(FileId::MAIN), FxHashMap::default(), FxHashSet::default());
        if file.patterns.is_empty() && !file.has_range {
            return disputed;
        }
        version.kit.walk(&mut |visit| {
            for slot in visit.block.settings.all().map(|(id, _)| (visit.steps, id)) {
                let Some((symbol, span)) = version.stating(&slot) else { continue };
                let new = self.kit.entry(&slot.0, slot.1).map(|entry| match self.kit.meanings(&slot.0).sound(slot.1) {
                    Some(sound) => sound.name.to_owned(),
                    None => self
                        .kit
                        .device
                        .display(self.kit.device.setting(&slot.0, self.form_like(symbol, &slot)), &entry.value)
                        .to_string(),
                });
                if (self.keeps_patterns && symbol.scope != Scope::default())
                    || *seen.entry(span.start).or_insert_with(|| new.clone()) != new
                {
                    disputed.insert(span.start);
                }
            }
        });
        disputed
    }

    /// The form that a setting has under the key that the text uses for it.
    fn form_like(&self, symbol: &Symbol, (steps, id): &Slot) -> SettingId {
        let (settings, meanings) = (&self.kit.device.locate(steps).0.settings, self.kit.meanings(steps));
        match symbol.found {
            Some(Found::Setting(its, form)) if self.kit.device.setting(&its, form).key != settings[*id].key => {
                meanings.form(*id)
            }
            Some(Found::Run(..)) => *id,
            _ => meanings.plain_form(*id),
        }
    }

    fn spelled_like(&self, symbol: &Symbol, slot: &Slot, value: &Value) -> String {
        match (symbol.found, &symbol.value, value) {
            // The text has `level.raw = 200`.
            (Some(Found::Setting(..)), None, Value::Number(stored)) => stored.to_string(),
            (Some(Found::Setting(..)), None, _) => format!("\"{}\"", Hex(value.as_bytes())),
            _ => self.spelled(slot, self.form_like(symbol, slot), value),
        }
    }

    /// As `fmt` would leave what the user typed.
    fn spelled(&self, slot @ (steps, id): &Slot, form: SettingId, value: &Value) -> String {
        let (device, block) = (&self.kit.device, self.kit.device.locate(steps).0);
        let setting = &block.settings[form];
        let typed =
            self.targets.get(slot).filter(|target| target.picked.form == Some(form)).map_or("", |target| &*target.toml);
        let name = typed.strip_prefix(['"', '\'']);
        let is_note = device.scale_of(setting).is_some_and(|scale| matches!(scale.style, Style::Note(_)));
        match (name, self.kit.meanings(steps).sound(*id)) {
            (Some(_), Some(sound)) => Quoted(sound.name).to_string(),
            (Some(_), None) if block.sounds_of(*id).is_some() && matches!(value, Value::Number(_)) => typed.into(),
            (Some(name), None)
                if is_note && name.starts_with(|c: char| ('A'..='G').contains(&c.to_ascii_uppercase())) =>
            {
                typed.into()
            }
            _ if typed.starts_with('{') || (!typed.is_empty() && naming(block, *id).is_some()) => typed.into(),
            _ => device.display(setting, value).to_string(),
        }
    }
}
