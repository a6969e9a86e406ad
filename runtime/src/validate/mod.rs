//! Checks a model against its schema.

mod affected;
mod explain;
mod instances;
mod inverse_bounds;
mod run;
mod scope;
mod structure;
mod tasks;
mod type_rules;
mod unique;

pub(crate) use explain::values_behind;
pub(crate) use run::{OwnRule, Run};
pub(crate) use scope::{Scope, Survey, findings_without};
