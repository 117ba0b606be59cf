//! How large a layout may be.

/// Of one repeat, and of all the instances in one block type.
pub const MAX_COUNT: usize = 65_535;
/// Settings and other fields in one block type, slots and includes spelled out.
pub const MAX_FIELDS: usize = 4096;
/// Fields and instances in all block types together.
pub const MAX_WORK: usize = 500_000;
/// Settings in a whole file or module.
pub const MAX_VALUES: u64 = 16_000_000;
pub const MAX_BLOCK_BYTES: usize = 1 << 20;
/// In one list.
pub const MAX_VARIANTS: usize = 1024;
/// In all the variants of one list.
pub const MAX_VARIANT_KEYS: usize = 4096;
pub const MAX_SOUNDS: usize = 65_535;
pub const MAX_REVISIONS: usize = 64;
