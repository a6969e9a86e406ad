//! Values without their static type.

use super::Instance;
use super::data::{Bits, Data, Raw};
use super::list::List;
use crate::eval::{Tag, Value};
use crate::store::Content;
use crate::tables::{Named, Type};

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

impl<'m> Data<'m> for Datum<'m> {
    fn decode(raw: Raw<'m>) -> Option<Datum<'m>> {
        Some(Datum::of(raw))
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
