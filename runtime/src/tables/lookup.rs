//! What the runtime works out from a schema's tables, once.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::ids::{EntityId, Named, TypeId};
use super::rules::Rule;
use super::schema::Schema;
use super::shape::{Constructed, Member, Shape};
use super::types::{Kind, Type};

pub(crate) struct Lookup {
    /// By upper-case name, both plain and with the schema's in front.
    names: FxHashMap<String, Named>,
    /// The selects that hold each entity or type at any depth, in id order.
    selects: FxHashMap<Named, Vec<TypeId>>,
    /// For each select, whether a select nested in it has rules.
    nested_rules: Vec<bool>,
    /// For each type, whether any rule applies to its values.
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
        // The root schema's names come first: an import may have taken another's own name with AS.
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
    pub fn entity_named(&self, name: &str) -> Option<EntityId> {
        if let Named::Entity(id) = self.lookup().named(&name.to_ascii_uppercase())? {
            Some(id)
        } else {
            None
        }
    }

    pub fn type_named(&self, name: &str) -> Option<TypeId> {
        if let Named::Type(id) = self.lookup().named(&name.to_ascii_uppercase())? {
            Some(id)
        } else {
            None
        }
    }

    /// Whether a select holds an entity or a type, at any depth.
    pub fn holds(&self, select: TypeId, member: Named) -> bool {
        self.lookup().holds(select, member)
    }

    /// The WHERE rules of entities, of types and of global rules.
    pub(crate) fn where_rules(&self) -> impl Iterator<Item = &'static Rule> {
        let of_entities = self.entities.iter().flat_map(|it| it.rules);
        of_entities.chain(self.types.iter().flat_map(|it| it.rules)).chain(self.rules)
    }

    pub(crate) fn identifying(&self, shape: &Shape) -> Vec<Member> {
        let found = self.naming(shape);
        if found.is_empty() { shape.stored().take(3).collect() } else { found }
    }

    /// The attributes of its UNIQUE rules, and those called `id` or `name`.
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

    /// The shape of an instance of `entities` that a rule constructs.
    pub(crate) fn shape_of(&'static self, entities: &[EntityId]) -> &'static Shape {
        self.lookup().constructed.shape(self, entities)
    }

    /// A defined type and those it renames, outermost first.
    pub fn chain(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(id), |&id| match self.defined(id).underlying {
            Type::Defined(inner) => Some(inner),
            _ => None,
        })
    }

    /// What a defined type is in the end, and the last type in its chain.
    #[inline]
    pub(crate) fn base(&self, mut id: TypeId) -> (&'static Type, TypeId) {
        loop {
            match &self.defined(id).underlying {
                Type::Defined(inner) => id = *inner,
                base => return (base, id),
            }
        }
    }

    /// `ty`, or for a defined type what it is in the end.
    pub fn unfolded<'t>(&self, ty: &'t Type) -> &'t Type {
        if let Type::Defined(id) = ty { self.base(*id).0 } else { ty }
    }

    pub fn members(&self, select: TypeId) -> Option<&'static [Named]> {
        match self.base(select).0 {
            Type::Select(members) => Some(members),
            _ => None,
        }
    }

    /// The member of `select` that a value of type `given` is: `given` or a type it renames.
    pub fn member_for(&self, select: TypeId, given: TypeId) -> Option<TypeId> {
        self.chain(given).find(|&id| self.lookup().holds(select, Named::Type(id)))
    }

    /// The types other than selects that a select holds at any depth.
    pub fn typed_leaves(&self, select: TypeId) -> impl Iterator<Item = TypeId> {
        let all = (0..self.types.len() as u16).map(TypeId);
        all.filter(move |&id| {
            self.lookup().holds(select, Named::Type(id)) && self.members(id).is_none()
        })
    }

    /// The member of `select` that `narrow` is a special case of.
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

    /// Whether a value of `narrow` may be written otherwise as a value of `original`.
    pub(crate) fn recodes(&self, narrow: &Type, original: &Type) -> bool {
        let mut narrow = narrow;
        let mut original = original;
        // A type may be a list of itself.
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

    /// Its names in the result of TYPEOF.
    pub(crate) fn qualified_names(&self, named: Named) -> Vec<String> {
        let listed = match named {
            Named::Entity(id) => self.entity(id).qualified,
            Named::Type(id) => self.defined(id).qualified,
        };
        match listed {
            [] => vec![[self.name, ".", self.name_of(named)].concat().to_ascii_uppercase()],
            _ => listed.iter().map(|name| (*name).to_owned()).collect(),
        }
    }

    /// The keyword that stands for it in a Part 21 file.
    pub fn keyword(&self, named: Named) -> String {
        let last = self.qualified_names(named).pop().unwrap_or_default();
        last.split_once('.').unwrap_or_default().1.to_owned()
    }

    /// `entities` and all their supertypes, each after its own, in Part 21 attribute order.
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

    /// `ty` for a message, with what kind of value a defined type is.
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

    /// `ty` for a message.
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
