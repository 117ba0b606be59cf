use kitsmith_runtime::model::NameRule;

use crate::{
    report::{Details, Report, Rule, Severity, quote},
    tree::{Kit, NamedFile, is_file_name},
};

pub static DOUBTFUL_NAME: Rule = Rule {
    name: "doubtful-name",
    severity: Severity::Warning,
    what: "The name or path of a sample or an instrument is not of the form that the device finds on its card.",
    why: "The pad may stay silent. A card gives a short name such as MYKICK~1 to a file with a space or a dot in \
        its own, and some devices see only that.",
    example: "sample = \"my kick\"",
    fix: "sample = { file = \"my kick.wav\" }",
};

/// What is wrong with the stem of a file, or the name of a folder.
pub fn doubt_about_name(name: &str, rule: &NameRule) -> Option<String> {
    let is_odd = |c: &char| !c.is_ascii_alphanumeric() && rule.characters.as_ref().is_some_and(|own| !own.contains(*c));
    if let Some(most) = rule.max.filter(|most| name.chars().count() > *most) {
        return Some(format!("{} has more than {most} characters", quote(name)));
    }
    match name.chars().find(is_odd) {
        Some(c) if " .+,;=[]".contains(c) && !rule.characters.as_ref()?.contains(' ') => {
            Some(format!("FAT would shorten a name with {c:?} in it"))
        }
        Some(c) => Some(format!("the device is not known to take {c:?} in a name")),
        None => None,
    }
}

fn doubt(named: &NamedFile<'_>) -> Option<String> {
    let (rule, path) = (named.rule, named.unmarked());
    if rule.path_to.is_empty() {
        return doubt_about_name(path, &rule.names);
    }
    let stem = path.rsplit_once('.').filter(|(_, extension)| extension.eq_ignore_ascii_case(&rule.path_to));
    let names: Vec<&str> = stem.map_or(path, |(stem, _)| stem).split('/').collect();
    let (folder, depth) = (&rule.folder, names.len() - 1);
    match rule.folders {
        _ if path.contains('\\') => Some("a path has / between its folders".into()),
        _ if path.starts_with('/') || (depth > 0 && names[0].eq_ignore_ascii_case(folder)) => {
            Some(format!("a path starts below the folder {folder}"))
        }
        _ if stem.is_none() => Some(format!("a path ends in .{}", rule.path_to)),
        Some(wanted) if wanted != depth => Some(format!("it has {depth} folders in it, and should have {wanted}")),
        // Other bytes than ASCII get `raw-value`.
        _ if path.is_ascii() && !path.split('/').all(is_file_name) => {
            Some("no file on a card can have that path".into())
        }
        _ => names.iter().find_map(|name| doubt_about_name(name, &rule.names)),
    }
}

pub(super) fn check(kit: &Kit, report: &mut Report) {
    for named in kit.named_files() {
        let Some(doubt) = doubt(&named) else { continue };
        report.add(&DOUBTFUL_NAME, named.source, || {
            Details::saying(format!("the device may not find {}: {doubt}", quote(&named.name))).about(named.key(kit))
        });
    }
}
