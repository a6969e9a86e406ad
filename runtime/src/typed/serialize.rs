//! Serialises instances with serde, in the form that `express dump` prints.

use std::borrow::Cow;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::data::Raw;
use super::datum::Datum;
use super::instance::Instance;
use crate::tables::{Named, Schema, Shape, Type};

/// Serialises the instance as a map with the keys `id`, `entity` and `attributes`.
///
/// ```
/// let mut model = express_fp_nests::Model::new();
/// model.create(express_fp_nests::IfcOwnerHistory::new("me"))?;
/// let json = serde_json::to_string(&model.instance(1)).unwrap();
/// assert_eq!(json, r#"{"id":1,"entity":"IfcOwnerHistory","attributes":{"Owner":"me"}}"#);
/// # Ok::<(), express_runtime::Error>(())
/// ```
impl Serialize for Instance<'_> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let mut map = out.serialize_map(Some(3))?;
        map.serialize_entry("id", &self.id())?;
        map.serialize_entry("entity", self.entity_name())?;
        map.serialize_entry("attributes", &Attributes(*self))?;
        map.end()
    }
}

/// Serialises the value without knowing its declared type. So a logical cannot be told from an
/// enumeration item of the same name. `.T.` and `.F.` always become booleans, and `.U.` becomes the
/// string `"U"`.
impl Serialize for Datum<'_> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        Shown { datum: self.clone(), ty: &Type::Boolean, of: None }.serialize(out)
    }
}

/// Returns the map key under which the value at position `slot` of a record is serialised.
///
/// The key is normally the attribute's name. If an earlier attribute has the same name, the key is
/// `Entity.Name`. If the value belongs to no attribute, the key is its position, counted from 1.
pub(super) fn key_of(schema: &Schema, shape: &Shape, slot: usize) -> Cow<'static, str> {
    let mut earlier = shape.slots[..slot].iter().filter_map(|it| it.member);
    match shape.slots[slot].member.map(|it| (it.original.0, it.declaration.name)) {
        Some((owner, name)) if earlier.any(|it| it.declaration.name == name) => {
            format!("{}.{name}", schema.entity(owner).name).into()
        }
        Some((_, name)) => name.into(),
        None => (slot + 1).to_string().into(),
    }
}

/// Serialises an instance's attributes as a map from each name to its value.
pub(super) struct Attributes<'m>(pub Instance<'m>);

impl Serialize for Attributes<'_> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let store = self.0.store;
        let (shape, cells) = self.0.record();
        let mut map = out.serialize_map(Some(cells.len()))?;
        for (position, (slot, &cell)) in shape.slots.iter().zip(cells).enumerate() {
            map.serialize_key(&key_of(store.schema, shape, position))?;
            let ty = slot.member.map_or(&Type::Any, |it| &it.declaration.ty);
            let datum = Datum::of(Raw { store, cell });
            map.serialize_value(&Shown { datum, ty, of: Some(self.0) })?;
        }
        map.end()
    }
}

/// A value to serialise, with its declared type. The type is needed because a file's `.T.` can be
/// either the boolean `true` or an enumeration item named `T`.
struct Shown<'a, 'm> {
    datum: Datum<'m>,
    ty: &'a Type,
    /// The instance that this value belongs to. It is used to get at the schema.
    of: Option<Instance<'m>>,
}

impl Serialize for Shown<'_, '_> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let of = self.of;
        let schema = self.of.map(|it| it.store.schema);
        let base = schema.map_or(self.ty, |schema| schema.unfolded(self.ty));
        match (&self.datum, base) {
            (Datum::Null, _) => out.serialize_none(),
            (Datum::Derived, _) => out.collect_map([("derived", true)]),
            (Datum::Integer(value), _) => value.serialize(out),
            (Datum::Real(value), _) => value.serialize(out),
            (Datum::Binary(bits), _) => out.collect_map([("binary", bits.as_str())]),
            (Datum::Enumeration(name @ ("T" | "F")), Type::Boolean | Type::Logical) => {
                out.serialize_bool(*name == "T")
            }
            (Datum::Enumeration("U"), Type::Logical) => out.serialize_str("UNKNOWN"),
            (Datum::String(text) | Datum::Enumeration(text), _) => out.serialize_str(text),
            (Datum::Instance(built), _) if built.is_constructed() => built.serialize(out),
            (Datum::Instance(instance), _) => out.collect_map([("ref", instance.id())]),
            (Datum::Dangling(name), _) => out.collect_map([("ref", name)]),
            (Datum::External(name), _) => out.collect_map([("external", name)]),
            (Datum::List(list), _) => {
                let ty = match base {
                    Type::Aggregate(many) => &many.element,
                    _ if of.is_some() => &Type::Any,
                    _ => base,
                };
                out.collect_seq(list.iter().map(|datum| Shown { datum, ty, of }))
            }
            (Datum::Typed(name, value), _) => {
                let ty = match schema.map(|it| it.lookup().named(&name.to_ascii_uppercase())) {
                    Some(Some(Named::Type(id))) => Type::Defined(id),
                    Some(_) => Type::Any,
                    None => *base,
                };
                let mut map = out.serialize_map(Some(2))?;
                map.serialize_entry("type", name)?;
                map.serialize_entry("value", &Shown { datum: (**value).clone(), ty: &ty, of })?;
                map.end()
            }
        }
    }
}
