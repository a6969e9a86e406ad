//! The doc comment of an entity's struct, which is the entity's page in rustdoc.

use express_lower::Declarer;
use express_lower::descriptions::Subject;
use express_parser::schema::*;

use super::markdown::{Docs, joined, listed};
use crate::api::innermost;
use crate::context::Context;
use crate::plan::Plan;

/// Limits one list on an entity's rustdoc page: the attributes that refer to the entity's
/// supertypes. For attributes beyond the limit, the page links to the supertypes' pages. The limit
/// is needed because, in STEP schemas, hundreds of attributes can refer to one top-level supertype.
const MOST_INHERITED_REFERRERS: usize = 48;

/// Returns, for each entity, the explicit attributes that can refer to it. The type of such an
/// attribute is the entity, a select that contains the entity, or an aggregate of either.
/// Attributes that are not generated are left out.
pub(crate) fn referrers_by_entity(schema: &Schema, plan: &Plan) -> Vec<Vec<AttributeId>> {
    let mut referrers = vec![Vec::new(); schema.entities.len()];
    let entities_by_type: Vec<_> = TypeId::all(schema).map(|id| entities_in(schema, id)).collect();
    for id in AttributeId::all(schema) {
        let Attribute { owner, ty, kind, .. } = &schema[id];
        if matches!(kind, AttributeKind::Explicit(_)) && plan.has_view(Named::Entity(*owner)) {
            let mut add = |target: &EntityId| referrers[target.index()].push(id);
            match innermost(ty) {
                Some(Named::Entity(entity)) => add(&entity),
                Some(Named::Type(ty)) => entities_by_type[ty.index()].iter().for_each(add),
                None => {}
            }
        }
    }
    referrers
}

/// Returns the entities that a value of the defined type `id` can be or contain.
fn entities_in(schema: &Schema, id: TypeId) -> Vec<EntityId> {
    let mut seen = rustc_hash::FxHashSet::default();
    let mut pending = vec![Named::Type(id)];
    let mut entities = Vec::new();
    while let Some(named) = pending.pop() {
        match named {
            _ if !seen.insert(named) => {}
            Named::Entity(entity) => entities.push(entity),
            Named::Type(ty) => match &schema[ty].underlying {
                Underlying::Type(underlying) => pending.extend(innermost(underlying)),
                Underlying::Select(members) => pending.extend(members),
                Underlying::Enumeration(_) => {}
            },
        }
    }
    entities
}

impl Context<'_> {
    pub(super) fn entity_doc(&self, id: EntityId) -> Docs {
        let schema = self.schema;
        let entity = &schema[id];
        let named = Named::Entity(id);
        let title = format!(
            "The {}entity `{}`.",
            if entity.is_abstract { "abstract " } else { "" },
            entity.name
        );
        let link = |id: &EntityId| self.entity_link(id);
        let supertypes = entity.lineage.iter().rev().skip(1);
        let has_rules = |it: &&EntityId| {
            self.compiled_rules(Declarer::Named(Named::Entity(**it))).next().is_some()
        };
        let unique = entity.lineage.iter().flat_map(|&it| &schema[it].unique).map(|rule| {
            let names = rule.attributes.iter().map(|&it| format!("`{}`", schema[it].name));
            names.collect::<Vec<_>>().join(" + ")
        });
        let details = joined(&[
            &listed("Supertypes", supertypes.clone().map(link)),
            &listed("Subtypes", entity.subtypes.iter().map(link)),
            &self.attribute_lists(id),
            &self.referrer_lists(id),
            &listed("Must be unique", unique),
            &listed("Inherits rules from", supertypes.filter(has_rules).map(link)),
        ]);
        let docs = self.item_doc(Subject::Named(named), &title, &[&details]);
        docs.with_alias(&entity.name, self.names.named(named))
    }

    fn entity_link(&self, id: &EntityId) -> String {
        self.link(Subject::Named(Named::Entity(*id)))
    }

    fn attribute_link(&self, id: &AttributeId) -> String {
        self.link(Subject::Attribute(*id))
    }

    /// Returns Markdown lists of an entity's explicit, derived and inverse attributes, including
    /// inherited attributes.
    fn attribute_lists(&self, id: EntityId) -> String {
        let schema = self.schema;
        let (stored, computed): (Vec<_>, Vec<_>) =
            schema.effective_attributes(id).into_iter().partition(|&id| {
                matches!(schema[schema[id].original].kind, AttributeKind::Explicit(_))
            });
        let (inverses, derived): (Vec<_>, Vec<_>) = computed
            .into_iter()
            .partition(|&id| matches!(schema[id].kind, AttributeKind::Inverse(..)));
        let (own_inverses, inherited): (Vec<_>, Vec<_>) =
            inverses.into_iter().partition(|&it| schema[it].owner == id);
        let mut numbered = String::new();
        for (number, attribute) in (1..).zip(&stored) {
            let note = match schema[*attribute].kind {
                _ if self.options.is_alias(schema, *attribute) => " (an older name)",
                AttributeKind::Explicit(false) => " (required)",
                AttributeKind::Derived(_) => " (derived)",
                _ => "",
            };
            numbered += &format!("\n{number}. {}{note}", self.attribute_link(attribute));
        }
        if !stored.is_empty() && self.options.common.is_some() {
            numbered.insert_str(0, "Attributes, from all versions:");
        } else if !stored.is_empty() {
            numbered.insert_str(0, "Attributes, in the order in which a file lists them:");
        }
        let link = |id: &AttributeId| self.attribute_link(id);
        joined(&[
            &numbered,
            &listed("Derived attributes", derived.iter().map(link)),
            &listed("Inverse attributes", own_inverses.iter().map(link)),
            &listed("Inherited inverse attributes", inherited.iter().map(link)),
        ])
    }

    /// Returns Markdown lists of the attributes that can refer to an instance of the entity `id`.
    /// This includes attributes that are declared to refer to a supertype of the entity.
    fn referrer_lists(&self, id: EntityId) -> String {
        let link = |id: &AttributeId| self.attribute_link(id);
        let own = &self.referrers[id.index()];
        let mut inherited = Vec::new();
        let mut unlisted = Vec::new();
        for supertype in self.schema[id].lineage.iter().rev().skip(1) {
            let all = &self.referrers[supertype.index()];
            if inherited.len() + all.len() > MOST_INHERITED_REFERRERS {
                unlisted.push(self.entity_link(supertype));
                continue;
            }
            for referrer in all.iter().filter(|it| !own.contains(it)) {
                if !inherited.contains(referrer) {
                    inherited.push(*referrer);
                }
            }
        }
        joined(&[
            &listed("Referred to by", own.iter().map(link)),
            &listed("Referred to as one of its supertypes by", inherited.iter().map(link)),
            &listed("More attributes can refer to it as", unlisted.into_iter()),
        ])
    }
}
