//! The form that each attribute takes in XML. The XSD that `express-codegen` writes follows the same rules.

use rustc_hash::FxHashSet;

use crate::tables::{Aggregate, AttributeId, Bound, Kind, Schema, Shape, Type};

/// Followed by its name, the namespace of a schema that is given none.
pub(super) const NAMESPACE: &str = "urn:express:";

pub(super) fn namespace(schema: &Schema) -> String {
    let own = || format!("{NAMESPACE}{}", schema.name.to_ascii_lowercase());
    schema.fact("xml", "namespace").first().map_or_else(own, |it| (*it).to_owned())
}

/// The attributes that a key of the binding lists.
fn listed(schema: &'static Schema, key: &str) -> FxHashSet<AttributeId> {
    schema.fact("xml", key).iter().filter_map(|it| Some(schema.attribute_named(it)?.1)).collect()
}

pub(super) struct Binding {
    schema: &'static Schema,
    pub is_older: bool,
    pub dropped: FxHashSet<AttributeId>,
    pub inverses: FxHashSet<AttributeId>,
    /// The inverses whose element is the instance itself.
    pub bare_inverses: FxHashSet<AttributeId>,
    pub repeats_bare_inverses: bool,
    tagless: FxHashSet<AttributeId>,
    pub by_rows: FxHashSet<AttributeId>,
}

impl Binding {
    pub fn of(schema: &'static Schema) -> Binding {
        Binding {
            schema,
            is_older: schema.fact("xml", "layout") == ["older"],
            dropped: listed(schema, "dropped"),
            inverses: listed(schema, "inverses"),
            bare_inverses: listed(schema, "bare_inverses"),
            repeats_bare_inverses: !schema.fact("xml", "repeats_bare_inverses").is_empty(),
            tagless: listed(schema, "tagless"),
            by_rows: listed(schema, "by_rows"),
        }
    }

    /// Whether it is an XML attribute, rather than an element.
    pub fn is_attribute(&self, id: AttributeId) -> bool {
        let ty = &self.schema.attribute(id).ty;
        let is_simple = match self.schema.unfolded(ty) {
            Type::Aggregate(_) => {
                self.is_words(ty, self.tagless.contains(&id)) && !self.by_rows.contains(&id)
            }
            Type::String(_) => true,
            other => is_word(other),
        };
        is_simple && !self.is_older && !is_reserved(self.schema.attribute(id).name)
    }

    /// Whether an aggregate can be written as words between spaces, and be cut into its rows again.
    pub fn is_words(&self, ty: &Type, with_text: bool) -> bool {
        let Type::Aggregate(outer) = self.schema.unfolded(ty) else { return false };
        let levels = levels(outer);
        let leaf = self.schema.unfolded(&levels[levels.len() - 1].element);
        (is_word(leaf) || with_text && matches!(leaf, Type::String(_) | Type::Binary(_)))
            && levels.iter().all(|it| !it.optional)
            && levels[1..].iter().all(|it| fixed_size(it).is_some())
    }
}

fn is_word(ty: &Type) -> bool {
    matches!(
        ty,
        Type::Integer
            | Type::Real
            | Type::Number
            | Type::Boolean
            | Type::Logical
            | Type::Enumeration(_)
    )
}

/// The XML attributes that every instance may have.
pub(super) fn is_reserved(name: &str) -> bool {
    matches!(name, "id" | "ref" | "href" | "pos" | "path" | "proxy" | "edo")
}

/// An aggregate and the unnamed ones within it, outermost first.
pub(super) fn levels(outer: &'static Aggregate) -> Vec<&'static Aggregate> {
    std::iter::successors(Some(outer), |it| {
        if let Type::Aggregate(inner) = it.element { Some(inner) } else { None }
    })
    .collect()
}

pub(super) fn fixed_size(ty: &Aggregate) -> Option<usize> {
    let (Bound::At(low), Bound::At(high)) = (ty.low, ty.high) else { return None };
    let size = if ty.kind == Kind::Array {
        high.checked_sub(low)?.checked_add(1)?
    } else {
        Some(low).filter(|_| low == high)?
    };
    usize::try_from(size).ok().filter(|&it| it > 0)
}

/// An attribute's name, after that of its entity if an earlier attribute has the same.
pub(super) fn attribute_name(schema: &Schema, shape: &Shape, id: AttributeId) -> String {
    let name = schema.attribute(id).name;
    let mut earlier = shape.members.iter().map(|it| it.original).take_while(|&it| it != id);
    match earlier.any(|it| schema.attribute(it).name == name) {
        true => format!("{}.{name}", schema.entity(id.0).name),
        false => name.to_owned(),
    }
}
