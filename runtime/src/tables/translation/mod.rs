//! Translates the ids of a common schema to the ids of one of its versions, and back. In this
//! file, *own* always means "of the version". A *shape* describes the entities and attributes of a
//! record, and its *leaves* are its most specific entities.

mod complex;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::ids::{AttributeId, EntityId, Named, TypeId};
use super::schema::Schema;
use super::shape::{Member, Shape};
use super::types::Type;
use super::versions::{AttributeSource, Version};

/// The correspondence between a common schema and one of its versions.
pub(crate) struct Translation {
    pub common: &'static Schema,
    pub own: &'static Schema,
    version: &'static Version,
    to_common: FxHashMap<Named, Named>,
    to_own: FxHashMap<Named, Named>,
    sources: FxHashMap<AttributeId, Vec<&'static AttributeSource>>,
    /// Indexed by the id of an own entity. An element is filled in when it is first needed.
    counterparts: Box<[OnceLock<Counterpart>]>,
}

/// What an instance of one own entity looks like through the common schema.
struct Counterpart {
    /// The own entity.
    leaf: EntityId,
    /// The common entities that the instance belongs to, with the most specific first.
    entities: Vec<EntityId>,
    /// Indexed by the id of a common entity: whether `entities` contains it.
    belongs_to: Box<[bool]>,
    /// The layout that a record of `entities` would have in the common schema. It lists their attributes.
    shape: &'static Shape,
    /// For each attribute in `shape.members`, where the instance has the attribute's value.
    places: Box<[Place]>,
}

/// Says where an instance of one own entity has the value of a common attribute.
#[derive(Clone, Copy)]
enum Place {
    In(AttributeId),
    /// The entity has no such attribute. In a complex instance, another entity may have it.
    Missing,
    /// The entity has the attribute with another meaning, so the instance has no value.
    Withheld,
}

impl Counterpart {
    /// Returns `None` if `attribute` is not declared on any of `entities`.
    #[inline]
    fn place(&self, attribute: AttributeId) -> Option<Place> {
        Some(self.places[self.shape.member_position(attribute)?])
    }
}

impl Place {
    #[inline]
    fn attribute(self) -> Option<AttributeId> {
        if let Place::In(own) = self { Some(own) } else { None }
    }
}

impl Translation {
    pub(super) fn new(common: &'static Schema, version: &'static Version) -> Translation {
        let own = (version.tables)();
        let renamed: FxHashMap<Named, Named> =
            version.renamed.iter().filter_map(|&(name, to)| Some((own.named(name)?, to))).collect();
        let entities = (0..own.entities.len() as u16).map(|id| Named::Entity(EntityId(id)));
        let types = (0..own.types.len() as u16).map(|id| Named::Type(TypeId(id)));
        let counterpart = |named| {
            let by_name = || common.named(&own.keyword(named));
            Some((named, renamed.get(&named).copied().or_else(by_name)?))
        };
        let to_common: FxHashMap<Named, Named> =
            entities.chain(types).filter_map(counterpart).collect();
        let mut sources = FxHashMap::<_, Vec<_>>::default();
        version.sources.iter().for_each(|it| sources.entry(it.common).or_default().push(it));
        Translation {
            common,
            own,
            version,
            to_own: to_common.iter().map(|(&own, &common)| (common, own)).collect(),
            to_common,
            sources,
            counterparts: own.entities.iter().map(|_| OnceLock::new()).collect(),
        }
    }

    /// Returns the own entity that a common entity stands for, or `None` if the version lacks it.
    pub fn own_entity(&self, common: EntityId) -> Option<EntityId> {
        self.to_own.get(&Named::Entity(common))?.entity()
    }

    /// Returns the own type that a common type stands for, or `None` if the version lacks it.
    pub fn own_type(&self, common: TypeId) -> Option<TypeId> {
        self.to_own.get(&Named::Type(common))?.defined()
    }

    /// Returns the common entity that an own entity stands for.
    pub fn common_entity(&self, own: EntityId) -> Option<EntityId> {
        self.to_common.get(&Named::Entity(own))?.entity()
    }

    pub fn common_type(&self, own: TypeId) -> Option<TypeId> {
        self.to_common.get(&Named::Type(own))?.defined()
    }

