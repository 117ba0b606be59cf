use crate::report::{Rule, Severity};

pub static DOUBTFUL_LAYOUT: Rule = Rule {
    name: "doubtful-layout",
    severity: Severity::Warning,
    what: "A layout says something that has no effect, or probably not the one that was meant.",
    why: "It still works as it always has, but its author is likely to be surprised.",
    example: "- { key: step_*, count: 8, type: u8, first: 0 }",
    fix: "- { key: step_*, count: 8, type: u8, from: 0 }",
};
