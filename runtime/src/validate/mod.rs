//! Checks a model against its schema.

mod explain;
mod instances;
mod inverse_bounds;
mod run;
mod structure;
mod tasks;
mod type_rules;
mod unique;

pub(crate) use explain::values_behind;
pub(crate) use run::Run;
