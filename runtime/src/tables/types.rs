//! The static data structures that describe a schema's types at run time.

use super::identifier::Identifier;
use super::ids::{EntityId, ErasedRoutine, Named, TypeId};
use super::rules::Rule;
use super::setters::setters;

/// The type of an attribute or an element, or the underlying type of a defined type.
#[derive(Clone, Copy)]
pub enum Type {
    Entity(EntityId),
    Defined(TypeId),
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String(Width),
    Binary(Width),
    Aggregate(&'static Aggregate),
    Enumeration(&'static [&'static str]),
    Select(&'static [Named]),
    /// GENERIC_ENTITY.
    AnyEntity,
    /// GENERIC.
    Any,
}

/// The declared length of a string or a binary.
#[derive(Clone, Copy)]
pub enum Width {
    Any,
    AtMost(Bound),
    Exactly(Bound),
}

/// A bound of an aggregate, such as the 3 in `LIST [1:3]`, or the length limit in a [`Width`], such
/// as the 80 in `STRING(80)`.
#[derive(Clone, Copy)]
pub enum Bound {
    /// No bound, which is written `?`.
    Open,
    At(i64),
    /// An expression, which may read the attributes of the instance.
    Computed(ErasedRoutine),
}

/// The kind of an aggregate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Array,
    List,
    Bag,
    Set,
    /// The kind of an aggregate initialiser such as `[1, 2]`, which is not yet an ARRAY, LIST, BAG
    /// or SET. It takes on the kind of the variable that it is assigned to, or of the other operand
    /// in an operation.
    Any,
}

/// An ARRAY, LIST, BAG or SET type.
pub struct Aggregate {
    pub kind: Kind,
    pub low: Bound,
    pub high: Bound,
    pub element: Type,
    pub optional: bool,
    pub unique: bool,
    /// Whether XML can write the aggregate as a single text with spaces between the elements, such
    /// as `1.0 2.0 3.0`.
    pub xml_words: bool,
}

impl Aggregate {
    pub const fn new(kind: Kind, low: Bound, high: Bound, element: Type) -> Aggregate {
        Aggregate { kind, low, high, element, optional: false, unique: false, xml_words: false }
    }

    setters!(optional: bool, unique: bool, xml_words: bool);

    /// Returns true if a bound of this aggregate, or of one nested in it, is an expression, as in
    /// `LIST [1:n]`. To load such an aggregate, the caller needs the instance that has it as an
    /// attribute, because the expression may read that instance.
    #[inline]
    pub(crate) fn has_computed_bounds(&self) -> bool {
        let mut levels = std::iter::successors(Some(self), |ty| {
            if let Type::Aggregate(inner) = ty.element { Some(inner) } else { None }
        });
        levels
            .any(|ty| matches!(ty.low, Bound::Computed(_)) || matches!(ty.high, Bound::Computed(_)))
    }
}

/// A TYPE declaration.
#[derive(Clone, Copy)]
pub struct DefinedType {
    pub name: &'static str,
    pub qualified: &'static [&'static str],
    pub underlying: Type,
    /// How the type's strings encode a 128-bit identifier, such as a UUID. It is `None` if the type
    /// is not known to hold such identifiers.
    pub identifier: Option<Identifier>,
    pub rules: &'static [Rule],
}

impl DefinedType {
    pub const fn new(name: &'static str, underlying: Type) -> DefinedType {
        DefinedType { name, qualified: &[], underlying, identifier: None, rules: &[] }
    }

    pub const fn identifier(self, rule: &'static str, alphabet: &'static str) -> DefinedType {
        DefinedType { identifier: Some(Identifier { rule, alphabet }), ..self }
    }

    setters!(qualified: &'static [&'static str], rules: &'static [Rule]);
}
