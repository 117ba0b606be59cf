//! Defaults that come from settings of other blocks.

use kitsmith_runtime::model::{Agreement, Condition, Each, Link, NoValues, SettingId, Step, Steps, Test, Value};

use super::node::{Entry, Kit, Visit};
use crate::report::{FileId, Source};

/// Whether text may leave out a setting that a link gives a default.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Omission {
    Never,
    IfBrief,
    /// Stating it would stop it from following.
    Always,
}

impl Kit {
    pub(crate) fn instances_of(&self, each: &Each) -> usize {
        match each.first.steps.first() {
            Some(step) if each.is_repeated => self.root.instances(step.child()).len(),
            _ => 1,
        }
    }

    pub(crate) fn entry_of(&self, each: &Each, instance: usize) -> Option<&Entry> {
        let (steps, id) = each.at(instance);
        self.entry(&steps, id)
    }

    fn slot_of(&mut self, each: &Each, instance: usize) -> &mut Option<Entry> {
        let (steps, id) = each.at(instance);
        self.root.at_mut(&steps).slot(self.device.locate(&steps).0, id)
    }

    /// Where `file` states one of a pair, what an earlier file said of the other lapses.
    pub(crate) fn lapse_partners(&mut self, file: FileId) {
        let device = self.device.clone();
        for link in device.root().links() {
            let Link::Pair { first, second, agreement: Agreement::Twins | Agreement::Numbered, .. } = link else {
                continue;
            };
            for (own, other) in [(first, second), (second, first)] {
                for instance in 0..self.instances_of(own) {
                    let is_here =
                        |each: &Each| self.entry_of(each, instance).map(|entry| entry.source.file() == Some(file));
                    if (is_here(own), is_here(other)) == (Some(true), Some(false)) {
                        *self.slot_of(other, instance) = None;
                    }
                }
            }
        }
    }

    /// Replaces plain defaults, once every setting has a value.
    pub(super) fn follow_links(&mut self) {
        let device = self.device.clone();
        for link in device.root().links() {
            for target in link.targets() {
                for instance in 0..self.instances_of(target) {
                    let (steps, id) = target.at(instance);
                    let Some(node) = self.root.at(&steps) else { continue };
                    // Kept bytes may cover only a part of the default.
                    let is_open =
                        |source: Source| source == Source::Default || node.raw.iter().any(|kept| kept.source == source);
                    if node.entry(id).is_some_and(|entry| is_open(entry.source))
                        && let Some(entry) = self.linked(link, target, instance)
                    {
                        *self.slot_of(target, instance) = Some(node.under_kept(device.locate(&steps).0, id, entry));
                    }
                }
            }
        }
    }

    fn linked(&self, link: &Link, target: &Each, instance: usize) -> Option<Entry> {
        let Link::Pair { first, second, agreement, .. } = link else {
            let (steps, id) = target.at(instance);
            return Some(Entry { value: self.conditional_default(&steps, id)?, source: Source::Default });
        };
        let other = self.entry_of(if target == first { second } else { first }, instance)?;
        let value = match agreement {
            _ if other.source == Source::Default => return None,
            Agreement::Numbered => self.counterpart(second, &other.value)?,
            _ => other.value.clone(),
        };
        Some(Entry { value, source: other.source })
    }

    /// The number of the sound with this name, or the name of the one with this number.
    pub(crate) fn counterpart(&self, number: &Each, value: &Value) -> Option<Value> {
        let list = self.device.locate(&number.first.steps).0.sounds_of(number.first.setting)?;
        match value {
            Value::Text(name) => Some(Value::Number(list.named(name).first()?.stored)),
            Value::Number(stored) => Some(Value::Text(list.identify(|_| Some(*stored))?.name.to_owned().into())),
            _ => None,
        }
    }

    fn conditional_default(&self, steps: &[Step], id: SettingId) -> Option<Value> {
        self.device.root().links().find_map(|link| {
            let Link::Default { target, value, conditions, .. } = link else { return None };
            let instance = target.instance_of(steps, id)?;
            conditions.iter().all(|condition| self.holds(condition, instance)).then_some(Value::Number(*value))
        })
    }

    pub(crate) fn holds(&self, Condition { setting: each, test }: &Condition, instance: usize) -> bool {
        let ((steps, id), Some(entry)) = (each.at(instance), self.entry_of(each, instance)) else { return false };
        let top = Visit { kit: self, steps: Steps::default(), block: self.device.root(), node: &self.root };
        match *test {
            Test::Set => top.is_set(self.device.setting(&steps, id), entry),
            Test::Unset => !top.is_set(self.device.setting(&steps, id), entry),
            Test::Is(stored) => entry.value == Value::Number(stored),
            Test::Above(least) => matches!(entry.value, Value::Number(stored) if stored > least),
            Test::AsBefore => {
                instance > 0 && self.entry_of(each, instance - 1).is_some_and(|before| before.value == entry.value)
            }
            Test::Stated => entry.source != Source::Default,
        }
    }

    /// Whether a setting has the value that it has in a new kit.
    pub(crate) fn is_at_default(&self, steps: &[Step], id: SettingId) -> bool {
        let (block, instance) = self.device.locate(steps);
        self.entry(steps, id).is_some_and(|entry| entry.value == *block.default_of(id, instance, &NoValues))
    }

    /// `None` if no link bears on the setting.
    pub(crate) fn omission(&self, steps: &[Step], id: SettingId) -> Option<Omission> {
        let mut links = self
            .device
            .root()
            .links()
            .filter_map(|link| Some((link, link.targets().find_map(|target| target.instance_of(steps, id))?)));
        let (link, instance) = links.clone().next()?;
        let has = |wanted: &dyn Fn(&Link) -> bool| links.clone().any(|(link, _)| wanted(link));
        let asks_if_stated = |link: &Link| matches!(link, Link::Default { conditions, .. } if conditions.iter().any(|own| own.test == Test::Stated));
        // It may be a selector, and slots get their defaults before links give theirs.
        if has(&asks_if_stated) || self.device.blocks.iter().any(|block| !block.variants.is_empty()) {
            return Some(Omission::Never);
        }
        let is_implied = match (link, self.conditional_default(steps, id)) {
            (Link::Pair { first, second, .. }, _) => {
                [first, second].map(|each| each.at(instance)).iter().all(|(steps, id)| self.is_at_default(steps, *id))
            }
            (_, Some(default)) => self.entry(steps, id).is_some_and(|entry| entry.value == default),
            (_, None) => self.is_at_default(steps, id),
        };
        let follows = links.all(|(link, _)| matches!(link, Link::Default { is_imported: false, .. }));
        Some(match (is_implied, follows) {
            (false, _) => Omission::Never,
            (true, false) => Omission::IfBrief,
            (true, true) => Omission::Always,
        })
    }
}
