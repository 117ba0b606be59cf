//! Values that depend on others, and so are read after the rest of their file.

use kitsmith_runtime::model::{SettingId, Steps};

use super::resolver::Resolver;
use crate::{
    report::{Details, Source},
    rules::DUPLICATE_KEY,
    text::syntax::{Item, Key, Span},
    tree::{Entry, Found},
};

pub(super) struct Deferred {
    pub steps: Steps,
    /// What the key led to.
    pub id: SettingId,
    pub key: Span,
    pub item: Item<'static>,
    pub form: Option<Key<'static>>,
    /// The index of the key's symbol.
    pub symbol: Option<usize>,
}

impl Resolver<'_> {
    /// Selectors come first, then the keys of variants, and then the slots that those leave.
    pub fn finish(&mut self, text: &str) {
        let (device, mut deferred) = (self.device, std::mem::take(&mut self.deferred));
        let is_slot = |waiting: &mut Deferred| device.locate(&waiting.steps).0.variants_of(waiting.id).is_some();
        let slots: Vec<Deferred> = deferred.extract_if(.., is_slot).collect();
        for waiting in &deferred {
            if !self.is_overridden((&waiting.steps, waiting.id), &waiting.item) && !self.sound(waiting) {
                self.revised(waiting);
            }
            if self.kit.entry(&waiting.steps, waiting.id).is_none_or(|entry| entry.source.file() != Some(self.file)) {
                self.refused.insert((waiting.steps, waiting.id));
            }
        }
        self.lapse_other_variants();
        let variants_of = |waiting: &Deferred| device.locate(&waiting.steps).0.variants_of(waiting.id);
        let list_of = |waiting: &Deferred| (waiting.steps, variants_of(waiting).map(|variants| variants.slots[0]));
        // No slot is a selector, so neighbours have one selection.
        for neighbours in slots.chunk_by(|first, second| list_of(first) == list_of(second)) {
            let Some(variants) = variants_of(&neighbours[0]) else { continue };
            let selection = self.kit.select(&neighbours[0].steps, variants);
            for waiting in neighbours {
                self.variant_key((waiting, &slots), (variants, selection), text);
            }
        }
        self.keep_leftovers();
        if self.report.files.len() > 1 {
            self.kit.lapse_partners(self.file);
        }
        self.point_symbols_at_forms();
    }

    /// Stores the value as this form has it, and returns its source if all went well.
    pub fn read_as(&mut self, waiting: &Deferred, id: SettingId) -> Option<Source> {
        let setting = self.device.setting(&waiting.steps, id);
        let value = self.value(&waiting.steps, setting, &waiting.item, waiting.form.as_ref())?;
        let source = Source::text(self.file, &waiting.item.span);
        if self.store((&waiting.steps, id), Entry { value, source }, &waiting.key, waiting.symbol) {
            Some(source)
        } else {
            None
        }
    }

    /// For a value that comes after another of the same file, and does not win over it.
    #[cold]
    pub fn stated_again(&mut self, (steps, id): (&Steps, SettingId), key: &Span, [first, second]: [&Entry; 2]) {
        if !self.report.is_by_pattern(second.source) {
            return self.stated_twice((steps, id), key, first.source);
        }
        if self.report.is_by_pattern(first.source) && first.value != second.value {
            self.fail(&DUPLICATE_KEY, key, |device| {
                let path = device.found_path(&Found::Setting(*steps, id));
                let message =
                    format!("two patterns give `{path}` different values; narrow one, or state that key itself");
                Details::saying(message).about(path).clashing_with(first.source)
            });
        }
    }

    fn stated_twice(&mut self, (steps, id): (&Steps, SettingId), key: &Span, first: Source) {
        let (found, settings) = (Found::Setting(*steps, id), &self.device.locate(steps).0.settings);
        let slot = &settings[settings.slot(id)].key;
        if *slot == settings[id].key {
            return self.duplicate(key, &found, first);
        }
        self.fail(&DUPLICATE_KEY, key, |device| {
            let path = device.found_path(&found);
            let message = format!("`{path}` is the slot `{slot}`, which this file states twice; keep one");
            Details::saying(message).about(path).clashing_with(first)
        });
    }

    /// A key has the form that the kit gives it.
    fn point_symbols_at_forms(&mut self) {
        for symbol in self.symbols.iter_mut().flat_map(|symbols| symbols.iter_mut()) {
            let Some(Found::Setting(steps, id)) = symbol.found else { continue };
            let settings = &self.device.locate(&steps).0.settings;
            if !settings[id].depends {
                continue;
            }
            let form = self.kit.meanings(&steps).form_of_key(id);
            symbol.is_misplaced = form.is_none();
            symbol.found = Some(Found::Setting(steps, form.unwrap_or(id)));
        }
    }
}
