//! The generated API, as a programmer writes it.

use kitsmith_conformance::chunky;
use kitsmith_devices::{DeviceId, ErrorKind, kgt01, mpx8, strike, v31};
use serde_json::json;

const ID: DeviceId = DeviceId::DEFAULT;

fn kick() -> v31::LayerAddress {
    v31::address().kit(0).unwrap().zone(v31::ZoneName::Kick).layer_a()
}

fn data(message: &[u8]) -> &[u8] {
    v31::parse(message).unwrap().1
}

#[test]
fn plain_literals_are_values() {
    assert_eq!(data(&kick().pitch().set(ID, 100).unwrap()), [0, 0, 6, 4]);
    // -3 dB is stored as -30, in four nibbles.
    assert_eq!(data(&kick().volume().set(ID, -3).unwrap()), [0xF, 0xF, 0xE, 2]);
    assert_eq!(kick().volume().set(ID, -3), kick().volume().set(ID, -3.0));
    for too_high in [4801, 70_000] {
        assert_eq!(kick().pitch().set(ID, too_high).unwrap_err().kind(), ErrorKind::OutOfRange);
    }
    let mut layer = v31::Layer::new();
    layer.set_volume(-3).unwrap();
    assert_eq!(layer.volume_raw(), -30);
    layer.set_volume(f64::NEG_INFINITY).unwrap();
    assert_eq!(layer.volume(), v31::Level::MinusInf);
}

