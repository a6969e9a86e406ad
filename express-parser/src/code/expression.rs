//! Expressions, and the types whose bounds are expressions in turn.

use std::sync::Arc;

use super::builtin::Builtin;
use super::ids::*;
use crate::ast::{AggregateKind, BinaryOp, Literal, UnaryOp};
use crate::source::Span;

#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum ExprKind {
    Literal(Literal),
    SelfValue,
    Variable(VariableId),
    Constant(ConstantId),
    Item {
        enumeration: TypeId,
        position: usize,
    },
    /// The first of these attributes that the instance has.
    Attribute(Box<Expr>, Vec<AttributeId>),
    Group(Box<Expr>, EntityId),
    Index(Box<Expr>, Box<Expr>),
    /// `base[first:last]`
    Slice {
        base: Box<Expr>,
        first: Box<Expr>,
        last: Box<Expr>,
    },
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `+` or `-` where one operand is a single element of the other, even if it is an aggregate.
    Element(ElementOp, Box<Expr>, Box<Expr>),
    /// `x\entity` as an operand of `||`.
    Partial(Box<Expr>, EntityId),
    /// Elements, each with its repetition.
    Aggregate(Vec<(Expr, Option<Expr>)>),
    /// `{low < item <= high}`
    Interval {
        low: Box<Expr>,
        item: Box<Expr>,
        high: Box<Expr>,
        ops: [BinaryOp; 2],
    },
    /// `test` is evaluated for each element of `source`.
    Query {
        kind: QueryKind,
        variable: VariableId,
        source: Box<Expr>,
        test: Box<Expr>,
    },
    Builtin(Builtin, Vec<Expr>),
    Call(AlgorithmId, Vec<Expr>),
    /// Constructors joined by `||`, each with the values of its own explicit attributes.
    Construct(Vec<(EntityId, Vec<Expr>)>),
    /// `'S.E' IN TYPEOF(x)`; `None` if the string names nothing.
    IsA(Box<Expr>, Option<TypeName>),
    /// `SIZEOF(['S.E', …] * TYPEOF(x))`
    CountTypes(Box<Expr>, Vec<TypeName>),
    UsedIn(Box<Expr>, Role),
    /// The value as it is once stored in a place of this expression's type.
    Convert(Box<Expr>),
    /// What could not be compiled, and why.
    Unresolved(String),
    /// The value as an ARRAY whose first index is `low`.
    IntoArray {
        value: Box<Expr>,
        low: Box<Expr>,
    },
    /// A list, set or bag, with the bounds that HIBOUND and LOBOUND are to give.
    Bounded {
        value: Box<Expr>,
        low: Box<Expr>,
        high: Box<Expr>,
    },
    /// A conjunct of a global rule, with the instances that break the rule if it is FALSE.
    Blame {
        test: Box<Expr>,
        offenders: Box<Expr>,
    },

    // Only the rewrites make these.
    /// Moves the value out of a variable that is about to be assigned.
    Take(VariableId),
    /// Evaluated at its first use, and kept in `cache`.
    Once {
        cache: VariableId,
        value: Box<Expr>,
    },
    /// A query, and the `Once` values that last for this one evaluation of it.
    Cached {
        caches: Vec<VariableId>,
        query: Box<Expr>,
    },
    /// An aggregate in a form that is quick to search.
    Gathered(Box<Expr>),
    /// Of the `population` of `entity`, those whose attribute `via` can be or hold `target`.
    Referring {
        population: Box<Expr>,
        target: Box<Expr>,
        entity: EntityId,
        via: AttributeId,
    },
    /// The set of an aggregate's elements; `?` if one of them is.
    Distinct(Box<Expr>),
    /// All that is reached from `start` without passing `avoided`. `next` gives the neighbours of `node`.
    Walk {
        node: VariableId,
        start: Box<Expr>,
        avoided: Box<Expr>,
        next: Box<Expr>,
    },
    /// The union of `collected` for each `node` that is reached from `start`. Results are kept in a memo table.
    CollectReachable {
        memo: u16,
        node: VariableId,
        start: Box<Expr>,
        next: Box<Expr>,
        collected: Box<Expr>,
    },
}

