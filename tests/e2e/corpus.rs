//! Real files from other people.

use std::{fs, path::PathBuf};

use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

fn real_files() -> Vec<PathBuf> {
    let folders = ["mpx8", "samplerack", "strike-instrument", "strike-kit"];
    folders.iter().flat_map(|name| files_in(&corpus().join(name))).collect()
}

fn imported(name: &str) -> serde_json::Value {
    toml(&import(&fs::read(corpus().join(name)).unwrap()).unwrap())
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn every_file_comes_back_byte_for_byte() {
    for (file, flag) in real_files().iter().flat_map(|file| [(file, ""), (file, " --brief")]) {
        let folder = Folder::new();
        folder.copy(file, "original");
        folder.run(&format!("import original -o a.kit.toml{flag}"), 0);
        folder.run("check a.kit.toml original", 0);
        folder.run("fmt --check a.kit.toml", 0);
        folder.run("build a.kit.toml -o built", 0);
        assert_eq!(folder.read("built"), folder.read("original"), "{file:?}");
        assert_eq!(folder.run("diff original a.kit.toml", 0).out, "");
        let text = toml(&folder.text("a.kit.toml"));
        let schema = folder.run(&format!("schema {}", text["device"].as_str().unwrap()), 0).json();
        jsonschema::validate(&schema, &text).unwrap();
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn a_changed_byte_comes_back_or_is_refused() {
    let mut rng = rng();
    for file in real_files() {
        let original = fs::read(&file).unwrap();
        let has_checksum = original.starts_with(b"KITH");
        for _ in 0..if has_checksum { 300 } else { 100 } {
            let mut bytes = original.clone();
            bytes[rng.random_range(0..original.len())] =
                if rng.random() { rng.random() } else { rng.random_range(0..3) };
            match import(&bytes) {
                Ok(text) => {
                    let built = build(&text).unwrap();
                    bytes[8] = if has_checksum { built[8] } else { bytes[8] };
                    assert_eq!(built, bytes, "{file:?}");
                }
                Err(reason) => assert!(reason.contains("read as") || reason.contains("unknown format"), "{reason}"),
            }
        }
    }
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn known_values() {
    let (mpx8, strike, rack) = (
        imported("mpx8/factory.KIT"),
        imported("strike-kit/rockn-with-delay.skt"),
        imported("samplerack/acoustic.KIT"),
    );
    let pad =
        json!({ "sample": "Hat", "level": 8, "tune": 2, "pan": "L2", "reverb": 4, "note": 42, "trigger": "hold" });
    assert_eq!(mpx8["pad"]["7"]["internal"], pad);
    assert_eq!(strike["reverb"], json!({ "type": "biggate", "size": 75, "color": 50, "level": 32 }));
    assert_eq!(
        ["type", "delay_left", "delay_right"].map(|key| strike["fx1"][key].clone()),
        [json!("delay"), json!(800), json!(300)]
    );
    assert!(strike.get("raw").is_none());
    assert_eq!(
        (&rack["name"], &rack["pad"]["kick"]["card"]["layer_a"]["sample"]),
        (&json!("Acoustic"), &json!("CHILL-01"))
    );
    // Its flag says that there is no sample, though its name holds a stale byte.
    assert_eq!(rack["pad"]["snare_a"]["card"]["layer_a"]["sample"], "");

    let bytes = fs::read(corpus().join("mpx8/factory.KIT")).unwrap();
    let kit = kitsmith_devices::mpx8::Kit::view(&bytes).unwrap();
    let pad = kit.pad(6).unwrap().internal();
    assert_eq!((kit.checksum(), kit.verify()), (0xA1, Ok(())));
    assert_eq!(
        (pad.sample().as_str(), pad.level(), pad.tune(), pad.pan(), pad.reverb(), pad.note()),
        (Some("Hat"), 8, 2, -2, 4, 42)
    );
    assert_eq!(pad.trigger(), kitsmith_devices::mpx8::Trigger::Hold);
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn each_instrument_shows_the_value_in_its_name() {
    let plain = imported("strike-instrument/NewSimple.sin");
    assert_eq!(
        build("device = 'strike-instrument'").unwrap(),
        fs::read(corpus().join("strike-instrument/NewSimple.sin")).unwrap()
    );
    let named = json!({
        "CutOff80": ["cutoff", 80], "CycleRandom": ["cycle", "random"], "Decay50": ["decay", 50], "Fine-10": ["fine", -10],
        "Fine35": ["fine", 35], "Hipass": ["filter_type", "high pass"], "Level95": ["level", 95], "LoopOn": ["loop", true],
        "Pan-27": ["pan", "L27"], "Semi-8": ["tune", -8], "Semi8": ["tune", 8], "VelDecay70": ["velocity_decay", 70],
        "VelFilter75": ["velocity_filter", 75], "VelLevel82": ["velocity_level", 82], "VelPitch94": ["velocity_pitch", 94],
    });
    for (name, change) in named.as_object().unwrap() {
        let mut expected = plain.clone();
        expected[change[0].as_str().unwrap()] = change[1].clone();
        assert_eq!(imported(&format!("strike-instrument/NewSimple{name}.sin")), expected);
    }
    let sample = &imported("strike-instrument/NewSimpleKick1-127.sin")["sample"][0];
    assert_eq!((&sample["velocity_min"], &sample["velocity_max"]), (&json!(1), &json!(127)));
    let samples = &imported("strike-instrument/NewSimpleKick65-127.sin")["sample"];
    assert_eq!((&samples[0]["velocity_max"], &samples[1]["velocity_max"]), (&json!(65), &json!(127)));
}

#[test]
#[cfg_attr(not(has_corpus), ignore = "needs KITSMITH_CORPUS")]
fn factory_kits_give_no_errors_and_few_warnings() {
    for file in real_files().iter().filter(|file| !file.ends_with("template.KIT")) {
        let folder = Folder::new();
        folder.copy(file, "kit");
        assert!(folder.run("check kit --format json", 0).problems().len() <= 3, "{file:?}");
    }
}
