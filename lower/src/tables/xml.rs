//! Decides how a schema's instances are written as XML (ISO 10303-28). The generated XSD and the
//! runtime's writer both follow these decisions.
//!
//! A list is written as *words* if its values share one string, separated by spaces, as in
//! `Coordinates="0 1.5 2"`.

use express_parser::ast::AggregateKind;
use express_parser::schema::*;

use crate::knowledge::Binding;

/// The XML attribute names that the format reserves for its own use on any instance. To avoid a
/// clash, an EXPRESS attribute with one of these names is written as a child element.
const RESERVED: [&str; 7] = ["id", "ref", "href", "pos", "path", "proxy", "edo"];

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Xml {
    pub namespace: String,
    pub root: String,
    pub prefix: String,
    pub is_older: bool,
    pub repeats_bare_inverses: bool,
    pub row_counts: Vec<RowCount>,
    pub words: Vec<SchemaWord>,
    /// Whether this XML format writes any list of strings or binaries as a single XML attribute,
    /// with spaces between the values.
    pub has_text_as_words: bool,
    dropped: Vec<AttributeId>,
    inverses: Vec<AttributeId>,
    bare_inverses: Vec<AttributeId>,
    tagless: Vec<AttributeId>,
    by_rows: Vec<AttributeId>,
}

/// Says how an EXPRESS attribute is written in XML. This applies only to the newer of the two XML
/// layouts. In the older layout, which IFC2X3 uses, every attribute is a child element.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum XmlForm {
    /// As a child element. A derived or inverse attribute with this form is not written at all.
    Element,
    /// As an XML attribute.
    Attribute,
    /// For a list of lists: each inner list (row) is written as an XML element of its own.
    Rows,
    /// The attribute is not written. Instead, the link is written from its other end, as an inverse
    /// attribute of the referenced instance.
    Dropped,
    /// An inverse attribute. It is written as an XML element that contains the referring instances.
    Inverse,
    /// An inverse attribute, written without a wrapper: the attribute's XML element is the
    /// referring instance itself.
    BareInverse,
}

/// A formula for the number of rows in an attribute that is a list of lists. It is needed to read
/// an XML file that writes all the values in one flat list, and gives no `arraySize`.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct RowCount {
    pub attribute: AttributeId,
    pub terms: Vec<Term>,
}

/// One term of the sum in a [`RowCount`]. It is a constant, the value of an attribute (added or
/// subtracted), or the number of elements in an attribute.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Term {
    Number(i64),
    Plus(String),
    Minus(String),
    SizeOf(String),
}

/// A way to recognise the schema of an XML document: if `word` occurs in the document's namespace,
/// the document is for `schema`.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct SchemaWord {
    pub word: String,
    pub schema: String,
}

/// Says whether a list of strings or binaries may be written as space-separated words.
#[derive(Clone, Copy, PartialEq)]
pub enum Text {
    Included,
    Excluded,
}

/// The minimum and maximum number of elements of an aggregate. `most` is `None` if no maximum is
/// known.
#[derive(Clone, Copy)]
pub struct Size {
    pub least: i64,
    pub most: Option<i64>,
}

impl Xml {
    pub(super) fn new(schema: &Schema, files: &[Binding]) -> Xml {
        let binding = Binding::merged(files);
        let attribute = |path: &str| Some(schema.attribute_at(path)?.1);
        let listed = |paths: &[String]| paths.iter().filter_map(|it| attribute(it)).collect();
        let row_count = |(path, terms): (&String, &Vec<String>)| {
            let terms = terms.iter().map(|it| Term::parse(it)).collect::<Option<_>>()?;
            Some(RowCount { attribute: attribute(path)?, terms })
        };
        let own_namespace = || format!("urn:express:{}", schema.name.to_ascii_lowercase());
        Xml {
            namespace: binding.namespace.unwrap_or_else(own_namespace),
            root: binding.root.unwrap_or_else(|| "express-model".to_owned()),
            prefix: binding.prefix.unwrap_or_else(|| "s".to_owned()),
            is_older: binding.layout.as_deref() == Some("older"),
            repeats_bare_inverses: binding.repeats_bare_inverses,
            row_counts: binding.row_counts.iter().filter_map(row_count).collect(),
            words: binding
                .words
                .into_iter()
                .map(|(word, schema)| SchemaWord { word, schema })
                .collect(),
            has_text_as_words: !binding.tagless.is_empty(),
            dropped: listed(&binding.dropped),
            inverses: listed(&binding.inverses),
            bare_inverses: listed(&binding.bare_inverses),
            tagless: listed(&binding.tagless),
            by_rows: listed(&binding.by_rows),
        }
    }

