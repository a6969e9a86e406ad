//! Edits a model without generated types. The names of entities and attributes are given as
//! strings.

use super::any_value::AnyValue;
use super::handle::{AnyId, Id};
use super::model::Model;
use crate::error::{Result, shortened};
use crate::store::{Item, Required, Store, refused};
use crate::tables::{AttributeId, Member, Named, Shape, Type};

impl<S> Model<S> {
    /// Adds an instance of the entity named `entity`. Join names with `+`, as in `a+b`, for a
    /// complex instance. All names may be in any letter case.
    ///
    /// The edit is refused if a value does not fit its attribute, or if a required attribute has no
    /// value.
    ///
    /// ```
    /// let mut model = express_runtime::AnyModel::empty(&express_fp_nests::Schema.into());
    /// let tank = model.create_named("IfcTank", [("GlobalId", "0YvctVUKr0kugbFTf53O9L".into())])?;
    /// model.set_named(tank, "Name", "Buffer")?;
    /// assert_eq!(model.instance_at(tank)?.attribute("Name")?.as_str(), Some("Buffer"));
    /// assert!(model.set_named(tank, "Name", 7).is_err());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn create_named<'a>(
        &mut self,
        entity: &str,
        values: impl IntoIterator<Item = (&'a str, AnyValue)>,
    ) -> Result<AnyId> {
        let entities = entity
            .split('+')
            .map(|name| self.store.entity_named(name))
            .collect::<Result<Vec<_>>>()?;
        let shape = self.store.schema.shape_of(&entities);
        let values =
            values.into_iter().map(|(name, value)| value_for(&self.store, shape, name, value));
        let values = values.collect::<Result<Vec<_>>>()?;
        let index = self.store.create(&entities, &values, Required::Enforced)?;
        Ok(Id::at(&self.store, index))
    }

    /// Sets the attribute named `attribute`, in any letter case. A value of `None` unsets the
    /// attribute.
    pub fn set_named<T>(
        &mut self,
        id: Id<T>,
        attribute: &str,
        value: impl Into<AnyValue>,
    ) -> Result<()> {
        let index = self.store.checked(id.index, id.stamp)?;
        let (attribute, item) =
            value_for(&self.store, self.store.shape(index), attribute, value.into())?;
        self.store.set(index, attribute, &item)
    }
}

/// Finds the explicit attribute called `name`, and converts `value` to that attribute's type.
/// `shape` describes the instance's entities and their attributes.
pub(super) fn value_for(
    store: &Store,
    shape: &Shape,
    name: &str,
    value: AnyValue,
) -> Result<(AttributeId, Item)> {
    let unknown = || refused(format!("{}: {name} is not one of its attributes", shape.name));
    let member = shape.member_named(store.schema, name).ok_or_else(unknown)?;
    let value = converted(store, member, as_model_spells_it(store, shape, name, value)?);
    Ok((member.original, value.map_err(|it| refused(format!("{}: {name} {it}", shape.name)))?))
}

/// Returns `value` with the names of types and items that the model's version uses. An error names
/// the entity of `shape` and the attribute `name`.
pub(super) fn as_model_spells_it(
    store: &Store,
    shape: &Shape,
    name: &str,
    value: AnyValue,
) -> Result<Item> {
    let translated = value.spelling.translate(value.item, store.schema);
    translated.map_err(|it| refused(format!("{}: {name} {it}", shape.name)))
}

/// Converts `item` to the declared type of the attribute `member`. `shape` describes the record
/// that has the attribute, and supplies the entity name for an error message.
pub(super) fn value_of(store: &Store, shape: &Shape, member: &Member, item: Item) -> Result<Item> {
    let name = member.declaration.name;
    converted(store, member, item).map_err(|it| refused(format!("{}: {name} {it}", shape.name)))
}

/// Converts `item` to a value that can be stored in the attribute `member`. The error says why that
/// is not possible. It is the end of a sentence, and the caller puts the attribute's name before
/// it.
fn converted(store: &Store, member: &Member, item: Item) -> std::result::Result<Item, String> {
    match item {
        _ if member.declaration.is_inverse() => {
            Err("is an inverse; set the attribute that it is FOR".to_owned())
        }
        _ if !member.declaration.is_explicit() => Err("is derived".to_owned()),
        Item::Null => Ok(item),
        _ => fitted(store, &item, &member.declaration.ty, 0),
    }
}

