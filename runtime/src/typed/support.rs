//! The functions that generated accessors, constructors and rule methods call.

use std::marker::PhantomData;

use super::data::Data;
pub use super::data::{Declared, Decode, Kind, Raw};
use super::draft::{Attribute, Draft};
pub use super::instance::View;
use super::instance::{Entity, Instance};
use super::list::Inverse;
use super::model::Model;
use super::schema::Schema;
pub use super::validator::IntoOutcome;
use crate::budget::judged;
use crate::budget::on_deep_stack;
use crate::budget::{Allowance, evaluate_anywhere};
use crate::error::{Error, ErrorKind, Result};
use crate::eval::clause::ClauseRun;
use crate::eval::routine::GlobalTest;
use crate::eval::{Tag, Value};
use crate::logical::{Logical, Outcome};
use crate::store::Item;
use crate::tables::{self, AttributeId, Source, Type, TypeId};

/// Reads an explicit or derived attribute as a `T`.
#[inline]
pub fn get<'m, T: Data<'m>>(view: &impl Entity<'m>, attribute: AttributeId) -> Result<T> {
    view.as_instance().typed(attribute)
}

/// Reads an explicit or derived attribute of an entity that is common to several versions.
#[inline]
pub fn get_common<'m, T: Data<'m>, E: Entity<'m>>(view: &E, attribute: AttributeId) -> Result<T> {
    let instance = view.as_instance();
    let translation = E::Schema::tables().translation_to(instance.store.schema);
    instance.translated(translation.expect("a view belongs to a model of its schema"), attribute)
}

/// Reads an INVERSE attribute that is a SET or a BAG.
pub fn inverse<'m, T: Entity<'m>>(
    instance: &Instance<'m>,
    attribute: AttributeId,
) -> Inverse<'m, T> {
    Inverse {
        store: instance.store,
        indices: referrers(instance, T::Schema::tables(), attribute).into_iter(),
        entity: PhantomData,
    }
}

/// Reads an INVERSE attribute that is not an aggregate. Fails unless the attribute finds exactly
/// one referring instance.
pub fn single_inverse<'m, T: Entity<'m>>(
    instance: &Instance<'m>,
    attribute: AttributeId,
) -> Result<T> {
    let typed = T::Schema::tables();
    match referrers(instance, typed, attribute)[..] {
        [index] => Ok(T::wrap(Instance { index, ..*instance })),
        ref others => {
            let problem = format!("should be one instance, but {} refer to this one", others.len());
            Err(instance.error(typed.attribute(attribute).name, &problem))
        }
    }
}

/// Returns the indices of the instances that make up the INVERSE `attribute` of `instance`. If a
/// subtype redeclares the attribute for this instance, the redeclaration is used. `typed` is the
/// schema that `attribute` belongs to.
fn referrers(
    instance: &Instance,
    typed: &'static tables::Schema,
    attribute: AttributeId,
) -> Vec<u32> {
    if let Some(translation) = typed.translation_to(instance.store.schema) {
        return instance.translated_inverse(translation, attribute);
    }
    let own = instance.store.schema.attribute(attribute);
    let declaration = instance.shape().member(attribute).map_or(own, |member| member.declaration);
    let (Source::Inverse(wanted, _), Source::Inverse(entity, via)) =
        (own.source, declaration.source)
    else {
        return Vec::new();
    };
    let kind =
        if let Type::Aggregate(many) = declaration.ty { many.kind } else { tables::Kind::Set };
    let mut found = instance.store.referrers(instance.index, entity, via, kind);
    found.retain(|&index| instance.store.shape(index).is(wanted));
    found
}

/// Returns the tables of the generated schema `S`.
pub fn generated_tables<S: Schema>() -> &'static tables::Schema {
    S::tables()
}

pub const fn attribute<O, K>(id: AttributeId) -> Attribute<O, K> {
    Attribute { id, types: PhantomData }
}

pub const fn attribute_id<O, K>(attribute: Attribute<O, K>) -> AttributeId {
    attribute.id
}

