//! Expressions and data types in their resolved form, in which names have been replaced by ids.
//! They share a file because each contains the other: an expression has a type, and a type's bounds
//! can be expressions.

use std::sync::Arc;

use super::builtin::Builtin;
use super::extension::Extension;
use super::ids::*;
use crate::ast::{AggregateKind, BinaryOp, Literal, UnaryOp};
use crate::source::Span;

/// A resolved expression, with its type and its position in the source text.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Expr {
    pub kind: ExprKind,
    /// The expression's type, as far as it is known at compile time. It is [`Type::Any`] if the
    /// type is only known at run time.
    pub ty: Type,
    pub span: Span,
}

/// The operation that an [`Expr`] performs, with its operands.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum ExprKind {
    /// A number, string, binary or logical literal, or the indeterminate value `?`.
    Literal(Literal),
    /// `SELF`.
    SelfValue,
    /// Reads a parameter, a LOCAL variable, the counter of a REPEAT loop, or the variable of a
    /// QUERY.
    Variable(VariableId),
    /// Reads a constant that the schema declares.
    Constant(ConstantId),
    /// An enumeration item. `position` is its index among the items of `enumeration`.
    Item { enumeration: TypeId, position: usize },
    /// `base.name`: reads an attribute of an instance.
    ///
    /// The list holds the attributes that `name` may refer to. There can be several, because the
    /// entity of `base` may be unknown until run time, and different entities can use the same
    /// attribute name. Evaluation reads the first listed attribute that the instance has.
    Attribute(Box<Expr>, Vec<AttributeId>),
    /// `base\entity`: the instance `base` if it belongs to that entity, and otherwise the
    /// indeterminate value `?`.
    Group(Box<Expr>, EntityId),
    /// `base[index]`: one element of an aggregate, or one character or bit.
    Index(Box<Expr>, Box<Expr>),
    /// `base[first:last]`: a part of a string or a binary.
    Slice { base: Box<Expr>, first: Box<Expr>, last: Box<Expr> },
    /// An operator with one operand: `+`, `-` or `NOT`.
    Unary(UnaryOp, Box<Expr>),
    /// An operator with its left and right operands.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// A `+` or `-` that adds one element to an aggregate, or removes one. The element may itself
    /// be an aggregate. For example, if `rows` is a list of lists, `rows + row` appends `row` as
    /// one element, and does not concatenate the two lists.
    Element(ElementOp, Box<Expr>, Box<Expr>),
    /// `x\entity` as an operand of `||`. It takes from the instance `x` only the attributes that
    /// `entity` itself declares, without inherited ones. The operator `||` then joins such parts
    /// into one instance.
    Partial(Box<Expr>, EntityId),
    /// An aggregate value such as `[a, b : 3]`, which means `[a, b, b, b]`. Each pair holds an
    /// element and its repeat count, if one is written.
    Aggregate(Vec<(Expr, Option<Expr>)>),
    /// An interval test such as `{low < item <= high}`. `ops` holds the two comparisons, from left
    /// to right.
    Interval { low: Box<Expr>, item: Box<Expr>, high: Box<Expr>, ops: [BinaryOp; 2] },
    /// Evaluates `test` with `variable` set to each element of `source`, as in `QUERY(variable <*
    /// source | test)`. `kind` says what the result is, such as the elements that pass the test or
    /// just their number.
    Query { kind: QueryKind, variable: VariableId, source: Box<Expr>, test: Box<Expr> },
    /// A call of a built-in function, with its arguments.
    Builtin(Builtin, Vec<Expr>),
    /// A call of a function that the schema declares, with its arguments.
    Call(AlgorithmId, Vec<Expr>),
    /// One or more entity constructors joined by `||`, such as `item('a') || point()`. Each pair in
    /// the list is an entity, and the values for the explicit attributes that this entity itself
    /// declares.
    Construct(Vec<(EntityId, Vec<Expr>)>),
    /// The type test `'SCHEMA.ENTITY' IN TYPEOF(x)`. The fields are `x` and the type that the
    /// string names. The type is `None` if the string names no type, and the test is then FALSE.
    IsA(Box<Expr>, Option<TypeName>),
    /// Counts how many of the listed types a value belongs to. EXPRESS writes this as
    /// `SIZEOF(['S.A', 'S.B'] * TYPEOF(x))`, where `*` is set intersection.
    CountTypes(Box<Expr>, Vec<TypeName>),
    /// `USEDIN(x, role)`: the instances that refer to `x` through the attribute that the string
    /// `role` names. This variant is used when `role` is known at compile time.
    UsedIn(Box<Expr>, Role),
    /// Converts the operand to this expression's type. This happens when a value is assigned or
    /// passed as an argument. For example, an INTEGER becomes a REAL, or `[1, 2]` becomes a SET.
    Convert(Box<Expr>),
    /// An expression that could not be compiled. The string is the reason. If evaluation reaches
    /// this expression, the rule being checked is reported as not evaluated.
    Unresolved(String),
    /// Converts `value` to an ARRAY whose first index is `low`, where `low` is only known at run
    /// time.
    IntoArray { value: Box<Expr>, low: Box<Expr> },
    /// Gives the list, set or bag `value` the bounds of its declared type, as in `LIST [low:high]`.
    /// The built-in function LOBOUND then returns `low` for it, and HIBOUND returns `high`.
    Bounded { value: Box<Expr>, low: Box<Expr>, high: Box<Expr> },
    /// Evaluates `test`, and says which instances to blame if it is FALSE. `offenders` computes
    /// those instances, for the validation report.
    ///
    /// `test` is a condition of a global rule. In a condition such as `a AND b`, each operand is
    /// treated separately.
    Blame { test: Box<Expr>, offenders: Box<Expr> },
    /// An operation that a later stage of the compiler defines. The parser never creates it.
    Extension(Box<Extension>),
}

