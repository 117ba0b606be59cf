//! Completions, in the form that this client can use.

use tower_lsp::lsp_types::*;

use super::convert::{Abilities, Positions, markup};
use crate::ide::{Completion, CompletionKind, Next, Offers};

/// VS Code's. A client says in its `initializationOptions` that it has it.
const OPEN_LIST: &str = "editor.action.triggerSuggest";

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('$', "\\$").replace('}', "\\}")
}

/// The snippet for a completion that has a blank, and whether a list should open there.
fn snippet(completion: &Completion, abilities: Abilities) -> Option<(String, bool)> {
    let (span, next) = completion.blank.clone().filter(|_| abilities.snippets)?;
    let text = &completion.text;
    let (start, blank, end) = (escaped(&text[..span.start]), &text[span.clone()], escaped(&text[span.end..]));
    Some(match next {
        // A name goes between quotes, also where the value to start from was a number.
        Next::Choose if abilities.opens_lists && end.is_empty() && !blank.is_empty() => {
            (format!("{start}\"$1\""), true)
        }
        // A tab stop inside quotes lets Enter leave them.
        Next::Choose if abilities.opens_lists => (format!("{start}${}{end}", u8::from(!end.is_empty())), true),
        Next::Switch => {
            let other = if blank == "true" { "false" } else { "true" };
            (format!("{start}${{1|{blank},{other}|}}{end}"), false)
        }
        _ if blank.is_empty() && end != "\"" => (format!("{start}$0{end}"), false),
        _ => (format!("{start}${{1:{}}}{end}", escaped(blank)), false),
    })
}

/// What the client should match the typed text against. Most clients filter a list again, and know no synonyms.
fn filter_text(completion: &Completion, typed: &str, is_final: bool) -> String {
    let label = &completion.label;
    // None ends in a quote, so that typing the closing one ends the list at once.
    match typed.chars().next() {
        Some(quote) if is_final => format!("{quote}{label}"),
        // A number that is then typed must match nothing, or Enter would replace it.
        None if completion.kind == CompletionKind::Value && label.starts_with(|c: char| !c.is_alphabetic()) => {
            label.chars().filter(|c| c.is_alphabetic()).chain(['_']).collect()
        }
        _ if label.starts_with(typed) => label.clone(),
        _ => format!("{typed} {label}"),
    }
}

/// `cursor` is an offset in `text`.
pub fn response(
    offers: Offers,
    (text, cursor): (&str, usize),
    positions: &Positions<'_>,
    abilities: Abilities,
) -> CompletionResponse {
    let item = |(index, completion): (usize, Completion)| {
        let snippet = snippet(&completion, abilities);
        let typed = text.get(completion.span.start..cursor).unwrap_or_default();
        let filter_text = Some(filter_text(&completion, typed, offers.is_final));
        let documentation = completion.doc.map(|doc| markup(&doc, abilities.markdown_completion));
        let opens_list = snippet.as_ref().is_some_and(|(_, opens)| *opens);
        CompletionItem {
            label: completion.label,
            filter_text,
            kind: Some(match completion.kind {
                CompletionKind::Key => CompletionItemKind::PROPERTY,
                CompletionKind::Table => CompletionItemKind::MODULE,
                CompletionKind::Value => CompletionItemKind::VALUE,
                CompletionKind::File => CompletionItemKind::FILE,
                CompletionKind::Template => CompletionItemKind::SNIPPET,
            }),
            detail: Some(completion.detail).filter(|detail| !detail.is_empty()),
            documentation: documentation.map(|content| match content.kind {
                MarkupKind::Markdown => Documentation::MarkupContent(content),
                MarkupKind::PlainText => Documentation::String(content.value),
            }),
            sort_text: Some(format!("{index:05}")),
            command: if opens_list { Some(Command::new(String::new(), OPEN_LIST.into(), None)) } else { None },
            insert_text_format: Some(if snippet.is_some() {
                InsertTextFormat::SNIPPET
            } else {
                InsertTextFormat::PLAIN_TEXT
            }),
            text_edit: Some(
                TextEdit::new(positions.range(&completion.span), snippet.map_or(completion.text, |(text, _)| text))
                    .into(),
            ),
            ..CompletionItem::default()
        }
    };
    let items = offers.items.into_iter().enumerate().map(item).collect();
    CompletionResponse::List(CompletionList { is_incomplete: !offers.is_final, items })
}
