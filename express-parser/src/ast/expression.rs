use super::Name;
use crate::source::Span;

/// An expression. `Display` prints it as EXPRESS.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    /// Its form.
    pub kind: ExprKind,
    /// Where it stands.
    pub span: Span,
    pub(crate) height: u16,
}

/// The forms of an [`Expr`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ExprKind {
    /// A literal.
    Literal(Literal),
    /// `SELF`
    SelfValue,
    /// A variable, attribute, constant, enumeration item, population or function.
    Name(Name),
    /// A function call or an entity constructor.
    Call(Name, Vec<Expr>),
    /// `base.name`
    Attribute(Box<Expr>, Name),
    /// `base\entity`
    Group(Box<Expr>, Name),
    /// `base[first]` or `base[first:last]`
    Index(Box<Expr>, Box<Expr>, Option<Box<Expr>>),
    /// A sign or `NOT`.
    Unary(UnaryOp, Box<Expr>),
    /// Two operands and an operator.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `[element : repetition, …]`
    Aggregate(Vec<(Expr, Option<Expr>)>),
    /// `{low < item <= high}`
    Interval(Box<[Expr; 3]>, [BinaryOp; 2]),
    /// `QUERY(variable <* source | test)`
    Query(Name, Box<Expr>, Box<Expr>),
}

impl ExprKind {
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
    /// `?`
    Indeterminate,
    /// `TRUE`, `FALSE`, or `None` for `UNKNOWN`.
    Logical(Option<bool>),
    /// A whole number.
    Integer(i64),
    /// A finite real number.
    Real(f64),
    /// A simple or encoded string, decoded.
    String(String),
    /// Bits, as `0` and `1`.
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

/// How tightly an operator binds, loosest first.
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
    pub(crate) fn tighter(self) -> Precedence {
        match self {
            Precedence::Relation => Precedence::Sum,
            Precedence::Sum => Precedence::Product,
            Precedence::Product => Precedence::Power,
            Precedence::Power => Precedence::Unary,
            Precedence::Unary | Precedence::Primary => Precedence::Primary,
        }
    }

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
