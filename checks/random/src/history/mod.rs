//! Generates a random *history*: several versions of a schema, the mappings between them, and a
//! valid model of each version.
//!
//! The generator remembers which attributes of the versions are the same. So a history also says what
//! the common types of its versions must read, without using any code of the compiler.

mod design;
mod edits;
mod mapping;
mod records;
mod types;
mod versions;

pub use records::{Meaning, Record, Value};
pub use versions::{History, NewestAttribute, NewestInverse, Version, history};
