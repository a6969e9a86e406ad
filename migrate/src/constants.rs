//! Checks that each constant in a mapping fits its attribute, before any model is migrated.

use express_runtime::AnyModel;
use express_runtime::private::tables::Type;
use express_runtime::tools::{Assembly, Item};

use crate::fitting::{Fitter, Target};
use crate::plan::Planner;
use crate::step::{Fate, Step};
use crate::values::Old;

/// Returns an error message for the first constant that does not fit its attribute, such as
/// `default.colour = "'blue'"` where the enumeration has no such item. Returns `None` if all fit.
pub(super) fn mismatched_constant(step: &Step) -> Option<String> {
    let mut planner = Planner::new(step).ok()?;
    let empty = AnyModel::empty(&step.old);
    let after = step.new_tables;
    step.rules
        .iter()
        .filter(|rule| rule.set.iter().chain(&rule.default).any(|it| it.1.is_constant()))
        .find_map(|rule| {
            let kind = planner.kind_of(rule.entity).ok()?;
            let mut sample = Assembly::succeeding(&empty, &step.old, step.old_tables).ok()?;
            let number = sample.kind_of(&[rule.entity]).ok()?.number;
            sample.push(1, number, &vec![Item::Null; kind.slots.len()]).ok()?;
            let sample = sample.finish();
            let old = Old {
                step,
                kind: &kind,
                instance: sample.instance(1)?,
                part: None,
                policy: rule.policy,
            };
            let target = if let Some(Fate::Becomes(entity)) = rule.fate {
                entity
            } else {
                after.entity_named(kind.name.as_str())?
            };
            rule.set.iter().chain(&rule.default).filter(|it| it.1.is_constant()).find_map(
                |(name, value)| {
                    let mut attributes = after
                        .with_supertypes(&[target])
                        .into_iter()
                        .flat_map(|it| after.entity(it).attributes);
                    let ty = &attributes.find(|it| it.name.eq_ignore_ascii_case(name))?.ty;
                    let item = old.value(value, &mut |_| Item::Null).ok()?.0;
                    let mut unknown = |_, _: &Type| Target::Unknown;
                    let mut fitter = Fitter::new(step, rule.policy, &mut unknown);
                    fitter.fit(item.clone(), &Type::Any, ty);
                    fitter.changes.iter().any(|it| it.new.is_none()).then(|| {
                        format!(
                            "{}: {name} should be {}, but is {item}",
                            rule.place,
                            after.describe(ty)
                        )
                    })
                },
            )
        })
}
