//! Kits in real git repositories.
#![cfg(unix)]

use crate::support::*;

const BAD: &str = "device = 'mpx8'\nx = 1";

#[track_caller]
fn checked(folder: &Folder, script: &str) -> Vec<String> {
    let problems = folder.shell(&format!("{script} --format json"), 1).json();
    problems.as_array().unwrap().iter().map(|problem| problem["file"].as_str().unwrap().to_owned()).collect()
}

fn with_bad_kits(names: &[&str]) -> Folder {
    let folder = Folder::new();
    names.iter().for_each(|name| folder.write(&format!("{name}.kit.toml"), BAD));
    folder
}

#[test]
fn ignore_files_count_as_git_counts_them() {
    let folder = with_bad_kits(&[
        "repo/kits/above",
        "repo/kits/braces",
        "repo/kits/by-config",
        "repo/kits/by-exclude",
        "repo/kits/by-root",
        "repo/kits/dot-ignore",
        "repo/kits/old/tracked",
        "repo/kits/old/untracked",
        "repo/kits/.hidden/a",
        "repo/kits/inner/by-root",
        "repo/kits/inner/by-inner",
    ]);
    folder.write(".gitignore", "above*");
    folder.write("excludes", "by-config*");
    folder.write("repo/.gitignore", "by-root*\nold/\n{braces,x}.kit.toml");
    folder.write("repo/.ignore", "dot-ignore*");
    folder.write("repo/kits/inner/.gitignore", "by-inner*");
    folder.shell(
        "cd repo; git init -q; git init -q kits/inner; git add -f kits/old/tracked.kit.toml
         git config core.excludesFile $PWD/../excludes; echo 'by-exclude*' >> .git/info/exclude",
        0,
    );
    let expected = ["above", "braces", "dot-ignore", "inner/by-root", "old/tracked"];
    let named = |prefix: &str| expected.map(|name| format!("{prefix}{name}.kit.toml"));
    assert_eq!(checked(&folder, "cd repo; kitsmith check"), named("kits/"));
    assert_eq!(checked(&folder, "cd repo/kits; kitsmith check ."), named(""));
    assert_eq!(checked(&folder, "kitsmith check"), named("repo/kits/"));
    assert_eq!(checked(&folder, "cd repo; GIT_DIR=.git GIT_INDEX_FILE=.git/index kitsmith check kits"), named("kits/"));
    assert_eq!(checked(&folder, "cd repo; kitsmith check kits/old").len(), 2);
    folder.shell("cd repo; kitsmith fmt --check", 1).says("kits/old/tracked.kit.toml").says("5 of 5 files");

    let without_git = format!("cd repo; PATH=/nowhere {BINARY} check");
    assert_eq!(checked(&folder, &without_git).len(), 10);
    folder.shell(&without_git, 1).says("no file in . is ignored, because git cannot be run");
}

#[test]
fn outside_a_repository_no_ignore_file_above_the_folder_counts() {
    let folder = with_bad_kits(&["kits/a", "kits/b"]);
    folder.write(".gitignore", "a.*");
    folder.write("kits/.gitignore", "b.*");
    assert_eq!(checked(&folder, "cd kits; kitsmith check"), ["a.kit.toml"]);
}

#[test]
fn a_repository_apart_from_its_work_tree_has_its_tracked_files_checked() {
    let folder = with_bad_kits(&["tree/tracked", "tree/untracked"]);
    folder.write("tree/.gitignore", "*.toml");
    let git = "git init -q --bare store; export GIT_DIR=store GIT_WORK_TREE=tree";
    let script = format!("{git}; git add -f tracked.kit.toml; kitsmith check tree");
    assert_eq!(checked(&folder, &script), ["tree/tracked.kit.toml"]);
    let script = "cd tree; git init -q; export GIT_INDEX_FILE=.git/other; git add -f tracked.kit.toml; kitsmith check";
    assert_eq!(checked(&folder, script), ["tracked.kit.toml"]);
}

