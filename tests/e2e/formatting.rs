//! `fmt`.

use proptest::prelude::*;

use crate::support::*;

#[test]
fn fmt_keeps_comments_and_order() {
    let messy = "\n\n# top\nDevice='V31'   # why\nAT = 'kit.1'\nroom.LEVEL='-3,5 dB'\ntempo=90\nroom.switch='ON'\n\n\n# about\n[ MIDI.note ]\n  kick='c#2'\nsnare_head=999\n[pad]\nkick={pan=-2,comp_type='Standard'}";
    let tidy = "# top\ndevice = \"v31\" # why\nat = \"kit.1\"\nroom.level = -3.5\ntempo = 90.0\nroom.switch = true\n\n# about\n[midi.note]\nkick = \"C#2\"\nsnare_head = 999\n\n[pad]\nkick = { pan = \"L2\", comp_type = \"standard\" }\n";
    let folder = Folder::with(&[("a.kit.toml", messy), ("b.kit.toml", &messy.replace('\n', "\r\n"))]);
    assert_eq!(folder.run("fmt --check", 1).out, "would format a.kit.toml\nwould format b.kit.toml\n");
    assert_eq!(folder.text("a.kit.toml"), messy);
    folder.run("fmt", 0);
    assert_eq!((folder.text("a.kit.toml"), folder.text("b.kit.toml")), (tidy.into(), tidy.replace('\n', "\r\n")));
    folder.write("a.kit.toml", "device='mpx8'\nname = x");
    folder.run("fmt a.kit.toml", 1).says("text needs quotes");
    assert_eq!(folder.text("a.kit.toml"), "device='mpx8'\nname = x");
}

fn format(text: &str) -> String {
    kitsmith_kit::format("".as_ref(), text.to_owned().into(), context()).unwrap_or_else(|_| panic!("{text}"))
}

#[test]
fn an_allow_comment_stays_with_what_it_allows() {
    let kit = "device = 'kgt01'\norder = [5, # kitsmith: allow(dangling-reference)\n  5]\n";
    let folder = Folder::with(&[("a.kit.toml", kit)]);
    folder.run("fmt", 0);
    assert_eq!(folder.text("a.kit.toml"), kit.replace('\'', "\""));
    folder.run("check --deny-warnings", 0);
}

#[test]
fn an_unknown_key_and_a_wrong_value_stay_as_they_are() {
    let kept = "MyKey = 'A'\n'ab cd' = [1,2]\n0xab = { X=1 }\nraw.Foo = 'A'\n\n[Later]\nLevel = 'A'\n\n[pad.1.internal]\ntrigger = 'Once'\n";
    let text = format!("DEVICE='mpx8'\n{}PAN=2", kept.replace("pad.1", "PAD.1"));
    assert_eq!(format(&text), format!("device = \"mpx8\"\n{kept}pan = \"R2\"\n"));
    assert_eq!(format("DEVICE='later'\nName='A'"), "device = \"later\"\nName = 'A'\n");
    let twice = "device = \"mpx8\"\nNAME = \"A\"\nname = \"B\"\n";
    assert_eq!(format(twice), twice);
}

