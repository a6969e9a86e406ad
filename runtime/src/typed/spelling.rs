//! Gives a value of a *common type* the names that a model's version uses, for an edit by name.
//!
//! Common types serve several versions of a schema, and use the newest names. Suppose that a mapping
//! renames the item `big` to `huge`. In a model of the old version, `Size::Huge` must then be stored
//! as `.BIG.`, while the string `"big"` already is the version's own name.

use crate::store::Item;
use crate::tables::{Named, Schema, Translation, Type};

/// Says whether the names of types and enumeration items in a value must be translated.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Spelling {
    /// The value needs no translation. Its names are looked up in the schema of the model.
    Model,
    /// The value comes from a common type, and uses the names of that type's schema.
    Common(CommonSchema),
    /// The value is a list, or is tagged with a type name. The vector has the spelling of each
    /// element, or of the one tagged value.
    Parts(Vec<Spelling>),
}

/// Identifies a common schema. Two values are equal if their functions return the same tables.
#[derive(Clone, Debug)]
pub(super) struct CommonSchema(fn() -> &'static Schema);

impl PartialEq for CommonSchema {
    fn eq(&self, other: &CommonSchema) -> bool {
        std::ptr::eq(self.0(), other.0())
    }
}

impl Spelling {
    /// Returns the spelling of a value of a generated type. The function `tables` returns the type's schema.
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

    /// Translates `item`, which has this spelling, for a model whose schema is `version`. The error is
    /// the end of a sentence, and the caller puts the attribute's name before it.
    pub fn translate(&self, item: Item, version: &Schema) -> Result<Item, String> {
        match (self, item) {
            (Spelling::Common(common), item) => match common.0().translation_to(version) {
                Some(translation) => with_own_names(translation, item, &Type::Any),
                None => Ok(item),
            },
            (Spelling::Parts(parts), Item::List(elements)) => {
                let translated =
                    parts.iter().zip(elements).map(|(part, it)| part.translate(it, version));
                translated.collect::<Result<_, _>>().map(Item::List)
            }
            (Spelling::Parts(parts), Item::Typed(name, value)) => {
                Ok(Item::Typed(name, Box::new(parts[0].translate(*value, version)?)))
            }
            (_, item) => Ok(item),
        }
    }
}

/// Returns `value` with the version's names for its types and enumeration items. `ty` is the type of
/// `value` in the common schema. It may be `Type::Any` if `value`, or each of its elements, is tagged with the name of its type.
///
/// A type that the version lacks keeps its name, because its value may still fit. For example, the
/// version may have a plain STRING where a later version has a defined type. But this fails if the
/// version lacks an enumeration, or uses the name of a type or an item for something else.
fn with_own_names(translation: &Translation, value: Item, ty: &Type) -> Result<Item, String> {
    let Translation { common, own, .. } = translation;
    let own_type = |id| {
        let lacks_it =
            || format!("cannot be set: {} has no type {}", own.name, common.defined(id).name);
        translation.own_type(id).ok_or_else(lacks_it)
    };
    match (value, ty, common.unfolded(ty)) {
        (Item::Typed(name, value), ..) => {
            let Some(given) = common.type_named(&name) else { return Ok(Item::Typed(name, value)) };
            let own_name = match own_type(given) {
                Ok(id) => own.keyword(Named::Type(id)),
                Err(problem) if own.type_named(&name).is_some() => return Err(problem),
                Err(_) => name,
            };
            let value = with_own_names(translation, *value, &Type::Defined(given))?;
            Ok(Item::Typed(own_name, Box::new(value)))
        }
        (Item::List(elements), _, base) => {
            let element = if let Type::Aggregate(many) = base { &many.element } else { &Type::Any };
            let translated =
                elements.into_iter().map(|it| with_own_names(translation, it, element));
            translated.collect::<Result<_, _>>().map(Item::List)
        }
        (Item::Symbol(name), &Type::Defined(given), Type::Enumeration(_)) => {
            match translation.own_item(own.base(own_type(common.base(given).1)?).1, &name) {
                Some(own_name) => Ok(Item::Symbol(own_name.to_owned())),
                None => Err(format!(
                    "cannot be set: {} has no item with the meaning that {name} has now",
                    own.name
                )),
            }
        }
        (value, ..) => Ok(value),
    }
}
