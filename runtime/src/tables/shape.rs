//! What all records with the same entity names and attribute counts share.

use std::sync::OnceLock;

use super::combination;
use super::entities::{Attribute, Source};
use super::ids::{AttributeId, EntityId, Named, TypeId};
use super::plain::{Plain, Sound};
use super::rules::Rule;
use super::schema::Schema;
use super::types::{Aggregate, Bound, Type};

const ABSENT: u16 = u16::MAX;

/// How a record is written.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Layout {
    /// Upper-case names, each with the number of attributes that follow it.
    pub parts: Vec<(Box<str>, usize)>,
    /// Whether each part has only its own attributes: `(A(…) B(…))`.
    pub is_complex: bool,
    /// Whether it is in a DATA section of another schema.
    pub is_foreign: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Shape {
    pub layout: Layout,
    /// As the schema spells it; the parts of a complex instance are joined by `+`.
    pub name: String,
    /// Every entity it is, supertypes first.
    pub entities: Vec<EntityId>,
    /// For each entity of the schema, where its attributes begin in `members`.
    first_member: Box<[u16]>,
    /// One for each attribute declaration of each of `entities`.
    pub members: Vec<Member>,
    pub slots: Vec<Slot>,
    /// The inverses whose cardinality is anything but `[0:?]`.
    pub bounded_inverses: Vec<Member>,
    /// Bits by type id.
    selects: Box<[u64]>,
    pub rules: Vec<&'static Rule>,
    /// What is wrong with any record of this shape.
    pub problems: Vec<String>,
    type_names: OnceLock<Vec<String>>,
}

/// An attribute as it applies to instances of one shape.
#[derive(Clone, Copy)]
pub(crate) struct Member {
    pub original: AttributeId,
    /// The most specific declaration, and its id.
    pub declaration: &'static Attribute,
    pub declared_as: AttributeId,
    pub slot: u16,
    pub plain: Plain,
    /// Whether its values may be written otherwise than its own type would have them.
    pub is_recoded: bool,
}

/// A place in a record.
#[derive(Clone, Default)]
pub(crate) struct Slot {
    /// `None` in an unknown entity, and past the last attribute.
    pub member: Option<Member>,
    /// The other declarations of an attribute that is redeclared, which all still hold.
    pub also: Vec<&'static Attribute>,
    pub sound: Sound,
    /// Whether `$` gives no finding.
    pub may_be_unset: bool,
}

impl Member {
    #[inline]
    pub fn slot(&self) -> Option<usize> {
        (self.slot != ABSENT).then_some(self.slot.into())
    }

    /// The role and the upper bound of an inverse that may be empty, if that bound is a number.
    #[inline]
    pub fn as_optional_inverse(&self) -> Option<(EntityId, AttributeId, usize)> {
        match (self.declaration.source, self.declaration.ty) {
            (
                Source::Inverse(entity, via),
                Type::Aggregate(&Aggregate { low: Bound::At(0), high: Bound::At(high), .. }),
            ) => Some((entity, via, high.try_into().ok()?)),
            _ => None,
        }
    }
}

impl Layout {
    /// The layout that Part 21 prescribes for an instance of all of `entities`.
    pub fn of(schema: &Schema, entities: &[EntityId]) -> Layout {
        let all = schema.with_supertypes(entities);
        let own = |entity: EntityId| slot_attributes(schema, entity).count();
        let part = |entity, count| (schema.keyword(Named::Entity(entity)).into_boxed_str(), count);
        if let [leaf] = combination::leaves(schema, &all)[..] {
            return Layout {
                parts: vec![part(leaf, all.into_iter().map(own).sum())],
                is_complex: false,
                is_foreign: false,
            };
        }
        let mut parts: Vec<_> = all.into_iter().map(|entity| part(entity, own(entity))).collect();
        parts.sort();
        Layout { parts, is_complex: true, is_foreign: false }
    }
}

fn slot_attributes(schema: &Schema, entity: EntityId) -> impl Iterator<Item = AttributeId> {
    let declared = (0..).zip(schema.entity(entity).attributes);
    declared
        .filter(|(_, attribute)| attribute.has_slot())
        .map(move |(position, _)| AttributeId(entity, position))
}

