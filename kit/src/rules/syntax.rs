use crate::report::{Rule, Severity};

pub static SYNTAX: Rule = Rule {
    name: "syntax",
    severity: Severity::Error,
    what: "The text is not valid TOML.",
    why: "Kitsmith cannot tell what a broken line means. The other lines are still checked.",
    example: "pan = L2",
    fix: "pan = \"L2\"",
};
