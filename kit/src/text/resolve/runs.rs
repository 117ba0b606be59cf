//! Numbered slots on one line: as an array, as a table by number, or as the leftovers in `raw`.

use kitsmith_runtime::model::{RunId, SettingId, Steps, find_id};

use super::resolver::Resolver;
use crate::{
    report::{Details, Source},
    rules::{INVALID_VALUE, OUT_OF_RANGE, UNKNOWN_KEY, UNUSED_RAW},
    text::syntax::{Item, ItemKind, Key, Span},
    tree::{Entry, Found, Named, Role},
};

/// The values of a `raw` entry for the slots that a variant does not use.
pub(super) struct Leftover {
    steps: Steps,
    span: Span,
    values: Vec<(SettingId, Entry)>,
}

impl Resolver<'_> {
    /// `key` is the number of the first slot.
    pub fn slots_from(&mut self, steps: &Steps, run: RunId, key: &Key<'_>, item: &Item<'_>) {
        if let Some(first) = self.slot_index(steps, run, key) {
            self.slots(steps, run, first, item);
        }
    }

    pub fn slots(&mut self, steps: &Steps, run: RunId, first: usize, item: &Item<'_>) {
        for (slot, entry, span) in self.slot_values(steps, run, first, item) {
            self.store((steps, slot), entry, &span, None);
        }
    }

    fn slot_index(&mut self, steps: &Steps, run: RunId, key: &Key<'_>) -> Option<usize> {
        let count = self.device.locate(steps).0.runs[run].count;
        let number = key.name.parse::<usize>().ok().filter(|number| (1..=count).contains(number));
        if number.is_none() {
            self.reject(&UNKNOWN_KEY, &key.span, &Found::Run(*steps, run), |path| {
                format!("the keys of `{path}` are the numbers of its slots, 1 to {count}")
            });
        }
        Some(number? - 1)
    }

    /// One value or an array of them, for the slots from `first`.
    fn slot_values(
        &mut self,
        steps: &Steps,
        id: RunId,
        first: usize,
        item: &Item<'_>,
    ) -> Vec<(SettingId, Entry, Span)> {
        let block = self.device.locate(steps).0;
        let items = if let ItemKind::Array(items) = &item.kind { items } else { std::slice::from_ref(item) };
        let (run, mut values) = (&block.runs[id], Vec::new());
        if self.is_broken {
            return values;
        }
        for (index, item) in (first..).zip(items) {
            if index == run.count {
                self.reject(&OUT_OF_RANGE, &item.span, &Found::Run(*steps, id), |path| {
                    format!("`{path}` has only {} slots", run.count)
                });
                break;
            }
            if let Some(value) = self.value(steps, &block.settings[run.slot(index)], item, None) {
                values.push((
                    run.slot(index),
                    Entry { value, source: Source::text(self.file, &item.span) },
                    item.span.clone(),
                ));
            }
        }
        values
    }

    /// The slots that a key of a `raw` table names.
    pub fn leftover_run(&self, steps: &Steps, key: &Key<'_>) -> Option<RunId> {
        let block = self.device.locate(steps).0;
        find_id(&block.runs, |run| run.key.eq_ignore_ascii_case(&key.name) && block.variants_of(run.first).is_some())
    }

    /// Takes `raw.slot.12 = 100`, as TOML libraries may write the form below.
    pub fn leftover_from(&mut self, steps: &Steps, run: RunId, key: &Key<'_>, item: &Item<'_>) {
        if let Some(first) = self.slot_index(steps, run, key) {
            let values = self.slot_values(steps, run, first, item).into_iter().map(|(slot, entry, _)| (slot, entry));
            self.leftovers.push(Leftover { steps: *steps, span: item.span.clone(), values: values.collect() });
        }
    }

    /// Takes `raw.slot = { 12 = 100, 16 = [0, 0] }`.
    pub fn leftover(&mut self, steps: &Steps, run: RunId, item: &Item<'_>) {
        let mut values = Vec::new();
        let pairs = if let ItemKind::Table(pairs) = &item.kind { &pairs[..] } else { &[] };
        if !matches!(item.kind, ItemKind::Table(_)) || pairs.iter().any(|pair| pair.keys.len() != 1) {
            return self.reject(&INVALID_VALUE, &item.span, &Found::Raw(*steps), |_| {
                "unused slots are a table by their numbers, such as { 12 = 100, 16 = [0, 0] }".into()
            });
        }
        for pair in pairs {
            if let (Some(first), Some(item)) = (self.slot_index(steps, run, &pair.keys[0]), &pair.value) {
                values.extend(
                    self.slot_values(steps, run, first, item).into_iter().map(|(slot, entry, _)| (slot, entry)),
                );
            }
        }
        self.leftovers.push(Leftover { steps: *steps, span: item.span.clone(), values });
    }

    /// Left over from one variant, a value must not become a setting of another.
    pub fn keep_leftovers(&mut self) {
        for Leftover { steps, span, values } in std::mem::take(&mut self.leftovers) {
            let (mut first_lapsed, meanings) = (None, self.kit.meanings(&steps));
            let unused_by = |(slot, _): &(SettingId, Entry)| match meanings.role(*slot) {
                Role::Unused(variant) => Some(variant.name.to_string()),
                _ => None,
            };
            let variants: Vec<Option<String>> = values.iter().map(unused_by).collect();
            for ((slot, entry), variant) in values.into_iter().zip(variants) {
                let is_stated = self.kit.entry(&steps, slot).is_some_and(|own| own.source.file() == Some(self.file));
                if variant.is_none() || is_stated {
                    first_lapsed.get_or_insert(slot);
                    continue;
                }
                self.kit.named.push(Named { steps, id: slot, variant, is_inferred: false, source: entry.source });
                self.store((&steps, slot), entry, &span, None);
            }
            let Some(slot) = first_lapsed else { continue };
            self.fail(&UNUSED_RAW, &span, |device| {
                let key = &device.setting(&steps, slot).key;
                let message = format!(
                    "some of these values are not used, because their slots may now mean something; the first is \
                     `{key}`. Remove this entry, or that part of it"
                );
                Details::saying(message).about(device.path(&steps, "raw"))
            });
        }
    }
}
