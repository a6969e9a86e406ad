//! Gives a value of a *common type* the names that a model's version uses, for an edit by name.
//!
//! Common types serve several versions of a schema, and use the newest names. Suppose that a mapping
//! renames the item `big` to `huge`. In a model of the old version, `Size::Huge` must then be stored
//! as `.BIG.`, while the string `"big"` already is the version's own name.

use crate::store::Item;
use crate::tables::{Named, Schema, Translation, Type};

/// Says whose names of types and enumeration items a value uses.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Spelling {
    /// The value uses the names of whichever model it is written to.
    Model,
    /// The value comes from a common type, and uses the names of that type's schema.
    Common(CommonSchema),
    /// The value is a list, or is tagged with a type name. The vector has the spelling of each
    /// element, or of the one tagged value.
    Parts(Vec<Spelling>),
}

/// Holds the function that returns the tables of a common schema.
#[derive(Clone, Debug)]
pub(super) struct CommonSchema(fn() -> &'static Schema);

impl PartialEq for CommonSchema {
    fn eq(&self, other: &CommonSchema) -> bool {
        std::ptr::eq(self.0(), other.0())
    }
}

impl Spelling {
    /// Returns the spelling of a value whose Rust type was generated from the schema `tables`.
    pub fn of_generated(tables: fn() -> &'static Schema) -> Spelling {
        if tables().is_common() { Spelling::Common(CommonSchema(tables)) } else { Spelling::Model }
    }

    /// Returns the spelling of a list or a tagged value that consists of `parts`.
    pub fn of_parts(parts: Vec<Spelling>) -> Spelling {
        if parts.iter().all(|it| *it == Spelling::Model) {
            return Spelling::Model;
        }
        Spelling::Parts(parts)
    }

    /// Returns `item`, which has this spelling, with the names of the version `own`. The error is the
    /// end of a sentence, and the caller puts the attribute's name before it.
    pub fn translate(&self, item: Item, own: &Schema) -> Result<Item, String> {
        match (self, item) {
            (Spelling::Common(common), item) => match common.0().translation_to(own) {
                Some(translation) => with_own_names(translation, item, &Type::Any),
                None => Ok(item),
            },
            (Spelling::Parts(parts), Item::List(elements)) => {
                let translated =
                    parts.iter().zip(elements).map(|(part, it)| part.translate(it, own));
                translated.collect::<Result<_, _>>().map(Item::List)
            }
            (Spelling::Parts(parts), Item::Typed(name, value)) => {
                Ok(Item::Typed(name, Box::new(parts[0].translate(*value, own)?)))
            }
            (_, item) => Ok(item),
        }
    }
}

/// Replaces the common names in `item`, a value of the common type `ty`, by the version's names.
///
/// A name that the version lacks is kept, because the value may still fit: a `label` can be stored
/// where the version has a plain STRING. But the name is refused if the version uses it for something else.
fn with_own_names(translation: &Translation, item: Item, ty: &Type) -> Result<Item, String> {
    let Translation { common, own, .. } = translation;
    let lacks = |kind: &str, name: &str| {
        format!(
            "cannot be set: {} lacks the {kind} {name}, and uses its name for another",
            own.name
        )
    };
    match (item, ty, common.unfolded(ty)) {
        (Item::Typed(name, value), ..) => {
            let Some(given) = common.type_named(&name) else { return Ok(Item::Typed(name, value)) };
            let own_name = match translation.own_type(given) {
                Some(id) => own.keyword(Named::Type(id)),
                None if own.type_named(&name).is_some() => return Err(lacks("type", &name)),
                None => name,
            };
            let value = with_own_names(translation, *value, &Type::Defined(given))?;
            Ok(Item::Typed(own_name, Box::new(value)))
        }
        (Item::List(elements), _, Type::Aggregate(many)) => {
            let translated =
                elements.into_iter().map(|it| with_own_names(translation, it, &many.element));
            translated.collect::<Result<_, _>>().map(Item::List)
        }
        (Item::Symbol(name), &Type::Defined(given), Type::Enumeration(_)) => {
            let Some(enumeration) = translation.own_type(common.base(given).1) else {
                return Ok(Item::Symbol(name));
            };
            let found = translation.own_item(own.base(enumeration).1, &name);
            found.map(|it| Item::Symbol(it.to_owned())).ok_or_else(|| lacks("item", &name))
        }
        (item, ..) => Ok(item),
    }
}
