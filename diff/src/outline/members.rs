//! Lists the attributes and rules of an entity, including inherited ones. Also lists the types that
//! a SELECT type allows, including those in nested SELECT types.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::analysis::Analysis;
use super::lookup::Outline;
use super::records::{Attribute, DefinedType, Entity, Logic, Rule};

/// Identifies an attribute or a rule by its first declaration: the entity that declares it, and its
/// name in that entity. Both stay the same when a subtype redeclares or renames the attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Origin<'a> {
    pub entity: &'a str,
    pub name: &'a str,
}

/// The kind of a [`Member`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Category {
    /// An attribute that has a position in an instance's record in a STEP (Part 21) file. The
    /// attribute keeps that position, and this category, even if a subtype redeclares it as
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
    /// The entity whose declaration of the member is in effect. It is the entity that first
    /// declares the member (`origin.entity`), unless a subtype redeclares the attribute.
    pub declarer: &'a str,
    /// The declaration of the attribute. If a subtype redeclares the attribute, this is the
    /// redeclaration. It is `None` if the member is a rule.
    pub attribute: Option<&'a Attribute>,
    /// The expression of a derived attribute or a WHERE rule.
    pub logic: Option<&'a Logic>,
    /// The attributes of a UNIQUE rule.
    pub key: &'a [String],
    /// The analysis of a UNIQUE rule.
    pub key_analysis: Option<&'a Analysis>,
}

impl Attribute {
    /// Returns whether this declaration is explicit, derived or inverse, ignoring any attribute
    /// that it redeclares.
    ///
    /// For example, if a subtype redeclares an explicit attribute as derived, this returns
    /// `Derived` for the redeclaration. The attribute's [`Member`] still has the category
    /// `Explicit`.
    pub(crate) fn category(&self) -> Category {
        match (&self.derived, &self.inverse_of) {
            (Some(_), _) => Category::Derived,
            (_, Some(_)) => Category::Inverse,
            _ => Category::Explicit,
        }
    }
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
            key_analysis: None,
        }
    }

    pub fn of_rules(owner: &'a str, rules: &'a [Rule]) -> impl Iterator<Item = Member<'a>> {
        rules.iter().map(move |rule| Member {
            logic: Some(&rule.body),
            ..Member::new(Category::Rule, owner, &rule.label)
        })
    }

    /// Returns whether an instance in a file must have a value for this member. That is so for an
    /// explicit attribute that is neither OPTIONAL nor redeclared as derived.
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

    /// Returns whether `entity` is the same as `ancestor`, or is a direct or indirect subtype of
    /// `ancestor`.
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

    /// Returns the entity `name` and all its direct and indirect subtypes, in the order of
    /// `self.entities`.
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
                let own = Member {
                    attribute: Some(attribute),
                    logic: attribute.derived.as_ref(),
                    ..Member::new(attribute.category(), &owner.name, &attribute.name)
                };
                let original =
                    attribute.redeclares.as_ref().map(|(entity, name)| Origin { entity, name });
                let redeclared = original.and_then(|original| {
                    members.iter_mut().find(|it| it.attribute.is_some() && it.origin == original)
                });
                match redeclared {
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
                key_analysis: it.analysis.as_ref(),
                ..Member::new(Category::Unique, &owner.name, &it.label)
            }));
            members.extend(Member::of_rules(&owner.name, &owner.rules));
        }
        members
    }

    /// Returns the attributes and rules of the declaration called `owner`. For an entity, inherited
    /// ones are included. For a defined type or a global rule, the result is just its WHERE rules.
    pub(crate) fn members_of(&self, owner: &str) -> Vec<Member<'_>> {
        if let Some(entity) = self.entity(owner) {
            return self.members(entity);
        }
        let defined = self.defined(owner).map(|it| (&it.name, &it.rules));
        let own = defined.or_else(|| self.algorithm(owner).map(|it| (&it.name, &it.rules)));
        own.into_iter().flat_map(|(name, rules)| Member::of_rules(name, rules)).collect()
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

    /// Returns the direct members of `name`, if it is a select or is defined as a select.
    pub(crate) fn select_members(&self, name: &str) -> Option<&[String]> {
        self.chain(name).last()?.members.as_deref()
    }

    /// Returns the types that the SELECT type `name` lists. If one of them is itself a SELECT, the
    /// result has both that SELECT and its members, and so on at any depth.
    pub(crate) fn select_contents(&self, name: &str) -> Vec<&str> {
        let mut pending: Vec<&String> =
            self.select_members(name).unwrap_or_default().iter().collect();
        let mut seen = FxHashSet::default();
        let mut contents = Vec::new();
        while let Some(member) = pending.pop() {
            if seen.insert(member) {
                contents.push(member.as_str());
                pending.extend(self.select_members(member).unwrap_or_default());
            }
        }
        contents
    }

    /// Returns the members of the SELECT type `name`, with each nested SELECT replaced by its own
    /// members. Returns `None` if `name` is not a SELECT.
    pub(crate) fn leaves(&self, name: &str) -> Option<Vec<&str>> {
        self.select_members(name)?;
        Some(
            self.select_contents(name)
                .into_iter()
                .filter(|it| self.select_members(it).is_none())
                .collect(),
        )
    }

    /// Returns the types that a value declared as `name` can have. For a SELECT type these are its
    /// members, with nested SELECT types expanded. For any other type the result is just `name`.
    pub(crate) fn held<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        self.leaves(name).unwrap_or_else(|| vec![name])
    }

    /// Returns whether the SELECT type `inner` is part of the type `outer`. That is so in three
    /// cases: they are the same type, `outer` is an alias (`TYPE outer = inner`), or `outer` is a
    /// SELECT that contains `inner` at any depth.
    pub(crate) fn nests(&self, outer: &str, inner: &str) -> bool {
        let contents = self.select_contents(outer).into_iter().chain([outer]);
        contents.flat_map(|it| self.chain(it)).any(|it| it.name.eq_ignore_ascii_case(inner))
    }

    /// Returns whether an attribute of type `place` can hold a value of type `given`. Each name is
    /// an entity or a defined type. The WHERE rules of `place` are ignored.
    ///
    /// If `given` is an entity, the value is an instance of it. Otherwise the value is one that a
    /// file writes with its type name, as `GIVEN(…)`.
    pub(crate) fn can_be(&self, place: &str, given: &str) -> bool {
        let mut names = self.select_contents(place).into_iter().chain([place]);
        names.any(|it| {
            it.eq_ignore_ascii_case(given) || self.entity(it).is_some() && self.is_a(given, it)
        })
    }
}
