//! Converts an edit that was made through common types into an edit in the model's own version.
//! Whatever that version lacks is refused, with a message that names the version.

use crate::error::{Error, Result};
use crate::store::{Cell, Item, Required, Store, refused};
use crate::tables::{
    AttributeId, EntityId, Member, Named, Schema, Shape, Source, Translation, Type, TypeId,
};

/// A new record, in the ids of the model's tables.
pub(super) struct NewRecord {
    pub entities: Vec<EntityId>,
    pub values: Vec<(AttributeId, Item)>,
    pub required: Required,
}

/// A search for an instance of `entity` whose `attribute` has `value`, in the ids of the model's tables.
pub(super) struct Search {
    pub entity: EntityId,
    pub attribute: AttributeId,
    pub value: Item,
}

/// Converts edits for one model.
#[derive(Clone, Copy)]
pub(super) struct Converter<'s> {
    pub store: &'s Store,
    pub translation: &'s Translation,
}

impl Converter<'_> {
    fn version(self) -> &'static str {
        self.translation.own.name
    }

    /// Returns the version's entity for a common entity.
    pub fn entity(self, common: EntityId) -> Result<EntityId> {
        self.translation.own_entity(common).ok_or_else(|| {
            let name = self.translation.common.entity(common).name;
            let namesake = self.translation.own.entity_named(name);
            refused(match namesake.and_then(|it| self.translation.common_entity(it)) {
                Some(other) => format!(
                    "the entity {name} of {} is called {} in these types",
                    self.version(),
                    self.translation.common.entity(other).name
                ),
                None => format!("{} has no entity {name}", self.version()),
            })
        })
    }

    /// Converts the common `entities` and `values` of a draft. If the draft fills an existing instance,
    /// `kept` lists the version's entities that the instance already belongs to.
    pub fn record(
        self,
        kept: &[EntityId],
        entities: &[EntityId],
        values: &[(AttributeId, Item)],
    ) -> Result<NewRecord> {
        let mut entities =
            entities.iter().map(|&it| self.entity(it)).collect::<Result<Vec<_>>>()?;
        entities.splice(0..0, kept.iter().copied());
        let shape = self.translation.own.shape_of(&entities);
        if let Some(problem) = shape.problems.first() {
            return Err(refused(format!("in {}, {problem}", self.version())));
        }
        let mut own = Vec::new();
        for (attribute, item) in values {
            own.extend(self.value(shape, *attribute, item)?);
        }
        Ok(NewRecord { entities, values: own, required: Required::LeftToValidation })
    }

    /// Returns the version's attribute for a common attribute of a record of `shape`.
    pub fn attribute(self, shape: &Shape, common: AttributeId) -> Result<AttributeId> {
        Ok(self.member(shape, common)?.declared_as)
    }

    fn member(self, shape: &Shape, common: AttributeId) -> Result<&Member> {
        self.translation.own_member(shape, common).ok_or_else(|| {
            let name = self.translation.common.attribute(common).name;
            refused(match self.translation.withholding(shape, common) {
                Some(it) => format!("{}: {name} {}", shape.name, it.explanation),
                None => format!("{} has no attribute {name} in {}", shape.name, self.version()),
            })
        })
    }

    /// Fails if the instance at `index` has a single value for the common aggregate `common`. No
    /// element can be added to that value, or removed from it.
    pub fn check_has_elements(self, index: u32, common: AttributeId) -> Result<()> {
        let shape = self.store.shape(index);
        let member = self.member(shape, common)?;
        let is_set = member.slot().is_some_and(|it| self.store.slots(index)[it] != Cell::NULL);
        if is_set && self.translation.is_single(common, member) {
            let name = self.translation.common.attribute(common).name;
            return Err(refused(format!(
                "{}: {name} holds a single value in {}, and not a list; set or unset it as a whole",
                shape.name,
                self.version()
            )));
        }
        Ok(())
    }

    /// Converts a common attribute and its new value. Returns `None` if there is nothing to do,
    /// because the value is unset and the version lacks the attribute.
    pub fn value(
        self,
        shape: &Shape,
        common: AttributeId,
        item: &Item,
    ) -> Result<Option<(AttributeId, Item)>> {
        // A subtype may require the attribute, but that does not matter if the instance has no such value.
        let has_value = self.translation.own_member(shape, common).is_some();
        let member = self.translation.common_member(shape, common).filter(|_| has_value);
        let declaration =
            member.map_or(self.translation.common.attribute(common), |it| it.declaration);
        match (item, declaration.source) {
            (Item::Null, Source::Required) => {
                Err(refused(format!("{} needs a value for {}", shape.name, declaration.name)))
            }
            (Item::Null, _) => Ok(self.attribute(shape, common).ok().map(|own| (own, Item::Null))),
            _ => {
                let own = self.member(shape, common)?;
                let value = self.stored(common, own, item);
                Ok(Some((own.declared_as, value.map_err(|it| self.explain(shape, common, it))?)))
            }
        }
    }

    /// Converts a search for the instance of the common `entity` whose attribute `common` has the value
    /// `item`. Returns the searches to make in the version. There are none if no instance of the
    /// version can have that value.
    pub fn searches(self, entity: EntityId, common: AttributeId, item: &Item) -> Vec<Search> {
        let translation = self.translation;
        let shape_of = |it| translation.own.shape_of(&[it]);
        let search = |attribute: AttributeId| {
            // The attribute may be declared on the entity, on a supertype, or only on some subtypes.
            let entity = match translation.own_entity(entity) {
                Some(own) if shape_of(own).is(attribute.0) => own,
                Some(_) if !translation.is(shape_of(attribute.0), entity) => return None,
                _ => attribute.0,
            };
            let value = self.stored(common, shape_of(entity).member(attribute)?, item).ok()?;
            Some(Search { entity, attribute, value })
        };
        translation.own_attributes(common).into_iter().filter_map(search).collect()
    }

    /// Whether the instance at `index` has the value of the common attribute `common` in the version's
    /// attribute `own`. It does not if, for example, its entity measures `own` in another unit.
    pub fn reads(self, index: u32, common: AttributeId, own: AttributeId) -> bool {
        self.translation
            .own_member(self.store.shape(index), common)
            .is_some_and(|it| it.original == own)
    }

    /// Prepares the copy of a value from one attribute to another. `source` and `target` each give
    /// the shape of a record and a common attribute. `item` is the source's value as the version has
    /// it, with the names of its types. The result is in the version's terms too.
    pub fn copied(
        self,
        source: (&Shape, AttributeId),
        target: (&Shape, AttributeId),
        item: Item,
    ) -> Result<Item> {
        let is_single = self.translation.is_single(source.1, self.member(source.0, source.1)?);
        let item = if is_single { Item::List(vec![item]) } else { item };
        let (shape, common) = target;
        let own = self.member(shape, common)?;
        let checked = self.unwrapped(common, own, &item).and_then(|(item, common_type)| {
            self.check_members(item, common_type, &own.declaration.ty).map(|()| item.clone())
        });
        checked.map_err(|it| self.explain(shape, common, it))
    }

    /// Fails if a part of `item`, a value in the version's terms, would be read back as another member
    /// of a common select. The value is to be stored as `ty`, and read as `common_type`.
    fn check_members(self, item: &Item, common_type: &Type, ty: &Type) -> Result<()> {
        let Translation { common, own, .. } = self.translation;
        match (item, common.unfolded(common_type), own.unfolded(ty)) {
            (Item::List(items), Type::Aggregate(wide), Type::Aggregate(many)) => {
                items.iter().try_for_each(|it| self.check_members(it, &wide.element, &many.element))
            }
            (_, _, Type::Select(_)) => Ok(()),
            (Item::Typed(name, value), ..) => {
                let given = own.type_named(name).and_then(|it| self.translation.common_type(it));
                match given.zip(select_in(common, common_type)) {
                    Some((given, select)) if self.is_read_back(select, given, ty) => Ok(()),
                    Some((given, _)) => self.misfit(ty, common.defined(given).name),
                    None => self.check_members(value, common_type, ty),
                }
            }
            _ => Ok(()),
        }
    }

    /// Puts the names of the entity and the attribute in front of `problem`.
    fn explain(self, shape: &Shape, common: AttributeId, problem: Error) -> Error {
        let name = self.translation.common.attribute(common).name;
        refused(format!("{}: {name}: {problem}", shape.name))
    }

    fn misfit<T>(self, wanted: &Type, given: &str) -> Result<T> {
        let wanted = self.translation.own.spell_out(wanted);
        Err(refused(format!("{} needs {wanted} here, and not {given}", self.version())))
    }

    /// Converts a value of the common attribute `common` to a value of the version's attribute `own`.
    fn stored(self, common: AttributeId, own: &Member, item: &Item) -> Result<Item> {
        let (item, common_type) = self.unwrapped(common, own, item)?;
        self.item(item, common_type, &own.declaration.ty)
    }

    /// Returns the part of `item` that the version's attribute `own` stores, with its common type.
    /// That is all of `item`, or its only element if the version has a single value for an aggregate.
    fn unwrapped<'i>(
        self,
        common: AttributeId,
        own: &Member,
        item: &'i Item,
    ) -> Result<(&'i Item, &'static Type)> {
        let schema = self.translation.common;
        let (common_type, ty) = (&schema.attribute(common).ty, &own.declaration.ty);
        match (item, schema.unfolded(common_type)) {
            (_, Type::Aggregate(many)) if self.translation.is_single(common, own) => match item {
                Item::Typed(_, list) => self.unwrapped(common, own, list),
                Item::List(items) => match &items[..] {
                    [Item::Null] => self.misfit(ty, "an unset element"),
                    [only] => Ok((only, &many.element)),
                    _ => self.misfit(ty, &format!("a list of {} values", items.len())),
                },
                _ => Err(refused("it takes a list of one value".to_owned())),
            },
            _ => Ok((item, common_type)),
        }
    }

    /// Whether a value of the common type `given` is read back as the same member of the common
    /// `select`, after it was stored as the version's type `ty`. That type is no select, so a file
    /// does not write the name of the value's type.
    fn is_read_back(self, select: TypeId, given: TypeId, ty: &Type) -> bool {
        let &Type::Defined(own) = ty else { return false };
        let member = |it| self.translation.common.member_for(select, it);
        self.translation
            .common_type(own)
            .and_then(member)
            .is_some_and(|it| Some(it) == member(given))
    }

    /// Converts a value of the type `common_type` to the version's type `ty`.
    fn item(self, item: &Item, common_type: &Type, ty: &Type) -> Result<Item> {
        let Translation { common, own, .. } = self.translation;
        let misfit = |given: &str| self.misfit(ty, given);
        let base = own.unfolded(ty);
        let (common_element, may_be_unset) = match common.unfolded(common_type) {
            Type::Aggregate(many) => (&many.element, many.optional),
            _ => (&Type::Any, false),
        };
        match (item, base) {
            (Item::Null, _) => Ok(Item::Null),
            (Item::Typed(name, value), Type::Select(_)) => {
                let given = common.type_named(name);
                let own_type = given.and_then(|it| self.translation.own_type(it));
                match (*ty, given.zip(own_type)) {
                    (Type::Defined(select), Some((given, id)))
                        if own.holds(select, Named::Type(id)) =>
                    {
                        let value = self.item(value, &Type::Defined(given), &Type::Defined(id))?;
                        Ok(Item::Typed(own.keyword(Named::Type(id)), Box::new(value)))
                    }
                    _ => misfit(given.map_or(name, |it| common.defined(it).name)),
                }
            }
            (Item::Typed(name, value), _) => {
                match common.type_named(name).zip(select_in(common, common_type)) {
                    Some((given, select)) if self.is_read_back(select, given, ty) => {
                        self.item(value, &Type::Defined(given), ty)
                    }
                    Some((given, _)) => misfit(common.defined(given).name),
                    None => self.item(value, common_type, ty),
                }
            }
            (Item::List(items), Type::Aggregate(many))
                if may_be_unset && !many.optional && items.contains(&Item::Null) =>
            {
                misfit("a list with an unset element")
            }
            (Item::List(items), Type::Aggregate(many)) => items
                .iter()
                .map(|it| self.item(it, common_element, &many.element))
                .collect::<Result<_>>()
                .map(Item::List),
            (Item::List(_), _) if !matches!(base, Type::Any) => misfit("a list"),
            (Item::Reference { index, stamp }, _) => {
                let shape = self.store.shape(self.store.checked(*index, *stamp)?);
                let fits = match (*ty, base) {
                    (_, Type::Entity(entity)) => shape.is(*entity),
                    (Type::Defined(select), Type::Select(_)) => shape.is_in_select(select),
                    _ => matches!(base, Type::AnyEntity | Type::Any),
                };
                if fits { Ok(item.clone()) } else { misfit(&shape.name) }
            }
            (Item::Symbol(name), Type::Enumeration(items)) => {
                let &Type::Defined(id) = ty else { return misfit(name) };
                match self.translation.own_item(own.base(id).1, name) {
                    Some(found) if items.contains(&found) => Ok(Item::Symbol(found.to_owned())),
                    _ => Err(refused(format!(
                        "{} has no item {name} in {}",
                        own.describe(ty),
                        self.version()
                    ))),
                }
            }
            (Item::Symbol(name), Type::Boolean) if name == "U" => misfit("UNKNOWN"),
            (Item::Real(value), Type::Integer)
                if value.fract() == 0.0 && (i64::MIN as f64..i64::MAX as f64).contains(value) =>
            {
                Ok(Item::Integer(*value as i64))
            }
            (Item::Integer(value), Type::Real) => Ok(Item::Real(*value as f64)),
            (Item::Symbol(name), Type::Boolean | Type::Logical)
                if ["T", "F", "U"].contains(&&**name) =>
            {
                Ok(item.clone())
            }
            (Item::Integer(_), Type::Integer | Type::Number)
            | (Item::Real(_), Type::Real | Type::Number)
            | (Item::Text(_), Type::String(_))
            | (Item::Binary(_), Type::Binary(_))
            | (_, Type::Any) => Ok(item.clone()),
            (Item::Symbol(name), _) => misfit(&format!(".{name}.")),
            (Item::Integer(value), _) => misfit(&format!("the number {value}")),
            (Item::Real(value), _) => misfit(&format!("the number {value}")),
            (Item::Text(_), _) => misfit("a string"),
            _ => misfit("this kind of value"),
        }
    }
}

/// Returns the id of the type `ty` if it is a select.
fn select_in(schema: &Schema, ty: &Type) -> Option<TypeId> {
    let &Type::Defined(id) = ty else { return None };
    schema.members(id).map(|_| id)
}
