//! Decides whether a name in an old rule or algorithm means the same attribute as a name in the new
//! version. From that, it decides whether the two versions say the same thing.

use std::collections::BTreeMap;

use super::matching::{EntityPair, Matching};
use crate::names::{missing, same};
use crate::outline::{Analysis, Logic, Member, Origin, Reference};
use crate::sides::{Both, Side};

/// Says which attribute one name in a rule reads from the instances of `entity`. It covers both the
/// old and the new version of the rule.
pub(super) struct Reading<'m, 'a> {
    pub entity: &'m EntityPair<'a>,
    /// The old and the new version of the attribute that is read. It is `None` if the name in the
    /// old rule and the name in the new rule mean different attributes.
    pub attribute: Option<Both<&'m Member<'a>>>,
}

/// Returns the name of the attribute that `reference` is about, if there is one. For a USEDIN
/// lookup of `'S.PIPE.BORE'`, that is the attribute `bore`.
pub(super) fn attribute_name(reference: &Reference) -> Option<&str> {
    match reference {
        Reference::Attribute { name, .. }
        | Reference::AttributeByName { name, .. }
        | Reference::Role { name, .. } => Some(name),
        Reference::NoRole | Reference::Types(_) => None,
    }
}

/// Pairs the references of an old and a new rule in source order: the first with the first, and so
/// on. Returns `None` if the two sequences do not correspond.
pub(super) fn aligned(analyses: Both<&Analysis>) -> Option<Vec<Both<&Reference>>> {
    let is_type_test = |it: &Reference| matches!(it, Reference::Types(_));
    let pairs = analyses.old.in_order().zip(analyses.new.in_order());
    let pairs: Vec<_> = pairs.map(|(old, new)| Both { old, new }).collect();
    let corresponds = analyses.old.places.len() == analyses.new.places.len()
        && pairs.iter().all(|it| is_type_test(it.old) == is_type_test(it.new));
    corresponds.then_some(pairs)
}

