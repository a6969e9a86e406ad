//! Edits single elements of aggregate attributes.

use super::any_value::AnyValue;
use super::data::Kind;
use super::draft::Attribute;
use super::handle::Id;
use super::input::Input;
use super::instance::Entity;
use super::model::Model;
use super::schema::{Is, Schema};
use super::sorts::TakesList;
use super::untyped_editing::value_for;
use crate::error::Result;
use crate::store::{Item, ListEdit, refused};
use crate::tables::{AttributeId, Type};

/// The type of the elements of the aggregate type `K`.
pub(super) type ElementOf<K> = <<K as Kind>::Base as TakesList>::Element;

impl<S: Schema> Model<S> {
    /// Adds an element to the end of an aggregate attribute. An unset attribute counts as empty.
    ///
    /// On average, the time does not depend on the aggregate's length. As with
    /// [`set`](Model::set), only validation checks the bounds, and that a SET has no element twice.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let [tank, a, b] = ["tank", "a", "b"].map(|it| model.create(IfcTank::new(it)).unwrap());
    /// let nest = model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [a]))?;
    /// model.push(nest, IfcRelNests::RELATED_OBJECTS, b)?;
    /// assert!(model.remove_element(nest, IfcRelNests::RELATED_OBJECTS, a)?);
    /// assert_eq!((model.get(a)?.decomposes().len(), model.get(b)?.decomposes().len()), (0, 1));
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn push<'a, T: Entity<'a, Schema = S> + Is<O>, O, K: Kind<Base: TakesList>>(
        &mut self,
        id: Id<T>,
        attribute: Attribute<O, K>,
        element: impl Input<ElementOf<K>>,
    ) -> Result<()> {
        let (attribute, list) = self.list_of(id, attribute.id, element.into_item())?;
        self.edit_list(id, attribute, ListEdit::Push(list)).map(drop)
    }

    /// Finds the first element equal to `element` in an aggregate attribute, and removes it.
    /// Returns `false` if there is no such element. Instances are compared by identity.
    ///
    /// The other elements keep their order. Removing the only element leaves an empty aggregate;
    /// use [`unset`](Model::unset) to clear an optional attribute.
    pub fn remove_element<'a, T: Entity<'a, Schema = S> + Is<O>, O, K: Kind<Base: TakesList>>(
        &mut self,
        id: Id<T>,
        attribute: Attribute<O, K>,
        element: impl Input<ElementOf<K>>,
    ) -> Result<bool> {
        let (attribute, list) = self.list_of(id, attribute.id, element.into_item())?;
        self.edit_list(id, attribute, ListEdit::Remove(list))
    }

    /// Removes the element at `position`, counted from 0, from an aggregate attribute. Fails if the
    /// aggregate is too short.
    pub fn remove_at<'a, T: Entity<'a, Schema = S> + Is<O>, O, K: Kind<Base: TakesList>>(
        &mut self,
        id: Id<T>,
        attribute: Attribute<O, K>,
        position: usize,
    ) -> Result<()> {
        let index = self.store.checked(id.index, id.stamp)?;
        self.converter().map_or(Ok(()), |it| it.check_has_elements(index, attribute.id))?;
        let attribute = self.own_attribute(index, attribute.id)?;
        self.edit_list(id, attribute, ListEdit::RemoveAt(position)).map(drop)
    }

    /// Wraps `element` in a list. Returns the attribute and the list as the model's tables know them.
    fn list_of<T>(
        &self,
        id: Id<T>,
        attribute: AttributeId,
        element: Item,
    ) -> Result<(AttributeId, Item)> {
        let list = Item::List(vec![element]);
        let index = self.store.checked(id.index, id.stamp)?;
        self.converter().map_or(Ok(()), |it| it.check_has_elements(index, attribute))?;
        let shape = self.store.shape(index);
        let converted = self.converter().map(|it| it.value(shape, attribute, &list)).transpose()?;
        Ok(converted.flatten().unwrap_or((attribute, list)))
    }
}

impl<S> Model<S> {
    /// Like [`push`](Model::push), with the attribute named at run time.
    pub fn push_named<T>(
        &mut self,
        id: Id<T>,
        attribute: &str,
        element: impl Into<AnyValue>,
    ) -> Result<()> {
        let (attribute, list) = self.aggregate_for(id, attribute, vec![element.into()])?;
        self.edit_list(id, attribute, ListEdit::Push(list)).map(drop)
    }

    /// Like [`remove_element`](Model::remove_element), with the attribute named at run time.
    pub fn remove_element_named<T>(
        &mut self,
        id: Id<T>,
        attribute: &str,
        element: impl Into<AnyValue>,
    ) -> Result<bool> {
        let (attribute, list) = self.aggregate_for(id, attribute, vec![element.into()])?;
        self.edit_list(id, attribute, ListEdit::Remove(list))
    }

    /// Like [`remove_at`](Model::remove_at), with the attribute named at run time.
    pub fn remove_at_named<T>(
        &mut self,
        id: Id<T>,
        attribute: &str,
        position: usize,
    ) -> Result<()> {
        let (attribute, _) = self.aggregate_for(id, attribute, Vec::new())?;
        self.edit_list(id, attribute, ListEdit::RemoveAt(position)).map(drop)
    }

    /// Finds the aggregate attribute `name` of the instance `id`. Returns the attribute's id, and
    /// `elements` converted to a value of the attribute's type.
    fn aggregate_for<T>(
        &self,
        id: Id<T>,
        name: &str,
        elements: Vec<AnyValue>,
    ) -> Result<(AttributeId, Item)> {
        let store = &self.store;
        let shape = store.shape(store.checked(id.index, id.stamp)?);
        let ty = shape.member_named(store.schema, name).map(|it| &it.declaration.ty);
        if ty.is_some_and(|it| !matches!(store.schema.unfolded(it), Type::Aggregate(_))) {
            return Err(refused(format!("{}: {name} is not an aggregate", shape.name)));
        }
        value_for(store, shape, name, elements.into())
    }

    fn edit_list<T>(&mut self, id: Id<T>, attribute: AttributeId, edit: ListEdit) -> Result<bool> {
        self.store.edit_list(self.store.checked(id.index, id.stamp)?, attribute, edit)
    }
}
