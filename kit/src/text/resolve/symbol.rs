//! What an editor needs to know of each key.

use crate::{
    text::syntax::Span,
    tree::{Entry, Found, Place},
};

/// A key in the analysed file, and what it leads to.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub key: Span,
    /// For the last key of a pair.
    pub value: Option<Span>,
    /// The table that the key was looked up in.
    pub parent: Place,
    pub found: Option<Found>,
    /// The key is that of a variant which the kit does not pick, so `found` is only one of those that have it.
    pub is_misplaced: bool,
    /// For a key in a table header, the whole header.
    pub header: Option<Span>,
    /// What a base says, where this file overrides it.
    pub inherited: Option<Entry>,
    pub scope: Scope,
    /// For a key that a pattern or a range in `at` multiplies. `found` is then the first of them.
    pub matches: Option<Box<Matches>>,
}

/// To TOML, each pattern is a table of its own. The default is the scope of the keys under no pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Scope(pub(super) usize);

#[derive(Clone, Debug, Default)]
pub struct Matches {
    /// As many as are worth showing.
    pub first: Vec<Found>,
    pub count: usize,
    /// They are settings of different kinds, so the value has no one spelling.
    pub are_mixed: bool,
}
