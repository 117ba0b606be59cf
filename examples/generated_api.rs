//! The generated API: `cargo run --example generated_api`.

use kitsmith_devices::{DeviceId, Error, mpx8, strike, v31};

fn main() -> Result<(), Error> {
    // A format of fixed size: own the bytes, or edit any slice in place.
    let mut kit = mpx8::Kit::new();
    let mut pad = kit.pad_mut(0)?.internal();
    pad.set_sample("Hat")?;
    pad.set_tune(-2)?;
    pad.set_trigger(mpx8::Trigger::Hold)?;
    if let Err(refusal) = pad.set_level(11) {
        println!("{refusal}");
    }
    kit.seal();
    let view = mpx8::Kit::view(kit.as_bytes())?;
    view.verify()?;
    println!("{:?}", view.pad(0)?.internal());

    // A format whose size varies has an owned form.
    let mut kit = strike::Kit::new();
    let snare = kit.strings.intern("Snares/Deep.sin")?;
    kit.zone_mut(strike::ZoneName::SnareHead).layer_a_mut().set_instrument(Some(snare))?;
    println!("a Strike kit of {} bytes", kit.write()?.len());

    // An address map has typed addresses. Index 11 is kit 12.
    let volume = v31::address().kit(11)?.zone(v31::ZoneName::SnareHead).layer_a().volume();
    println!("{:02X?}", volume.set(DeviceId::DEFAULT, -3.5)?);
    println!("{:02X?}", volume.request(DeviceId::DEFAULT));
    Ok(())
}
