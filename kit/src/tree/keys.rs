//! Where the keys of kit text lead.

use kitsmith_runtime::model::{ChildId, Revisions, RunId, SettingId, Step, Steps, joined, with_ids};

use super::{
    device::Device,
    tables::{Table, TableId, Target},
};

/// A table: one of those of the block at `steps`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub steps: Steps,
    pub(crate) table: TableId,
}

/// What a key leads to. The steps are those of the block that has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Found {
    /// One of the block's own settings, or a form of one. Until a kit picks the variant, the key of a variant leads
    /// to the first form that has it.
    Setting(Steps, SettingId),
    /// Numbered slots, as one array.
    Run(Steps, RunId),
    Table(Place),
    Array(Steps, ChildId),
    Raw(Steps),
}

/// A key without the tables before it.
pub fn last_word(key: &str) -> &str {
    key.rsplit_once('.').map_or(key, |(_, word)| word)
}

impl Device {
    pub fn top(&self) -> Place {
        Place { steps: Steps::default(), table: self.root_id().into() }
    }

    pub(crate) fn table(&self, place: &Place) -> &Table {
        &self.tree()[place.table]
    }

    /// The own table of the block that `step` leads to from the block at `steps`.
    pub fn enter(&self, steps: &[Step], step: Step) -> Place {
        Place { steps: joined(steps, step), table: self.locate(steps).0.children[step.child()].block.into() }
    }

    /// The own table of the block whose keys are directly in this table, if there is one.
    pub fn block_place(&self, place: &Place) -> Option<Place> {
        match self.table(place).shared_with {
            Some(step) => Some(self.enter(&place.steps, step)),
            None => self.table(place).is_own().then_some(*place),
        }
    }

    #[inline]
    fn follow(&self, place: &Place, target: Target) -> Found {
        match target {
            Target::Setting(index) => Found::Setting(place.steps, index),
            Target::Table(table) => Found::Table(Place { steps: place.steps, table }),
            Target::Block(step) => Found::Table(self.enter(&place.steps, step)),
            Target::Array(child) => Found::Array(place.steps, child),
            Target::Run(run) => Found::Run(place.steps, run),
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
            (None, None) => (key == "raw" && table.is_own()).then_some(Found::Raw(place.steps)),
        }
    }

    /// The first revision that has what a key leads to, if these revisions are all older.
    pub fn lacks(&self, found: &Found, revisions: Revisions) -> Option<u32> {
        if revisions == Revisions::UNSTATED {
            return None;
        }
        let since = match found {
            Found::Setting(steps, id) => self.since(steps).max(self.setting(steps, *id).since),
            Found::Table(place) => self.since(&self.block_place(place).unwrap_or(*place).steps),
            Found::Run(steps, _) | Found::Array(steps, _) | Found::Raw(steps) => self.since(steps),
        };
        if since > revisions.newest { Some(since) } else { None }
    }

    /// The keys of a table that stand for some of its members: those of variants, and runs of slots.
    pub fn other_keys(&self, place: &Place) -> Vec<(&str, Found)> {
        let table = self.table(place);
        if let Some(step) = table.shared_with {
            return self.other_keys(&self.enter(&place.steps, step));
        }
        let block = &self.blocks[table.block];
        let runs = with_ids(&block.runs).map(|(id, run)| (&*run.key, Found::Run(place.steps, id)));
        let forms = block.settings.all_forms().map(|(id, form)| (&*form.setting.key, Found::Setting(place.steps, id)));
        let each = runs.chain(forms).map(|(key, found)| (last_word(key), found));
        each.filter(|(key, found)| self.lookup(place, key) == Some(*found)).collect()
    }

    /// The keys of a table in layout order, without `raw` and the [other keys](Self::other_keys).
    pub fn members(&self, place: &Place) -> Vec<(&str, Found)> {
        let table = self.table(place);
        let mut members: Vec<_> =
            table.members.iter().map(|(key, target)| (&**key, self.follow(place, *target))).collect();
        if let Some(step) = table.shared_with {
            // Settings beside the block come before its own, and tables after them.
            members.sort_by_key(|(_, found)| !matches!(found, Found::Setting(..)));
            let beside = members.partition_point(|(_, found)| matches!(found, Found::Setting(..)));
            members.splice(beside..beside, self.members(&self.enter(&place.steps, step)));
        }
        members
    }

    pub fn found_path(&self, found: &Found) -> String {
        match found {
            Found::Setting(steps, index) => self.path(steps, &self.setting(steps, *index).key),
            Found::Table(place) => self.place_path(place),
            Found::Array(steps, child) => self.path(steps, &self.locate(steps).0.children[*child].key),
            Found::Run(steps, run) => self.path(steps, &self.locate(steps).0.runs[*run].key),
            Found::Raw(steps) => self.path(steps, "raw"),
        }
    }

    pub fn place_path(&self, place: &Place) -> String {
        self.path(&place.steps, &self.table(place).path)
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

    /// What a dotted path from `place` leads to, and the table that has its last key.
    pub(crate) fn descend(&self, place: &Place, path: &str) -> Option<(Place, Found)> {
        let (mut parent, mut found) = (*place, Found::Table(*place));
        for key in path.split('.') {
            let Found::Table(inner) = found else { return None };
            (parent, found) = (inner, self.lookup(&inner, key)?);
        }
        Some((parent, found))
    }

    /// The table that a path without patterns names.
    pub fn find_table(&self, path: &str) -> Result<Place, String> {
        if !self.format.is_addressed() {
            let whole = match self.slot_setting() {
                Some(setting) => format!("one message, and `{}` says where it goes", setting.key),
                None => "a whole file".into(),
            };
            return Err(format!("`at` is for modules with an address map; a kit for {} is {whole}", self.device()));
        }
        match self.find(path)? {
            Found::Table(place) => Ok(place),
            found => Err(format!("`{}` is a setting, not a table", self.found_path(&found))),
        }
    }

    /// Each of `places` moved into each of `targets`, with no table twice.
    pub(crate) fn rebase_all(&self, places: &[Place], targets: &[Place]) -> Vec<Place> {
        let mut seen = rustc_hash::FxHashSet::default();
        let moved = targets.iter().flat_map(|target| places.iter().map(move |place| self.rebase(place, target)));
        moved.filter(|place| seen.insert(*place)).collect()
    }

    /// `place` moved into the instances that `target` has, as far as the two paths run alike.
    fn rebase(&self, place: &Place, target: &Place) -> Place {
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
                _ => return *place,
            }
        }
        result
    }
}
