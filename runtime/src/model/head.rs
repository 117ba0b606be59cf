//! Defaults, and the bytes of a block's head.

use alloc::vec::Vec;

use super::{Block, Child, Kind, Layout, Mark, MarkKind, Setting, Value};

/// Which instance of which placement a block is. `None` for the root.
pub type Instance<'a> = Option<(&'a Child, usize)>;

fn case<'a>(cases: &'a [(Value, Value)], of: &Value) -> Option<&'a Value> {
    cases.iter().find(|(when, _)| when == of).map(|(_, then)| then)
}

impl Block {
    /// The default of a setting. `stated` gives the siblings that have a value of their own.
    pub fn default_of<'a, 'v>(
        &'a self,
        index: usize,
        instance: Instance<'a>,
        stated: &dyn Fn(usize) -> Option<&'v Value>,
    ) -> &'a Value {
        let setting = &self.settings[index];
        let by_sibling = setting.follows.and_then(|sibling| match stated(sibling) {
            Some(value) => case(&setting.cases, value),
            None => case(&setting.cases, self.default_of(sibling, instance, stated)),
        });
        let by_instance = || {
            let (child, instance) = instance?;
            child.defaults.iter().find(|(setting, _)| *setting == index)?.1.get(instance)
        };
        by_sibling.or_else(by_instance).unwrap_or(&setting.default)
    }

    /// The offset and bytes of the flag that says that a text setting is empty, if it has one.
    pub fn emptiness(&self, setting: usize) -> Option<(usize, &[u8])> {
        self.marks.iter().find_map(|mark| match &mark.kind {
            MarkKind::Cases { follows, cases, decides: true, .. } if *follows == setting => {
                Some((mark.offset, case(cases, &Value::Text("".into()))?.as_bytes()))
            }
            _ => None,
        })
    }

    /// A setting of the head, unless the head is cut short before it. A string reference gives its index.
    pub fn read(&self, index: usize, head: &[u8]) -> Option<Value> {
        let setting = &self.settings[index];
        let bytes = head.get(setting.range()?)?;
        let is_flagged = |(offset, flag): (usize, &[u8])| head.get(offset..).is_some_and(|rest| rest.starts_with(flag));
        let is_empty = matches!(setting.kind, Kind::Text(_)) && self.emptiness(index).is_some_and(is_flagged);
        Some(if is_empty { Value::Text("".into()) } else { setting.read(bytes) })
    }

    /// Writes the settings and what follows from them. Counts, checksums, string indices and children are left.
    pub fn write_head<'v>(&self, head: &mut [u8], instance: Instance<'_>, value: &dyn Fn(usize) -> &'v Value) {
        for mark in self.marks.iter() {
            mark.write(&mut head[mark.offset..mark.offset + mark.size], instance, value);
        }
        for (index, setting) in self.settings.iter().enumerate() {
            if let Some(range) = setting.range() {
                setting.write(&mut head[range], value(index));
            }
        }
    }
}

impl Mark {
    fn write<'v>(&self, bytes: &mut [u8], instance: Instance<'_>, value: &dyn Fn(usize) -> &'v Value) {
        match &self.kind {
            MarkKind::Const(fixed) | MarkKind::Usual(fixed) => bytes.copy_from_slice(fixed),
            MarkKind::Id => {
                if let Some(id) = instance.and_then(|(child, instance)| child.ids.get(instance)) {
                    bytes.copy_from_slice(id);
                }
            }
            MarkKind::Cases { follows, usual, cases, .. } => {
                bytes.copy_from_slice(case(cases, value(*follows)).map_or(usual, Value::as_bytes));
            }
            MarkKind::Copy { follows, text } => text.write_copy(bytes, value(*follows).as_bytes()),
            MarkKind::Length { follows, int } => int.write(bytes, value(*follows).count() as i64),
            MarkKind::Count { int, add, .. } => int.write(bytes, *add),
            MarkKind::Checksum(_) => {}
        }
    }
}

impl Setting {
    /// Fills `bytes`, which are exactly the setting's. A string reference becomes "none".
    pub fn write(&self, bytes: &mut [u8], value: &Value) {
        let numbers = value.as_numbers();
        match &self.kind {
            Kind::Number { int, .. } => int.write(bytes, numbers.first().copied().unwrap_or(0)),
            Kind::Numbers { int, fill, .. } => {
                for (index, stored) in bytes.chunks_mut(int.size()).enumerate() {
                    int.write(stored, numbers.get(index).copied().unwrap_or(*fill));
                }
            }
            Kind::Text(text) => text.write(bytes, text.chars(value), false),
            Kind::StringRef { int, none, .. } => int.write(bytes, none.unwrap_or(0)),
            Kind::Bytes { .. } => {
                bytes
                    .iter_mut()
                    .zip(value.as_bytes().iter().chain(core::iter::repeat(&0)))
                    .for_each(|(to, from)| *to = *from);
            }
        }
    }

    /// The bytes of `value` on their own.
    pub fn to_bytes(&self, value: &Value) -> Vec<u8> {
        let size = if self.offset.is_some() { self.kind.size() } else { self.kind.shape().0.size() * value.count() };
        let mut bytes = alloc::vec![0; size];
        self.write(&mut bytes, value);
        bytes
    }

    /// Reads `bytes`, which are exactly the setting's. A string reference gives its index.
    pub fn read(&self, bytes: &[u8]) -> Value {
        match &self.kind {
            Kind::Number { int, .. } | Kind::StringRef { int, .. } => Value::Number(int.read(bytes)),
            Kind::Numbers { int, fill, .. } => {
                let mut numbers: Vec<i64> = bytes.chunks(int.size()).map(|stored| int.read(stored)).collect();
                while self.offset.is_some() && numbers.last() == Some(fill) {
                    numbers.pop();
                }
                Value::Numbers(numbers.into())
            }
            Kind::Text(text) => text.read(bytes),
            Kind::Bytes { .. } => Value::Bytes(bytes.to_vec().into()),
        }
    }
}

impl Layout {
    /// The head of a new block, with the blocks inside it.
    #[doc(hidden)]
    pub fn blank(&self, block: &Block, instance: Instance<'_>) -> Vec<u8> {
        let mut head = alloc::vec![0; block.size];
        block.write_head(&mut head, instance, &|index| block.default_of(index, instance, &|_| None));
        for child in block.children.iter().filter(|child| self.sysex.is_none() && child.offset.is_some()) {
            for index in 0..child.count {
                let inner = self.blank(&self.blocks[child.block], Some((child, index)));
                head[child.offset_of(index)..][..inner.len()].copy_from_slice(&inner);
            }
        }
        head
    }
}
