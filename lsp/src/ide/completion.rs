//! Completion. The word at the cursor is swapped for a marker, and the analysis then says where the marker stands.

use std::collections::HashSet;

use kitsmith_kit::{
    Explanation, FileId, Found, Kit, Place, REVISION, Step, Symbol, TOP_KEYS, note_label, starter, syntax::Span,
};
use kitsmith_runtime::model::{Kind, Quoted, Setting, SettingId, Sound, Value};

use super::{Document, TOP_KEY_DOCS, touches};

const MARKER: &str = "kitsmith_cursor";
/// More whole paths than this are offered one key at a time.
const MAX_HEADERS: usize = 400;
/// A longer run of numbers is offered by its ends and its default.
const MAX_NUMBERS: i64 = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletionKind {
    Key,
    Table,
    Value,
    Kit,
}

pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    pub detail: String,
    pub doc: Option<Explanation>,
    pub span: Span,
    pub text: String,
    /// The end of `text` that the user will want to type over.
    pub placeholder: usize,
}

/// The word being completed, and what surrounds it on its line.
struct Word<'a> {
    span: Span,
    before: &'a str,
    after: &'a str,
}

impl Word<'_> {
    fn offer(&self, kind: CompletionKind, label: impl Into<String>, text: String) -> Completion {
        Completion {
            label: label.into(),
            kind,
            detail: String::new(),
            doc: None,
            span: self.span.clone(),
            text,
            placeholder: 0,
        }
    }

    fn sound(&self, sound: &Sound<'_>) -> Completion {
        Completion {
            detail: sound.group.to_lowercase(),
            ..self.offer(CompletionKind::Value, sound.name, Quoted(sound.name).to_string())
        }
    }

    fn value(&self, text: String, detail: impl Into<String>) -> Completion {
        Completion { detail: detail.into(), ..self.offer(CompletionKind::Value, text.trim_matches('"'), text.clone()) }
    }
}

/// `None` in a comment.
fn word_at(text: &str, offset: usize) -> Option<Word<'_>> {
    let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    let end = text[offset..].find(['\r', '\n']).map_or(text.len(), |length| offset + length);
    // The open quote, or else the start of the string that ends right at the cursor.
    let (mut quote, mut closed, mut is_escaped): (Option<(usize, char)>, Option<usize>, bool) = (None, None, false);
    for (at, c) in text[start..offset].char_indices() {
        closed = None;
        match quote {
            _ if is_escaped => is_escaped = false,
            Some((_, '"')) if c == '\\' => is_escaped = true,
            Some((opened, mark)) if c == mark => (quote, closed) = (None, Some(opened)),
            None if c == '"' || c == '\'' => quote = Some((start + at, c)),
            None if c == '#' => return None,
            _ => {}
        }
    }
    let is_value = text[start..offset].rsplit([',', '{']).next().is_some_and(|last| last.contains('='));
    let is_boundary = |c: char| !(c.is_alphanumeric() || "_-+".contains(c) || (c == '.' && is_value));
    let span = match (quote, closed) {
        (Some((opened, mark)), _) => opened..text[offset..end].find(mark).map_or(offset, |length| offset + length + 1),
        (None, Some(opened)) => opened..offset,
        _ => {
            start + text[start..offset].trim_end_matches(|c| !is_boundary(c)).len()
                ..text[offset..end].find(is_boundary).map_or(end, |length| offset + length)
        }
    };
    Some(Word { before: &text[start..span.start], after: &text[span.end..end], span })
}

