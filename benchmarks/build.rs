fn main() -> Result<(), kitsmith_codegen::Error> {
    ["machinedrum", "mpx8", "strike", "td-27", "v31"].into_iter().try_for_each(kitsmith_codegen::compile_device)
}
