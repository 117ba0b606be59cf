//! Everything that `card` will write, worked out and checked before any of it is.

use std::{
    collections::{BTreeMap, HashMap},
    fs,
    path::{Path, PathBuf},
};

use kitsmith_files::{MAX_BYTES, folder_of, is_apple_double, is_audio};
use kitsmith_kit::{Kit, Source};
use kitsmith_runtime::model::{Card, Value};

use super::{
    audio,
    check::over_memory,
    names::{Named, is_file_name, locate, named_files},
};

const MAX_SEARCH_DEPTH: usize = 16;
/// On the card, for the samples that were replaced and may exist nowhere else.
const SAVED_FOLDER: &str = "REPLACED";

pub struct BuiltKit {
    pub source: PathBuf,
    /// The source's name without its extensions.
    pub stem: String,
    pub kit: Kit,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Create,
    Replace,
    /// The card has these bytes already.
    Keep,
    /// A copy of a sample that is about to be replaced.
    Save,
}

pub struct Planned {
    pub target: PathBuf,
    pub source: PathBuf,
    pub bytes: Vec<u8>,
    pub action: Action,
    pub note: String,
}

/// In the order of writing, so that no sample is replaced before it is saved, and no kit arrives before its sounds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Saved,
    Sample,
    Kit,
}

struct Planner<'a> {
    card: &'a Path,
    sample_folders: &'a [PathBuf],
    /// The audio files in a folder, or in and below it, by lower-case stem.
    listings: HashMap<(PathBuf, usize), HashMap<String, Vec<PathBuf>>>,
    /// By the upper-case path on the card.
    files: BTreeMap<(Role, String), Planned>,
    may_replace: bool,
}

/// The files to write, or every reason not to.
pub fn plan(
    kits: &[BuiltKit],
    card: &Path,
    sample_folders: &[PathBuf],
    may_replace: bool,
) -> Result<Vec<Planned>, Vec<String>> {
    let mut planner = Planner { card, sample_folders, listings: HashMap::new(), files: BTreeMap::new(), may_replace };
    let mut problems = Vec::new();
    let mut taken: Vec<usize> = kits.iter().filter_map(stated_number).collect();
    for built in kits {
        let mut fail = |problem: String| problems.push(format!("{}: {problem}", built.source.display()));
        let Some(rules) = &built.kit.device.card else {
            fail(format!("the layout of {} has no rules for a card; use `build`", built.kit.device.device()));
            continue;
        };
        let mut sizes = HashMap::new();
        for named in named_files(&built.kit) {
            sizes.entry(named.card_path().to_uppercase()).or_insert_with(|| {
                let size =
                    planner.sample(built, &named, rules).map_err(|problem| fail(format!("`{}`: {problem}", named.key)));
                size.unwrap_or(0) as u64
            });
        }
        over_memory(&built.kit, sizes.values().sum()).map(&mut fail);
        let path = kit_path(built, rules, &mut taken);
        path.and_then(|path| planner.add(Role::Kit, &path, &built.source, built.bytes.clone(), String::new()))
            .unwrap_or_else(fail);
    }
    if problems.is_empty() { Ok(planner.files.into_values().collect()) } else { Err(problems) }
}

/// The number in the file's name or else in the kit's own, where that has the form that the device wants.
fn stated_number(built: &BuiltKit) -> Option<usize> {
    let pattern = built.kit.device.card.as_ref()?.kit_name.to_uppercase();
    let (before, after) = (pattern.split('#').next()?, pattern.rsplit('#').next()?);
    let entries = built.kit.device.root().settings.all().filter_map(|(index, _)| built.kit.root.entry(index));
    let texts = entries.filter_map(|entry| match &entry.value {
        Value::Text(text) if entry.source != Source::Default => Some(&**text),
        _ => None,
    });
    let mut names = [&*built.stem].into_iter().chain(texts.take(1)).filter(|name| name.len() == pattern.len());
    names.find_map(|name| name.to_uppercase().strip_prefix(before)?.strip_suffix(after)?.parse().ok())
}

