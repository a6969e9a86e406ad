//! The tables of entities and their attributes.

use super::dependencies::Dependency;
use super::ids::{AttributeId, EntityId, ErasedRoutine};
use super::knowledge::XmlForm;
use super::rules::Rule;
use super::setters::setters;
use super::types::{Aggregate, Bound, Type};

/// The declaration of an entity.
#[derive(Clone, Copy)]
pub struct Entity {
    pub name: &'static str,
    /// The names that TYPEOF lists for the entity, each as `SCHEMA.NAME`. The list is left empty in
    /// the usual case, where the only name is the entity's own, qualified by the name of the main
    /// schema.
    pub qualified: &'static [&'static str],
    pub is_abstract: bool,
    pub supertypes: &'static [EntityId],
    pub constraints: &'static [Subtypes],
    /// The attributes that the entity itself declares or redeclares.
    pub attributes: &'static [Attribute],

    pub unique: &'static [Unique],
    pub rules: &'static [Rule],
    /// The attributes whose XML name is qualified with their entity, as `Entity.Attribute`. This is
    /// needed when an earlier attribute of the instance has the same name.
    pub xml_qualified: &'static [AttributeId],
}

/// A UNIQUE rule.
pub struct Unique {
    pub label: &'static str,
    pub attributes: &'static [AttributeId],
}

impl Unique {
    pub const fn new(label: &'static str, attributes: &'static [AttributeId]) -> Unique {
        Unique { label, attributes }
    }
}

impl Entity {
    pub const fn new(name: &'static str, supertypes: &'static [EntityId]) -> Entity {
        Entity {
            name,
            qualified: &[],
            is_abstract: false,
            xml_qualified: &[],
            supertypes,
            constraints: &[],
            attributes: &[],
            unique: &[],
            rules: &[],
        }
    }

    setters!(
        qualified: &'static [&'static str],
        xml_qualified: &'static [AttributeId],
        is_abstract: bool,
        constraints: &'static [Subtypes],
        attributes: &'static [Attribute],
        unique: &'static [Unique],
        rules: &'static [Rule]
    );
}

/// A supertype expression, which limits the subtypes that one instance may combine.
pub enum Subtypes {
    Is(EntityId),
    /// A `ONEOF` whose operands are all entity names.
    Exclusive(&'static [EntityId]),
    OneOf(&'static [Subtypes]),
    And(&'static [Subtypes]),
    AndOr(&'static [Subtypes]),
    TotalOver(&'static [EntityId]),
}

/// The declaration of an explicit, derived or inverse attribute.
pub struct Attribute {
    pub name: &'static str,
    pub ty: Type,
    pub source: Source,
    /// If this declaration redeclares an inherited attribute, the id of that attribute in the
    /// supertype that introduced it. Otherwise `None`.
    pub original: Option<AttributeId>,
    /// For a derived attribute whose whole expression is `SIZEOF(other)`, this is the id of the
    /// attribute `other`. Otherwise it is `None`.
    pub counts: Option<AttributeId>,
    pub xml: XmlForm,
    /// The parts of a model that can be read while evaluating the attribute's DERIVE expression, or
    /// any bound in its type that is computed at run time.
    pub depends_on: &'static [Dependency],
}

/// Where the value of an attribute comes from.
#[derive(Clone, Copy)]
pub enum Source {
    Required,
    Optional,
    Derived(ErasedRoutine),
    /// An INVERSE attribute. Its value is the instances of the given entity that refer to this
    /// instance through the given attribute.
    Inverse(EntityId, AttributeId),
}

impl Attribute {
    const fn new(name: &'static str, ty: Type, source: Source) -> Attribute {
        Attribute {
            name,
            ty,
            source,
            original: None,
            counts: None,
            xml: XmlForm::Element,
            depends_on: &[],
        }
    }

    pub const fn required(name: &'static str, ty: Type) -> Attribute {
        Attribute::new(name, ty, Source::Required)
    }

    pub const fn optional(name: &'static str, ty: Type) -> Attribute {
        Attribute::new(name, ty, Source::Optional)
    }

    pub const fn derived(name: &'static str, ty: Type, derivation: ErasedRoutine) -> Attribute {
        Attribute::new(name, ty, Source::Derived(derivation))
    }

    /// Declares a placeholder with no name and no position in a record. It keeps the ids of the
    /// attributes after it unchanged. `derivation` should report that there is no value.
    pub const fn unused(derivation: ErasedRoutine) -> Attribute {
        Attribute::derived("", Type::Any, derivation)
    }

    /// Declares an inverse attribute, which lists the instances that refer to this one through
    /// their attribute `via`. `ty` must be the entity of those instances, or a set or bag of that
    /// entity.
    pub const fn inverse(name: &'static str, ty: Type, via: AttributeId) -> Attribute {
        let (Type::Entity(entity)
        | Type::Aggregate(&Aggregate { element: Type::Entity(entity), .. })) = ty
        else {
            panic!("an inverse holds entities");
        };
        Attribute::new(name, ty, Source::Inverse(entity, via))
    }

    setters!(xml: XmlForm, depends_on: &'static [Dependency]);

    pub const fn redeclares(self, original: AttributeId) -> Attribute {
        Attribute { original: Some(original), ..self }
    }

    pub const fn counts(self, counted: AttributeId) -> Attribute {
        Attribute { counts: Some(counted), ..self }
    }

    pub fn is_explicit(&self) -> bool {
        matches!(self.source, Source::Required | Source::Optional)
    }

    pub(crate) fn is_inverse(&self) -> bool {
        matches!(self.source, Source::Inverse(..))
    }

    /// Whether this is an inverse attribute whose number of elements must be checked. That is true
    /// of every inverse attribute unless its bounds are `[0:?]`, which allow any number.
    pub(crate) fn is_bounded_inverse(&self) -> bool {
        self.is_inverse()
            && !matches!(
                self.ty,
                Type::Aggregate(Aggregate { low: Bound::At(0), high: Bound::Open, .. })
            )
    }

    /// Returns true if this declaration has its own position among the values of a Part 21 record.
    /// Derived attributes, inverse attributes and redeclarations do not.
    pub(crate) fn has_slot(&self) -> bool {
        self.is_explicit() && self.original.is_none()
    }
}

/// Builds the table of entities from several lists, putting each entity at the position of its id.
pub const fn by_id<const N: usize>(parts: &[&[(EntityId, Entity)]]) -> [Entity; N] {
    let mut all = [Entity::new("", &[]); N];
    let mut part = 0;
    while part < parts.len() {
        let mut row = 0;
        while row < parts[part].len() {
            let (id, entity) = &parts[part][row];
            all[id.0 as usize] = *entity;
            row += 1;
        }
        part += 1;
    }
    all
}
