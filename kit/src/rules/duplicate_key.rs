use crate::report::{Rule, Severity};

pub static DUPLICATE_KEY: Rule = Rule {
    name: "duplicate-key",
    severity: Severity::Error,
    what: "A key or table is defined twice in one file, or two of its patterns give one setting different values.",
    why: "TOML forbids it, and keys match in any letter case, so `Level` and `level` are the same key. TOML has no order, so neither of two patterns can win.",
    example: "level = 8\nlevel = 5",
    fix: "level = 5",
};