    /// Returns how the attribute `id` is written in XML. For a redeclaration the result is a dummy
    /// value, because files follow the attribute's original declaration.
    pub fn form(&self, schema: &Schema, id: AttributeId) -> XmlForm {
        match schema[id].kind {
            _ if schema[id].original != id => XmlForm::Element,
            AttributeKind::Inverse(..) if self.bare_inverses.contains(&id) => XmlForm::BareInverse,
            AttributeKind::Inverse(..) if self.inverses.contains(&id) => XmlForm::Inverse,
            AttributeKind::Inverse(..) | AttributeKind::Derived(_) => XmlForm::Element,
            AttributeKind::Explicit(_) if self.dropped.contains(&id) => XmlForm::Dropped,
            AttributeKind::Explicit(_) if self.by_rows.contains(&id) => XmlForm::Rows,
            AttributeKind::Explicit(_) if self.is_simple(schema, id) => XmlForm::Attribute,
            AttributeKind::Explicit(_) => XmlForm::Element,
        }
    }

    /// Returns whether the attribute `id` can be written as an XML attribute.
    fn is_simple(&self, schema: &Schema, id: AttributeId) -> bool {
        let Attribute { name, ty, .. } = &schema[id];
        let text = if self.tagless.contains(&id) { Text::Included } else { Text::Excluded };
        !RESERVED.contains(&name.as_str())
            && match schema.base_type(ty) {
                Type::Aggregate(_) => is_words(schema, ty, text),
                Type::String(..) => true,
                other => is_word(schema, other),
            }
    }
}

impl Term {
    fn parse(text: &str) -> Option<Term> {
        let (sign, name) = text.split_at_checked(1)?;
        Some(match (sign, name.parse::<i64>()) {
            ("-", Ok(number)) => Term::Number(number.checked_neg()?),
            (_, Ok(number)) => Term::Number(number),
            ("-", _) => Term::Minus(name.to_owned()),
            ("#", _) => Term::SizeOf(name.to_owned()),
            _ => Term::Plus(name.to_owned()),
        })
    }
}

impl Size {
    pub fn of(ty: &Aggregate) -> Size {
        let fixed = |bound: &Bound| match bound {
            Bound::Fixed(value) => Some(*value),
            Bound::Open | Bound::Computed(..) => None,
        };
        match (ty.kind, fixed(&ty.low), fixed(&ty.high)) {
            (AggregateKind::Array, Some(first), Some(last)) => {
                let size = last.saturating_sub(first).saturating_add(1).max(0);
                Size { least: size, most: Some(size) }
            }
            (AggregateKind::Array, ..) => Size { least: 0, most: None },
            (_, low, high) => {
                Size { least: low.unwrap_or(0).max(0), most: high.map(|it| it.max(0)) }
            }
        }
    }
}

/// Returns `outer` and the aggregate types written inside it, outermost first. `LIST OF SET OF
/// REAL` has two levels.
pub fn levels(outer: &Aggregate) -> Vec<&Aggregate> {
    std::iter::successors(Some(outer), |it| match &it.element {
        Type::Aggregate(inner) => Some(inner),
        _ => None,
    })
    .collect()
}

/// Returns whether a value of `ty` is a number, a logical or an enumeration item, and so never
/// contains a space.
fn is_word(schema: &Schema, ty: &Type) -> bool {
    match schema.base_type(ty) {
        Type::Named(Named::Type(id)) => schema.select_members(*id).is_none(),
        Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => true,
        _ => false,
    }
}

/// Returns whether an aggregate can be written as one string of space-separated values without
/// losing its structure. In a list of lists, the inner lists must have a fixed size, so that a
/// reader can split the values into rows again.
pub fn is_words(schema: &Schema, ty: &Type, text: Text) -> bool {
    let Type::Aggregate(outer) = schema.base_type(ty) else { return false };
    let levels = levels(outer);
    let leaf = schema.base_type(&levels[levels.len() - 1].element);
    let is_text = matches!(leaf, Type::String(..) | Type::Binary(..));
    let is_fixed = |size: Size| size.least > 0 && size.most == Some(size.least);
    (is_word(schema, leaf) || is_text && text == Text::Included)
        && levels.iter().all(|it| !it.optional)
        && levels[1..].iter().all(|it| is_fixed(Size::of(it)))
}

/// Returns the attributes of `entity` whose XML name must be qualified, as `Entity.Attribute`. An
/// attribute needs this if `entity` inherits an earlier attribute with the same name.
pub(super) fn qualified_attributes(schema: &Schema, entity: EntityId) -> Vec<AttributeId> {
    let declared = schema[entity].lineage.iter().flat_map(|&it| &schema[it].attributes);
    let first: Vec<AttributeId> =
        declared.copied().filter(|&it| schema[it].original == it).collect();
    let has_earlier_namesake =
        |&at: &usize| first[..at].iter().any(|&it| schema[it].name == schema[first[at]].name);
    (0..first.len()).filter(has_earlier_namesake).map(|at| first[at]).collect()
}
