//! The `revision` at the top of a file, and keys that it lacks.

use kitsmith_runtime::model::{Revisions, SettingId, Value};

use super::{deferred::Deferred, resolver::Resolver, value::screen_value};
use crate::{
    report::{Details, FileId, Report, Source},
    rules::{DUPLICATE_KEY, INVALID_VALUE, UNKNOWN_KEY},
    text::{
        reserved::{REVISION, is_revision},
        syntax::{Item, ItemKind, Parser, Span, StatementKind},
    },
    tree::{Device, Entry, Found},
};

pub(super) fn stated_revisions(device: &Device, text: &str, file: FileId, report: &mut Report) -> Option<Revisions> {
    if device.revisions.is_empty() {
        return None;
    }
    let (mut stated, mut is_first) = (None, true);
    for statement in Parser::new(text) {
        let StatementKind::Pair(pair) = statement.kind else { break };
        let Some(item) = pair.value.as_ref().filter(|_| statement.error.is_none() && is_revision(device, &pair)) else {
            continue;
        };
        let saying = |message: String| move || Details::saying(message).about(REVISION.into());
        if !std::mem::take(&mut is_first) {
            report.add_at(&DUPLICATE_KEY, file, &pair.keys[0].span, saying("`revision` is set twice".into()));
            continue;
        }
        stated = read(device, item);
        if stated.is_none() {
            let known = device.describe_revisions(Revisions::ANY);
            let message =
                format!("`revision` is a number, or an array of those that it may be; {} has {known}", device.device());
            report.add_at(&INVALID_VALUE, file, &item.span, saying(message));
        }
    }
    stated
}

fn read(device: &Device, item: &Item<'_>) -> Option<Revisions> {
    let items = if let ItemKind::Array(items) = &item.kind { items } else { std::slice::from_ref(item) };
    let mut numbers = Vec::new();
    for item in items {
        let ItemKind::Integer(number) = item.kind else { return None };
        numbers.push(device.revisions.iter().find(|revision| i64::from(revision.number) == number)?.number);
    }
    Some(Revisions { oldest: *numbers.iter().min()?, newest: *numbers.iter().max()? })
}

impl Resolver<'_> {
    /// Reads a value as this file's revision numbers it, and stores it as the kit's does.
    pub fn revised(&mut self, waiting: &Deferred) {
        let (device, Deferred { steps, id, item, .. }) = (self.device, waiting);
        let (block, found) = (device.locate(steps).0, Found::Setting(*steps, *id));
        let [own, kits] = [self.revisions, self.kit.revisions];
        let [form, kit_form] = [own, kits].map(|revisions| device.revised(block, *id, revisions));
        let takes = |form: SettingId| {
            device.scale_of(&block.settings[form]).is_some_and(|scale| screen_value(scale, item).is_ok())
        };
        if block.settings.is_unsure(form) && matches!(item.kind, ItemKind::String(_)) {
            return self.reject(&INVALID_VALUE, &item.span, &found, |path| {
                let revisions = device.describe_revisions(own);
                format!(
                    "`{path}` is numbered differently on {revisions}; give one number as `revision` to use its names"
                )
            });
        }
        if waiting.form.is_none() && !takes(form) && takes(*id) {
            return self.reject(&INVALID_VALUE, &item.span, &found, |path| {
                format!("this value of `{path}` needs newer firmware than {}", device.describe_revisions(own))
            });
        }
        if form == kit_form {
            self.read_as(waiting, form);
            return;
        }
        let Some(value) = self.value(steps, &block.settings[form], item, waiting.form.as_ref()) else { return };
        match value.as_numbers().first().and_then(|stored| device.carry(block, (*id, *stored), own, kits)) {
            Some(stored) => {
                let entry = Entry { value: Value::Number(stored), source: Source::text(self.file, &item.span) };
                self.store((steps, *id), entry, &waiting.key, None);
            }
            None => self.reject(&INVALID_VALUE, &item.span, &found, |path| {
                let [own, kits] = [own, kits].map(|revisions| device.describe_revisions(revisions));
                format!("this value of `{path}` is for {own}, and has no certain like on the kit's {kits}")
            }),
        }
    }

    pub fn too_new(&mut self, found: &Found, since: u32, key: &Span) {
        let (device, revisions) = (self.device, self.kit.revisions);
        self.reject(&UNKNOWN_KEY, key, found, |path| {
            let [since, own] = [Revisions::only(since), revisions].map(|them| device.describe_revisions(them));
            format!("`{path}` came with {since}, but this kit is for {own}")
        });
    }
}
