use crate::report::{Rule, Severity};

pub static DAMAGED_FILE: Rule = Rule {
    name: "damaged-file",
    severity: Severity::Error,
    what: "A device file or SysEx message is cut short, or holds a tag, count or index that does not fit.",
    why: "The device would refuse it or misread it.",
    example: "",
    fix: "Copy the file from the device again. `kitsmith inspect` shows how far it can be read, and `import` \
        rescues the whole messages of a dump.",
};
