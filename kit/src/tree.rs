//! The TOML tables of a device's kits, and where their keys lead. Tables exist for each block type, not each instance.

use kitsmith_runtime::{Layout, model::Repeat};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{
    Device,
    suggest::{closest, list, quote},
};

/// One instance of one child of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step(u16, u16);

impl Step {
    /// Layouts have at most 4096 children in a block, and 65535 instances of each.
    pub fn new(child: usize, instance: usize) -> Self {
        Self(child as u16, instance as u16)
    }

    pub fn child(self) -> usize {
        self.0.into()
    }

    pub fn instance(self) -> usize {
        self.1.into()
    }
}

/// The way from the root to a block.
pub type Steps = SmallVec<[Step; 4]>;

pub(crate) fn joined(steps: &[Step], step: Step) -> Steps {
    let mut steps = Steps::from_slice(steps);
    steps.push(step);
    steps
}

/// A table: one of those of the block at `steps`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub steps: Steps,
    pub(crate) table: usize,
}

/// What a key leads to. The steps are those of the block that has it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Found {
    Setting(Steps, usize),
    Table(Place),
    Array(Steps, usize),
    Raw(Steps),
}

#[derive(Clone, Copy)]
enum Target {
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
    members: Vec<(Box<str>, Target)>,
    index: FxHashMap<Box<str>, Target>,
    /// A block whose keys are here too, as those of `zone.kick` are beside `zone.kick.layer_a`.
    shared_with: Option<Step>,
    /// The child whose instances are the members.
    pub instances_of: Option<usize>,
}

/// The table with a block's index is that block's own.
pub(crate) struct Tree(Vec<Table>);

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

impl Device {
    pub fn top(&self) -> Place {
        Place { steps: Steps::new(), table: self.root_index() }
    }

    pub(crate) fn table(&self, place: &Place) -> &Table {
        &self.tree().0[place.table]
    }

    /// The own table of the block that `step` leads to from the block at `steps`.
    pub fn enter(&self, steps: &[Step], step: Step) -> Place {
        Place { steps: joined(steps, step), table: self.locate(steps).0.children[step.child()].block }
    }

    /// The own table of the block whose keys are directly in this table, if there is one.
    pub fn block_place(&self, place: &Place) -> Option<Place> {
        match self.table(place).shared_with {
            Some(step) => Some(self.enter(&place.steps, step)),
            None => (place.table < self.blocks.len()).then(|| place.clone()),
        }
    }

    #[inline]
    fn follow(&self, place: &Place, target: Target) -> Found {
        match target {
            Target::Setting(index) => Found::Setting(place.steps.clone(), index),
            Target::Table(table) => Found::Table(Place { steps: place.steps.clone(), table }),
            Target::Block(step) => Found::Table(self.enter(&place.steps, step)),
            Target::Array(child) => Found::Array(place.steps.clone(), child),
        }
    }

    /// Keys match in any letter case.
    #[inline]
    pub fn lookup(&self, place: &Place, key: &str) -> Option<Found> {
        let table = self.table(place);
        match (table.index.get(key), table.shared_with) {
            (Some(target), _) => Some(self.follow(place, *target)),
            _ if key.bytes().any(|c| c.is_ascii_uppercase()) => self.lookup(place, &key.to_ascii_lowercase()),
            (None, Some(step)) => self.lookup(&self.enter(&place.steps, step), key),
            (None, None) => (key == "raw" && place.table < self.blocks.len()).then(|| Found::Raw(place.steps.clone())),
        }
    }

    /// The keys of a table in layout order, without `raw`.
    pub fn members(&self, place: &Place) -> Vec<(&str, Found)> {
        let table = self.table(place);
        let mut members = table.shared_with.map_or(Vec::new(), |step| self.members(&self.enter(&place.steps, step)));
        members.extend(table.members.iter().map(|(key, target)| (&**key, self.follow(place, *target))));
        members
    }

