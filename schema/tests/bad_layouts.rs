//! Each file in `bad/` marks the line at fault with `# error: part of the message`.

use std::{fs, path::Path};

#[test]
fn each_bad_layout_gets_its_message_on_its_line() {
    let mut count = 0;
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/bad")).unwrap() {
        let path = entry.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        let expected: Vec<_> =
            text.lines().enumerate().filter_map(|(line, text)| Some((line, text.split_once("# error: ")?.1))).collect();
        let errors = kitsmith_schema::load(&path, text.clone(), &|path| fs::read_to_string(path))
            .expect_err(&path.to_string_lossy());
        assert_eq!(errors.problems.len(), expected.len(), "{errors}");
        for (problem, (line, message)) in errors.problems.iter().zip(expected) {
            assert_eq!(text[..problem.place.span.start].matches('\n').count(), line, "{errors}");
            assert!(problem.message.contains(message), "wanted {message:?} in {errors}");
            assert!(errors.to_string().contains(&format!(".yaml:{}:", line + 1)), "{errors}");
        }
        count += 1;
    }
    assert!(count > 25);
}
