//! Edits a model through generated types. INVERSE attributes are up to date after each edit, and a
//! refused edit changes nothing.

use super::any_value::AnyValue;
use super::datum::Datum;
use super::draft::{Attribute, Draft, check_not_derived};
use super::handle::Id;
use super::input::Input;
use super::instance::Entity;
use super::model::Model;
use super::schema::{Is, Schema};
use super::untyped_editing::value_of;
use super::version_edits::{Converter, NewRecord};
use crate::error::Result;
use crate::store::{Item, Required};
use crate::tables::{self, AttributeId, EntityId, Named, Type};

impl<S: Schema> Model<S> {
    /// Adds an instance, and returns its handle. The instance's name (the 12 in `#12`) is higher
    /// than all names in use.
    ///
    /// This fails if the draft refers to an instance that was removed or is in another model. It
    /// also fails if a real number is not finite, or if the draft's entities cannot be combined in
    /// one instance. Bounds and rules are checked only by [`validate`](Model::validate).
    pub fn create<'a, T: Entity<'a, Schema = S>>(&mut self, draft: Draft<T>) -> Result<Id<T>> {
        let NewRecord { entities, values, required } = self.record_for(&[], draft)?;
        let index = self.store.create(&entities, &values, required)?;
        Ok(Id::at(&self.store, index))
    }

    /// Adds an instance with no values, so that instances can refer to each other in a cycle. Give
    /// it values with [`fill`](Model::fill); until then, missing required values make the model
    /// invalid.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let (tank, part) = (model.reserve::<IfcTank>()?, model.reserve::<IfcTank>()?);
    /// model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [part]))?;
    /// model.fill(tank, IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// assert!(!model.validate().is_valid());
    /// model.fill(part, IfcTank::new("1YvctVUKr0kugbFTf53O9L"))?;
    /// assert!(model.validate().is_valid());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn reserve<'a, T: Entity<'a, Schema = S>>(&mut self) -> Result<Id<T>> {
        let entity = self.converter().map_or(Ok(T::ID), |it| it.entity(T::ID))?;
        let index = self.store.create(&[entity], &[], Required::LeftToValidation)?;
        Ok(Id::at(&self.store, index))
    }

    /// Replaces all values of the instance `id` with the values of `draft`. The instance keeps its
    /// name, and references to it stay valid. Afterwards it belongs both to the entities it had
    /// before and to the draft's entities.
    pub fn fill<'a, T: Entity<'a, Schema = S>, U: Is<T>>(
        &mut self,
        id: Id<T>,
        draft: Draft<U>,
    ) -> Result<()> {
        let index = self.store.checked(id.index, id.stamp)?;
        let NewRecord { entities, values, required } =
            self.record_for(&self.store.shape(index).entities, draft)?;
        self.store.replace(index, &entities, &values, required)
    }

    /// Sets an attribute of the instance `id`. `attribute` is a generated constant, such as
    /// `IfcRoot::NAME`.
    pub fn set<'a, T, O, K>(
        &mut self,
        id: Id<T>,
        attribute: Attribute<O, K>,
        value: impl Input<K>,
    ) -> Result<()>
    where
        T: Entity<'a, Schema = S> + Is<O>,
    {
        self.set_item(self.store.checked(id.index, id.stamp)?, attribute.id, &value.into_item())
    }

    /// Removes the value of an OPTIONAL attribute. Fails if the attribute is required.
    pub fn unset<'a, T, O, K>(&mut self, id: Id<T>, attribute: Attribute<O, K>) -> Result<()>
    where
        T: Entity<'a, Schema = S> + Is<O>,
    {
        self.set_item(self.store.checked(id.index, id.stamp)?, attribute.id, &Item::Null)
    }

    /// Copies the value of the attribute `source` of `from` to the attribute `target` of `to`. If
    /// `source` is unset, `target` is unset too. The edit is refused if the value does not fit `target`.
    ///
    /// A string or a list that an accessor returns borrows the model, and so cannot be passed to
    /// [`set`](Model::set). This method does both steps at once.
    ///
    /// ```
    /// use express_fp_nests::{IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let first = model.create(IfcTank::new("first").with(IfcTank::NAME, "Buffer"))?;
    /// let second = model.create(IfcTank::new("second"))?;
    /// model.copy_value(first, IfcTank::NAME, second, IfcTank::NAME)?;
    /// assert_eq!(model.get(second)?.name()?, model.get(first)?.name()?);
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn copy_value<'a, 'b, T, U, O, P, K, L>(
        &mut self,
        from: Id<T>,
        source: Attribute<O, K>,
        to: Id<U>,
        target: Attribute<P, L>,
    ) -> Result<()>
    where
        T: Entity<'a, Schema = S> + Is<O>,
        U: Entity<'b, Schema = S> + Is<P>,
    {
        let schema = self.store.schema;
        let from = self.instance_at(from)?;
        // An attribute that the model's version lacks counts as unset.
        let value = match self.own_attribute(from.index, source.id) {
            Ok(own) => {
                let value = AnyValue::from(Datum::of(from.raw_attribute(own)?));
                with_type_names(schema, value.item, &schema.attribute(own).ty)
            }
            Err(_) => Item::Null,
        };
        let index = self.store.checked(to.index, to.stamp)?;
        let value = match self.converter() {
            Some(_) if value == Item::Null => return self.set_item(index, target.id, &value),
            Some(converter) => converter.copied(
                (from.shape(), source.id),
                (self.store.shape(index), target.id),
                value,
            )?,
            None => value,
        };
        let target = self.own_attribute(index, target.id)?;
        let member = self.store.explicit_member(index, target)?;
        let value = value_of(&self.store, self.store.shape(index), &member, value)?;
        self.store.set(index, target, &value)
    }

    /// Returns the converter for edits, if the model's types are common to several versions.
    pub(super) fn converter(&self) -> Option<Converter<'_>> {
        Some(Converter { store: &self.store, translation: self.translation()? })
    }

    /// Returns the id that the model's tables have for an attribute of the instance at `index`.
    pub(super) fn own_attribute(&self, index: u32, attribute: AttributeId) -> Result<AttributeId> {
        let shape = self.store.shape(index);
        self.converter().map_or(Ok(attribute), |it| it.attribute(shape, attribute))
    }

    /// Returns the record that `draft` describes. The record also belongs to the entities in `kept`.
    fn record_for<T>(&self, kept: &[EntityId], draft: Draft<T>) -> Result<NewRecord> {
        let Some(converter) = self.converter() else {
            let entities = [kept, &draft.entities].concat();
            check_not_derived(self.store.schema, &entities, &draft.named)?;
            return Ok(NewRecord { entities, values: draft.values, required: Required::Enforced });
        };
        let record = converter.record(kept, &draft.entities, &draft.values)?;
        let shape = self.store.schema.shape_of(&record.entities);
        let named = draft.named.iter().filter_map(|&it| converter.attribute(shape, it).ok());
        check_not_derived(self.store.schema, &record.entities, &named.collect::<Vec<_>>())?;
        Ok(record)
    }

    fn set_item(&mut self, index: u32, attribute: AttributeId, item: &Item) -> Result<()> {
        let Some(converter) = self.converter() else {
            return self.store.set(index, attribute, item);
        };
        match converter.value(self.store.shape(index), attribute, item)? {
            Some((own, item)) => self.store.set_with(index, own, &item, Required::LeftToValidation),
            None => Ok(()),
        }
    }
}