#[test]
fn a_reply_decodes_to_the_type_of_its_setting() {
    let (pitch, name) = (kick().pitch(), v31::address().kit(3).unwrap().name());
    assert_eq!(pitch.decode(&pitch.set(ID, -250).unwrap()), Ok(-250_i16));
    assert_eq!(name.decode(&name.set(ID, "Funk").unwrap()).unwrap(), "Funk");
    assert_eq!(pitch.decode(&name.set(ID, "Funk").unwrap()).unwrap_err().kind(), ErrorKind::Format);
    assert!(pitch.decode(&pitch.request(ID)).is_err());
    let mut bytes = v31::Layer::new().into_bytes();
    bytes[(pitch.address() - kick().address()) as usize] = 0x40;
    let odd = v31::Layer::view(&bytes).unwrap();
    assert_eq!(pitch.decode(&kick().set(ID, &odd).unwrap()).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(serde_json::from_value::<v31::Layer>(serde_json::to_value(odd).unwrap()).unwrap(), odd);
}

#[test]
fn a_file_equals_itself_after_a_list_grows() {
    let mut module = kgt01::Module::new();
    module.sample.push(kgt01::Sample::new());
    module.sample[0].data = vec![1, 2, 3];
    assert_eq!(kgt01::Module::read(&module.write().unwrap()).unwrap(), module);
    let mut other = module.clone();
    other.sample[0].data[0] = 9;
    assert_ne!(other, module);
}

#[test]
fn write_refuses_what_kit_text_refuses() {
    let refusal = |edit: fn(&mut chunky::File)| {
        let mut file = chunky::File::new();
        file.track.push(chunky::Track::new());
        edit(&mut file);
        file.write().unwrap_err().kind()
    };
    assert_eq!(refusal(|file| file.title = "é".into()), ErrorKind::Text);
    assert_eq!(refusal(|file| file.title = "a\nb".into()), ErrorKind::Text);
    assert_eq!(refusal(|file| file.title = vec![b'a'; 256]), ErrorKind::Length);
    assert_eq!(refusal(|file| file.track[0].notes.push(128)), ErrorKind::OutOfRange);
    assert_eq!(refusal(|file| file.track[0].set_tag(Some(0)).unwrap()), ErrorKind::Length);
    assert_eq!(refusal(|file| file.track.resize(16, chunky::Track::new())), ErrorKind::Length);
}

#[test]
fn read_refuses_bits_that_it_could_not_write_back() {
    let mut file = chunky::File::new();
    file.track.push(chunky::Track::new());
    file.track[0].notes.push(0x55);
    let mut bytes = file.write().unwrap();
    let note = bytes.iter().position(|byte| *byte == 0x55).unwrap();
    bytes[note] |= 0x80;
    let error = chunky::File::read_unverified(&bytes).unwrap_err();
    assert_eq!((error.kind(), error.offset()), (ErrorKind::OutOfRange, Some(note)));
}

#[test]
fn an_odd_value_that_was_read_is_written_back() {
    let mut file = chunky::File::new();
    file.title = "U".into();
    let mut bytes = file.write().unwrap();
    let title = bytes.iter().position(|byte| *byte == b'U').unwrap();
    bytes[title] = 0xE9;
    assert_eq!(chunky::File::read_unverified(&bytes).unwrap().write().unwrap()[title], 0xE9);
}

#[test]
fn debug_shows_children_and_no_raw_bytes() {
    let mut kit = strike::Kit::new();
    let deep = kit.strings.intern("Deep.sin").unwrap();
    kit.zone_mut(strike::ZoneName::SnareRim).layer_b_mut().set_instrument(Some(deep)).unwrap();
    let (strike, mpx8) = (format!("{kit:?}"), format!("{:?}", mpx8::Kit::new()));
    for part in ["SnareRim: Zone {", "layer_b: Layer { instrument: Some(0)", "strings: [\"Deep.sin\"]"] {
        assert!(strike.contains(part), "{part} in {strike}");
    }
    assert_eq!(mpx8.matches("internal: ").count(), 8, "{mpx8}");
    assert!(!strike.contains("bytes") && !mpx8.contains("bytes"));
}

#[test]
fn iterators_go_through_repeats() {
    let mut kit = strike::Kit::new();
    for (name, mut zone) in kit.zone_iter_mut() {
        zone.set_note(name as u8).unwrap();
    }
    assert_eq!(kit.zone(strike::ZoneName::SnareRim).note(), 3);
    assert!(kit.zone_iter().map(|(_, zone)| zone.note()).eq(0..24));
    let kit = mpx8::Kit::new();
    assert_eq!(kit.pad_iter().nth(2).unwrap().internal().sample(), "808 Kick");
    assert_eq!(v31::address().kit_iter().len(), 200);
    assert_eq!(v31::address().kit_iter().next_back(), v31::address().kit(199).ok());
}

#[test]
fn choices_parse_as_in_kit_text() {
    assert_eq!("One_Shot".parse(), Ok(mpx8::Trigger::OneShot));
    assert_eq!(mpx8::Trigger::OneShot.to_string(), "one shot");
    assert_eq!("snare_rim".parse(), Ok(strike::ZoneName::SnareRim));
    assert!("twice".parse::<mpx8::Trigger>().unwrap_err().message().contains("\"hold\""));
    let mut layer = v31::Layer::new();
    for (text, stored) in [("-3.5 dB", -35), ("-inf", -601)] {
        let volume: v31::Level = text.parse().unwrap();
        layer.set_volume(volume).unwrap();
        assert_eq!((layer.volume_raw(), volume.to_string().parse()), (stored, Ok(volume)));
    }
}

#[test]
fn views_compare_with_owned_values() {
    let (kit, mut bytes) = (mpx8::Kit::new(), mpx8::Kit::new().into_bytes());
    assert_eq!(mpx8::Kit::view(&bytes).unwrap(), kit);
    let mut view = mpx8::Kit::view_mut(&mut bytes).unwrap();
    view.set_name("OTHER").unwrap();
    assert_ne!(kit, view);
    assert_eq!(kit, Default::default());
}

#[test]
fn serde_has_the_shape_of_kit_text() {
    let kit: mpx8::Kit =
        serde_json::from_value(json!({ "pad": { "2": { "internal": { "sample": "Hat", "trigger": "hold" } } } }))
            .unwrap();
    let pad = kit.pad(1).unwrap().internal();
    assert_eq!((pad.trigger(), pad.sound_number(), kit.verify()), (mpx8::Trigger::Hold, 12, Ok(())));
    assert_eq!(serde_json::to_value(pad).unwrap()["trigger"], "hold");
    assert_eq!(serde_json::to_value(strike::ZoneName::SnareRim).unwrap(), "snare_rim");
    let twice = serde_json::from_str::<mpx8::Kit>(r#"{ "name": "A", "name": "B" }"#).unwrap_err();
    assert!(twice.to_string().contains("twice"));
    for (bad, cause) in [
        (json!({ "raw": { "spare_strings": [0] } }), "unknown key \"spare_strings\""),
        (json!({ "nam": "A" }), "unknown key \"nam\""),
        (json!({ "pad": { "1": { "card": { "level": 11 } } } }), "0 to 10"),
    ] {
        let error = serde_json::from_value::<mpx8::Kit>(bad).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn one_device_alone_is_the_same_device() {
    mod alone {
        include!(concat!(env!("OUT_DIR"), "/mpx8.rs"));
    }
    assert_eq!(alone::mpx8::Kit::new().as_bytes(), mpx8::Kit::new().as_bytes());
    let error = kitsmith_codegen::compile_device("mpx9").unwrap_err().to_string();
    assert!(error.contains("no built-in device \"mpx9\"") && error.contains("mpx8, "), "{error}");
}

#[test]
fn a_packed_message_is_read_and_written_whole() {
    use kitsmith_devices::machinedrum::{self, Kit, TrackVariant};
    let mut kit = Kit::new();
    kit.set_track_machine_name(1, "ROM-01").unwrap();
    kit.set_slot(12).unwrap();
    let sent = kit.write().unwrap();
    // Machine 128 is the first byte of the region's second group.
    assert_eq!((sent.len(), &sent[0x1B2..0x1B4]), (1233, &[0x40, 0x00][..]));
    let read = Kit::read(&sent).unwrap();
    assert!(matches!(
        read.track(1).unwrap().common().variant(read.track_machine_raw(1).unwrap()),
        TrackVariant::Rom(_)
    ));
    assert_eq!(machinedrum::request(read.head()), [0xF0, 0x00, 0x20, 0x3C, 0x02, 0x00, 0x53, 0x0B, 0xF7]);
    assert!(read.track_machine(16).is_err());
}

#[test]
fn setting_a_note_keeps_its_inverse_table_true() {
    let mut program = kitsmith_devices::mpc1000::Program::new();
    program.set_pad_note(0, 100).unwrap();
    assert_eq!([0x2918, 0x297D, 0x29BC].map(|at| program.as_bytes()[at]), [0x64, 0x40, 0x00]);
    let mut kit = kitsmith_conformance::parcel::Kit::new();
    kit.set_channel(3).unwrap();
    kit.set_slot(130).unwrap();
    assert_eq!(kitsmith_conformance::parcel::request(kit.head()), [0xF0, 0x7D, 0x22, 0x01, 0x02, 0xF7]);
}
