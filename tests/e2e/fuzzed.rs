//! The fuzz targets' oracles, on the project's own files and on each of them cut short.

#[path = "../../fuzz/src/lib.rs"]
mod targets;

use crate::support::*;

#[test]
fn examples_satisfy_the_oracles_whole_or_cut() {
    for path in
        files_in(&repository().join("examples")).iter().filter(|path| path.to_string_lossy().ends_with(".kit.toml"))
    {
        let text = std::fs::read_to_string(path).unwrap().replace("extends", "# extends");
        let built = build(&text).unwrap();
        for sevenths in 0..=7 {
            let (cut_text, cut_file) =
                (&text.as_bytes()[..text.len() * sevenths / 7], &built[..built.len() * sevenths / 7]);
            targets::kit_text(cut_text);
            targets::editor(&[&(cut_text.len() as u16).to_be_bytes(), text.as_bytes()].concat());
            targets::device_file(cut_file);
            targets::sysex(cut_file);
        }
    }
}

#[test]
fn layouts_satisfy_the_oracles() {
    for path in
        ["conformance/layouts", "schema/tests/bad"].iter().flat_map(|folder| files_in(&repository().join(folder)))
    {
        targets::layout(&std::fs::read(path).unwrap());
    }
}
