//! Fixtures mark the cursor with `$0`.

use kitsmith_project::Folders;
use proptest::{
    prelude::*,
    test_runner::{RngAlgorithm, TestRng},
};

use super::syntax_errors;
use crate::ide::{
    tests::{KIT, PAD, TD, applied, at_cursor},
    *,
};

fn offers(fixture: &str, trigger: Trigger) -> Vec<Completion> {
    at_cursor(fixture, |document, cursor| document.completions(cursor, trigger, &Folders::default()).items)
}

fn labels(fixture: &str) -> Vec<String> {
    offers(fixture, Trigger::Invoked).into_iter().map(|completion| completion.label).collect()
}

/// The last line after taking the completion with this label.
#[track_caller]
fn complete(fixture: &str, label: &str) -> String {
    let completion = offers(fixture, Trigger::Invoked).into_iter().find(|completion| completion.label == label);
    let completion = completion.unwrap_or_else(|| panic!("no {label} in {:?}", labels(fixture)));
    at_cursor(fixture, |document, _| {
        applied(document, &completion.span, &completion.text).lines().last().unwrap().into()
    })
}

#[test]
fn an_empty_file_offers_a_valid_kit_for_each_device() {
    assert!(["mpx8", "v31", "kgt01", "device"].iter().all(|label| labels("$0").contains(&label.to_string())));
    at_cursor("$0", |document, _| {
        for kit in
            offers("$0", Trigger::Invoked).iter().filter(|completion| completion.kind == CompletionKind::Template)
        {
            at_cursor(&format!("{}$0", applied(document, &kit.span, &kit.text)), |document, _| {
                assert_eq!(document.report().diagnostics, [])
            });
        }
    });
}

#[test]
fn completion_of_top_keys_and_their_values() {
    assert_eq!(complete("device = $0", "v31"), "device = \"v31\"");
    assert_eq!(complete("device = \"str$0\"", "strike"), "device = \"strike\"");
    assert_eq!(complete("device = 'v31'\na$0", "at"), "at = \"\"");
    assert_eq!(complete("device = 'v31'\nat = \"$0", "kit.12"), "at = \"kit.12\"");
    assert_eq!(complete("device = 'v31'\nat = \"kit.12.$0\"", "kit.12.midi"), "at = \"kit.12.midi\"");
    assert!(!labels("device = 'mpx8'\n$0").contains(&"at".into()));
}

#[test]
fn completion_of_keys_leaves_out_those_that_are_set() {
    assert_eq!(
        labels(&format!("{PAD}level = 99\n$0 # why\nsample = 'Hat'"))[..6],
        ["sound_number", "tune", "pan", "reverb", "note", "trigger"]
    );
    assert_eq!(complete(&format!("{PAD}tri$0"), "trigger"), "trigger = \"one shot\"");
    assert_eq!(complete(&format!("{PAD}le$0v = 3"), "level"), "level = 3");
    assert_eq!(complete(&format!("{KIT}zone.kick.layer_a.eq_s$0"), "eq_switch"), "zone.kick.layer_a.eq_switch = false");
    assert_eq!(complete(&format!("{KIT}zone.snare$0"), "snare_head.volume"), "zone.snare_head.volume = 0.0");
    assert_eq!(labels("device = 'strike'\nreverb = { size = 1, $0, level = 2 }"), ["type", "color"]);
    assert_eq!(
        labels("device = 'kgt01'\n[[instrument]]\nkeyboard = [\n  { note = 1 },\n  { $0 },\n]"),
        ["note", "sample"]
    );
    assert!(labels(&format!("{PAD}# $0")).is_empty());
}

#[test]
fn completion_of_headers() {
    assert_eq!(complete("device = 'mpx8'\n[$0", "pad.2.card"), "[pad.2.card]");
    assert_eq!(complete("device = 'mpx8'\n[pad.3.$0]", "card"), "[pad.3.card]");
    assert_eq!(complete(&format!("{PAD}$0"), "[pad.2.card]"), "[pad.2.card]");
    assert!(!labels(&format!("{PAD}[$0")).contains(&"pad.1.internal".into()));
    assert_eq!(complete(&format!("{KIT}[zone.sn$0"), "snare_head.layer_a"), "[zone.snare_head.layer_a]");
    assert_eq!(labels("device = 'v31'\n[$0"), ["current", "setup", "trigger", "set_list", "kit"]);
    assert_eq!(complete("device = 'kgt01'\n[[$0", "sample"), "[[sample]]");
    assert_eq!(complete("device = 'kgt01'\n[sa$0]", "sample"), "[[sample]]");
    assert_eq!(
        complete("device = 'kgt01'\n[[instrument]]\n[instrument.$0", "pan_envelope"),
        "[instrument.pan_envelope]"
    );
    assert_eq!(
        complete("device = 'kgt01'\n[[instrument]]\n$0", "[instrument.pan_envelope]"),
        "[instrument.pan_envelope]"
    );
}

