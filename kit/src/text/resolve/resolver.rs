//! What is known while one file's statements are resolved, and how its problems are reported.

use std::sync::atomic::AtomicBool;

use kitsmith_runtime::model::{Revisions, RunId, SettingId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{deferred::Deferred, patterns::Expansion, runs::Leftover, symbol::Symbol};
use crate::{
    context::Files,
    report::{Details, FileId, Report, Source},
    rules::{DUPLICATE_KEY, Rule},
    text::syntax::Span,
    tree::{Device, Found, Kit, Place, Steps},
};

/// How a table or array was defined. TOML allows each only one way, once.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Defined {
    /// Only on the way to another header, so a header of its own may follow.
    Implied,
    Header,
    Dotted,
    Inline,
}

pub(super) type Definitions = FxHashMap<Found, (Defined, Span)>;

pub(super) struct Resolver<'a> {
    pub device: &'a Device,
    pub kit: &'a mut Kit,
    /// The file's own `at`, and where its keys go.
    pub stated_at: Place,
    pub at: Place,
    pub file: FileId,
    /// Those that this file states, which a base need not share with the kit.
    pub revisions: Revisions,
    pub report: &'a mut Report,
    pub files: &'a dyn Files,
    pub budget: &'a mut usize,
    pub symbols: Option<&'a mut Vec<Symbol>>,
    pub defined: Definitions,
    /// Whether a setting is written as a table, as in `level.raw = 200`. Few are, and looking for them takes time.
    pub has_setting_table: bool,
    /// The raw keys that this file has set.
    pub raw_keys: FxHashMap<(Steps, String), Span>,
    /// The statement has a syntax error: its keys are looked up, but nothing more is said or stored.
    pub is_broken: bool,
    pub header: Option<Span>,
    /// The values that can only be read once the rest of the file is known.
    pub deferred: Vec<Deferred>,
    pub leftovers: Vec<Leftover>,
    /// The slots whose leftovers the last header is for, as in `[fx.raw.slot]`.
    pub open_leftovers: Option<RunId>,
    /// The settings whose values in this file have errors.
    pub refused: FxHashSet<(Steps, SettingId)>,
    pub expansion: Expansion,
    pub is_outdated: Option<&'a AtomicBool>,
}

impl<'a> Resolver<'a> {
    pub fn new(
        (device, kit): (&'a Device, &'a mut Kit),
        (stated_at, at): (Place, Place),
        file: FileId,
        report: &'a mut Report,
        symbols: Option<&'a mut Vec<Symbol>>,
        files: &'a dyn Files,
        budget: &'a mut usize,
    ) -> Self {
        let (defined, raw_keys) = (FxHashMap::default(), FxHashMap::default());
        Self {
            revisions: kit.revisions,
            device,
            kit,
            stated_at,
            at,
            file,
            report,
            files,
            budget,
            symbols,
            defined,
            has_setting_table: false,
            raw_keys,
            is_broken: false,
            header: None,
            deferred: Vec::new(),
            leftovers: Vec::new(),
            open_leftovers: None,
            refused: FxHashSet::default(),
            expansion: Expansion::default(),
            is_outdated: None,
        }
    }

    pub fn fail(&mut self, rule: &'static Rule, span: &Span, details: impl FnOnce(&Device) -> Details) {
        if !self.is_broken {
            self.report.add_at(rule, self.file, span, || details(self.device));
        }
    }

    pub fn reject(&mut self, rule: &'static Rule, span: &Span, found: &Found, message: impl FnOnce(&str) -> String) {
        self.fail(rule, span, |device| {
            let path = device.found_path(found);
            Details::saying(message(&path)).about(path)
        });
    }

    pub fn duplicate(&mut self, span: &Span, found: &Found, first: Source) {
        self.fail(&DUPLICATE_KEY, span, |device| {
            let path = device.found_path(found);
            Details::saying(format!("`{path}` is defined twice; keep one")).about(path).clashing_with(first)
        });
    }
}