impl Document<'_> {
    pub fn completions(&self, offset: usize) -> Vec<Completion> {
        let offset = self.text.floor_char_boundary(offset);
        let Some(word) = word_at(&self.text, offset) else { return Vec::new() };
        let (marked, rest) = (word.span.start, word.span.end + word.after.len());
        let probe = Document::new(
            self.path,
            format!("{}{MARKER}{}", &self.text[..marked], &self.text[rest..]).into(),
            self.context,
        );
        if let Some((index, ..)) =
            probe.top_pairs().find(|(_, pair, _)| pair.value.as_ref().is_some_and(|value| value.span.start == marked))
        {
            return self.top_values(TOP_KEYS[index], &word, offset);
        }
        if let Some(kit) = probe
            .kit()
            .filter(|_| word.before.contains('=') && probe.revision_span().is_some_and(|span| touches(&span, marked)))
        {
            return kit
                .device
                .revisions
                .iter()
                .map(|revision| word.value(revision.number.to_string(), &*revision.doc))
                .collect();
        }
        let is_top = word.before.trim().is_empty()
            && !self.text[..marked].lines().any(|line| line.trim_start().starts_with('['));
        let mut completions = if is_top { self.top_keys(&probe, &word) } else { Vec::new() };
        let (Some(kit), Some(symbol)) = (probe.kit(), probe.symbol_at(marked)) else { return completions };
        // As a whole pair, the marker lets the keys after it on the line be read too.
        let mended = format!("{}{MARKER} = 0{}", &self.text[..marked], &self.text[word.span.end..]);
        let mended = Document::new(self.path, mended.into(), self.context);
        let mut stated = mended.stated();
        stated.extend(probe.stated());
        match &symbol.found {
            _ if symbol.key.start == marked && symbol.header.is_some() => {
                completions.extend(headers(kit, &symbol.parent, &stated, &word, None))
            }
            _ if symbol.key.start == marked => {
                // The rest of the line may hold the selector.
                completions.extend(keys(mended.kit().unwrap_or(kit), &symbol.parent, &stated, &word));
                if word.before.trim().is_empty() && word.after.trim().is_empty() {
                    // Inside an item of an array, its own tables come first.
                    let item =
                        symbol.parent.steps.first().map(|step| (&kit.device.root().children[step.child()], *step));
                    if let Some((array, step)) = item.filter(|(child, _)| child.is_array()) {
                        completions.extend(headers(
                            kit,
                            &kit.device.enter(&[], step),
                            &stated,
                            &word,
                            Some(&format!("{}.", array.key)),
                        ));
                    }
                    completions.extend(headers(kit, &kit.at, &stated, &word, Some("")));
                }
            }
            Some(Found::Setting(steps, index)) if symbol.value.as_ref().is_some_and(|span| touches(span, marked)) => {
                let default = current(kit, steps, *index);
                match kit.device.locate(steps).0.sounds_of(*index) {
                    Some(list) => completions.extend(list.all().map(|sound| word.sound(&sound))),
                    None => completions.extend(values(kit, kit.device.setting(steps, *index), default, &word)),
                }
            }
            _ => {}
        }
        completions
    }

    fn ends_header(&self, symbol: &Symbol) -> bool {
        symbol.header.is_some() && !self.text[symbol.key.end..].trim_start_matches([' ', '\t']).starts_with('.')
    }

    /// What the file sets or has a header for.
    pub(super) fn stated(&self) -> HashSet<Found> {
        let is_whole = |symbol: &&Symbol| {
            self.ends_header(symbol) || symbol.value.is_some() || matches!(symbol.found, Some(Found::Setting(..)))
        };
        let symbols = self.analysis.symbols.iter().filter(is_whole);
        let mut stated: HashSet<Found> = symbols.filter_map(|symbol| symbol.found).collect();
        // A slot is stated under its name too, and so is whatever a sound's name or an array has set.
        let Some(kit) = self.kit() else { return stated };
        kit.walk(&mut |visit| {
            let block = visit.block;
            if block.settings.forms.is_empty() && block.sounds.is_empty() && block.runs.is_empty() {
                return;
            }
            let meanings = visit.meanings();
            for (id, _) in block.settings.all() {
                if visit.node.entry(id).is_some_and(|entry| entry.source.file() == Some(FileId::MAIN)) {
                    stated.insert(Found::Setting(visit.steps, meanings.form(id)));
                }
            }
        });
        stated
    }

    /// The table that a header's last key opens. For `[[item]]`, that item.
    pub(super) fn table_of(&self, symbol: &Symbol) -> Option<Place> {
        match symbol.found.as_ref()? {
            Found::Table(place) => Some(*place),
            Found::Array(steps, child) => {
                let opens_item = |other: &&Symbol| other.found == symbol.found && self.ends_header(other);
                let earlier = self
                    .analysis
                    .symbols
                    .iter()
                    .take_while(|other| other.key.start < symbol.key.start)
                    .filter(opens_item)
                    .count();
                Some(self.kit()?.device.enter(steps, Step::new(*child, earlier)))
            }
            _ => None,
        }
    }

    fn top_keys(&self, probe: &Document<'_>, word: &Word<'_>) -> Vec<Completion> {
        let mut completions = Vec::new();
        let is_blank =
            |text: &str| text.lines().all(|line| line.trim().is_empty() || line.trim_start().starts_with('#'));
        if is_blank(&self.text[..word.span.start]) && is_blank(&self.text[word.span.end..]) {
            completions.extend(self.context.devices.all().iter().map(|device| Completion {
                detail: format!("A starting kit: {}", device.title()),
                ..word.offer(CompletionKind::Kit, device.device(), starter(device).replace('\n', self.line_end_style()))
            }));
        }
        let stated: Vec<usize> = probe.top_pairs().map(|(index, ..)| index).collect();
        for (index, key) in TOP_KEYS.into_iter().enumerate().filter(|(index, _)| !stated.contains(index)) {
            if key == "device" || probe.kit().is_some_and(|kit| key != "at" || kit.device.format.is_addressed()) {
                let doc = Some(Explanation { title: key.into(), doc: TOP_KEY_DOCS[index].into(), facts: Vec::new() });
                let text = if word.after.trim().is_empty() { format!("{key} = ") } else { key.into() };
                completions.push(Completion { doc, ..word.offer(CompletionKind::Key, key, text) });
            }
        }
        if let Some(kit) = probe.kit().filter(|kit| kit.device.revisions.len() > 1 && probe.revision_span().is_none()) {
            let text = if word.after.trim().is_empty() { format!("{REVISION} = ") } else { REVISION.into() };
            completions.push(Completion {
                doc: Some(kit.device.explain_revision()),
                ..word.offer(CompletionKind::Key, REVISION, text)
            });
        }
        completions
    }

    fn top_values(&self, key: &str, word: &Word<'_>, offset: usize) -> Vec<Completion> {
        match (key, self.kit()) {
            ("device", _) => self
                .context
                .devices
                .all()
                .iter()
                .map(|device| word.value(Quoted(device.device()).to_string(), device.title()))
                .collect(),
            ("format", _) => vec![word.value(kitsmith_kit::FORMAT.to_string(), "")],
            ("at", Some(kit)) => {
                let typed = self.text[word.span.start..offset].trim_matches(['"', '\'']);
                let Ok(parent) = kit.device.find_table(typed.rsplit_once('.').map_or("", |(parent, _)| parent)) else {
                    return Vec::new();
                };
                let tables =
                    tables_below(kit, &parent, 2).unwrap_or_else(|| tables_below(kit, &parent, 1).unwrap_or_default());
                // Right below the parent, or a numbered instance there.
                let wanted = tables
                    .into_iter()
                    .filter(|(path, _)| path.split_once('.').is_none_or(|(_, last)| last.parse::<u32>().is_ok()));
                let value = |found: Found| Completion {
                    doc: Some(kit.device.explain(&found, None)),
                    ..word.value(Quoted(&kit.device.found_path(&found)).to_string(), "")
                };
                wanted.map(|(_, found)| value(found)).collect()
            }
            _ => Vec::new(),
        }
    }
}

