//! Answers the question "which checks read this?", for each part of a model.
//!
//! The schema's tables list what each rule, attribute and function reads directly. This module adds
//! what they read indirectly, through derived and inverse attributes. It then inverts the lists, to
//! map each part of a model to its readers.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::check_set::CheckSet;
use super::dependencies::Dependency;
use super::entities::{Attribute, Source};
use super::ids::{AttributeId, EntityId, Named, TypeId};
use super::rules::Rule;
use super::schema::Schema;
use super::types::Type;

/// One part of validation, such as a single WHERE rule, that can be run again after an edit without
/// running the other parts.
#[derive(Clone, Copy)]
pub(crate) enum Check {
    /// Checks the values of an instance of this entity against their types.
    ///
    /// An entity has this entry only if the check can read more than the values themselves. That
    /// happens when an attribute's type has a computed bound or a WHERE rule.
    Structure(EntityId),
    /// Checks that each inverse attribute of an instance of this entity has as many elements as its
    /// bounds allow.
    Inverses(EntityId),
    Where(EntityId, &'static Rule),
    Unique {
        entity: EntityId,
        /// The position of the rule among the entity's UNIQUE rules.
        position: usize,
        /// Whether an instance's key (the values that this UNIQUE rule compares) can change when a
        /// different instance is edited. That is possible if the key includes a derived attribute,
        /// for example.
        is_derived: bool,
    },
    /// One clause of a global rule.
    Global {
        rule: &'static Rule,
        /// If the clause only tests each instance of one entity separately, this is that entity.
        each_of: Option<EntityId>,
    },
}

impl Check {
    /// Returns the entity on whose instances the check runs, one at a time.
    pub fn entity(self) -> Option<EntityId> {
        match self {
            Check::Structure(entity)
            | Check::Inverses(entity)
            | Check::Where(entity, _)
            | Check::Unique { entity, .. } => Some(entity),
            Check::Global { each_of, .. } => each_of,
        }
    }
}

/// The validation checks of a schema, or of a user's project rules, indexed by what they read.
///
/// Each [`CheckSet`] holds positions in `checks`. A redeclared attribute is identified by its
/// original declaration.
#[derive(Default)]
pub(crate) struct Readers {
    pub checks: Vec<Check>,
    /// The checks that run on the instances of each entity.
    pub starting_at: FxHashMap<EntityId, CheckSet>,
    /// The checks that read the value of each attribute.
    pub of_attribute: FxHashMap<AttributeId, CheckSet>,
    /// Maps each attribute to the checks that follow it backwards, as USEDIN does. Such a check
    /// starts at an instance and finds the instances that refer to it through the attribute.
    pub of_referrers: FxHashMap<AttributeId, CheckSet>,
    /// Maps each entity to the checks that read the whole set of that entity's instances.
    pub of_population: FxHashMap<EntityId, CheckSet>,
    /// The checks that depend on [`Dependency::AnyReferrer`].
    pub of_any_referrer: CheckSet,
    /// The checks that depend on [`Dependency::Contents`].
    pub of_contents: CheckSet,
    /// The checks that depend on [`Dependency::Anything`].
    pub of_anything: CheckSet,
}

impl Readers {
    /// Indexes the checks that `rules` declares. `host` is the schema of the models that they run
    /// on. To index a schema's own checks, pass that schema as both arguments.
    pub fn new(rules: &Schema, host: &Schema) -> Readers {
        let declarations = Declarations::new(host);
        let has_far_bounds = declarations.has_far_bounds();
        let mut readers = Readers::default();
        let mut add = |check, direct: &[Dependency]| {
            let mut reach = declarations.reach(direct);
            reach.anything |= reach.contents && has_far_bounds;
            readers.add(check, reach);
        };
        for (id, entity) in (0..).map(EntityId).zip(rules.entities) {
            for (position, attribute) in (0..).zip(entity.attributes) {
                let mut direct = vec![Dependency::Get(AttributeId(id, position))];
                if attribute.is_explicit() {
                    add_type_rules(host, &attribute.ty, &mut FxHashSet::default(), &mut direct);
                    if direct.len() > 1 || !attribute.depends_on.is_empty() {
                        add(Check::Structure(id), &direct);
                    }
                } else if attribute.is_bounded_inverse() {
                    add(Check::Inverses(id), &direct);
                }
            }
            entity.rules.iter().for_each(|rule| add(Check::Where(id, rule), rule.depends_on));
            for (position, unique) in entity.unique.iter().enumerate() {
                let direct: Vec<_> =
                    unique.attributes.iter().map(|&it| Dependency::Get(it)).collect();
                let is_derived = (unique.attributes.iter().flat_map(|&it| declarations.of(it)))
                    .any(|it| !it.is_explicit() || !it.depends_on.is_empty());
                if !rules.structure_only {
                    add(Check::Unique { entity: id, position, is_derived }, &direct);
                }
            }
        }
        for rule in rules.rules {
            add(Check::Global { rule, each_of: None }, rule.depends_on);
        }
        readers
    }

