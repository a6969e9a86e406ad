//! The parts of a resolved schema that only this project's crates read.

use super::algorithm::{Algorithm, Constant, Variable};
use super::expression::Body;
use super::remark::Remark;

/// The parts of a [`Schema`](crate::schema::Schema) that are not in the stable API.
#[derive(Debug, Default)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Internals {
    /// All functions, procedures and global rules, indexed by `AlgorithmId`.
    pub algorithms: Vec<Algorithm>,
    /// All constants, indexed by `ConstantId`.
    pub constants: Vec<Constant>,
    /// The parameters and local variables of all algorithms and queries, indexed by `VariableId`.
    pub variables: Vec<Variable>,
    /// The resolved form of each query expression that the caller added with
    /// `Extras::add_question`, in the order in which they were added.
    pub questions: Vec<Body>,
    /// Every EXPRESS comment that describes a part of the schema. This includes the comments that
    /// are marked as a note or as an example.
    pub remarks: Vec<Remark>,
}
