//! Hovers and inlay hints: the language's docs, and where fields lie.

use kitsmith_kit::{Explanation, syntax::Span};
use kitsmith_schema::{Placed, Yaml, describe_type};

use super::{ITEM, LayoutDocument, Spot, language::Rule, names::Definition, spot_at};
use crate::ide::{Hint, touches};

/// `placed` is in the order of the file.
fn placement<'a>(placed: &'a [Placed], field: &Yaml) -> Option<&'a Placed> {
    placed.get(placed.partition_point(|own| own.start < field.span.start)).filter(|own| own.start < field.span.end)
}

impl LayoutDocument<'_> {
    pub(super) fn explain(&self, named: &Definition<'_>) -> Explanation {
        let stated = named.body.entries().iter().filter(|(key, _)| !matches!(key.text(), Some("doc" | "key")));
        let text = &self.sources[named.file].0.text;
        let short = stated.filter(|(_, value)| value.span.len() <= 60 && !text[value.span.clone()].contains('\n'));
        let attributes: Vec<&str> =
            short.filter_map(|(key, value)| text.get(key.span.start..value.span.end)).take(12).collect();
        let members: Vec<&str> = named
            .body
            .items()
            .iter()
            .filter_map(|member| member.get("name").unwrap_or(member).text())
            .take(40)
            .collect();
        let file = self.sources[named.file].0.path.file_name().filter(|_| named.file > 0).unwrap_or_default();
        let facts =
            [("States", attributes.join(", ")), ("Members", members.join(", ")), ("In", file.to_string_lossy().into())];
        Explanation {
            title: named.text().into(),
            doc: named.attribute("doc").unwrap_or_default().into(),
            facts: facts.into_iter().filter(|(_, fact)| !fact.is_empty()).collect(),
        }
    }

    /// What the language says of an attribute or its value.
    fn explain_word(spot: &Spot<'_>) -> Option<Explanation> {
        let (keys, text) = (&spot.way.keys, spot.node.text()?);
        let keys = &keys[..=keys.iter().rposition(|key| *key != ITEM)?];
        let (attribute, rule) = (keys.last()?, Rule::at(keys)?);
        let words = rule.words();
        let meant = words.iter().find(|(word, doc)| *word == text && !doc.is_empty()).map(|(_, doc)| doc.clone());
        let of_type =
            if matches!(*attribute, "type" | "character" | "string_table") { describe_type(text) } else { None };
        if let (None, Some(doc)) = (spot.value, meant.or(of_type)) {
            return Some(Explanation { title: text.into(), doc, facts: Vec::new() });
        }
        let words: Vec<&str> = words.iter().map(|(word, _)| *word).collect();
        let facts = if words.is_empty() { Vec::new() } else { vec![("Values", words.join(", "))] };
        Some(Explanation { title: (*attribute).into(), doc: rule.doc(), facts }).filter(|all| !all.doc.is_empty())
    }

    pub fn hover(&self, offset: usize) -> Option<(Span, Explanation)> {
        let spot = spot_at(&self.own().1, offset)?;
        let (span, mut explanation) = match self.named_at(&spot, offset).first() {
            Some((span, named)) => (span.clone(), self.explain(named)),
            None => (spot.node.span.clone(), Self::explain_word(&spot)?),
        };
        let field = match spot.way.keys[..] {
            ["types", _, "fields", ITEM, ..] => spot.way.parents.get(4),
            ["variants", _, _, "fields", ITEM, ..] => spot.way.parents.get(5),
            _ => None,
        };
        if let Some(field) = field
            && let Some(placed) = placement(&self.placements(), field)
        {
            let size = if placed.size == 1 { "1 byte".into() } else { format!("{} bytes", placed.size) };
            explanation.facts.extend([("Field's offset", placed.offset.clone()), ("Field's size", size)]);
        }
        Some((span, explanation))
    }

    /// The offsets of the fields in `range` that state none.
    pub fn hints(&self, range: &Span) -> Vec<Hint> {
        let (placed, mut hints) = (self.placements(), Vec::new());
        let types = self.own().1.get("types").into_iter().flat_map(Yaml::entries);
        for field in types.filter_map(|(_, body)| body.get("fields")).flat_map(Yaml::items) {
            if let (None, Some((_, first)), Some(placed)) =
                (field.get("at"), field.entries().first(), placement(&placed, field))
                && touches(range, first.span.end)
            {
                hints.push(Hint { offset: first.span.end, label: format!("at: {}", placed.offset) });
            }
        }
        hints
    }
}
