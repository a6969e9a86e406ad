//! Values without their static type.

use super::data::{Bits, Decode, Raw};
use super::instance::Instance;
use super::list::List;
use crate::eval::{Tag, Value};
use crate::store::Content;
use crate::tables::{Named, Type};
use std::fmt;

/// A value as the file has it, whether or not it fits its attribute.
///
/// ```
/// use express_fp_nests::{IfcTank, Model};
/// use express_runtime::Datum;
///
/// let mut model = Model::new();
/// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// assert_eq!(model.get(tank)?.attribute("Name")?, Datum::Null);
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Datum<'m> {
    /// `$`
    Null,
    /// `*`, which stands for a value that a subtype derives.
    Derived,
    /// An integer.
    Integer(i64),
    /// A real.
    Real(f64),
    /// A decoded string.
    String(&'m str),
    /// A binary.
    Binary(Bits<'m>),
    /// An enumeration item in upper case, or `T`, `F` or `U`.
    Enumeration(&'m str),
    /// A reference.
    Instance(Instance<'m>),
    /// A reference to a name that no instance has, or that a damaged record has.
    Dangling(u64),
    /// A value that another file defines, by its name, such as `@3`.
    External(&'m str),
    /// An aggregate.
    List(List<'m, Datum<'m>>),
    /// A value with the name of its type, as in a select.
    Typed(&'m str, Box<Datum<'m>>),
}

impl<'m> Datum<'m> {
    /// The value without the name of its type.
    pub fn untyped(&self) -> &Datum<'m> {
        if let Datum::Typed(_, value) = self { value.untyped() } else { self }
    }

    /// Whether it is `$`.
    pub fn is_null(&self) -> bool {
        matches!(self, Datum::Null)
    }

    /// A string, or the name of an enumeration item. Like its kin, this looks through a type's name.
    pub fn as_str(&self) -> Option<&'m str> {
        if let Datum::String(text) | Datum::Enumeration(text) = self.untyped() {
            Some(text)
        } else {
            None
        }
    }

    /// An integer.
    pub fn as_i64(&self) -> Option<i64> {
        if let Datum::Integer(value) = self.untyped() { Some(*value) } else { None }
    }

    /// A real or an integer.
    pub fn as_f64(&self) -> Option<f64> {
        if let Datum::Real(value) = self.untyped() {
            Some(*value)
        } else {
            self.as_i64().map(|it| it as f64)
        }
    }

    /// `.T.` or `.F.`
    pub fn as_bool(&self) -> Option<bool> {
        if let Datum::Enumeration(item @ ("T" | "F")) = self.untyped() {
            Some(*item == "T")
        } else {
            None
        }
    }

    /// A reference.
    pub fn as_instance(&self) -> Option<Instance<'m>> {
        if let Datum::Instance(instance) = self.untyped() { Some(*instance) } else { None }
    }

    /// An aggregate.
    pub fn as_list(&self) -> Option<List<'m, Datum<'m>>> {
        if let Datum::List(list) = self.untyped() { Some(*list) } else { None }
    }

    /// The instance that it is, or those that it holds at any depth.
    pub fn instances(&self) -> impl Iterator<Item = Instance<'m>> + use<'m> {
        let mut found = Vec::from_iter(self.as_instance());
        found.extend(
            self.as_list().into_iter().flatten().flat_map(|it| it.instances().collect::<Vec<_>>()),
        );
        found.into_iter()
    }

    pub(super) fn of(raw: Raw<'m>) -> Datum<'m> {
        let store = raw.store;
        match raw.content() {
            Content::Null => Datum::Null,
            Content::Star => Datum::Derived,
            Content::Integer(value) => Datum::Integer(value),
            Content::Real(value) => Datum::Real(value),
            Content::Text(text) => Datum::String(text),
            Content::Binary(bits) => Datum::Binary(Bits(bits)),
            symbol @ Content::Symbol(id) if store.is_external(symbol) => {
                Datum::External(store.symbol_text(id))
            }
            Content::Symbol(_) | Content::Computed(_) => {
                Datum::Enumeration(raw.symbol().unwrap_or_default())
            }
            Content::Reference(index) => Instance::decode(raw)
                .map_or_else(|| Datum::Dangling(store.names.of(index)), Datum::Instance),
            Content::Name(name) => Datum::Dangling(name),
            Content::List(cells) => Datum::List(List::unchecked(store, cells)),
            Content::Typed(symbol, cell) => {
                let name = match store.symbols[symbol as usize].named {
                    Some(named @ Named::Type(_)) => store.schema.name_of(named),
                    _ => store.symbol_text(symbol),
                };
                Datum::Typed(name, Box::new(Datum::of(Raw { store, cell })))
            }
        }
    }
}

/// As EXPRESS would write it, but a string on its own has no quotes and no type is named.
impl fmt::Display for Datum<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quoted = |it: Datum| match it.untyped() {
            Datum::String(text) => format!("'{}'", text.replace('\'', "''")),
            other => other.to_string(),
        };
        let joined =
            |all: &mut dyn Iterator<Item = Datum>| all.map(quoted).collect::<Vec<_>>().join(", ");
        match self {
            Datum::Null | Datum::Derived => f.pad("?"),
            Datum::Integer(value) => value.fmt(f),
            Datum::Real(value) => fmt::Debug::fmt(value, f),
            Datum::Enumeration("T") => f.pad("TRUE"),
            Datum::Enumeration("F") => f.pad("FALSE"),
            Datum::Enumeration("U") => f.pad("UNKNOWN"),
            Datum::String(text) | Datum::Enumeration(text) | Datum::External(text) => f.pad(text),
            Datum::Binary(bits) => write!(f, "%{}", bits.as_str()),
            Datum::Instance(built) if built.is_constructed() => {
                write!(
                    f,
                    "{}({})",
                    built.entity_name(),
                    joined(&mut built.values().map(|(_, it)| it))
                )
            }
            Datum::Instance(instance) => write!(f, "#{}", instance.id()),
            Datum::Dangling(name) => write!(f, "#{name}"),
            Datum::List(list) => write!(f, "[{}]", joined(&mut list.iter())),
            Datum::Typed(_, value) => value.fmt(f),
        }
    }
}

impl<'m> Decode<'m> for Datum<'m> {
    fn decode(raw: Raw<'m>) -> Option<Datum<'m>> {
        Some(Datum::of(raw))
    }

    fn instance(&self) -> Option<Instance<'m>> {
        self.as_instance()
    }

    fn into_value(self) -> Value<'m> {
        match self {
            Datum::Integer(value) => value.into(),
            Datum::Real(value) => value.into(),
            Datum::String(text) => text.into(),
            Datum::Binary(bits) => bits.into_value(),
            Datum::Enumeration(name @ ("T" | "F")) => (name == "T").into(),
            Datum::Instance(instance) => instance.into_value(),
            Datum::List(list) => {
                let items = list
                    .cells
                    .iter()
                    .map(|&cell| crate::eval::load(list.store, cell, &Type::Any, None));
                Value::aggregate(items.collect())
            }
            Datum::Typed(_, value) => value.into_value().with_tag(Tag::NONE),
            Datum::Null
            | Datum::Derived
            | Datum::Enumeration(_)
            | Datum::Dangling(_)
            | Datum::External(_) => Value::Indeterminate,
        }
    }
}
