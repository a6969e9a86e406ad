//! What is known about a schema beside its text. `docs/reference/knowledge.md` describes the files that say it.

use super::ids::{AttributeId, EntityId};

/// By which instances a person finds the others.
#[derive(Clone, Copy)]
pub struct Ownership {
    pub findable: &'static [Labelled],
    /// Owners for what no findable instance uses.
    pub last_resort: &'static [Labelled],
    pub links: &'static [Link],
    /// The entities whose instances mean something though nothing uses them.
    pub independent: &'static [EntityId],
    pub containers: &'static [Container],
}

impl Ownership {
    pub const NONE: Ownership = Ownership {
        findable: &[],
        last_resort: &[],
        links: &[],
        independent: &[],
        containers: &[],
    };
}

/// An entity, and the attributes that a person knows its instances by.
pub struct Labelled {
    pub entity: EntityId,
    pub labels: &'static [&'static str],
}

/// An attribute that leads from an instance to what it is about.
pub struct Link {
    pub entity: EntityId,
    pub attribute: AttributeId,
}

/// What an owner stands in, such as a storey.
pub struct Container {
    pub label: &'static str,
    pub entity: EntityId,
    /// The attribute of `entity` that is shown.
    pub attribute: &'static str,
    /// Chains of attributes, each of which leads one step towards an instance of `entity`.
    pub through: &'static [&'static [&'static str]],
}

/// What the binding to XML says of a whole schema.
#[derive(Clone, Copy)]
pub struct Xml {
    pub namespace: &'static str,
    pub root: &'static str,
    pub prefix: &'static str,
    /// Whether files have the older layout, in which every value is an element.
    pub is_older: bool,
    pub repeats_bare_inverses: bool,
    pub row_counts: &'static [RowCount],
    pub words: &'static [SchemaWord],
}

impl Xml {
    pub const NONE: Xml = Xml {
        namespace: "",
        root: "",
        prefix: "",
        is_older: false,
        repeats_bare_inverses: false,
        row_counts: &[],
        words: &[],
    };
}

/// How an attribute stands in the newer layout of XML.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum XmlForm {
    /// An element; or nothing, for an attribute that is derived or inverse.
    Element,
    Attribute,
    /// An element, with an element of words for each row.
    Rows,
    /// Nothing, since an inverse stands for it.
    Dropped,
    /// An inverse that is an element around its instances.
    Inverse,
    /// An inverse whose element is the instance itself.
    BareInverse,
}

/// The number of rows of a list of lists that a file has flat, as a sum.
pub struct RowCount {
    pub attribute: AttributeId,
    pub terms: &'static [Term],
}

/// A name is that of another attribute of the instance. A list of integers counts as their sum.
pub enum Term {
    Number(i64),
    Plus(&'static str),
    Minus(&'static str),
    SizeOf(&'static str),
}

/// A word in a namespace that identifies a file's schema.
pub struct SchemaWord {
    pub word: &'static str,
    pub schema: &'static str,
}
