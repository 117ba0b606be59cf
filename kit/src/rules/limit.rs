use crate::report::{Rule, Severity};

pub static LIMIT: Rule = Rule {
    name: "limit",
    severity: Severity::Error,
    what: "An input is beyond one of Kitsmith's stated limits.",
    why: "The limits keep a broken or hostile file from using up time and memory. They lie far above real use.",
    example: "",
    fix: "Split the input, or check that it is the file that you meant.",
};