    pub fn found_path(&self, found: &Found) -> String {
        match found {
            Found::Setting(steps, index) => self.path(steps, &self.setting(steps, *index).key),
            Found::Table(place) => self.place_path(place),
            Found::Array(steps, child) => self.path(steps, &self.locate(steps).0.children[*child].key),
            Found::Raw(steps) => self.path(steps, "raw"),
        }
    }

    pub fn place_path(&self, place: &Place) -> String {
        self.path(&place.steps, &self.table(place).path)
    }

    /// Why `key` is not in a table, and the key that was probably meant.
    pub(crate) fn unknown_key(&self, place: &Place, key: &str, also: &[&'static str]) -> (String, Option<String>) {
        let (members, path, table) = (self.members(place), self.place_path(place), self.table(place));
        let names: Vec<&str> = members.iter().map(|(name, _)| *name).chain(also.iter().copied()).collect();
        let meant = closest(key, names.iter().copied());
        let hint = meant.map_or(String::new(), |name| format!("; did you mean `{name}`?"));
        if let Some(child) = table.instances_of.map(|child| &self.blocks[table.block].children[child]) {
            return (
                format!("there is no {path} {}{hint} (allowed: {})", quote(key), child.describe_instances()),
                meant.map(String::from),
            );
        }
        let holder =
            members.iter().find(|(_, found)| matches!(found, Found::Table(inner) if self.lookup(inner, key).is_some()));
        let advice = match (meant, holder) {
            (_, Some((name, _))) => format!("; it belongs in the table `{name}` below"),
            (Some(_), _) => hint,
            _ => format!("; known: {}", list(&names, 16)),
        };
        let within =
            if path.is_empty() { format!("at the top of a kit for {}", self.device()) } else { format!("in `{path}`") };
        (format!("unknown key {} {within}{advice}", quote(key)), meant.filter(|_| holder.is_none()).map(String::from))
    }

    /// Follows a dotted path. In an array of tables, a number picks an item, and no number the first.
    pub fn find(&self, path: &str) -> Result<Found, String> {
        let mut found = Found::Table(self.top());
        for key in path.split('.').map(str::trim).filter(|_| !path.trim().is_empty()) {
            if let Found::Array(steps, child) = &found {
                let count = self.locate(steps).0.children[*child].count;
                let number = key.parse::<usize>().ok().filter(|number| (1..=count).contains(number));
                found = Found::Table(self.enter(steps, Step::new(*child, number.map_or(0, |number| number - 1))));
                if number.is_some() {
                    continue;
                }
            }
            let Found::Table(place) = &found else {
                return Err(format!("`{}` has no keys inside it", self.found_path(&found)));
            };
            found = self.lookup(place, key).ok_or_else(|| self.unknown_key(place, key, &[]).0)?;
        }
        Ok(found)
    }

    /// The table that `at` names.
    pub fn find_table(&self, path: &str) -> Result<Place, String> {
        if self.sysex.is_none() {
            return Err(format!(
                "`at` is for modules with an address map; a kit for {} is a whole file",
                self.device()
            ));
        }
        match self.find(path)? {
            Found::Table(place) => Ok(place),
            found => Err(format!("`{}` is a setting, not a table", self.found_path(&found))),
        }
    }

    /// `place` moved into the instances that `target` has, as far as the two paths run alike.
    pub(crate) fn rebase(&self, place: &Place, target: &Place) -> Place {
        let (own, other) = (self.place_path(place), self.place_path(target));
        let (mut others, mut result) = (other.split('.'), self.top());
        for key in own.split_terminator('.') {
            let other = others
                .next()
                .filter(|other| *other == key || (!other.is_empty() && self.table(&result).instances_of.is_some()));
            if other.is_none() {
                others.by_ref().for_each(drop);
            }
            match self.lookup(&result, other.unwrap_or(key)) {
                Some(Found::Table(inner)) => result = inner,
                _ => return place.clone(),
            }
        }
        result
    }
}
