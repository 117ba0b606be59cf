include!(concat!(env!("OUT_DIR"), "/beatbox.rs"));

fn main() -> Result<(), kitsmith_runtime::Error> {
    let mut kit = beatbox::Kit::view(include_bytes!("../DEMO.BBX"))?.into_owned();
    kit.verify()?;
    kit.pad_mut(1)?.set_level(64)?;
    kit.seal();
    println!("{}: {:?}", kit.name(), kit.pad(1)?);
    Ok(())
}
