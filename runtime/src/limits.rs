//! Bounds on what input may make the runtime do. `docs/reference/limits.md` explains them to users.

/// Bytes in a file, after unpacking and decoding. Offsets into the store are 32 bits wide.
pub(crate) const FILE_BYTES: u64 = 4_000_000_000;
/// A zip archive may unpack to this many times its size…
#[cfg(feature = "zip")]
pub(crate) const ZIP_RATIO: u64 = 100;
/// …or to this many bytes, if that is more.
#[cfg(feature = "zip")]
pub(crate) const ZIP_ALLOWANCE: u64 = 64 << 20;
/// Parentheses inside one another in a record, and computed values inside one another.
pub(crate) const NESTING: usize = 128;
/// Elements inside one another in an XML file. Real files that nest their instances reach about 100.
/// WebAssembly reads on its caller's stack.
#[cfg(feature = "xml")]
pub(crate) const XML_DEPTH: usize = if cfg!(target_family = "wasm") { 250 } else { 5_000 };
/// Attributes in one record.
pub(crate) const SLOTS: usize = 1_000;
/// Distinct combinations of entity names and attribute counts in a model.
pub(crate) const SHAPES: usize = 20_000;
/// Attributes in all those combinations together.
pub(crate) const SLOTS_OF_SHAPES: usize = 1_000_000;
/// Damaged records after which a file is taken not to be a model at all.
pub(crate) const DAMAGED_RECORDS: usize = 1_000_000;
/// Calls and derived attributes inside one another.
pub(crate) const DEPTH: u32 = 2_000;
/// Steps for one rule on one instance, before the allowance for the model's size.
pub(crate) const STEPS: u64 = 20_000_000;
/// Further steps for each value in the model: for a WHERE rule, and for a global rule.
pub(crate) const STEPS_PER_VALUE: u64 = 20;
/// The extra steps that a global rule gets for each record and value in the model.
pub(crate) const GLOBAL_STEPS_PER_VALUE: u64 = 2_000;
/// Elements that a rule holds at once, before the allowance for the model's size.
pub(crate) const ELEMENTS: usize = 4_000_000;
/// Bytes in a string that a rule builds.
pub(crate) const STRING_BYTES: usize = 16 << 20;
