use crate::report::{Rule, Severity};

pub static OUT_OF_RANGE: Rule = Rule {
    name: "out-of-range",
    severity: Severity::Error,
    what: "A number, or the length of an array, is beyond what the device takes.",
    why: "Kitsmith never clamps or cuts a value. To store a number outside the known range on purpose, write \
        `{ raw = 11 }`.",
    example: "level = 11",
    fix: "level = 10",
};
