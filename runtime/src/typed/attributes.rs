//! Reads the attributes of an [`Instance`], by name or for a generated accessor.

use std::marker::PhantomData;

use super::data::{Data, Decode, Raw};
use super::datum::Datum;
use super::draft::Attribute;
use super::instance::{Entity, Instance};
use super::list::Inverse;
use super::schema::Schema;
use crate::budget::{Allowance, evaluate_anywhere};
use crate::error::{Error, ErrorKind, Result};
use crate::eval::Value;
use crate::eval::routine::derive;
use crate::fault::Fault;
use crate::store::Cell;
use crate::tables::{AttributeId, ErasedRoutine, Kind, Member};

impl<'m> Instance<'m> {
    /// Reads an explicit, derived or inverse attribute by its name, in any letter case.
    pub fn attribute(&self, name: &str) -> Result<Datum<'m>> {
        match self.shape().member_named(self.store.schema, name) {
            Some(member) => self.raw(member).map(Datum::of),
            None => Err(self.error(name, "is not one of its attributes")),
        }
    }

    /// Iterates over the values in the instance's record. Each comes with its attribute's name, or
    /// with `None` if the schema has no attribute at that position.
    pub fn values(&self) -> impl Iterator<Item = (Option<&'static str>, Datum<'m>)> + use<'m> {
        let (shape, cells) = self.record();
        let store = self.store;
        let names =
            shape.slots.iter().map(|slot| slot.member.map(|member| member.declaration.name));
        names.zip(cells.iter().map(move |&cell| Datum::of(Raw { store, cell })))
    }

    /// Iterates over the instances that refer to this instance, in file order.
    pub fn referrers(&self) -> impl Iterator<Item = Instance<'m>> + use<'m> {
        let store = self.store;
        let mut uses = self.store.uses(self.index);
        uses.dedup_by_key(|(source, _)| *source);
        uses.into_iter()
            .filter(|&(index, _)| store.is_instance(index))
            .map(move |(index, _)| Instance { store, index })
    }

    /// Counts the attributes in the model that refer to this instance, but stops counting at `most`.
    /// Unlike [`referrers`](Instance::referrers), it is fast however many there are.
    pub fn count_references(&self, most: usize) -> usize {
        let mut count = 0;
        if !self.is_constructed() {
            self.store.each_referrer_up_to(self.index, most, |_| count += 1);
        }
        count
    }

    /// Returns the instances that refer to this instance through `attribute`, in file order, as
    /// EXPRESS's USEDIN does.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// let part = model.create(IfcTank::new("1YvctVUKr0kugbFTf53O9L"))?;
    /// model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [part]))?;
    /// assert_eq!(model.get(part)?.used_in(IfcRelNests::RELATED_OBJECTS).len(), 1);
    /// assert!(model.get(tank)?.used_in(IfcRelNests::RELATED_OBJECTS).is_empty());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn used_in<O: Entity<'m>, K>(&self, attribute: Attribute<O, K>) -> Inverse<'m, O> {
        let store = self.store;
        let typed = O::Schema::tables();
        let referrers = if self.is_constructed() {
            Vec::new()
        } else if let Some(translation) = typed.translation_to(store.schema) {
            self.translated_referrers(translation, O::ID, attribute.id, Kind::Set)
        } else if store.schema.is_same_as(typed) {
            store.referrers(self.index, O::ID, attribute.id, Kind::Set)
        } else {
            Vec::new()
        };
        Inverse { store, indices: referrers.into_iter(), entity: PhantomData }
    }

    #[cold]
    pub(super) fn error(self, attribute: &str, problem: &str) -> Error {
        Error::new(ErrorKind::Attribute, format!("{self:?}: {attribute} {problem}"))
            .about([self.id()])
    }

    #[inline]
    pub(super) fn raw(self, member: &Member) -> Result<Raw<'m>> {
        let store = self.store;
        let cell = match member.slot() {
            _ if !member.declaration.is_explicit() => self.computed(member)?,
            Some(slot) => self.record().1[slot],
            None => return Err(self.error(member.declaration.name, "is missing from its record")),
        };
        Ok(Raw { store, cell })
    }

    /// Reads `attribute` as a `T`. All generated accessors of explicit and derived attributes call
    /// this method.
    #[inline]
    pub(super) fn typed<T: Data<'m>>(self, attribute: AttributeId) -> Result<T> {
        let raw = self.raw_attribute(attribute)?;
        T::decode(raw)
            .or_else(|| self.narrowed(attribute))
            .ok_or_else(|| self.mismatch(attribute, raw))
    }

    /// A fallback for reading an attribute that a subtype redeclares with a narrower type. A file
    /// encodes the value for the supertype's wider type, for example as `LENGTH(2.5)` instead of
    /// `2.5`. This converts the value to the narrower type `T`.
    #[cold]
    fn narrowed<T: Data<'m>>(self, attribute: AttributeId) -> Option<T> {
        let member = self.shape().member(attribute).filter(|it| it.is_recoded)?;
        let cell = self.computed(member).ok().filter(|&cell| cell != Cell::NULL)?;
        T::decode(Raw { store: self.store, cell })
    }

    /// Computes the value of the attribute `member`, within the evaluation limits that apply to one
    /// rule. The result is cached until the model is next edited.
    pub(super) fn computed(self, member: &Member) -> Result<Cell> {
        self.store.computed.recall((self.index, member.original), || {
            self.frozen(Allowance::for_rule(self.store.size()), |this| this.read(member)).map_err(
                |fault| self.error(member.declaration.name, &format!("cannot be derived: {fault}")),
            )
        })
    }

    /// Runs `compute` on this instance, within the evaluation limits in `allowance`. The result is
    /// saved in the store's cache, so that callers can borrow it like a stored value.
    fn frozen(
        self,
        allowance: Allowance,
        compute: impl Fn(&Value<'m>) -> Value<'m> + Sync,
    ) -> std::result::Result<Cell, Fault> {
        let store = self.store;
        evaluate_anywhere(allowance, || crate::eval::freeze(store, &compute(&self.into_value())))
    }

    /// Evaluates an expression with this instance as SELF, within the limits of `allowance`.
    pub(crate) fn evaluate(
        self,
        routine: ErasedRoutine,
        allowance: Allowance,
    ) -> std::result::Result<Datum<'m>, Fault> {
        self.frozen(allowance, |this| derive(routine, this))
            .map(|cell| Datum::of(Raw { store: self.store, cell }))
    }

    pub(super) fn raw_attribute(self, attribute: AttributeId) -> Result<Raw<'m>> {
        match self.shape().member(attribute) {
            Some(member) => self.raw(member),
            None => Err(self.error(
                self.store.schema.attribute(attribute).name,
                "is not one of its attributes",
            )),
        }
    }

    #[cold]
    pub(super) fn mismatch(self, attribute: AttributeId, raw: Raw) -> Error {
        let declaration = self.store.schema.attribute(attribute);
        self.error(declaration.name, &super::mismatch::describe(raw, &declaration.ty))
    }
}