fn kit_path(built: &BuiltKit, rules: &Card, taken: &mut Vec<usize>) -> Result<String, String> {
    let digits = rules.kit_name.matches('#').count();
    let mut stem = built.stem.clone();
    if digits > 0 {
        let number = stated_number(built).or_else(|| (1..).find(|number| !taken.contains(number))).unwrap_or(0);
        if !(1..=rules.max_kits).contains(&number) {
            return Err(format!("it would be kit {number}, but the device has kits 1 to {}", rules.max_kits));
        }
        taken.push(number);
        stem = rules.kit_name.replace(&"#".repeat(digits), &format!("{number:0digits$}"));
    }
    Ok(format!("{}/{stem}.{}", rules.kit_folder, built.kit.device.extension()).trim_start_matches('/').to_owned())
}

fn list_audio(folder: &Path, depth: usize, skipped: &[PathBuf], found: &mut HashMap<String, Vec<PathBuf>>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            if depth > 0 && !fs::canonicalize(&path).is_ok_and(|path| skipped.contains(&path)) {
                list_audio(&path, depth - 1, skipped, found);
            }
        } else if !is_apple_double(&path) && is_audio(&path) {
            found.entry(path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase()).or_default().push(path);
        }
    }
}

impl Planner<'_> {
    /// The candidates in the first place that has any: beside the kit, then under each sample folder.
    fn find(&mut self, built: &BuiltKit, stem: &str) -> Vec<PathBuf> {
        let beside = folder_of(&built.source);
        let places = [(beside.to_owned(), 0)]
            .into_iter()
            .chain(self.sample_folders.iter().map(|folder| (folder.clone(), MAX_SEARCH_DEPTH)));
        let mut found = places.filter_map(|place| {
            let listing = self.listings.entry(place).or_insert_with_key(|(folder, depth)| {
                let mut listing = HashMap::new();
                // The card may lie below the samples, and its copies are no originals.
                let copies = [Some(self.card.to_owned()), locate(self.card, SAVED_FOLDER)];
                let copies: Vec<PathBuf> = copies.into_iter().flatten().flat_map(fs::canonicalize).collect();
                list_audio(folder, *depth, &copies, &mut listing);
                listing
            });
            listing.get(&stem.to_lowercase()).cloned()
        });
        let mut paths = found.next().unwrap_or_default();
        paths.sort();
        paths
    }

    /// Plans a sample, and returns its size on the card.
    fn sample(&mut self, built: &BuiltKit, named: &Named<'_>, rules: &Card) -> Result<usize, String> {
        if !is_file_name(&named.name) {
            return Err(format!("{:?} cannot be the name of a file on a card", named.name));
        }
        let path = named.card_path();
        let mut sources = self.find(built, &Path::new(&path).file_stem().unwrap_or_default().to_string_lossy());
        if sources.is_empty() {
            sources.extend(locate(self.card, &path).filter(|path| path.is_file()));
        }
        let read = |path: &PathBuf| {
            kitsmith_files::read(path, MAX_BYTES).map_err(|error| format!("cannot read {}: {error}", path.display()))
        };
        let Some((source, others)) = sources.split_first() else {
            return Err(format!(
                "the sample {:?} is missing: no such WAV, AIFF, FLAC or MP3 file is beside the kit, under --samples or on the card",
                named.name
            ));
        };
        if let Some(planned) =
            self.files.get(&(Role::Sample, path.to_uppercase())).filter(|planned| planned.source == *source)
        {
            return Ok(planned.bytes.len());
        }
        let original = read(source)?;
        if let Some(other) = others.iter().find(|other| read(other).as_ref() != Ok(&original)) {
            return Err(format!(
                "two files have the name {:?}: {} and {}",
                named.name,
                source.display(),
                other.display()
            ));
        }
        let (bytes, note) = audio::convert(original, &rules.rates)
            .map_err(|reason| format!("cannot use {}: {reason}", source.display()))?;
        let size = bytes.len();
        self.add(Role::Sample, &path, source, bytes, note)?;
        let planned = &self.files[&(Role::Sample, path.to_uppercase())];
        if planned.action == Action::Replace {
            let (target, old) = (planned.target.clone(), read(&planned.target)?);
            let is_copy = |source: &PathBuf| self.is_elsewhere(source, &target) && read(source).as_ref() == Ok(&old);
            if !sources.iter().any(is_copy) {
                self.save(&path, &target, old)?;
            }
        }
        Ok(size)
    }

    /// Whether `source` outlives whatever is done to the card.
    fn is_elsewhere(&self, source: &Path, target: &Path) -> bool {
        let (Ok(real), Ok(card)) = (fs::canonicalize(source), fs::canonicalize(self.card)) else { return false };
        !real.starts_with(card) && same_file::is_same_file(source, target).is_ok_and(|is_same| !is_same)
    }

    /// Plans a copy of the sample at `path`, under the first name that is free or has these bytes already.
    fn save(&mut self, path: &str, original: &Path, bytes: Vec<u8>) -> Result<(), String> {
        let name = path.rsplit('/').next().unwrap_or(path);
        let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
        for number in 1..usize::MAX {
            let suffix = if number == 1 { String::new() } else { format!("-{number}") };
            let path = format!("{SAVED_FOLDER}/{stem}{suffix}{extension}");
            let (key, target) = ((Role::Saved, path.to_uppercase()), self.place(&path)?);
            let is_saved = match self.files.get(&key) {
                Some(planned) => planned.bytes == bytes,
                None if target.exists() => kitsmith_files::read(&target, MAX_BYTES).is_ok_and(|old| old == bytes),
                None => {
                    let (source, note) = (original.to_owned(), "it may be the only copy".into());
                    self.files.insert(key, Planned { target, source, bytes, action: Action::Save, note });
                    break;
                }
            };
            if is_saved {
                break;
            }
        }
        Ok(())
    }

    /// Where a file goes on the card, if nothing is in its way.
    fn place(&self, path: &str) -> Result<PathBuf, String> {
        let target =
            locate(self.card, path).ok_or_else(|| format!("{path:?} cannot be the name of a file on a card"))?;
        for step in target.ancestors().take(path.split('/').count()) {
            let is_in_the_way = |kind: fs::Metadata| if step == target { !kind.is_file() } else { !kind.is_dir() };
            if step.symlink_metadata().is_ok_and(is_in_the_way) {
                return Err(format!(
                    "{} is in the way: it is a link, or not the kind of file that belongs there",
                    step.display()
                ));
            }
        }
        Ok(target)
    }

    fn add(&mut self, role: Role, path: &str, source: &Path, bytes: Vec<u8>, note: String) -> Result<(), String> {
        let key = (role, path.to_uppercase());
        match self.files.get(&key) {
            Some(first) if first.bytes == bytes && role == Role::Sample => return Ok(()),
            Some(first) => {
                return Err(format!(
                    "two files would have the name {path}: {} and {}",
                    first.source.display(),
                    source.display()
                ));
            }
            None => {}
        }
        let target = self.place(path)?;
        let action = match kitsmith_files::read(&target, MAX_BYTES) {
            Ok(old) if old == bytes => Action::Keep,
            _ if !target.exists() => Action::Create,
            _ if self.may_replace => Action::Replace,
            _ if role == Role::Kit => {
                return Err(format!("{} exists and is different; --force replaces it", target.display()));
            }
            _ => {
                let cause = if source == target { "would not load as it is" } else { "exists and is different" };
                return Err(format!(
                    "{} {cause}; --force replaces it, and saves the old one in {SAVED_FOLDER} on the card",
                    target.display()
                ));
            }
        };
        self.files.insert(key, Planned { target, source: source.to_owned(), bytes, action, note });
        Ok(())
    }
}
