fn main() -> Result<(), kitsmith_codegen::Error> {
    kitsmith_codegen::compile("beatbox.layout.yaml")
}
