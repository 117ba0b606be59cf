//! A checked layout as plain data. Generated code holds it in a `static`; a layout read at run time owns it.
#![allow(missing_docs)]

mod describe;
mod head;
mod parse;
mod scale;
mod tail;
mod text;

use alloc::{borrow::Cow, string::String, string::ToString};

pub use describe::{Quoted, is_unsafe_to_print, markdown_text};
pub use head::Instance;
pub use parse::{normalize_label, note_name};
pub use scale::{Decimal, Miss, Run, Scale, Shown, Style, UNIT};
pub use text::Text;

use crate::{checksum::Algorithm, int::Int};

pub type Str = Cow<'static, str>;
pub type List<T> = Cow<'static, [T]>;
pub type Bytes = List<u8>;

/// How deep blocks may nest, the root included.
pub const MAX_DEPTH: usize = 8;

/// A device's layout as data.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    #[doc(hidden)]
    pub about: About,
    /// Children come before their parents, so the root is last.
    #[doc(hidden)]
    pub blocks: List<Block>,
    #[doc(hidden)]
    pub scales: List<Scale>,
    #[doc(hidden)]
    pub sysex: Option<Sysex>,
    #[doc(hidden)]
    pub card: Option<Card>,
}

impl Layout {
    /// The name that kit text gives as `device`.
    pub fn device(&self) -> &str {
        &self.about.device
    }

    /// The device's maker and model.
    pub fn title(&self) -> &str {
        &self.about.title
    }

    /// The extension of the device's files, without the dot.
    pub fn extension(&self) -> &str {
        &self.about.extension
    }

    #[doc(hidden)]
    pub fn root_index(&self) -> usize {
        self.blocks.len() - 1
    }

    #[doc(hidden)]
    pub fn root(&self) -> &Block {
        &self.blocks[self.root_index()]
    }

    #[doc(hidden)]
    pub fn scale_of(&self, setting: &Setting) -> Option<&Scale> {
        match setting.kind {
            Kind::Number { scale, .. } | Kind::Numbers { scale, .. } => Some(&self.scales[scale]),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct About {
    pub device: Str,
    pub title: Str,
    pub doc: Str,
    pub extension: Str,
    /// Whether the layout is based on another, which is then the likelier reader of a file that both fit.
    pub extends: bool,
    /// The keys of a starting kit, as kit text.
    pub starter: Str,
    /// The files that the layout was read from, which [`Origin`] indexes.
    pub files: List<Str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub file: usize,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sysex {
    pub manufacturer: Bytes,
    pub model: Bytes,
    /// The family code and number in an identity reply.
    pub identity: Bytes,
    pub address_bytes: u8,
    pub max_data: usize,
    pub gap_ms: u32,
    /// How long after a write the module may still be changing other settings.
    pub settle_ms: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub kit_folder: Str,
    /// The stem of kit files, where a run of `#` is a number from 1. Empty if names are free.
    pub kit_name: Str,
    pub max_kits: usize,
    pub rates: List<u32>,
    /// The bytes of samples that one kit may load.
    pub memory: Option<u64>,
}

/// A block type: a head of fixed size, and in some file formats a tail whose size varies.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub name: Str,
    pub doc: Str,
    pub size: usize,
    pub settings: List<Setting>,
    pub marks: List<Mark>,
    pub children: List<Child>,
    pub tail: List<Part>,
    pub rules: List<Constraint>,
    pub summary: Option<Grid>,
}

/// From best known to least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    Verified,
    Documented,
    Reported,
    Inferred,
}

impl Confidence {
    pub fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Verified => ("verified", "seen in real files or on hardware"),
            Self::Documented => ("documented", "the maker or author says so"),
            Self::Reported => ("reported", "a third party says so"),
            Self::Inferred => ("inferred", "worked out, and not confirmed"),
        }
    }
}

