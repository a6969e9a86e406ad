//! An instance without its static type.

use std::fmt;
use std::marker::PhantomData;

use super::data::{Data, Raw};
use super::datum::Datum;
use super::{AnyId, Attribute, Entity, Id, Instance, Inverse, Schema};
use crate::fault::Fault;

use crate::budget::{Allowance, evaluate_anywhere};
use crate::error::{Error, ErrorKind, Result};
use crate::eval::Value;
use crate::eval::routine::derive;
use crate::store::{Cell, Computed, FIRST_COMPUTED};
use crate::tables::{AnySchema, ErasedRoutine};
use crate::tables::{AttributeId, Kind, Member, Shape};

impl<'m> Instance<'m> {
    #[inline]
    pub(super) fn record(self) -> (&'m Shape, &'m [Cell]) {
        match self.index.checked_sub(FIRST_COMPUTED).map(|entry| self.store.computed.get(entry)) {
            Some(Computed::Entity(shape, cells)) => (shape, cells),
            _ => (self.store.shape(self.index), self.store.slots(self.index)),
        }
    }

    #[inline]
    pub(super) fn shape(self) -> &'m Shape {
        self.record().0
    }

    /// Its name in the file: 12 for `#12`. An instance that a derived attribute constructs has 0.
    pub fn id(&self) -> u64 {
        if self.index < FIRST_COMPUTED { self.store.names.of(self.index) } else { 0 }
    }

    /// Whether a derived attribute has constructed it, so that it is not in the model.
    pub fn is_constructed(&self) -> bool {
        self.index >= FIRST_COMPUTED
    }

    /// A handle that outlives the borrow of the model, for editing.
    pub fn handle(&self) -> AnyId {
        Id::at(self.store, self.index)
    }

    /// The line it was read from.
    pub fn line(&self) -> Option<u32> {
        self.store
            .records
            .get(self.index as usize)
            .map(|record| record.line)
            .filter(|&line| line > 0)
    }

    /// Its entity as the schema spells it. The parts of a complex instance are joined by `+`.
    pub fn entity_name(&self) -> &'m str {
        &self.shape().name
    }

    /// The instance as a `T`, if it is one.
    #[inline]
    pub fn downcast<T: Entity<'m>>(&self) -> Option<T> {
        (self.shape().is(T::ID) && std::ptr::eq(self.store.schema, T::Schema::tables()))
            .then(|| T::wrap(*self))
    }

    /// An explicit, derived or inverse attribute, by its name in any letter case.
    pub fn attribute(&self, name: &str) -> Result<Datum<'m>> {
        match self.shape().member_named(self.store.schema, name) {
            Some(member) => self.raw(member).map(Datum::of),
            None => Err(self.error(name, "is not one of its attributes")),
        }
    }

    /// The values in its record, each with the name of its attribute if the schema has one for it.
    pub fn values(&self) -> impl Iterator<Item = (Option<&'static str>, Datum<'m>)> + use<'m> {
        let (shape, cells) = self.record();
        let store = self.store;
        let names =
            shape.slots.iter().map(|slot| slot.member.map(|member| member.declaration.name));
        names.zip(cells.iter().map(move |&cell| Datum::of(Raw { store, cell })))
    }

    /// The instances that refer to this one, in file order.
    pub fn referrers(&self) -> impl Iterator<Item = Instance<'m>> + use<'m> {
        let store = self.store;
        let mut uses = self.store.uses(self.index);
        uses.dedup_by_key(|(source, _)| *source);
        uses.into_iter()
            .filter(|&(index, _)| store.is_instance(index))
            .map(move |(index, _)| Instance { store, index })
    }

    /// The instances that refer to this one through an attribute, in file order, as USEDIN gives them.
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
        let can_be_used = !self.is_constructed() && std::ptr::eq(store.schema, O::Schema::tables());
        let users =
            can_be_used.then(|| store.referrers(self.index, O::ID, attribute.id, Kind::Set));
        Inverse { store, indices: users.unwrap_or_default().into_iter(), entity: PhantomData }
    }

    #[cold]
    pub(super) fn error(self, attribute: &str, problem: &str) -> Error {
        Error::new(ErrorKind::Attribute, format!("{self:?}: {attribute} {problem}"))
            .about([self.id()])
    }

    #[inline]
    fn raw(self, member: &Member) -> Result<Raw<'m>> {
        let store = self.store;
        let cell = match member.slot() {
            _ if !member.declaration.is_explicit() => self.computed(member)?,
            Some(slot) => self.record().1[slot],
            None => return Err(self.error(member.declaration.name, "is missing from its record")),
        };
        Ok(Raw { store, cell })
    }

    #[inline]
    pub(super) fn typed<T: Data<'m>>(self, attribute: AttributeId) -> Result<T> {
        let raw = self.raw_attribute(attribute)?;
        T::decode(raw)
            .or_else(|| self.narrowed(attribute))
            .ok_or_else(|| self.mismatch(attribute, raw))
    }

    /// The value of a redeclared attribute without what its encoding adds.
    #[cold]
    fn narrowed<T: Data<'m>>(self, attribute: AttributeId) -> Option<T> {
        let member = self.shape().member(attribute).filter(|it| it.is_recoded)?;
        let cell = self.computed(member).ok().filter(|&cell| cell != Cell::NULL)?;
        T::decode(Raw { store: self.store, cell })
    }

    fn computed(self, member: &Member) -> Result<Cell> {
        self.store.computed.recall((self.index, member.original), || {
            self.frozen(Allowance::for_rule(self.store.size()), |this| this.read(member)).map_err(
                |fault| self.error(member.declaration.name, &format!("cannot be derived: {fault}")),
            )
        })
    }

    fn frozen(
        self,
        allowance: Allowance,
        compute: impl Fn(&Value<'m>) -> Value<'m> + Sync,
    ) -> std::result::Result<Cell, Fault> {
        let store = self.store;
        evaluate_anywhere(allowance, || crate::eval::freeze(store, &compute(&self.into_value())))
    }

    /// The value of an expression with this instance as SELF, or why it has none.
    pub(crate) fn evaluate(
        self,
        code: ErasedRoutine,
        allowance: Allowance,
    ) -> std::result::Result<Datum<'m>, Fault> {
        self.frozen(allowance, |this| derive(code, this))
            .map(|cell| Datum::of(Raw { store: self.store, cell }))
    }

    /// Its model's schema.
    pub fn schema(&self) -> AnySchema {
        self.store.any_schema()
    }

    /// Whether it is an instance of the entity of that name, in any letter case, or of a subtype.
    pub fn is_a(&self, entity: &str) -> bool {
        self.store.schema.entity_named(entity).is_some_and(|id| self.shape().is(id))
    }

    fn raw_attribute(self, attribute: AttributeId) -> Result<Raw<'m>> {
        match self.shape().member(attribute) {
            Some(member) => self.raw(member),
            None => Err(self.error(
                self.store.schema.attribute(attribute).name,
                "is not one of its attributes",
            )),
        }
    }

    #[cold]
    fn mismatch(self, attribute: AttributeId, raw: Raw) -> Error {
        let declaration = self.store.schema.attribute(attribute);
        self.error(declaration.name, &super::mismatch::describe(raw, &declaration.ty))
    }
}

impl PartialEq for Instance<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && std::ptr::eq(self.store, other.store)
    }
}

impl Eq for Instance<'_> {}

impl std::hash::Hash for Instance<'_> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl fmt::Debug for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{} {}", self.id(), self.entity_name())
    }
}
