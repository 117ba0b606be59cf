//! Serialized kits of a release, which must keep their meaning. See `tests/released/README.md`.

use kitsmith_devices::{machinedrum, mpx8};

fn second(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../tests/released/second/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn a_file_and_a_message_keep_their_json() {
    let mut file: mpx8::Kit = serde_json::from_slice(&second("serde/patterns.json")).unwrap();
    file.seal();
    assert_eq!(file.as_bytes()[..], second("built/patterns.KIT"));
    let message: machinedrum::Kit = serde_json::from_slice(&second("serde/techno.json")).unwrap();
    assert_eq!(message.write().unwrap(), second("built/techno.syx"));
}
