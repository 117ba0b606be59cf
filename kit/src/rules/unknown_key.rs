use crate::report::{Rule, Severity};

pub static UNKNOWN_KEY: Rule = Rule {
    name: "unknown-key",
    severity: Severity::Error,
    what: "A key or table is not one that the device has.",
    why: "A misspelt key would otherwise leave its setting unchanged without a word.",
    example: "levle = 8",
    fix: "level = 8",
};
