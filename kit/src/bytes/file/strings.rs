//! Which index each string gets in a file's table.

use kitsmith_runtime::{
    StringTable,
    model::{Kind, Setting, Value},
};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::tree::{Kit, Node, Stated};

/// The string that a reference names. `None` for no string.
pub(super) fn referenced<'a>(setting: &Setting, value: &'a Value) -> Option<&'a [u8]> {
    match (&setting.kind, value) {
        (Kind::StringRef { none: Some(_), .. }, Value::Text(text)) if text.is_empty() => None,
        (Kind::StringRef { .. }, _) => Some(value.as_bytes()),
        _ => None,
    }
}

pub(super) fn first_indices(strings: &[Vec<u8>]) -> FxHashMap<&[u8], usize> {
    strings.iter().enumerate().rev().map(|(index, string)| (&**string, index)).collect()
}

/// The table of a kit: its kept strings in their places, and the others in order of first use.
pub(super) struct Strings<'a> {
    pub table: StringTable,
    kept: &'a [Vec<u8>],
    first_kept: FxHashMap<&'a [u8], usize>,
    /// Where each kept string is in the table.
    places: Vec<usize>,
    added: FxHashMap<&'a [u8], usize>,
}

impl<'a> Strings<'a> {
    pub fn of(kit: &'a Kit) -> Self {
        let kept = kit.loose.strings.as_ref().map_or(&[][..], |strings| &strings.value);
        let (table, places, added) = Default::default();
        let mut strings = Self { table, kept, first_kept: first_indices(kept), places, added };
        let spare = kit.loose.strings.as_ref().and_then(|strings| Stated::beside(&kit.loose.spare_strings, strings));
        let mut stays = vec![spare.is_none(); kept.len()];
        for index in spare.into_iter().flatten().filter(|index| **index < kept.len()) {
            stays[*index] = true;
        }
        let (mut new, mut seen) = (Vec::new(), FxHashSet::default());
        kit.walk(&mut |visit| {
            for (setting, entry) in visit.entries() {
                let Some(string) = referenced(setting, &entry.value) else { continue };
                match strings.kept_index(visit.node, setting, string) {
                    Some(index) => stays[index] = true,
                    None if seen.insert(string) => new.push(string),
                    None => {}
                }
            }
        });
        // A new string takes the place of one that has lapsed, so that the others keep their indices.
        let mut new = new.into_iter();
        for (string, stays) in kept.iter().zip(stays) {
            strings.places.push(strings.table.len());
            if stays {
                strings.table.push(string);
            } else if let Some(string) = new.next() {
                strings.add(string);
            }
        }
        new.for_each(|string| strings.add(string));
        strings
    }

    fn add(&mut self, string: &'a [u8]) {
        self.added.insert(string, self.table.push(string));
    }

    /// An index in the block's kept bytes picks one of several copies of the string.
    fn kept_index(&self, node: &Node, setting: &Setting, string: &[u8]) -> Option<usize> {
        let (int, offset) = (setting.kind.shape().0, setting.offset?);
        let stored = node
            .raw
            .iter()
            .rev()
            .filter_map(|kept| kept.bytes.get(offset.checked_sub(kept.offset)?..)?.get(..int.size()));
        let mut indices = stored.map(|bytes| int.read(bytes) as usize);
        let pinned = indices.find(|index| self.kept.get(*index).is_some_and(|kept| kept == string));
        pinned.or_else(|| self.first_kept.get(string).copied())
    }

    pub fn index(&self, node: &Node, setting: &Setting, string: &[u8]) -> Option<usize> {
        match self.kept_index(node, setting, string) {
            Some(index) => Some(self.places[index]),
            None => self.added.get(string).copied(),
        }
    }
}
