//! `roles`. A part or a base serves several devices, so only the layout's own file must name keys that are there.

use indexmap::IndexMap;
use kitsmith_runtime::model::{Block, Child, KIT_ROLES, KeyChoice, Repeat, RoleKey, Roles, UNIT, ZONE_ROLES, ZONES};

use super::{
    problems::{Checked, Problems},
    words::owned,
};
use crate::{
    problem::hint,
    sources::{Node, Sources},
    syntax,
};

/// Of each list.
const MAX_ENTRIES: usize = 256;

pub(super) fn roles_of(
    sources: &Sources,
    problems: &mut Problems<'_>,
    blocks: &[Block],
    is_addressed: bool,
) -> Checked<Roles> {
    let mut files: Vec<(&syntax::Roles, Node)> = Vec::new();
    for (file, parsed) in sources.parsed.iter().enumerate() {
        files.extend(parsed.syntax.roles.as_ref().map(|roles| (roles, Node::top(file, "roles"))));
    }
    files.sort_by_key(|(_, node)| sources.parsed[node.file].generation);
    let (Some((_, nearest)), Some(root)) = (files.first(), blocks.last()) else { return Ok(Roles::default()) };
    let kits = files.iter().find_map(|(roles, _)| roles.kits.as_deref());
    let repeat = root
        .children
        .iter()
        .find(|child| child.has_instances() && Some(&*child.path_with("*")) == kits && child.suffix.is_empty());
    let kit = match (repeat, is_addressed) {
        (Some(repeat), true) => &blocks[repeat.block],
        (_, false) if kits.is_none() => root,
        _ if sources.parsed[nearest.file].generation > 0 => return Ok(Roles::default()),
        (_, true) => {
            return problems
                .fail(&nearest.at("kits"), "`roles` needs `kits`: the root's repeat of kits, such as kit.*");
        }
        (_, false) => {
            return problems.fail(&nearest.at("kits"), "`kits` is for address maps; here the root is the kit");
        }
    };
    for (roles, node) in &files {
        check(roles, node, problems, &|path: &str, is_whole: bool| {
            node.file > 0 || leads(blocks, kit, &path.split('.').collect::<Vec<_>>(), is_whole)
        })?;
    }
    let names = |names: &Vec<syntax::Scalar>| names.iter().map(|name| owned(&name.0)).collect();
    Ok(Roles {
        kits: owned(repeat.map_or("", |repeat| &*repeat.key)),
        zones: merged(&files, |roles| &roles.zones, names).into(),
        settings: merged(&files, |roles| &roles.settings, role_key).into(),
        family: owned(files.iter().find_map(|(roles, _)| roles.family.as_deref()).unwrap_or_default()),
        renames: merged(&files, |roles| &roles.renames, owned).into(),
        alike: files.iter().flat_map(|(roles, _)| &roles.alike).map(owned).collect(),
        implies: merged(&files, |roles| &roles.implies, |value| owned(&value.0)).into(),
    })
}