impl<'a> Matching<'a> {
    /// Finds the entities that have the attribute named by `reference`. `side` chooses the old or
    /// the new schema.
    ///
    /// Each key of the result is an entity's index in `entities`. Its value identifies the
    /// attribute's original declaration.
    fn targets(&self, side: Side, reference: &Reference) -> BTreeMap<usize, Origin<'a>> {
        let mut targets = BTreeMap::new();
        let (Reference::Attribute { entity, name, .. }
        | Reference::AttributeByName { entity, name }
        | Reference::Role { entity, name, .. }) = reference
        else {
            return targets;
        };
        let namesakes = self.namesakes[side].get(&name.to_ascii_lowercase());
        let (mut candidates, others): (Vec<_>, Vec<_>) = namesakes
            .into_iter()
            .flatten()
            .copied()
            .partition(|(owner, _)| same(&owner.name, entity));
        if matches!(reference, Reference::AttributeByName { .. }) {
            candidates.extend(others);
        }
        for (owner, attribute) in candidates {
            let origin = match &attribute.redeclares {
                Some((entity, name)) => Origin { entity, name },
                None => Origin { entity: &owner.name, name: &attribute.name },
            };
            let top = if let Reference::Role { referrer, .. } = reference {
                referrer
            } else {
                &owner.name
            };
            for index in
                self.versions.outline(side).family(top).filter_map(|it| self.index_of(&it.name))
            {
                targets.entry(index).or_insert(origin);
            }
        }
        targets
    }

    /// Works out, entity by entity, whether the old and the new reference read the same attribute.
    ///
    /// The result has one entry for each entity from whose instances either reference can read.
    /// Entities that exist in only one version of the schema are left out.
    pub fn readings(&self, references: Both<&Reference>) -> Vec<Reading<'_, 'a>> {
        let targets = Both::from_fn(|side| self.targets(side, references[side]));
        let only_new = targets.new.keys().filter(|it| !targets.old.contains_key(it));
        let own = references.map(|it| match it {
            Reference::Attribute { of_self, .. } => of_self.as_deref(),
            _ => None,
        });
        let reading = |index: &usize| {
            let entity = &self.entities[*index];
            let kept = targets.old.get(index).and_then(|&origin| entity.kept(origin));
            let attribute = kept.filter(|it| targets.new.get(index) == Some(&it.new.origin));
            let applies = own.zip().is_none_or(|own| self.applies_to_self(own, entity, attribute));
            applies.then_some(Reading { entity, attribute })
        };
        targets.old.keys().chain(only_new).filter_map(reading).collect()
    }

    /// Returns whether `entity` can supply the value when an expression in the entity `own` reads
    /// `attribute` from SELF.
    ///
    /// It can if `entity` is `own` or a subtype of `own`. It also can if `entity` redeclares the
    /// attribute, and a complex instance can belong to both `entity` and `own`.
    fn applies_to_self(
        &self,
        own: Both<&str>,
        entity: &EntityPair,
        attribute: Option<Both<&Member>>,
    ) -> bool {
        let old = self.versions.old;
        let name = &entity.entity.old.name;
        if old.is_a(name, own.old) && self.versions.new.is_a(name, own.new) {
            return true;
        }
        let redeclares = |it: &Member| same(it.declarer, name) && it.declarer != it.origin.entity;
        attribute.is_some_and(|it| redeclares(it.old) || redeclares(it.new))
            && !old.is_a(own.old, name)
            && old.entity(own.old).is_some_and(|own| old.can_combine(own, entity.entity.old))
    }

    /// Returns whether a read such as `item.name` can pick one attribute in the old schema and
    /// another in the new schema.
    ///
    /// A complex instance can have two attributes called `name`, declared by different entities.
    /// Each reference says which entity's attribute to pick in that case, and the old and the new
    /// reference may disagree.
    pub fn prefers_another_attribute(&self, references: Both<&Reference>) -> bool {
        let old = self.versions.old;
        let preferred = references.map(|it| match it {
            Reference::Attribute { entity, .. } | Reference::AttributeByName { entity, .. } => {
                old.entity(entity)
            }
            _ => None,
        });
        let is_by_name = |it| matches!(it, &Reference::AttributeByName { .. });
        (is_by_name(references.old) || is_by_name(references.new))
            && preferred
                .zip()
                .is_some_and(|it| it.old.name != it.new.name && old.can_combine(it.old, it.new))
    }

    /// Returns whether a name in the old schema's code and a name in the new schema's code refer to
    /// the same thing, even if that thing has been renamed or moved.
    pub fn corresponds(&self, references: Both<&Reference>) -> bool {
        if let (Reference::Types(old), Reference::Types(new)) = (references.old, references.new) {
            return old.len() == new.len() && missing(old, new).is_empty();
        }
        let names =
            references.map(|it| attribute_name(it).unwrap_or_default().to_ascii_lowercase());
        (names.old == names.new || self.renames.contains(&names))
            && self.readings(references).iter().all(|it| it.attribute.is_some())
            && !self.prefers_another_attribute(references)
    }

    /// Returns whether `test` holds for the old and the new rule or algorithm. It tries them as
    /// written, and also with one version rewritten to use the other version's attribute names.
    fn holds_after_renames(&self, logic: Both<&Logic>, test: fn(&Logic, &Logic) -> bool) -> bool {
        let respelt =
            Both::from_fn(|side| self.respelt[side].get(logic[side].fingerprint.as_str()));
        test(logic.old, logic.new)
            || respelt.old.is_some_and(|old| test(old, logic.new))
            || respelt.new.is_some_and(|new| test(logic.old, new))
    }

    /// Returns whether the old and the new version of a rule or algorithm say the same thing. Two
    /// differences are ignored: variables may have other names, and attributes may have been
    /// renamed. The results can still differ, if the code reads something that has changed.
    pub fn is_same_logic(&self, logic: Both<&Logic>) -> bool {
        let resolves_alike = |analyses: Both<&Analysis>| {
            analyses.old.digest == analyses.new.digest
                && aligned(analyses)
                    .is_some_and(|all| all.into_iter().all(|it| self.corresponds(it)))
        };
        self.holds_after_renames(logic, |old, new| old.fingerprint == new.fingerprint)
            || logic.map(|it| it.analysis.as_ref()).zip().is_some_and(resolves_alike)
    }

    /// Returns whether the new rule differs from the old rule only in that its comparisons with
    /// numbers accept more values, as when `x > 1` becomes `x >= 0`.
    pub fn is_loosened(&self, logic: Both<&Logic>) -> bool {
        self.holds_after_renames(logic, |old, new| {
            old.ranges.iter().zip(&new.ranges).any(|(old, new)| new.admits_all_of(old))
        })
    }
}
