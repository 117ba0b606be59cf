//! Hostile input is refused with a reason, under a cap on memory and processor time.
#![cfg(target_os = "linux")]

use crate::support::*;

#[track_caller]
fn capped(folder: &Folder, command: &str, status: i32) -> Run {
    folder.shell(&format!("ulimit -v 1000000; ulimit -t 20; kitsmith {command}"), status)
}

#[test]
fn a_huge_file_is_refused_unread() {
    let folder = Folder::new();
    for name in ["a.kit.toml", "a.syx", "a.layout.yaml"] {
        std::fs::File::create(folder.path(name)).unwrap().set_len(8 << 30).unwrap();
        capped(&folder, &format!("check {name}"), 1).says("larger than the limit");
    }
    capped(&folder, "import a.syx", 1).says("256 MiB");
    capped(&folder, "import - < /dev/zero", 1).says("limit");
}

#[test]
fn deep_nesting_is_refused() {
    for open in ["[", "{a=", "[\n", "a."] {
        let deep = open.repeat(200_000);
        let folder = Folder::with(&[
            ("a.kit.toml", &format!("device = 'mpx8'\nname = {deep}\n{deep}")),
            ("a.layout.yaml", &format!("types: {deep}")),
            ("p/kitsmith.toml", &format!("layouts = {deep}")),
        ]);
        for command in ["check a.kit.toml", "fmt a.kit.toml", "check a.layout.yaml", "check p/kitsmith.toml"] {
            assert!(capped(&folder, command, 1).out.len() < 100_000, "{command}");
        }
    }
    let folder = Folder::with(&[("a.kit.toml", &format!("device = 'mpx8'\nname = {}", "[".repeat(200_000)))]);
    capped(&folder, "check", 1).says("nest at most 32 deep").says("1 error");
}

#[test]
fn an_alias_bomb_is_refused() {
    let folder = Folder::new();
    folder.copy(&repository().join("schema/tests/bad/alias-bomb.layout.yaml"), "a.layout.yaml");
    capped(&folder, "check", 1).says("more than 500000 values");
}

#[test]
fn pipes_and_endless_devices_are_not_opened() {
    let folder = Folder::new();
    folder.shell("mkfifo pipe.yaml", 0);
    for name in ["pipe.yaml", "/dev/zero"] {
        folder.write("a.kit.toml", format!("device = 'kgt01'\nextends = '{name}'"));
        folder.write("b.kit.toml", format!("device = 'kgt01'\nsample = [{{ data.file = '{name}' }}]"));
        folder.write("c.layout.yaml", format!("device: c\nuses: [{name}]"));
        assert_eq!(capped(&folder, "check", 1).out.matches("a pipe or device").count(), 3);
    }
}

#[test]
fn bases_cannot_multiply_or_go_on_for_ever() {
    for bases in ["'N.kit.toml'", "['N.kit.toml', 'N.kit.toml', 'N.kit.toml']"] {
        let folder = Folder::with(&[("40.kit.toml", "device = 'mpx8'")]);
        (0..40).for_each(|n| {
            folder.write(
                &format!("{n}.kit.toml"),
                format!("device = 'mpx8'\nextends = {}", bases.replace('N', &(n + 1).to_string())),
            )
        });
        capped(&folder, "check 0.kit.toml", 1).says("at most 16 deep");
    }
}

#[test]
fn only_so_many_problems_are_shown() {
    let folder = Folder::with(&[("a.kit.toml", &format!("device = 'mpx8'\n{}", "nmae = 1\n".repeat(50_000)))]);
    assert_eq!(
        capped(&folder, "check --format json", 1).says("49800 more problems").says("50000 errors").problems().len(),
        200
    );
}

#[test]
fn a_write_that_fails_or_is_killed_leaves_the_old_file_whole() {
    let folder = Folder::with(&[("a.kit.toml", "device = 'samplerack'")]);
    folder.run("build a.kit.toml", 0);
    let old = folder.read("a.KIT");
    folder.write("a.kit.toml", "device = 'samplerack'\nname = 'new'");
    // Past a limit on file size, a write fails as on a full disk, or else the signal kills the process.
    folder.shell("ulimit -f 4; trap '' XFSZ; kitsmith build a.kit.toml", 2).says("cannot write a.KIT");
    assert_eq!((files_in(&folder.path("")).len(), folder.read("a.KIT")), (2, old.clone()));
    folder.shell("ulimit -c 0; ulimit -f 4; kitsmith build a.kit.toml; test $? -gt 128", 0);
    assert_eq!(folder.read("a.KIT"), old);
    folder.shell("kitsmith new mpx8 > /dev/full", 2).says("standard output");
}

/// Needs strace, which CI installs.
#[test]
#[ignore = "needs strace"]
fn the_folder_is_synced_after_the_rename_and_only_a_real_failure_to_sync_counts() {
    let folder = Folder::with(&[("a.kit.toml", "device = 'mpx8'")]);
    folder.shell("strace -y -o calls -e trace=fsync,/rename kitsmith build a.kit.toml -o out/", 0);
    let calls = folder.text("calls");
    let after_rename = calls.lines().skip_while(|call| !call.starts_with("rename")).nth(1).unwrap();
    assert!(after_rename.starts_with("fsync(") && after_rename.contains("/out>"), "{calls}");
    for (error, status) in [("EOPNOTSUPP", 0), ("EINVAL", 0), ("ENOTTY", 0), ("EIO", 2), ("ENOSPC", 2)] {
        folder.shell(
            &format!("strace -o calls -e inject=fsync:error={error} kitsmith build a.kit.toml -o {error}"),
            status,
        );
        assert_eq!(folder.has(error), status == 0, "{error}");
    }
}

#[test]
fn patterns_and_ranges_are_counted_before_they_are_spelled_out() {
    let lines: String = (0..5000)
        .map(|number| format!("kit.'*'.zone.'*,{}kick'.'layer_*'.volume = 0\n", " ".repeat(number % 200)))
        .collect();
    let folder = Folder::with(&[
        ("a.kit.toml", &format!("device = 'v31'\n{lines}")),
        ("b.kit.toml", &format!("device = 'v31'\nat = 'kit.*.zone.*'\n{}", "volume = 0\n".repeat(5000))),
    ]);
    for name in ["a.kit.toml", "b.kit.toml"] {
        capped(&folder, &format!("check {name}"), 1).says("with its patterns and ranges spelled out");
    }
}
