//! An element and a type for each entity.

use express_parser::schema::*;

use super::Xsd;
use super::base::optional;
use super::tree::{Xs, xs};

/// The XML attributes that every instance may have.
const RESERVED: [&str; 7] = ["id", "ref", "href", "pos", "path", "proxy", "edo"];

impl Xsd<'_> {
    pub(super) fn entity(&self, id: EntityId) -> Vec<Xs> {
        let (schema, entity) = (self.schema, &self.schema[id]);
        let (name, parent) = (&entity.name, entity.supertypes.first().copied());
        let mut base = self.own(parent.map_or("Entity", |it| &schema[it].name));
        let mut all = vec![
            xs("element")
                .set("name", name)
                .set("type", self.own(name))
                .set_if(entity.is_abstract, "abstract", true)
                .set("substitutionGroup", &base)
                .set("nillable", true),
        ];
        let (inherited, own) =
            entity.lineage.split_at(parent.map_or(0, |it| schema[it].lineage.len()));
        // What it derives is taken out of its supertype's content.
        let is_derived = |it: &AttributeId| matches!(schema[*it].kind, AttributeKind::Derived(_));
        if entity.attributes.iter().any(|it| {
            is_derived(it)
                && inherited.contains(&schema[schema[*it].original].owner)
                && self.has_element(schema[*it].original)
        }) {
            let sequence = xs("sequence").with_all(self.members(id, inherited).0);
            let restriction =
                xs("complexContent").with(xs("restriction").set("base", &base).with(sequence));
            all.push(
                xs("complexType")
                    .set("name", format!("{name}-temp"))
                    .set("abstract", true)
                    .with(restriction),
            );
            base = self.own(&format!("{name}-temp"));
        }
        let (elements, attributes) = self.members(id, own);
        let sequence = (!elements.is_empty()).then(|| xs("sequence").with_all(elements));
        let content = xs("complexContent")
            .with(xs("extension").set("base", base).with_all(sequence).with_all(attributes));
        all.push(
            xs("complexType")
                .set("name", name)
                .set_if(entity.is_abstract, "abstract", true)
                .with(content),
        );
        all
    }

    fn has_element(&self, id: AttributeId) -> bool {
        matches!(self.schema[id].kind, AttributeKind::Explicit(_))
            && !self.lists("dropped", id)
            && !self.is_attribute(id)
    }

    fn is_attribute(&self, id: AttributeId) -> bool {
        let attribute = &self.schema[id];
        let is_simple = match self.schema.base_type(&attribute.ty) {
            Type::Aggregate(_) => {
                self.is_words(&attribute.ty, self.lists("tagless", id))
                    && !self.lists("by_rows", id)
            }
            Type::String(..) => true,
            other => self.is_word(other),
        };
        is_simple && !RESERVED.contains(&attribute.name.as_str())
    }

    /// The elements and the XML attributes that `owners` give an instance of `entity`.
    fn members(&self, entity: EntityId, owners: &[EntityId]) -> (Vec<Xs>, Vec<Xs>) {
        let (schema, mut elements, mut attributes) = (self.schema, Vec::new(), Vec::new());
        let (all, effective) = (
            schema[entity].lineage.iter().flat_map(|&it| &schema[it].attributes),
            schema.effective_attributes(entity),
        );
        for &id in owners
            .iter()
            .flat_map(|&it| &schema[it].attributes)
            .filter(|&&it| schema[it].original == it)
        {
            let attribute = &schema[id];
            let is_second = all
                .clone()
                .map(|&it| schema[it].original)
                .take_while(|&it| it != id)
                .any(|it| schema[it].name == attribute.name);
            let name = if is_second {
                format!("{}.{}", schema[attribute.owner].name, attribute.name)
            } else {
                attribute.name.clone()
            };
            let is_derived =
                |it: &Attribute| it.original == id && matches!(it.kind, AttributeKind::Derived(_));
            match attribute.kind {
                AttributeKind::Inverse(user, _) => elements.extend(self.inverse(id, &name, user)),
                AttributeKind::Explicit(_)
                    if self.lists("dropped", id)
                        || effective.iter().any(|&it| is_derived(&schema[it])) => {}
                AttributeKind::Explicit(_) if self.is_attribute(id) => {
                    attributes.push(self.attribute(&name, &attribute.ty))
                }
                AttributeKind::Explicit(is_optional) => {
                    let may_be_absent = is_optional || schema.attributes.iter().any(is_derived);
                    let is_nillable =
                        is_optional || matches!(attribute.ty, Type::Named(Named::Entity(_)));
                    let element = xs("element")
                        .set("name", name)
                        .set_if(is_nillable, "nillable", true)
                        .set_if(may_be_absent, "minOccurs", 0);
                    elements.push(self.holding(element, &attribute.ty, self.lists("by_rows", id)));
                }
                _ => {}
            }
        }
        (elements, attributes)
    }

    fn attribute(&self, name: &str, ty: &Type) -> Xs {
        match (ty, self.schema.base_type(ty)) {
            (Type::Aggregate(many), _) => {
                xs("attribute").set("name", name).set("use", "optional").with(self.words(many))
            }
            (Type::Named(named), Type::Aggregate(_)) => {
                optional(name, self.own(&format!("List-{}", self.schema.name_of(*named))))
            }
            _ => optional(name, self.type_name(ty)),
        }
    }

    fn inverse(&self, id: AttributeId, name: &str, user: EntityId) -> Option<Xs> {
        let (element, ty) = (xs("element").set("name", name), &self.schema[id].ty);
        if self.lists("bare_inverses", id) {
            let is_many =
                matches!(ty, Type::Aggregate(many) if !matches!(many.high, Bound::Fixed(1)));
            let most = if is_many && self.setting("repeats_bare_inverses").is_some() {
                "unbounded"
            } else {
                "1"
            };
            return Some(
                element
                    .set("type", self.instance_of(user))
                    .set("nillable", true)
                    .set("minOccurs", 0)
                    .set("maxOccurs", most),
            );
        }
        let element = self
            .lists("inverses", id)
            .then_some(element)?
            .set("nillable", true)
            .set("minOccurs", 0);
        Some(match ty {
            Type::Aggregate(_) => self.holding(element, ty, false),
            _ => element.with(
                xs("complexType")
                    .with(xs("sequence").with(xs("element").set("ref", self.instance_of(user)))),
            ),
        })
    }
}
