//! The limits that keep any input from using unbounded time or memory. `docs/reference/limits.md`
//! explains them to users.

/// The greatest size of a file in bytes, after unpacking and decoding. The limit exists because a
/// model's data is addressed by 32-bit offsets.
pub(crate) const FILE_BYTES: u64 = 4_000_000_000;
/// The limit on how much a zip archive may expand when it is unpacked, as a multiple of its packed
/// size. A small archive may still expand to [`ZIP_ALLOWANCE`] bytes.
#[cfg(feature = "zip")]
pub(crate) const ZIP_RATIO: u64 = 100;
/// The number of bytes that any zip archive may unpack to, however small it is.
#[cfg(feature = "zip")]
pub(crate) const ZIP_ALLOWANCE: u64 = 64 << 20;
/// The greatest nesting depth of parentheses in a record. The same limit applies to the nesting of
/// the aggregates and instances that a rule builds.
pub(crate) const NESTING: usize = 128;
/// How deeply elements may be nested in an XML file. Real files reach about 100. The limit is lower
/// on WebAssembly, which cannot start a thread with a deep stack.
#[cfg(feature = "xml")]
pub(crate) const XML_DEPTH: usize = if cfg!(target_family = "wasm") { 250 } else { 5_000 };
/// The greatest number of attributes in one record.
pub(crate) const SLOTS: usize = 1_000;
/// The greatest number of shapes in a model. A shape is a distinct combination of entity names and
/// attribute counts that records are written with.
pub(crate) const SHAPES: usize = 20_000;
/// The greatest total number of attributes in a model's distinct record forms (shapes). A record's
/// form is its entity names, and the number of attributes of each. For example, any number of
/// records like `POINT(1.,2.)` share one form, and add only 2 to the total.
pub(crate) const SLOTS_OF_SHAPES: usize = 1_000_000;
/// The greatest number of damaged records, which are records that cannot be parsed. A file with
/// more is rejected as not being a model.
pub(crate) const DAMAGED_RECORDS: usize = 1_000_000;
/// How deeply function calls and derived attributes may be nested.
pub(crate) const DEPTH: u32 = 2_000;
/// The base number of steps that one evaluation of a rule may take. An allowance that grows with
/// the model's size is added to it.
pub(crate) const STEPS: u64 = 20_000_000;
/// A rule may take only a limited number of evaluation steps, and the limit grows with the model.
/// For a WHERE rule, each record and each value in the model adds this many steps.
pub(crate) const STEPS_PER_VALUE: u64 = 20;
/// A rule may take only a limited number of evaluation steps, and the limit grows with the model.
/// For a global rule, each record and each value in the model adds this many steps.
pub(crate) const GLOBAL_STEPS_PER_VALUE: u64 = 2_000;
/// The base number of aggregate elements that a rule may hold in memory at once. An allowance that
/// grows with the model's size is added to it.
pub(crate) const ELEMENTS: usize = 4_000_000;
/// The greatest length, in bytes, of a string that a rule builds.
pub(crate) const STRING_BYTES: usize = 16 << 20;
