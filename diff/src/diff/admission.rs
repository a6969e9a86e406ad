//! Which instances and typed values a select or an entity allows without checking a further rule.

use rustc_hash::FxHashSet;

use crate::outline::Outline;

/// The entities and types whose values a SELECT or an entity type allows, as lower-case names.
///
/// The members of a nested SELECT are included, unless the nested SELECT has WHERE rules. Those
/// rules could reject a value, so the set then has only the name of the nested SELECT.
pub(super) struct Admitted(FxHashSet<String>);

impl Admitted {
    /// Returns the entities and types that are allowed for an attribute of the type `place`.
    /// `place` names a select or an entity in the schema that `outline` summarises.
    pub fn by(outline: &Outline, place: &str) -> Admitted {
        let Some(members) = outline.select_members(place) else {
            let entity = outline.entity(place).map(|it| it.name.to_ascii_lowercase());
            return Admitted(FxHashSet::from_iter(entity));
        };
        let mut names = FxHashSet::default();
        let mut pending: Vec<&String> = members.iter().collect();
        while let Some(member) = pending.pop() {
            if names.insert(member.to_ascii_lowercase())
                && outline.chain(member).all(|it| it.rules.is_empty())
            {
                pending.extend(outline.select_members(member).unwrap_or_default());
            }
        }
        Admitted(names)
    }

    /// Returns whether this set allows an instance of the entity `given`, or a value of the defined
    /// type `given`, written `GIVEN(…)` in a file.
    ///
    /// An entity is allowed if it or one of its supertypes is in the set. A defined type must be in
    /// the set itself: with `TYPE b = a`, having `a` in the set does not allow `b`.
    pub fn contains(&self, outline: &Outline, given: &str) -> bool {
        let is_listed = |name: &str| self.0.contains(&name.to_ascii_lowercase());
        match outline.entity(given) {
            Some(entity) => outline.lineage(entity).iter().any(|it| is_listed(&it.name)),
            None => is_listed(given),
        }
    }

    /// Returns whether this set allows every value that the entities and types in `names` could
    /// have in the `old` schema. `new` must be the schema that this set was made from.
    pub fn covers(&self, old: &Outline, new: &Outline, names: &[String]) -> bool {
        let mut pending: Vec<&String> = names.iter().collect();
        let mut seen = FxHashSet::default();
        while let Some(name) = pending.pop() {
            if !seen.insert(name) || self.contains(new, name) {
                continue;
            }
            // A file never names a nested select or an abstract entity. So it is enough that all
            // the members of the select, or all the subtypes of the entity, are allowed.
            if let Some(members) = old.defined(name).and_then(|it| it.members.as_ref()) {
                pending.extend(members);
            } else if old.entity(name).is_some_and(|it| it.is_abstract) {
                pending.extend(old.subtypes_of(name).map(|it| &it.name));
            } else {
                return false;
            }
        }
        true
    }
}
