//! The tables of types.

use super::identifier::Identifier;
use super::ids::{EntityId, ErasedRoutine, Named, TypeId};
use super::rules::Rule;
use super::setters::setters;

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
    AnyEntity,
    Any,
}

#[derive(Clone, Copy)]
pub enum Width {
    Any,
    AtMost(Bound),
    Exactly(Bound),
}

#[derive(Clone, Copy)]
pub enum Bound {
    Open,
    At(i64),
    Computed(ErasedRoutine),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Array,
    List,
    Bag,
    Set,
    /// An aggregate initialiser, which takes the kind of what it meets.
    Any,
}

pub struct Aggregate {
    pub kind: Kind,
    pub low: Bound,
    pub high: Bound,
    pub element: Type,
    pub optional: bool,
    pub unique: bool,
    /// Whether XML can have it as words between spaces.
    pub xml_words: bool,
}

impl Aggregate {
    pub const fn new(kind: Kind, low: Bound, high: Bound, element: Type) -> Aggregate {
        Aggregate { kind, low, high, element, optional: false, unique: false, xml_words: false }
    }

    setters!(optional: bool, unique: bool, xml_words: bool);

    /// Whether a list must be loaded while its owner is at hand.
    #[inline]
    pub(crate) fn has_computed_bounds(&self) -> bool {
        let mut levels = std::iter::successors(Some(self), |ty| {
            if let Type::Aggregate(inner) = ty.element { Some(inner) } else { None }
        });
        levels
            .any(|ty| matches!(ty.low, Bound::Computed(_)) || matches!(ty.high, Bound::Computed(_)))
    }
}

#[derive(Clone, Copy)]
pub struct DefinedType {
    pub name: &'static str,
    pub qualified: &'static [&'static str],
    pub underlying: Type,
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
