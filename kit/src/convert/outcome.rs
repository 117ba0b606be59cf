//! What becomes of each setting, and the account of it.

use std::collections::BTreeMap;

/// From best to worst. A setting that is tried in several ways has the best of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Carried,
    Nearest,
    NoSuchSound,
    UnnamedSound,
    NoSuchSample,
    NoSuchValue,
    OtherScale,
    Shared,
    NeedsSelector,
    UnknownMeaning,
    NoZone,
    NoCounterpart,
    UnusedSlot,
    NoRoom,
    OutsideKits,
}

impl Outcome {
    pub fn is_carried(self) -> bool {
        self <= Self::Nearest
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Carried => "carried",
            Self::Nearest => "carried as the nearest value",
            Self::NoSuchSound => "no sound of that name",
            Self::UnnamedSound => "a user sample, or a sound with no known name",
            Self::NoSuchSample => "needs the sample's file",
            Self::NoSuchValue => "no such value",
            Self::OtherScale => "on another scale",
            Self::Shared => "shares its place with another value",
            Self::NeedsSelector => "goes with a sound or type that is not carried",
            Self::UnknownMeaning => "meaning not known",
            Self::NoZone => "no pad or zone for it",
            Self::NoCounterpart => "no counterpart",
            Self::UnusedSlot => "a slot that is not in use",
            Self::NoRoom => "no room for its kit",
            Self::OutsideKits => "not part of a kit",
        }
    }
}

/// The settings that have one outcome.
#[derive(Default)]
pub struct Group {
    pub count: usize,
    /// Each table, with `*` for its instances, and the keys in it. Sounds are under no table, by their names.
    tables: Vec<(String, Vec<String>)>,
    /// Each as `key = value`, if that was asked for.
    pub lines: Vec<String>,
}

/// A table with more keys than this is named as a whole.
const MAX_KEYS: usize = 3;
const MAX_KEPT: usize = 200;

impl Group {
    pub(super) fn add(&mut self, table: &str, key: &str) {
        self.count += 1;
        match self.tables.iter_mut().find(|(known, _)| known == table) {
            Some((_, keys)) if keys.len() >= MAX_KEPT || keys.iter().any(|known| known == key) => {}
            Some((_, keys)) => keys.push(key.into()),
            None => self.tables.push((table.into(), vec![key.into()])),
        }
    }

    /// The settings in few words.
    pub fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for (table, keys) in &self.tables {
            match (&**table, keys.len()) {
                ("", _) => names.extend(keys.iter().cloned()),
                (_, 1) => names.push(format!("{table}.{}", keys[0])),
                (_, ..=MAX_KEYS) => names.push(format!("{table}.{{{}}}", keys.join(","))),
                (_, count) => names.push(format!("{table} ({count} keys)")),
            }
        }
        names
    }
}

pub type Account = BTreeMap<Outcome, Group>;
