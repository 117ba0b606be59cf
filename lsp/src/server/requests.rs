//! Each request, from protocol types to an editor feature and back.

use std::collections::HashMap;

use tower_lsp::lsp_types::*;

use super::{
    convert::{Positions, Reporter, file_uri, markup},
    workspace::Workspace,
};
use crate::ide::{self, Completion, CompletionKind, Document, Heading};

impl Workspace {
    fn with_document<T>(&self, uri: &Url, work: impl FnOnce(&Document<'_>, &Positions<'_>) -> Option<T>) -> Option<T> {
        self.with_kit(uri, |open, context, positions| {
            work(&Document::new(&open.path, open.text.clone(), context), positions)
        })
    }

    pub fn hover(&self, at: &TextDocumentPositionParams) -> Option<Hover> {
        self.with_document(&at.text_document.uri, |document, positions| {
            let (span, explanation) = document.hover(positions.offset(at.position))?;
            Some(Hover {
                contents: HoverContents::Markup(markup(&explanation, self.abilities.markdown_hover)),
                range: Some(positions.range(&span)),
            })
        })
    }

    pub fn completion(&self, at: &TextDocumentPositionParams) -> Option<CompletionResponse> {
        self.with_document(&at.text_document.uri, |document, positions| {
            let completions = document.completions(positions.offset(at.position)).into_iter().enumerate();
            let items = completions
                .map(|(index, completion)| self.completion_item(index, completion, document, positions))
                .collect();
            // What is on offer changes with each dot of a path.
            Some(CompletionResponse::List(CompletionList { is_incomplete: true, items }))
        })
    }

