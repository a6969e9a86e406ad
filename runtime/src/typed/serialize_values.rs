//! Serialises and deserialises single values with serde. A value on its own has the same format as
//! it has inside a serialised instance.

use std::fmt;

use serde::de::{
    self, Deserialize, DeserializeOwned, Deserializer, IntoDeserializer, MapAccess, SeqAccess,
    Visitor,
};
use serde::ser::{self, Serialize, SerializeMap, Serializer};

use super::any_value::AnyValue;
use super::data::{Bits, Data, Declared};
use super::handle::Id;
use super::instance::{Entity, Instance};
use super::list::{Inverse, List};
use super::schema::Schema;
use crate::logical::Logical;
use crate::store::Item;

/// Serialises the handle of the instance `#12` as `{"ref": 12}`.
impl<T> Serialize for Id<T> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        out.collect_map([("ref", self.name)])
    }
}

impl<'m, T: Data<'m> + Serialize> Serialize for List<'m, T> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        out.collect_seq(self.iter())
    }
}

impl<'m, T: Entity<'m> + Serialize> Serialize for Inverse<'m, T> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        out.collect_seq(self.clone())
    }
}

/// Serialises the bits as `{"binary": "101"}`.
impl Serialize for Bits<'_> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        out.collect_map([("binary", self.as_str())])
    }
}

/// Serialises the value as `true`, `false` or `"UNKNOWN"`.
impl Serialize for Logical {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        match self {
            Logical::Unknown => out.serialize_str("UNKNOWN"),
            known => out.serialize_bool(known.is_true()),
        }
    }
}

impl<'de> Deserialize<'de> for Logical {
    fn deserialize<R: Deserializer<'de>>(input: R) -> Result<Logical, R::Error> {
        match AnyValue::deserialize(input)?.item {
            Item::Symbol(symbol) => Ok((symbol == "T").into()),
            Item::Text(text) if text.eq_ignore_ascii_case("UNKNOWN") => Ok(Logical::Unknown),
            _ => Err(de::Error::custom("a logical is true, false or \"UNKNOWN\"")),
        }
    }
}

/// Serialises the value that a SELECT holds. An instance becomes a reference, such as `{"ref":
/// 12}`. Any other value becomes a map with the keys `type` and `value`.
pub fn serialize_member<'m, T, W>(value: &T, out: W) -> Result<W::Ok, W::Error>
where
    T: Declared<'m> + Serialize,
    W: Serializer,
{
    match value.instance() {
        Some(built) if built.is_constructed() => built.serialize(out),
        Some(instance) => Instance::handle(&instance).serialize(out),
        None => typed(T::Schema::tables().distinct_name(T::NAMED), value, out),
    }
}

fn typed<W: Serializer>(name: &str, value: &impl Serialize, out: W) -> Result<W::Ok, W::Error> {
    let mut map = out.serialize_map(Some(2))?;
    map.serialize_entry("type", name)?;
    map.serialize_entry("value", value)?;
    map.end()
}

/// Deserialises `given` as a `T`, which is one of the member types of a SELECT. Returns `None`
/// unless `given` is tagged with the name of `T`.
///
/// Only numbers, truth values and enumeration items are handled. All other member types borrow from
/// a model, so a SELECT that includes one cannot be deserialised at all.
pub fn deserialize_member<T, E>(given: &AnyValue) -> Option<Result<T, E>>
where
    T: Declared<'static> + DeserializeOwned,
    E: de::Error,
{
    let Item::Typed(name, value) = &given.item else { return None };
    name.eq_ignore_ascii_case(T::Schema::tables().distinct_name(T::NAMED)).then(|| match &**value {
        Item::Integer(value) => T::deserialize(value.into_deserializer()),
        Item::Real(value) => T::deserialize(value.into_deserializer()),
        Item::Text(text) => T::deserialize(text.as_str().into_deserializer()),
        Item::Symbol(symbol) => T::deserialize((symbol == "T").into_deserializer()),
        _ => Err(E::custom(format!("{name} cannot have this value"))),
    })
}

/// Serialising fails if the value contains a handle to an instance. A reference is serialised as
/// the instance's name (12 for `#12`), and an `AnyValue` cannot look that name up without the
/// model.
impl Serialize for AnyValue {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let whole = |item: &Item| AnyValue::of(item.clone());
        match &self.item {
            Item::Null | Item::Star => out.serialize_none(),
            Item::Integer(value) => value.serialize(out),
            Item::Real(value) => value.serialize(out),
            Item::Symbol(name) if name == "T" || name == "F" => out.serialize_bool(name == "T"),
            Item::Symbol(name) if name == "U" => Logical::Unknown.serialize(out),
            Item::Text(text) | Item::Symbol(text) => out.serialize_str(text),
            Item::Binary(bits) => Bits(bits).serialize(out),
            Item::List(items) => out.collect_seq(items.iter().map(whole)),
            Item::Typed(name, value) => typed(name, &whole(value), out),
            Item::Reference { .. } | Item::Name(_) => Err(ser::Error::custom(
                "an AnyValue that refers to an instance cannot be serialised; serialise the handle",
            )),
        }
    }
}

impl<'de> Deserialize<'de> for AnyValue {
    fn deserialize<R: Deserializer<'de>>(input: R) -> Result<AnyValue, R::Error> {
        input.deserialize_any(AnyVisitor)
    }
}

struct AnyVisitor;

impl<'de> Visitor<'de> for AnyVisitor {
    type Value = AnyValue;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, a string, a truth value, a list, or a map of `type` and `value` or of `binary`")
    }

    fn visit_unit<E>(self) -> Result<AnyValue, E> {
        Ok(AnyValue::UNSET)
    }

    fn visit_none<E>(self) -> Result<AnyValue, E> {
        Ok(AnyValue::UNSET)
    }

    fn visit_bool<E>(self, value: bool) -> Result<AnyValue, E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<AnyValue, E> {
        Ok(value.into())
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<AnyValue, E> {
        i64::try_from(value).map(AnyValue::from).map_err(E::custom)
    }

    fn visit_f64<E>(self, value: f64) -> Result<AnyValue, E> {
        Ok(value.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<AnyValue, E> {
        Ok(text.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<AnyValue, A::Error> {
        let all = std::iter::from_fn(|| elements.next_element::<AnyValue>().transpose());
        Ok(all.collect::<Result<Vec<_>, _>>()?.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<AnyValue, A::Error> {
        let mut entries = std::iter::from_fn(|| map.next_entry::<String, AnyValue>().transpose())
            .collect::<Result<Vec<_>, _>>()?;
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        match &entries[..] {
            [(first, AnyValue { item: Item::Text(name), .. }), (second, value)]
                if first == "type" && second == "value" =>
            {
                Ok(AnyValue::typed(name, value.clone()))
            }
            [(key, AnyValue { item: Item::Text(digits), .. })] if key == "binary" => {
                Bits::new(digits)
                    .map(AnyValue::from)
                    .ok_or_else(|| de::Error::custom("a binary holds only 0 and 1"))
            }
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}
