//! The syntax tree of expressions, and the precedence of operators.

use super::name::Name;
use crate::source::Span;

/// An expression. `Display` prints it as EXPRESS.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    /// The kind of expression, with its operands.
    pub kind: ExprKind,
    /// The location of the expression in the source, including any parentheses around it.
    pub span: Span,
    /// The number of levels in this expression's tree. A literal or a name has the height 1.
    pub(crate) height: u16,
}

/// The forms of an [`Expr`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ExprKind {
    /// A literal value, such as `1.5` or `'text'`.
    Literal(Literal),
    /// `SELF`: the instance or value for which the enclosing rule or derived attribute is being
    /// evaluated.
    SelfValue,
    /// A name on its own. It may name a variable, an attribute, a constant, an enumeration item or
    /// a function without parameters. In a global rule it may also name an entity, and then stands
    /// for all instances of that entity.
    Name(Name),
    /// A function call or an entity constructor.
    Call(Name, Vec<Expr>),
    /// `base.name`: an attribute of an instance, or an item of an enumeration.
    Attribute(Box<Expr>, Name),
    /// `base\entity`: the instance `base`, viewed as `entity`, which is usually one of its
    /// supertypes. An example is `SELF\pipe` in `SELF\pipe.bore`.
    Group(Box<Expr>, Name),
    /// `base[first]` for one element, or `base[first:last]` for a part of a string or binary.
    Index(Box<Expr>, Box<Expr>, Option<Box<Expr>>),
    /// A unary `+`, `-` or `NOT`, and its operand.
    Unary(UnaryOp, Box<Expr>),
    /// A binary operator, and its left and right operands.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// An aggregate value such as `[a, b : 3]`, which means `[a, b, b, b]`. Each pair holds an
    /// element and its repeat count, if one is written.
    Aggregate(Vec<(Expr, Option<Expr>)>),
    /// A range test such as `{low < item <= high}`, with its three operands and two operators.
    Interval(Box<[Expr; 3]>, [BinaryOp; 2]),
    /// `QUERY(variable <* source | test)`: the elements of `source` for which `test` is TRUE.
    Query(Name, Box<Expr>, Box<Expr>),
}

impl ExprKind {
    /// Calls `visit` on each direct operand, in source order.
    pub(crate) fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expr)) {
        match self {
            ExprKind::Literal(_) | ExprKind::SelfValue | ExprKind::Name(_) => {}
            ExprKind::Call(_, arguments) => arguments.iter().for_each(visit),
            ExprKind::Attribute(base, _) | ExprKind::Group(base, _) | ExprKind::Unary(_, base) => {
                visit(base)
            }
            ExprKind::Index(base, first, last) => {
                [base, first].into_iter().chain(last).for_each(|e| visit(e))
            }
            ExprKind::Binary(_, left, right) | ExprKind::Query(_, left, right) => {
                visit(left);
                visit(right);
            }
            ExprKind::Aggregate(elements) => {
                elements
                    .iter()
                    .flat_map(|(element, count)| [element].into_iter().chain(count))
                    .for_each(visit);
            }
            ExprKind::Interval(operands, _) => operands.iter().for_each(visit),
        }
    }
}

/// A literal value.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Literal {
    /// `?`, the indeterminate value.
    Indeterminate,
    /// A logical literal: `Some(true)` for `TRUE`, `Some(false)` for `FALSE`, and `None` for
    /// `UNKNOWN`.
    Logical(Option<bool>),
    /// A whole number.
    Integer(i64),
    /// A finite real number.
    Real(f64),
    /// A string, with its quotes removed and its escapes decoded.
    String(String),
    /// A binary value such as `%0101`, stored as a string of `0` and `1`.
    Binary(String),
}

/// An operator before its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum UnaryOp {
    /// `+`
    Plus,
    /// `-`
    Minus,
    /// `NOT`
    Not,
}

/// How tightly an operator binds. The variants are ordered from loosest to tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Precedence {
    Relation,
    Sum,
    Product,
    Power,
    Unary,
    Primary,
}

impl Precedence {
    /// Returns the next tighter level. `Primary` is the tightest, and returns itself.
    pub(crate) fn tighter(self) -> Precedence {
        match self {
            Precedence::Relation => Precedence::Sum,
            Precedence::Sum => Precedence::Product,
            Precedence::Product => Precedence::Power,
            Precedence::Power => Precedence::Unary,
            Precedence::Unary | Precedence::Primary => Precedence::Primary,
        }
    }

    /// Returns whether operators of this level can be chained: `a - b - c` is allowed, but `a < b <
    /// c` is not.
    pub(crate) fn associates(self) -> bool {
        matches!(self, Precedence::Sum | Precedence::Product)
    }
}

macro_rules! binary_operators {
    ($($variant:ident $symbol:literal $level:ident,)*) => {
        /// An operator between two operands.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
        pub enum BinaryOp {
            $(#[doc = concat!("`", $symbol, "`")] $variant,)*
        }

        impl BinaryOp {
            pub(crate) fn symbol(self) -> &'static str {
                match self { $(BinaryOp::$variant => $symbol,)* }
            }

            pub(crate) fn from_symbol(symbol: &str) -> Option<BinaryOp> {
                match symbol { $($symbol => Some(BinaryOp::$variant),)* _ => None }
            }

            pub(crate) fn precedence(self) -> Precedence {
                match self { $(BinaryOp::$variant => Precedence::$level,)* }
            }
        }
    };
}

binary_operators! {
    Equal "=" Relation,
    NotEqual "<>" Relation,
    Less "<" Relation,
    LessEqual "<=" Relation,
    Greater ">" Relation,
    GreaterEqual ">=" Relation,
    Same ":=:" Relation,
    NotSame ":<>:" Relation,
    In "IN" Relation,
    Like "LIKE" Relation,
    Add "+" Sum,
    Subtract "-" Sum,
    Or "OR" Sum,
    Xor "XOR" Sum,
    Multiply "*" Product,
    Divide "/" Product,
    Div "DIV" Product,
    Mod "MOD" Product,
    And "AND" Product,
    Combine "||" Product,
    Power "**" Power,
}
