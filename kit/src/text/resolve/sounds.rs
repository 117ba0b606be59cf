//! Sounds that text states by name.

use kitsmith_runtime::model::{Confidence, SettingId, Sound, SoundList, Value};

use super::{deferred::Deferred, resolver::Resolver};
use crate::{
    report::{Details, Source, nearest_sounds, quote},
    rules::INVALID_VALUE,
    text::syntax::ItemKind,
    tree::{Entry, Found, Named},
};

impl<'a> Resolver<'a> {
    /// Returns whether the value was meant as a sound's name.
    pub fn sound(&mut self, waiting: &Deferred) -> bool {
        let (device, Deferred { steps, id, item, .. }) = (self.device, waiting);
        let block = device.locate(steps).0;
        let (Some(list), ItemKind::String(name), None) = (block.sounds_of(*id), &item.kind, &waiting.form) else {
            return false;
        };
        let sounds = list.named(name);
        if sounds.is_empty() {
            let is_number = device.scale_of(&block.settings[*id]).is_some_and(|scale| scale.parse(name).is_ok());
            if !is_number {
                self.unknown_sound(waiting, list, name);
            }
            return !is_number;
        }
        let Some(sound) = self.fitting(waiting, sounds) else { return true };
        let source = Source::text(self.file, &item.span);
        let entry = |stored: i64| Entry { value: Value::Number(stored), source };
        if !self.store((steps, *id), entry(sound.stored), &waiting.key, waiting.symbol) {
            return true;
        }
        for (other, stored) in sound.pack.with.iter() {
            if self.stated_beside(waiting, *other).is_none() {
                self.store((steps, *other), entry(*stored), &waiting.key, None);
            }
        }
        if sound.pack.confidence == Confidence::Inferred {
            self.kit.named.push(Named { steps: *steps, id: *id, variant: None, is_inferred: true, source });
        }
        true
    }

    /// What this file says of another setting of the name's block, unless the name wins as an exact key over a pattern.
    fn stated_beside(&self, name: &Deferred, id: SettingId) -> Option<&Entry> {
        let entry = self.kit.entry(&name.steps, id).filter(|entry| entry.source.file() == Some(self.file))?;
        let is_exact = !self.report.is_by_pattern(Source::text(self.file, &name.item.span));
        if is_exact && self.report.is_by_pattern(entry.source) { None } else { Some(entry) }
    }

    /// The one sound of that name which goes with the other values. `None` after a report.
    fn fitting(&mut self, waiting: &Deferred, mut sounds: Vec<Sound<'a>>) -> Option<Sound<'a>> {
        let (device, steps, first) = (self.device, &waiting.steps, sounds[0]);
        let (found, span) = (Found::Setting(*steps, waiting.id), &waiting.item.span);
        let shown =
            |id: SettingId, stored: i64| device.display(device.setting(steps, id), &Value::Number(stored)).to_string();
        let contradiction = |sound: &Sound<'_>| {
            sound.pack.with.iter().find_map(|(id, stored)| {
                let entry = self.stated_beside(waiting, *id).filter(|entry| entry.value != Value::Number(*stored))?;
                Some((*id, *stored, entry.source))
            })
        };
        let clash = contradiction(&first);
        sounds.retain(|sound| contradiction(sound).is_none());
        if sounds.len() > 1 {
            let has = |(id, stored): &(SettingId, i64)| {
                self.kit.entry(steps, *id).is_some_and(|entry| entry.value == Value::Number(*stored))
            };
            if let Some(inherited) = sounds.iter().find(|sound| sound.pack.with.iter().all(has)) {
                return Some(*inherited);
            }
        }
        match (&sounds[..], clash) {
            ([only], _) => return Some(*only),
            ([], Some((id, stored, other))) => self.fail(&INVALID_VALUE, span, |device| {
                let (name, key, value) = (quote(first.name), &device.setting(steps, id).key, shown(id, stored));
                let message = format!(
                    "{name} has {key} = {value}, but this file states another; the name sets `{key}`, so leave that out"
                );
                let details = Details::saying(message).about(device.found_path(&found)).clashing_with(other);
                match other {
                    Source::Text { start, end, .. } => {
                        details.fixing(format!("Set {key} to {value}"), start as usize..end as usize, value)
                    }
                    _ => details,
                }
            }),
            _ => self.reject(&INVALID_VALUE, span, &found, |_| {
                let pair = |(id, stored): &(SettingId, i64)| {
                    format!("{} = {}", device.setting(steps, *id).key, shown(*id, *stored))
                };
                let each = sounds
                    .iter()
                    .take(8)
                    .map(|sound| sound.pack.with.iter().map(pair).collect::<Vec<_>>().join(" and "));
                format!(
                    "several sounds are called {}; also state {}",
                    quote(first.name),
                    each.collect::<Vec<_>>().join(", or ")
                )
            }),
        }
        None
    }

    fn unknown_sound(&mut self, waiting: &Deferred, list: &SoundList, name: &str) {
        self.fail(&INVALID_VALUE, &waiting.item.span, |device| {
            let (advice, nearest) = nearest_sounds(name, list, device.device());
            let path = device.found_path(&Found::Setting(waiting.steps, waiting.id));
            Details::saying(format!("there is no sound {}; {advice}", quote(name)))
                .about(path)
                .replacing(&waiting.item.span, nearest)
        });
    }
}
