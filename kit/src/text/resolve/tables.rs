//! Follows headers, dotted keys and inline tables to the settings that they name.

use std::sync::atomic::Ordering;

use kitsmith_runtime::model::{ChildId, SettingId};

use super::{
    deferred::Deferred,
    resolver::{Defined, Resolver},
};
use crate::{
    report::{Details, Source},
    rules::{INVALID_VALUE, LIMIT, OUT_OF_RANGE, SYNTAX, UNKNOWN_KEY},
    text::{
        reserved::{REVISION, TOP_KEYS, is_revision, top_key},
        syntax::{self, Item, ItemKind, Key, Pair, Parser, Span, StatementKind},
    },
    tree::{Entry, Found, MAX_VALUES, Place, Step, Steps},
};

impl Resolver<'_> {
    /// Reads the file's keys into each of `places`. `parser` is used for the first.
    pub fn run(&mut self, text: &str, parser: &mut Parser<'_>, places: &[Place]) {
        self.report.files[self.file.index()].has_range = places.len() > 1;
        self.expansion.is_used = places.len() > 1;
        self.statements(text, parser);
        self.expand(places.len());
        for place in places.iter().skip(1) {
            self.defined.clear();
            self.raw_keys.clear();
            (self.at, self.expansion.is_repeat, self.open_leftovers) = (*place, true, None);
            self.statements(text, &mut Parser::new(text));
            self.expand(1);
        }
        self.at = places[0];
        self.finish(text);
        self.finish_symbols();
    }

    fn statements(&mut self, text: &str, parser: &mut Parser<'_>) {
        let (mut table, mut is_top) = (Some(Found::Table(self.at)), true);
        while let Some(statement) = parser.next() {
            if self.is_outdated.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
                break;
            }
            self.is_broken = statement.error.is_some();
            if let (Some(error), false) = (&statement.error, self.expansion.is_repeat) {
                self.report.add_at(&SYNTAX, self.file, &error.span, || syntax::explain(text, &statement.span, error));
            }
            match (&statement.kind, &table) {
                (StatementKind::Header { keys, is_array }, _) => {
                    (self.header, self.open_leftovers) = (Some(statement.span.clone()), None);
                    self.expansion.is_header_open = false;
                    (table, is_top) = (self.open_header(keys, *is_array), false);
                    self.header = None;
                }
                (StatementKind::Pair(pair), _)
                    if is_top && (top_key(pair).is_some() || is_revision(self.device, pair)) => {}
                (StatementKind::Pair(pair), Some(table)) => self.pair(table, pair),
                (StatementKind::Pair(pair), None) if self.expansion.is_header_open => self.postpone_below(pair),
                // The header has its error; its keys would only repeat it.
                (StatementKind::Pair(_), None) => {}
            }
            parser.recycle(statement);
        }
        (self.is_broken, self.open_leftovers, self.expansion.is_header_open) = (false, None, false);
    }

    #[inline]
    fn lookup(&mut self, place: &Place, key: &Key<'_>, value: Option<&Item<'_>>) -> Option<Found> {
        let mut found = self.device.lookup(place, &key.name);
        let is_top = *place == self.at;
        if found.is_none() && is_top && key.name.eq_ignore_ascii_case("raw") {
            found = Some(Found::Raw(Steps::default()));
        }
        if self.symbols.is_some() {
            self.add_symbol(place, key, value, found);
        }
        if found.is_none() {
            self.fail(&UNKNOWN_KEY, &key.span, |device| {
                let (mut message, mut meant) =
                    device.unknown_key(place, &key.name, if is_top { &TOP_KEYS } else { &[] });
                if TOP_KEYS.contains(&&*key.name) || (key.name == REVISION && !device.revisions.is_empty()) {
                    (message, meant) =
                        (format!("`{}` is a plain key at the top of the file, before any [table]", key.name), None);
                }
                let path = [device.place_path(place), key.name.chars().take(100).collect()].join(".");
                Details::saying(message).about(path.trim_start_matches('.').into()).replacing(&key.span, meant)
            });
        }
        if let Some(lacking) = &found
            && let Some(since) = self.device.lacks(lacking, self.kit.revisions)
        {
            self.too_new(lacking, since, &key.span);
            return None;
        }
        if let Some(single @ (Found::Raw(_) | Found::Array(..))) = &found
            && self.expansion.is_inside()
        {
            self.reject(&INVALID_VALUE, &key.span, single, |path| format!("`{path}` cannot be stated under a pattern"));
            return None;
        }
        found
    }

    /// Records how a table is defined, and returns whether that is its first definition in this file.
    pub fn define(&mut self, found: &Found, how: Defined, span: &Span) -> bool {
        if self.expansion.is_inside() && self.expansion.is_repeat {
            return true;
        }
        if let Found::Setting(steps, index) = found
            && !self.expansion.is_inside()
            && !self.defined.contains_key(found)
        {
            self.has_setting_table = true;
            let stated = self.kit.root.at(steps).and_then(|node| node.entry(*index)).map(|entry| entry.source);
            if let Some(first) = stated.filter(|source| source.file() == Some(self.file)) {
                self.duplicate(span, found, first);
                return false;
            }
        }
        match (self.defined.get(found), how) {
            (None, _) if self.is_broken && self.header.is_none() => return true,
            (None, _) | (Some((Defined::Implied, _)), Defined::Header | Defined::Dotted) => {
                self.defined.insert(*found, (how, span.clone()));
                return true;
            }
            (Some((Defined::Dotted, _)), Defined::Dotted) => {}
            (Some((Defined::Implied | Defined::Header | Defined::Dotted, _)), Defined::Implied) => {}
            (Some((Defined::Header, _)), Defined::Header) if matches!(found, Found::Array(..)) => {}
            (Some((_, first)), _) => self.duplicate(span, found, Source::text(self.file, first)),
        }
        false
    }

    fn open_header(&mut self, keys: &[Key<'_>], is_array: bool) -> Option<Found> {
        let mut table = Found::Table(self.at);
        for (index, key) in keys.iter().enumerate() {
            let is_last = index + 1 == keys.len();
            if let (Found::Raw(steps), true, false) = (&table, is_last, is_array)
                && let Some(run) = self.leftover_run(steps, key)
            {
                self.open_leftovers = Some(run);
                return Some(table);
            }
            if let Found::Table(place) = &table
                && key.is_pattern()
            {
                self.postpone_header(place, &keys[index..], is_array);
                return None;
            }
            let found = self.step_into(&table, key)?;
            table = match found {
                Found::Array(ref steps, child) if is_last && is_array => {
                    if self.define(&found, Defined::Header, &key.span) {
                        self.kit.root.at_mut(steps).instances_mut(child).clear();
                    }
                    Found::Table(self.new_item(steps, child, &key.span)?)
                }
                Found::Array(ref steps, child)
                    if !is_last && self.defined.get(&found).is_some_and(|known| known.0 == Defined::Header) =>
                {
                    let last = self.kit.root.at(steps)?.instances(child).len().checked_sub(1)?;
                    Found::Table(self.device.enter(steps, Step::new(child, last)))
                }
                Found::Setting(..) | Found::Run(..) if is_last && is_array => return self.not_a_table(&found, key),
                Found::Table(_) | Found::Raw(_) if is_last && is_array => {
                    self.reject(&INVALID_VALUE, &key.span, &found, |path| {
                        format!("`{path}` is a single table; write its header with single brackets")
                    });
                    found
                }
                Found::Array(..) => return self.not_a_table(&found, key),
                // `[pad.1.internal.level]` with `raw = 200` below it is one more spelling of `{ raw = 200 }`.
                _ => {
                    self.define(&found, if is_last { Defined::Header } else { Defined::Implied }, &key.span);
                    found
                }
            };
        }
        (!keys.is_empty()).then_some(table)
    }

    pub fn step_into(&mut self, table: &Found, key: &Key<'_>) -> Option<Found> {
        match table {
            Found::Table(place) => self.lookup(place, key, None),
            _ => self.not_a_table(table, key),
        }
    }

    fn not_a_table(&mut self, found: &Found, key: &Key<'_>) -> Option<Found> {
        self.reject(&INVALID_VALUE, &key.span, found, |path| match found {
            Found::Array(..) => {
                format!("`{path}` is an array of tables; start each item with a [[double-bracket]] header")
            }
            _ => format!("`{path}` takes a value, and has no keys inside it"),
        });
        None
    }

    fn new_item(&mut self, steps: &Steps, child: ChildId, span: &Span) -> Option<Place> {
        let placement = &self.device.locate(steps).0.children[child];
        let (most, weight, array) =
            (placement.count, self.device.blocks[placement.block].weight, Found::Array(*steps, child));
        let count = self.kit.root.at_mut(steps).instances(child).len();
        if count == most {
            self.reject(&OUT_OF_RANGE, span, &array, |path| format!("`{path}` holds at most {most} items"));
            return None;
        }
        let Some(left) = self.budget.checked_sub(weight) else {
            self.reject(&LIMIT, span, &array, |_| format!("a kit holds at most {MAX_VALUES} values"));
            return None;
        };
        *self.budget = left;
        let item = self.device.enter(steps, Step::new(child, count));
        self.kit.root.at_mut(&item.steps);
        Some(item)
    }

    pub fn pair(&mut self, table: &Found, pair: &Pair<'_>) {
        self.keys(table, &pair.keys, pair.value.as_ref());
    }

    pub fn keys(&mut self, table: &Found, keys: &[Key<'_>], value: Option<&Item<'_>>) {
        let Some((key, rest)) = keys.split_first() else { return };
        let found = match (table, rest, value) {
            (Found::Table(place), ..) if key.is_pattern() => return self.pattern(place, keys, value),
            (Found::Table(place), ..) => self.lookup(place, key, value.filter(|_| rest.is_empty())),
            (Found::Run(steps, run), [], Some(item)) => return self.slots_from(steps, *run, key, item),
            (Found::Raw(steps), [], Some(item)) if let Some(run) = self.open_leftovers => {
                return self.leftover_from(steps, run, key, item);
            }
            (Found::Raw(steps), [], Some(item)) => return self.raw(steps, key, item),
            (Found::Raw(steps), [first], Some(item)) if let Some(run) = self.leftover_run(steps, key) => {
                return self.leftover_from(steps, run, first, item);
            }
            (Found::Setting(steps, index), [], Some(item)) => return self.setting(steps, *index, key, item, Some(key)),
            _ => self.not_a_table(table, key),
        };
        if let Some(found) = found {
            self.go_on(&found, key, rest, value);
        }
    }

    /// Reads what follows `key`, which has led to `found`.
    #[inline]
    pub fn go_on(&mut self, found: &Found, key: &Key<'_>, rest: &[Key<'_>], value: Option<&Item<'_>>) {
        match (found, value) {
            _ if !rest.is_empty() => {
                if !matches!(found, Found::Array(..)) {
                    self.define(found, Defined::Dotted, &key.span);
                }
                self.keys(found, rest, value);
            }
            (Found::Setting(steps, index), Some(item)) => self.setting(steps, *index, key, item, None),
            (_, Some(item)) => self.inline(found, key, item),
            (_, None) => {}
        }
    }

    fn inline(&mut self, found: &Found, key: &Key<'_>, item: &Item<'_>) {
        match (found, &item.kind) {
            (Found::Array(steps, child), ItemKind::Array(items)) => {
                if !self.define(found, Defined::Inline, &key.span) {
                    return;
                }
                self.kit.root.at_mut(steps).instances_mut(*child).clear();
                for item in items {
                    let Some(place) = self.new_item(steps, *child, &item.span) else { break };
                    self.inline(&Found::Table(place), key, item);
                }
            }
            (Found::Run(steps, run), ItemKind::Array(_)) => {
                if self.define(found, Defined::Inline, &key.span) { self.slots(steps, *run, 0, item); }
            }
            (Found::Run(..), kind) if !matches!(kind, ItemKind::Table(_)) => self.reject(&INVALID_VALUE, &item.span, found, |path| {
                format!("`{path}` takes an array of its slots from the first, or a table such as {{ 3 = 1, 8 = [0, 0] }}")
            }),
            (Found::Array(..), _) => self.reject(&INVALID_VALUE, &item.span, found, |path| {
                format!("`{path}` is an array of tables: [{{ ... }}, {{ ... }}]")
            }),
            (_, ItemKind::Table(pairs)) => {
                self.define(found, Defined::Inline, &key.span);
                pairs.iter().for_each(|pair| self.pair(found, pair));
            }
            _ => self.reject(&INVALID_VALUE, &item.span, found, |path| {
                format!("`{path}` is a table, not a value; put its keys under a [header]")
            }),
        }
    }

    /// `form` is the `raw` or `file` of `level.raw = 200`.
    #[inline]
    pub fn setting(&mut self, steps: &Steps, index: SettingId, key: &Key<'_>, item: &Item<'_>, form: Option<&Key<'_>>) {
        if self.is_broken {
            self.refused.insert((*steps, index));
            return;
        }
        if self.expansion.is_used && !self.admits((steps, index), key, item, form) {
            return;
        }
        if self.has_setting_table && form.is_none() && !self.expansion.is_inside() {
            let found = Found::Setting(*steps, index);
            if let Some((_, first)) = self.defined.get(&found) {
                return self.duplicate(&key.span, &found, Source::text(self.file, first));
            }
        }
        let block = self.device.locate(steps).0;
        let symbol = match &self.symbols {
            Some(symbols) if !self.expansion.is_repeat => symbols.len().checked_sub(1),
            _ => None,
        };
        if block.settings[index].depends {
            let (key, item, form) = (key.span.clone(), item.to_static(), form.map(Key::to_static));
            return self.deferred.push(Deferred { steps: *steps, id: index, key, item, form, symbol });
        }
        match self.value(steps, &block.settings[index], item, form) {
            Some(value) => self.store(
                (steps, index),
                Entry { value, source: Source::text(self.file, &item.span) },
                &key.span,
                symbol,
            ),
            None => self.refused.insert((*steps, index)),
        };
    }

    /// Gives a value to a setting, or to the slot of a form. Returns whether this file had not given it one.
    #[inline]
    pub fn store(&mut self, (steps, id): (&Steps, SettingId), entry: Entry, key: &Span, symbol: Option<usize>) -> bool {
        let (node, placed) = (self.kit.root.at_mut(steps), self.device.locate(steps));
        let own = placed.0.settings.slot(id);
        if let Some(first) = node.entry(own).filter(|first| first.source.file() == Some(self.file))
            && (!self.report.is_by_pattern(first.source) || self.report.is_by_pattern(entry.source))
        {
            let first = first.clone();
            self.stated_again((steps, id), key, [&first, &entry]);
            return false;
        }
        if self.report.files.len() > 1 {
            node.supersede(placed, (own, &entry.value), self.file);
        }
        let inherited = node.slot(placed.0, own).replace(entry);
        if let (Some(symbols), Some(symbol)) = (&mut self.symbols, symbol) {
            symbols[symbol].inherited = inherited;
        }
        true
    }
}