fn current<'a>(kit: &'a Kit, steps: &[Step], index: SettingId) -> &'a Value {
    kit.entry(steps, index).map_or(&kit.device.setting(steps, index).default, |entry| &entry.value)
}

/// The value that a new key starts with: its present one, or else its default. A sound goes by its name.
fn first_value(kit: &Kit, steps: &[Step], id: SettingId) -> String {
    let (block, value) = (kit.device.locate(steps).0, current(kit, steps, id));
    let stored = |other: SettingId| current(kit, steps, other).as_numbers().first().copied();
    match block.sounds_of(id).and_then(|list| list.identify(stored)) {
        Some(sound) => Quoted(sound.name).to_string(),
        None => kit.device.display(&block.settings[id], value).to_string(),
    }
}

fn keys(kit: &Kit, place: &Place, stated: &HashSet<Found>, word: &Word<'_>) -> Vec<Completion> {
    let is_continued = word.after.trim_start().starts_with(['=', '.']);
    let members = kit.members(place).into_iter().filter(|(_, found)| !stated.contains(found));
    let offers = members.map(|(key, found)| {
        let doc = Some(kit.explain(&found, false));
        let (kind, joint, value, detail) = match &found {
            Found::Setting(steps, index) => {
                let setting = kit.device.setting(steps, *index);
                (CompletionKind::Key, " = ", first_value(kit, steps, *index), kit.device.allowed(setting, 4))
            }
            Found::Array(..) => (CompletionKind::Table, " = [{ }]", String::new(), String::new()),
            _ => (CompletionKind::Table, ".", String::new(), String::new()),
        };
        let (text, placeholder) =
            if is_continued { (key.to_owned(), 0) } else { (format!("{key}{joint}{value}"), value.len()) };
        Completion { doc, detail, placeholder, ..word.offer(kind, key, text) }
    });
    offers.collect()
}

