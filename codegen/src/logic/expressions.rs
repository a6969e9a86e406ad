//! Expressions other than conditions and built-in functions.

use express_parser::ast::AggregateKind;
use express_parser::code::{BinaryOp, Expr, ExprKind, Literal, Role, UnaryOp};
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::fragment::{Form, Fragment, Level};
use super::{Storage, Writer};
use crate::context::{ident, kind_ident};
use express_parser::code::{ElementOp, MOST_NAMESAKES};

impl<'a> Writer<'a> {
    pub(super) fn expression(&mut self, expression: &'a Expr) -> Fragment {
        let context = self.context;
        match &expression.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::SelfValue => Fragment::atom(quote!(this), Form::Borrowed),
            ExprKind::Variable(id) => self.variable(*id),
            ExprKind::Constant(id) => {
                let name = ident(&context.names.constants[id.index()]);
                Fragment::atom(quote!(functions::#name()), Form::Value)
            }
            ExprKind::Item(id, position) => {
                let (name, item) = (
                    context.type_ident(Named::Type(*id)),
                    ident(&context.names.items[id.index()][*position]),
                );
                let path = ["Int", "Logical", "Value"]
                    .iter()
                    .any(|hidden| name == hidden)
                    .then(|| quote!(super::types::));
                Fragment::atom(quote!(#path #name::#item), Form::Literal)
            }
            ExprKind::Attribute(base, ids) => self.attribute(base, ids),
            ExprKind::Group(base, id) => {
                self.expression(base).call("group", [context.id(Named::Entity(*id))], Form::Value)
            }
            ExprKind::Index(base, index) => {
                self.expression(base).call("at", [self.expression(index).operand()], Form::Value)
            }
            ExprKind::Slice(operands) => {
                let [text, first, last] =
                    operands.each_ref().map(|operand| self.expression(operand));
                text.call("slice", [first.operand(), last.operand()], Form::Value)
            }
            ExprKind::Unary(op, operand) => match (op, self.expression(operand)) {
                (UnaryOp::Plus, value) => value,
                (UnaryOp::Minus, value) => value.negated(),
                (UnaryOp::Not, value) if value.form == Form::Bool => value.prefixed(quote!(!)),
                (UnaryOp::Not, value) => value.logical().prefixed(quote!(!)),
            },
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right),
            ExprKind::Aggregate(elements) => self.aggregate(elements),
            ExprKind::Interval(operands, ops) => {
                let [low, item, high] = operands.each_ref().map(|operand| self.expression(operand));
                let closed = ops.map(|op| op == BinaryOp::LessEqual);
                item.call(
                    "between",
                    [low.borrowed(), high.borrowed(), quote!([#(#closed),*])],
                    Form::Logical,
                )
            }
            ExprKind::Query(kind, variable, source, test) => {
                self.query(*kind, *variable, source, test)
            }
            ExprKind::Partial(base, id) => {
                self.expression(base).call("partial", [context.id(Named::Entity(*id))], Form::Value)
            }
            ExprKind::Element(op, left, right) => {
                let method = match op {
                    ElementOp::Append => "with_element",
                    ElementOp::Prepend => "prepended_to",
                    ElementOp::Remove => "without_element",
                };
                self.expression(left).consume(method, [self.expression(right).owned()])
            }
            ExprKind::IntoArray(value, low) => {
                self.expression(value).consume("into_array", [self.expression(low).operand()])
            }
            ExprKind::Bounded(operands) => {
                let [value, low, high] =
                    operands.each_ref().map(|operand| self.expression(operand));
                value.consume("bounded", [low.operand(), high.operand()])
            }
            ExprKind::Blame(test, offenders) => {
                let (test, offenders) =
                    (self.expression(test).logical().tokens, self.expression(offenders).owned());
                Fragment::atom(quote!(model.blame(#test, || #offenders)), Form::Logical)
            }
            ExprKind::Take(id) => self.variable(*id).method("take", [], Form::Value),
            ExprKind::Once(id, value) => {
                let (cache, value) = (self.variables[id].0.clone(), self.expression(value).owned());
                Fragment::atom(quote!(#cache.get_or_init(|| #value)), Form::Borrowed)
            }
            ExprKind::Cached(ids, query) => {
                let caches = self.caches(ids);
                self.expression(query).after(caches)
            }
            ExprKind::Gathered(value) => self.expression(value).call("gathered", [], Form::Value),
            ExprKind::Distinct(value) => self.expression(value).consume("distinct", []),
            ExprKind::Referring(all, target, entity, via) => {
                let (all, target) = (self.expression(all), self.expression(target).borrowed());
                all.call(
                    "referring_to",
                    [target, context.id(Named::Entity(*entity)), context.attribute_id(*via)],
                    Form::Value,
                )
            }
            ExprKind::Walk(node, operands) => {
                let [start, avoided, next] = &**operands;
                let (start, avoided) =
                    (self.expression(start), self.expression(avoided).borrowed());
                start.call(
                    "walk",
                    [avoided, self.closure(*node, |this| this.expression(next).owned())],
                    Form::Value,
                )
            }
            ExprKind::Harvest(memo, node, operands) => {
                let (start, name) =
                    (self.expression(&operands[0]), self.declare(*node, Storage::Borrowed));
                let (next, crop) =
                    (self.expression(&operands[1]).owned(), self.expression(&operands[2]).owned());
                self.release(*node);
                let parts = quote!(|_part, #name| match _part { eval::Part::Next => #next, eval::Part::Crop => #crop });
                start.call(
                    "harvest",
                    [Fragment::integer((*memo).into()).tokens, parts],
                    Form::Value,
                )
            }
            ExprKind::Builtin(builtin, arguments) => self.builtin(*builtin, arguments),
            ExprKind::Call(id, arguments) => {
                let arguments =
                    arguments.iter().map(|argument| self.expression(argument).borrowed()).collect();
                Fragment::atom(self.call(*id, arguments), Form::Value)
            }
            ExprKind::Construct(parts) => {
                let entities = parts.iter().map(|(id, _)| context.id(Named::Entity(*id)));
                let values: Vec<TokenStream> =
                    parts.iter().map(|(_, values)| self.values(values.iter())).collect();
                Fragment::atom(
                    quote!(Value::construct(&SCHEMA, &[#(#entities),*], &[#(&[#values]),*])),
                    Form::Value,
                )
            }
            ExprKind::IsA(value, name) => self.type_test(value, *name),
            ExprKind::CountTypes(value, names) => self.type_count(value, names),
            ExprKind::UsedIn(value, role) => match (self.expression(value), role) {
                (value, Role::Any) => value.call("users", [], Form::Value),
                (value, Role::Nothing) => value.call("no_users", [], Form::Value),
                (value, Role::Attribute(entity, via)) => value.call(
                    "used_in",
                    [context.id(Named::Entity(*entity)), context.attribute_id(*via)],
                    Form::Value,
                ),
            },
            ExprKind::Convert(value) => {
                let value = self.expression(value);
                self.converted(value, expression)
            }
            ExprKind::Unresolved(reason) => Fragment::not_compiled(reason),
        }
    }

    fn converted(&mut self, value: Fragment, conversion: &'a Expr) -> Fragment {
        match &conversion.ty {
            Type::Aggregate(target) => match (target.kind, &target.low, kind_ident(target.kind)) {
                (AggregateKind::Array, Bound::Fixed(low), _) => {
                    value.consume("into_array", [Fragment::integer(*low).tokens])
                }
                (.., kind) => value.consume("into_kind", [quote!(eval::Kind::#kind)]),
            },
            Type::Named(named) => {
                value.consume("into_type", [quote!(&SCHEMA), self.context.id(*named)])
            }
            _ => value.consume("into_real", []),
        }
    }

    fn values(&mut self, values: impl Iterator<Item = &'a Expr>) -> TokenStream {
        let values = values.map(|value| self.expression(value).owned());
        quote!(#(#values),*)
    }

    /// A call, with the outer variables that a nested algorithm uses.
    pub(super) fn call(&self, id: AlgorithmId, mut arguments: Vec<TokenStream>) -> TokenStream {
        arguments.extend(self.usage.captures(id).iter().map(|variable| {
            match self.variables.get(variable) {
                Some((name, Storage::Shared { is_own: true })) => quote!(&#name),
                Some((name, Storage::Shared { .. })) => quote!(#name),
                None if self.usage.is_shared(*variable) => {
                    quote!(&eval::Shared::new(Value::Indeterminate))
                }
                _ => self.variable(*variable).borrowed(),
            }
        }));
        let name = ident(&self.context.names.algorithms[id.index()]);
        quote!(functions::#name(#(#arguments),*))
    }

    fn attribute(&mut self, base: &'a Expr, ids: &[AttributeId]) -> Fragment {
        let (base, listed) = (
            self.expression(base),
            ids.iter().take(MOST_NAMESAKES).map(|&id| self.context.attribute_id(id)),
        );
        match ids {
            [_] => base.call("get", listed, Form::Value),
            _ if ids.len() <= MOST_NAMESAKES => {
                base.call("get_any", [quote!([#(#listed),*])], Form::Value)
            }
            _ => {
                let name = &self.schema[ids[0]].name;
                base.call(
                    "get_named",
                    [self.context.attribute_id(ids[0]), quote!(#name)],
                    Form::Value,
                )
            }
        }
    }

    fn aggregate(&mut self, elements: &'a [(Expr, Option<Expr>)]) -> Fragment {
        if elements.iter().all(|(_, count)| count.is_none()) {
            let values = self.values(elements.iter().map(|(element, _)| element));
            return Fragment::atom(quote!(Value::of(&[#values])), Form::Value);
        }
        let runs = elements.iter().map(|(element, count)| {
            let element = self.expression(element).owned();
            let count =
                count.as_ref().map_or(Fragment::integer(1), |count| self.expression(count)).owned();
            quote!((#element, #count))
        });
        Fragment::atom(quote!(Value::repeated(&[#(#runs),*])), Form::Value)
    }

    fn binary(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        use BinaryOp::*;
        let method = match op {
            And | Or | Xor => return self.connective(op, left, right),
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual | Same | NotSame => {
                return self.comparison(op, left, right);
            }
            Add | Subtract | Multiply | Divide => {
                let written = self.expression(left);
                return self.arithmetic(op, written, right);
            }
            In => {
                return self.expression(left).call(
                    "is_in",
                    [self.expression(right).borrowed()],
                    Form::Logical,
                );
            }
            Combine => {
                return self.expression(left).call(
                    "combine",
                    [self.expression(right).borrowed()],
                    Form::Value,
                );
            }
            Like => "like",
            Div => "int_div",
            Mod => "modulo",
            Power => "pow",
        };
        self.expression(left).call(
            method,
            [self.expression(right).operand()],
            if op == Like { Form::Logical } else { Form::Value },
        )
    }

    /// `written` is the code for `left`.
    pub(super) fn arithmetic(
        &mut self,
        op: BinaryOp,
        written: Fragment,
        right: &'a Expr,
    ) -> Fragment {
        let other = self.expression(right);
        let (operator, level) = match op {
            BinaryOp::Add => (quote!(+), Level::Sum),
            BinaryOp::Subtract => (quote!(-), Level::Sum),
            BinaryOp::Multiply => (quote!(*), Level::Product),
            _ => (quote!(/), Level::Product),
        };
        match op != BinaryOp::Divide && written.is_int() && other.is_int() {
            true => written.int().infix(operator, level, other, Form::Int),
            false => {
                written.left_operand().infix(operator, level, other.into_operand(), Form::Value)
            }
        }
    }
}

fn literal(value: &Literal) -> Fragment {
    match value {
        Literal::Indeterminate => Fragment::indeterminate(),
        Literal::Logical(Some(value)) => Fragment::atom(quote!(#value), Form::Bool),
        Literal::Logical(None) => Fragment::atom(quote!(Logical::Unknown), Form::Logical),
        Literal::Integer(value) => Fragment::integer(*value),
        Literal::Real(value) if *value == std::f64::consts::PI => {
            Fragment::atom(quote!(::core::f64::consts::PI), Form::Literal)
        }
        Literal::Real(value) => Fragment::atom(
            format!("{value:?}").parse().expect("a finite real is a Rust literal"),
            Form::Literal,
        ),
        Literal::String(text) => Fragment::atom(quote!(#text), Form::Literal),
        Literal::Binary(bits) => Fragment::atom(quote!(Value::binary(#bits)), Form::Value),
    }
}
