//! The TOML tables of a device's kits. They exist for each block type, not each instance.

use kitsmith_runtime::{Layout, model::Repeat};
use rustc_hash::FxHashMap;

use super::steps::Step;

#[derive(Clone, Copy)]
pub(super) enum Target {
    Setting(usize),
    Table(usize),
    Block(Step),
    Array(usize),
}

#[derive(Default)]
pub(crate) struct Table {
    pub block: usize,
    /// Within the block. Empty for the block's own table.
    pub path: String,
    pub(super) members: Vec<(Box<str>, Target)>,
    pub(super) index: FxHashMap<Box<str>, Target>,
    /// A block whose keys are here too, as those of `zone.kick` are beside `zone.kick.layer_a`.
    pub(super) shared_with: Option<Step>,
    /// The child whose instances are the members.
    pub instances_of: Option<usize>,
}

/// The table with a block's index is that block's own.
pub(crate) struct Tree(pub(super) Vec<Table>);

impl Tree {
    pub fn new(layout: &Layout) -> Self {
        let mut tree = Self((0..layout.blocks.len()).map(|block| Table { block, ..Table::default() }).collect());
        for (own, block) in layout.blocks.iter().enumerate() {
            for (index, setting) in block.settings.iter().enumerate() {
                let (tables, key) = setting.key.rsplit_once('.').unwrap_or(("", &setting.key));
                let table = tables.split_terminator('.').fold(own, |table, key| tree.sub_table(table, key));
                tree.add(table, key, Target::Setting(index));
            }
            for (index, child) in block.children.iter().enumerate() {
                if child.is_array() || child.repeat == Repeat::One {
                    tree.add(
                        own,
                        &child.key,
                        if child.is_array() { Target::Array(index) } else { Target::Block(Step::new(index, 0)) },
                    );
                    continue;
                }
                let instances = tree.sub_table(own, &child.key);
                tree.0[instances].instances_of.get_or_insert(index);
                let is_group = block.children.iter().any(|other| other.key == child.key && !other.suffix.is_empty());
                for instance in 0..child.count {
                    let (name, step) = (child.instance_name(instance), Step::new(index, instance));
                    match (is_group.then(|| tree.sub_table(instances, &name)), &*child.suffix) {
                        (None, _) => tree.add(instances, &name, Target::Block(step)),
                        (Some(group), "") => tree.0[group].shared_with = Some(step),
                        (Some(group), suffix) => tree.add(group, suffix, Target::Block(step)),
                    }
                }
            }
        }
        tree
    }

    fn add(&mut self, table: usize, key: &str, target: Target) {
        self.0[table].members.push((key.into(), target));
        self.0[table].index.insert(key.into(), target);
    }

    fn sub_table(&mut self, table: usize, key: &str) -> usize {
        let parent = &self.0[table];
        if let Some(Target::Table(known)) = parent.index.get(key) {
            return *known;
        }
        let path = if parent.path.is_empty() { key.to_owned() } else { format!("{}.{key}", parent.path) };
        self.0.push(Table { block: parent.block, path, ..Table::default() });
        self.add(table, key, Target::Table(self.0.len() - 1));
        self.0.len() - 1
    }
}
