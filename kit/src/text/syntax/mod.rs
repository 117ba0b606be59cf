//! TOML as a stream of statements with spans. An error costs only its own statement, which is what an editor needs and
//! what no TOML crate's tree gives; the tokens and the decoding of strings and numbers are `toml_parser`'s.

mod parser;
mod plain;
mod repair;

use std::{borrow::Cow, ops::Range};

pub use parser::Parser;
pub(crate) use repair::explain;

pub type Span = Range<usize>;

#[derive(Debug)]
pub struct Key<'a> {
    pub name: Cow<'a, str>,
    pub span: Span,
}

pub type Keys<'a> = Vec<Key<'a>>;

#[derive(Debug)]
pub struct Pair<'a> {
    pub keys: Keys<'a>,
    pub value: Option<Item<'a>>,
}

#[derive(Debug)]
pub struct Item<'a> {
    pub span: Span,
    pub kind: ItemKind<'a>,
}

#[derive(Debug)]
pub enum ItemKind<'a> {
    String(Cow<'a, str>),
    Integer(i64),
    Float(f64),
    Bool(bool),
    Array(Vec<Item<'a>>),
    Table(Vec<Pair<'a>>),
    /// A date, or text that is no value.
    Other,
}

#[derive(Debug)]
pub enum StatementKind<'a> {
    Header { keys: Keys<'a>, is_array: bool },
    Pair(Pair<'a>),
}

#[derive(Debug)]
pub struct Statement<'a> {
    /// With an error, as much as could be read.
    pub kind: StatementKind<'a>,
    pub span: Span,
    pub error: Option<Box<SyntaxError>>,
}

#[derive(Debug)]
pub struct SyntaxError {
    pub span: Span,
    pub message: Cow<'static, str>,
}

const fn is_bare(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-'
}

pub(crate) fn is_bare_key(key: &str) -> bool {
    !key.is_empty() && key.bytes().all(is_bare)
}

impl Key<'_> {
    /// Of bare keys only a range can be one, which spares most a closer look.
    #[inline]
    pub(crate) fn is_pattern(&self) -> bool {
        let is_quoted = self.span.len() != self.name.len();
        (is_quoted || self.name.as_bytes().first().is_some_and(u8::is_ascii_digit))
            && crate::tree::is_pattern(&self.name)
    }

    pub(crate) fn to_static(&self) -> Key<'static> {
        Key { name: self.name.to_string().into(), span: self.span.clone() }
    }
}

impl Pair<'_> {
    pub(crate) fn to_static(&self) -> Pair<'static> {
        Pair { keys: self.keys.iter().map(Key::to_static).collect(), value: self.value.as_ref().map(Item::to_static) }
    }
}

impl Item<'_> {
    /// A copy that outlives its text.
    pub(crate) fn to_static(&self) -> Item<'static> {
        let kind = match &self.kind {
            ItemKind::String(text) => ItemKind::String(text.to_string().into()),
            ItemKind::Integer(number) => ItemKind::Integer(*number),
            ItemKind::Float(number) => ItemKind::Float(*number),
            ItemKind::Bool(on) => ItemKind::Bool(*on),
            ItemKind::Array(items) => ItemKind::Array(items.iter().map(Item::to_static).collect()),
            ItemKind::Table(pairs) => ItemKind::Table(pairs.iter().map(Pair::to_static).collect()),
            ItemKind::Other => ItemKind::Other,
        };
        Item { span: self.span.clone(), kind }
    }
}
