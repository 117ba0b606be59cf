//! Which settings a block has.

use alloc::borrow::Cow;
use core::ops::Index;

use super::{List, Setting, SettingId, Value, find_id, with_ids};

/// What is known of one block's values, whether they are in bytes or were stated in text.
pub trait Values {
    fn get(&self, setting: SettingId) -> Option<Cow<'_, Value>>;
}

/// A block of which nothing is known.
pub struct NoValues;

impl Values for NoValues {
    fn get(&self, _: SettingId) -> Option<Cow<'_, Value>> {
        None
    }
}

/// The settings of a block type. Whatever works on one block asks for those [`given`](Self::given) its values, and only
/// what describes the type asks for [`all`](Self::all).
#[derive(Clone, Debug, PartialEq)]
pub struct Settings(pub List<Setting>);

impl Settings {
    /// Whether a block with these values has this setting. No construct of the language makes that depend on the
    /// values; one that does belongs here, and nowhere else.
    #[inline]
    pub fn has(&self, setting: SettingId, _values: &dyn Values) -> bool {
        setting.index() < self.0.len()
    }

    /// The settings of a block with these values.
    #[inline]
    pub fn given<'a>(&'a self, values: &dyn Values) -> impl Iterator<Item = (SettingId, &'a Setting)> {
        self.all().filter(move |(id, _)| self.has(*id, values))
    }

    /// Every setting that a block of this type may have.
    #[inline]
    pub fn all(&self) -> impl DoubleEndedIterator<Item = (SettingId, &Setting)> + Clone {
        with_ids(&self.0)
    }

    pub fn find(&self, key: &str) -> Option<SettingId> {
        find_id(&self.0, |setting| setting.key == key)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Index<SettingId> for Settings {
    type Output = Setting;

    #[inline(always)]
    fn index(&self, id: SettingId) -> &Setting {
        &self.0[id]
    }
}
