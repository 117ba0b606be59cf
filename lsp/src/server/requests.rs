//! Each request, from protocol types to an editor feature and back.

use std::{collections::HashMap, sync::Arc};

use kitsmith_kit::{FileId, Lines};
use kitsmith_project::FileKind;
use tower_lsp::lsp_types::*;

use super::{
    completion,
    convert::{Positions, Reporter, markup},
    documents::{LARGE, Open},
    workspace::Workspace,
};
use crate::ide::{
    self, Action, Document, Heading, Trigger, Wanted,
    layout::{self, LayoutDocument, Site},
};

/// Of one search in all open documents.
const MAX_SYMBOLS: usize = 500;

/// An open document, ready for questions.
enum Analysed<'a> {
    Kit(&'a Document<'a>),
    Layout(&'a LayoutDocument<'a>),
}

/// Those of a kit may lack what does not fit `query`.
fn headings(open: &Open, query: &str) -> Option<Vec<Heading>> {
    match open.kind() {
        FileKind::Kit => Some(ide::outline_for(&open.text, query)),
        FileKind::Layout | FileKind::Part => Some(layout::outline(&open.text)),
        FileKind::Config | FileKind::Other => None,
    }
}

fn symbol_kind(heading: &Heading) -> SymbolKind {
    if heading.is_table { SymbolKind::NAMESPACE } else { SymbolKind::PROPERTY }
}

#[allow(deprecated)] // The protocol's structs still have a field called `deprecated`.
fn flat_symbol(heading: Heading, uri: &Url, positions: &Positions<'_>) -> SymbolInformation {
    let (kind, location) = (symbol_kind(&heading), Location::new(uri.clone(), positions.range(&heading.span)));
    SymbolInformation { name: heading.name, kind, location, tags: None, deprecated: None, container_name: None }
}

#[allow(deprecated)]
fn nested_symbol(heading: Heading, positions: &Positions<'_>) -> DocumentSymbol {
    let (kind, is_table) = (symbol_kind(&heading), heading.is_table);
    let children = heading.children.into_iter().map(|child| nested_symbol(child, positions));
    DocumentSymbol {
        kind,
        range: positions.range(&heading.span),
        selection_range: positions.range(&heading.selection),
        children: if is_table { Some(children.collect()) } else { None },
        name: heading.name,
        detail: None,
        tags: None,
        deprecated: None,
    }
}

fn code_action(action: Action<'_>, uri: &Url, reporter: &Reporter<'_>, positions: &Positions<'_>) -> CodeAction {
    let edit = TextEdit::new(positions.range(&action.fix.span), action.fix.text);
    CodeAction {
        title: action.fix.title,
        kind: Some(if action.diagnostic.is_some() {
            CodeActionKind::QUICKFIX
        } else {
            CodeActionKind::REFACTOR_REWRITE
        }),
        diagnostics: action.diagnostic.map(|problem| vec![reporter.diagnostic(problem, None)]),
        is_preferred: action.diagnostic.map(|problem| problem.fixes.len() == 1),
        edit: Some(WorkspaceEdit::new(HashMap::from([(uri.clone(), vec![edit])]))),
        ..CodeAction::default()
    }
}

impl Workspace {
    /// Runs `work` if the document is an open kit. Its answer must be about `focus` alone.
    fn with_kit<T>(
        &self,
        uri: &Url,
        focus: Range,
        work: impl FnOnce(&Document<'_>, &Positions<'_>) -> Option<T>,
    ) -> Option<T> {
        let open = self.kit(uri)?;
        let project = self.projects.of_file(&open.path);
        let (context, mut text) = (project.context(&self.documents), open.text.clone());
        if open.is_large() {
            let span = Positions::new(&text, self.abilities).span(focus);
            let span = span.start..span.end.min(span.start + LARGE);
            text = ide::excerpt(&open.path, &text, &span, context).map_or(text, Arc::new);
        }
        work(&Document::new(&open.path, text.clone(), context), &Positions::new(&text, self.abilities))
    }

    /// As `with_kit`, and for a layout or part too.
    fn with_document<T>(
        &self,
        uri: &Url,
        focus: Range,
        work: impl FnOnce(Analysed<'_>, &Positions<'_>) -> Option<T>,
    ) -> Option<T> {
        let open = self.documents.0.get(uri)?;
        let users = match open.kind() {
            FileKind::Layout => vec![open.path.clone()],
            FileKind::Part => self.users_of(open, &self.documents),
            _ => return self.with_kit(uri, focus, |kit, positions| work(Analysed::Kit(kit), positions)),
        };
        let document = LayoutDocument::new(&open.path, open.text.to_string(), users, &self.documents);
        work(Analysed::Layout(&document), &Positions::new(&open.text, self.abilities))
    }