/// The tables and arrays down to `depth` below a table, by their path from it. `None` if there are too many.
fn tables_below(kit: &Kit, place: &Place, depth: usize) -> Option<Vec<(String, Found)>> {
    let mut tables = Vec::new();
    for (key, found) in kit.members(place).into_iter().filter(|(_, found)| !matches!(found, Found::Setting(..))) {
        tables.push((key.to_owned(), found));
        if let (Found::Table(inner), 2..) = (&found, depth) {
            tables.extend(
                tables_below(kit, inner, depth - 1)?.into_iter().map(|(path, found)| (format!("{key}.{path}"), found)),
            );
            tables.get(MAX_HEADERS).is_none().then_some(())?;
        }
    }
    Some(tables)
}

/// With `whole_from`, the path of `parent`, whole headers for an empty line.
fn headers(
    kit: &Kit,
    parent: &Place,
    stated: &HashSet<Found>,
    word: &Word<'_>,
    whole_from: Option<&str>,
) -> Vec<Completion> {
    let whole_paths = tables_below(kit, parent, usize::MAX).filter(|_| !word.after.starts_with('.'));
    let is_stepwise = whole_paths.is_none();
    let tables = whole_paths.or_else(|| tables_below(kit, parent, 1)).unwrap_or_default();
    let is_double = word.before.trim_start().starts_with("[[");
    let offers = tables.into_iter().filter_map(|(path, found)| {
        let (is_array, has_keys) = match &found {
            Found::Table(place) => {
                (false, kit.members(place).iter().any(|(_, found)| !matches!(found, Found::Table(_))))
            }
            _ => (true, true),
        };
        let is_wanted = is_stepwise || (has_keys && (is_array || !stated.contains(&found)));
        let (open, close) = if is_array { ("[[", "]]") } else { ("[", "]") };
        let closing = |close: &'static str| if has_keys && word.after.trim().is_empty() { close } else { "" };
        let (label, text) = match (whole_from, is_array, is_double) {
            (Some(prefix), ..) => {
                has_keys.then(|| format!("{open}{prefix}{path}{close}")).map(|header| (header.clone(), header))?
            }
            (None, true, false) if word.before.trim() == "[" => (path.clone(), format!("[{path}]{}", closing("]"))),
            (None, true, false) | (None, false, true) => return None,
            _ => (path.clone(), format!("{path}{}", closing(close))),
        };
        is_wanted.then(|| Completion {
            doc: Some(kit.device.explain(&found, None)),
            ..word.offer(CompletionKind::Table, label, text)
        })
    });
    offers.collect()
}

fn values(kit: &Kit, setting: &Setting, default: &Value, word: &Word<'_>) -> Vec<Completion> {
    let doc = || Some(Explanation { title: setting.key.to_string(), doc: setting.doc.to_string(), facts: Vec::new() });
    let Some(scale) = kit.device.scale_of(setting) else {
        let texts = setting.suggestions.iter().map(|text| Quoted(text).to_string());
        return texts.map(|text| Completion { doc: doc(), ..word.value(text, "") }).collect();
    };
    let mut stored: Vec<i64> =
        scale.labels.iter().map(|label| label.0).chain(scale.points.iter().map(|point| point.0)).collect();
    match scale.run {
        Some(run) if run.max - run.min <= MAX_NUMBERS => stored.extend(run.min..=run.max),
        Some(run) => stored.extend([run.min, run.max].iter().chain(default.as_numbers())),
        None => {}
    }
    stored.sort_unstable();
    stored.dedup();
    let needs_brackets = matches!(setting.kind, Kind::Numbers { .. }) && word.before.trim_end().ends_with('=');
    let offers = stored.into_iter().map(|stored| {
        let note = note_label(scale, stored).map(|(name, drum)| format!("{name} {}", drum.unwrap_or_default()));
        let unit = if scale.label(stored).is_none() { &*scale.unit } else { "" };
        let offer = word.value(scale.display(stored).to_string(), note.as_deref().unwrap_or(unit).trim_end());
        Completion {
            doc: doc(),
            text: if needs_brackets { format!("[{}]", offer.text) } else { offer.text.clone() },
            ..offer
        }
    });
    offers.collect()
}