    fn add(&mut self, mut check: Check, reach: Reach) {
        fn enter<K: Hash + Eq>(
            sets: &mut FxHashMap<K, CheckSet>,
            keys: impl IntoIterator<Item = K>,
            check: usize,
        ) {
            keys.into_iter().for_each(|key| sets.entry(key).or_default().insert(check));
        }
        if let Check::Global { each_of, .. } = &mut check {
            // If the test for one instance reads all instances of the same entity, its result
            // depends on the others. The instances then cannot be checked separately.
            *each_of = reach.each_of.filter(|it| !reach.populations.contains(it));
        }
        let position = self.checks.len();
        self.checks.push(check);
        enter(&mut self.starting_at, check.entity(), position);
        enter(&mut self.of_attribute, reach.attributes, position);
        enter(&mut self.of_referrers, reach.referrers, position);
        enter(&mut self.of_population, reach.populations, position);
        for (set, is_member) in [
            (&mut self.of_any_referrer, reach.any_referrer),
            (&mut self.of_contents, reach.contents),
            (&mut self.of_anything, reach.anything),
        ] {
            if is_member {
                set.insert(position);
            }
        }
    }
}

/// Finds the WHERE rules that a value of `ty` must satisfy, and adds what they read to `all`.
/// `seen` holds the types that have been visited.
fn add_type_rules(
    schema: &Schema,
    ty: &Type,
    seen: &mut FxHashSet<TypeId>,
    all: &mut Vec<Dependency>,
) {
    match *ty {
        Type::Defined(id) if seen.insert(id) => {
            let defined = schema.defined(id);
            all.extend(defined.rules.iter().flat_map(|it| it.depends_on));
            add_type_rules(schema, &defined.underlying, seen, all);
        }
        Type::Aggregate(many) => add_type_rules(schema, &many.element, seen, all),
        Type::Select(members) => {
            for member in members {
                if let Named::Type(id) = *member {
                    add_type_rules(schema, &Type::Defined(id), seen, all);
                }
            }
        }
        _ => {}
    }
}

/// All parts of a model that a rule or other EXPRESS code can read. This includes what the code
/// reads indirectly, through derived and inverse attributes. Each field collects the dependencies
/// of one variant of [`Dependency`].
#[derive(Default)]
struct Reach {
    attributes: FxHashSet<AttributeId>,
    referrers: FxHashSet<AttributeId>,
    populations: FxHashSet<EntityId>,
    each_of: Option<EntityId>,
    any_referrer: bool,
    contents: bool,
    anything: bool,
}

/// An index from an attribute to all its declarations. All of them matter, because each subtype may
/// redeclare the attribute with its own DERIVE expression.
struct Declarations<'s> {
    schema: &'s Schema,
    /// All declarations of each attribute: the declaration that introduced it, and its
    /// redeclarations in subtypes. The key is the id of the declaration that introduced it.
    by_original: FxHashMap<AttributeId, Vec<&'static Attribute>>,
    /// Maps a lower-case attribute name to all attribute declarations that have that name.
    by_name: FxHashMap<String, Vec<AttributeId>>,
}

impl<'s> Declarations<'s> {
    fn new(schema: &'s Schema) -> Declarations<'s> {
        let (by_original, by_name) = Default::default();
        let mut all = Declarations { schema, by_original, by_name };
        for (entity, declaration) in (0..).map(EntityId).zip(schema.entities) {
            for (position, attribute) in (0..).zip(declaration.attributes) {
                let id = AttributeId(entity, position);
                all.by_original.entry(schema.original(id)).or_default().push(attribute);
                all.by_name.entry(attribute.name.to_ascii_lowercase()).or_default().push(id);
            }
        }
        all
    }

    fn of(&self, id: AttributeId) -> &[&'static Attribute] {
        &self.by_original[&self.schema.original(id)]
    }

    /// Whether any explicit attribute has a computed bound that may look for referring instances,
    /// as USEDIN does.
    ///
    /// Comparing two instances evaluates the bounds of their attributes. If such a bound exists, a
    /// comparison can therefore read more than [`Dependency::Contents`] covers.
    fn has_far_bounds(&self) -> bool {
        let explicit = self.by_original.values().flatten().filter(|it| it.is_explicit());
        let reach = self.reach(&explicit.flat_map(|it| it.depends_on).copied().collect::<Vec<_>>());
        reach.any_referrer || reach.anything || !reach.referrers.is_empty()
    }

    fn reach(&self, direct: &[Dependency]) -> Reach {
        let schema = self.schema;
        let mut reach = Reach::default();
        let mut pending = direct.to_vec();
        while let Some(dependency) = pending.pop() {
            match dependency {
                Dependency::Get(id) if reach.attributes.insert(schema.original(id)) => {
                    for declaration in self.of(id) {
                        pending.extend(declaration.depends_on);
                        if let Source::Inverse(_, via) = declaration.source {
                            pending.push(Dependency::UsedIn(via));
                        }
                    }
                }
                Dependency::Get(_) => {}
                Dependency::GetNamed(name) => {
                    let ids = self.by_name.get(&name.to_ascii_lowercase()).into_iter().flatten();
                    let new = ids.filter(|&&it| !reach.attributes.contains(&schema.original(it)));
                    pending.extend(new.map(|&it| Dependency::Get(it)));
                }
                Dependency::UsedIn(via) => _ = reach.referrers.insert(schema.original(via)),
                Dependency::AnyReferrer => reach.any_referrer = true,
                Dependency::Contents => reach.contents = true,
                Dependency::Population(entity) => _ = reach.populations.insert(entity),
                Dependency::EachOf(entity) => reach.each_of = Some(entity),
                Dependency::Calls(name) => {
                    let function = schema.functions.iter().find(|it| it.name == name);
                    // Add what the called function reads. A `Calls` entry marks a function that has
                    // no body. In project rules, such a function is a stub for one of the schema's
                    // functions. This function belongs to the schema itself, so a missing body
                    // means that nothing is read, and its `Calls` entries are skipped.
                    let is_own = |it: &&Dependency| !matches!(it, Dependency::Calls(_));
                    let all = function.map_or(&[Dependency::Anything][..], |it| it.depends_on);
                    pending.extend(all.iter().filter(is_own));
                }
                Dependency::Anything => reach.anything = true,
            }
        }
        reach
    }
}
