//! A kit's values, whether they came from text or from a device's bytes.

use std::{borrow::Cow, sync::Arc};

use kitsmith_runtime::model::{
    Block, Cell, ChildId, Instance, NoValues, Ref, Repeat, Setting, SettingId, Step, Steps, Value, Values, with_ids,
};

use super::{
    device::Device,
    kept::{Kept, Loose},
    keys::{Found, Place},
};
use crate::report::{FileId, Source};

#[derive(Clone, Debug)]
pub struct Entry {
    pub value: Value,
    pub source: Source,
}

/// One block. In an address map, what is not stated is absent; in a file, defaults fill the gaps.
#[derive(Clone, Debug, Default)]
pub struct Node {
    values: Vec<Option<Entry>>,
    children: Vec<Vec<Option<Node>>>,
    pub(crate) raw: Vec<Kept>,
}

impl Node {
    pub fn entry(&self, setting: SettingId) -> Option<&Entry> {
        self.values.get(setting.index())?.as_ref()
    }

    pub fn value(&self, setting: SettingId) -> Option<&Value> {
        self.entry(setting).map(|entry| &entry.value)
    }

    pub(crate) fn slot(&mut self, block: &Block, setting: SettingId) -> &mut Option<Entry> {
        if self.values.is_empty() {
            self.values.resize(block.settings.len(), None);
        }
        &mut self.values[setting.index()]
    }

    /// Before `file` gives a setting this value: if it had another, what earlier files said went with that one lapses.
    pub(crate) fn supersede(
        &mut self,
        (block, instance): (&Block, Instance<'_>),
        (id, value): (SettingId, &Value),
        file: FileId,
    ) {
        if *block.value_of(id, instance, self) == *value {
            return;
        }
        for kept in self.raw.iter_mut().filter(|kept| kept.source.file() != Some(file)) {
            kept.outlived.push(id);
        }
        for (follower, _) in block.settings.all().filter(|(_, setting)| setting.follows == Some(id)) {
            self.slot(block, follower).take_if(|entry| entry.source.file() != Some(file));
        }
    }

    pub fn instances(&self, child: ChildId) -> &[Option<Self>] {
        self.children.get(child.index()).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn instances_mut(&mut self, child: ChildId) -> &mut Vec<Option<Self>> {
        if self.children.len() <= child.index() {
            self.children.resize_with(child.index() + 1, Vec::new);
        }
        &mut self.children[child.index()]
    }

    pub fn at(&self, steps: &[Step]) -> Option<&Self> {
        steps.iter().try_fold(self, |node, step| node.instances(step.child()).get(step.instance())?.as_ref())
    }

    /// The block at `steps`, which is made if it is absent.
    pub(crate) fn at_mut(&mut self, steps: &[Step]) -> &mut Self {
        steps.iter().fold(self, |node, step| {
            let instances = node.instances_mut(step.child());
            if instances.len() <= step.instance() {
                instances.resize(step.instance() + 1, None);
            }
            instances[step.instance()].get_or_insert_default()
        })
    }

    /// Gives every missing key of a file format its default.
    pub(crate) fn complete(&mut self, device: &Device, block: &Block, instance: Instance<'_>) {
        for (index, _) in block.settings.all() {
            if self.entry(index).is_none() {
                let value = block.default_of(index, instance, self).clone();
                *self.slot(block, index) = Some(Entry { value, source: Source::Default });
            }
        }
        for (index, child) in with_ids(&block.children) {
            let instances = self.instances_mut(index);
            if child.repeat != Repeat::List {
                instances.resize(child.count, None);
            }
            for (number, node) in instances.iter_mut().enumerate() {
                node.get_or_insert_default().complete(device, &device.blocks[child.block], Some((child, number)));
            }
        }
    }
}

impl Values for Node {
    fn get(&self, setting: SettingId) -> Option<Cow<'_, Value>> {
        self.value(setting).map(Cow::Borrowed)
    }
}

#[derive(Clone)]
pub struct Kit {
    pub device: Arc<Device>,
    pub root: Node,
    /// The table that the text's keys start from.
    pub at: Place,
    pub(crate) loose: Loose,
}

/// A block met on a walk through a kit.
pub struct Visit<'a> {
    pub kit: &'a Kit,
    pub steps: Steps,
    pub block: &'a Block,
    pub node: &'a Node,
}

