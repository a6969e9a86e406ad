//! [`Value`], the value of a property or a quantity of any kind.

use std::fmt;

use express_ifc_common::runtime::{Bits, Instance, Logical};
use express_ifc_common::{IfcReal, IfcUnit, IfcValue};

use crate::error::{Error, ErrorKind, Result};
use crate::measure::Measure;
use crate::units::Units;

/// The value of a [`Property`](crate::Property). It borrows the model.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value<'m> {
    /// The property exists, but has no value. It is displayed as empty text.
    #[default]
    Empty,
    /// A label, a text, an identifier, a date, or the name of an enumeration item.
    Text(&'m str),
    /// TRUE or FALSE.
    Boolean(bool),
    /// The logical value UNKNOWN.
    Unknown,
    /// An integer or a time stamp.
    Integer(i64),
    /// A number that needs no conversion: a plain real, or a result of [`Value::in_si`].
    Real(f64),
    /// A number in the file's units, such as a length.
    Measure(Measure<'m>),
    /// A string of bits.
    Binary(Bits<'m>),
    /// A reference to an instance, such as a material or a person.
    Reference(Instance<'m>),
    /// The values of a list property, or the chosen values of an enumerated property.
    List(Vec<Value<'m>>),
    /// A range of values. A part that the file does not give is [`Value::Empty`].
    Bounded {
        /// The smallest value.
        lower: Box<Value<'m>>,
        /// The largest value.
        upper: Box<Value<'m>>,
        /// The value that is aimed for.
        set_point: Box<Value<'m>>,
    },
    /// The rows of a table. Each row is a defining value, and then the value that it maps to.
    Table(Vec<(Value<'m>, Value<'m>)>),
}

impl<'m> Value<'m> {
    /// Converts the value of a generated type. `owner` is the instance that has the value, and
    /// `unit` is the unit that `owner` gives for it.
    pub(crate) fn new(
        value: IfcValue<'m>,
        unit: Option<IfcUnit<'m>>,
        owner: &Instance<'m>,
    ) -> Result<Value<'m>> {
        let measure = |it: Measure<'m>| Value::Measure(Measure { unit, owner: Some(*owner), ..it });
        Ok(match value {
            IfcValue::IfcLabel(text) => Value::Text(text.0),
            IfcValue::IfcBoolean(it) => Value::Boolean(it.0),
            IfcValue::IfcLogical(it) if it.0 == Logical::Unknown => Value::Unknown,
            IfcValue::IfcLogical(it) => Value::Boolean(it.0 == Logical::True),
            IfcValue::IfcReal(it) if unit.is_none() => Value::Real(it.0),
            IfcValue::IfcBinary(it) => Value::Binary(it.0),
            IfcValue::IfcComplexNumber(it) => {
                let parts =
                    it.0.iter().map(|it| Value::new(IfcValue::IfcReal(IfcReal(it)), unit, owner));
                Value::List(parts.collect::<Result<_>>()?)
            }
            _ => match (Measure::of(value), value.as_i64(), value.as_str()) {
                (Some(found), ..) => measure(found),
                (_, Some(integer), _) if unit.is_none() => Value::Integer(integer),
                (_, Some(integer), _) => measure(IfcReal(integer as f64).into()),
                (.., Some(text)) => Value::Text(text),
                _ => {
                    return Err(Error::new(
                        ErrorKind::Value,
                        owner,
                        "has an unknown kind of value",
                    ));
                }
            },
        })
    }

    /// Returns the text, or `None` if the value is not text.
    pub fn as_str(&self) -> Option<&'m str> {
        if let Value::Text(text) = self { Some(text) } else { None }
    }

    /// Returns the value if it is TRUE or FALSE.
    pub fn as_bool(&self) -> Option<bool> {
        if let Value::Boolean(value) = self { Some(*value) } else { None }
    }

    /// Returns the value if it is a single number. A measure stays in the file's unit, so call
    /// [`in_si`](Value::in_si) first to get an SI value.
    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Value::Integer(number) => Some(number as f64),
            Value::Real(number) | Value::Measure(Measure { number, .. }) => Some(number),
            _ => None,
        }
    }

    /// Returns the value with each measure replaced by a [`Value::Real`] in SI units, also inside a
    /// list, a range or a table. Fails if [`Units::si`] fails for a measure.
    pub fn in_si(&self, units: &Units) -> Result<Value<'m>> {
        let convert = |it: &Value<'m>| it.in_si(units);
        Ok(match self {
            Value::Measure(measure) => Value::Real(units.si(*measure)?),
            Value::List(values) => Value::List(values.iter().map(convert).collect::<Result<_>>()?),
            Value::Bounded { lower, upper, set_point } => Value::Bounded {
                lower: convert(lower)?.into(),
                upper: convert(upper)?.into(),
                set_point: convert(set_point)?.into(),
            },
            Value::Table(rows) => {
                let rows = rows.iter().map(|(from, to)| Ok((convert(from)?, convert(to)?)));
                Value::Table(rows.collect::<Result<_>>()?)
            }
            other => other.clone(),
        })
    }
}

/// Shows the value for a person to read: a list as `a, b`, a range as `1..5`, a table as
/// `1: a, 2: b`, and a reference as the name of its instance.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Empty => f.pad(""),
            Value::Text(text) => f.pad(text),
            Value::Boolean(value) => value.fmt(f),
            Value::Unknown => f.pad("unknown"),
            Value::Integer(number) => number.fmt(f),
            Value::Real(number) => number.fmt(f),
            Value::Measure(measure) => measure.fmt(f),
            Value::Binary(bits) => f.pad(bits.as_str()),
            Value::Reference(instance) => {
                match instance.attribute("Name").ok().and_then(|it| it.as_str()) {
                    Some(name) => f.pad(name),
                    None => f.pad(&format!("{instance:?}")),
                }
            }
            Value::List(values) => {
                f.pad(&values.iter().map(Value::to_string).collect::<Vec<_>>().join(", "))
            }
            Value::Bounded { lower, upper, set_point } => match **set_point {
                Value::Empty => f.pad(&format!("{lower}..{upper}")),
                _ => f.pad(&format!("{lower}..{upper} (set point {set_point})")),
            },
            Value::Table(rows) => {
                let rows: Vec<_> = rows.iter().map(|(from, to)| format!("{from}: {to}")).collect();
                f.pad(&rows.join(", "))
            }
        }
    }
}
