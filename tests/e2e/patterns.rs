//! Patterns in keys, and ranges in `at`.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::support::*;

/// The top of a kit, a repeat, patterns with the instances that they stand for, and keys with two values each.
type Case =
    (&'static str, &'static str, &'static [(&'static str, &'static str)], &'static [(&'static str, [&'static str; 2])]);

const CASES: [Case; 4] = [
    (
        "device = 'mpx8'",
        "pad",
        &[("*", "1 2 3 4 5 6 7 8"), ("2-5", "2 3 4 5"), ("1,7-8", "1 7 8")],
        &[("internal.level", ["3", "9"]), ("internal.sample", ["'Hat'", "'Clap'"]), ("card.pan", ["'L2'", "4"])],
    ),
    (
        "device = 'samplerack'",
        "pad",
        &[("tom*_a", "tom1_a tom2_a tom3_a"), ("tom1*", "tom1_a tom1_b"), ("kick,ride_2", "kick ride_2")],
        &[("card.level", ["1", "2"]), ("card.layer_a.sample", ["'A'", "''"])],
    ),
    (
        "device = 'td-27'\nat = 'kit.3'",
        "zone",
        &[("tom*", "tom1_head tom1_rim tom2_head tom2_rim tom3_head tom3_rim"), ("*1_rim", "tom1_rim crash1_rim")],
        &[("pan", ["'L30'", "0"]), ("layer_a.instrument", ["'Steel Fat S'", "3"]), ("layer_b.pitch", ["-100", "7"])],
    ),
    (
        "device = 'v31'",
        "kit",
        &[("9-11", "9 10 11"), ("1*0", "10 100 110 120 130 140 150 160 170 180 190")],
        &[("midi.note.kick", ["35", "'C2'"]), ("name", ["'A'", "'B'"])],
    ),
];

#[test]
fn a_pattern_builds_the_same_bytes_as_its_keys_spelled_out() {
    let (mut rng, mut built, mut refused) = (rng(), 0, 0);
    for round in 0..400 {
        let (top, repeat, patterns, keys) = CASES[round % CASES.len()];
        let (mut stated, mut by_pattern, mut exact) =
            (BTreeMap::new(), BTreeMap::<_, Vec<&str>>::new(), BTreeMap::new());
        for _ in 0..rng.random_range(1..6) {
            let ((pattern, names), (key, values)) =
                (patterns[rng.random_range(0..patterns.len())], keys[rng.random_range(0..keys.len())]);
            let (value, names) = (values[rng.random_range(0..2)], names.split(' ').collect::<Vec<_>>());
            if rng.random_range(0..3) == 0 {
                let name = names[rng.random_range(0..names.len())];
                stated.insert((name, key), value);
                exact.insert((name, key), value);
            } else if let std::collections::btree_map::Entry::Vacant(free) = stated.entry((pattern, key)) {
                free.insert(value);
                names.iter().for_each(|name| by_pattern.entry((*name, key)).or_default().push(value));
            }
        }
        by_pattern.retain(|key, _| !exact.contains_key(key));
        let has_clash = by_pattern.values().any(|values| values.iter().any(|value| *value != values[0]));
        exact.extend(by_pattern.into_iter().map(|(key, values)| (key, values[0])));
        let dotted = |((name, key), value): (&(&str, &str), &&str)| format!("\n{repeat}.'{name}'.{key} = {value}");
        let spelled: String = exact.iter().map(dotted).collect();
        let (mut text, mut last, has_headers) = (top.to_owned(), "", rng.random());
        for pair @ ((name, key), value) in stated.iter().rev() {
            if has_headers && std::mem::replace(&mut last, name) != *name {
                text += &format!("\n[{repeat}.'{name}']");
            }
            text += &if has_headers { format!("\n{key} = {value}") } else { dotted(pair) };
        }
        toml(&text);
        if has_clash {
            assert!(build(&text).is_err_and(|error| error.contains("two patterns give")), "{text}");
            refused += 1;
            continue;
        }
        let bytes = build(&format!("{top}{spelled}")).unwrap();
        assert_eq!(build(&text).as_ref(), Ok(&bytes), "{text}");
        let formatted = kitsmith_kit::format("".as_ref(), text.clone().into(), context()).unwrap();
        assert_eq!((build(&formatted), leaves(&formatted).len()), (Ok(bytes), leaves(&text).len()), "{formatted}");
        built += 1;
    }
    assert!(built > 300 && refused > 10, "{built} {refused}");
}

