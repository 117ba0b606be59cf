//! Values from outside any file, laid over a kit as a later file's would be.

use std::sync::Arc;

use kitsmith_runtime::model::{SettingId, Steps};

use super::{mentions, resolver::Resolver};
use crate::{
    context::Files,
    report::{FileId, Report},
    text::syntax::{Pair, Parser, StatementKind},
    tree::{Kit, MAX_VALUES},
};

/// Each value is one line of TOML, for what a key has led to. Files are named from beside the report's first.
pub(crate) fn assign(kit: &mut Kit, values: &[(Steps, SettingId, String)], report: &mut Report, files: &dyn Files) {
    let text: Arc<String> = Arc::new(values.iter().flat_map(|(.., value)| ["value = ", value, "\n"]).collect());
    let file = report.add_file(&report.file(FileId::MAIN).path.clone(), Some(text.clone()));
    let (device, mut budget) = (kit.device.clone(), MAX_VALUES);
    let mut resolver =
        Resolver::new((&device, kit), (device.top(), device.top()), file, report, None, files, &mut budget);
    for ((steps, id, _), statement) in values.iter().zip(Parser::new(&text)) {
        if let StatementKind::Pair(Pair { keys, value: Some(item) }) = &statement.kind {
            resolver.setting(steps, *id, &keys[0], item, None);
        }
    }
    resolver.finish(&text);
    mentions::look_up(kit, report);
}
