use crate::report::{Rule, Severity};

pub static BAD_CHECKSUM: Rule = Rule {
    name: "bad-checksum",
    severity: Severity::Error,
    what: "A stored checksum does not match the bytes that it covers.",
    why: "The file was changed by a tool that did not update it, or is damaged.",
    example: "",
    fix: "`import` still gives the text of a file, and the other messages of a dump. Look it over and `build` \
        it, which writes the right checksum.",
};