    fn completion_item(
        &self,
        index: usize,
        completion: Completion,
        document: &Document<'_>,
        positions: &Positions<'_>,
    ) -> CompletionItem {
        let Completion { label, kind, detail, doc, span, mut text, placeholder } = completion;
        let is_snippet = self.abilities.snippets && placeholder > 0;
        if is_snippet {
            let value =
                text.split_off(text.len() - placeholder).replace('\\', "\\\\").replace('$', "\\$").replace('}', "\\}");
            text = match value.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')) {
                Some(inner) => format!("{text}\"${{1:{inner}}}\""),
                None => format!("{text}${{1:{value}}}"),
            };
        }
        let documentation =
            doc.map(|doc| markup(&doc, self.abilities.markdown_completion)).map(|content| match content.kind {
                MarkupKind::Markdown => Documentation::MarkupContent(content),
                MarkupKind::PlainText => Documentation::String(content.value),
            });
        CompletionItem {
            // Clients match what is typed in the replaced range, which may start with a quote.
            filter_text: document.text()[span.clone()]
                .chars()
                .next()
                .filter(|c| "\"'".contains(*c))
                .map(|quote| format!("{quote}{label}{quote}")),
            label,
            kind: Some(match kind {
                CompletionKind::Key => CompletionItemKind::PROPERTY,
                CompletionKind::Table => CompletionItemKind::MODULE,
                CompletionKind::Value => CompletionItemKind::VALUE,
                CompletionKind::Kit => CompletionItemKind::SNIPPET,
            }),
            detail: Some(detail).filter(|detail| !detail.is_empty()),
            documentation,
            sort_text: Some(format!("{index:05}")),
            insert_text_format: Some(if is_snippet { InsertTextFormat::SNIPPET } else { InsertTextFormat::PLAIN_TEXT }),
            text_edit: Some(TextEdit::new(positions.range(&span), text).into()),
            ..CompletionItem::default()
        }
    }

    pub fn code_actions(&self, params: &CodeActionParams) -> Option<CodeActionResponse> {
        let uri = &params.text_document.uri;
        self.with_document(uri, |document, positions| {
            let reporter = Reporter::new(uri, document.report(), self.abilities);
            let actions = document.actions(&positions.span(params.range)).into_iter().map(|action| CodeAction {
                title: action.fix.title,
                kind: Some(if action.diagnostic.is_some() {
                    CodeActionKind::QUICKFIX
                } else {
                    CodeActionKind::REFACTOR_REWRITE
                }),
                diagnostics: action.diagnostic.map(|problem| vec![reporter.diagnostic(problem, None)]),
                is_preferred: action.diagnostic.map(|problem| problem.fixes.len() == 1),
                edit: Some(WorkspaceEdit::new(HashMap::from([(
                    uri.clone(),
                    vec![TextEdit::new(positions.range(&action.fix.span), action.fix.text)],
                )]))),
                ..CodeAction::default()
            });
            let is_wanted = |action: &CodeAction| {
                params.context.only.as_ref().is_none_or(|only| {
                    only.iter().any(|kind| action.kind.iter().any(|own| own.as_str().starts_with(kind.as_str())))
                })
            };
            Some(actions.filter(is_wanted).map(Into::into).collect())
        })
    }

    pub fn definition(&self, at: &TextDocumentPositionParams) -> Option<GotoDefinitionResponse> {
        self.with_document(&at.text_document.uri, |document, positions| {
            let locations = document.definition(positions.offset(at.position)).into_iter().filter_map(|target| {
                let start = Position::new(target.line as u32, 0);
                Some(Location::new(file_uri(&target.path)?, Range::new(start, start)))
            });
            Some(GotoDefinitionResponse::Array(locations.collect()))
        })
    }

    #[allow(deprecated)] // The protocol's structs still have a field called `deprecated`.
    pub fn symbols(&self, uri: &Url) -> Option<DocumentSymbolResponse> {
        fn nested(heading: Heading, positions: &Positions<'_>) -> DocumentSymbol {
            DocumentSymbol {
                kind: if heading.is_table { SymbolKind::NAMESPACE } else { SymbolKind::PROPERTY },
                range: positions.range(&heading.span),
                selection_range: positions.range(&heading.selection),
                children: heading
                    .is_table
                    .then(|| heading.children.into_iter().map(|child| nested(child, positions)).collect()),
                name: heading.name,
                detail: None,
                tags: None,
                deprecated: None,
            }
        }
        self.with_kit(uri, |open, _, positions| {
            let symbols = ide::outline(&open.text).into_iter().map(|heading| nested(heading, positions));
            let flat = |symbol: DocumentSymbol| {
                let location = Location::new(uri.clone(), symbol.range);
                SymbolInformation {
                    name: symbol.name,
                    kind: symbol.kind,
                    location,
                    tags: None,
                    deprecated: None,
                    container_name: None,
                }
            };
            Some(if self.abilities.nested_symbols {
                DocumentSymbolResponse::Nested(symbols.collect())
            } else {
                DocumentSymbolResponse::Flat(symbols.map(flat).collect())
            })
        })
    }

    pub fn folds(&self, uri: &Url) -> Option<Vec<FoldingRange>> {
        self.with_kit(uri, |open, _, positions| {
            let ranges = ide::folds(&open.text).into_iter().map(|span| positions.range(&span));
            Some(
                ranges
                    .map(|range| FoldingRange {
                        start_line: range.start.line,
                        end_line: range.end.line,
                        ..FoldingRange::default()
                    })
                    .collect(),
            )
        })
    }

    pub fn hints(&self, params: &InlayHintParams) -> Option<Vec<InlayHint>> {
        self.with_document(&params.text_document.uri, |document, positions| {
            let hints = document.hints(&positions.span(params.range)).into_iter().map(|hint| InlayHint {
                position: positions.position(hint.offset),
                label: hint.label.into(),
                padding_left: Some(true),
                kind: None,
                text_edits: None,
                tooltip: None,
                padding_right: None,
                data: None,
            });
            Some(hints.collect())
        })
    }

    pub fn format(&self, uri: &Url) -> Option<Vec<TextEdit>> {
        self.with_kit(uri, |open, context, positions| {
            let formatted = kitsmith_kit::format(&open.path, open.text.clone(), context).ok()?;
            if formatted == *open.text {
                return Some(Vec::new());
            }
            let mut whole = positions.range(&(0..open.text.len()));
            // Only an edit that takes in the missing line end keeps Neovim from adding a second one.
            if whole.end.character > 0 {
                whole.end = Position::new(whole.end.line + 1, 0);
            }
            Some(vec![TextEdit::new(whole, formatted)])
        })
    }
}
