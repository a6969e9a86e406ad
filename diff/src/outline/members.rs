//! What an entity has once inheritance is taken into account, and what a type holds.

use std::collections::BTreeSet;

use super::{Attribute, DefinedType, Entity, Logic, Outline, Rule};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Category {
    /// Has a place in the record, even if a subtype derives it.
    Explicit,
    Derived,
    Inverse,
    Unique,
    Rule,
}

/// An attribute or a rule, own or inherited.
#[derive(Clone)]
pub(crate) struct Member<'a> {
    pub category: Category,
    pub name: &'a str,
    /// The entity that first declares it, and the name it has there.
    pub origin: (&'a str, &'a str),
    /// The entity whose declaration applies.
    pub declarer: &'a str,
    pub attribute: Option<&'a Attribute>,
    pub logic: Option<&'a Logic>,
    /// The attributes of a UNIQUE rule.
    pub key: &'a [String],
}

impl<'a> Member<'a> {
    fn new(category: Category, owner: &'a str, name: &'a str) -> Member<'a> {
        Member {
            category,
            name,
            origin: (owner, name),
            declarer: owner,
            attribute: None,
            logic: None,
            key: &[],
        }
    }

    pub fn of_rules(owner: &'a str, rules: &'a [Rule]) -> impl Iterator<Item = Member<'a>> {
        rules.iter().map(move |rule| Member {
            logic: Some(&rule.body),
            ..Member::new(Category::Rule, owner, &rule.label)
        })
    }

    pub fn is_required(&self) -> bool {
        self.category == Category::Explicit
            && self.attribute.is_some_and(|it| !it.optional && it.derived.is_none())
    }
}

impl Outline {
    /// The entity's supertypes and then itself, in Part 21 attribute order.
    pub(crate) fn lineage<'a>(&'a self, entity: &'a Entity) -> Vec<&'a Entity> {
        fn visit<'a>(outline: &'a Outline, entity: &'a Entity, found: &mut Vec<&'a Entity>) {
            if !found.iter().any(|known| std::ptr::eq(*known, entity)) {
                entity
                    .supertypes
                    .iter()
                    .filter_map(|name| outline.entity(name))
                    .for_each(|parent| visit(outline, parent, found));
                found.push(entity);
            }
        }
        let mut found = Vec::new();
        visit(self, entity, &mut found);
        found
    }

    pub(crate) fn is_a(&self, entity: &str, ancestor: &str) -> bool {
        self.entity(entity).is_some_and(|it| {
            self.lineage(it).iter().any(|it| it.name.eq_ignore_ascii_case(ancestor))
        })
    }

    pub(crate) fn subtypes_of<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Entity> {
        self.entities
            .iter()
            .filter(move |it| it.supertypes.iter().any(|parent| parent.eq_ignore_ascii_case(name)))
    }

    /// The entity and its subtypes at any depth, in the order of the outline.
    pub(crate) fn family(&self, name: &str) -> impl Iterator<Item = &Entity> {
        let mut found = BTreeSet::new();
        let mut pending = Vec::from_iter(self.index[0].get(&name.to_ascii_lowercase()).copied());
        while let Some(position) = pending.pop() {
            if found.insert(position) {
                pending.extend(&self.subtypes[position]);
            }
        }
        found.into_iter().map(|position| &self.entities[position])
    }

    /// Inherited ones first.
    pub(crate) fn members<'a>(&'a self, entity: &'a Entity) -> Vec<Member<'a>> {
        let mut members: Vec<Member> = Vec::new();
        for owner in self.lineage(entity) {
            for attribute in &owner.attributes {
                let category = match (&attribute.derived, &attribute.inverse_of) {
                    (Some(_), _) => Category::Derived,
                    (_, Some(_)) => Category::Inverse,
                    _ => Category::Explicit,
                };
                let own = Member {
                    attribute: Some(attribute),
                    logic: attribute.derived.as_ref(),
                    ..Member::new(category, &owner.name, &attribute.name)
                };
                let original = attribute
                    .redeclares
                    .as_ref()
                    .map(|(entity, name)| (entity.as_str(), name.as_str()));
                match members
                    .iter_mut()
                    .find(|it| it.attribute.is_some() && Some(it.origin) == original)
                {
                    Some(earlier) if earlier.logic.is_some() && own.logic.is_none() => {}
                    Some(earlier) => {
                        *earlier =
                            Member { category: earlier.category, origin: earlier.origin, ..own }
                    }
                    None => members.push(own),
                }
            }
            members.extend(owner.unique.iter().map(|it| Member {
                key: &it.attributes,
                ..Member::new(Category::Unique, &owner.name, &it.label)
            }));
            members.extend(Member::of_rules(&owner.name, &owner.rules));
        }
        members
    }

    /// The type of that name and those it renames, outermost first.
    pub(crate) fn chain<'a>(
        &'a self,
        name: &str,
    ) -> impl Iterator<Item = &'a DefinedType> + use<'a> {
        let renamed = |it: &&DefinedType| {
            self.defined(&it.underlying.as_ref().filter(|ty| ty.aggregates.is_empty())?.name)
        };
        std::iter::successors(self.defined(name), renamed).take(128)
    }

    /// What a select holds at any depth, other selects aside. `None` if `name` is not a select.
    pub(crate) fn leaves(&self, name: &str) -> Option<Vec<&str>> {
        let members = |name: &str| self.chain(name).last()?.members.as_deref();
        let mut pending: Vec<&str> = members(name)?.iter().map(String::as_str).collect();
        let mut seen = rustc_hash::FxHashSet::default();
        let mut leaves = Vec::new();
        while let Some(member) = pending.pop() {
            match members(member) {
                _ if !seen.insert(member) => {}
                Some(nested) => pending.extend(nested.iter().map(String::as_str)),
                None => leaves.push(member),
            }
        }
        Some(leaves)
    }

    /// What a value of that type can be: the leaves of a select, or else the type itself.
    pub(crate) fn held<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        self.leaves(name).unwrap_or_else(|| vec![name])
    }

    /// Whether the select `outer` has the select `inner` among its members, at any depth.
    pub(crate) fn nests(&self, outer: &str, inner: &str) -> bool {
        let members = |name: &str| {
            self.chain(name).last().and_then(|it| it.members.as_deref()).unwrap_or_default()
        };
        let mut pending: Vec<&String> = members(outer).iter().collect();
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(member) = pending.pop() {
            if seen.insert(member) {
                pending.extend(members(member));
            }
        }
        seen.iter().flat_map(|it| self.chain(it)).any(|it| it.name.eq_ignore_ascii_case(inner))
    }

    /// Whether an instance of `given`, or a value typed as it, can stand where `place` is expected.
    pub(crate) fn admits(&self, place: &str, given: &str) -> bool {
        self.is_among(&self.held(place), given)
    }

    /// Whether `given` is one of `leaves`, or a subtype or another name of one.
    pub(crate) fn is_among(&self, leaves: &[&str], given: &str) -> bool {
        let is_leaf = |name: &str| leaves.iter().any(|leaf| leaf.eq_ignore_ascii_case(name));
        match self.entity(given) {
            Some(entity) => self.lineage(entity).iter().any(|it| is_leaf(&it.name)),
            None => self.chain(given).any(|it| is_leaf(&it.name)),
        }
    }
}
