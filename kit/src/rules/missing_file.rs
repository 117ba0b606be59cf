use crate::report::{Rule, Severity};

pub static MISSING_FILE: Rule = Rule {
    name: "missing-file",
    severity: Severity::Error,
    what: "The file named by `{ file = }` cannot be read.",
    why: "Its bytes are part of the kit. Paths are relative to the file that names them.",
    example: "data = { file = \"kik.mp3\" }",
    fix: "data = { file = \"kick.mp3\" }",
};
