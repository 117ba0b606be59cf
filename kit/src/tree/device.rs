//! A layout with the indices that make it quick to use.

use std::{
    borrow::Cow,
    ops::Deref,
    sync::{Arc, OnceLock},
};

use kitsmith_runtime::Layout;

use super::tables::Tree;
use crate::report::hint;

pub struct Device {
    layout: Cow<'static, Layout>,
    tree: OnceLock<Tree>,
}

impl Deref for Device {
    type Target = Layout;

    fn deref(&self) -> &Layout {
        &self.layout
    }
}

impl Device {
    pub fn new(layout: Cow<'static, Layout>) -> Arc<Self> {
        Arc::new(Self { layout, tree: OnceLock::new() })
    }

    pub(crate) fn tree(&self) -> &Tree {
        self.tree.get_or_init(|| Tree::new(&self.layout))
    }
}

/// The devices that kits may name. Earlier ones win, by name and when a file fits several.
#[derive(Clone, Default)]
pub struct Devices(Vec<Arc<Device>>);

impl Devices {
    pub fn new(layouts: &[&'static Layout]) -> Self {
        Self(layouts.iter().map(|layout| Device::new(Cow::Borrowed(layout))).collect())
    }

    /// Adds a layout ahead of the others, in place of any with its name.
    pub fn add(&mut self, layout: Layout) {
        self.0.retain(|device| device.device() != layout.device());
        self.0.insert(0, Device::new(Cow::Owned(layout)));
    }

    pub fn all(&self) -> &[Arc<Device>] {
        &self.0
    }

    pub fn names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.0.iter().map(|device| device.device()).collect();
        names.sort_unstable();
        names
    }

    pub fn find(&self, name: &str) -> Result<&Arc<Device>, String> {
        let wanted = name.trim().to_lowercase().replace(['_', ' '], "-");
        self.0.iter().find(|device| device.device().replace('_', "-") == wanted).ok_or_else(|| {
            let (known, hint) = (self.names().join(", "), hint(name, self.names()));
            format!(
                "unknown device {}{hint} (known: {known}; --layout or kitsmith.toml adds others)",
                crate::report::quote(name)
            )
        })
    }
}