/// A field with a key in kit text.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    /// May hold dots, which make sub-tables.
    pub key: Str,
    pub doc: Str,
    pub confidence: Confidence,
    /// `None` in a tail.
    pub offset: Option<usize>,
    pub kind: Kind,
    pub default: Value,
    /// The sibling whose value picks the default from `cases`.
    pub follows: Option<usize>,
    pub cases: List<(Value, Value)>,
    pub suggestions: List<Str>,
    pub file: Option<FileRef>,
    /// The types of the blocks that a module changes along with this setting. `None` if that is not known.
    pub affects: Option<List<Str>>,
    pub origin: Origin,
}

/// In a tail, `count` and `size` are the most that the format holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number { int: Int, scale: usize },
    Numbers { int: Int, scale: usize, count: usize, fill: i64 },
    Text(Text),
    StringRef { int: Int, none: Option<i64>, text: Text },
    Bytes { size: usize },
}

impl Kind {
    /// The bytes of one number, character or byte, and how many of them there are.
    pub fn shape(&self) -> (Int, usize) {
        match self {
            Self::Number { int, .. } | Self::StringRef { int, .. } => (*int, 1),
            Self::Numbers { int, count, .. } => (*int, *count),
            Self::Text(text) => (text.unit, text.size),
            Self::Bytes { size } => (Int::BYTE, *size),
        }
    }

    pub fn size(&self) -> usize {
        let (int, count) = self.shape();
        int.size() * count
    }
}

impl Setting {
    /// The bytes of the head that the setting lies in.
    pub fn range(&self) -> Option<core::ops::Range<usize>> {
        self.offset.map(|offset| offset..offset + self.kind.size())
    }
}

/// A value as stored. Text that a field cannot hold as text is `Bytes`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Number(i64),
    Numbers(List<i64>),
    Text(Str),
    Bytes(Bytes),
}

impl Value {
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
            Self::Number(_) | Self::Numbers(_) => &[],
        }
    }

    pub fn as_numbers(&self) -> &[i64] {
        match self {
            Self::Number(number) => core::slice::from_ref(number),
            Self::Numbers(numbers) => numbers,
            Self::Text(_) | Self::Bytes(_) => &[],
        }
    }

    /// The number of characters, bytes or numbers.
    pub fn count(&self) -> usize {
        self.as_bytes().len() + self.as_numbers().len()
    }
}

/// A text setting that names a file on the card.
#[derive(Clone, Debug, PartialEq)]
pub struct FileRef {
    pub folder: Str,
    /// Added to the name, with a dot. Empty if the name has its own.
    pub extension: Str,
    /// The device whose file it is. Empty for a sample.
    pub device: Str,
    /// The file may be elsewhere, as factory sounds are.
    pub optional: bool,
}

/// Bytes of a head that have no key.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub offset: usize,
    pub size: usize,
    pub kind: MarkKind,
    pub doc: Str,
}

#[derive(Clone, Debug, PartialEq)]
pub enum MarkKind {
    Const(Bytes),
    Usual(Bytes),
    /// A constant that differs for each instance.
    Id,
    /// With `decides`, the bytes for empty text mean that it is empty, whatever its own field holds.
    Cases {
        follows: usize,
        usual: Bytes,
        cases: List<(Value, Value)>,
        decides: bool,
    },
    Copy {
        follows: usize,
        text: Text,
    },
    /// The number of characters in a text setting of the head.
    Length {
        follows: usize,
        int: Int,
    },
    /// The items, or with `in_bytes` the bytes, of a part of the tail, plus `add`.
    Count {
        part: usize,
        int: Int,
        in_bytes: bool,
        add: i64,
    },
    Checksum(Checksum),
}