impl Shape {
    /// A shape that is of no entity.
    pub fn opaque(slots: usize) -> Shape {
        Shape {
            name: "damaged record".into(),
            slots: vec![Slot::default(); slots],
            ..Shape::default()
        }
    }

    pub fn new(schema: &'static Schema, layout: Layout) -> Shape {
        let mut shape = Shape::default();
        let mut listed = Vec::new();
        let mut places = Vec::new();
        let mut spellings = Vec::new();
        for (name, count) in &layout.parts {
            let end = places.len() + count;
            match schema.lookup().named(name).filter(|_| !layout.is_foreign) {
                Some(Named::Entity(entity)) if listed.contains(&entity) => {
                    shape.problems.push(format!("the part {name} is given twice"));
                }
                Some(Named::Entity(entity)) => {
                    let owners = if layout.is_complex {
                        vec![entity]
                    } else {
                        schema.with_supertypes(&[entity])
                    };
                    let start = places.len();
                    places.extend(
                        owners
                            .into_iter()
                            .flat_map(|owner| slot_attributes(schema, owner))
                            .map(Some),
                    );
                    let name = schema.entity(entity).name;
                    let wanted = places.len() - start;
                    if wanted != *count {
                        let plural = if wanted == 1 { "" } else { "s" };
                        shape
                            .problems
                            .push(format!("{name} takes {wanted} attribute{plural}, not {count}"));
                    }
                    listed.push(entity);
                    spellings.push(name);
                }
                // The reader identifies of these once.
                _ if layout.is_foreign || name.starts_with('!') => spellings.push(name),
                _ => {
                    shape.problems.push(format!("{name} is not an entity of {}", schema.name));
                    spellings.push(name);
                }
            }
            places.resize(end, None);
        }
        shape.name = spellings.join("+");
        shape.entities = schema.with_supertypes(&listed);
        if layout.is_complex {
            let missing = shape.entities.iter().filter(|entity| !listed.contains(entity));
            shape.problems.extend(missing.map(|&id| {
                format!("the part for the supertype {} is missing", schema.entity(id).name)
            }));
        }
        shape.problems.append(&mut combination::problems(schema, &shape.entities));
        shape.slots = vec![Slot::default(); places.len()];
        shape.layout = layout;
        if !listed.is_empty() {
            shape.add_members(schema, &places);
        }
        shape
    }

    fn add_members(&mut self, schema: &'static Schema, places: &[Option<AttributeId>]) {
        self.first_member = vec![ABSENT; schema.entities.len()].into();
        self.selects = vec![0; schema.types.len().div_ceil(64)].into();
        for &entity in &self.entities {
            self.first_member[usize::from(entity.0)] = self.members.len() as u16;
            self.rules.extend(schema.entity(entity).rules);
            for select in schema.lookup().selects_holding(Named::Entity(entity)) {
                self.selects[usize::from(select.0 / 64)] |= 1 << (select.0 % 64);
            }
            for (position, declaration) in (0..).zip(schema.entity(entity).attributes) {
                let declared_as = AttributeId(entity, position);
                let original = declaration.original.unwrap_or(declared_as);
                let slot = places
                    .iter()
                    .position(|place| *place == Some(original))
                    .map_or(ABSENT, |slot| slot as u16);
                self.members.push(Member {
                    original,
                    declaration,
                    declared_as,
                    slot,
                    is_recoded: false,
                    plain: Plain::Other,
                });
            }
        }
        let mut declared = self.members.clone();
        for member in &mut self.members {
            let all = || declared.iter().filter(|other| other.original == member.original);
            let overridden = |older: &Member| {
                let mut newer = all().filter(|newer| newer.declared_as != older.declared_as);
                newer.any(|newer| {
                    schema.with_supertypes(&[newer.declared_as.0]).contains(&older.declared_as.0)
                })
            };
            let mut nearest: Vec<Member> = all().filter(|it| !overridden(it)).copied().collect();
            nearest.sort_by_key(|it| matches!(it.declaration.source, Source::Derived(_)));
            *member = nearest.pop().unwrap_or(*member);
            let original = schema.attribute(member.original);
            member.is_recoded = member.declaration.is_explicit()
                && member.declared_as != member.original
                && schema.recodes(&member.declaration.ty, &original.ty);
            member.plain = Plain::of(
                schema,
                member.declaration,
                member.slot().is_some() && !member.is_recoded,
            );
            if let Some(slot) = member.slot() {
                let others = declared.iter().rev().filter(|it| {
                    it.original == member.original && it.declared_as != member.declared_as
                });
                let also =
                    others.map(|it| it.declaration).filter(|_| member.declaration.is_explicit());
                let also: Vec<_> = also.collect();
                let own = member.declaration;
                let sound = match own.source {
                    Source::Derived(_) => Sound::Star,
                    _ if also.is_empty() => Sound::of(schema, &own.ty),
                    _ => Sound::None,
                };
                let may_be_unset =
                    [own].iter().chain(&also).all(|it| matches!(it.source, Source::Optional));
                self.slots[slot] = Slot { member: Some(*member), also, sound, may_be_unset };
            }
        }
        for position in 0..self.members.len() {
            if let Some(size) = Plain::size(self, self.members[position].declaration) {
                self.members[position].plain = size;
            }
        }
        let is_unbounded = |ty| {
            matches!(ty, Type::Aggregate(Aggregate { low: Bound::At(0), high: Bound::Open, .. }))
        };
        declared.retain(|it| it.declaration.is_inverse() && !is_unbounded(it.declaration.ty));
        self.bounded_inverses = declared;
    }

