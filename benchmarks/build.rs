fn main() -> Result<(), kitsmith_codegen::Error> {
    ["mpx8", "strike", "v31"].into_iter().try_for_each(kitsmith_codegen::compile_device)
}
