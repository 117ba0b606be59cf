//! The one analysis of kit text, which `check`, `build` and the language server share.

mod allow;
mod preamble;
mod raw;
mod tables;
mod value;

use std::{path::Path, sync::Arc};

pub use preamble::TOP_KEYS;
pub(crate) use value::screen_value;

use crate::{Context, Entry, Found, Kit, Place, Report, file, rules, syntax::Span};

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// Replaces the file's own `at`.
    pub at: Option<&'a str>,
    /// Whether to record [`Symbol`]s.
    pub symbols: bool,
}

/// A key in the analysed file, and what it leads to.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub key: Span,
    /// For the last key of a pair.
    pub value: Option<Span>,
    /// The table that the key was looked up in.
    pub parent: Place,
    pub found: Option<Found>,
    /// For a key in a table header, the whole header.
    pub header: Option<Span>,
    /// What a base says, where this file overrides it.
    pub inherited: Option<Entry>,
}

pub struct Analysis {
    pub report: Report,
    /// As much as could be read. `None` if the device is not known.
    pub kit: Option<Kit>,
    /// For a file format, the device file, unless the text has errors.
    pub file: Option<Vec<u8>>,
    pub symbols: Vec<Symbol>,
    /// Each entry of the file's `extends`, and the index of that base among the report's files.
    pub bases: Vec<(Span, usize)>,
}

pub fn analyze(path: &Path, text: Arc<String>, context: Context<'_>, options: Options<'_>) -> Analysis {
    let report = Report::new(path, Some(text), context.levels);
    let mut analysis = Analysis { report, kit: None, file: None, symbols: Vec::new(), bases: Vec::new() };
    preamble::Loader::new(context, options, &mut analysis).load(0, None);
    if let Some(kit) = &mut analysis.kit {
        let device = kit.device.clone();
        if device.sysex.is_none() {
            kit.root.complete(&device, device.root(), None);
            if analysis.report.errors == 0 {
                analysis.file = Some(file::encode(kit, &mut analysis.report));
            }
        }
        rules::lint(kit, &mut analysis.report);
    }
    analysis.file.take_if(|_| analysis.report.errors > 0);
    analysis.report.sort();
    analysis
}
