//! Answers questions about a schema's names and types, using indexes that are built on first use.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::ids::{EntityId, Named, TypeId};
use super::rules::Rule;
use super::schema::Schema;
use super::shape::{Constructed, Member, Shape};
use super::types::{Kind, Type};

/// Indexes over a schema's tables.
pub(crate) struct Lookup {
    /// Entities and types by upper-case name, both as `NAME` and as `SCHEMA.NAME`.
    names: FxHashMap<String, Named>,
    /// Maps each entity or type to the SELECT types that have it as a member, directly or through
    /// nested SELECT types. Each list is sorted by id.
    selects: FxHashMap<Named, Vec<TypeId>>,
    /// Indexed by type id: whether the type is a SELECT that contains another SELECT, and that
    /// inner SELECT has WHERE rules.
    nested_rules: Vec<bool>,
    /// Indexed by type id: whether any rule applies to values of the type.
    rules: Vec<bool>,
    pub(super) constructed: Constructed,
}

impl Lookup {
    pub(super) fn new(schema: &Schema) -> Lookup {
        let entities = (0..schema.entities.len()).map(|id| Named::Entity(EntityId(id as u16)));
        let types = (0..schema.types.len()).map(|id| TypeId(id as u16));
        let all = entities.chain(types.clone().map(Named::Type));
        let all = all
            .flat_map(|named| schema.qualified_names(named).into_iter().map(move |it| (it, named)));
        let mut all: Vec<(String, Named)> = all.collect();
        // If two declarations have the same unqualified name, the one in the main schema wins. This
        // can happen when the main schema renames an import with `AS`, and another schema already
        // declares the new name.
        let is_in_root = |name: &str| {
            name.split('.').next().unwrap_or_default().eq_ignore_ascii_case(schema.name)
        };
        all.sort_by_key(|(name, _)| !is_in_root(name));
        let mut names = FxHashMap::with_capacity_and_hasher(2 * all.len(), FxBuildHasher);
        for (qualified, named) in all {
            names
                .entry(qualified.split_once('.').unwrap_or_default().1.to_owned())
                .or_insert(named);
            names.insert(qualified, named);
        }
        let has_own = |id| {
            schema.chain(id).any(|id| {
                !schema.defined(id).rules.is_empty() || schema.defined(id).identifier.is_some()
            })
        };
        let mut selects = FxHashMap::<Named, Vec<TypeId>>::default();
        let mut nested_rules = vec![false; schema.types.len()];
        for select in types.clone() {
            let mut pending = schema.members(select).unwrap_or_default().to_vec();
            while let Some(member) = pending.pop() {
                let holders = selects.entry(member).or_default();
                if holders.last() == Some(&select) {
                    continue;
                }
                holders.push(select);
                if let Named::Type(nested) = member
                    && let Some(members) = schema.members(nested)
                {
                    pending.extend(members);
                    nested_rules[usize::from(select.0)] |= has_own(nested);
                }
            }
        }

        let rules = types.zip(&nested_rules).map(|(id, nested)| *nested || has_own(id)).collect();
        Lookup { names, selects, nested_rules, rules, constructed: Constructed::new(schema) }
    }

    pub fn named(&self, upper_case: &str) -> Option<Named> {
        self.names.get(upper_case).copied()
    }

    pub fn selects_holding(&self, member: Named) -> &[TypeId] {
        self.selects.get(&member).map_or(&[], Vec::as_slice)
    }

    pub fn holds(&self, select: TypeId, member: Named) -> bool {
        self.selects_holding(member).binary_search(&select).is_ok()
    }

    #[inline]
    pub fn has_rules(&self, id: TypeId) -> bool {
        self.rules[usize::from(id.0)]
    }

    pub fn has_nested_rules(&self, select: TypeId) -> bool {
        self.nested_rules[usize::from(select.0)]
    }
}

impl Schema {
    /// Finds an entity or a type by its name, in any letter case.
    pub(crate) fn named(&self, name: &str) -> Option<Named> {
        self.lookup().named(&name.to_ascii_uppercase())
    }

    pub fn entity_named(&self, name: &str) -> Option<EntityId> {
        self.named(name)?.entity()
    }

    pub fn type_named(&self, name: &str) -> Option<TypeId> {
        self.named(name)?.defined()
    }

    /// Returns true if the SELECT type `select` contains `member`, directly or through nested
    /// SELECT types.
    pub fn holds(&self, select: TypeId, member: Named) -> bool {
        self.lookup().holds(select, member)
    }

