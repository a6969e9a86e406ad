//! The part of the [`Describer`] that describes algorithms, statements and expressions.

use std::mem::discriminant;

use super::description::{Describer, sorted};
use crate::code::{
    Algorithm, AlgorithmKind, Expr, ExprKind, Literal, MOST_NAMESAKES, Role, Statement, VariableId,
    VariableKind,
};
use crate::resolve::Item;
use crate::schema::{AttributeId, EntityId, Named};

impl Describer<'_> {
    pub fn algorithm(&mut self, algorithm: &Algorithm) {
        if let AlgorithmKind::Function(result) = &algorithm.kind {
            self.data_type(result);
        }
        for &parameter in &algorithm.parameters {
            let is_var = self.schema[parameter].kind == VariableKind::VarParameter;
            self.say(if is_var { "a VAR parameter" } else { "a parameter" });
            self.data_type(&self.schema[parameter].ty);
        }
        for (local, initial) in &algorithm.locals {
            self.data_type(&self.schema[*local].ty);
            initial.iter().for_each(|it| self.expression(it));
        }
        self.block(&algorithm.body);
    }

    fn block(&mut self, statements: &[Statement]) {
        for statement in statements {
            match statement {
                Statement::Call(id, _) if self.names.contains_key(&Item::Algorithm(*id)) => {
                    self.say(format!("a call of `{}`", self.name(Item::Algorithm(*id))));
                }
                Statement::Call(copy, _) if self.copies.insert(*copy) => {
                    self.algorithm(&self.schema[*copy]);
                }
                Statement::Unresolved(_) => self.say("a statement that cannot be evaluated"),
                Statement::Repeat(repeat) => {
                    let (has_while, has_until) =
                        (repeat.while_test.is_some(), repeat.until_test.is_some());
                    self.say(format!("a loop (WHILE: {has_while}, UNTIL: {has_until})"));
                }
                other => self.say(format!("a statement ({:?})", discriminant(other))),
            }
            let (expressions, blocks) = statement.parts();
            expressions.into_iter().for_each(|it| self.expression(it));
            blocks.into_iter().for_each(|it| self.block(it));
        }
        self.say("the end of the statements");
    }

    pub fn expression(&mut self, expression: &Expr) {
        let outer = self.span.replace(expression.span);
        let text = self.operation(expression);
        self.say(text);
        if let ExprKind::Convert(_) = expression.kind {
            self.data_type(&expression.ty);
        }
        expression.each_child(|it| self.expression(it));
        self.say("no further operand");
        self.span = outer;
    }

    /// Describes only the outermost operation of `expression`, and not its operands.
    fn operation(&mut self, expression: &Expr) -> String {
        match &expression.kind {
            ExprKind::Literal(Literal::String(text)) => {
                format!("'{}'", self.new_strings.get(&expression.span.into()).unwrap_or(text))
            }
            ExprKind::Literal(value) => format!("the value {value:?}"),
            ExprKind::SelfValue => "SELF".to_owned(),
            ExprKind::Variable(id) => self.variable(*id),
            ExprKind::Constant(id) => format!("the constant `{}`", self.name(Item::Constant(*id))),
            ExprKind::Item { enumeration, position } => {
                let name = self.name(Item::Named(Named::Type(*enumeration)));
                format!("the item at index {position} of `{name}`")
            }
            ExprKind::Attribute(_, ids) => format!("the attribute {}", self.candidates(ids)),
            ExprKind::Group(_, id) => format!("the group `{}`", self.entity_name(*id)),
            ExprKind::Partial(_, id) => format!("the part `{}`", self.entity_name(*id)),
            ExprKind::Unary(op, _) => format!("the operator {op:?}"),
            ExprKind::Binary(op, ..) => format!("the operator `{}`", op.symbol()),
            ExprKind::Element(op, ..) => format!("the operation {op:?} on one element"),
            ExprKind::Query { kind, variable, .. } => {
                format!("a query ({kind:?}) with {}", self.variable(*variable))
            }
            ExprKind::Interval { ops: [low, high], .. } => {
                format!("an interval with `{}` and `{}`", low.symbol(), high.symbol())
            }
            ExprKind::Aggregate(elements) => format!("an aggregate of {} terms", elements.len()),
            ExprKind::Builtin(builtin, _) => format!("a call of {}", builtin.name()),
            ExprKind::Call(id, _) => format!("a call of `{}`", self.name(Item::Algorithm(*id))),
            ExprKind::Construct(parts) => {
                let names = parts.iter().map(|(id, _)| self.entity_name(*id));
                format!("a new `{}`", Vec::from_iter(names).join(" || "))
            }
            ExprKind::IsA(_, name) => format!("a test for {}", self.type_names(*name)),
            ExprKind::CountTypes(_, names) => {
                format!("a count of {}", self.type_names(names.iter().copied()))
            }
            ExprKind::UsedIn(_, Role::Any) => "USEDIN in any role".to_owned(),
            ExprKind::UsedIn(_, Role::Attribute(entity, via))
                if self.is_possible(Named::Entity(*entity)) =>
            {
                format!(
                    "USEDIN by `{}` as `{}`",
                    self.entity_name(*entity),
                    self.attribute_name(*via)
                )
            }
            ExprKind::UsedIn(..) => "a USEDIN that finds nothing".to_owned(),
            ExprKind::Convert(_) => "a conversion".to_owned(),
            ExprKind::Unresolved(_) => "an expression that cannot be evaluated".to_owned(),
            // The remaining kinds of expression contain no names, so the kind alone is enough to
            // describe them.
            other => format!("another expression ({:?})", discriminant(other)),
        }
    }

    /// Describes a variable by its position or by a number. Its name is not used, because
    /// flattening the schema may rename the variable.
    fn variable(&mut self, id: VariableId) -> String {
        if let Some(owner) = self.schema[id].owner {
            let Algorithm { parameters, locals, .. } = &self.schema[owner];
            let mut declared = parameters.iter().chain(locals.iter().map(|(local, _)| local));
            if let Some(at) = declared.position(|&it| it == id) {
                return format!(
                    "the variable at index {at} of `{}`",
                    self.name(Item::Algorithm(owner))
                );
            }
        }
        let next = self.variables.len();
        format!("the loop or query variable {}", self.variables.entry(id).or_insert(next))
    }

    /// Lists the names of the attributes `ids`, which are the attributes that `x.name` may read.
    ///
    /// The names are sorted unless their order matters. It matters if one instance can have two of
    /// the attributes, and the list is short enough to be tried in order at run time. The limit for
    /// that is `MOST_NAMESAKES`.
    fn candidates(&self, ids: &[AttributeId]) -> String {
        let schema = self.schema;
        let is_possible = |id: &AttributeId| self.is_possible(Named::Entity(schema[*id].owner));
        let kept: Vec<AttributeId> = ids.iter().copied().filter(is_possible).collect();
        let may_meet = |a: EntityId, b: EntityId| {
            schema[a].lineage.iter().any(|&it| schema.is_a(b, it))
                || EntityId::all(schema).any(|it| schema.is_a(it, a) && schema.is_a(it, b))
        };
        let meets_earlier = |at: usize| {
            kept[..at].iter().any(|&it| may_meet(schema[it].owner, schema[kept[at]].owner))
        };
        let names = kept.iter().map(|&it| format!("`{}`", self.attribute_name(it)));
        match ids.len() <= MOST_NAMESAKES && (1..kept.len()).any(meets_earlier) {
            true => Vec::from_iter(names).join(" or else "),
            false => sorted(names),
        }
    }
}
