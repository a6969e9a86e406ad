//! Declares the XML types for defined types, selects and aggregates.
//!
//! In some places, a simple value must be written inside an element that names its type, such as
//! `<size-wrapper>` for the type `size`. Such an element is called a *wrapper*.

use express_lower::tables::xml::{Size, Text, XmlForm, is_words, levels};
use express_parser::ast::AggregateKind;
use express_parser::schema::*;

use super::base::{enumeration, list_of};
use super::tree::{Xs, xs};
use super::writer::Xsd;

/// Returns the least and the greatest total number of values in an aggregate, which may be nested.
///
/// An XML validator needs memory in proportion to these bounds, so they are limited. A lower bound
/// above 1,000 becomes 1,000, and an upper bound above 1,000 becomes unbounded.
fn flat_size(outer: &Aggregate) -> Size {
    let product = |all: Size, level: Size| Size {
        least: all.least.saturating_mul(level.least),
        most: all.most.zip(level.most).map(|(a, b)| a.saturating_mul(b)),
    };
    let all =
        levels(outer).into_iter().map(Size::of).fold(Size { least: 1, most: Some(1) }, product);
    Size {
        least: all.least.min(1_000),
        most: all.most.filter(|&it| (all.least..=1_000).contains(&it)),
    }
}

impl Xsd<'_> {
    /// Returns the name of the XSD type that represents the EXPRESS type `ty`.
    pub(super) fn type_name(&self, ty: &Type) -> String {
        match ty {
            Type::Named(Named::Entity(id)) => self.instance_of(*id),
            Type::Named(named) => self.own(self.name(*named)),
            Type::AnyEntity => self.own("Entity"),
            Type::Integer => "xs:long".to_owned(),
            Type::Real(_) | Type::Number => "xs:double".to_owned(),
            Type::Boolean => "xs:boolean".to_owned(),
            Type::Logical => self.own("logical"),
            Type::String(..) => "xs:normalizedString".to_owned(),
            Type::Binary(..) => self.own("hexBinary"),
            _ => "xs:anyType".to_owned(),
        }
    }

    /// Declares a simple type for an aggregate whose values are written as text, separated by
    /// spaces.
    pub(super) fn words(&self, outer: &Aggregate) -> Xs {
        let Size { least: low, most: high } = flat_size(outer);
        let leaf = &levels(outer).pop().unwrap_or(outer).element;
        let item = if let Type::Binary(..) = self.schema.base_type(leaf) {
            "xs:hexBinary".to_owned()
        } else {
            self.type_name(leaf)
        };
        let facets = [("minLength", Some(low).filter(|&it| it > 1)), ("maxLength", high)];
        let facets =
            facets.into_iter().filter_map(|(name, size)| Some(xs(name).set("value", size?)));
        xs("simpleType").with(xs("restriction").with(list_of(item)).with_all(facets))
    }

    /// Returns the name of the `xs:group` for a SELECT type, or `None` if `ty` is not a SELECT.
    fn select(&self, ty: &Type) -> Option<String> {
        let Type::Named(Named::Type(id)) = ty else { return None };
        self.schema.select_members(*id).map(|_| self.own(self.name(Named::Type(*id))))
    }

    /// Completes the declaration of `element`, so that it holds a value of the type `ty`.
    pub(super) fn with_content(&self, element: Xs, ty: &Type, form: XmlForm) -> Xs {
        match (ty, self.select(ty)) {
            (_, Some(select)) => {
                element.with(xs("complexType").with(xs("group").set("ref", select)))
            }
            (Type::Aggregate(outer), _)
                if let (Type::Aggregate(row), XmlForm::Rows) = (&outer.element, form) =>
            {
                let name = format!("Seq-{}", self.wrapper_stem(&row.element));
                self.helpers.borrow_mut().insert(name.clone(), self.words(row).set("name", &name));
                let rows = xs("element")
                    .set("name", format!("{name}-wrapper"))
                    .set("type", self.own(&name))
                    .set("maxOccurs", "unbounded");
                element.with(xs("complexType").with(xs("sequence").with(rows.set_if(
                    Size::of(outer).least == 0,
                    "minOccurs",
                    0,
                ))))
            }
            (Type::Aggregate(many), _) => {
                element.with(xs("complexType").with_all(self.items(many)))
            }
            _ => element.set("type", self.type_name(ty)),
        }
    }

    /// Declares the content of an aggregate that is written with one child element for each value.
    fn items(&self, outer: &Aggregate) -> Vec<Xs> {
        let Size { least: low, most: high } = flat_size(outer);
        let leaf = &levels(outer).pop().unwrap_or(outer).element;
        let (kind, item) = self
            .select(leaf)
            .map_or_else(|| ("element", self.item(leaf)), |select| ("group", select));
        let most = high.map_or("unbounded".to_owned(), |it| it.to_string());
        let each =
            xs(kind).set("ref", &item).set_if(low != 1, "minOccurs", low).set("maxOccurs", most);
        [if kind == "group" { each } else { xs("sequence").with(each) }]
            .into_iter()
            .chain(self.aggregate_attributes(outer, &item))
            .collect()
    }

    /// Declares the XML attributes that describe an aggregate: its element type, its kind and its
    /// size.
    fn aggregate_attributes(&self, outer: &Aggregate, item: &str) -> [Xs; 3] {
        let kind = |it: &Aggregate| {
            let is_unique =
                it.unique && matches!(it.kind, AggregateKind::List | AggregateKind::Array);
            [
                it.kind.keyword().to_ascii_lowercase().as_str(),
                if it.optional { "-optional" } else { "" },
                if is_unique { "-unique" } else { "" },
            ]
            .concat()
        };
        let attribute = |name| xs("attribute").set("ref", self.own(name));
        let kinds: Vec<String> = levels(outer).into_iter().map(kind).collect();
        [
            attribute("itemType").set("fixed", item),
            attribute("cType").set("fixed", kinds.join(" ")),
            attribute("arraySize").set("use", "optional"),
        ]
    }

    /// Returns the start of the name of the element that wraps a value of the type `ty`. For
    /// `<string-wrapper>`, it is `string`.
    fn wrapper_stem(&self, ty: &Type) -> String {
        match ty {
            Type::String(..) | Type::Any => "string".to_owned(),
            _ => self.type_name(ty).rsplit(':').next().unwrap_or_default().to_owned(),
        }
    }

    /// Returns the name of the XML element that holds one value of the type `ty`. An entity has an
    /// element of its own. Any other value is held in a wrapper element, such as `<size-wrapper>`.
    /// The wrapper is added to `self.helpers`, so that the XSD will declare it.
    fn item(&self, ty: &Type) -> String {
        if let Type::Named(Named::Entity(_)) | Type::AnyEntity = ty {
            return self.type_name(ty);
        }
        let name = format!("{}-wrapper", self.wrapper_stem(ty));
        let is_complex = matches!(self.schema.base_type(ty), Type::Aggregate(_))
            && !is_words(self.schema, ty, Text::Excluded);
        let extension =
            xs("extension").set("base", self.type_name(ty)).with(self.instance_attributes());
        let content =
            xs(if is_complex { "complexContent" } else { "simpleContent" }).with(extension);
        let wrapper = xs("element")
            .set("name", &name)
            .set("nillable", true)
            .with(xs("complexType").with(content));
        self.helpers.borrow_mut().insert(name.clone(), wrapper);
        self.own(&name)
    }

    /// Returns the XSD declarations for the EXPRESS `TYPE` declaration `id`, which may be a defined
    /// type, an ENUMERATION or a SELECT.
    pub(super) fn defined(&self, id: TypeId) -> Vec<Xs> {
        let schema = self.schema;
        let name = self.name(Named::Type(id));
        let own = Type::Named(Named::Type(id));
        let ty = match &schema[id].underlying {
            _ if schema.select_members(id).is_some() => {
                return vec![
                    xs("group").set("name", name).with(xs("choice").with_all(self.choices(id))),
                ];
            }
            Underlying::Enumeration(items) => {
                return vec![enumeration(
                    name,
                    "xs:string",
                    items.iter().map(|it| it.to_ascii_lowercase()),
                )];
            }
            Underlying::Type(ty) => ty,
            Underlying::Select(_) => unreachable!("a select has members"),
        };
        let complex = xs("complexType").set("name", name);
        let list = format!("List-{name}");
        let extending = |base: String| xs("extension").set("base", base);
        match schema.base_type(ty) {
            Type::Aggregate(many) if is_words(schema, &own, Text::Excluded) => {
                let attributes = self.aggregate_attributes(
                    many,
                    &self.type_name(&levels(many).pop().unwrap_or(many).element),
                );
                vec![
                    complex.with(
                        xs("simpleContent").with(extending(self.own(&list)).with_all(attributes)),
                    ),
                    self.words(many).set("name", list),
                ]
            }
            Type::Aggregate(many)
                if is_words(schema, &own, Text::Included) && self.tables.xml.has_text_as_words =>
            {
                vec![complex.with_all(self.items(many)), self.words(many).set("name", list)]
            }
            Type::Aggregate(many) => vec![complex.with_all(self.items(many))],
            Type::Binary(..) => {
                vec![complex.with(xs("simpleContent").with(extending(self.type_name(ty))))]
            }
            _ => {
                let facets = match ty {
                    Type::String(Bound::Fixed(width), true) => {
                        vec![("minLength", width), ("maxLength", width)]
                    }
                    Type::String(Bound::Fixed(width), false) => vec![("maxLength", width)],
                    _ => Vec::new(),
                };
                let facets = facets.into_iter().map(|(facet, width)| xs(facet).set("value", width));
                vec![
                    xs("simpleType")
                        .set("name", name)
                        .with(xs("restriction").set("base", self.type_name(ty)).with_all(facets)),
                ]
            }
        }
    }

    /// Returns an `xs:element` for each member of a SELECT type, for use in an `xs:choice`.
    ///
    /// An entity is left out if one of its supertypes is also a member. Its instances would match
    /// both alternatives, and XML Schema forbids such an ambiguous choice.
    fn choices(&self, select: TypeId) -> Vec<Xs> {
        let leaves = self.schema.select_leaves(select);
        let entities: Vec<EntityId> = leaves
            .iter()
            .filter_map(|it| if let Named::Entity(id) = it { Some(*id) } else { None })
            .collect();
        let takes_any = entities.iter().any(|it| self.mixed_in.contains(it));
        let name = |leaf: &Named| match leaf {
            Named::Entity(_) if takes_any => Some(self.own("Entity")),
            Named::Entity(id)
                if entities.iter().any(|other| other != id && self.schema.is_a(*id, *other)) =>
            {
                None
            }
            _ => Some(self.item(&Type::Named(*leaf))),
        };
        let names: std::collections::BTreeSet<String> = leaves.iter().filter_map(name).collect();
        names.into_iter().map(|name| xs("element").set("ref", name)).collect()
    }
}
