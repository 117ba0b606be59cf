//! A kit's values, whether they came from text or from a device's bytes.

use std::sync::Arc;

use kitsmith_runtime::model::{Block, Cell, Instance, Ref, Repeat, Setting, Value};

use super::{
    device::Device,
    keys::Place,
    steps::{Step, Steps, joined},
};
use crate::report::Source;

#[derive(Clone, Debug)]
pub struct Entry {
    pub value: Value,
    pub source: Source,
}

/// Bytes that no key explains, by offset in their block or by address.
#[derive(Clone, Debug)]
pub(crate) struct Kept {
    pub offset: usize,
    pub bytes: Vec<u8>,
    pub source: Source,
}

impl Kept {
    /// Adds a byte to the last run if it follows on and `may_join`, else starts a run.
    pub fn push(runs: &mut Vec<Self>, offset: usize, byte: u8, may_join: bool, source: Source) {
        match runs.last_mut() {
            Some(run) if may_join && run.offset + run.bytes.len() == offset => run.bytes.push(byte),
            _ => runs.push(Self { offset, bytes: vec![byte], source }),
        }
    }
}

/// One block. In an address map, what is not stated is absent; in a file, defaults fill the gaps.
#[derive(Clone, Debug, Default)]
pub struct Node {
    values: Vec<Option<Entry>>,
    children: Vec<Vec<Option<Node>>>,
    pub(crate) raw: Vec<Kept>,
}

impl Node {
    pub fn entry(&self, setting: usize) -> Option<&Entry> {
        self.values.get(setting)?.as_ref()
    }

    pub fn value(&self, setting: usize) -> Option<&Value> {
        self.entry(setting).map(|entry| &entry.value)
    }

    pub(crate) fn slot(&mut self, block: &Block, setting: usize) -> &mut Option<Entry> {
        if self.values.is_empty() {
            self.values.resize(block.settings.len(), None);
        }
        &mut self.values[setting]
    }

    pub fn instances(&self, child: usize) -> &[Option<Self>] {
        self.children.get(child).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn instances_mut(&mut self, child: usize) -> &mut Vec<Option<Self>> {
        if self.children.len() <= child {
            self.children.resize_with(child + 1, Vec::new);
        }
        &mut self.children[child]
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
        for index in 0..block.settings.len() {
            if self.entry(index).is_none() {
                let value = block.default_of(index, instance, &|sibling| self.value(sibling)).clone();
                *self.slot(block, index) = Some(Entry { value, source: Source::Default });
            }
        }
        for (index, child) in block.children.iter().enumerate() {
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

#[derive(Clone)]
pub struct Kit {
    pub device: Arc<Device>,
    pub root: Node,
    /// The table that the text's keys start from.
    pub at: Place,
    /// The string table, where it is not the strings in order of first use.
    pub(crate) strings: Option<Vec<Vec<u8>>>,
    /// What follows the last part of the file, where it is not the usual padding.
    pub(crate) end: Option<Vec<u8>>,
    /// In an address map, bytes outside the map or covering part of a field.
    pub(crate) stray: Vec<Kept>,
}

/// A block met on a walk through a kit.
pub struct Visit<'a> {
    pub kit: &'a Kit,
    pub steps: Steps,
    pub block: &'a Block,
    pub node: &'a Node,
}

impl Kit {
    pub(crate) fn new(device: Arc<Device>) -> Self {
        Self { at: device.top(), device, root: Node::default(), strings: None, end: None, stray: Vec::new() }
    }

    /// The same kit, written from `at`, which must hold all of its blocks.
    pub fn with_at(self, at: Place) -> Self {
        Self { at, ..self }
    }

    /// Visits every block that is present, parents first.
    pub fn walk<'a>(&'a self, visitor: &mut dyn FnMut(&Visit<'a>)) {
        Visit { kit: self, steps: Steps::new(), block: self.device.root(), node: &self.root }.walk(visitor);
    }
}

impl<'a> Visit<'a> {
    fn walk(&self, visitor: &mut dyn FnMut(&Visit<'a>)) {
        visitor(self);
        for (index, child) in self.block.children.iter().enumerate() {
            for (instance, node) in self.node.instances(index).iter().enumerate() {
                if let Some(node) = node {
                    let steps = joined(&self.steps, Step::new(index, instance));
                    Visit { kit: self.kit, steps, block: &self.kit.device.blocks[child.block], node }.walk(visitor);
                }
            }
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = (&'a Setting, &'a Entry)> + use<'a> {
        self.block
            .settings
            .iter()
            .zip(&self.node.values)
            .filter_map(|(setting, entry)| Some((setting, entry.as_ref()?)))
    }

    pub fn path(&self, setting: &Setting) -> String {
        self.kit.device.path(&self.steps, &setting.key)
    }

    pub(crate) fn get(&self, setting: usize) -> Option<(&'a Setting, &'a Entry)> {
        Some((&self.block.settings[setting], self.node.entry(setting)?))
    }

    pub(crate) fn number(&self, setting: usize) -> Option<i64> {
        self.node.value(setting)?.as_numbers().first().copied()
    }

    /// Whether a condition is absent, or is known to be neither empty nor off.
    pub(crate) fn holds(&self, when: Option<usize>) -> bool {
        when.is_none_or(|setting| self.node.value(setting).is_some_and(is_set))
    }

    fn follow(&self, reference: &Ref) -> Option<(Steps, &'a Setting, &'a Entry)> {
        let mut steps = self.steps.clone();
        steps.extend(reference.steps.iter().map(|(child, instance)| Step::new(*child, *instance)));
        let entry = self.node.at(&steps[self.steps.len()..])?.entry(reference.setting)?;
        let setting = self.kit.device.setting(&steps, reference.setting);
        Some((steps, setting, entry))
    }

    pub(crate) fn cell(&self, cell: &Cell) -> Option<(Steps, &'a Setting, &'a Entry)> {
        let applies = |when: &Option<Ref>| {
            when.as_ref().is_none_or(|when| self.follow(when).is_some_and(|found| is_set(&found.2.value)))
        };
        self.follow(&cell.iter().find(|(_, when)| applies(when))?.0)
    }
}

fn is_set(value: &Value) -> bool {
    value.count() > 0 && *value != Value::Number(0)
}
