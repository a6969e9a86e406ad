//! Finds where validating a model may give different findings with the long form (the single,
//! flattened schema) than with the short form (the original, modular schemas).
//!
//! The long form is written from a *plan*, which gives declarations their new names and strings
//! their new text. Both the writing and the plan are checked:
//!
//! - `comparison` resolves the written long form and compares it with the short form piece by
//!   piece. It trusts the plan, so it finds only text that departs from the plan or resolves
//!   differently.
//! - `declarations` reports what the plan leaves out or renames.
//! - `run_time_names` and `type_sets` report uses of type names that may give another result once
//!   the names are rewritten.

mod comparison;
mod declarations;
mod description;
mod description_of_logic;
mod pieces;
mod run_time_names;
#[cfg(test)]
mod tests;
mod type_sets;
mod warnings;

use super::plan::Plan;
use crate::diagnostic::{Diagnostic, Error};
use warnings::Warnings;

/// Returns the warnings for `text`, which is the long form that was written from `plan`.
pub(super) fn find(plan: &Plan, text: &str) -> Result<Vec<Diagnostic>, Error> {
    let mut warnings = Warnings::new(plan);
    declarations::check(plan, &mut warnings);
    comparison::check(plan, text, &mut warnings)?;
    let short = plan.short;
    let keeps_type_names = short.scopes.schemas.len() == 1
        && plan.schema_name.eq_ignore_ascii_case(&short.schema.name);
    if !keeps_type_names {
        run_time_names::check(plan, &mut warnings);
        type_sets::check(short.schema, &mut warnings);
    }
    Ok(warnings.found)
}
