//! The interpreter's evaluation of expressions. The interpreter calls the same runtime operations
//! as generated code does, so both give the same results.

use express_parser::ast::AggregateKind;
use express_parser::code::{
    BinaryOp, Expr, ExprKind, Literal, MOST_NAMESAKES, QueryKind, Role, TypeName, UnaryOp,
};
use express_parser::schema::*;
use express_runtime::Logical;
use express_runtime::private::eval::{Order, Value};

use crate::machine::{Machine, not_compiled};
use crate::program::{Program, defined, entity, kind};

impl<'m> Machine<'_, 'm> {
    /// Evaluates an expression.
    ///
    /// This function handles only the most common kinds of expression. It passes the others to
    /// `compound`, which in turn passes the least common to `rare`. The split keeps the stack
    /// frames of the common cases small.
    #[inline]
    pub fn value(&mut self, expression: &'static Expr) -> Value<'m> {
        match &expression.kind {
            ExprKind::SelfValue => self.this.clone(),
            ExprKind::Variable(id) => self.variable(*id).clone(),
            ExprKind::Literal(Literal::Integer(value)) => (*value).into(),
            ExprKind::Attribute(base, ids) => self.attribute(base, ids),
            _ => self.compound(expression),
        }
    }

    /// Evaluates `expression` and passes a reference to its value to `look`. This avoids cloning
    /// the value of SELF or of a variable.
    #[inline]
    pub fn peek<T>(&mut self, expression: &'static Expr, look: impl FnOnce(&Value<'m>) -> T) -> T {
        match &expression.kind {
            ExprKind::SelfValue => look(self.this),
            ExprKind::Variable(id) => look(self.variable(*id)),
            _ => look(&self.value(expression)),
        }
    }

    /// Evaluates the attribute access `base.name`. Several entities may each have an attribute
    /// called `name`, so `ids` lists all the candidates.
    fn attribute(&mut self, base: &'static Expr, ids: &[AttributeId]) -> Value<'m> {
        let program = self.program;
        self.peek(base, |base| match ids {
            [only] => base.get(program.attribute(*only)),
            _ if ids.len() <= MOST_NAMESAKES => {
                base.get_any(ids.iter().map(|&id| program.attribute(id)))
            }
            _ => base.get_named(program.attribute(ids[0]), &program.schema[ids[0]].name),
        })
    }

    /// Evaluates the kinds of expression that are common, but that the method `value` does not
    /// handle itself.
    fn compound(&mut self, expression: &'static Expr) -> Value<'m> {
        let program = self.program;
        match &expression.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::Item { enumeration: id, position } => {
                Value::item(program.tables(), defined(*id), *position)
            }
            ExprKind::Group(base, id) => self.peek(base, |it| it.narrowed_to(entity(*id))),
            ExprKind::Index(base, index) => self.value(base).at(self.value(index)),
            ExprKind::Unary(op, operand) => self.unary(*op, operand),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right),
            ExprKind::Element(op, left, right) => self.element(*op, left, right),
            ExprKind::Builtin(builtin, arguments) => self.builtin(*builtin, arguments),
            ExprKind::Query { kind, variable, source, test } => {
                self.query(*kind, *variable, source, test)
            }
            ExprKind::Call(id, arguments) => {
                let (result, first) = self.call(*id, arguments);
                self.variables.truncate(first);
                result
            }
            ExprKind::IsA(..) => self.truth(expression).into(),
            ExprKind::CountTypes(value, names) => {
                self.peek(value, |it| {
                    Value::from(
                        names.iter().filter(|&&name| has_type(program, it, name)).count() as i64
                    )
                })
            }
            ExprKind::UsedIn(value, role) => self.peek(value, |it| match *role {
                Role::Any => it.referrers(),
                Role::Nothing => it.no_referrers(),
                Role::Attribute(referrer, via) => {
                    it.referrers_in(entity(referrer), program.attribute(via))
                }
            }),
            ExprKind::Convert(value) => converted(program, self.value(value), &expression.ty),
            ExprKind::Extension(extension) => self.optimized(extension),
            _ => self.rare(expression),
        }
    }

    /// Evaluates the uncommon kinds of expression. The methods `value` and `compound` handle all
    /// the other kinds.
    #[inline(never)]
    fn rare(&mut self, expression: &'static Expr) -> Value<'m> {
        let program = self.program;
        match &expression.kind {
            ExprKind::Constant(id) => self.constant(*id),
            ExprKind::Partial(base, id) => self.value(base).partial(entity(*id)),
            ExprKind::Slice { base, first, last } => {
                self.value(base).slice(self.value(first), self.value(last))
            }
            ExprKind::Interval { low, item, high, ops } => {
                let orders = ops
                    .map(|op| if op == BinaryOp::LessEqual { Order::AtMost } else { Order::Less });
                self.value(item).is_within(&self.value(low), &self.value(high), orders).into()
            }
            ExprKind::Aggregate(elements) if elements.iter().all(|(_, count)| count.is_none()) => {
                Value::aggregate(elements.iter().map(|(element, _)| self.value(element)).collect())
            }
            ExprKind::Aggregate(elements) => {
                let run = |(element, count): &'static (Expr, Option<Expr>)| {
                    (self.value(element), count.as_ref().map_or(1.into(), |it| self.value(it)))
                };
                Value::repeated(&elements.iter().map(run).collect::<Vec<_>>())
            }
            ExprKind::Construct(parts) => {
                let entities: Vec<_> = parts.iter().map(|(id, _)| entity(*id)).collect();
                let values: Vec<Vec<Value>> = parts
                    .iter()
                    .map(|(_, all)| all.iter().map(|it| self.value(it)).collect())
                    .collect();
                Value::construct(
                    program.tables(),
                    &entities,
                    &values.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                )
            }
            ExprKind::Unresolved(reason) => not_compiled(reason),
            ExprKind::IntoArray { value, low } => self.value(value).into_array(self.value(low)),
            ExprKind::Bounded { value, low, high } => {
                self.value(value).bounded(self.value(low), self.value(high))
            }
            ExprKind::Blame { test, offenders } => {
                let clause_run = self.clause_run.expect("only a global rule blames");
                clause_run.blame(self.truth(test), || self.value(offenders)).into()
            }
            ExprKind::Literal(_)
            | ExprKind::SelfValue
            | ExprKind::Variable(_)
            | ExprKind::Item { .. }
            | ExprKind::Attribute(..)
            | ExprKind::Group(..)
            | ExprKind::Index(..)
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Element(..)
            | ExprKind::Builtin(..)
            | ExprKind::Query { .. }
            | ExprKind::Call(..)
            | ExprKind::IsA(..)
            | ExprKind::CountTypes(..)
            | ExprKind::UsedIn(..)
            | ExprKind::Convert(_)
            | ExprKind::Extension(_) => unreachable!("`value` or `compound` handles these"),
        }
    }

    fn query(
        &mut self,
        kind: QueryKind,
        variable: VariableId,
        source: &'static Expr,
        test: &'static Expr,
    ) -> Value<'m> {
        let source = self.value(source);
        let clause_run = self.clause_run;
        let passes = &mut |item: Value<'m>| self.with(variable, item, |this| this.is_true(test));
        match kind {
            QueryKind::Select => source.query(passes),
            QueryKind::Count => source.count(passes).into(),
            QueryKind::Any => source.any(passes).into(),
            QueryKind::None => source.none(passes).into(),
            QueryKind::Forbid => {
                clause_run.expect("only a global rule forbids").forbid(&source, passes).into()
            }
            QueryKind::Map => {
                source.map(&mut |item| self.with(variable, item, |this| this.value(test)))
            }
        }
    }

    /// Evaluates an expression as TRUE, FALSE or UNKNOWN. The indeterminate value `?` counts as
    /// UNKNOWN.
    pub fn truth(&mut self, expression: &'static Expr) -> Logical {
        let program = self.program;
        match &expression.kind {
            ExprKind::IsA(_, None) => Logical::False,
            ExprKind::IsA(value, Some(name)) => {
                self.peek(value, |it| has_type(program, it, *name)).into()
            }
            ExprKind::Unary(UnaryOp::Not, operand) => !self.truth(operand),
            ExprKind::Binary(op, left, right)
                if let Some(result) = self.relation(*op, left, right) =>
            {
                result
            }
            _ => self.value(expression).logical(),
        }
    }
}

