use crate::report::{Rule, Severity};

pub static INVALID_LAYOUT: Rule = Rule {
    name: "invalid-layout",
    severity: Severity::Error,
    what: "A layout file has a mistake.",
    why: "Neither a codec nor kits can be made from it.",
    example: "- { key: level, type: u8, range: [0, 300] }",
    fix: "- { key: level, type: u8, range: [0, 255] }",
};
