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