    fn kit(&self, uri: &Url) -> Option<&Open> {
        self.documents.0.get(uri).filter(|open| open.kind() == FileKind::Kit)
    }

    pub fn hover(&self, at: &TextDocumentPositionParams) -> Option<Hover> {
        self.with_document(&at.text_document.uri, Range::new(at.position, at.position), |document, positions| {
            let (span, explanation) = match document {
                Analysed::Kit(kit) => kit.hover(positions.offset(at.position))?,
                Analysed::Layout(layout) => layout.hover(positions.offset(at.position))?,
            };
            Some(Hover {
                contents: HoverContents::Markup(markup(&explanation, self.abilities.markdown_hover)),
                range: Some(positions.range(&span)),
            })
        })
    }

    pub fn completion(&self, params: &CompletionParams) -> Option<CompletionResponse> {
        let at = &params.text_document_position;
        let open = self.documents.0.get(&at.text_document.uri)?;
        let trigger = match params.context.as_ref().map(|context| context.trigger_kind) {
            None | Some(CompletionTriggerKind::INVOKED) => Trigger::Invoked,
            Some(_) => Trigger::Typing,
        };
        self.with_document(&at.text_document.uri, Range::new(at.position, at.position), |document, positions| {
            let cursor = positions.offset(at.position);
            let (offers, text) = match document {
                Analysed::Kit(kit) => {
                    (kit.completions(cursor, trigger, &self.projects.of_file(&open.path).folders), kit.text())
                }
                Analysed::Layout(layout) => (layout.completions(cursor, trigger), open.text.as_str()),
            };
            Some(completion::response(offers, (text, cursor), positions, self.abilities))
        })
    }

    pub fn code_actions(&self, params: &CodeActionParams) -> Option<CodeActionResponse> {
        let uri = &params.text_document.uri;
        let open = self.documents.0.get(uri)?;
        let mut actions: Vec<CodeAction> = Vec::new();
        if matches!(open.kind(), FileKind::Layout | FileKind::Part) {
            let (lines, positions) = (Lines::new(&open.text), Positions::new(&open.text, self.abilities));
            let range = positions.span(params.range);
            let touched = lines.locate(range.start).0..=lines.locate(range.end).0;
            for report in self.layout_reports(open, &self.documents) {
                let reporter = Reporter::new(uri, &report, self.abilities);
                let is_here = |file: FileId| self.documents.uri_of(&report.file(file).path).as_ref() == Some(uri);
                for problem in report.diagnostics.iter().filter(|problem| is_here(problem.file)) {
                    let fixes = problem.fixes.iter().filter(|fix| touched.contains(&lines.locate(fix.span.start).0));
                    let fixes = fixes.filter(|fix| !layout::would_repeat_a_key(&open.text, fix));
                    let each = fixes.map(|fix| Action { fix: fix.clone(), diagnostic: Some(problem) });
                    for action in each.map(|action| code_action(action, uri, &reporter, &positions)) {
                        if actions.iter().all(|known| known.edit != action.edit) {
                            actions.push(action);
                        }
                    }
                }
            }
        } else {
            let wanted = match params.context.trigger_kind {
                None => Wanted::Unknown,
                Some(CodeActionTriggerKind::INVOKED) => Wanted::All,
                Some(_) => Wanted::Fixes,
            };
            actions = self.with_kit(uri, params.range, |document, positions| {
                let reporter = Reporter::new(uri, document.report(), self.abilities);
                let each = document.actions(&positions.span(params.range), wanted).into_iter();
                Some(each.map(|action| code_action(action, uri, &reporter, positions)).collect())
            })?;
        }
        let is_wanted = |action: &CodeAction| {
            params.context.only.as_ref().is_none_or(|only| {
                only.iter().any(|kind| action.kind.iter().any(|own| own.as_str().starts_with(kind.as_str())))
            })
        };
        Some(actions.into_iter().filter(is_wanted).map(Into::into).collect())
    }

