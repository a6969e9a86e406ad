//! Resolved expressions and algorithms. This is the contract between the resolver and the code
//! generator of the same version, and no part of the stable API.

pub use crate::ast::{BinaryOp, Literal, UnaryOp};
use crate::schema::*;
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    SelfValue,
    Variable(VariableId),
    Constant(ConstantId),
    /// An enumeration and the position of one of its items.
    Item(TypeId, usize),
    /// The first of these attributes that the instance has.
    Attribute(Box<Expr>, Vec<AttributeId>),
    Group(Box<Expr>, EntityId),
    Index(Box<Expr>, Box<Expr>),
    Slice(Box<[Expr; 3]>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// Elements, each with its repetition.
    Aggregate(Vec<(Expr, Option<Expr>)>),
    Interval(Box<[Expr; 3]>, [BinaryOp; 2]),
    Query(VariableId, Box<Expr>, Box<Expr>),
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
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TypeName {
    Declared(Named),
    /// `REAL`, `LIST` and so on.
    Keyword(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub enum Role {
    Any,
    Attribute(EntityId, AttributeId),
    Nothing,
}

macro_rules! builtins {
    ($($variant:ident $name:literal $arity:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Builtin { $($variant,)* }

        impl Builtin {
            /// Each function with its lower-case name and its number of arguments.
            pub const ALL: &[(Builtin, &str, usize)] = &[$((Builtin::$variant, $name, $arity),)*];

            pub fn name(self) -> &'static str {
                Builtin::ALL[self as usize].1
            }
        }
    };
}

builtins! {
    Abs "abs" 1, Acos "acos" 1, Asin "asin" 1, Atan "atan" 2, Blength "blength" 1, Cos "cos" 1,
    Exists "exists" 1, Exp "exp" 1, Format "format" 2, HiBound "hibound" 1, HiIndex "hiindex" 1,
    Length "length" 1, LoBound "lobound" 1, LoIndex "loindex" 1, Log "log" 1, Log2 "log2" 1,
    Log10 "log10" 1, Nvl "nvl" 2, Odd "odd" 1, RolesOf "rolesof" 1, Sin "sin" 1, SizeOf "sizeof" 1,
    Sqrt "sqrt" 1, Tan "tan" 1, TypeOf "typeof" 1, UsedIn "usedin" 2, Value "value" 1,
    ValueIn "value_in" 2, ValueUnique "value_unique" 1,
}

#[derive(Debug)]
pub enum Statement {
    /// The first expression is a variable with attribute, group and index qualifiers.
    Assign(Expr, Expr),
    Call(AlgorithmId, Vec<Expr>),
    /// List, element, position.
    Insert(Expr, Expr, Expr),
    /// List, position.
    Remove(Expr, Expr),
    If(Expr, Vec<Statement>, Vec<Statement>),
    Case(Expr, Vec<(Vec<Expr>, Vec<Statement>)>, Vec<Statement>),
    Repeat(Box<Repeat>),
    Return(Option<Expr>),
    Escape,
    Skip,
    Unresolved(String),
}

#[derive(Debug)]
pub struct Repeat {
    /// Counter, first value, bound and step.
    pub increment: Option<(VariableId, Expr, Expr, Option<Expr>)>,
    pub while_test: Option<Expr>,
    pub until_test: Option<Expr>,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub struct Algorithm {
    pub name: String,
    pub origin: Origin,
    pub kind: AlgorithmKind,
    pub parameters: Vec<VariableId>,
    /// Each with its first value.
    pub locals: Vec<(VariableId, Option<Expr>)>,
    pub body: Vec<Statement>,
    /// The WHERE clause of a global rule.
    pub rules: Vec<Rule>,
    pub fingerprint: u64,
}

#[derive(Clone, Debug)]
pub enum AlgorithmKind {
    Function(Type),
    Procedure,
    /// Its parameters are the populations after `FOR`.
    Rule,
}

#[derive(Debug)]
pub struct Constant {
    pub name: String,
    pub origin: Origin,
    pub ty: Type,
    pub value: Expr,
    pub fingerprint: u64,
}

#[derive(Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub kind: VariableKind,
    /// `None` in the expression of a WHERE rule, derived attribute or constant.
    pub owner: Option<AlgorithmId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableKind {
    Parameter,
    VarParameter,
    Local,
    Population(EntityId),
    Counter,
    QueryElement,
}

impl Expr {
    pub fn children(&self) -> Vec<&Expr> {
        use ExprKind::*;
        match &self.kind {
            Convert(inner) => [&**inner].into_iter().chain(self.computed_first_index()).collect(),
            Literal(_) | SelfValue | Variable(_) | Constant(_) | Item(..) | Unresolved(_) => {
                Vec::new()
            }
            Attribute(inner, _)
            | Group(inner, _)
            | Unary(_, inner)
            | IsA(inner, _)
            | CountTypes(inner, _)
            | UsedIn(inner, _) => vec![inner],
            Index(left, right) | Binary(_, left, right) | Query(_, left, right) => {
                vec![left, right]
            }
            Slice(operands) | Interval(operands, _) => operands.iter().collect(),
            Aggregate(elements) => elements
                .iter()
                .flat_map(|(element, count)| [element].into_iter().chain(count))
                .collect(),
            Builtin(_, arguments) | Call(_, arguments) => arguments.iter().collect(),
            Construct(parts) => parts.iter().flat_map(|(_, values)| values).collect(),
        }
    }

    /// The lower bound of this expression's ARRAY type, unless it is constant or reads an instance.
    pub fn computed_first_index(&self) -> Option<&Expr> {
        let Type::Aggregate(array) = &self.ty else { return None };
        let (crate::ast::AggregateKind::Array, Bound::Computed(low, _)) = (array.kind, &array.low)
        else {
            return None;
        };
        Some(&low.expr).filter(|low| !low.any(&|part| matches!(part.kind, ExprKind::SelfValue)))
    }

    /// Visits this expression and all within it, outermost first.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        self.children().into_iter().for_each(|child| child.walk(visit));
    }

    pub fn any(&self, test: &dyn Fn(&Expr) -> bool) -> bool {
        test(self) || self.children().into_iter().any(|child| child.any(test))
    }

    /// The variable that this expression is a part of, if it can be assigned to.
    pub fn place_variable(&self) -> Option<VariableId> {
        match &self.kind {
            ExprKind::Variable(id) => Some(*id),
            ExprKind::Attribute(base, _) | ExprKind::Group(base, _) | ExprKind::Index(base, _) => {
                base.place_variable()
            }
            ExprKind::Slice(operands) => operands[0].place_variable(),
            _ => None,
        }
    }

    /// Why the first part of this expression that could not be compiled could not.
    pub fn unresolved(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Unresolved(reason) => Some(reason),
            _ => self.children().into_iter().find_map(Expr::unresolved),
        }
    }
}

impl Statement {
    /// Its own expressions, and the blocks directly within it.
    pub fn parts(&self) -> (Vec<&Expr>, Vec<&[Statement]>) {
        match self {
            Statement::Assign(first, second) | Statement::Remove(first, second) => {
                (vec![first, second], vec![])
            }
            Statement::Call(_, arguments) => (arguments.iter().collect(), vec![]),
            Statement::Insert(list, element, position) => (vec![list, element, position], vec![]),
            Statement::If(test, then, otherwise) => (vec![test], vec![then, otherwise]),
            Statement::Case(selector, actions, otherwise) => (
                [selector]
                    .into_iter()
                    .chain(actions.iter().flat_map(|(labels, _)| labels))
                    .collect(),
                actions.iter().map(|(_, action)| &action[..]).chain([&otherwise[..]]).collect(),
            ),
            Statement::Repeat(repeat) => {
                let control = repeat
                    .increment
                    .iter()
                    .flat_map(|(_, from, to, by)| [from, to].into_iter().chain(by));
                (
                    control.chain(&repeat.while_test).chain(&repeat.until_test).collect(),
                    vec![&repeat.body],
                )
            }
            Statement::Return(value) => (value.iter().collect(), vec![]),
            Statement::Escape | Statement::Skip | Statement::Unresolved(_) => (vec![], vec![]),
        }
    }

    /// The statements of `block` at any depth, in source order.
    pub fn flatten(block: &[Statement]) -> Vec<&Statement> {
        let nested =
            |statement| Statement::parts(statement).1.into_iter().flat_map(Statement::flatten);
        block
            .iter()
            .flat_map(|statement| [statement].into_iter().chain(nested(statement)))
            .collect()
    }
}

impl Algorithm {
    /// Its outermost expressions: first values, those of statements at any depth, and rules.
    pub fn expressions(&self) -> Vec<&Expr> {
        let initial = self.locals.iter().filter_map(|(_, value)| value.as_ref());
        let stated =
            Statement::flatten(&self.body).into_iter().flat_map(|statement| statement.parts().0);
        initial.chain(stated).chain(self.rules.iter().map(|rule| &rule.body.expr)).collect()
    }
}
