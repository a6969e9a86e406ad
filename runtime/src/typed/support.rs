//! What the accessors, constructors and rule methods of generated types call.

use std::marker::PhantomData;

use super::data::Data;
pub use super::data::{Declared, Kind, Raw};
use super::draft::{Attribute, Draft};
use super::list::Inverse;
use super::model::Model;
use super::{Entity, Instance};
use crate::budget::judged;
use crate::budget::on_deep_stack;
use crate::budget::{Allowance, evaluate_anywhere};
use crate::error::Result;
use crate::eval::routine::{GlobalTest, Test};
use crate::eval::survey::Survey;
use crate::eval::{Tag, Value};
use crate::logical::{Logical, Outcome};
use crate::store::Item;
use crate::tables::{self, AttributeId, Source, Type, TypeId};

#[inline]
pub fn get<'m, T: Data<'m>>(instance: &Instance<'m>, attribute: AttributeId) -> Result<T> {
    instance.typed(attribute)
}

pub fn inverse<'m, T>(instance: &Instance<'m>, attribute: AttributeId) -> Inverse<'m, T> {
    Inverse {
        store: instance.store,
        indices: referrers(instance, attribute).into_iter(),
        entity: PhantomData,
    }
}

/// An inverse that is exactly one instance.
pub fn single_inverse<'m, T: Entity<'m>>(
    instance: &Instance<'m>,
    attribute: AttributeId,
) -> Result<T> {
    match referrers(instance, attribute)[..] {
        [index] => Ok(T::wrap(Instance { index, ..*instance })),
        ref others => {
            let problem = format!("should be one instance, but {} refer to this one", others.len());
            Err(instance.error(instance.store.schema.attribute(attribute).name, &problem))
        }
    }
}

fn referrers(instance: &Instance, attribute: AttributeId) -> Vec<u32> {
    let own = instance.store.schema.attribute(attribute);
    let declaration = instance.shape().member(attribute).map_or(own, |member| member.declaration);
    let (Source::Inverse(wanted, _), Source::Inverse(entity, via)) =
        (own.source, declaration.source)
    else {
        return Vec::new();
    };
    let repeats = matches!(declaration.ty, Type::Aggregate(many) if many.kind == tables::Kind::Bag);
    let mut found = instance.store.referrers(instance.index, entity, via, repeats);
    found.retain(|&index| instance.store.shape(index).is(wanted));
    found
}

pub const fn attribute<O, K>(id: AttributeId) -> Attribute<O, K> {
    Attribute { id, types: PhantomData }
}

pub fn draft<'m, T: Entity<'m>, const N: usize>(values: [(AttributeId, Item); N]) -> Draft<T> {
    Draft { entities: vec![T::ID], values: values.into(), entity: PhantomData }
}

fn outcome(allowance: Allowance, test: &(dyn Fn() -> Logical + Sync)) -> Outcome {
    evaluate_anywhere(allowance, || judged(test)).map_or_else(Outcome::NotEvaluated, Outcome::from)
}

pub fn check(instance: &Instance, test: Test) -> Outcome {
    outcome(Allowance::for_rule(instance.store.size()), &|| test(&instance.into_value()))
}

pub fn check_value<'m>(value: &(impl Data<'m> + Clone + Sync), test: Test) -> Outcome {
    outcome(Allowance::WITHOUT_MODEL, &|| test(&value.clone().into_value()))
}

pub fn check_model<S>(model: &Model<S>, test: GlobalTest) -> Outcome {
    on_deep_stack(|| Survey::new(&model.store, (0, 1)).run(test).0)
}

/// The value of a newtype's field as a value of the newtype.
pub fn retyped<'m>(value: Value<'m>, schema: &tables::Schema, id: TypeId) -> Value<'m> {
    if schema.members(id).is_some() {
        value
    } else {
        value.with_tag(Tag::NONE).into_type(schema, id)
    }
}
