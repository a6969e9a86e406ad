//! Tables for facts about a schema that its EXPRESS text does not state. They come from knowledge
//! files, which `docs/reference/knowledge.md` describes.

use super::ids::{AttributeId, EntityId};

/// Says how to find the *owners* of an instance: the nearby instances that a person can look up in
/// an application, such as the wall that a point belongs to.
#[derive(Clone, Copy)]
pub struct Ownership {
    /// The entities whose instances can be owners.
    pub findable: &'static [Labelled],
    /// The entities that serve as owners when no instance of a `findable` entity is found.
    pub last_resort: &'static [Labelled],
    pub links: &'static [Link],
    /// The entities whose instances are meaningful even when nothing refers to them.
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

/// An attribute that leads from an instance of `entity` to the instance that it describes. The
/// search for owners follows it.
pub struct Link {
    pub entity: EntityId,
    pub attribute: AttributeId,
}

/// Something that contains an owner and helps a person to locate it, such as a storey.
pub struct Container {
    /// What reports call the container.
    pub label: &'static str,
    pub entity: EntityId,
    /// The attribute of `entity` whose value reports show.
    pub attribute: &'static str,
    /// Paths of attribute names. Following one path moves one step from an instance towards its
    /// container.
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
    /// Whether the element of an [`XmlForm::BareInverse`] may be repeated, for several referrers.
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

/// How an attribute is written in the newer XML layout.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum XmlForm {
    /// A child element. A derived or inverse attribute of this form is not written.
    Element,
    /// An XML attribute.
    Attribute,
    /// A list of lists, written as an element with one child for each row. A row's values are
    /// separated by spaces.
    Rows,
    /// Not written, because the other instance writes the relation as an inverse.
    Dropped,
    /// An inverse attribute, written as an element that contains the referrers.
    Inverse,
    /// An inverse attribute whose element is the referrer itself, with no wrapper.
    BareInverse,
}

/// Says how many rows a list of lists has, where a file writes it as one flat list. The number is
/// the sum of `terms`.
pub struct RowCount {
    pub attribute: AttributeId,
    pub terms: &'static [Term],
}

/// One term of a [`RowCount`]. A name refers to another attribute of the same instance. If that
/// attribute is a list of integers, `Plus` and `Minus` use their sum.
pub enum Term {
    Number(i64),
    Plus(&'static str),
    Minus(&'static str),
    SizeOf(&'static str),
}

/// A word which, if it appears in the namespace of an XML file, identifies the file's schema.
pub struct SchemaWord {
    pub word: &'static str,
    pub schema: &'static str,
}
