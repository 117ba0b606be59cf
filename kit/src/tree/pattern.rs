//! Keys that stand for several of a table's own.

use kitsmith_runtime::model::Revisions;

use super::{
    device::Device,
    keys::{Found, Place},
};
use crate::report::{list, quote};

const MAX_PATTERN: usize = 256;
/// The tables that one `at` may name.
const MAX_PLACES: usize = 65_535;

/// Which members of a table a pattern is tried on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sought {
    Tables,
    Settings,
}

/// No key of a layout has a `*`, a comma or a hyphen.
pub fn is_pattern(key: &str) -> bool {
    let is_sign = |byte: u8| matches!(byte, b'*' | b',') || (byte == b'-' && ends_of(key).is_some());
    key.len() <= MAX_PATTERN && key.bytes().any(is_sign)
}

fn ends_of(range: &str) -> Option<(u64, u64)> {
    let (first, last) = range.split_once('-')?;
    Some((first.trim().parse().ok()?, last.trim().parse().ok()?))
}

fn fits(glob: &str, name: &str) -> bool {
    let Some((start, more)) = glob.split_once('*') else { return glob == name };
    let (middle, end) = more.rsplit_once('*').unwrap_or(("", more));
    let Some(inner) = name.strip_prefix(start).and_then(|rest| rest.strip_suffix(end)) else { return false };
    middle.split('*').try_fold(inner, |rest, piece| Some(rest.split_once(piece)?.1)).is_some()
}

/// The members that a pattern matches, in their own order. The error is what is wrong with it, for a message.
pub(crate) fn matching<N: AsRef<str>, T>(pattern: &str, members: Vec<(N, T)>) -> Result<Vec<(N, T)>, String> {
    let (lower, mut is_matched) = (pattern.to_ascii_lowercase(), vec![false; members.len()]);
    for choice in lower.split(',').map(str::trim) {
        let (ends, mut found, mut ends_found) = (ends_of(choice), 0, [false; 2]);
        for ((name, _), is_matched) in members.iter().zip(&mut is_matched) {
            let is_fitting = match (ends, name.as_ref().parse::<u64>()) {
                (Some((first, last)), Ok(number)) => {
                    ends_found = [ends_found[0] || number == first, ends_found[1] || number == last];
                    (first..=last).contains(&number)
                }
                _ => fits(choice, name.as_ref()),
            };
            *is_matched |= is_fitting;
            found += usize::from(is_fitting);
        }
        match ends {
            Some((first, last)) if first > last => return Err(format!("{} runs backwards", quote(choice))),
            _ if found == 0 => return Err(format!("{} matches nothing", quote(choice))),
            Some(_) if ends_found != [true; 2] => return Err(format!("{} goes past what there is", quote(choice))),
            _ => {}
        }
    }
    Ok(members.into_iter().zip(is_matched).filter(|(_, is_matched)| *is_matched).map(|(member, _)| member).collect())
}

/// The keys of a dotted path as people type it in a shell, with or without TOML's quotes.
pub(crate) fn words_of(path: &str) -> Vec<&str> {
    path.split('.').map(|word| word.trim().trim_matches(['"', '\''])).collect()
}

impl Device {
    /// As [`matching`], over some members of the table at `place`, and with a whole message for an error.
    pub(crate) fn among<'a>(
        &self,
        place: &Place,
        members: Vec<(&'a str, Found)>,
        pattern: &str,
    ) -> Result<Vec<(&'a str, Found)>, String> {
        let names: Vec<&str> = members.iter().map(|(name, _)| *name).collect();
        matching(pattern, members).map_err(|fault| {
            let (path, table) = (self.place_path(place), self.table(place));
            let within = if path.is_empty() { "at the top of the kit".into() } else { format!("in `{path}`") };
            match table.instances_of.map(|child| &self.blocks[table.block].children[child]) {
                _ if names.is_empty() => format!("{fault} {within}"),
                Some(child) if child.count == names.len() => {
                    format!("{fault} {within} (allowed: {})", child.describe_instances())
                }
                _ => format!("{fault} {within} (allowed: {})", list(&names, 16)),
            }
        })
    }

    /// Roughly the members that a pattern in this table is tried on.
    pub(crate) fn width(&self, place: &Place) -> usize {
        let own = self.block_place(place).filter(|own| own != place);
        self.table(place).members.len() + own.map_or(0, |own| self.table(&own).members.len())
    }

    /// What a pattern matches in a table, without what these revisions lack.
    pub(crate) fn matches(
        &self,
        place: &Place,
        pattern: &str,
        sought: Sought,
        revisions: Revisions,
    ) -> Result<Vec<Found>, String> {
        let mut members = self.members(place);
        members.retain(|(_, found)| sought.takes(found) && self.lacks(found, revisions).is_none());
        Ok(self.among(place, members, pattern)?.into_iter().map(|(_, found)| found).collect())
    }

    /// The tables that `at` names: one, unless it has a pattern.
    pub fn find_tables(&self, path: &str) -> Result<Vec<Place>, String> {
        let words = words_of(path);
        if !self.format.is_addressed() || !words.iter().any(|word| is_pattern(word)) {
            return Ok(vec![self.find_table(path)?]);
        }
        let mut places = vec![self.top()];
        for word in words {
            for place in std::mem::take(&mut places) {
                let all = if is_pattern(word) {
                    self.matches(&place, word, Sought::Tables, Revisions::UNSTATED)?
                } else {
                    vec![self.lookup(&place, word).ok_or_else(|| self.unknown_key(&place, word, &[]).0)?]
                };
                for found in all {
                    let Found::Table(inner) = found else {
                        return Err(format!("`{}` is a setting, not a table", self.found_path(&found)));
                    };
                    places.push(inner);
                }
                if places.len() > MAX_PLACES {
                    return Err(format!("`at` names at most {MAX_PLACES} tables"));
                }
            }
        }
        Ok(places)
    }
}

impl Sought {
    pub(crate) fn takes(self, found: &Found) -> bool {
        match self {
            Self::Tables => matches!(found, Found::Table(_)),
            Self::Settings => matches!(found, Found::Setting(..)),
        }
    }
}

#[cfg(test)]
mod tests {
    fn matched(pattern: &str) -> String {
        let members = ["1", "2", "3", "10", "tom1_head", "tom1_rim", "snare_rim"].map(|name| (name, ()));
        super::matching(pattern, members.into())
            .map_or_else(|fault| fault, |all| all.iter().map(|(name, ())| *name).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn stars_ranges_and_lists() {
        assert_eq!(matched("TOM*"), "tom1_head tom1_rim");
        assert_eq!(matched("*_rim, 2-10, 3"), "2 3 10 tom1_rim snare_rim");
        assert_eq!(matched("t*1*r*m"), "tom1_rim");
        assert_eq!(matched("1*1"), "\"1*1\" matches nothing");
        assert_eq!(matched("1,kick"), "\"kick\" matches nothing");
        assert_eq!(matched("2-11"), "\"2-11\" goes past what there is");
        assert_eq!(matched("3-1"), "\"3-1\" runs backwards");
        assert!(!super::is_pattern("mute-group") && !super::is_pattern("-1"));
    }
}
