//! What completion offers, in kits and layouts alike.

use kitsmith_kit::{Explanation, syntax::Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletionKind {
    Key,
    Table,
    Value,
    File,
    Template,
}

/// What the user does next with a part of the inserted text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Next {
    TypeOver,
    /// Picks from a list, which opens if the editor can do that.
    Choose,
    /// Picks `true` or `false`.
    Switch,
}

pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    pub detail: String,
    pub doc: Option<Explanation>,
    pub span: Span,
    /// Whole as it is: accepting it leaves no syntax error behind.
    pub text: String,
    /// A part of `text`.
    pub blank: Option<(Span, Next)>,
}

impl Completion {
    pub(super) fn new(kind: CompletionKind, label: impl Into<String>, span: &Span, text: String) -> Self {
        Self { label: label.into(), kind, detail: String::new(), doc: None, span: span.clone(), text, blank: None }
    }
}

/// The best first.
#[derive(Default)]
pub struct Offers {
    pub items: Vec<Completion>,
    /// The list is not narrowed by what is typed, and typing more adds nothing to it. An editor can then filter it by
    /// itself, with no delay in which Enter would take an outdated item.
    pub is_final: bool,
}

impl From<Vec<Completion>> for Offers {
    fn from(items: Vec<Completion>) -> Self {
        Self { items, is_final: false }
    }
}
