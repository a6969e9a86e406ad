//! Decides whether each change is a loss.
//!
//! Under [`Policy::Strict`], a change is a loss unless the mapping gives a reason whose condition is
//! TRUE for the instance, or the code here can show that the value means the same as before. A new
//! kind of change must therefore start out as a loss.

use express_runtime::Instance;
use express_runtime::private::tables::TypeId;
use express_runtime::tools::Item;

use super::state::Pass;
use crate::fitting::{Cause, Change};
use crate::mapping::Policy;
use crate::plan::Outcome;
use crate::report::Harm;
use crate::step::{Decision, Reason, Rule};
use crate::values::Old;

impl<S> Pass<'_, S> {
    /// Returns a loss, unless the condition of one of `reasons` is TRUE for `instance`.
    fn unless_excused<'r>(
        &self,
        instance: Instance,
        mut reasons: impl Iterator<Item = &'r Reason>,
    ) -> Harm {
        let holding = reasons.find(|it| self.step.holds(it.when, instance) == Ok(true));
        Harm::unless(holding.map(|it| it.text.as_str()))
    }

    /// Returns the harm of dropping or replacing the value of an old attribute, under the strict
    /// policy. `attribute` is `None` for a value that comes from no single attribute.
    pub(super) fn harm_to_value(&self, old: Old, attribute: Option<&str>) -> Harm {
        let plan = self.plans.of(old.instance);
        attribute.map_or(Harm::Loss, |it| self.unless_excused(old.instance, plan.reasons_for(it)))
    }

    /// Returns the harm of giving `instance` another entity, of inlining it or of dropping it, as
    /// the rules of its plan decide.
    pub(super) fn harm_of_fate(&self, instance: Instance) -> Harm {
        let plan = self.plans.of(instance);
        let harm = |rule: &&Rule| match rule.policy {
            Policy::Trusting => Harm::None,
            Policy::Strict => self.unless_excused(instance, plan.reasons_for_instance(Some(rule))),
        };
        plan.deciding.iter().map(harm).max().unwrap_or(Harm::None)
    }

    /// Returns the harm of leaving `instance` out of the new model, with no value in its place.
    pub(super) fn harm_of_drop(&self, instance: Instance) -> Harm {
        let plan = self.plans.of(instance);
        let is_precious = self.step.is_precious(&plan.old.entities);
        let is_listed_as_precious = is_precious && self.step.precious.is_some();
        match (&plan.outcome, self.dependents.get(&instance.id())) {
            (Outcome::Dropped(Decision::Lost | Decision::Undecided), _) => Harm::Loss,
            (Outcome::Inlined(_), _) => Harm::loss_if(plan.policy == Policy::Strict),
            _ if is_listed_as_precious => Harm::Loss,
            (Outcome::Dropped(Decision::Dropped), _) => self.harm_of_fate(instance),
            (_, Some(Policy::Trusting)) => Harm::loss_if(is_precious),
            _ => self.unless_excused(instance, plan.reasons_for_instance(None)),
        }
    }

    /// Returns the harm of a change that converting a value of `old` made. `attribute` is the old
    /// attribute that the value was copied from, if any.
    pub(super) fn harm_of_change(
        &self,
        old: Old,
        attribute: Option<&str>,
        change: &Change,
    ) -> Harm {
        let target =
            if let Item::Name(name) = change.old { self.model.instance(name) } else { None };
        let is_precious = |it: Instance| self.step.is_precious(&self.plans.of(it).old.entities);
        match (change.cause, old.policy) {
            (Cause::ItemMapped(rule), _) if rule.policy == Policy::Trusting => Harm::None,
            (Cause::ItemMapped(_), _) => self.harm_to_value(old, attribute),

            (Cause::ItemUndecided, Policy::Trusting) => Harm::Loss,
            (Cause::Mismatch, Policy::Trusting) => {
                Harm::loss_if(is_precious(old.instance) && target.is_none_or(is_precious))
            }
            (_, Policy::Trusting) => Harm::None,

            // These leave the same name, the same set, and no elements, as before.
            (Cause::ItemAsText | Cause::Merged | Cause::Empty, Policy::Strict) => Harm::None,
            (Cause::TargetDropped, Policy::Strict) => {
                target.map_or(Harm::Loss, |it| self.harm_of_drop(it))
            }
            (Cause::Retyped { old: Some(from), new: Some(to) }, Policy::Strict)
                if let Some(harm) = self.harmless_conversion(from, to) =>
            {
                harm
            }
            (_, Policy::Strict) => self.harm_to_value(old, attribute),
        }
    }

    /// Returns `None` unless every value keeps its meaning when its type changes from `old` to `new`.
    fn harmless_conversion(&self, old: TypeId, new: TypeId) -> Option<Harm> {
        let step = self.step;
        let is_trusted = step.types.iter().chain(&step.retypes).any(|it| {
            it.policy == Policy::Trusting
                && it.new == new
                && step.old_tables.chain(old).any(|ty| ty == it.old)
        });
        if is_trusted || step.are_related(old, new) {
            return Some(Harm::None);
        }
        let conversion =
            step.conversions.iter().find(|it| it.old.contains(&old) && it.new.contains(&new))?;
        Some(Harm::Excused(conversion.reason.clone()))
    }
}
