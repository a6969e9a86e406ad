//! Defines [`Shape`], which holds what is common to all records that are written with the same
//! entity names and attribute counts.

use std::sync::OnceLock;

use super::combination;
use super::entities::{Attribute, Source};
use super::ids::{AttributeId, EntityId, Named, TypeId};
use super::plain::{Plain, Sound};
use super::rules::Rule;
use super::schema::Schema;
use super::types::{Aggregate, Bound, Type};

/// Means "no position". It is used in `first_member` and in [`Member::slot`].
const ABSENT: u16 = u16::MAX;

/// The entity names and attribute counts that a record is written with. For `#1=POINT(0.,1.)`, that
/// is `POINT` with 2 attributes. Each distinct layout has one [`Shape`], which holds what the
/// schema says about such records.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Layout {
    /// Each entity name in upper case, with the number of values that follow it.
    pub parts: Vec<(Box<str>, usize)>,
    /// Whether the record is a complex instance, written as `(A(…) B(…))`. In that form, each
    /// entity name is followed only by the attributes that the entity itself declares, without
    /// inherited ones.
    pub is_complex: bool,
    /// Whether the record is in a DATA section that belongs to another schema.
    pub is_foreign: bool,
}

/// What the schema says about all records that have the same [`Layout`], meaning the same entity
/// names and attribute counts. It holds their entities, the position of each attribute, and the
/// checks that apply. It is computed once and shared by those records.
#[derive(Clone, Default)]
pub(crate) struct Shape {
    pub layout: Layout,
    /// The entity name as the schema spells it. The parts of a complex instance are joined by `+`.
    pub name: String,
    /// All entities that the instance belongs to, with supertypes before their subtypes.
    pub entities: Vec<EntityId>,
    /// The elements of `entities` that are not a supertype of another element. There is one for a
    /// simple instance.
    pub leaves: Vec<EntityId>,
    /// Indexed by entity id. Each element is the position in `members` at which that entity's
    /// attributes begin. It is [`ABSENT`] if the instance does not belong to that entity.
    first_member: Box<[u16]>,
    /// One entry for each attribute declaration in any of `entities`.
    pub members: Vec<Member>,
    /// Describes each attribute value of the record, in the order in which the file writes the
    /// values.
    pub slots: Vec<Slot>,
    /// The inverse attributes whose number of elements must be checked. An attribute with the
    /// bounds `[0:?]` allows any number, so it is left out.
    pub bounded_inverses: Vec<Member>,
    /// The SELECT types that can hold the instance, as a bit set indexed by type id.
    selects: Box<[u64]>,
    pub rules: Vec<&'static Rule>,
    /// The error messages that apply to every record with these entity names and attribute counts.
    /// An example is the message for a wrong number of attributes.
    pub problems: Vec<String>,
    type_names: OnceLock<Vec<String>>,
}

/// An attribute as it applies to one kind of record (one `Shape`). It takes into account any
/// redeclaration of the attribute by that record's entities.
#[derive(Clone, Copy)]
pub(crate) struct Member {
    /// The declaration that first introduced the attribute, before any subtype redeclared it.
    pub original: AttributeId,
    /// The declaration that applies to this instance. If subtypes redeclare the attribute, this is
    /// the most specific redeclaration.
    pub declaration: &'static Attribute,
    /// The id of `declaration`.
    pub declared_as: AttributeId,
    /// The position of the attribute's value in the record, or [`ABSENT`] if the record stores no
    /// value for the attribute.
    pub slot: u16,
    pub plain: Plain,
    /// Whether the attribute's values may need converting when they are read. That happens when a
    /// subtype redeclares the attribute with a narrower type, because files still encode the values
    /// for the original type. See [`Schema::recodes`].
    pub is_recoded: bool,
}

/// One position in a record, with what is needed to check the value there.
#[derive(Clone, Default)]
pub(crate) struct Slot {
    /// The attribute at this position. It is `None` if the entity is unknown, or if the record has
    /// more values than attributes.
    pub member: Option<Member>,
    /// The attribute's other declarations, if a subtype redeclares it. The stored value must fit
    /// each of these, as well as the declaration in `member`.
    pub also: Vec<&'static Attribute>,
    pub sound: Sound,
    /// Whether the value may be `$`.
    pub may_be_unset: bool,
}

impl Member {
    #[inline]
    pub fn slot(&self) -> Option<usize> {
        (self.slot != ABSENT).then_some(self.slot.into())
    }

    /// If this is an INVERSE attribute with the bounds `[0:n]`, as in `SET [0:n] OF entity FOR
    /// attribute`, returns `(entity, attribute, n)`. Returns `None` for any other attribute.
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
    /// Returns the record layout (the entity names, and the number of values under each name) that
    /// Part 21 prescribes for one instance that belongs to all of `entities`.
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

/// Returns the explicit attributes that `entity` itself introduces, each of which takes one
/// position in a record. Inherited and redeclared attributes are left out.
fn slot_attributes(schema: &Schema, entity: EntityId) -> impl Iterator<Item = AttributeId> {
    let declared = (0..).zip(schema.entity(entity).attributes);
    declared
        .filter(|(_, attribute)| attribute.has_slot())
        .map(move |(position, _)| AttributeId(entity, position))
}

impl Shape {
    /// Returns the shape (the description of a record's entities and attributes) for a record that
    /// could not be parsed. Such a record belongs to no entity. `slots` is its number of values.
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
                    let name = schema.distinct_name(Named::Entity(entity));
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
                // Add nothing to `shape.problems` for a record of another schema or a user-defined
                // entity (`!NAME`). The reader reports those once for the whole file.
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
        shape.leaves = combination::leaves(schema, &shape.entities);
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

    /// Fills in the fields `members`, `slots`, `rules` and `selects`. `places[i]` is the attribute
    /// whose value is at position `i` in the record.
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
        declared.retain(|it| it.declaration.is_bounded_inverse());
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
    pub fn member(&self, attribute: AttributeId) -> Option<&Member> {
        self.members.get(self.member_position(attribute)?)
    }

    /// Returns the position of an attribute in `members`.
    #[inline]
    pub fn member_position(&self, AttributeId(entity, position): AttributeId) -> Option<usize> {
        let first =
            *self.first_member.get(usize::from(entity.0)).filter(|&&first| first != ABSENT)?;
        Some(usize::from(first) + usize::from(position))
    }

    /// Returns the explicit attributes, in the order in which a record stores them.
    pub fn stored(&self) -> impl Iterator<Item = Member> {
        self.slots.iter().filter_map(|slot| slot.member).filter(|it| it.declaration.is_explicit())
    }

    /// Finds an attribute by name, in any letter case. A renamed attribute is found by its old name
    /// too.
    pub fn member_named(&self, schema: &Schema, name: &str) -> Option<&Member> {
        let declared = self.entities.iter().flat_map(|&entity| schema.entity(entity).attributes);
        self.members
            .iter()
            .zip(declared)
            .find(|(_, own)| own.name.eq_ignore_ascii_case(name))
            .map(|(member, _)| member)
    }

    /// Returns the type names that the EXPRESS function TYPEOF gives for an instance of this
    /// combination of entities.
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

/// Caches the `Shape` for each list of entities that a rule constructs an instance of.
///
/// It works like a hash table with one bucket for each entity. The last entity of the list chooses
/// the bucket. Each bucket is a linked list, to which threads append without a lock.
pub(super) struct Constructed(Box<[Link]>);

/// A node of a linked list in the cache of shapes, or the list's end if it is unset. A node holds a
/// list of entities, the `Shape` for an instance of those entities, and the next node.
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
