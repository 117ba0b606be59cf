//! What the second release added. The expected bytes are those that its binary built.

use kitsmith_devices::{Error, LAYOUTS, machinedrum, mpx8, strike, td_27, v71};

include!(concat!(env!("OUT_DIR"), "/d4.rs"));
include!(concat!(env!("OUT_DIR"), "/modal.rs"));

macro_rules! built {
    ($name:literal) => {
        &include_bytes!(concat!("../../second/built/", $name))[..]
    };
}

pub fn run() -> Result<(), Error> {
    for name in
        ["mpx16", "samplepad-4", "v71", "td-07", "td-17", "td-27", "td-50x", "machinedrum", "d4", "mpc1000", "sp-404sx"]
    {
        assert!(LAYOUTS.iter().any(|layout| layout.device() == name), "{name}");
    }
    comforts()?;
    variants()?;
    messages()
}

fn comforts() -> Result<(), Error> {
    let kit = mpx8::Kit::view(built!("patterns.KIT"))?;
    assert_eq!(kit.pad_iter().map(|pad| pad.internal().level()).take(3).collect::<Vec<_>>(), [5, 9, 5]);
    assert_eq!(kit, kit.into_owned());
    assert_eq!("one shot".parse::<mpx8::Trigger>()?.to_string(), "one shot");

    let mut kit = strike::Kit::new();
    for (_, mut zone) in kit.zone_iter_mut() {
        zone.set_reverb_send(20)?;
    }
    assert!(kit.zone_iter().all(|(_, zone)| zone.reverb_send() == 20));
    assert!(kit.write()?.starts_with(kit.head().as_bytes()));

    let volume = v71::address().kit(0)?.zone("snare_head".parse()?).layer_a().volume();
    assert_eq!(volume.set(Default::default(), -3)?, volume.set(Default::default(), -3.0)?);
    Ok(())
}

fn variants() -> Result<(), Error> {
    let mut fx = td_27::Fx::new();
    fx.set_type("delay".parse()?)?;
    let td_27::FxVariant::Delay(mut delay) = fx.variant_mut() else { panic!("not a delay") };
    delay.set_delay_left_note("1/8.".parse()?)?;
    assert_eq!((delay.delay_left_note_raw(), fx.parameter_3()), (11, 11));

    let (mut layer, mut edit) = (td_27::Layer::new(), td_27::VEdit::new());
    layer.set_instrument_name("steel fat s")?;
    assert_eq!((layer.instrument(), layer.instrument_name()), (100, Some("Steel Fat S")));
    let td_27::VEditVariant::Snare(mut snare) = edit.variant_mut(&layer) else { panic!("not a snare") };
    snare.set_tuning(-12)?;
    assert!(matches!(edit.variant(&layer), td_27::VEditVariant::Snare(snare) if snare.tuning() == -12));

    assert_eq!(modal::File::view(built!("modal.MOD"))?.pad(1)?.voice().sound_name(), Some("Horn"));
    Ok(())
}

fn messages() -> Result<(), Error> {
    let mut kit = machinedrum::Kit::read(built!("techno.syx"))?;
    assert_eq!(kit, machinedrum::Kit::read_unverified(&kit.write()?)?);
    assert_eq!((kit.slot(), kit.track_1_machine_name()), (12, Some("TRX-BD")));
    kit.set_track_level(0, 127)?;
    assert_eq!(kit.track_level(0)?, 127);
    assert_eq!(machinedrum::request(kit.head())[6..], [0x53, 11, 0xF7]);
    assert!(!machinedrum::is_identity_reply(&machinedrum::identity_request()));
    assert_eq!(d4::LAYOUT.device(), "d4");
    Ok(())
}
