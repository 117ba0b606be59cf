use crate::report::{Rule, Severity};

pub static UNKNOWN_DEVICE: Rule = Rule {
    name: "unknown-device",
    severity: Severity::Error,
    what: "The kit names no device, or one that is not known.",
    why: "The device decides which keys there are. `kitsmith devices` lists them; `--layout` or \
        `kitsmith.toml` adds your own.",
    example: "device = \"mxp8\"",
    fix: "device = \"mpx8\"",
};
