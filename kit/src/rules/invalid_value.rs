use crate::report::{Rule, Severity};

pub static INVALID_VALUE: Rule = Rule {
    name: "invalid-value",
    severity: Severity::Error,
    what: "A value is of the wrong kind, lies between two steps, or is text that the device cannot hold.",
    why: "Kitsmith never rounds a value or drops a character.",
    example: "trigger = \"once\"",
    fix: "trigger = \"one shot\"",
};
