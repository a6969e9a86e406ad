//! Finds where a model may get other findings from the long form than from the short form.
//!
//! These checks do not trust the writer. `comparison` resolves the written text and compares it
//! with the short form piece by piece, so any difference is reported, whatever its cause. The other
//! modules cover what that comparison leaves out: declarations that are missing or renamed, and
//! type names that are only put together at run time.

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
