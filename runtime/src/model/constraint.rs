//! What a layout says for the lints and for `show`.

use super::{Link, List, SettingId, Step, Str};

/// A setting of a block or of a block below it.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Ref {
    pub steps: List<Step>,
    pub setting: SettingId,
}

/// Settings to read in turn: the first whose condition, if it has one, is neither empty nor off.
pub type Cell = List<(Ref, Option<Ref>)>;

/// A table of settings, with a row for each instance.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Grid {
    pub headings: List<Str>,
    pub rows: List<(Str, List<Cell>)>,
}

/// One way for sound to reach an effect: settings that must all have one of their values, or with none be above their
/// lowest.
pub type Feed = List<(Ref, List<i64>)>;

/// A lint. `when` is a sibling that must be neither empty nor off.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub enum Constraint {
    /// No two rows are alike. A row whose first cell is a label, such as "off", does not count.
    Unique(Grid),
    Linked(Link),
    Ordered {
        low: SettingId,
        high: SettingId,
    },
    Silent {
        setting: SettingId,
        at: i64,
        when: Option<SettingId>,
    },
    /// While one of `effects` is on, one of `feeds` should be too. `about` names the first of them.
    Fed {
        effects: List<Ref>,
        feeds: List<Feed>,
        about: Str,
    },
    /// Nothing but the fill value follows the fill value.
    Ends {
        setting: SettingId,
    },
    /// `to` is a list of this block or else of the root. Values below `first` refer to nothing.
    Reference {
        setting: SettingId,
        length: Option<SettingId>,
        to: Str,
        first: i64,
        when: Option<SettingId>,
        /// The text setting of an item by which kit text may name it.
        by: Option<Str>,
    },
}
