//! Replays the inputs that once broke a fuzz target's oracle. Each is named after its target.

#[path = "../../fuzz/src/lib.rs"]
mod targets;

use crate::support::*;

#[test]
fn what_fuzzing_found_stays_fixed() {
    for path in files_in(&repository().join("fuzz/found")) {
        let target = match path.extension().unwrap().to_str().unwrap() {
            "device_file" => targets::device_file,
            "sysex" => targets::sysex,
            "kit_text" => targets::kit_text,
            "layout" => targets::layout,
            "editor" => targets::editor,
            other => panic!("there is no target {other}"),
        };
        target(&std::fs::read(path).unwrap());
    }
}
