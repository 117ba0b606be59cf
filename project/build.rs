fn main() -> Result<(), kitsmith_codegen::Error> {
    // The layouts come embedded in a dependency, so Cargo runs this again whenever one changes.
    println!("cargo::rerun-if-changed=build.rs");
    kitsmith_codegen::compile_built_in_models()
}