/// An [`ExprKind::Attribute`] lists the attributes that `base.name` may refer to. If the list has
/// at most this many, the interpreter and generated code try them one by one. If it has more, they
/// look the attribute up by its name.
pub const MOST_NAMESAKES: usize = 3;

/// Says what an [`ExprKind::Query`] computes. The resolver recognises common uses of QUERY, such as
/// `SIZEOF(QUERY(…))`, which can be evaluated without collecting the elements that pass the test.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum QueryKind {
    /// `QUERY(…)`: the elements that pass the test.
    Select,
    /// `SIZEOF(QUERY(…))`: the number of elements that pass the test.
    Count,
    /// `SIZEOF(QUERY(…)) > 0`. Evaluation stops at the first element that passes.
    Any,
    /// `SIZEOF(QUERY(…)) = 0`. Evaluation stops at the first element that passes.
    None,
    /// `SIZEOF(QUERY(…)) = 0` as the condition of a global rule. Each element that passes the
    /// query's test breaks the rule. Evaluation does not stop at the first one, so that the
    /// validation report can list them all.
    Forbid,
    /// Like `Iterator::map`: replaces each element by the value of the query's `test`, which here
    /// can be an expression of any type. The resolver uses this to convert the elements of an
    /// aggregate to another type.
    Map,
}

/// The operation of an [`ExprKind::Element`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum ElementOp {
    /// `aggregate + element`
    Append,
    /// `element + aggregate`
    Prepend,
    /// `aggregate - element`
    Remove,
}

/// The type that is named by the string in a type test such as `'S.POINT' IN TYPEOF(x)`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum TypeName {
    /// An entity or a defined type, as in `'S.POINT'`.
    Declared(Named),
    /// A built-in type, as in `'REAL'`.
    Keyword(TypeKeyword),
}

/// A built-in type that TYPEOF can return, such as `REAL` or `LIST`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct TypeKeyword(usize);

impl TypeKeyword {
    const NAMES: [&str; 11] = [
        "INTEGER", "REAL", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL", "ARRAY", "LIST",
        "BAG", "SET",
    ];

    /// Returns the keyword that is spelled `name` in any letter case, if there is one.
    pub(crate) fn named(name: &str) -> Option<TypeKeyword> {
        Self::NAMES.iter().position(|it| it.eq_ignore_ascii_case(name)).map(TypeKeyword)
    }

    /// Returns the keyword in upper case.
    pub fn name(self) -> &'static str {
        Self::NAMES[self.0]
    }
}

/// The resolved second argument of `USEDIN(x, role)`. USEDIN finds the instances that refer to `x`,
/// and the role says which attribute must hold the reference.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Role {
    /// The empty string: any attribute counts.
    Any,
    /// `'S.ENTITY.ATTRIBUTE'`: only this attribute, in instances of this entity, counts.
    Attribute(EntityId, AttributeId),
    /// A string that names no attribute, so USEDIN finds no instance.
    Nothing,
}

