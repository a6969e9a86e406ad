//! Finds the value of a common attribute in a complex instance. The instance's entities may disagree
//! about that value, because a mapping can apply to only one of them.

use super::{Counterpart, Place, Translation};
use crate::tables::ids::{AttributeId, EntityId};
use crate::tables::shape::Shape;

/// Says why a complex instance has no value for a common attribute, although one of its entities has.
pub(crate) struct Withholding {
    /// The reason, worded to follow the attribute's name in a message.
    pub explanation: String,
    /// Whether another common attribute returns the value.
    pub has_alternative: bool,
}

impl Translation {
    /// Returns the own attribute that holds the value of the common `attribute` in a complex instance.
    #[cold]
    pub(super) fn in_complex_instance(
        &self,
        shape: &Shape,
        attribute: AttributeId,
    ) -> Option<AttributeId> {
        let source = self.offered_source(shape, attribute)?;
        self.converting_leaf(shape, attribute, source).is_none().then_some(source)
    }

    /// Explains why a record of the own shape `shape` has no value for the common `attribute`, if the
    /// reason is that a mapping converts the value for only some of the record's entities.
    #[cold]
    pub fn withholding(&self, shape: &Shape, attribute: AttributeId) -> Option<Withholding> {
        let source = self.offered_source(shape, attribute)?;
        let leaf = self.converting_leaf(shape, attribute, source)?;
        let mut members = self.counterparts_of(shape).flat_map(|it| &it.shape.members);
        let alternative =
            members.find(|it| self.in_complex_instance(shape, it.declared_as) == Some(source));
        let advice = match alternative {
            Some(it) => {
                format!("{}.{}", self.common.entity(it.declared_as.0).name, it.declaration.name)
            }
            None => {
                let name = shape.member(source)?.declaration.name;
                format!("`attribute(\"{name}\")`")
            }
        };
        let explanation = format!(
            "is not available, because the instance also belongs to {}, where it has another meaning in {}; use {advice} instead",
            self.own.entity(leaf).name,
            self.own.name,
        );
        Some(Withholding { explanation, has_alternative: alternative.is_some() })
    }

    /// Like [`Translation::usual_source`], but prefers another attribute if a mapping fills the common
    /// `attribute` from that one for one of the entities.
    fn offered_source(&self, shape: &Shape, attribute: AttributeId) -> Option<AttributeId> {
        let usual = self.usual_source(shape, attribute)?;
        let places = self.places_among_heirs(shape, attribute, usual);
        let others = places.filter_map(|(_, place)| place.attribute()).filter(|&it| it != usual);
        Some(others.last().unwrap_or(usual))
    }

    /// Returns a leaf of `shape` for which the own attribute `source` has another meaning than the common
    /// `attribute` has.
    fn converting_leaf(
        &self,
        shape: &Shape,
        attribute: AttributeId,
        source: AttributeId,
    ) -> Option<EntityId> {
        let usual = self.usual_source(shape, attribute)?;
        let mut heirs = self.places_among_heirs(shape, attribute, usual);
        let heir = heirs.find(|(_, place)| matches!(place, Place::Withheld)).map(|(it, _)| it.leaf);
        heir.or_else(|| {
            shape.leaves.iter().copied().find(|&it| self.withholds(it, attribute, source))
        })
    }

    /// Returns an own attribute in which some entity of `shape` has the value of the common `attribute`.
    /// An attribute of the entity that declares `attribute` is preferred.
    fn usual_source(&self, shape: &Shape, attribute: AttributeId) -> Option<AttributeId> {
        let offered = self.counterparts_of(shape).filter_map(|it| it.place(attribute)?.attribute());
        offered.min_by_key(|it| Some(it.0) != self.own_entity(attribute.0))
    }

    /// Returns each leaf of `shape` that has the own attribute `usual`, with the place where that leaf has
    /// the value of the common `attribute`.
    fn places_among_heirs<'a>(
        &'a self,
        shape: &'a Shape,
        attribute: AttributeId,
        usual: AttributeId,
    ) -> impl Iterator<Item = (&'a Counterpart, Place)> {
        let original = self.common.original(attribute);
        let heirs =
            self.counterparts_of(shape).filter(move |it| self.own.shape_of(&[it.leaf]).is(usual.0));
        heirs.filter_map(move |it| Some((it, it.place(attribute).or_else(|| it.place(original))?)))
    }
}
