use kitsmith_kit::{FileId, Found, note_label, syntax::Span};
use kitsmith_runtime::model::{Shown, Value};

use super::{Document, touches};

#[derive(Debug, PartialEq, Eq)]
pub struct Hint {
    pub offset: usize,
    pub label: String,
}

impl Document<'_> {
    /// After each value in `range`, what its text does not say: its unit, or a note's name or number.
    pub fn hints(&self, range: &Span) -> Vec<Hint> {
        let hints = self.analysis.symbols.iter().filter_map(|symbol| {
            let (kit, span) = (self.kit()?, symbol.value.as_ref().filter(|span| touches(range, span.end))?);
            let Found::Setting(steps, index) = symbol.found.as_ref()? else { return None };
            let entry = kit.root.at(steps)?.entry(*index).filter(|entry| entry.source.file() == Some(FileId::MAIN))?;
            let (scale, Value::Number(stored)) =
                (kit.device.scale_of(kit.device.setting(steps, *index))?, &entry.value)
            else {
                return None;
            };
            let (Shown::Number(number), is_quoted) =
                (scale.show(*stored), self.text[span.clone()].starts_with(['"', '\'', '{']))
            else {
                return None;
            };
            let label = match note_label(scale, *stored) {
                Some((name, drum)) => {
                    format!("{} {}", if is_quoted { number.to_string() } else { name }, drum.unwrap_or_default())
                }
                None if is_quoted || scale.unit.is_empty() => return None,
                None => scale.unit.to_string(),
            };
            Some(Hint { offset: span.end, label: label.trim_end().into() })
        });
        hints.collect()
    }
}
