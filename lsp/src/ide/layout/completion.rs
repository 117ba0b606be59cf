//! Completion in a layout. A half-typed line is seldom YAML, so the word is swapped for a marker and the line mended.

use std::path::Path;

use kitsmith_kit::{Explanation, syntax::Span};
use kitsmith_project::FileKind;
use kitsmith_runtime::checksum::Algorithm;
use kitsmith_schema::{
    LAYOUT_SUFFIX, Link, SourceFile, Yaml, built_in_layouts, built_in_types, describe_type, outline,
};

use super::{
    ITEM, LayoutDocument, Spot,
    language::Rule,
    names::{Meaning, meaning},
    spot_at,
};
use crate::ide::{
    Completion, CompletionKind, Next, Offers, Trigger,
    folders::paths_from,
    matching::{Query, shorter_first},
};

const MARKER: &str = "kitsmith_cursor";
const NEW_FIELD: &str = "{ key: name, type: u8, doc: What it does. }";

struct Word<'a> {
    span: Span,
    typed: &'a str,
    before: &'a str,
    after: &'a str,
}

/// `None` in a comment.
fn word_at(text: &str, offset: usize) -> Option<Word<'_>> {
    let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    let end = text[offset..].find(['\r', '\n']).map_or(text.len(), |length| offset + length);
    let is_inside = |c: char| c.is_alphanumeric() || "_-./*".contains(c);
    let mut from = start + text[start..offset].trim_end_matches(is_inside).len();
    let mut to = end - text[offset..end].trim_start_matches(is_inside).len();
    // Labels and paths may have spaces.
    if let Some((at, quote)) = open_quote(&text[start..offset]) {
        from = start + at + 1;
        to = text[offset..end].find(quote).map_or(to, |length| offset + length);
    } else if let Some((_, label)) = text[start..offset].rsplit_once("default: ")
        && label.chars().all(|c| is_inside(c) || c == ' ')
    {
        from = offset - label.trim_start().len();
    }
    let (before, typed) = (&text[start..from], &text[from..offset]);
    if before.starts_with('#') || before.contains(" #") || typed == ITEM {
        return None;
    }
    Some(Word { span: from..to, typed, before, after: &text[to..end] })
}

/// The place and kind of the quote that is open at the end of a line.
fn open_quote(line: &str) -> Option<(usize, char)> {
    let mut open = None;
    for (at, c) in line.char_indices().filter(|(_, c)| matches!(c, '"' | '\'')) {
        match open {
            None if line[..at].trim_end().ends_with([':', ',', '[', '{', '-']) => open = Some((at, c)),
            Some((_, quote)) if quote == c && !line[..at].ends_with('\\') => open = None,
            _ => {}
        }
    }
    open
}

/// The brackets that would close those which are open at the end of a line.
fn closers(line: &str) -> String {
    let mut open = Vec::new();
    for c in line.chars() {
        match c {
            '{' => open.push('}'),
            '[' => open.push(']'),
            '}' | ']' => drop(open.pop()),
            _ => {}
        }
    }
    open.into_iter().rev().collect()
}