/// Converts `item` to a value of `ty`, for example a string to an enumeration item. The error says
/// why `item` does not fit. It is the second half of a sentence: the caller puts the attribute's
/// name in front of it.
fn fitted(
    store: &Store,
    item: &Item,
    ty: &Type,
    depth: usize,
) -> std::result::Result<Item, String> {
    let schema = store.schema;
    let select = if let Type::Defined(id) = ty { Some(*id) } else { None };
    let mismatch = |found: &str| {
        format!("should be {}, but is {}", schema.spell_out(ty), shortened(found, 80))
    };
    let as_written = || {
        let mut text = String::new();
        crate::part21::push_item(&mut text, item);
        mismatch(&text)
    };
    Ok(match (item, schema.unfolded(ty), select) {
        _ if depth > crate::limits::NESTING => return Err("is nested too deeply".to_owned()),
        (Item::Reference { index, stamp }, base, _) => {
            let shape = store.shape(
                store.checked(*index, *stamp).map_err(|error| format!("cannot be set: {error}"))?,
            );
            match (base, select) {
                (Type::Entity(entity), _) if shape.is(*entity) => item.clone(),
                (Type::Select(_), Some(select)) if shape.is_in_select(select) => item.clone(),
                (Type::AnyEntity | Type::Any, _) => item.clone(),
                _ => {
                    return Err(mismatch(&format!("#{} {}", store.names.of(*index), shape.name)));
                }
            }
        }
        (Item::Typed(name, value), Type::Select(_), Some(select)) => {
            let member = schema
                .type_named(name)
                .and_then(|it| schema.member_for(select, it))
                .ok_or_else(as_written)?;
            let value = fitted(store, value, &Type::Defined(member), depth + 1)?;
            if schema.members(member).is_some() {
                value
            } else {
                Item::Typed(schema.keyword(Named::Type(member)), Box::new(value))
            }
        }
        (_, Type::Any, _) => item.clone(),
        (Item::Typed(_, value), ..) => fitted(store, value, ty, depth + 1)?,
        (_, Type::Select(_), Some(select)) => {
            let fitting = schema.typed_leaves(select).filter_map(|it| {
                Some((it, fitted(store, item, &Type::Defined(it), depth + 1).ok()?))
            });
            match &fitting.take(2).collect::<Vec<_>>()[..] {
                [(only, value)] => {
                    Item::Typed(schema.keyword(Named::Type(*only)), Box::new(value.clone()))
                }
                [(first, _), _] => {
                    return Err(format!(
                        "needs the value's type, as in `AnyValue::typed(\"{}\", …)`",
                        schema.defined(*first).name
                    ));
                }
                _ => return Err(as_written()),
            }
        }
        (Item::List(items), Type::Aggregate(many), _) => {
            let each = |it: &Item| {
                if many.optional && *it == Item::Null {
                    Ok(Item::Null)
                } else {
                    fitted(store, it, &many.element, depth + 1)
                }
            };
            Item::List(items.iter().map(each).collect::<std::result::Result<_, _>>()?)
        }
        (Item::Text(name) | Item::Symbol(name), Type::Enumeration(items), _) => Item::Symbol(
            (*items.iter().find(|it| it.eq_ignore_ascii_case(name)).ok_or_else(as_written)?)
                .to_owned(),
        ),
        (Item::Integer(value), Type::Real, _) => Item::Real(*value as f64),
        (Item::Symbol(name), Type::Boolean, _) if matches!(&**name, "T" | "F") => item.clone(),
        (Item::Symbol(name), Type::Logical, _) if matches!(&**name, "T" | "F" | "U") => {
            item.clone()
        }
        (Item::Integer(_), Type::Integer | Type::Number, _)
        | (Item::Real(_), Type::Real | Type::Number, _)
        | (Item::Text(_), Type::String(_), _)
        | (Item::Binary(_), Type::Binary(_), _) => item.clone(),
        _ => return Err(as_written()),
    })
}
