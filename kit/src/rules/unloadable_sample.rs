use crate::report::{Rule, Severity};

pub static UNLOADABLE_SAMPLE: Rule = Rule {
    name: "unloadable-sample",
    severity: Severity::Warning,
    what: "With `--card`: a sample is on the card, but the device would not load it.",
    why: "Devices take only PCM WAV of certain depths and rates, some with no metadata chunks, and only so much \
        for one kit.",
    example: "",
    fix: "Run `kitsmith card --force` with the originals under `--samples`, which converts them.",
};