/// Returns whether `name` is in `TYPEOF(value)`.
#[inline]
fn has_type(program: &Program, value: &Value, name: TypeName) -> bool {
    match name {
        TypeName::Declared(Named::Entity(id)) => value.is(entity(id)),
        TypeName::Declared(Named::Type(id)) => value.is_type(program.tables(), defined(id)),
        TypeName::Keyword(keyword) => value.is_keyword(keyword.name()),
    }
}

/// Converts `value` to the declared type `ty`, for an [`ExprKind::Convert`].
fn converted<'m>(program: &Program, value: Value<'m>, ty: &Type) -> Value<'m> {
    match ty {
        Type::Aggregate(target) => match (target.kind, &target.low) {
            (AggregateKind::Array, Bound::Fixed(low)) => value.into_array(*low),
            _ => value.into_kind(kind(target.kind)),
        },
        Type::Named(Named::Type(id)) => value.into_type(program.tables(), defined(*id)),
        _ => value.into_real(),
    }
}

fn literal<'m>(value: &'static Literal) -> Value<'m> {
    match value {
        Literal::Indeterminate => Value::Indeterminate,
        Literal::Logical(value) => value.map_or(Logical::Unknown, Logical::from).into(),
        Literal::Integer(value) => (*value).into(),
        Literal::Real(value) => (*value).into(),
        Literal::String(text) => text.as_str().into(),
        Literal::Binary(bits) => Value::binary(bits),
    }
}
