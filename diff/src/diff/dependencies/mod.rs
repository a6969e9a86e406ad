//! Finds the rules whose text is unchanged but whose verdict can change, and marks the changes that
//! are responsible as breaking files.
//!
//! Here a *check* is anything that validation evaluates: a WHERE rule, a UNIQUE rule, the bounds of
//! an inverse, a bound that is an expression, or the distinctness of a set's elements. A check is
//! safe only if nothing that it depends on differs in a way that the check can observe.
//!
//! 1. `checks` lists the checks that both versions have.
//! 2. `expansion` and `nodes` follow each check to the attributes, functions and types that it reads,
//!    and note each difference between the versions that they meet. The result is a `graph`.
//! 3. `marking` follows the graph back from each difference to the checks, and finds the changes
//!    that explain the difference. A difference that no change explains is reported by itself.

mod checks;
mod expansion;
mod graph;
mod marking;
mod membership;
mod nodes;
mod values;

pub(super) use marking::mark_affected_rules;
