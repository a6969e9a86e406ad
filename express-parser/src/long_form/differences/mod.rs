//! Finds where validating a model may give different findings with the long form (the single,
//! flattened schema) than with the short form (the original, modular schemas).
//!
//! These checks do not assume that the long form was written correctly. `comparison` resolves the
//! long form's text and compares it with the short form piece by piece, so it reports any
//! difference, whatever its cause. The other modules cover what that comparison leaves out:
//! declarations that are missing or renamed, and type names that are only put together at run time.

mod comparison;
mod declarations;
mod description;
mod description_of_logic;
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