impl Expr {
    /// Returns a new expression with the given `kind` and `ty`. Only the position in the source
    /// text is copied from `self`.
    pub fn with_kind(&self, kind: ExprKind, ty: Type) -> Expr {
        Expr { kind, ty, span: self.span }
    }

    /// Replaces this expression by a new parent node, which `outer` builds from the old expression.
    /// The type and the source position stay the same.
    pub fn wrap(&mut self, outer: impl FnOnce(Box<Expr>) -> ExprKind) {
        let kind = std::mem::replace(&mut self.kind, ExprKind::SelfValue);
        self.kind = outer(Box::new(self.with_kind(kind, self.ty.clone())));
    }

    /// Returns the variable's id if this expression is just a variable.
    pub fn as_variable(&self) -> Option<VariableId> {
        if let ExprKind::Variable(id) = self.kind { Some(id) } else { None }
    }

    /// Returns the value if this expression is an integer literal.
    pub fn as_integer(&self) -> Option<i64> {
        if let ExprKind::Literal(Literal::Integer(value)) = self.kind { Some(value) } else { None }
    }

    /// Returns the first argument if this expression is a call of `builtin`.
    pub fn operand_of(&self, builtin: Builtin) -> Option<&Expr> {
        match &self.kind {
            ExprKind::Builtin(called, arguments) if *called == builtin => arguments.first(),
            _ => None,
        }
    }

    /// Returns the variable that an assignment to this expression would change, such as `p` for
    /// `p.coordinates[1]`. Returns `None` if this expression cannot be the target of an assignment.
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

/// The whole expression of a WHERE rule, of a derived attribute, or of a bound that is computed at
/// run time (such as the `n` in `LIST [1:n]`).
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Body {
    /// The resolved expression. It is not part of the stable API.
    #[doc(hidden)]
    pub expr: Expr,
    /// A hash of the expression, for comparing versions of a schema. It ignores layout, remarks
    /// (EXPRESS comments) and letter case. It also ignores the schema's name in strings such as
    /// `'IFC4.IFCWALL'`, because that name differs between versions.
    pub fingerprint: u64,
    /// The expression as EXPRESS text, on one line and without comments.
    pub text: String,
    /// The position of the expression in the source text.
    pub span: Span,
}

/// The type of an attribute, a variable or an expression.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Type {
    /// An entity or a defined type.
    Named(Named),
    /// `INTEGER`.
    Integer,
    /// `REAL`, with its precision in significant digits.
    Real(Bound),
    /// `NUMBER`.
    Number,
    /// `BOOLEAN`.
    Boolean,
    /// `LOGICAL`.
    Logical,
    /// `STRING`, with its width in characters, and `true` if that width is `FIXED`.
    String(Bound, bool),
    /// `BINARY`, with its width in bits, and `true` if that width is `FIXED`.
    Binary(Bound, bool),
    /// An ARRAY, LIST, BAG or SET.
    Aggregate(Arc<Aggregate>),
    /// `GENERIC_ENTITY`: an instance of any entity.
    AnyEntity,
    /// Any type. It stands for EXPRESS's `GENERIC`, and is also given to an expression whose type
    /// is only known at run time.
    Any,
}

/// An ARRAY, LIST, BAG or SET type.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Aggregate {
    /// Says whether the type is an ARRAY, a LIST, a BAG or a SET.
    pub kind: AggregateKind,
    /// The minimum number of elements, or the first index of an ARRAY.
    pub low: Bound,
    /// The maximum number of elements, or the last index of an ARRAY.
    pub high: Bound,
    /// Whether the type says `OF OPTIONAL`, so that elements may be missing.
    pub optional: bool,
    /// Whether the type says `OF UNIQUE`, so that no element may occur twice.
    pub unique: bool,
    /// The type of the elements.
    pub element: Type,
}

/// A number in a type: an aggregate's bound, the width of a string or binary, or the precision of a
/// real.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Bound {
    /// No limit. The schema either gives no number, or writes the EXPRESS symbol `?`, as in `LIST
    /// [1:?]`.
    Open,
    /// A number that is known at compile time.
    Fixed(i64),
    /// A bound that is evaluated at run time, such as the `n` in `LIST [1:n]`. The fields are the
    /// expression, and its EXPRESS text printed in a canonical form.
    Computed(Arc<Body>, String),
}
