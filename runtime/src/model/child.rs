//! Blocks inside blocks.

use alloc::string::{String, ToString};

use super::{BlockId, Bytes, Confidence, List, Origin, SettingId, Str, Value};

/// Blocks placed inside another, at the text path `key`, `key.INSTANCE` or `key.INSTANCE.suffix`. A suffix may
/// hold dots.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Child {
    pub key: Str,
    pub suffix: Str,
    pub doc: Str,
    pub block: BlockId,
    /// `None` in a tail.
    pub offset: Option<usize>,
    pub repeat: Repeat,
    /// The number of instances; in a [`Repeat::List`], the most.
    pub count: usize,
    /// The number of the first instance in kit text.
    pub first: usize,
    pub stride: usize,
    pub ids: List<Bytes>,
    /// For some of the block's settings, a default for each instance.
    pub defaults: List<(SettingId, List<Value>)>,
    /// Nothing inside it is known better than this.
    pub confidence: Option<Confidence>,
    /// The first revision that has it.
    pub since: u32,
    pub origin: Origin,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub enum Repeat {
    One,
    /// Tables named by numbers.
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

    /// The key that this adds to the tables of `host`, as `zone.*.layer_a` adds `layer_a` to those of `zone.*`.
    pub fn key_in(&self, host: &Self) -> Option<&str> {
        let rest = match &*host.suffix {
            _ if self.key != host.key || self.suffix.is_empty() => return None,
            "" => &self.suffix,
            suffix => self.suffix.strip_prefix(suffix)?.strip_prefix('.')?,
        };
        rest.split('.').next()
    }

    /// Whether its instances are tables with names or numbers.
    pub fn has_instances(&self) -> bool {
        matches!(self.repeat, Repeat::Numbered | Repeat::Named { .. })
    }

    pub fn offset_of(&self, instance: usize) -> usize {
        self.offset.unwrap_or(0) + instance * self.stride
    }

    pub fn instance_name(&self, instance: usize) -> String {
        match &self.repeat {
            Repeat::One => String::new(),
            Repeat::Named { names, .. } => names[instance].to_string(),
            Repeat::Numbered | Repeat::Array | Repeat::List => (instance + self.first).to_string(),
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
