use crate::report::{Rule, Severity};

pub static MISSING_SELECTOR: Rule = Rule {
    name: "missing-selector",
    severity: Severity::Error,
    what: "A key belongs to a variant, such as one type of effect, and the kit does not say which.",
    why: "A module keeps what a kit leaves out, so the value would land in whatever that slot means there now.",
    example: "[fx.1]\ndelay_left_sync = true",
    fix: "[fx.1]\ntype = \"delay\"\ndelay_left_sync = true",
};
