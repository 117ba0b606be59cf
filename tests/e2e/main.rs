//! End to end, through the binary.

mod authors;
mod card;
mod corpus;
mod docs;
mod dumps;
mod editor;
mod everyday;
mod files;
mod formatting;
mod fuzzed;
mod git;
mod kept;
mod limits;
mod linting;
#[cfg(target_os = "linux")]
mod midi;
#[cfg(target_os = "linux")]
mod resets;
#[cfg(target_os = "linux")]
mod simulator;
mod support;
mod sysex;
mod v31_table;
mod values;