/// The nearest file wins.
fn merged<'a, T: 'a, U>(
    files: &[(&'a syntax::Roles, Node)],
    section: fn(&'a syntax::Roles) -> &'a IndexMap<String, T>,
    convert: impl Fn(&'a T) -> U,
) -> Vec<(kitsmith_runtime::model::Str, U)> {
    let mut all: IndexMap<&str, &T> = IndexMap::new();
    for (name, entry) in files.iter().flat_map(|(roles, _)| section(roles)) {
        all.entry(name).or_insert(entry);
    }
    all.into_iter().map(|(name, entry)| (owned(name), convert(entry))).collect()
}

fn choices(path: &str) -> Vec<KeyChoice> {
    let choice = |text: &str| {
        let (path, condition) = match (text.split_once(" if "), text.split_once(" unless ")) {
            (Some((path, key)), _) => (path, Some((owned(key.trim()), true))),
            (_, Some((path, key))) => (path, Some((owned(key.trim()), false))),
            _ => (text, None),
        };
        KeyChoice { path: owned(path.trim()), condition }
    };
    path.split(" else ").map(choice).collect()
}

fn role_key(role: &syntax::Role) -> RoleKey {
    let millionths = |number: f64| (number * UNIT as f64).round() as i64;
    RoleKey {
        choices: choices(&role.path).into(),
        also: role.also.iter().map(owned).collect(),
        fine: owned(role.fine.as_deref().unwrap_or_default()),
        unit: owned(role.unit.as_deref().unwrap_or_default()),
        times: millionths(role.times.unwrap_or(1.0)),
        plus: millionths(role.plus.unwrap_or(0.0)),
        words: role.words.iter().map(|(shared, own)| (owned(shared), owned(&own.0))).collect(),
    }
}

/// `is_there` says whether a path leads to a setting or, unless it must be whole, to a table.
fn check(
    roles: &syntax::Roles,
    node: &Node,
    problems: &mut Problems<'_>,
    is_there: &dyn Fn(&str, bool) -> bool,
) -> Checked<()> {
    let lists = roles.settings.values().flat_map(|role| [role.also.len(), role.words.len(), role.path.len() / 4]);
    let mut lengths = roles.zones.values().map(Vec::len).chain(lists).chain([
        roles.zones.len(),
        roles.settings.len(),
        roles.renames.len(),
        roles.alike.len(),
        roles.implies.len(),
    ]);
    problems.ensure(
        lengths.all(|length| length <= MAX_ENTRIES),
        node,
        format!("a list in `roles` has at most {MAX_ENTRIES} entries"),
    )?;
    let mut faults: Vec<(Node, String)> = Vec::new();
    let unknown = |what: &str, name: &str, known: Vec<&str>| match hint(name, known.iter().copied()) {
        hint if hint.is_empty() => format!("there is no {what} `{name}`; known: {}", known.join(", ")),
        hint => format!("there is no {what} `{name}`{hint}"),
    };
    let zone_paths: Vec<KeyChoice> = roles
        .settings
        .values()
        .flat_map(|role| choices(&role.path))
        .filter(|choice| choice.path.contains('*'))
        .collect();
    for (zone, names) in &roles.zones {
        let node = node.at("zones").at(zone);
        if ZONES.iter().all(|(known, _)| known != zone) {
            faults.push((node.clone(), unknown("shared zone", zone, ZONES.map(|(name, _)| name).into())));
        }
        for (index, name) in names.iter().enumerate().filter(|_| !zone_paths.is_empty()) {
            if !zone_paths.iter().any(|choice| is_there(&choice.path.replace('*', &name.0), true)) {
                faults.push((node.at(index), format!("no path in `settings` has `{}` for its `*`", name.0)));
            }
        }
    }
    for (name, role) in &roles.settings {
        let (node, is_of_zone) = (node.at("settings").at(name), ZONE_ROLES.contains(&&**name));
        if !is_of_zone && !KIT_ROLES.contains(&&**name) {
            faults.push((node, unknown("role", name, [&KIT_ROLES[..], &ZONE_ROLES].concat())));
            continue;
        }
        let key = role_key(role);
        let own = key
            .choices
            .iter()
            .flat_map(|choice| [Some(&choice.path), choice.condition.as_ref().map(|(key, _)| key)])
            .flatten();
        for path in own.chain(key.also.iter()).chain(role.fine.as_ref().map(|_| &key.fine)) {
            if path.matches('*').count() != usize::from(is_of_zone) {
                let needs = if is_of_zone { "one `*`, for the zone" } else { "no `*`" };
                faults.push((node.clone(), format!("a path for `{name}` has {needs}")));
            } else if !is_there(path, true) {
                faults.push((node.clone(), format!("a kit has no setting `{path}`")));
            }
        }
        let are_modest = [role.times, role.plus].iter().flatten().all(|number| number.abs() < 1e9);
        if !are_modest || key.times == 0 || (role.unit.is_none() && role.times.or(role.plus).is_some()) {
            faults.push((node, "`times` and `plus` are numbers that go with `unit`, and `times` is not 0".into()));
        }
    }
    for (shared, own) in &roles.renames {
        let node = node.at("renames").at(shared);
        if shared.matches('*').count() != own.matches('*').count() {
            faults.push((node, "both paths have as many `*`".into()));
        } else if !is_there(own, false) {
            faults.push((node, format!("a kit has no setting or table `{own}`")));
        }
    }
    let mut checked = Ok(());
    for (node, message) in faults {
        checked = problems.fail(&node, message);
    }
    checked
}

/// The instance that a path's second word names, or for `*` the first.
fn likely_instance(child: &Child, words: &[&str]) -> Option<usize> {
    match (&child.repeat, words.get(1).filter(|word| !word.contains('*'))) {
        (Repeat::Named { names, .. }, Some(word)) => names.iter().position(|name| name == word),
        (Repeat::Numbered, Some(word)) => {
            word.parse::<usize>().ok()?.checked_sub(child.first).filter(|instance| *instance < child.count)
        }
        _ => Some(0),
    }
}

/// Whether `words`, where `*` is any one, are the key of a setting or form, or unless `is_whole` the start of one.
fn leads(blocks: &[Block], block: &Block, words: &[&str], is_whole: bool) -> bool {
    let fits = |word: &str, own: &str| {
        word.split_once('*').map_or(word == own, |(start, end)| own.starts_with(start) && own.ends_with(end))
    };
    let after = |key: &str| {
        let own: Vec<&str> = key.split('.').collect();
        let is_alike = words.iter().zip(&own).all(|(word, own)| fits(word, own));
        if is_alike { Some((own.len(), words.get(own.len()..).unwrap_or_default())) } else { None }
    };
    let forms = block.settings.forms.iter().map(|form| &form.setting);
    let is_setting = block.settings.own.iter().chain(forms).any(|setting| {
        after(&setting.key).is_some_and(|(length, rest)| rest.is_empty() && (length == words.len() || !is_whole))
    });
    is_setting
        || block.children.iter().filter(|child| !child.is_array()).any(|child| {
            match likely_instance(child, words).and_then(|instance| after(&child.path(instance))) {
                Some((_, [])) => !is_whole,
                Some((_, rest)) => leads(blocks, &blocks[child.block], rest, is_whole),
                None => false,
            }
        })
}