#[test]
fn variant_keys_follow_each_match_and_the_error_names_it() {
    let top = "device = 'td-27'\nat = 'kit.1'\nfx.'*'.type = 'delay'\nfx.1-2.delay_left_sync = true\n";
    let spelled = "device = 'td-27'\nat = 'kit.1'\nfx.1 = { type = 'delay', delay_left_sync = true }\n\
        fx.2 = { type = 'delay', delay_left_sync = true }\nfx.3.type = 'chorus'";
    assert_eq!(build(&format!("{top}fx.3.type = 'chorus'")).unwrap(), build(spelled).unwrap());
    let error = build(&format!("{top}fx.2.type = 'chorus'")).unwrap_err();
    assert_has(&error, "not of type = \"chorus\"");
    assert_has(&error, "(at `kit.1.fx.2.delay_left_sync`)");
}

#[test]
fn one_base_gives_a_hundred_kits_one_map() {
    let folder = Folder::with(&[
        ("map.kit.toml", "device = 'v31'\nat = 'kit.1-100.midi'\nnote.kick = 35\n"),
        ("all.kit.toml", "device = 'v31'\nat = 'kit.2-4'\nextends = 'map.kit.toml'\n"),
        ("one.kit.toml", "device = 'v31'\nat = 'kit.150'\nextends = 'map.kit.toml'\n"),
    ]);
    let kits =
        |numbers: std::ops::RangeInclusive<usize>| {
            build(&numbers.fold("device = 'v31'".into(), |text: String, number| {
                format!("{text}\nkit.{number}.midi.note.kick = 35")
            }))
            .unwrap()
        };
    folder.run("build map.kit.toml all.kit.toml one.kit.toml", 0);
    folder.run("build one.kit.toml --at kit.7-8 -o moved.syx", 0);
    assert_eq!(
        ["map.syx", "all.syx", "one.syx", "moved.syx"].map(|name| folder.read(name)),
        [1..=100, 2..=4, 150..=150, 7..=8].map(kits)
    );
    assert_eq!(folder.run("diff all.kit.toml all.syx", 0).out, "");
    folder.run("show all.kit.toml", 0);
    folder.run("build one.kit.toml --at kit.199-201", 1).says("goes past what there is");
}

#[cfg(target_os = "linux")]
#[test]
fn a_range_is_pushed_to_each_of_its_kits() {
    let folder = Folder::with(&[("a.kit.toml", "device = 'v31'\nat = 'kit.5-6'\npad.'tom*'.pan = 'L9'\n")]);
    let module = crate::simulator::Module::start(Default::default());
    let port = format!("--port {}", module.port);
    folder.run(&format!("push a.kit.toml {port}"), 0).says("kit.6.pad.tom4.pan");
    assert_has(&folder.run(&format!("pull kit.6.pad.tom2 {port}"), 0).out, "pan = \"L9\"");
}

#[test]
fn fmt_keeps_patterns_and_values_whose_matches_differ() {
    let format = |keys: &str| {
        kitsmith_kit::format("".as_ref(), format!("device = \"td-27\"\n{keys}").into(), context()).unwrap()
    };
    assert_has(&format("[kit.'1-4'.zone.'TOM*']\nPAN=-3"), "[kit.\"1-4\".zone.\"tom*\"]\npan = \"L3\"\n");
    assert_has(&format("kit.1.zone.kick.'pan,fade_point' = 3"), "= 3\n");
}

#[test]
fn the_json_schema_takes_patterns() {
    let schema = Folder::new().run("schema td-27", 0).json();
    let takes =
        |keys: &str| jsonschema::is_valid(&schema, &toml(&format!("device = 'td-27'\nat = 'kit.1-20'\n{keys}")));
    assert!(takes("zone.'tom*'.pan = 'L3'\nmidi.channel.'*' = 10") && !takes("zone.'tom*'.pun = 1"));
}

#[test]
fn explain_takes_patterns() {
    let folder = Folder::new();
    folder.run("explain mpx8 pad.2-4.internal.tune", 0).says("pad.2.internal.tune");
    folder.run("explain td-27 zone.\"tom*\".layer_a.pitch", 0).says("zone.tom1_head.layer_a.pitch");
    folder.run("explain mpx8 internal.tune,level", 0).says("internal.tune").says("internal.level");
    folder.run("explain mpx8 pad.*.internal.note", 0).says("only the first match");
    folder.run("explain mpx8 pad.7-9.internal.tune", 1).says("goes past what there is");
    folder.run("explain v31 zone.tom*.layer_a.ptch", 1).says("did you mean `pitch`");
    folder.run("explain v31 zone.zz*.volume", 1).says("\"zz*\" matches nothing");
}
