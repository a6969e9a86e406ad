//! The shared code behind the methods of every generated SELECT type, and the `match_entity!`
//! macro.

use std::fmt;

use super::data::Data;
use super::datum::Datum;
use super::instance::{Entity, Instance};
use super::schema::Schema;
use crate::eval::Value;
use crate::logical::Logical;
use crate::tables::{self, EntityId};

pub fn as_f64<'m>(select: impl Data<'m>) -> Option<f64> {
    select.into_value().number()
}

pub fn as_i64<'m>(select: impl Data<'m>) -> Option<i64> {
    if let Value::Integer(value, _) = select.into_value() { Some(value) } else { None }
}

pub fn as_str<'m>(select: impl Data<'m>) -> Option<&'m str> {
    match select.into_value() {
        Value::Text(text, _) | Value::Item(text, ..) => Some(text),
        _ => None,
    }
}

pub fn as_bool<'m>(select: impl Data<'m>) -> Option<bool> {
    match select.into_value() {
        Value::Logical(value, _) if value != Logical::Unknown => Some(value.is_true()),
        _ => None,
    }
}

/// Formats a value of a SELECT type in the same way as a [`Datum`].
pub fn show<'m>(select: impl Data<'m>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match select.instance() {
        Some(instance) => fmt::Display::fmt(&Datum::Instance(instance), f),
        None => fmt::Display::fmt(&Shown(select.into_value()), f),
    }
}

/// Displays a `Value`, the type that rules compute with, in the same format as a [`Datum`].
struct Shown<'m>(Value<'m>);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let element = |value: Value| match value.text() {
            Some(text) => format!("'{}'", text.replace('\'', "''")),
            None => Shown(value).to_string(),
        };
        match &self.0 {
            Value::Indeterminate | Value::Probe(..) => f.pad("?"),
            Value::Logical(value, _) => value.fmt(f),
            Value::Integer(value, _) => value.fmt(f),
            Value::Real(value, _) => fmt::Debug::fmt(value, f),
            Value::Text(text, _) | Value::Item(text, ..) => f.pad(text),
            Value::BuiltText(text, _) => f.pad(text),
            Value::Binary(bits, _) => write!(f, "%{bits}"),
            Value::Instance(store, index) => write!(f, "#{}", store.names.of(*index)),
            Value::Built(_) => f.pad("#0"),
            Value::StoredList(..) | Value::Collection(..) => {
                write!(f, "[{}]", self.0.iter().map(element).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

/// The entity that one arm of a `match_entity!` call names.
pub struct Arm {
    schema: &'static tables::Schema,
    entity: EntityId,
}

/// Records which arm of a `match_entity!` call will run. It holds the matched instance and the
/// entity that this arm names, or `None` if the `_` arm applies.
#[derive(Clone, Copy)]
pub struct Chosen<'m>(Option<(Instance<'m>, EntityId)>);

impl<'m> Chosen<'m> {
    /// Chooses the arm of a `match_entity!` call to run. `arms` holds the entity that each arm
    /// names. If `value` is an instance of several of them, the most specific wins: the entity with
    /// the largest number of supertypes. The lower id wins a tie, so the order of the arms never
    /// matters.
    pub fn among(value: &impl Data<'m>, arms: &[Arm]) -> Chosen<'m> {
        Chosen(value.instance().and_then(|instance| {
            let fitting = arms.iter().filter(|it| instance.belongs_to(it.schema, it.entity));
            let rank = |it: &&Arm| {
                (it.schema.shape_of(&[it.entity]).entities.len(), std::cmp::Reverse(it.entity.0))
            };
            Some((instance, fitting.max_by_key(rank)?.entity))
        }))
    }

    /// Describes the arm of a `match_entity!` call that names the entity `T`.
    pub fn arm<T: Entity<'m>>() -> Arm {
        Arm { schema: T::Schema::tables(), entity: T::ID }
    }

    /// Returns the matched instance as a `T`, if `match_entity!` chose the arm that names the
    /// entity `T`. Otherwise returns `None`.
    pub fn as_arm<T: Entity<'m>>(self) -> Option<T> {
        self.0.filter(|(_, entity)| *entity == T::ID)?.0.downcast()
    }
}

/// A `match` over the entity of a view, a select or an [`Instance`]. The most
/// specific arm wins, whatever the order.
///
/// Each arm ends with a comma, and `_` takes the rest. If an instance is of two arms of which neither
/// is a subtype of the other, the one with more supertypes wins, and then the one declared first.
///
/// ```
/// use express_fp_nests::{IfcObject, IfcRoot, IfcTank, Model};
/// use express_runtime::match_entity;
///
/// let mut model = Model::new();
/// model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// let root: IfcRoot = model.find(1)?;
/// let kind = match_entity!(root, {
///     IfcObject(_) => "an object".to_owned(),
///     IfcTank(tank) => format!("the tank {}", tank.global_id()?),
///     _ => "something else".to_owned(),
/// });
/// assert_eq!(kind, "the tank 0YvctVUKr0kugbFTf53O9L");
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[macro_export]
macro_rules! match_entity {
    ($value:expr, { $($($entity:ident)::+ ($view:pat) => $arm:expr,)* _ => $rest:expr $(,)? }) => {{
        let chosen = $crate::private::Chosen::among(&$value, &[$($crate::private::Chosen::arm::<$($entity)::+>()),*]);
        $(if let ::core::option::Option::Some($view) = chosen.as_arm::<$($entity)::+>() { $arm } else)* { $rest }
    }};
}
