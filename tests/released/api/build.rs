use std::path::PathBuf;

fn main() -> Result<(), kitsmith_codegen::Error> {
    let refusal: Box<dyn std::error::Error> = kitsmith_codegen::compile("../bad/range.layout.yaml").unwrap_err().into();
    assert!(refusal.to_string().contains("range.layout.yaml:7"), "{refusal}");
    for name in ["awkward", "chunky", "fixed", "numbers", "small-map"] {
        kitsmith_codegen::compile(PathBuf::from(format!("../layouts/{name}.layout.yaml")))?;
    }
    kitsmith_codegen::compile("../second/layouts/modal.layout.yaml")?;
    kitsmith_codegen::compile_device("d4")
}
