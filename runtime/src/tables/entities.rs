//! The tables of entities and their attributes.

use super::ids::{AttributeId, EntityId, ErasedRoutine};
use super::knowledge::XmlForm;
use super::rules::Rule;
use super::setters::setters;
use super::types::{Aggregate, Type};

#[derive(Clone, Copy)]
pub struct Entity {
    pub name: &'static str,
    /// Its `SCHEMA.NAME`s, if it is not simply declared in the root schema.
    pub qualified: &'static [&'static str],
    pub is_abstract: bool,
    pub supertypes: &'static [EntityId],
    pub constraints: &'static [Subtypes],
    pub attributes: &'static [Attribute],

    pub unique: &'static [Unique],
    pub rules: &'static [Rule],
    /// The attributes that XML names as `Entity.Attribute`, since an earlier one has their name.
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

pub enum Subtypes {
    Is(EntityId),
    /// `ONEOF` over plain entities.
    Exclusive(&'static [EntityId]),
    OneOf(&'static [Subtypes]),
    And(&'static [Subtypes]),
    AndOr(&'static [Subtypes]),
    TotalOver(&'static [EntityId]),
}

pub struct Attribute {
    pub name: &'static str,
    pub ty: Type,
    pub source: Source,
    /// The first declaration, if this is a redeclaration.
    pub original: Option<AttributeId>,
    /// Where all that its derivation does is to count the elements of another attribute.
    pub counts: Option<AttributeId>,
    pub xml: XmlForm,
}

#[derive(Clone, Copy)]
pub enum Source {
    Required,
    Optional,
    Derived(ErasedRoutine),
    Inverse(EntityId, AttributeId),
}

impl Attribute {
    const fn new(name: &'static str, ty: Type, source: Source) -> Attribute {
        Attribute { name, ty, source, original: None, counts: None, xml: XmlForm::Element }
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

    /// `ty` is the referring entity, or a set or bag of it.
    pub const fn inverse(name: &'static str, ty: Type, via: AttributeId) -> Attribute {
        let (Type::Entity(entity)
        | Type::Aggregate(&Aggregate { element: Type::Entity(entity), .. })) = ty
        else {
            panic!("an inverse holds entities");
        };
        Attribute::new(name, ty, Source::Inverse(entity, via))
    }

    setters!(xml: XmlForm);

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

    /// Whether a Part 21 record has a place for it.
    pub(crate) fn has_slot(&self) -> bool {
        self.is_explicit() && self.original.is_none()
    }
}

/// The table of entities, from parts in which each row has its id.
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
