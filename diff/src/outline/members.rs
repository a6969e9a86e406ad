//! Queries that follow inheritance and selects: the attributes and rules that an entity has, and
//! the values that a type allows.

use std::collections::BTreeSet;

use super::lookup::Outline;
use super::records::{Attribute, DefinedType, Entity, Logic, Rule};

/// The entity that first declares a member, and the member's name in that entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Origin<'a> {
    pub entity: &'a str,
    pub name: &'a str,
}

/// The kind of a [`Member`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Category {
    /// An attribute that has a position in a Part 21 record, even if a subtype redeclares it as
    /// derived.
    Explicit,
    Derived,
    Inverse,
    Unique,
    Rule,
}

/// An attribute or a rule of an entity, whether the entity declares it or inherits it.
#[derive(Clone)]
pub(crate) struct Member<'a> {
    pub category: Category,
    pub name: &'a str,
    /// The member's first declaration, which identifies it across subtypes.
    pub origin: Origin<'a>,
    /// The entity whose declaration applies. It differs from `origin.entity` if a subtype
    /// redeclares the attribute.
    pub declarer: &'a str,
    /// The declaration that applies, or `None` for a rule.
    pub attribute: Option<&'a Attribute>,
    /// The expression of a derived attribute or a WHERE rule.
    pub logic: Option<&'a Logic>,
    /// The attributes of a UNIQUE rule.
    pub key: &'a [String],
}

impl<'a> Member<'a> {
    fn new(category: Category, owner: &'a str, name: &'a str) -> Member<'a> {
        Member {
            category,
            name,
            origin: Origin { entity: owner, name },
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

    /// Returns whether a record must give a value for this member.
    pub fn is_required(&self) -> bool {
        self.category == Category::Explicit
            && self.attribute.is_some_and(|it| !it.optional && it.derived.is_none())
    }
}

impl Outline {
    /// Returns the entity's lineage: all its supertypes and then the entity itself, in the order in
    /// which a Part 21 record lists their attributes.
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

    /// Returns whether `entity` is `ancestor` or one of its subtypes.
    pub(crate) fn is_a(&self, entity: &str, ancestor: &str) -> bool {
        self.entity(entity).is_some_and(|it| {
            self.lineage(it).iter().any(|it| it.name.eq_ignore_ascii_case(ancestor))
        })
    }

    /// Returns the direct subtypes of the entity `name`.
    pub(crate) fn subtypes_of<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Entity> {
        let positions = self.entity_position(name).into_iter().flat_map(|it| &self.subtypes[it]);
        positions.map(|&position| &self.entities[position])
    }

    /// Returns the entity `name` and all its subtypes at any depth, in the order of the outline.
    pub(crate) fn family(&self, name: &str) -> impl Iterator<Item = &Entity> {
        let mut found = BTreeSet::new();
        let mut pending = Vec::from_iter(self.entity_position(name));
        while let Some(position) = pending.pop() {
            if found.insert(position) {
                pending.extend(&self.subtypes[position]);
            }
        }
        found.into_iter().map(|position| &self.entities[position])
    }

    /// Returns all attributes and rules of `entity`, with inherited members before its own.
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
                let original =
                    attribute.redeclares.as_ref().map(|(entity, name)| Origin { entity, name });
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

    /// Returns the type `name`, then the type that it is defined as, and so on. For `TYPE a = b;
    /// TYPE b = REAL;` the chain of `a` is `a`, `b`.
    pub(crate) fn chain<'a>(
        &'a self,
        name: &str,
    ) -> impl Iterator<Item = &'a DefinedType> + use<'a> {
        let renamed = |it: &&DefinedType| {
            self.defined(&it.underlying.as_ref().filter(|ty| ty.aggregates.is_empty())?.name)
        };
        std::iter::successors(self.defined(name), renamed).take(128)
    }

    /// Returns the members of the select `name`, with each nested select replaced by its own
    /// members. Returns `None` if `name` is not a select.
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

    /// Returns the types that a value declared as `name` can have: the leaves of a select, or else
    /// `name` itself.
    pub(crate) fn held<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        self.leaves(name).unwrap_or_else(|| vec![name])
    }

    /// Returns whether the select `outer` has the select `inner` among its members, at any depth.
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

    /// Returns whether an instance or a value of the type `given` is allowed where `place` is
    /// declared.
    pub(crate) fn admits(&self, place: &str, given: &str) -> bool {
        self.is_among(&self.held(place), given)
    }

    /// Returns whether `given` is one of `leaves`, a subtype of one, or a type that is defined as
    /// one.
    pub(crate) fn is_among(&self, leaves: &[&str], given: &str) -> bool {
        let is_leaf = |name: &str| leaves.iter().any(|leaf| leaf.eq_ignore_ascii_case(name));
        match self.entity(given) {
            Some(entity) => self.lineage(entity).iter().any(|it| is_leaf(&it.name)),
            None => self.chain(given).any(|it| is_leaf(&it.name)),
        }
    }
}
