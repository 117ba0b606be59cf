//! The settings that a key on the command line names.

use kitsmith_runtime::model::{Quoted, SettingId, Step, Steps};

use crate::{
    report::quote,
    tree::{Found, Kit, Place, Sought, is_pattern, matching, words_of},
};

#[derive(Clone, Copy)]
pub(super) struct Picked {
    pub steps: Steps,
    /// What the key leads to.
    pub id: SettingId,
    /// The form that the kit gives that key. `None` if it is the key of another variant.
    pub form: Option<SettingId>,
}

pub(super) struct Selection {
    pub found: Vec<Found>,
    pub has_pattern: bool,
    /// The key starts at `at`, and not at the top.
    is_relative: bool,
}

impl Picked {
    pub fn of(kit: &Kit, steps: Steps, id: SettingId) -> Self {
        Self { steps, id, form: kit.form_of_key(&steps, id) }
    }

    pub fn path(&self, kit: &Kit) -> String {
        kit.device.found_path(&Found::Setting(self.steps, self.id))
    }
}

/// The key is taken from `at` if it starts with something there, and else from the top. Like a shell's, a pattern passes
/// over what lacks the keys after it.
pub(super) fn select(kit: &Kit, key: &str) -> Result<Selection, String> {
    let (words, top) = (words_of(key), kit.device.top());
    let is_key_of = |place: &Place| kit.device.lookup(place, words[0]).is_some();
    let matches_in = |place: &Place| step(kit, &Found::Table(*place), words[0], words.len() > 1).is_ok();
    let is_only_at_top = |has: &dyn Fn(&Place) -> bool| has(&top) && !has(&kit.starts()[0]);
    let is_relative = !is_only_at_top(&is_key_of) && !is_only_at_top(&matches_in);
    let starts = if is_relative { kit.starts() } else { std::slice::from_ref(&top) };
    let mut found: Vec<Found> = starts.iter().copied().map(Found::Table).collect();
    for (index, word) in words.iter().enumerate() {
        let mut first_fault = None;
        for table in std::mem::take(&mut found) {
            // Saying what was meant takes time, so only the first miss is explained.
            if let (Found::Table(place), Some(_)) = (&table, &first_fault)
                && !is_pattern(word)
                && kit.device.lookup(place, word).is_none()
            {
                continue;
            }
            match step(kit, &table, word, index + 1 < words.len()) {
                Ok(inner) => found.extend(inner),
                Err(fault) => first_fault = first_fault.or(Some(fault)),
            }
        }
        if found.is_empty() {
            return Err(first_fault.unwrap_or_else(|| format!("{} matches nothing", quote(key))));
        }
    }
    let has_pattern = starts.len() > 1 || words.iter().any(|word| is_pattern(word));
    Ok(Selection { found, has_pattern, is_relative })
}

fn items(kit: &Kit, array: &Found) -> Vec<(String, Found)> {
    let Found::Array(steps, child) = array else { return Vec::new() };
    let count = kit.root.at(steps).map_or(0, |node| node.instances(*child).len());
    let item =
        |index: usize| ((index + 1).to_string(), Found::Table(kit.device.enter(steps, Step::new(*child, index))));
    (0..count).map(item).collect()
}

fn unknown(kit: &Kit, place: &Place, word: &str) -> String {
    let (device, kits) = (&kit.device, &kit.device.roles.kits);
    let first_kit = match device.lookup(place, kits).filter(|_| *place == device.top()) {
        Some(Found::Table(all)) => device.members(&all).first().map(|(_, found)| *found),
        _ => None,
    };
    match first_kit {
        Some(Found::Table(first)) if device.lookup(&first, word).is_some() => {
            format!("{} is a key of each kit; put `{kits}.*.` or the kit's number before it", quote(word))
        }
        _ => device.unknown_key(place, word, &[]).0,
    }
}

fn step(kit: &Kit, table: &Found, word: &str, has_more: bool) -> Result<Vec<Found>, String> {
    let device = &kit.device;
    let place = match table {
        Found::Table(place) => place,
        Found::Array(..) => {
            let all = items(kit, table);
            let count = all.len();
            return match matching(word, all) {
                Ok(matched) => Ok(matched.into_iter().map(|(_, found)| found).collect()),
                Err(fault) => {
                    Err(format!("{fault} in `{}`, whose {count} items go by number", device.found_path(table)))
                }
            };
        }
        _ => return Err(format!("`{}` has no keys inside it", device.found_path(table))),
    };
    if !is_pattern(word) {
        let found = device.lookup(place, word).ok_or_else(|| unknown(kit, place, word))?;
        return match device.lacks(&found, kit.revisions) {
            Some(_) => {
                Err(format!("{} lacks `{}`", device.describe_revisions(kit.revisions), device.found_path(&found)))
            }
            None => Ok(vec![found]),
        };
    }
    let mut members = kit.members(place);
    members.retain(|(_, found)| !has_more || !Sought::Settings.takes(found));
    // A dump of one kit does not gain the module's others.
    let is_present = |found: &Found| match found {
        Found::Table(inner) if device.format.is_addressed() && place.steps.is_empty() => {
            kit.root.at(&inner.steps).is_some()
                || kit.starts().iter().any(|start| start.steps.starts_with(&inner.steps))
        }
        _ => true,
    };
    let matched = device.among(place, members, word)?.into_iter().filter(|(_, found)| is_present(found));
    let present: Vec<Found> = matched.filter_map(|(name, _)| device.lookup(place, name)).collect();
    if present.is_empty() {
        return Err(format!("the file has none of what {} matches in `{}`", quote(word), device.place_path(place)));
    }
    Ok(present)
}

/// Each value that a key names, as `key = value`. A table stands for all the settings in it.
pub fn get(kit: &Kit, key: &str) -> Result<Vec<String>, String> {
    let Selection { mut found, is_relative, .. } = select(kit, key)?;
    let (mut lines, mut misplaced) = (Vec::new(), None);
    found.reverse();
    while let Some(next) = found.pop() {
        match next {
            Found::Setting(steps, id) => {
                let picked = Picked::of(kit, steps, id);
                let Some(form) = picked.form else {
                    misplaced.get_or_insert(picked);
                    continue;
                };
                let Some(entry) = kit.entry(&steps, form) else { continue };
                let (path, block) = (picked.path(kit), kit.device.locate(&steps).0);
                let value = match block.sounds_of(id).and_then(|_| kit.meanings(&steps).sound(id)) {
                    Some(sound) => Quoted(sound.name).to_string(),
                    None => kit.device.display(&block.settings[form], &entry.value).to_string(),
                };
                lines.push(format!("{} = {value}", if is_relative { kit.short_path(&path) } else { &path }));
            }
            Found::Table(place) if kit.root.at(&place.steps).is_some() => {
                let members = kit.members(&place).into_iter().rev();
                found.extend(members.filter_map(|(name, _)| kit.device.lookup(&place, name)));
            }
            Found::Table(_) => {}
            Found::Array(..) => found.extend(items(kit, &next).into_iter().rev().map(|(_, item)| item)),
            Found::Run(steps, run) => {
                let run = &kit.device.locate(&steps).0.runs[run];
                found.extend((0..run.count).rev().map(|index| Found::Setting(steps, run.slot(index))));
            }
            Found::Raw(_) => return Err("`raw` holds no settings; `import` shows it".into()),
        }
    }
    match misplaced {
        _ if !lines.is_empty() => Ok(lines),
        Some(picked) => Err(format!("`{}` is a key of another type or sound than the one stated", picked.path(kit))),
        None => Err(format!("no value is stated for {}", quote(key))),
    }
}
