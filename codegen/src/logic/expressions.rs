//! Translates an expression to Rust. Literals, arithmetic, aggregates, conversions and calls are
//! handled here, and the other kinds in the neighbouring files.

use express_lower::optimized::Optimized;
use express_parser::ast::AggregateKind;
use express_parser::code::{BinaryOp, ElementOp, Expr, ExprKind, Literal, UnaryOp};
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::fragment::{Form, Fragment, Hold, Level};
use super::{Storage, Writer};
use crate::analysis::Tag;
use crate::context::ident;

impl<'a> Writer<'a> {
    /// Translates any expression, and returns the Rust tokens with their Rust type.
    pub(super) fn expression(&mut self, expression: &'a Expr) -> Fragment {
        let context = self.context;
        match &expression.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::SelfValue => {
                self.reads_self = true;
                Fragment::atom(
                    quote!(this),
                    Form::Typed(
                        self.own.get_or_insert_with(|| context.tag(&expression.ty)).clone(),
                        Hold::Borrowed,
                    ),
                )
            }
            ExprKind::Variable(id) => self.variable(*id),
            ExprKind::Constant(id) => {
                let name = ident(&context.names.constants[id.index()]);
                Fragment::atom(
                    quote!(algorithms::#name()),
                    Form::temporary(context.tag(&self.schema[*id].ty)),
                )
            }
            ExprKind::Item { enumeration: id, position } => {
                let name = context.type_ident(Named::Type(*id));
                let item = ident(&context.names.items[id.index()][*position]);
                Fragment::atom(quote!(#name::#item), Form::Literal(Tag::Named(Named::Type(*id))))
            }
            ExprKind::Attribute(base, ids) => self.attribute(base, ids),
            ExprKind::Group(base, id) => self.group(base, *id),
            ExprKind::Index(base, index) => {
                let base = self.expression(base);
                let index = self.expression(index).operand();
                match base.tag() {
                    Tag::Many(element) => {
                        self.any_typed(base).method("at", [index], Form::temporary(*element))
                    }
                    _ => self.call_on(base, "at", [index], Form::Dynamic),
                }
            }
            ExprKind::Slice { base, first, last } => {
                let [text, first, last] =
                    [base, first, last].map(|operand| self.expression(operand));
                self.call_on(text, "slice", [first.operand(), last.operand()], Form::Dynamic)
            }
            ExprKind::Unary(op, operand) => match (op, self.expression(operand)) {
                (UnaryOp::Plus, value) => value,
                (UnaryOp::Not, value) => self.truth(value).negated(),
                (UnaryOp::Minus, value) => {
                    let mut operand = self.subject(value).into_operand();
                    operand.form = result_of(&operand, operand.tag());
                    operand.prefixed(quote!(-))
                }
            },
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right),
            ExprKind::Aggregate(elements) => self.aggregate(elements),
            ExprKind::Interval { low, item, high, ops } => self.interval([low, item, high], *ops),
            ExprKind::Query { kind, variable, source, test } => {
                self.query(*kind, *variable, source, test)
            }
            ExprKind::Builtin(builtin, arguments) => self.builtin(*builtin, arguments),
            ExprKind::Call(id, arguments) => {
                let mut passed = Vec::new();
                for (argument, &parameter) in arguments.iter().zip(&self.schema[*id].parameters) {
                    let value = self.expression(argument);
                    passed.push(self.borrowed(value, &self.tag_of(parameter)));
                }
                let form = context
                    .truths
                    .of_function(*id)
                    .map_or_else(|| Form::temporary(self.result_tag(*id)), Form::from);
                Fragment::atom(self.call(*id, passed), form)
            }
            ExprKind::Construct(parts) => self.construct(parts),
            ExprKind::IsA(value, name) => self.type_test(value, *name),
            ExprKind::CountTypes(value, names) => self.type_count(value, names),
            ExprKind::UsedIn(value, role) => self.referrers(value, *role),
            ExprKind::Convert(value) => {
                let value = self.expression(value);
                self.converted(value, &expression.ty)
            }
            ExprKind::Unresolved(reason) => Fragment::not_compiled(reason),
            ExprKind::Partial(base, id) => {
                let base = self.expression(base);
                self.call_on(base, "partial", [context.id(Named::Entity(*id))], Form::Dynamic)
            }
            ExprKind::Element(op, left, right) => {
                let left = self.expression(left);
                let right = self.expression(right);
                match op {
                    ElementOp::Append => self.consume(left, "with_element", [right.operand()]),
                    ElementOp::Prepend => self.consume(left, "prepended_to", [right.operand()]),
                    ElementOp::Remove => {
                        self.call_on(left, "without_element", [right.value()], Form::Dynamic)
                    }
                }
            }
            ExprKind::IntoArray { value, low } => {
                let value = self.expression(value);
                let low = self.expression(low);
                self.consume(value, "into_array", [low.operand()])
            }
            ExprKind::Bounded { value, low, high } => {
                let [value, low, high] = [value, low, high].map(|operand| self.expression(operand));
                self.consume(value, "bounded", [low.operand(), high.operand()])
            }
            ExprKind::Blame { test, offenders } => {
                let test = self.expression(test);
                let offenders = self.expression(offenders).value();
                let test = self.logical(test).tokens;
                Fragment::atom(quote!(model.blame(#test, || #offenders)), Form::Logical)
            }
            ExprKind::Extension(extension) => self.optimized(Optimized::decode(extension)),
        }
    }

    /// Writes the conversion of `value` to the declared type `ty`.
    fn converted(&mut self, value: Fragment, ty: &Type) -> Fragment {
        if let (Form::Elements { .. }, Type::Aggregate(target)) = (&value.form, ty)
            && value.tokens.is_empty()
            && !matches!(target.kind, AggregateKind::Array | AggregateKind::Any)
        {
            let name = ident(&format!("empty_{}", target.kind.keyword().to_ascii_lowercase()));
            return Fragment::atom(quote!(#name), Form::Empty(self.context.tag(ty)));
        }
        // A `Value` or a bare list of elements has no static type yet, so give it the target type.
        let value = if let Form::Dynamic | Form::Elements { .. } = value.form {
            self.typed(value, &self.context.tag(ty))
        } else {
            value
        };
        match (ty, self.schema.base_type(ty)) {
            (Type::Aggregate(target), _) => match (target.kind, &target.low) {
                (AggregateKind::Array, Bound::Fixed(low)) => {
                    self.consume(value, "into_array", [Fragment::integer(*low).tokens])
                }
                (AggregateKind::Array, _) => {
                    self.consume(value, "into_kind", [quote!(eval::Kind::Array)])
                }
                (AggregateKind::Any, _) => value,
                (kind, _) => self.consume(
                    value,
                    &format!("into_{}", kind.keyword().to_ascii_lowercase()),
                    [],
                ),
            },
            (Type::Named(named), Type::Real(_) | Type::Aggregate(_)) => {
                self.consume(value, "typed", [self.context.id(*named)])
            }
            (Type::Named(named), _) => self.consume(value, "named", [self.context.id(*named)]),
            _ => self.detached(value).method("into_real", [], Form::temporary(Tag::Real)),
        }
    }

    /// Writes a call of the EXPRESS function or procedure `id`. If `id` is nested in another
    /// function or procedure, it may use variables of the enclosing one. Those variables are passed
    /// as extra arguments.
    pub(super) fn call(&self, id: AlgorithmId, mut arguments: Vec<TokenStream>) -> TokenStream {
        let usage = self.context.usage;
        let maybe = self.context.maybe();
        arguments.extend(usage.captures(id).iter().map(|&variable| {
            match self.variables.get(&variable) {
                Some((name, Storage::Shared { is_own: true })) => quote!(&#name),
                Some((name, Storage::Shared { .. })) => quote!(#name),
                None if usage.is_shared(variable) => quote!(&eval::Shared::new(#maybe::UNSET)),
                _ => self.borrowed(self.variable(variable), &self.tag_of(variable)),
            }
        }));
        let name = ident(&self.context.names.algorithms[id.index()]);
        quote!(algorithms::#name(#(#arguments),*))
    }

    fn aggregate(&mut self, elements: &'a [(Expr, Option<Expr>)]) -> Fragment {
        if elements.iter().any(|(_, count)| count.is_some()) {
            let runs = elements.iter().map(|(element, count)| {
                let element = self.expression(element).value();
                let count = count
                    .as_ref()
                    .map_or(Fragment::integer(1), |count| self.expression(count))
                    .value();
                quote!((#element, #count))
            });
            return Fragment::atom(quote!(eval::repeated(&[#(#runs),*])), Form::Dynamic);
        }
        match elements.iter().map(|(it, _)| self.as_measure(it)).collect::<Option<Vec<_>>>() {
            Some(all) if all.len() > 1 && all.iter().all(|it| it.0 == all[0].0) => {
                let bare = self.elements(all.iter().map(|it| it.1));
                let tag = Tag::Real.many();
                self.consume(self.typed(bare, &tag), "each_typed", [self.context.id(all[0].0)])
            }
            _ => self.elements(elements.iter().map(|it| &it.0)),
        }
    }

    /// If `expression` converts a number to a defined type based on REAL, such as a length measure,
    /// returns that type and the number.
    fn as_measure(&self, expression: &'a Expr) -> Option<(Named, &'a Expr)> {
        match (&expression.kind, &expression.ty, self.schema.base_type(&expression.ty)) {
            (ExprKind::Convert(number), Type::Named(named), Type::Real(_)) => {
                Some((*named, number))
            }
            _ => None,
        }
    }

    /// Translates the elements of an aggregate initialiser such as `[a, b, c]`. If all elements can
    /// be given the same Rust type, the result is a plain Rust array of that type. Otherwise each
    /// element is converted to a `Value`.
    fn elements(&mut self, elements: impl Iterator<Item = &'a Expr>) -> Fragment {
        let values: Vec<Fragment> = elements.map(|it| self.expression(it)).collect();
        let tag = values.first().map_or(Tag::Generic, Fragment::tag);
        let are_alike = |all: &[Fragment]| all.windows(2).all(|pair| pair[0].form == pair[1].form);
        let mut alike: Vec<Fragment> = values.iter().cloned().map(Fragment::into_operand).collect();
        if !are_alike(&alike) && values.iter().all(|it| it.tag() == tag) {
            alike = values.iter().cloned().map(|it| self.detached(it)).collect();
        }
        if are_alike(&alike) {
            let implies_type = alike.first().is_some_and(|it| {
                matches!(
                    it.form,
                    Form::Typed(..) | Form::Literal(Tag::Real | Tag::Integer | Tag::Text)
                )
            });
            let tokens = alike.into_iter().map(|it| it.tokens);
            return Fragment::atom(
                quote!(#(#tokens),*),
                Form::Elements { element: tag, implies_type },
            );
        }
        let values = values.into_iter().map(Fragment::value);
        Fragment::atom(quote!(eval::values([#(#values),*])), Form::Dynamic)
    }

    fn binary(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        use BinaryOp::*;
        let (method, form) = match op {
            And | Or | Xor => return self.connective(op, left, right),
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual | Same | NotSame => {
                return self.comparison(op, left, right);
            }
            Add | Subtract | Multiply | Divide => return self.arithmetic(op, left, right),
            In => return self.membership(left, right),
            Combine => ("combine", Form::Dynamic),
            Like => ("like", Form::Logical),
            Div => ("int_div", Form::Dynamic),
            Mod => ("modulo", Form::Dynamic),
            Power => ("pow", Form::Dynamic),
        };
        let left = self.expression(left);
        let right = self.expression(right);
        self.call_on(
            left,
            method,
            [if op == Combine { self.value_reference(right) } else { right.operand() }],
            form,
        )
    }

    fn arithmetic(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        let left = self.expression(left);
        let right = self.expression(right).into_operand();
        let (operator, level) = match op {
            BinaryOp::Add => (quote!(+), Level::Sum),
            BinaryOp::Subtract => (quote!(-), Level::Sum),
            BinaryOp::Multiply => (quote!(*), Level::Product),
            _ => (quote!(/), Level::Product),
        };
        if op != BinaryOp::Divide && left.is_int() && right.is_int() {
            let tokens = &left.tokens;
            let left = if left.form == Form::Int {
                left
            } else {
                Fragment::atom(quote!(eval::Int::from(#tokens)), Form::Int)
            };
            return left.infix(operator, level, right, Form::Int);
        }
        let (left, tag) = match (&left.form, &right.form) {
            (Form::Literal(Tag::Real), Form::Typed(..)) => (left, Tag::Real),
            (Form::Literal(Tag::Integer), Form::Typed(tag, _)) => (left, tag.clone()),
            _ if left.tag() == Tag::Integer && right.tag() == Tag::Real => {
                (self.typed(left, &Tag::Real), Tag::Real)
            }
            (Form::Elements { .. }, _) => (self.any_typed(left.clone()), left.tag()),
            _ => (self.subject(left.clone()).into_operand(), left.tag()),
        };
        let form = result_of(&left, if op == BinaryOp::Divide { Tag::Real } else { tag });
        left.infix(operator, level, right, form)
    }
}

/// Returns the Rust type of the result of an arithmetic operation. If the left operand is a
/// dynamically typed `Value`, so is the result. Otherwise the result is a `Maybe<T>`, where `tag`
/// gives the `T`.
fn result_of(left: &Fragment, tag: Tag) -> Form {
    if left.form == Form::Dynamic { Form::Dynamic } else { Form::temporary(tag) }
}

fn literal(value: &Literal) -> Fragment {
    let real = Form::Literal(Tag::Real);
    match value {
        Literal::Indeterminate => Fragment::unset(),
        Literal::Logical(Some(value)) => Fragment::atom(quote!(#value), Form::Bool),
        Literal::Logical(None) => Fragment::atom(quote!(Logical::Unknown), Form::Logical),
        Literal::Integer(value) if *value < 0 && *value != i64::MIN => {
            Fragment::integer(-value).prefixed(quote!(-))
        }
        Literal::Integer(value) => Fragment::integer(*value),
        Literal::Real(value) if *value == std::f64::consts::PI => {
            Fragment::atom(quote!(::core::f64::consts::PI), real)
        }
        Literal::Real(value) if *value == std::f64::consts::E => {
            Fragment::atom(quote!(::core::f64::consts::E), real)
        }
        Literal::Real(value) if value.is_sign_negative() => {
            literal(&Literal::Real(-value)).prefixed(quote!(-))
        }
        // Format the number with `Debug`, which writes `1e300`.
        // `proc_macro2::Literal::f64_unsuffixed` would write the same number with 301 digits.
        Literal::Real(value) => Fragment::atom(
            format!("{value:?}").parse().expect("a finite real is a Rust literal"),
            real,
        ),
        Literal::String(text) => Fragment::atom(quote!(#text), Form::Literal(Tag::Text)),
        Literal::Binary(bits) => Fragment::atom(quote!(eval::binary(#bits)), Form::Dynamic),
    }
}
