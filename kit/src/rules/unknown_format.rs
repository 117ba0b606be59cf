use crate::report::{Rule, Severity};

pub static UNKNOWN_FORMAT: Rule = Rule {
    name: "unknown-format",
    severity: Severity::Error,
    what: "A file fits none of the known devices.",
    why: "The format is told from the content, so renaming does not help. `kitsmith inspect` shows the bytes.",
    example: "",
    fix: "Pass `--layout` with a layout for the device, or `--device` to see where a known layout stops \
        fitting.",
};
