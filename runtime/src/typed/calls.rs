//! Lets generated wrappers call a schema's functions and read its constants.

use super::any_value::AnyValue;
use super::data::{Data, Decode, Raw};
use super::datum::Datum;
use super::model::Model;
use crate::budget::{Allowance, evaluate_anywhere};
use crate::error::{Error, ErrorKind, Result, shortened};
use crate::eval::{Tag, Value, routine};
use crate::logical::Logical;
use crate::store::{Cell, Item, Store};
use crate::tables::{Kind, Named, Type, TypeId};

/// The declared type of an EXPRESS function's parameter. It has only the details that are needed to
/// convert a Rust argument to an EXPRESS value.
#[derive(Clone, Copy)]
pub enum Parameter {
    /// A type whose values need no conversion.
    Plain,
    /// A defined type. The argument's value is tagged with this type when it is converted to an
    /// EXPRESS value.
    Defined(TypeId),
    /// An aggregate: its kind, the index of its first element if it is an ARRAY, and its element
    /// type.
    Many(Kind, i64, &'static Parameter),
}

/// Converts the argument for a GENERIC parameter.
pub fn generic(value: impl Into<AnyValue>) -> Item {
    value.into().item
}

/// Calls the function or constant `name` of the model's schema. Returns `None` if the result is the
/// indeterminate value `?`.
pub fn call<'m, S, T: Data<'m>>(
    model: &'m Model<S>,
    name: &str,
    arguments: &[(Item, Parameter)],
) -> Result<Option<T>> {
    let raw = evaluated(&model.store, name, arguments)?;
    Option::<T>::decode(raw).ok_or_else(|| {
        let found = shortened(&Datum::of(raw).to_string(), 80);
        Error::new(
            ErrorKind::Attribute,
            format!("{name} gives {found}, which is not of its declared type"),
        )
    })
}

fn evaluated<'m>(store: &'m Store, name: &str, arguments: &[(Item, Parameter)]) -> Result<Raw<'m>> {
    let function =
        store.schema.function(name).expect("the tables have each function that can be called");
    arguments.iter().try_for_each(|(item, _)| check_handles(store, item))?;
    let cell = evaluate_anywhere(Allowance::for_rule(store.size()), || {
        let values: Vec<Value> =
            arguments.iter().map(|(item, parameter)| value_of(store, item, *parameter)).collect();
        crate::eval::freeze(store, &routine::call(function, &values))
    });
    let cell: Cell = cell.map_err(|fault| {
        let kind = if fault.is_limit() { ErrorKind::Limit } else { ErrorKind::Attribute };
        Error::new(kind, format!("{name} cannot be evaluated: {fault}"))
    })?;
    Ok(Raw { store, cell })
}

/// Checks the references in `item`. Each must point to an instance of `store`, or to an instance
/// that an expression has constructed in `store`. Fails otherwise.
fn check_handles(store: &Store, item: &Item) -> Result<()> {
    match item {
        Item::Reference { index, stamp }
            if store.computed.has_instance(*index) && *stamp == store.stamps.of(*index) =>
        {
            Ok(())
        }
        Item::Reference { index, stamp } => store.checked(*index, *stamp).map(drop),
        Item::List(items) => items.iter().try_for_each(|it| check_handles(store, it)),
        Item::Typed(_, value) => check_handles(store, value),
        _ => Ok(()),
    }
}

/// Converts `item`, an argument passed from Rust, to the `Value` that an EXPRESS function works
/// with. `parameter` is the declared type of the function's parameter.
fn value_of<'m>(store: &'m Store, item: &Item, parameter: Parameter) -> Value<'m> {
    let schema = store.schema;
    let value = match (item, parameter) {
        (Item::Typed(name, inner), _) => match schema.lookup().named(name) {
            Some(Named::Type(id)) => value_of(store, inner, Parameter::Defined(id)),
            _ => Value::Indeterminate,
        },
        (Item::Symbol(name), Parameter::Defined(id))
            if let Type::Enumeration(items) = schema.base(id).0 =>
        {
            items
                .iter()
                .position(|it| it == name)
                .map_or(Value::Indeterminate, |it| Value::item(schema, schema.base(id).1, it))
        }
        (Item::Symbol(name), _) => match name.as_str() {
            "T" => true.into(),
            "F" => false.into(),
            "U" => Logical::Unknown.into(),
            _ => Value::Indeterminate,
        },
        (Item::List(items), _) => {
            let element = if let Parameter::Many(_, _, element) = parameter {
                *element
            } else {
                Parameter::Plain
            };
            Value::aggregate(items.iter().map(|it| value_of(store, it, element)).collect())
        }
        (Item::Integer(value), _) => (*value).into(),
        (Item::Real(value), _) => (*value).into(),
        (Item::Text(text), _) => Value::BuiltText(text.as_str().into(), Tag::NONE),
        (Item::Binary(bits), _) => Value::binary(bits),
        (Item::Reference { index, .. }, _) => crate::eval::instance_value(store, *index),
        (Item::Null | Item::Star | Item::Name(_), _) => Value::Indeterminate,
    };
    match parameter {
        Parameter::Plain => value,
        Parameter::Defined(id) => value.into_type(schema, id),
        Parameter::Many(Kind::Array, low, _) => value.into_array(low),
        Parameter::Many(kind, ..) => value.into_kind(kind),
    }
}
