//! Reading a model through *common types*, which serve several versions of a schema.

use super::data::{Data, Raw};
use super::instance::Instance;
use super::model::Model;
use super::schema::Schema;
use crate::error::Result;
use crate::store::{Cell, Computed};
use crate::tables::{self, AttributeId, EntityId, Kind, Member, Shape, Source, Translation, Type};

/// A schema whose generated types serve several versions. `docs/guides/reading-several-versions.md` shows how to
/// generate such types.
pub trait Versioned: Schema {
    /// The generated enum that has one variant for each version.
    type Version: Copy + PartialEq + 'static;
    /// All versions, oldest first.
    const VERSIONS: &'static [Self::Version];
}

impl<S: Versioned> Model<S> {
    /// Creates a model of `version` with no instances. [`Model::new`] uses the newest version.
    pub fn for_version(version: S::Version) -> Model<S> {
        let mut all = S::VERSIONS.iter().zip(S::tables().tables_for_models());
        let (_, tables) = all.find(|(it, _)| **it == version).expect("every version has tables");
        Model::with_tables(tables)
    }

    /// Returns the version that the model was read with or created for.
    pub fn version(&self) -> S::Version {
        let mut all = S::VERSIONS.iter().zip(S::tables().tables_for_models());
        let found = all.find(|(_, tables)| std::ptr::eq(*tables, self.store.schema));
        *found.expect("a typed model uses the tables of one of its versions").0
    }
}

impl<S: Schema> Model<S> {
    /// Returns the translation between the model's Rust types and its tables. It is `None` unless
    /// the types are common to several versions.
    #[inline]
    pub(super) fn translation(&self) -> Option<&'static Translation> {
        S::tables().translation_to(self.store.schema)
    }
}

/// Returns a test of whether a record is an instance of `entity`. The entity belongs to `typed`,
/// the schema of the Rust types, and the record belongs to a model with the tables `own`.
pub(super) fn instance_test(
    typed: &'static tables::Schema,
    own: &tables::Schema,
    entity: EntityId,
) -> impl Fn(&Shape) -> bool + Copy + Sync + use<> {
    let is_same = typed.is_same_as(own);
    let translation = typed.translation_to(own);
    move |shape| match translation {
        Some(translation) => translation.is(shape, entity),
        None => is_same && shape.is(entity),
    }
}

impl<'m> Instance<'m> {
    /// Reads the common attribute `attribute` as a `T`. If the model's version lacks the attribute,
    /// it reads as unset.
    pub(super) fn translated<T: Data<'m>>(
        self,
        translation: &Translation,
        attribute: AttributeId,
    ) -> Result<T> {
        let Some(member) = translation.own_member(self.shape(), attribute) else {
            return self.without_value(translation, attribute);
        };
        let raw = self.raw(member)?;
        T::decode(raw)
            .or_else(|| self.widened(member, raw.cell, translation.is_single(attribute, member)))
            .ok_or_else(|| self.mismatch(member.declared_as, raw))
    }

    /// Reads the common attribute `attribute`, for which this instance has no value, as unset.
    ///
    /// This fails if `T` cannot be unset. It also fails if a complex instance withholds a value that no
    /// other common attribute returns, because a program would otherwise never learn of that value.
    fn without_value<T: Data<'m>>(
        self,
        translation: &Translation,
        attribute: AttributeId,
    ) -> Result<T> {
        let (store, shape) = (self.store, self.shape());
        let withholding =
            (shape.leaves.len() > 1).then(|| translation.withholding(shape, attribute));
        let unset = T::decode(Raw { store, cell: Cell::NULL });
        let problem = match (unset, withholding.flatten()) {
            (Some(unset), None) => return Ok(unset),
            (Some(unset), Some(it)) if it.has_alternative => return Ok(unset),
            (_, Some(it)) => it.explanation,
            (None, None) => format!("is not one of its attributes in {}", store.schema.name),
        };
        Err(self.error(translation.common.attribute(attribute).name, &problem))
    }

    /// A fallback for a value whose common type is wider than its type in the model's version.
    ///
    /// If the common type is a select, the value needs the name of its type, which the file leaves
    /// out. If `is_single`, the common type is an aggregate, and the value becomes its only element.
    /// `stored` is the value as the file has it.
    #[cold]
    fn widened<T: Data<'m>>(self, member: &Member, stored: Cell, is_single: bool) -> Option<T> {
        let store = self.store;
        let cell = self.computed(member).ok().filter(|&cell| cell != Cell::NULL)?;
        if !is_single {
            return T::decode(Raw { store, cell });
        }
        let position = self.shape().member_position(member.declared_as)?;
        // The cache holds the single value under the attribute's id. So each list gets a made-up id,
        // whose entity does not exist.
        let as_list = |element: Cell, entity: u16| {
            let key = (self.index, AttributeId(EntityId(entity), position as u16));
            let list = || Computed::List { kind: Kind::List, low: 0, cells: Box::new([element]) };
            let keep = || Ok::<_, ()>(Cell::computed(store.computed.keep(list())));
            T::decode(Raw { store, cell: store.computed.recall(key, keep).ok()? })
        };
        // If a subtype narrows a select to STRING, only the stored value has the name of its type.
        as_list(cell, u16::MAX).or_else(|| as_list(stored, u16::MAX - 1))
    }

    /// Returns the indices of the instances that make up the common INVERSE attribute `attribute`.
    /// The common definition applies, whether or not the model's version declares the attribute.
    pub(super) fn translated_inverse(
        self,
        translation: &Translation,
        attribute: AttributeId,
    ) -> Vec<u32> {
        let asked = translation.common.attribute(attribute);
        let member = translation.common_member(self.shape(), attribute);
        let declaration = member.map_or(asked, |it| it.declaration);
        let (Source::Inverse(wanted, _), Source::Inverse(entity, via)) =
            (asked.source, declaration.source)
        else {
            return Vec::new();
        };
        let kind = if let Type::Aggregate(many) = declaration.ty { many.kind } else { Kind::Set };
        // A referrer may inherit two attributes that are one in the common schema. The declaration that
        // applies to `entity` tells them apart.
        let via =
            translation.common.shape_of(&[entity]).member(via).map_or(via, |it| it.declared_as);
        let mut found = self.translated_referrers(translation, entity, via, kind);
        found.retain(|&index| translation.is(self.store.shape(index), wanted));
        found
    }

    /// Returns the indices of the instances of the common entity `entity` that refer to this
    /// instance through the common attribute `via`.
    pub(super) fn translated_referrers(
        self,
        translation: &Translation,
        entity: EntityId,
        via: AttributeId,
        kind: Kind,
    ) -> Vec<u32> {
        let is_wanted = |shape: &Shape, slot| {
            translation.is(shape, entity)
                && translation.own_member(shape, via).and_then(Member::slot) == Some(slot)
        };
        self.store.referrers_where(self.index, is_wanted, kind)
    }
}
