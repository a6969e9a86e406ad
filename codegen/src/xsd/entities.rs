//! Declares an XML element and a complex type for each entity.

use express_lower::tables::xml::XmlForm;
use express_parser::schema::*;

use super::base::optional;
use super::tree::{Xs, xs};
use super::writer::Xsd;

/// The declarations for an entity's EXPRESS attributes. Each becomes a child element or an XML attribute.
struct Members {
    elements: Vec<Xs>,
    attributes: Vec<Xs>,
}

impl Xsd<'_> {
    pub(super) fn entity(&self, id: EntityId) -> Vec<Xs> {
        let schema = self.schema;
        let entity = &self.schema[id];
        let name = self.name(Named::Entity(id));
        let parent = entity.supertypes.first().copied();
        let mut base = self.own(parent.map_or("Entity", |it| self.name(Named::Entity(it))));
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
        // If the entity redeclares an inherited attribute as derived, XML files omit that
        // attribute. But an XSD type that extends its supertype cannot remove one of the
        // supertype's elements. So an intermediate type `NAME-temp` removes the element by
        // restriction, and the entity's type extends that type.
        let is_derived = |it: &AttributeId| matches!(schema[*it].kind, AttributeKind::Derived(_));
        if entity.attributes.iter().any(|it| {
            is_derived(it)
                && inherited.contains(&schema[schema[*it].original].owner)
                && self.has_element(schema[*it].original)
        }) {
            let sequence = xs("sequence").with_all(self.members(id, inherited).elements);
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
        let Members { elements, attributes } = self.members(id, own);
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

    fn form(&self, id: AttributeId) -> XmlForm {
        self.tables.xml.form(self.schema, id)
    }

    /// Whether an explicit attribute is written as a child element.
    fn has_element(&self, id: AttributeId) -> bool {
        matches!(self.schema[id].kind, AttributeKind::Explicit(_))
            && matches!(self.form(id), XmlForm::Element | XmlForm::Rows)
    }

    /// Returns XSD declarations for attributes of `entity`. An attribute is included only if it was
    /// first declared by one of `owners`. Each owner is `entity` itself or one of its supertypes.
    fn members(&self, entity: EntityId, owners: &[EntityId]) -> Members {
        let schema = self.schema;
        let mut elements = Vec::new();
        let mut attributes = Vec::new();
        let effective = schema.effective_attributes(entity);
        for &id in owners
            .iter()
            .flat_map(|&it| &schema[it].attributes)
            .filter(|&&it| schema[it].original == it)
        {
            let attribute = &schema[id];
            let name = if self.tables.entities[entity.index()].xml_qualified.contains(&id) {
                format!("{}.{}", schema[attribute.owner].name, attribute.name)
            } else {
                attribute.name.clone()
            };
            let is_derived =
                |it: &Attribute| it.original == id && matches!(it.kind, AttributeKind::Derived(_));
            match attribute.kind {
                AttributeKind::Inverse(referrer, _) => {
                    elements.extend(self.inverse(id, &name, referrer))
                }
                AttributeKind::Explicit(_)
                    if self.form(id) == XmlForm::Dropped
                        || effective.iter().any(|&it| is_derived(&schema[it])) => {}
                AttributeKind::Explicit(_) if self.form(id) == XmlForm::Attribute => {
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
                    elements.push(self.with_content(element, &attribute.ty, self.form(id)));
                }
                _ => {}
            }
        }
        Members { elements, attributes }
    }

    /// Declares an XML attribute that holds a value of the type `ty`.
    fn attribute(&self, name: &str, ty: &Type) -> Xs {
        match (ty, self.schema.base_type(ty)) {
            (Type::Aggregate(many), _) => {
                xs("attribute").set("name", name).set("use", "optional").with(self.words(many))
            }
            (Type::Named(named), Type::Aggregate(_)) => {
                optional(name, self.own(&format!("List-{}", self.name(*named))))
            }
            _ => optional(name, self.type_name(ty)),
        }
    }

    /// Declares the child element for an inverse attribute. In an XML file, that element contains
    /// the instances that refer to this one. `referrer` is the entity of those instances. Returns
    /// `None` if the inverse attribute is not written in XML.
    fn inverse(&self, id: AttributeId, name: &str, referrer: EntityId) -> Option<Xs> {
        let element = xs("element").set("name", name);
        let ty = &self.schema[id].ty;
        if self.form(id) == XmlForm::BareInverse {
            let is_many =
                matches!(ty, Type::Aggregate(many) if !matches!(many.high, Bound::Fixed(1)));
            let most =
                if is_many && self.tables.xml.repeats_bare_inverses { "unbounded" } else { "1" };
            return Some(
                element
                    .set("type", self.instance_of(referrer))
                    .set("nillable", true)
                    .set("minOccurs", 0)
                    .set("maxOccurs", most),
            );
        }
        let element = (self.form(id) == XmlForm::Inverse)
            .then_some(element)?
            .set("nillable", true)
            .set("minOccurs", 0);
        Some(match ty {
            Type::Aggregate(_) => self.with_content(element, ty, XmlForm::Element),
            _ => {
                element.with(xs("complexType").with(
                    xs("sequence").with(xs("element").set("ref", self.instance_of(referrer))),
                ))
            }
        })
    }
}