    #[inline]
    pub fn is(&self, entity: EntityId) -> bool {
        self.first_member.get(usize::from(entity.0)).is_some_and(|&first| first != ABSENT)
    }

    #[inline]
    pub fn is_in_select(&self, select: TypeId) -> bool {
        self.selects
            .get(usize::from(select.0 / 64))
            .is_some_and(|bits| bits >> (select.0 % 64) & 1 == 1)
    }

    #[inline]
    pub fn member(&self, AttributeId(entity, position): AttributeId) -> Option<&Member> {
        let first =
            *self.first_member.get(usize::from(entity.0)).filter(|&&first| first != ABSENT)?;
        self.members.get(usize::from(first) + usize::from(position))
    }

    /// The attributes whose values a record stores, in its order.
    pub fn stored(&self) -> impl Iterator<Item = Member> {
        self.slots.iter().filter_map(|slot| slot.member).filter(|it| it.declaration.is_explicit())
    }

    /// The attribute that has or had this name.
    pub fn member_named(&self, schema: &Schema, name: &str) -> Option<&Member> {
        let declared = self.entities.iter().flat_map(|&entity| schema.entity(entity).attributes);
        self.members
            .iter()
            .zip(declared)
            .find(|(_, own)| own.name.eq_ignore_ascii_case(name))
            .map(|(member, _)| member)
    }

    /// The result of TYPEOF.
    pub fn type_names(&self, schema: &Schema) -> &[String] {
        self.type_names.get_or_init(|| {
            let selects =
                (0..schema.types.len() as u16).map(TypeId).filter(|&id| self.is_in_select(id));
            let all =
                self.entities.iter().copied().map(Named::Entity).chain(selects.map(Named::Type));
            all.flat_map(|named| schema.qualified_names(named)).collect()
        })
    }
}

/// The shapes of constructed instances: a chain for each last entity, which threads extend unlocked.
pub(super) struct Constructed(Box<[Link]>);

#[derive(Default)]
struct Link(OnceLock<Box<(Vec<EntityId>, Shape, Link)>>);

impl Constructed {
    pub fn new(schema: &Schema) -> Constructed {
        Constructed((0..=schema.entities.len()).map(|_| Link::default()).collect())
    }

    pub fn shape(&self, schema: &'static Schema, entities: &[EntityId]) -> &Shape {
        let new = || Shape::new(schema, Layout::of(schema, entities));
        let mut link = &self.0[entities.last().map_or(0, |last| usize::from(last.0) + 1)];
        loop {
            let (known, shape, next) =
                &**link.0.get_or_init(|| Box::new((entities.to_vec(), new(), Link::default())));
            if known == entities {
                return shape;
            }
            link = next;
        }
    }
}
