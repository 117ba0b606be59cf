//! `# kitsmith: allow(rule)` comments.

use crate::{
    report::{Details, FileId, Report, line_end, line_start},
    rules::{self, BAD_ALLOW},
    text::syntax::Span,
};

/// A comment silences its own line or, if it stands alone, the next.
pub(super) fn collect(text: &str, comments: &[Span], file: FileId, report: &mut Report) {
    for comment in comments {
        let Some((_, directive)) = text[comment.clone()].split_once("kitsmith:") else { continue };
        let Some(rest) = directive.trim_start().strip_prefix("allow") else { continue };
        let Some((names, _)) = rest.trim_start().strip_prefix('(').and_then(|rest| rest.split_once(')')) else {
            report.add_at(&BAD_ALLOW, file, comment, || Details::saying("write this as: # kitsmith: allow(rule-name)"));
            continue;
        };
        let (start, end) = (line_start(text, comment.start), line_end(text, comment.start));
        let stands_alone = text[start..comment.start].trim().is_empty() && end < text.len();
        let lines = if stands_alone { end + 1..line_end(text, end + 1) } else { start..end };
        for name in names.split(',').map(str::trim) {
            match rules::adjustable(name) {
                Ok(rule) => report.files[file.index()].allowed.push((lines.clone(), rule.name)),
                Err(message) => report.add_at(&BAD_ALLOW, file, comment, || Details::saying(message)),
            }
        }
    }
}