/// Picks a spelling of each line, between `|`. `~` is optional space, and `^` may also break the line.
fn scribble(lines: &[&'static str], rng: &mut proptest::test_runner::TestRng) -> String {
    let mut pick = |options: &[&'static str]| options[rng.random_range(0..options.len())];
    let mut template = pick(&["", "", "\n", "#!\n"]).to_owned();
    for line in lines {
        let ending = pick(&["\n", "\n", "\n\n\n", "#!\n", "\n #!\n", "\n#!\n\n"]);
        template += &format!("~{}~{ending}", pick(&line.split('|').collect::<Vec<_>>()));
    }
    let mut text = String::new();
    for c in template.chars() {
        match c {
            '~' => text += pick(&["", " ", "\t "]),
            '^' => text += pick(&["", "", "", "", "", " ", "\n", " #!\n", "\n#!\n", "\n#!\n\n"]),
            _ => text.push(c),
        }
    }
    let comments = [
        "#! a remark",
        "#! kitsmith: allow(dangling-reference, step-after-end, duplicate-note)",
        "#! kitsmith: allow(raw-value, unused-raw)",
        "#! kitsmith: allow(nothing)",
    ];
    let mut pieces = text.split("#!");
    let text =
        pieces.next().unwrap().to_owned() + &pieces.map(|piece| pick(&comments).to_owned() + piece).collect::<String>();
    // Some files have CRLF throughout, and some only at their start.
    text.replacen('\n', "\r\n", [0, 0, 1, 1000][rng.random_range(0..4)])
}

fn diagnostics(text: &str) -> Vec<String> {
    let analysis = kitsmith_kit::analyze("".as_ref(), text.to_owned().into(), context(), Default::default());
    let each = analysis.report.diagnostics.iter();
    each.map(|problem| format!("{} {} {}", problem.rule.name, problem.path, problem.message)).collect()
}

#[test]
fn fmt_is_idempotent_and_changes_no_diagnostic_and_no_byte() {
    let kits: [&[&str]; 4] = [
        &[
            "device~=~'v31'",
            "kit.1.volume~=~-3.5|KIT~.~1~.~'Volume'~=~'-3,5 dB'|kit.1.volume.raw~=~-35|kit.1.volume~=~{^RAW~=~999^}",
            "kit.1.name~=~'a \"b\" # c'|kit.1.name~=~\"\"\"\ntwo\nlines\"\"\"",
            "set_list.1.steps~=~[^1^,^'END'^,^{ raw = 300 }^]|set_list.1.steps~=~[^]|set_list.1.steps~=~[^0x10^,^]",
            "kit.2.pad~=~{^kick.pan~=~-3^,^snare~=~{^comp_switch~=~'on'^}^}",
            "kit.4~=~{^name~=~'''a\nb'''^,^red.raw~=~999^,^midi.note~=~{^kick~=~1^,^aux_rim~=~1^}^}",
            "kit.1.xstick.raw.0x30~=~'0a'|raw.'70 00 00 0a'~=~'01'",
            "[~kit.3.midi.note~]~\nkick~=~'bb1'|[~Kit.3.room~]~\nlevel~=~-inf",
        ],
        &[
            "device~=~'kgt01'",
            "order~=~[^5^,^5^]|order~=~[^]",
            "instrument~=~[^{^keyboard~=~[^{ sample = 1 }^,^{^sample~=~2^}^]^}^,^{^volume.raw~=~3^}^]",
            "pattern~=~[^{^data~=~'''0a\n0b'''^}^]|[[pattern]]",
        ],
        &["Device~=~'MPX8'", "name~=~'A'", "raw~=~{^0x48~=~'42'^,^0X4f~=~'43'^}", "pad.1.internal~=~{^note~=~37^}"],
        &[
            "device~=~'mpx8'|device~=~'MXP8'",
            "Nmae~=~'A'|name~=~'''é\n'''|'a b'~=~[^1^]|AT~=~'pad.1'|raw.End~=~''",
            "pad.1.card~=~{^LEVLE~=~1^,^trigger~=~'Once'^,^pan~=~[^'l1'^]^,^tune~=~{^FILE~=~'1'^}^}",
            "[~Pad.9~]\nLevel~=~1|[pad.2]\nDEVICE~=~'mpx8'|[pad.2.card.level]\nRAW~=~'1'|[pad.2.card]\nnote~=~'h2'\nNote~=~3",
        ],
    ];
    let (mut rng, mut silenced) = (rng(), 0);
    for round in 0..2000 {
        let text = scribble(kits[round % kits.len()], &mut rng);
        let once = format(&text);
        assert_eq!(format(&once), once, "{text}");
        assert_eq!(diagnostics(&once), diagnostics(&text), "{text}\n{once}");
        assert_eq!(build(&once), build(&text), "{text}");
        assert_eq!(once.matches("#!").count(), text.matches("#!").count(), "{text}");
        if build(&once).is_ok() {
            toml(&once);
        }
        silenced +=
            usize::from(diagnostics(&text.replace("allow(raw", "(").replace("allow(dan", "(")) != diagnostics(&text));
    }
    assert!(silenced > 300, "{silenced}");
}
