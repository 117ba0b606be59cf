//! Generated code beside hand-written slice code, binrw and deku: `cargo bench`.
//!
//! The generated and the hand-written code check the same tags and give the same screen values. binrw and deku only
//! fill structs with the stored numbers, which is less work.

mod machinedrum;
mod mpx8;
mod strike;
mod td_27;
mod v31;

#[global_allocator]
static ALLOCATIONS: divan::AllocProfiler = divan::AllocProfiler::system();

/// Keeps the compiler from dropping the reads.
#[macro_export]
macro_rules! consume {
    ($($value:expr),* $(,)?) => {{ $(::std::hint::black_box($value);)* }};
}

fn main() {
    mpx8::assert_all_write_the_same();
    machinedrum::assert_both_unpack_the_same();
    strike::assert_all_find_the_strings();
    divan::main();
}
