//! The way from the root to a block.

use alloc::{string::String, vec::Vec};
use core::{fmt, hash, ops::Deref};

use super::{Block, BlockId, Child, ChildId, Layout, MAX_DEPTH, Placement, Repeat, Setting, SettingId};

/// Which instance of which child a block is. `None` for the root.
pub type Instance<'a> = Option<(&'a Child, usize)>;

/// One instance of one child of a block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Step(pub u16, pub u16);

impl Step {
    /// A block has at most 8,192 children, and each at most 65,535 instances.
    #[inline]
    pub fn new(child: ChildId, instance: usize) -> Self {
        Self(child.index() as u16, instance as u16)
    }

    #[inline]
    pub fn child(self) -> ChildId {
        ChildId(self.0.into())
    }

    #[inline]
    pub fn instance(self) -> usize {
        self.1.into()
    }
}

/// The default is the root.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Steps {
    steps: [Step; MAX_DEPTH - 1],
    length: u8,
}

impl Steps {
    #[inline]
    pub fn of(steps: &[Step]) -> Self {
        steps.iter().fold(Self::default(), |way, step| way.then(*step))
    }

    /// A checked layout nests no deeper than there is room for.
    #[inline]
    pub fn then(mut self, step: Step) -> Self {
        self.steps[usize::from(self.length)] = step;
        self.length += 1;
        self
    }
}

/// `steps`, and one more.
#[inline]
pub fn joined(steps: &[Step], step: Step) -> Steps {
    Steps::of(steps).then(step)
}

impl Deref for Steps {
    type Target = [Step];

    #[inline]
    fn deref(&self) -> &[Step] {
        &self.steps[..self.length.into()]
    }
}

impl hash::Hash for Steps {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.deref().hash(state);
    }
}

impl fmt::Debug for Steps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.deref().fmt(f)
    }
}

impl Block {
    /// For a setting such as `pad.1.note` beside the blocks `pad.*`, in their first instance: that repeat, and the rest
    /// of its key. Those of the other instances have the next ids.
    pub fn beside(&self, id: SettingId) -> Option<(&Child, &str)> {
        self.children.iter().filter(|child| child.has_instances()).find_map(|child| {
            let rest = self.settings[id].key.strip_prefix(&*child.key)?.strip_prefix('.')?;
            Some((child, rest.strip_prefix(&child.instance_name(0))?.strip_prefix('.')?))
        })
    }

    /// Each instance at a fixed offset, with the child that it is one of.
    pub fn placed(&self) -> impl Iterator<Item = (Step, &Child)> {
        let children = super::with_ids(&self.children).filter(|(_, child)| child.offset.is_some());
        children.flat_map(|(id, child)| (0..child.count).map(move |instance| (Step::new(id, instance), child)))
    }
}

#[doc(hidden)]
impl Layout {
    /// The instances whose bytes are among those of the block's head.
    pub fn inside<'a>(&self, block: &'a Block) -> impl Iterator<Item = (Step, &'a Child)> + use<'a> {
        let is_nested = self.format.placement() == Placement::Nested;
        block.placed().take_while(move |_| is_nested)
    }

    /// The block type at `steps`, and which instance of it that is.
    #[inline]
    pub fn locate(&self, steps: &[Step]) -> (&Block, Instance<'_>) {
        steps.iter().fold((self.root(), None), |(block, _), step| {
            let child = &block.children[step.child()];
            (&self.blocks[child.block], Some((child, step.instance())))
        })
    }

    pub fn block_id(&self, steps: &[Step]) -> BlockId {
        self.locate(steps).1.map_or(self.root_id(), |(child, _)| child.block)
    }

    #[inline]
    pub fn setting(&self, steps: &[Step], id: SettingId) -> &Setting {
        &self.locate(steps).0.settings[id]
    }

    /// The offset or address of a block, unless it lies in a tail.
    pub fn offset(&self, steps: &[Step]) -> Option<usize> {
        self.offset_from(self.root(), steps)
    }

    pub(super) fn offset_from(&self, top: &Block, steps: &[Step]) -> Option<usize> {
        let (mut block, mut offset) = (top, 0);
        for step in steps {
            let child = &block.children[step.child()];
            offset += child.offset? + step.instance() * child.stride;
            block = &self.blocks[child.block];
        }
        Some(offset)
    }

    /// The full key of `key` in the block at `steps`.
    pub fn path(&self, steps: &[Step], key: &str) -> String {
        full_key(&self.blocks, self.root(), steps, key)
    }
}

/// As [`Layout::path`], for steps that start at `top`.
pub fn full_key(blocks: &[Block], top: &Block, steps: &[Step], key: &str) -> String {
    let (mut block, mut parts) = (top, Vec::new());
    for step in steps {
        let child = &block.children[step.child()];
        parts.push(child.path(step.instance()));
        block = &blocks[child.block];
    }
    if !key.is_empty() {
        parts.push(key.into());
    }
    parts.join(".")
}

/// The setting at a dotted path from `block`, and the steps from there to the block that holds it.
pub fn find_setting(blocks: &[Block], block: &Block, path: &str) -> Option<(Steps, SettingId)> {
    if let Some(setting) = block.settings.find(path) {
        return Some((Steps::default(), setting));
    }
    super::with_ids(&block.children).find_map(|(id, child)| {
        let name = path.strip_prefix(&*child.key)?.strip_prefix('.')?.split('.').next()?;
        let instance = match &child.repeat {
            Repeat::One => 0,
            Repeat::Named { names, .. } => names.iter().position(|known| known == name)?,
            _ => name.parse::<usize>().ok()?.checked_sub(child.first).filter(|instance| *instance < child.count)?,
        };
        let rest = path.strip_prefix(&child.path(instance))?.strip_prefix('.')?;
        let (inner, setting) = find_setting(blocks, &blocks[child.block], rest)?;
        let first = Steps::default().then(Step::new(id, instance));
        Some((inner.iter().fold(first, |steps, step| steps.then(*step)), setting))
    })
}