/// Creates a draft from the values of an entity's required attributes.
pub fn draft<'m, T: Entity<'m>, const N: usize>(values: [(AttributeId, Item); N]) -> Draft<T> {
    Draft { entities: vec![T::ID], values: values.into(), named: Vec::new(), entity: PhantomData }
}

fn outcome(allowance: Allowance, test: &(dyn Fn() -> Logical + Sync)) -> Outcome {
    evaluate_anywhere(allowance, || judged(test)).map_or_else(Outcome::from, Outcome::from)
}

/// Evaluates one WHERE rule of an entity on an instance.
pub fn check<'m, T: From<Value<'m>>>(view: &impl Entity<'m>, test: fn(&T) -> Logical) -> Outcome {
    let instance = view.as_instance();
    outcome(Allowance::for_rule(instance.store.size()), &|| test(&instance.into_value().into()))
}

/// Evaluates one WHERE rule of a defined type on a value.
pub fn check_value<'m, T: From<Value<'m>>>(
    value: &(impl Data<'m> + Clone + Sync),
    test: fn(&T) -> Logical,
) -> Outcome {
    outcome(Allowance::WITHOUT_MODEL, &|| test(&value.clone().into_value().into()))
}

/// Evaluates one WHERE clause of a global rule (a `RULE` declaration) on a whole model.
pub fn check_model<S>(model: &Model<S>, test: GlobalTest) -> Outcome {
    on_deep_stack(|| ClauseRun::new(&model.store).run(test).0)
}

/// Converts a supertype's `Attribute` constant to the constant for its subtype `O`.
pub const fn inherited<O, P, K>(attribute: Attribute<P, K>) -> Attribute<O, K> {
    Attribute { id: attribute.id, types: PhantomData }
}

/// Returns the position in `enumeration` of the item named `text`, in any letter case.
pub fn parse_item(schema: &tables::Schema, enumeration: TypeId, text: &str) -> Result<usize> {
    let (Type::Enumeration(items), name) =
        (schema.base(enumeration).0, schema.defined(enumeration).name)
    else {
        unreachable!("only enumerations are parsed");
    };
    let unknown = || Error::new(ErrorKind::Attribute, format!("`{text}` is not an item of {name}"));
    items.iter().position(|item| item.eq_ignore_ascii_case(text)).ok_or_else(unknown)
}

fn identifier(schema: &tables::Schema, id: TypeId) -> tables::Identifier {
    schema.defined(id).identifier.expect("only identifiers are converted")
}

pub fn encode_uuid(schema: &tables::Schema, id: TypeId, uuid: u128) -> String {
    identifier(schema, id).encode(uuid)
}

pub fn decode_uuid(schema: &tables::Schema, id: TypeId, text: &str) -> Option<u128> {
    identifier(schema, id).decode(text)
}

/// Returns a random UUID of version 4.
pub fn random_uuid() -> u128 {
    crate::platform::random_bits() & !(0xF << 76 | 0x3 << 62) | 0x4 << 76 | 0x2 << 62
}

/// Tags `value` with the defined type `id`. A generated newtype calls this on its field when it is
/// converted to a `Value`.
///
/// If `id` is a SELECT, `value` is returned unchanged. It then keeps its own, more specific type.
pub fn retyped<'m>(value: Value<'m>, schema: &tables::Schema, id: TypeId) -> Value<'m> {
    if schema.members(id).is_some() {
        value
    } else {
        value.with_tag(Tag::NONE).into_type(schema, id)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_random_uuid_has_six_fixed_bits() {
        let all = [(); 64].map(|()| super::random_uuid());
        let (ever, always) = all.iter().fold((0, u128::MAX), |(or, and), it| (or | it, and & it));
        assert_eq!(always, 0x0000_0000_0000_4000_8000_0000_0000_0000);
        assert_eq!(ever, 0xFFFF_FFFF_FFFF_4FFF_BFFF_FFFF_FFFF_FFFF);
    }
}