#[test]
fn completion_of_values() {
    assert_eq!(labels(&format!("{PAD}trigger = $0")), ["one shot", "hold", "loop"]);
    assert_eq!(complete(&format!("{PAD}trigger = \"h$0e s\" # c"), "hold"), "trigger = \"hold\" # c");
    assert_eq!(complete(&format!("{PAD}pan = L$0"), "L2"), "pan = \"L2\"");
    assert_eq!(complete(&format!("{PAD}sample = '$0"), "Clap"), "sample = \"Clap\"");
    assert_eq!(labels(&format!("{KIT}room = {{ level = $0 }}")), ["-inf", "-60.0", "0.0", "12.0"]);
    assert_eq!(labels(&format!("{KIT}brush_switch = $0")), ["false", "true"]);
    assert_eq!(complete("device = 'v31'\nset_list.1.steps = [1, $0]", "end"), "set_list.1.steps = [1, \"end\"]");
    let detail = offers(&format!("{PAD}note = $0"), Trigger::Invoked).swap_remove(42).detail;
    assert_eq!(detail, "F#2 Closed Hi-Hat");
}

#[test]
fn completion_follows_the_variant_and_the_revision() {
    let keys = labels(&format!("{TD}[fx.1]\n$0\ntype = 'chorus'\nparameter_7 = 1"));
    assert!(keys.contains(&"rate_note".into()), "{keys:?}");
    assert!(
        ["delay_left_note", "parameter_6", "parameter_30", "depth"].iter().all(|key| !keys.contains(&key.to_string()))
    );
    assert!(labels(&format!("{TD}fx.1 = {{ $0, type = 'chorus' }}")).contains(&"rate_note".into()));
    let layer = format!("{TD}[zone.kick.layer_a]\ninstrument = 'Steel Fat S'\n");
    assert_eq!(complete(&format!("{layer}v_edit.muffling = $0"), "donut1"), "v_edit.muffling = \"donut1\"");
    assert!(!labels(&format!("{layer}$0")).contains(&"bank".into()));
    assert_eq!(
        complete(&format!("{TD}zone.kick.layer_a.instrument = $0"), "Birch 18\" K"),
        r#"zone.kick.layer_a.instrument = "Birch 18\" K""#
    );
    assert_eq!(labels(&format!("{TD}revision = $0")), ["0", "2"]);
    let old = format!("{TD}revision = 0\n[master_comp]\n");
    assert!(!labels(&format!("{old}$0")).contains(&"balance".into()));
    assert_eq!(labels(&format!("{old}template_standard = $0")).len(), 6);
}

#[test]
fn enter_never_replaces_a_legal_value() {
    let layer = format!("{TD}[zone.kick.layer_a]\n");
    for line in ["volume = -6.0", "volume=-6", "pitch=-400", "pitch = 4", "instrument = 45", "eq_switch = true"] {
        // Not even a list that is some keystrokes old is open.
        for typed in line.find('=').unwrap() + 1..=line.len() {
            let fixture = format!("{layer}{}$0", &line[..typed]);
            assert_eq!(offers(&fixture, Trigger::Typing).len(), 0, "{fixture}");
            assert!(line[..typed].trim_end().ends_with('=') || labels(&fixture).is_empty(), "{fixture}");
        }
    }
    assert_eq!(offers(&format!("{layer}  $0"), Trigger::Typing).len(), 0);
    let delay = format!("{TD}[fx.1]\ntype = 'delay'\n");
    for line in ["delay_left_note = \"1/8\"", "delay_left_note = '1/8.'"] {
        assert_eq!(offers(&format!("{delay}{line}$0"), Trigger::Typing).len(), 0);
    }
    assert_eq!(labels(&format!("{delay}delay_left_note = \"1/8$0\""))[0], "1/8");
    assert_eq!(labels(&format!("{PAD}trigger = \"loop\"$0")), ["loop", "one shot", "hold"]);
    assert_eq!(labels(&format!("{PAD}sample = \"Kick\"$0"))[0], "Kick");
    assert_eq!(labels(&format!("{PAD}pan = \"L1$0\""))[0], "L1");
}

#[test]
fn other_words_find_keys_sounds_and_devices() {
    assert_eq!(labels(&format!("{PAD}pitch$0")), ["tune"]);
    assert_eq!(labels(&format!("{PAD}vol$0")), ["level"]);
    assert!(labels("device = \"akai$0\"").contains(&"mpx8".into()));
    assert!(labels("akai$0").contains(&"mpx8".into()));
    let layer = format!("{TD}[zone.snare_head.layer_a]\n");
    assert!(labels(&format!("{layer}instrument = 'Steel Fat S'\ntun$0")).contains(&"v_edit.tuning".into()));
    assert_eq!(labels(&format!("{layer}instrument = \"snare fat steel$0\""))[0], "Steel Fat S");
}

#[test]
fn keys_are_not_buried_under_headers() {
    assert!(labels(&format!("{KIT}[zone.kick]\n$0")).iter().all(|label| !label.starts_with('[')));
    assert!(labels(&format!("{KIT}[zone.kick]\nroom$0")).contains(&"[room]".into()));
}

