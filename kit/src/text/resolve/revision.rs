//! The `revision` at the top of a file, and keys that it lacks.

use kitsmith_runtime::model::Revisions;

use super::resolver::Resolver;
use crate::{
    report::{Details, FileId, Report},
    rules::{DUPLICATE_KEY, INVALID_VALUE, UNKNOWN_KEY},
    text::{
        reserved::{REVISION, is_revision},
        syntax::{Item, ItemKind, Parser, Span, StatementKind},
    },
    tree::{Device, Found},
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
            let known = device.describe_revisions(Revisions { oldest: 0, newest: u32::MAX });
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
    pub fn too_new(&mut self, found: &Found, since: u32, key: &Span) {
        let (device, revisions) = (self.device, self.kit.revisions);
        self.reject(&UNKNOWN_KEY, key, found, |path| {
            let [since, own] = [Revisions::only(since), revisions].map(|them| device.describe_revisions(them));
            format!("`{path}` came with {since}, but this kit is for {own}")
        });
    }
}
