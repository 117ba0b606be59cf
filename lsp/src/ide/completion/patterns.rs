//! Patterns, for a key that starts with a quote.

use kitsmith_kit::{Explanation, Found, Kit, Place};
use kitsmith_runtime::model::Quoted;

use super::Asked;
use crate::ide::offer::{Completion, CompletionKind};

const MAX_NAMED: usize = 40;

impl Asked<'_> {
    /// `*`, the whole range of numbers, and each start or end that several keys share.
    pub(super) fn patterns(&self, kit: &Kit, place: &Place) -> Vec<Completion> {
        let members = kit.members(place);
        let are_tables = members.iter().all(|(_, found)| matches!(found, Found::Table(_)));
        let names: Vec<&str> = members.iter().map(|(name, _)| *name).collect();
        let numbers: Vec<&str> = names.iter().copied().filter(|name| name.parse::<u32>().is_ok()).collect();
        let mut patterns: Vec<(String, Vec<&str>)> = Vec::new();
        if are_tables || members.iter().all(|(_, found)| matches!(found, Found::Setting(..))) {
            patterns.push(("*".into(), names.clone()));
        }
        if let [first, .., last] = numbers[..] {
            patterns.push((format!("{first}-{last}"), numbers));
        }
        for name in names.iter().take(MAX_NAMED * 5) {
            let stem = name.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
            let end = name.rfind('_').map_or("", |at| &name[at..]);
            for (pattern, start, end) in [(format!("{stem}*"), stem, ""), (format!("*{end}"), "", end)] {
                if pattern != "*" && patterns.iter().all(|(known, _)| *known != pattern) {
                    let fitting = names.iter().copied().filter(|name| name.starts_with(start) && name.ends_with(end));
                    patterns.push((pattern, fitting.collect()));
                }
            }
        }
        let typed = self.word.typed.to_lowercase();
        patterns.retain(|(pattern, matched)| matched.len() > 1 && pattern.contains(&typed));
        let offer = |(pattern, matched): (String, Vec<&str>)| {
            let facts = vec![("Matches", matched[..matched.len().min(MAX_NAMED)].join(", "))];
            Completion {
                detail: format!("{} keys", matched.len()),
                doc: Some(Explanation { title: pattern.clone(), doc: String::new(), facts }),
                ..self.word.offer(CompletionKind::Table, &*pattern, Quoted(&pattern).to_string())
            }
        };
        patterns.into_iter().map(offer).collect()
    }
}
