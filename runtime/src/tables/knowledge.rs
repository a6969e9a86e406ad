//! Tables for facts about a schema that its EXPRESS text does not state, such as how its models are
//! written as XML. The facts come from separate *knowledge files*, which
//! `docs/reference/knowledge.md` describes.

use super::ids::{AttributeId, EntityId};

/// Says how to find the *owners* of an instance. An owner is an instance that is linked to it by
/// references, and that a person can look up in an application. For example, the owner of a point
/// may be the wall whose geometry contains the point.
#[derive(Clone, Copy)]
pub struct Ownership {
    /// The entities whose instances a person can look up in an application, such as walls. When a
    /// report is about a low-level instance, such as a point of a wall, it also names the wall. The
    /// wall is called the point's *owner*.
    pub findable: &'static [Labelled],
    /// The entities to fall back on when a report looks for an instance that a person can look up.
    /// Their instances are named only if no instance of a `findable` entity is found.
    pub last_resort: &'static [Labelled],
    pub links: &'static [Link],
    /// The entities whose instances are meaningful even when nothing refers to them. Such an
    /// instance is not removed just because its last referrer is removed.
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

/// An entity, with the names of the attributes by which a person recognises its instances.
pub struct Labelled {
    pub entity: EntityId,
    pub labels: &'static [&'static str],
}

/// An attribute that leads from an instance of `entity` to the instance that it describes. For
/// example, it leads from a style to the styled geometry.
///
/// A report follows this attribute to find a related instance that a person can look up, such as a
/// wall.
pub struct Link {
    pub entity: EntityId,
    pub attribute: AttributeId,
}

/// A kind of container, such as a storey. A report names the container of an instance, such as a
/// wall, to help a person locate that instance.
pub struct Container {
    /// The word that reports use for this kind of container, such as "storey".
    pub label: &'static str,
    pub entity: EntityId,
    /// The name of an attribute of `entity`. A report prints this attribute's value to identify the
    /// container, for example the storey that a wall is in.
    pub attribute: &'static str,
    /// The attribute paths that lead from an instance towards its container. A path is a list of
    /// attribute names, which are read one after another.
    ///
    /// The search follows the first path that leads to an instance. It repeats this from there
    /// until it reaches the container.
    pub through: &'static [&'static [&'static str]],
}

/// The settings for reading and writing a schema's models as XML.
#[derive(Clone, Copy)]
pub struct Xml {
    pub namespace: &'static str,
    pub root: &'static str,
    pub prefix: &'static str,
    /// Whether files use the older XML layout, in which every value is an element.
    pub is_older: bool,
    /// Whether an inverse attribute of the form [`XmlForm::BareInverse`] may be written as several
    /// XML elements, one for each referring instance.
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

/// How an attribute is written in XML. This applies only to the newer of the two XML layouts. In
/// the older layout, every value is an element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum XmlForm {
    /// The attribute is written as a child element. If it is a derived or inverse attribute, this
    /// variant means that it is not written at all.
    Element,
    /// An XML attribute.
    Attribute,
    /// The attribute is a list of lists. It is written as an XML element that has one child for
    /// each inner list (a row). A row's values are separated by spaces.
    Rows,
    /// The attribute is not written. The instance that it refers to records the same relation, by
    /// writing an inverse attribute.
    Dropped,
    /// An inverse attribute, written as an XML element that wraps the elements of the referring
    /// instances.
    Inverse,
    /// An inverse attribute, written without a wrapper element. The XML element named after the
    /// attribute directly represents the referring instance.
    BareInverse,
}

/// Some XML files write a list of lists as one flat list. This gives the number of rows into which
/// the flat list for `attribute` must be split. That number is the sum of `terms`.
pub struct RowCount {
    pub attribute: AttributeId,
    pub terms: &'static [Term],
}

/// One term of the sum in a [`RowCount`]. The string in a variant is the name of another attribute
/// of the same instance. If that attribute is a list of integers, `Plus` and `Minus` use the sum of
/// its elements.
pub enum Term {
    Number(i64),
    Plus(&'static str),
    Minus(&'static str),
    SizeOf(&'static str),
}

/// A word that identifies the schema of an XML file. If the file's XML namespace contains `word`,
/// the file is taken to be of `schema`.
pub struct SchemaWord {
    pub word: &'static str,
    pub schema: &'static str,
}
