//! The items that generated code uses. This module is not stable API, because generated code and
//! the runtime must always come from the same release.

#[cfg(feature = "serde")]
pub use serde;

pub use crate::typed::calls::{Parameter, call, generic};
pub use crate::typed::measures::Number;
pub use crate::typed::select::{self, Chosen};
#[cfg(feature = "serde")]
pub use crate::typed::serialize_values::{deserialize_member, serialize_member};
pub use crate::typed::support::*;
pub use crate::{
    __attribute_ids as attribute_ids, __attributes as attributes, __defined as defined,
    __entity as entity, __enumeration as enumeration, __handles as handles,
    __identifier as identifier, __ids as ids, __inherited as inherited, __is as is,
    __maybe as maybe, __measure as measure, __plain as plain, __reads as reads, __select as select,
};

/// The tables that describe a schema. Generated code declares them as statics. The engine, which
/// interprets a schema without generating code, builds them at run time.
pub mod tables {
    pub use crate::eval::routine::{Routine::*, TypedTest, left_out};
    pub use crate::tables::{Dependency::*, *};
    pub use crate::typed::support::generated_tables;
    pub use crate::{__call as call, __derive as value, __test as rule};
}

/// The values and operations of EXPRESS, which compiled and interpreted rules share.
pub mod eval {
    pub use crate::eval::public::*;
}
