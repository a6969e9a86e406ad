//! [`Datum`], the value that you get from reading an attribute whose name is known only at run
//! time.

use super::data::{Bits, Decode, Raw};
use super::instance::Instance;
use super::list::List;
use crate::eval::{Tag, Value};
use crate::store::Content;
use crate::tables::{Named, Type};
use std::fmt;

/// A value *read* from a model without a static type, as the file has it, even if it does not fit
/// its attribute. [`Instance::attribute`] returns it, and it borrows the model.
///
/// Use it when the attribute is named at run time, or to inspect invalid data. Generated accessors
/// return precise types instead, which implement [`Data`](crate::Data). To write by name, use
/// [`AnyValue`](crate::AnyValue), into which a `Datum` converts. [`Input`](crate::Input) and
/// [`Given`](crate::Given) are for writing with generated types.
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
    /// No value, written `$` in Part 21.
    Null,
    /// The placeholder `*`. A file has it in place of a value when a subtype redeclares the
    /// attribute as derived.
    Derived,
    /// An integer.
    Integer(i64),
    /// A real.
    Real(f64),
    /// A string, with its escapes decoded.
    String(&'m str),
    /// A binary.
    Binary(Bits<'m>),
    /// An enumeration item in upper case, or a logical as `T`, `F` or `U`.
    Enumeration(&'m str),
    /// A reference to an instance.
    Instance(Instance<'m>),
    /// A reference to an instance that is missing or damaged. It holds the name: 12 for `#12`.
    Dangling(u64),
    /// The name of a value that another file defines, such as `@3`.
    External(&'m str),
    /// A LIST, SET, BAG or ARRAY.
    List(List<'m, Datum<'m>>),
    /// A value tagged with the name of its type, such as `LENGTH(2.5)` in a Part 21 file.
    /// Attributes of SELECT types hold their values in this form.
    Typed(&'m str, Box<Datum<'m>>),
}

impl<'m> Datum<'m> {
    /// Returns the value inside a [`Datum::Typed`], or the datum itself for other variants.
    pub fn untyped(&self) -> &Datum<'m> {
        if let Datum::Typed(_, value) = self { value.untyped() } else { self }
    }

    /// Whether there is no value.
    pub fn is_null(&self) -> bool {
        matches!(self, Datum::Null)
    }

    /// Returns the text of a string, or the name of an enumeration item. Like all `as_` methods, it
    /// looks inside a [`Datum::Typed`].
    pub fn as_str(&self) -> Option<&'m str> {
        if let Datum::String(text) | Datum::Enumeration(text) = self.untyped() {
            Some(text)
        } else {
            None
        }
    }

    /// Returns the value if it is an integer.
    pub fn as_i64(&self) -> Option<i64> {
        if let Datum::Integer(value) = self.untyped() { Some(*value) } else { None }
    }

    /// Returns the value if it is a real or an integer.
    pub fn as_f64(&self) -> Option<f64> {
        if let Datum::Real(value) = self.untyped() {
            Some(*value)
        } else {
            self.as_i64().map(|it| it as f64)
        }
    }

    /// Returns the value if it is TRUE or FALSE. UNKNOWN gives `None`.
    pub fn as_bool(&self) -> Option<bool> {
        if let Datum::Enumeration(item @ ("T" | "F")) = self.untyped() {
            Some(*item == "T")
        } else {
            None
        }
    }

    /// Returns the instance if the value is a reference to one.
    pub fn as_instance(&self) -> Option<Instance<'m>> {
        if let Datum::Instance(instance) = self.untyped() { Some(*instance) } else { None }
    }

    /// Returns the elements if the value is an aggregate.
    pub fn as_list(&self) -> Option<List<'m, Datum<'m>>> {
        if let Datum::List(list) = self.untyped() { Some(*list) } else { None }
    }

    /// Iterates over all instances that the value refers to, also inside nested aggregates.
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
                    Some(named @ Named::Type(_)) => store.schema.distinct_name(named),
                    _ => store.symbol_text(symbol),
                };
                Datum::Typed(name, Box::new(Datum::of(Raw { store, cell })))
            }
        }
    }
}

/// Formats the value in EXPRESS syntax, with two exceptions: a string outside an aggregate has no
/// quotes, and type names are left out.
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