    /// Returns the common name of the own item `item`. `enumeration` is a common type.
    pub fn common_item<'a>(&self, enumeration: TypeId, item: &'a str) -> &'a str {
        let mut renamed = self.version.items.iter();
        renamed
            .find(|it| it.enumeration == enumeration && it.own == item)
            .map_or(item, |it| it.common)
    }

    /// Returns the own name of the common item `item`. `enumeration` is an own type. Returns `None` if
    /// the version uses that name for another item.
    pub fn own_item<'a>(&self, enumeration: TypeId, item: &'a str) -> Option<&'a str> {
        let enumeration = self.common_type(enumeration)?;
        let mut renamed = self.version.items.iter();
        let found = renamed.find(|it| it.enumeration == enumeration && it.common == item);
        Some(found.map_or(item, |it| it.own))
            .filter(|own| self.common_item(enumeration, own) == item)
    }

    /// Whether a record of the own shape `shape` is an instance of the common entity `entity`.
    #[inline]
    pub fn is(&self, shape: &Shape, entity: EntityId) -> bool {
        self.counterparts_of(shape).any(|it| it.belongs_to[usize::from(entity.0)])
    }

    /// Returns the common entities that a record of the own shape `shape` belongs to, with the most
    /// specific first.
    pub fn entities<'a>(&'a self, shape: &'a Shape) -> impl Iterator<Item = EntityId> + 'a {
        self.counterparts_of(shape).flat_map(|it| it.entities.iter().copied())
    }

    /// Returns the common declaration of `attribute` that applies to a record of the own shape
    /// `shape`. It differs from `attribute` if a common subtype redeclares the attribute.
    pub fn common_member(&self, shape: &Shape, attribute: AttributeId) -> Option<&'static Member> {
        self.counterparts_of(shape).find_map(|it| it.shape.member(attribute))
    }

    /// Returns the attribute of the own shape `shape` that holds the value of the common attribute
    /// `attribute`. Returns `None` if the version has no such attribute.
    #[inline]
    pub fn own_member<'s>(&self, shape: &'s Shape, attribute: AttributeId) -> Option<&'s Member> {
        let own = match shape.leaves[..] {
            [leaf] => self.counterpart_of(leaf).place(attribute)?.attribute(),
            _ => self.in_complex_instance(shape, attribute),
        };
        shape.member(own?)
    }

    /// Whether the common attribute `attribute` is an aggregate, although the version's attribute `own`
    /// holds a single value. The value may still be a list, if it is a member of a select.
    pub fn is_single(&self, attribute: AttributeId, own: &Member) -> bool {
        let Type::Aggregate(many) = self.common.unfolded(&self.common.attribute(attribute).ty)
        else {
            return false;
        };
        // A subtype may narrow a select to a member that is a list.
        let ty = match self.common.unfolded(&many.element) {
            Type::Select(_) => &self.own.attribute(own.original).ty,
            _ => &own.declaration.ty,
        };
        !matches!(self.own.unfolded(ty), Type::Aggregate(_))
    }

    /// Returns one counterpart for a simple instance, and several for a complex instance.
    #[inline]
    fn counterparts_of<'a>(&'a self, shape: &'a Shape) -> impl Iterator<Item = &'a Counterpart> {
        shape.leaves.iter().rev().map(|&leaf| self.counterpart_of(leaf))
    }

    #[inline]
    fn counterpart_of(&self, leaf: EntityId) -> &Counterpart {
        self.counterparts[usize::from(leaf.0)].get_or_init(|| self.counterpart(leaf))
    }

    #[cold]
    fn counterpart(&self, leaf: EntityId) -> Counterpart {
        let main = self.common_entity(leaf);
        let also = self.version.also.iter();
        let also = also.filter(|(name, _)| self.own.entity_named(name) == Some(leaf));
        let also: Vec<EntityId> = also.map(|&(_, entity)| entity).collect();
        let mut entities = self.common.with_supertypes(main.as_slice());
        entities.reverse();
        entities.extend(&also);
        let all = (0..self.common.entities.len() as u16).map(EntityId);
        let shape = self.common.shape_of(&[&also, main.as_slice()].concat());
        // A removed supertype can inherit from an entity that `leaf` no longer belongs to. The tables say
        // nothing about `leaf` there, so it reads those attributes as the removed supertype does.
        let reader = |id| {
            let owner = Some(self.common.original(id).0).filter(|it| !entities.contains(it))?;
            self.own_entity(*also.iter().find(|&&it| self.common.shape_of(&[it]).is(owner))?)
        };
        let mut places = vec![Place::Missing; shape.members.len()].into_boxed_slice();
        for &entity in shape.entities.iter() {
            for position in 0..self.common.entity(entity).attributes.len() as u16 {
                let id = AttributeId(entity, position);
                if let Some(index) = shape.member_position(id) {
                    places[index] = match self.place_of(id, reader(id).unwrap_or(leaf)) {
                        Place::In(own) if self.withholds(leaf, id, own) => Place::Withheld,
                        place => place,
                    };
                }
            }
        }
        Counterpart {
            leaf,
            belongs_to: all.map(|it| entities.contains(&it)).collect(),
            entities,
            shape,
            places,
        }
    }

    /// Whether the tables say that an instance of the own entity `leaf` does not have the value of the
    /// common `attribute` in the attribute `own`.
    fn withholds(&self, leaf: EntityId, attribute: AttributeId, own: AttributeId) -> bool {
        let original = self.common.original(attribute);
        self.version.withheld.iter().any(|it| {
            it.common == original
                && self.own.entity_named(it.entity) == Some(leaf)
                && self.at_path(it.own) == Some(own)
        })
    }

    /// Like [`Translation::source_of`], but `attribute` may be a redeclaration. If `leaf` inherits two
    /// attributes of one name, `attribute` stands for the one that its declaring entity has.
    fn place_of(&self, attribute: AttributeId, leaf: EntityId) -> Place {
        let original = self.common.original(attribute);
        let place = self.source_of(original, leaf);
        let declarer =
            self.own_entity(attribute.0).filter(|_| self.sources.contains_key(&original));
        let declarer = declarer.filter(|it| self.own.with_supertypes(&[leaf]).contains(it));
        let name = |id| self.own.attribute(id).name;
        match (place, declarer.map(|it| self.source_of(original, it))) {
            (Place::In(usual), Some(Place::In(own)))
                if name(usual).eq_ignore_ascii_case(name(own)) =>
            {
                Place::In(own)
            }
            _ => place,
        }
    }

    /// Returns where the own entity `leaf` has the value of the common attribute
    /// `attribute`.
    fn source_of(&self, attribute: AttributeId, leaf: EntityId) -> Place {
        let lineage = self.own.with_supertypes(&[leaf]);
        let in_lineage = |id: &AttributeId| lineage.contains(&id.0);
        let Some(sources) = self.sources.get(&attribute) else {
            return self.namesake(attribute).filter(in_lineage).map_or(Place::Missing, Place::In);
        };
        let applies = |it: &&&AttributeSource| {
            it.only_for.is_none_or(|name| self.own.entity_named(name) == Some(leaf))
        };
        let place = |source: &&AttributeSource| {
            let Some(path) = source.own else { return Some(Place::Withheld) };
            self.at_path(path).filter(in_lineage).map(Place::In)
        };
        sources.iter().filter(applies).find_map(place).unwrap_or(Place::Missing)
    }

    /// Returns each own attribute that holds the value of the common attribute `attribute` for some
    /// entity. An own attribute may be listed more than once.
    pub fn own_attributes(&self, attribute: AttributeId) -> Vec<AttributeId> {
        let attribute = self.common.original(attribute);
        match self.sources.get(&attribute) {
            Some(sources) => sources.iter().filter_map(|it| self.at_path(it.own?)).collect(),
            None => Vec::from_iter(self.namesake(attribute)),
        }
    }

    /// Returns the own attribute that has the same entity and name as the common `attribute`.
    fn namesake(&self, attribute: AttributeId) -> Option<AttributeId> {
        self.declared(self.own_entity(attribute.0)?, self.common.attribute(attribute).name)
    }

    /// Returns the own attribute that `path` names as `entity.attribute`.
    fn at_path(&self, path: &str) -> Option<AttributeId> {
        let (owner, name) = path.rsplit_once('.')?;
        self.declared(self.own.entity_named(owner)?, name)
    }

    /// Returns the explicit or derived attribute `name` that the own entity `owner` introduces.
    fn declared(&self, owner: EntityId, name: &str) -> Option<AttributeId> {
        let position = self.own.entity(owner).attributes.iter().position(|it| {
            it.original.is_none() && !it.is_inverse() && it.name.eq_ignore_ascii_case(name)
        })?;
        Some(AttributeId(owner, position as u16))
    }
}