    /// Returns all WHERE rules: those of entities, of types and of global rules.
    pub(crate) fn where_rules(&self) -> impl Iterator<Item = &'static Rule> {
        let of_entities = self.entities.iter().flat_map(|it| it.rules);
        of_entities.chain(self.types.iter().flat_map(|it| it.rules)).chain(self.rules)
    }

    /// Returns the attributes by which a person can recognise an instance of `shape`. These are the
    /// attributes that [`Schema::naming`] returns. If it returns none, they are the first three
    /// stored attributes.
    pub(crate) fn identifying(&self, shape: &Shape) -> Vec<Member> {
        let found = self.naming(shape);
        if found.is_empty() { shape.stored().take(3).collect() } else { found }
    }

    /// Returns the attributes that help a person to recognise an instance: those that are in a
    /// UNIQUE rule, or are called `id` or `name`. `shape` describes the instance's entities and
    /// attributes. Only attributes whose values are stored in the record are returned.
    pub(crate) fn naming(&self, shape: &Shape) -> Vec<Member> {
        let rules = shape.entities.iter().flat_map(|&id| self.entity(id).unique);
        let keys: Vec<_> = rules
            .flat_map(|rule| rule.attributes.iter().filter_map(|&id| shape.member(id)))
            .collect();
        let identifies = |it: &Member| {
            keys.iter().any(|key| key.original == it.original)
                || ["id", "name"].iter().any(|name| name.eq_ignore_ascii_case(it.declaration.name))
        };
        shape.stored().filter(identifies).collect()
    }

    /// Returns the `Shape` (the entities and attribute positions) for an instance of `entities`. It
    /// is used for instances that a rule constructs.
    pub(crate) fn shape_of(&'static self, entities: &[EntityId]) -> &'static Shape {
        self.lookup().constructed.shape(self, entities)
    }

    /// Returns `id`, followed by the defined types that it is based on. For `TYPE a = b; TYPE b =
    /// REAL;` the chain of `a` is `a`, `b`.
    pub fn chain(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(id), |&id| match self.defined(id).underlying {
            Type::Defined(inner) => Some(inner),
            _ => None,
        })
    }

    /// Follows the defined type `id` down to the first underlying type that is not a defined type.
    /// Returns that type, and the id of the last defined type on the way. For `TYPE a = b; TYPE b =
    /// REAL;` the result for `a` is `(REAL, b)`.
    #[inline]
    pub(crate) fn base(&self, mut id: TypeId) -> (&'static Type, TypeId) {
        loop {
            match &self.defined(id).underlying {
                Type::Defined(inner) => id = *inner,
                base => return (base, id),
            }
        }
    }

    /// Returns the type that a defined type is ultimately based on. Any other type is returned as
    /// it is.
    pub fn unfolded<'t>(&self, ty: &'t Type) -> &'t Type {
        if let Type::Defined(id) = ty { self.base(*id).0 } else { ty }
    }

    /// Returns the entities and types that the SELECT type `select` lists directly. Returns `None`
    /// if `select` is not a SELECT type.
    pub fn members(&self, select: TypeId) -> Option<&'static [Named]> {
        match self.base(select).0 {
            Type::Select(members) => Some(members),
            _ => None,
        }
    }

    /// Returns the member of the SELECT type `select` that a value of the type `given` belongs to.
    /// The member is either `given` itself, or a type that `given` is based on. Returns `None` if
    /// the select has no such member.
    pub fn member_for(&self, select: TypeId, given: TypeId) -> Option<TypeId> {
        self.chain(given).find(|&id| self.lookup().holds(select, Named::Type(id)))
    }

    /// Returns the defined types that the SELECT type `select` contains, directly or through nested
    /// SELECT types. The nested SELECT types themselves are left out.
    pub fn typed_leaves(&self, select: TypeId) -> impl Iterator<Item = TypeId> {
        let all = (0..self.types.len() as u16).map(TypeId);
        all.filter(move |&id| {
            self.lookup().holds(select, Named::Type(id)) && self.members(id).is_none()
        })
    }

    /// Returns the member of `select` under whose name a value of the type `narrow` is written.
    ///
    /// Suppose that a supertype declares `size : measure`, where `measure` is `SELECT (length,
    /// label)`, and a subtype redeclares `size : REAL`. A file still writes `LENGTH(1.)`, so for
    /// `narrow` = REAL this returns `length`.
    pub(crate) fn member_like(&self, select: TypeId, narrow: &Type) -> Option<TypeId> {
        let is_alike = |&leaf: &TypeId| match (self.base(leaf).0, self.unfolded(narrow)) {
            (Type::Aggregate(a), Type::Aggregate(b)) => a.kind == b.kind,
            (a, b) => std::mem::discriminant(a) == std::mem::discriminant(b),
        };
        match narrow {
            Type::Defined(id) => {
                self.member_for(select, *id).filter(|_| self.members(*id).is_none())
            }
            _ => self.typed_leaves(select).find(is_alike),
        }
    }

    /// Returns true if the values of a redeclared attribute may need converting when they are read.
    /// `original` is the attribute's type in the supertype, and `narrow` is its type in the
    /// subtype.
    ///
    /// A file always writes the values as if they had the type `original`. If that is a SELECT, the
    /// file has `LENGTH(1.)` instead of `1.`. If it is a real type, the file may have `1.` for the
    /// integer `1`.
    pub(crate) fn recodes(&self, narrow: &Type, original: &Type) -> bool {
        let mut narrow = narrow;
        let mut original = original;
        // Limit the number of rounds. A type may be a list of itself, so descending into element
        // types might otherwise never end.
        for _ in 0..crate::limits::NESTING {
            match (self.unfolded(narrow), self.unfolded(original)) {
                (Type::Aggregate(a), Type::Aggregate(b)) => {
                    (narrow, original) = (&a.element, &b.element)
                }
                (Type::Entity(_), _) => break,
                (Type::Select(members), _)
                    if members.iter().all(|it| matches!(it, Named::Entity(_))) =>
                {
                    break;
                }
                (_, Type::Select(_)) | (Type::Integer, Type::Real | Type::Number) => return true,
                _ => break,
            }
        }
        false
    }

    pub fn name_of(&self, named: Named) -> &'static str {
        match named {
            Named::Entity(id) => self.entity(id).name,
            Named::Type(id) => self.defined(id).name,
        }
    }

    /// Returns the name with which XML, JSON and messages identify an entity or type.
    ///
    /// This is normally the declared name. With `USE FROM stock (part AS piece)`, the name `part` may
    /// mean another declaration. The result is then `PIECE`, as in a Part 21 file.
    pub(crate) fn distinct_name(&self, named: Named) -> &'static str {
        let own = self.name_of(named);
        let alias = self.listed_names(named).last().and_then(|it| it.rsplit('.').next());
        alias
            .filter(|alias| !alias.eq_ignore_ascii_case(own) && self.named(own) != Some(named))
            .unwrap_or(own)
    }

    fn listed_names(&self, named: Named) -> &'static [&'static str] {
        match named {
            Named::Entity(id) => self.entity(id).qualified,
            Named::Type(id) => self.defined(id).qualified,
        }
    }

    /// Returns the upper-case `SCHEMA.NAME` strings that TYPEOF lists for an entity or type.
    pub(crate) fn qualified_names(&self, named: Named) -> Vec<String> {
        match self.listed_names(named) {
            [] => vec![[self.name, ".", self.name_of(named)].concat().to_ascii_uppercase()],
            listed => listed.iter().map(|name| (*name).to_owned()).collect(),
        }
    }

    /// Returns the upper-case name with which a Part 21 file writes an entity or type, such as
    /// `IFCWALL`.
    pub fn keyword(&self, named: Named) -> String {
        let last = self.qualified_names(named).pop().unwrap_or_default();
        last.split_once('.').unwrap_or_default().1.to_owned()
    }

    /// Returns `entities` and all their supertypes, ordered so that every entity comes after its
    /// supertypes. A Part 21 record lists the attributes of the entities in this order.
    pub fn with_supertypes(&self, entities: &[EntityId]) -> Vec<EntityId> {
        fn visit(schema: &Schema, entity: EntityId, found: &mut Vec<EntityId>) {
            if !found.contains(&entity) {
                schema
                    .entity(entity)
                    .supertypes
                    .iter()
                    .for_each(|&parent| visit(schema, parent, found));
                found.push(entity);
            }
        }
        let mut found = Vec::new();
        entities.iter().for_each(|&entity| visit(self, entity, &mut found));
        found
    }

    /// Like [`Schema::describe`], but also says what kind of value a defined type needs, as in
    /// `label (a string)`.
    pub(crate) fn spell_out(&self, ty: &Type) -> String {
        let kind = match (ty, self.unfolded(ty)) {
            (Type::Defined(_), Type::Integer) => " (an integer)",
            (Type::Defined(_), Type::Real | Type::Number) => " (a number)",
            (Type::Defined(_), Type::String(_)) => " (a string)",
            (Type::Defined(_), Type::Binary(_)) => " (a binary)",
            (Type::Defined(_), Type::Boolean) => " (.T. or .F.)",
            (Type::Defined(_), Type::Logical) => " (.T., .F. or .U.)",
            (Type::Defined(_), Type::Aggregate(_)) => " (a list)",
            _ => "",
        };
        self.describe(ty) + kind
    }

    /// Returns the name of `ty` for a message, such as `LIST OF REAL`.
    pub fn describe(&self, ty: &Type) -> String {
        match ty {
            Type::Entity(id) => self.entity(*id).name,
            Type::Defined(id) => self.defined(*id).name,
            Type::Aggregate(aggregate) => {
                return format!(
                    "{} OF {}",
                    aggregate.kind.keyword(),
                    self.describe(&aggregate.element)
                );
            }
            Type::Integer => "INTEGER",
            Type::Real => "REAL",
            Type::Number => "NUMBER",
            Type::Boolean => "BOOLEAN",
            Type::Logical => "LOGICAL",
            Type::String(_) => "STRING",
            Type::Binary(_) => "BINARY",
            Type::Enumeration(_) => "ENUMERATION",
            Type::Select(_) => "SELECT",
            Type::AnyEntity => "GENERIC_ENTITY",
            Type::Any => "GENERIC",
        }
        .to_owned()
    }
}

impl Kind {
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Kind::Array => "ARRAY",
            Kind::List => "LIST",
            Kind::Bag => "BAG",
            Kind::Set => "SET",
            Kind::Any => "AGGREGATE",
        }
    }
}
