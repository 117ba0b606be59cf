use crate::report::{Rule, Severity};

pub static UNUSED_RAW: Rule = Rule {
    name: "unused-raw",
    severity: Severity::Warning,
    what: "An entry of a `raw` table, or a part of one, has no effect.",
    why: "Kept bytes never override a key. Those that went with an old value, such as stale characters behind \
        a name, lapse when you edit it.",
    example: "name = \"LONGER\"\nraw.0x4C = \"41\"",
    fix: "name = \"LONGER\"",
};