/// Up to so many attributes of one name are tried in turn. More are found by that name.
pub const MOST_NAMESAKES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum QueryKind {
    /// `QUERY(…)`
    Select,
    /// `SIZEOF(QUERY(…))`
    Count,
    /// `SIZEOF(QUERY(…)) > 0`, which stops at the first element that passes.
    Any,
    /// `SIZEOF(QUERY(…)) = 0`, likewise.
    None,
    /// `None` as a conjunct of a global rule: each element that passes breaks the rule.
    Forbid,
    /// The aggregate with the expression's value in place of each element.
    Map,
    /// Of this entity's population, those that can pass a test which only intersects their inverses.
    Linked(EntityId),
    /// Of a population, those that an instance of `user` which passes the test refers to through `via`.
    /// The variable stands for that instance.
    UsedBy { user: EntityId, via: AttributeId },
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum ElementOp {
    Append,
    Prepend,
    Remove,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum TypeName {
    Declared(Named),
    Keyword(TypeKeyword),
}

/// `REAL`, `LIST` and so on.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct TypeKeyword(usize);

impl TypeKeyword {
    const NAMES: [&str; 11] = [
        "INTEGER", "REAL", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL", "ARRAY", "LIST",
        "BAG", "SET",
    ];

    pub(crate) fn named(name: &str) -> Option<TypeKeyword> {
        Self::NAMES.iter().position(|it| it.eq_ignore_ascii_case(name)).map(TypeKeyword)
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self.0]
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Role {
    Any,
    Attribute(EntityId, AttributeId),
    Nothing,
}

impl Expr {
    /// Another expression at the same place.
    pub fn with_kind(&self, kind: ExprKind, ty: Type) -> Expr {
        Expr { kind, ty, span: self.span }
    }

    /// Replaces the expression by one of the same type that holds it.
    pub fn wrap(&mut self, outer: impl FnOnce(Box<Expr>) -> ExprKind) {
        let kind = std::mem::replace(&mut self.kind, ExprKind::SelfValue);
        self.kind = outer(Box::new(self.with_kind(kind, self.ty.clone())));
    }

    pub fn as_variable(&self) -> Option<VariableId> {
        if let ExprKind::Variable(id) = self.kind { Some(id) } else { None }
    }

    pub fn as_integer(&self) -> Option<i64> {
        if let ExprKind::Literal(Literal::Integer(value)) = self.kind { Some(value) } else { None }
    }

    /// The operand of a call of `builtin`.
    pub fn operand_of(&self, builtin: Builtin) -> Option<&Expr> {
        match &self.kind {
            ExprKind::Builtin(called, arguments) if *called == builtin => arguments.first(),
            _ => None,
        }
    }

    /// The variable that this expression is a part of, if it can be assigned to.
    pub fn place_variable(&self) -> Option<VariableId> {
        match &self.kind {
            ExprKind::Attribute(base, _) | ExprKind::Group(base, _) | ExprKind::Index(base, _) => {
                base.place_variable()
            }
            ExprKind::Slice { base, .. } => base.place_variable(),
            _ => self.as_variable(),
        }
    }
}

/// The expression of a rule, a derived attribute or a bound.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Body {
    #[doc(hidden)]
    pub expr: Expr,
    /// A digest that ignores layout, remarks, letter case and the schema's name in strings.
    pub fingerprint: u64,
    /// The expression printed on one line, without remarks.
    pub text: String,
    /// Where it stands.
    pub span: Span,
}

/// A data type.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Type {
    /// An entity or a defined type.
    Named(Named),
    /// `INTEGER`.
    Integer,
    /// `REAL`, with its precision.
    Real(Bound),
    /// `NUMBER`.
    Number,
    /// `BOOLEAN`.
    Boolean,
    /// `LOGICAL`.
    Logical,
    /// `STRING`, with its width and whether that is `FIXED`.
    String(Bound, bool),
    /// `BINARY`, with its width and whether that is `FIXED`.
    Binary(Bound, bool),
    /// A collection.
    Aggregate(Arc<Aggregate>),
    /// `GENERIC_ENTITY`.
    AnyEntity,
    /// `GENERIC`, or not known before the data is.
    Any,
}

/// A collection type.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Aggregate {
    /// Its keyword.
    pub kind: AggregateKind,
    /// The least size, or an array's first index.
    pub low: Bound,
    /// The greatest size, or an array's last index.
    pub high: Bound,
    /// `OF OPTIONAL`.
    pub optional: bool,
    /// `OF UNIQUE`.
    pub unique: bool,
    /// The type of its elements.
    pub element: Type,
}

/// A bound, width or precision.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Bound {
    /// `?`, or none given.
    Open,
    /// A constant.
    Fixed(i64),
    /// An expression, with its canonical text.
    Computed(Arc<Body>, String),
}