impl MarkKind {
    pub fn follows(&self) -> Option<usize> {
        match self {
            Self::Cases { follows, .. } | Self::Copy { follows, .. } | Self::Length { follows, .. } => Some(*follows),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Checksum {
    pub algorithm: Algorithm,
    pub int: Int,
    pub from: usize,
    /// One past the last byte. `None` is the end of the file, or in a tail the checksum's own place.
    pub end: Option<usize>,
}

impl Checksum {
    #[inline(always)]
    pub fn compute(&self, file: &[u8]) -> i64 {
        let covered = file.get(self.from..self.end.unwrap_or(file.len())).unwrap_or_default();
        self.algorithm.compute(covered, self.int.width)
    }
}

/// Blocks placed inside another, at the text path `key`, `key.INSTANCE` or `key.INSTANCE.suffix`.
#[derive(Clone, Debug, PartialEq)]
pub struct Child {
    pub key: Str,
    pub suffix: Str,
    pub doc: Str,
    pub block: usize,
    /// `None` in a tail.
    pub offset: Option<usize>,
    pub repeat: Repeat,
    /// The number of instances; in a [`Repeat::List`], the most.
    pub count: usize,
    pub stride: usize,
    pub ids: List<Bytes>,
    /// For some of the block's settings, a default for each instance.
    pub defaults: List<(usize, List<Value>)>,
    /// Nothing inside it is known better than this.
    pub confidence: Option<Confidence>,
    pub origin: Origin,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Repeat {
    One,
    /// Tables named 1, 2, 3...
    Numbered,
    Named {
        set: Str,
        names: List<Str>,
    },
    /// An array of tables with a fixed length.
    Array,
    /// An array of tables whose length is stored.
    List,
}

impl Child {
    pub fn is_array(&self) -> bool {
        matches!(self.repeat, Repeat::Array | Repeat::List)
    }

    pub fn offset_of(&self, instance: usize) -> usize {
        self.offset.unwrap_or(0) + instance * self.stride
    }

    pub fn instance_name(&self, instance: usize) -> String {
        match &self.repeat {
            Repeat::One => String::new(),
            Repeat::Named { names, .. } => names[instance].to_string(),
            Repeat::Numbered | Repeat::Array | Repeat::List => (instance + 1).to_string(),
        }
    }

    /// The dotted path of an instance, with `name` for the instance.
    pub fn path_with(&self, name: &str) -> String {
        let parts = [&*self.key, name, &*self.suffix];
        parts.iter().filter(|part| !part.is_empty()).copied().collect::<alloc::vec::Vec<_>>().join(".")
    }

    pub fn path(&self, instance: usize) -> String {
        self.path_with(&self.instance_name(instance))
    }
}

/// One piece of a tail, in file order.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Setting(usize),
    Child(usize),
    /// The heads of a list whose tails come later.
    Heads(usize),
    Tails(usize),
    Const(Bytes),
    /// A string table after its size in bytes.
    Strings(Int),
    Checksum(Checksum),
    PadTo(usize),
}

/// A setting of a block or of a block below it.
#[derive(Clone, Debug, PartialEq)]
pub struct Ref {
    /// Child and instance, from the outside in.
    pub steps: List<(usize, usize)>,
    pub setting: usize,
}

/// Settings to read in turn: the first whose condition, if it has one, is neither empty nor off.
pub type Cell = List<(Ref, Option<Ref>)>;

/// A table of settings, with a row for each instance.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub headings: List<Str>,
    pub rows: List<(Str, List<Cell>)>,
}

/// A lint. `when` is a sibling that must be neither empty nor off.
#[derive(Clone, Debug, PartialEq)]
pub enum Constraint {
    /// No two rows are alike. A row whose first cell is a label, such as "off", does not count.
    Unique(Grid),
    Ordered {
        low: usize,
        high: usize,
    },
    Silent {
        setting: usize,
        at: i64,
        when: Option<usize>,
    },
    /// Nothing but the fill value follows the fill value.
    Ends {
        setting: usize,
    },
    /// `to` is a list of this block or else of the root. Values below `first` refer to nothing.
    Reference {
        setting: usize,
        length: Option<usize>,
        to: Str,
        first: i64,
        when: Option<usize>,
    },
}