impl LayoutDocument<'_> {
    /// The file with `marked` in place of the word, as a document of its own.
    fn probe(&self, word: &Word<'_>, marked: &str) -> Self {
        let own = &self.own().0;
        let (start, rest) = (&own.text[..word.span.start], &own.text[word.span.end + word.after.len()..]);
        let endings = [word.after.to_owned(), word.after.to_owned() + &closers(&[word.before, word.after].concat())];
        let mut tried = endings.into_iter().chain([closers(word.before)]).map(|ending| {
            let text = format!("{start}{marked}{ending}{rest}");
            (outline(&text), text)
        });
        let first = tried.next().unwrap_or_else(|| (outline(""), String::new()));
        let ((tree, _), text) =
            if first.0.1 { first } else { tried.find(|((_, is_whole), _)| *is_whole).unwrap_or(first) };
        let mut sources = vec![(SourceFile { path: own.path.clone(), text }, tree)];
        sources.extend_from_slice(&self.sources[1..]);
        Self { files: self.files, sources, users: Vec::new() }
    }

    pub fn completions(&self, offset: usize, trigger: Trigger) -> Offers {
        let text = &self.own().0.text;
        let Some(word) = word_at(text, text.floor_char_boundary(offset)) else { return Offers::default() };
        // The characters that open a list in a kit also stand in a layout's numbers and prose.
        let is_wanted = trigger == Trigger::Invoked || !word.typed.is_empty();
        if !is_wanted || word.before.ends_with(':') || word.typed.starts_with(|c: char| c.is_ascii_digit() || c == '-')
        {
            return Offers::default();
        }
        let is_value = word.before.trim_end().ends_with(':');
        let mut items = if is_value { Vec::new() } else { self.attributes(&word) };
        let probe = self.probe(&word, MARKER);
        let spot = spot_at(&probe.own().1, word.span.start).filter(|spot| spot.node.text() == Some(MARKER));
        if let Some(spot) = spot.filter(|spot| spot.value.is_none()) {
            let (mut values, new_field) =
                (shorter_first(probe.values(&spot, &word), |item| &item.label), new_field(&spot, &word));
            values.dedup_by(|second, first| first.label == second.label);
            // Once a value is complete, Enter must start a new line.
            let is_complete = word.span.end == offset && values.iter().any(|value| value.label == word.typed);
            if is_complete && trigger == Trigger::Typing {
                return Offers::default();
            }
            items.splice(0..0, new_field.into_iter().chain(values));
        }
        Query::new(word.typed).select(items, |query, item| query.fit(&item.label, String::new)).into()
    }

    fn attributes(&self, word: &Word<'_>) -> Vec<Completion> {
        let has_colon = word.after.trim_start().starts_with(':');
        let probe = self.probe(word, &if has_colon { MARKER.into() } else { format!("{MARKER}: ") });
        let spot = spot_at(&probe.own().1, word.span.start).filter(|spot| spot.node.text() == Some(MARKER));
        let Some((Spot { way, .. }, true)) = spot.as_ref().map(|spot| (spot, spot.value.is_some())) else {
            return Vec::new();
        };
        let (Some((_, keys)), Some(map)) = (way.keys.split_last(), way.parents.last()) else { return Vec::new() };
        if let Some(Meaning::Defined(sections)) = meaning(&way.keys, true) {
            return probe.defined(sections, word);
        }
        let attributes = Rule::at(keys).map(Rule::attributes).unwrap_or_default();
        let offer = |(name, rule): (&str, Rule)| {
            let inner: Vec<&str> = keys.iter().copied().chain([name]).collect();
            let has_names = !rule.words().is_empty() || meaning(&inner, false).is_some() || name == "checksum";
            // A list of maps goes on lines of its own.
            let is_short_list = rule.takes("array")
                && Rule::at(&[&inner[..], &[ITEM]].concat()).is_some_and(|item| !item.takes("object"));
            let (text, blank) = match (has_colon, is_short_list) {
                (true, _) => (name.to_owned(), None),
                (false, true) => (format!("{name}: []"), Some((name.len() + 3, Next::TypeOver))),
                (false, false) if has_names => (format!("{name}: "), Some((name.len() + 2, Next::Choose))),
                (false, false) => (format!("{name}: "), None),
            };
            Completion {
                doc: Some(Explanation { title: name.into(), doc: rule.doc(), facts: Vec::new() }),
                blank: blank.map(|(at, next)| (at..at, next)),
                ..Completion::new(CompletionKind::Key, name, &word.span, text)
            }
        };
        attributes.into_iter().filter(|(name, _)| map.get(name).is_none()).map(offer).collect()
    }

    fn defined(&self, sections: &[&str], word: &Word<'_>) -> Vec<Completion> {
        let offers = self.definitions(sections).into_iter().map(|named| Completion {
            doc: Some(self.explain(&named)),
            ..value(word, named.text(), named.attribute("type").unwrap_or_default())
        });
        offers.collect()
    }

    /// The keys of a type, or of the type that the typed path has reached.
    fn key_paths(&self, owner: &str, word: &Word<'_>) -> Vec<Completion> {
        let (mut open, mut offers) = (vec![(String::new(), owner)], Vec::new());
        while let Some((prefix, owner)) = open.pop().filter(|_| offers.len() < 1000) {
            if word.typed.starts_with(&format!("{prefix}../")) && (prefix.is_empty() || prefix.ends_with('/')) {
                open.extend(self.holders(owner).into_iter().take(2).map(|holder| (format!("{prefix}../"), holder)));
            }
            for key in self.keys_of(owner) {
                let (path, kind) = (format!("{prefix}{}", key.text()), key.attribute("type").unwrap_or_default());
                if word.typed.starts_with(&format!("{path}.")) {
                    open.push((format!("{path}."), kind));
                }
                offers.push(Completion { doc: Some(self.explain(&key)), ..value(word, &path, kind) });
            }
        }
        offers
    }

    fn values(&self, spot: &Spot<'_>, word: &Word<'_>) -> Vec<Completion> {
        let keys = &spot.way.keys[..];
        let words = Rule::at(keys).map(Rule::words).unwrap_or_default();
        let mut offers: Vec<Completion> = words.iter().map(|(text, doc)| value(word, text, doc)).collect();
        match meaning(keys, false) {
            Some(Meaning::Defined(sections)) => offers.extend(self.defined(sections, word)),
            Some(Meaning::Key(owner)) => {
                offers.extend(self.key_paths(owner, word));
                if let ([.., "to"], Some(root)) = (keys, self.root().filter(|root| *root != owner)) {
                    offers.extend(self.key_paths(root, word));
                }
            }
            Some(Meaning::File(link)) => {
                let kind = if link == Link::Uses { FileKind::Part } else { FileKind::Layout };
                let paths = paths_from(self.files, &self.own().0.path, word.typed, |path| FileKind::of(path) == kind);
                offers.extend(
                    paths.iter().map(|path| Completion { kind: CompletionKind::File, ..value(word, path, "") }),
                );
            }
            None => {}
        }
        match keys {
            [_, .., "type" | "character" | "string_table"]
                if Rule::at(keys).is_some_and(|rule| !rule.doc().is_empty()) =>
            {
                let types = built_in_types().map(|name| value(word, name, &describe_type(name).unwrap_or_default()));
                offers.extend(types);
            }
            ["extends"] | [.., "file", "device"] => {
                let stem = |path: &Path| Some(path.file_name()?.to_str()?.strip_suffix(LAYOUT_SUFFIX)?.to_owned());
                offers.extend(built_in_layouts().filter_map(|(path, _)| Some(value(word, &stem(&path)?, "built in"))));
            }
            [.., "checksum"] => offers.extend(Algorithm::all().map(|(name, _)| value(word, name, ""))),
            [.., "default"] => {
                let field = spot.way.parents.last();
                let choices = field.and_then(|field| field.get("choices")).into_iter().flat_map(Yaml::items);
                offers.extend(choices.filter_map(Yaml::text).map(|label| value(word, label, "")));
            }
            _ => {}
        }
        offers.retain(|offer| !offer.label.is_empty());
        offers
    }
}

/// In quotes, unless it needs none or has them.
fn value(word: &Word<'_>, text: &str, detail: &str) -> Completion {
    let is_plain = !text.starts_with('*') && text.chars().all(|c| c.is_alphanumeric() || "_-./*".contains(c));
    let quoted = serde_json::Value::from(text).to_string();
    let written = match word.before.chars().last() {
        Some('"') => quoted[1..quoted.len() - 1].into(),
        Some('\'') => text.replace('\'', "''"),
        _ if is_plain && !text.eq_ignore_ascii_case("null") => text.into(),
        _ => quoted,
    };
    Completion { detail: detail.into(), ..Completion::new(CompletionKind::Value, text, &word.span, written) }
}

fn new_field(spot: &Spot<'_>, word: &Word<'_>) -> Option<Completion> {
    let [.., "fields" | "tail", ITEM] = spot.way.keys[..] else { return None };
    let name = NEW_FIELD.find("name")?;
    let offer = Completion::new(CompletionKind::Template, "field", &word.span, NEW_FIELD.into());
    Some(Completion { detail: NEW_FIELD.into(), blank: Some((name..name + 4, Next::TypeOver)), ..offer })
}