#[test]
fn a_choice_key_opens_its_values_and_a_header_takes_its_bracket() {
    let blank = |line: &str| {
        let offer = offers(&format!("{PAD}{line}"), Trigger::Invoked).swap_remove(0);
        offer.blank.map(|(span, next)| (offer.text[span].to_owned(), next))
    };
    assert_eq!(blank("trig$0"), Some(("one shot".into(), Next::Choose)));
    assert_eq!(blank("tun$0"), Some(("0".into(), Next::TypeOver)));
    let header = offers("device = 'mpx8'\n[pad.3.ca$0]", Trigger::Typing).swap_remove(0);
    assert_eq!((&*header.text, header.span.len(), header.blank), ("card]", 3, None));
}

/// What an editor would add to a line that has been typed so far.
fn closers(line: &str) -> String {
    let mut open = Vec::new();
    for c in line.chars() {
        match (c, open.last()) {
            (_, Some(closer)) if c == *closer => drop(open.pop()),
            (_, Some('"' | '\'')) => {}
            ('"' | '\'', _) => open.push(c),
            ('[', _) => open.push(']'),
            ('{', _) => open.push('}'),
            _ => {}
        }
    }
    open.iter().rev().collect()
}

#[test]
fn accepting_any_completion_leaves_no_syntax_error() {
    let kits = [
        "device = \"td-27\"\nat = \"kit.12\" # rock\nrevision = 2\nname = 'Röck'\nzone.kick.volume = -6.0\n\n\
         [zone.snare_head.layer_a]\ninstrument = \"Steel Fat S\"\nv_edit = { tuning = -12, muffling = \"donut1\" }\n\n\
         [fx.1]\ntype = \"delay\"\ndelay_left_sync = true\ndelay_left_note = \"1/8.\"\n",
        "device = 'v31'\r\nset_list.1.steps = [1, 2,\r\n  \"end\"]\r\n\r\n[kit.3.room]\r\nlevel = -1.5\r\n",
        "device = 'mpx8'\nname = \"\"\"\nKIT\"\"\"\n[pad.1.internal] # one\nsample = \"808 Kick\"\npan = 'L2'\n\n",
        "device = 'kgt01'\n[[instrument]]\nkeyboard = [\n  { note = 1, sample = 0 },\n\n]\n\n[instrument.pan_envelope]\n\n",
    ];
    let (mut rng, mut accepted) = (TestRng::deterministic_rng(RngAlgorithm::ChaCha), 0);
    for round in 0..600 {
        let kit = kits[round % kits.len()];
        let at = kit.floor_char_boundary(rng.random_range(0..=kit.len()));
        let (start, end) =
            (kit[..at].rfind('\n').map_or(0, |at| at + 1), at + kit[at..].find(['\r', '\n']).unwrap_or(0));
        let is_own_line =
            syntax_errors(&kit[start..end]) == 0 && syntax_errors(&[&kit[..start], &kit[end..]].concat()) == 0;
        // In a finished line, or at the end of one that is being typed.
        let is_typing = is_own_line && rng.random();
        let rest = if is_typing { closers(&kit[start..at]) + &kit[end..] } else { kit[at..].into() };
        let fixture = format!("{}$0{rest}", &kit[..at]);
        at_cursor(&fixture, |document, cursor| {
            for offer in document.completions(cursor, Trigger::Invoked, &Folders::default()).items {
                let text = applied(document, &offer.span, &offer.text);
                assert_eq!(syntax_errors(&text), 0, "{:?} in {fixture:?} gives {text:?}", offer.label);
                accepted += 1;
            }
        });
    }
    assert!(accepted > 3000, "only {accepted}");
}

#[test]
fn opening_an_array_offers_nothing() {
    assert!(offers("device = 'td-27'\nat = 'kit.1'\n[fx.1]\nparameter = [$0]", Trigger::Typing).is_empty());
    assert!(!offers("device = 'mpx8'\n[$0]", Trigger::Typing).is_empty());
}

#[test]
fn completion_of_patterns_and_under_them() {
    assert_eq!(complete(&format!("{KIT}[zone.\"to$0\"]"), "tom*"), "[zone.\"tom*\"]");
    assert_eq!(labels("device = 'mpx8'\n[pad.\"$0\"]"), ["*", "1-8"]);
    assert_eq!(complete(&format!("{KIT}[zone.'tom*'.lay$0]"), "layer_b"), "[zone.'tom*'.layer_b]");
    assert_eq!(complete("device = 'v31'\nat = 'kit.1-9'\n[pad.'*']\npa$0", "pan"), "pan = \"C\"");
    assert_eq!(
        complete("device = 'mpx8'\npad.'*'.internal.trigger = $0", "loop"),
        "pad.'*'.internal.trigger = \"loop\""
    );
    // Each may state what the other has.
    let (exact, pattern) = ("[pad.1.internal]\nlevel = 1\n", "[pad.'*'.internal]\ntune = 1\n");
    for (keys, offered, stated) in [([exact, pattern], "level", "tune"), ([pattern, exact], "tune", "level")] {
        let labels = labels(&format!("device = 'mpx8'\n{}$0", keys.concat()));
        assert!(labels.contains(&offered.into()) && !labels.contains(&stated.into()), "{labels:?}");
    }
}