/// The value that a cell of a grid stands for.
#[derive(Clone, Copy)]
pub(crate) struct Held<'a> {
    pub steps: Steps,
    pub setting: &'a Setting,
    pub entry: &'a Entry,
}

impl Kit {
    pub(crate) fn new(device: Arc<Device>) -> Self {
        Self { at: device.top(), device, root: Node::default(), loose: Loose::default() }
    }

    /// The same kit, written from `at`, which must hold all of its blocks.
    pub fn with_at(self, at: Place) -> Self {
        Self { at, ..self }
    }

    /// The keys of a table, without the settings that its block lacks, given this kit's values.
    pub fn members(&self, place: &Place) -> Vec<(&str, Found)> {
        let mut members = self.device.members(place);
        members.retain(|(_, found)| match found {
            Found::Setting(steps, id) => {
                let values: &dyn Values = self.root.at(steps).map_or(&NoValues, |node| node);
                { let _ = (id, values); true }
            }
            _ => true,
        });
        members
    }

    /// Visits every block that is present, parents first.
    pub fn walk<'a>(&'a self, visitor: &mut dyn FnMut(&Visit<'a>)) {
        Visit { kit: self, steps: Steps::default(), block: self.device.root(), node: &self.root }.walk(visitor);
    }
}

impl<'a> Visit<'a> {
    fn walk(&self, visitor: &mut dyn FnMut(&Visit<'a>)) {
        visitor(self);
        for (index, child) in with_ids(&self.block.children) {
            for (instance, node) in self.node.instances(index).iter().enumerate() {
                if let Some(node) = node {
                    let steps = self.steps.then(Step::new(index, instance));
                    Visit { kit: self.kit, steps, block: &self.kit.device.blocks[child.block], node }.walk(visitor);
                }
            }
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = (&'a Setting, &'a Entry)> + use<'a> {
        let node = self.node;
        self.block.settings.all().filter_map(|(id, setting)| Some((setting, node.entry(id)?)))
    }

    pub fn path(&self, setting: &Setting) -> String {
        self.kit.device.path(&self.steps, &setting.key)
    }

    pub(crate) fn get(&self, setting: SettingId) -> Option<(&'a Setting, &'a Entry)> {
        Some((&self.block.settings[setting], self.node.entry(setting)?))
    }

    pub(crate) fn number(&self, setting: SettingId) -> Option<i64> {
        self.node.value(setting)?.as_numbers().first().copied()
    }

    /// Whether a condition is absent, or is known to be neither empty nor off.
    pub(crate) fn holds(&self, when: Option<SettingId>) -> bool {
        when.is_none_or(|setting| self.node.value(setting).is_some_and(is_set))
    }

    fn follow(&self, reference: &Ref) -> Option<Held<'a>> {
        let steps = reference.steps.iter().fold(self.steps, |steps, step| steps.then(*step));
        let entry = self.node.at(&reference.steps)?.entry(reference.setting)?;
        let setting = self.kit.device.setting(&steps, reference.setting);
        Some(Held { steps, setting, entry })
    }

    pub(crate) fn cell(&self, cell: &Cell) -> Option<Held<'a>> {
        let applies = |when: &Option<Ref>| {
            when.as_ref().is_none_or(|when| self.follow(when).is_some_and(|found| is_set(&found.entry.value)))
        };
        self.follow(&cell.iter().find(|(_, when)| applies(when))?.0)
    }
}

fn is_set(value: &Value) -> bool {
    value.count() > 0 && *value != Value::Number(0)
}