#[test]
fn nothing_on_a_card_is_ignored() {
    let folder = Folder::with(&[(".gitignore", "*.KIT\nsd/"), ("sd/.gitignore", "*"), ("sd/KITS/A.KIT", "junk")]);
    for set_up in ["true", "git init -q"] {
        folder.shell(set_up, 0);
        for paths in ["", ".", "sd", "sd/KITS", ". sd"] {
            assert_eq!(checked(&folder, &format!("kitsmith check {paths} --card sd")), ["sd/KITS/A.KIT"], "{paths}");
        }
    }
}

#[test]
fn reports_name_files_by_their_plain_paths() {
    let folder = with_bad_kits(&["band", "far/band"]);
    for kit in ["kits/a", "far/away/b"] {
        folder.write(&format!("{kit}.kit.toml"), "device = 'mpx8'\nextends = './../band.kit.toml'");
    }
    folder.write("lost/c.kit.toml", "device = 'kgt01'\nextends = '../x.kit.toml'\nsample = [{ data.file = '../y' }]");
    folder.shell("ln -s far/away link", 0);
    for (script, file) in [
        ("kitsmith check kits", "band.kit.toml"),
        ("kitsmith check kits/../kits band.kit.toml", "band.kit.toml"),
        ("kitsmith check link", "far/band.kit.toml"),
        ("cd far; kitsmith check ../far/away", "band.kit.toml"),
        ("cd kits; kitsmith check", "../band.kit.toml"),
    ] {
        assert_eq!(checked(&folder, script), [file], "{script}");
    }
    for format in ["human", "json", "github", "sarif"] {
        let report = folder.run(&format!("check kits lost --format {format}"), 1).out;
        assert!(report.contains("the base x.kit.toml") && !report.contains("/../"), "{report}");
    }
}

#[test]
fn git_log_goes_on_through_damaged_and_foreign_files() {
    let folder = Folder::with(&[(".gitattributes", "*.KIT diff=kitsmith -text\n*.syx diff=kitsmith -text")]);
    folder.shell(
        "git init -q; git config user.name Test; git config user.email test@example.com
         git config diff.kitsmith.textconv 'kitsmith textconv'",
        0,
    );
    let kit = |level: u8| build(&format!("device = 'mpx8'\npad.1.internal.level = {level}")).unwrap();
    let (mut wrong_checksum, tempo) = (kit(3), build("device = 'v31'\nkit.16.tempo = 120.1").unwrap());
    wrong_checksum[8] ^= 1;
    let history: [(&str, Vec<u8>, &str); 10] = [
        ("a.KIT", kit(1), "+level = 1"),
        ("a.KIT", kit(2), "-level = 1\n+level = 2"),
        ("a.KIT", wrong_checksum, "-level = 2\n+level = 3"),
        ("a.KIT", kit(3)[..700].to_vec(), "+000000  4B 49 54 48 80 00 00 00"),
        ("a.KIT", Vec::new(), "+# unknown-format: the file is empty"),
        ("synth.syx", hex("F0 43 00 09 F7"), "+000000  F0 43 00 09 F7"),
        ("-b.syx", [&tempo[..], &hex("F0 43 01 F7")].concat(), "+tempo = 120.1"),
        // From Python's zlib.crc32.
        ("-b.syx", [&tempo[..], &hex("F0 43 02 F7")].concat(), "+# 21 bytes, CRC-32 E19541FB"),
        ("text.KIT", b"device = 'mpx8' # \x1b[2J".to_vec(), "+device = 'mpx8' # \\u{1b}[2J"),
        ("kitsmith.toml", b"[".to_vec(), "+["),
    ];
    for (name, bytes, _) in &history {
        folder.write(name, bytes);
        folder.shell("git diff && git add . && git commit -qm next", 0);
    }
    let log = folder.shell("git log -p --reverse", 0);
    let commits: Vec<&str> = log.out.split("\ncommit ").collect();
    assert_eq!((commits.len(), &*log.err), (history.len(), ""));
    for (commit, (.., shown)) in commits.iter().zip(history) {
        assert_has(commit, shown);
    }
    assert_has(commits[2], "+# bad-checksum: ");

    std::fs::File::create(folder.path("huge.syx")).unwrap().set_len(1 << 30).unwrap();
    folder.run("textconv huge.syx", 0).says("larger than the limit");
    folder.run("textconv missing.syx", 2);
}
