//! Decides whether each change that a migration makes is a loss of information.
//!
//! Under [`Policy::Strict`], a change is a loss by default. There are two exceptions: the mapping
//! gives a reason whose condition is TRUE for the instance, or this module can show that the value
//! means the same as before. So when you add a new kind of change, make it a loss by default too.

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
    /// Returns `Harm::Loss`, unless one of `reasons` applies. A reason is the mapping's explanation
    /// of why a change is harmless, and it applies if its condition is TRUE for `instance`.
    fn unless_excused<'r>(
        &self,
        instance: Instance,
        mut reasons: impl Iterator<Item = &'r Reason>,
    ) -> Harm {
        let holding = reasons.find(|it| self.step.holds(it.when, instance) == Ok(true));
        Harm::unless(holding.map(|it| it.text.as_str()))
    }

    /// Returns whether dropping or replacing the value of an old attribute is a loss, under
    /// `Policy::Strict`. `attribute` is `None` for a value that does not come from one particular
    /// attribute.
    pub(super) fn harm_to_value(&self, old: Old, attribute: Option<&str>) -> Harm {
        let plan = self.plans.of(old.instance);
        attribute.map_or(Harm::Loss, |it| self.unless_excused(old.instance, plan.reasons_for(it)))
    }

    /// Returns whether the change to `instance` as a whole is a loss of information. There are
    /// three such changes: the mapping gives the instance another entity, replaces the references
    /// to it with a value, or drops it.
    pub(super) fn harm_of_fate(&self, instance: Instance) -> Harm {
        let plan = self.plans.of(instance);
        let harm = |rule: &&Rule| match rule.policy {
            Policy::Trusting => Harm::None,
            Policy::Strict => self.unless_excused(instance, plan.reasons_for_instance(Some(rule))),
        };
        plan.deciding.iter().map(harm).max().unwrap_or(Harm::None)
    }

    /// Returns whether it is a loss to leave `instance` out of the new model, with no value in its
    /// place.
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

    /// Returns whether `change` is a loss of information. `change` happened while a value of the
    /// instance `old` was converted to its new type. `attribute` is the old attribute that the
    /// value was copied from, if any.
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

            // These changes lose nothing. An enumeration item that becomes text keeps its name.
            // Merging equal elements leaves a set the same. A dropped empty list had no elements.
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

    /// Checks whether every value keeps its meaning when its type changes from `old` to `new`. If
    /// so, returns `Harm::None`, or `Harm::Excused` with the mapping's reason. Otherwise returns
    /// `None`.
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
