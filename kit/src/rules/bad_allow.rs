use crate::report::{Rule, Severity};

pub static BAD_ALLOW: Rule = Rule {
    name: "bad-allow",
    severity: Severity::Warning,
    what: "An allow comment names no rule that can be allowed.",
    why: "The comment silences nothing. Errors cannot be allowed, since the kit could not be built.",
    example: "# kitsmith: allow(duplicate-notes)",
    fix: "# kitsmith: allow(duplicate-note)",
};