    fn locations(&self, sites: Vec<Site<'_>>) -> Vec<Location> {
        let mut locations = Vec::new();
        for of_one_file in sites.chunk_by(|first, second| first.path == second.path) {
            let Some(uri) = self.documents.uri_of(of_one_file[0].path) else { continue };
            let positions = Positions::new(of_one_file[0].text, self.abilities);
            locations.extend(of_one_file.iter().map(|site| Location::new(uri.clone(), positions.range(&site.span))));
        }
        locations
    }

    pub fn definition(&self, at: &TextDocumentPositionParams) -> Option<GotoDefinitionResponse> {
        self.with_document(&at.text_document.uri, Range::new(at.position, at.position), |document, positions| {
            let offset = positions.offset(at.position);
            let line_of = |target: ide::Target| {
                let start = Position::new(target.line as u32, 0);
                Some(Location::new(self.documents.uri_of(&target.path)?, Range::new(start, start)))
            };
            Some(GotoDefinitionResponse::Array(match document {
                Analysed::Kit(kit) => kit.definition(offset).into_iter().filter_map(line_of).collect(),
                Analysed::Layout(layout) => self.locations(layout.definition(offset)),
            }))
        })
    }

    pub fn references(&self, params: &ReferenceParams) -> Option<Vec<Location>> {
        let at = &params.text_document_position;
        let open = self.documents.0.get(&at.text_document.uri)?;
        if !matches!(open.kind(), FileKind::Layout | FileKind::Part) {
            return None;
        }
        let users = self.users_of(open, &self.documents);
        let document = LayoutDocument::new(&open.path, open.text.to_string(), users, &self.documents);
        let offset = Positions::new(&open.text, self.abilities).offset(at.position);
        Some(self.locations(document.references(offset, params.context.include_declaration)))
    }

    pub fn symbols(&self, uri: &Url) -> Option<DocumentSymbolResponse> {
        let open = self.documents.0.get(uri)?;
        let (headings, positions) = (headings(open, "")?, Positions::new(&open.text, self.abilities));
        Some(if self.abilities.nested_symbols {
            DocumentSymbolResponse::Nested(
                headings.into_iter().map(|heading| nested_symbol(heading, &positions)).collect(),
            )
        } else {
            let all = if open.kind() == FileKind::Kit { headings } else { ide::search(headings, "") };
            DocumentSymbolResponse::Flat(all.into_iter().map(|heading| flat_symbol(heading, uri, &positions)).collect())
        })
    }

    pub fn search(&self, query: &str) -> Vec<SymbolInformation> {
        let mut symbols = Vec::new();
        for (uri, open) in &self.documents.0 {
            let (found, positions) = (
                ide::search(headings(open, query).unwrap_or_default(), query),
                Positions::new(&open.text, self.abilities),
            );
            let room = MAX_SYMBOLS - symbols.len();
            symbols.extend(found.into_iter().take(room).map(|heading| flat_symbol(heading, uri, &positions)));
        }
        symbols
    }

    pub fn folds(&self, uri: &Url) -> Option<Vec<FoldingRange>> {
        let open = self.kit(uri)?;
        let positions = Positions::new(&open.text, self.abilities);
        let ranges = ide::folds(&open.text).into_iter().map(|span| positions.range(&span));
        let fold = |range: Range| FoldingRange {
            start_line: range.start.line,
            end_line: range.end.line,
            ..FoldingRange::default()
        };
        Some(ranges.map(fold).collect())
    }

    pub fn hints(&self, params: &InlayHintParams) -> Option<Vec<InlayHint>> {
        self.with_document(&params.text_document.uri, params.range, |document, positions| {
            let hints = match document {
                Analysed::Kit(kit) => kit.hints(&positions.span(params.range)),
                Analysed::Layout(layout) => layout.hints(&positions.span(params.range)),
            };
            let hints = hints.into_iter().map(|hint| InlayHint {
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
        let open = self.kit(uri)?;
        let project = self.projects.of_file(&open.path);
        let formatted = kitsmith_kit::format(&open.path, open.text.clone(), project.context(&self.documents)).ok()?;
        if formatted == *open.text {
            return Some(Vec::new());
        }
        let mut whole = Positions::new(&open.text, self.abilities).range(&(0..open.text.len()));
        // Only an edit that takes in the missing line end keeps Neovim from adding a second one.
        if whole.end.character > 0 {
            whole.end = Position::new(whole.end.line + 1, 0);
        }
        Some(vec![TextEdit::new(whole, formatted)])
    }
}
