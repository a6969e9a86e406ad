//! What is known about a schema beside its text. `docs/knowledge.md` describes each kind.
//!
//! Facts are shared by the releases of a schema, so one that names what a release lacks is passed over.

use super::{AttributeId, EntityId, Schema};

/// A kind, a subject, and what is said of it.
pub struct Fact(pub &'static str, pub &'static str, pub &'static [&'static str]);

impl Schema {
    pub(crate) fn facts_of(
        &self,
        kind: &'static str,
    ) -> impl Iterator<Item = (&'static str, &'static [&'static str])> + use<> {
        self.facts.iter().filter(move |it| it.0 == kind).map(|it| (it.1, it.2))
    }

    /// What is said of a subject; nothing if there is no such fact.
    pub(crate) fn fact(&self, kind: &'static str, subject: &str) -> &'static [&'static str] {
        self.facts_of(kind).find(|(own, _)| *own == subject).map_or(&[], |(_, said)| said)
    }

    /// The entity and the first declaration of `Entity.Attribute`.
    pub(crate) fn attribute_named(&'static self, path: &str) -> Option<(EntityId, AttributeId)> {
        let (entity, name) = path.split_once('.')?;
        let entity = self.entity_named(entity)?;
        Some((entity, self.shape_of(&[entity]).member_named(self, name)?.original))
    }

    /// The entities whose instances mean something though nothing uses them: by default, those with a UNIQUE rule.
    pub(crate) fn independent(&self) -> Vec<EntityId> {
        match self.fact("owners", "independent") {
            [] => (0..)
                .map(EntityId)
                .zip(self.entities)
                .filter(|(_, it)| !it.unique.is_empty())
                .map(|(id, _)| id)
                .collect(),
            names => names.iter().filter_map(|name| self.entity_named(name)).collect(),
        }
    }
}
