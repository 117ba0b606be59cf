use crate::report::{Rule, Severity};

pub static BAD_EXTENDS: Rule = Rule {
    name: "bad-extends",
    severity: Severity::Error,
    what: "A base file is missing, is for another device, or leads back to the file that uses it.",
    why: "The kit would be built without the settings that it relies on. Paths are relative to the file that \
        names them.",
    example: "extends = \"nowhere.kit.toml\"",
    fix: "extends = \"band.kit.toml\"",
};