/// Wraps `item` and each of its elements in the name of its defined type. `ty` is the type of
/// `item`. A SELECT needs these names to tell which of its member types a value has.
fn with_type_names(schema: &tables::Schema, item: Item, ty: &Type) -> Item {
    let item = match (item, schema.unfolded(ty)) {
        (item @ (Item::Null | Item::Reference { .. } | Item::Typed(..)), _) => return item,
        (Item::List(items), Type::Aggregate(many)) => Item::List(
            items.into_iter().map(|it| with_type_names(schema, it, &many.element)).collect(),
        ),
        (item, _) => item,
    };
    match *ty {
        Type::Defined(id) => Item::Typed(schema.keyword(Named::Type(id)), Box::new(item)),
        _ => item,
    }
}

impl<S> Model<S> {
    /// Removes an instance. If other instances refer to it, the removal is refused, and the error
    /// names them.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// let part = model.create(IfcTank::new("1YvctVUKr0kugbFTf53O9L"))?;
    /// let nest = model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [part]))?;
    /// assert_eq!(model.remove(part).unwrap_err().instances(), [3]);
    /// model.remove_and_unlink(part)?;
    /// assert!(model.get(nest)?.related_objects()?.is_empty());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn remove<T>(&mut self, id: Id<T>) -> Result<()> {
        self.store.remove(self.store.checked(id.index, id.stamp)?)
    }

    /// Makes every instance that refers to `old` refer to `new`, and returns the names of the
    /// changed instances. `old` is not removed, and references from `new` to `old` are left alone.
    /// A SET that held both ends up with `new` once.
    ///
    /// The edit is refused, and nothing changes, if an attribute cannot hold an instance of `new`'s
    /// entity.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let [tank, old, new] = ["tank", "old", "new"].map(|it| model.create(IfcTank::new(it)).unwrap());
    /// model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [old]))?;
    /// assert_eq!(model.replace_references(old, new)?, [4]);
    /// assert_eq!(model.get(new)?.decomposes().len(), 1);
    /// model.remove(old)?;
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn replace_references<T, U>(&mut self, old: Id<T>, new: Id<U>) -> Result<Vec<u64>> {
        let old = self.store.checked(old.index, old.stamp)?;
        let new = self.store.checked(new.index, new.stamp)?;
        let changed = self.store.replace_references(old, new)?;
        Ok(changed.into_iter().map(|it| self.store.names.of(it)).collect())
    }

    /// Removes an instance and all references to it. A reference in a list is taken out of the
    /// list, and any other reference is unset.
    pub fn remove_and_unlink<T>(&mut self, id: Id<T>) -> Result<()> {
        self.store.remove_and_unlink(self.store.checked(id.index, id.stamp)?)
    }
}
