//! A layout with the indices that make it quick to use.

use std::{
    borrow::Cow,
    ops::Deref,
    sync::{Arc, OnceLock},
};

use kitsmith_runtime::{
    Layout,
    model::{Block, Instance, Repeat, Setting},
};

use super::{steps::Step, tables::Tree};
use crate::report::hint;

/// The most values in one kit, however its lists multiply.
pub(crate) const MAX_VALUES: usize = 20_000_000;

pub struct Device {
    layout: Cow<'static, Layout>,
    tree: OnceLock<Tree>,
    /// For each block type, the bytes to the end of the last block inside it.
    pub(crate) extents: Vec<usize>,
    /// For each block type, roughly the values that one instance costs.
    pub(crate) weights: Vec<usize>,
}

impl Deref for Device {
    type Target = Layout;

    fn deref(&self) -> &Layout {
        &self.layout
    }
}

impl Device {
    pub fn new(layout: Cow<'static, Layout>) -> Arc<Self> {
        let (mut extents, mut weights): (Vec<usize>, Vec<usize>) = Default::default();
        for block in layout.blocks.iter() {
            let placed = block.children.iter().filter(|child| child.offset.is_some());
            extents.push(
                placed
                    .map(|child| child.offset_of(child.count - 1) + extents[child.block])
                    .fold(block.size, usize::max),
            );
            let fixed = block.children.iter().filter(|child| child.repeat != Repeat::List);
            weights.push(
                3 + block.settings.len()
                    + block.size / 16
                    + fixed.map(|child| child.count * weights[child.block]).sum::<usize>(),
            );
        }
        Arc::new(Self { layout, tree: OnceLock::new(), extents, weights })
    }

    pub(crate) fn tree(&self) -> &Tree {
        self.tree.get_or_init(|| Tree::new(&self.layout))
    }

    /// The block type at `steps`, and which instance of it that is.
    pub fn locate(&self, steps: &[Step]) -> (&Block, Instance<'_>) {
        steps.iter().fold((self.root(), None), |(block, _), step| {
            let child = &block.children[step.child()];
            (&self.blocks[child.block], Some((child, step.instance())))
        })
    }

    pub fn setting(&self, steps: &[Step], index: usize) -> &Setting {
        &self.locate(steps).0.settings[index]
    }

    /// The offset or address of a block, unless it lies in a tail.
    pub fn offset(&self, steps: &[Step]) -> Option<usize> {
        let offset = |depth: usize| {
            self.locate(&steps[..=depth])
                .1
                .and_then(|(child, instance)| child.offset.map(|_| child.offset_of(instance)))
        };
        (0..steps.len()).map(offset).sum()
    }

    /// The full key of `key` in the block at `steps`.
    pub fn path(&self, steps: &[Step], key: &str) -> String {
        let blocks = (1..=steps.len())
            .filter_map(|depth| self.locate(&steps[..depth]).1)
            .map(|(child, instance)| child.path(instance));
        blocks.chain((!key.is_empty()).then(|| key.to_owned())).collect::<Vec<_>>().join(".")
    }
}

/// The devices that kits may name. Earlier ones win, by name and when a file fits several.
#[derive(Clone, Default)]
pub struct Devices(Vec<Arc<Device>>);

impl Devices {
    pub fn new(layouts: &[&'static Layout]) -> Self {
        Self(layouts.iter().map(|layout| Device::new(Cow::Borrowed(layout))).collect())
    }

    /// Adds a layout ahead of the others, in place of any with its name.
    pub fn add(&mut self, layout: Layout) {
        self.0.retain(|device| device.device() != layout.device());
        self.0.insert(0, Device::new(Cow::Owned(layout)));
    }

    pub fn all(&self) -> &[Arc<Device>] {
        &self.0
    }

    pub fn names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.0.iter().map(|device| device.device()).collect();
        names.sort_unstable();
        names
    }

    pub fn find(&self, name: &str) -> Result<&Arc<Device>, String> {
        let wanted = name.trim().to_lowercase().replace(['_', ' '], "-");
        self.0.iter().find(|device| device.device().replace('_', "-") == wanted).ok_or_else(|| {
            let (known, hint) = (self.names().join(", "), hint(name, self.names()));
            format!(
                "unknown device {}{hint} (known: {known}; --layout or kitsmith.toml adds others)",
                crate::report::quote(name)
            )
        })
    }
}
