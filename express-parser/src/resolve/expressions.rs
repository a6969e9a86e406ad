//! Resolves the names and operators in expressions, and gives each expression a type.

use super::attributes::attribute_names;
use super::declare::append;
use super::name_uses::NameUse;
use super::queries::{existence, with_query_kind};
use super::scopes::is_entity;
use super::typing::{REAL, STRING, aggregate_of};
use super::{Item, Resolver, folding};
use crate::ast::{self, AggregateKind, DeclarationKind};
use crate::code::QueryKind;
use crate::code::{BinaryOp, Expr, ExprKind, Literal, UnaryOp, Variable, VariableKind};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;
use crate::suggest::closest;

impl Resolver<'_> {
    pub(super) fn expression(&mut self, expression: &ast::Expr) -> Expr {
        let span = expression.span;
        let (kind, ty) = match &expression.kind {
            ast::ExprKind::Literal(value) => return literal(value.clone(), span),
            ast::ExprKind::SelfValue => match &self.context.self_type {
                Some(ty) => (ExprKind::SelfValue, ty.clone()),
                None => {
                    return self.unresolved(
                        Code::MisusedName,
                        span,
                        "SELF only exists in entities and types".into(),
                        None,
                    );
                }
            },
            ast::ExprKind::Name(name) => return self.name(name, expression),
            ast::ExprKind::Call(name, arguments) => return self.call(name, arguments, span),
            ast::ExprKind::Attribute(base, name) => {
                let value = self.qualified_item(base, name, span).unwrap_or_else(|| {
                    let resolved = self.expression(base);
                    self.name_uses.record_base_type(base.span, &resolved.ty);
                    match resolved.kind {
                        ExprKind::Unresolved(_) => resolved,
                        _ => self.attribute_access(resolved, name, span),
                    }
                });
                if let ExprKind::Item { enumeration, .. } = value.kind {
                    let item = NameUse::Item { enumeration, is_ambiguous: false };
                    self.name_uses.record(name.span, item);
                }
                return value;
            }
            ast::ExprKind::Group(base, name) => {
                let base = self.boxed(base);
                let Some(Item::Named(Named::Entity(id))) = self.lookup(name) else {
                    let similar =
                        closest(&name.text, self.scopes.visible(self.context.scope, is_entity));
                    return self.unresolved_name(
                        Code::UndeclaredName,
                        name,
                        format!("`{}` is not an entity", name.text),
                        similar,
                    );
                };
                self.check_group(&base, id, name.span);
                (ExprKind::Group(base, id), Type::Named(Named::Entity(id)))
            }
            ast::ExprKind::Index(base, first, last) => {
                let base = self.expression(base);
                let first = self.expression(first);
                self.expect(&first, &Type::Integer);
                self.check_whole_number(&first, &Type::Integer);
                let ty = self.element_type(&base.ty);
                match last {
                    Some(last) => (
                        ExprKind::Slice {
                            base: Box::new(base),
                            first: Box::new(first),
                            last: self.boxed(last),
                        },
                        ty,
                    ),
                    None => (ExprKind::Index(Box::new(base), Box::new(first)), ty),
                }
            }
            ast::ExprKind::Unary(op, operand) => {
                let operand = self.boxed(operand);
                if let ExprKind::Literal(value) = &operand.kind
                    && let Some(value) = folding::signed(*op, value)
                {
                    return literal(value, span);
                }
                let ty = if *op == UnaryOp::Not { Type::Logical } else { Type::Number };
                self.expect(&operand, &ty);
                let ty = if *op == UnaryOp::Not {
                    ty
                } else {
                    self.numeric_type(&operand.ty, &operand.ty)
                };
                (ExprKind::Unary(*op, operand), ty)
            }
            ast::ExprKind::Binary(op, left, right) => {
                let left = self.expression(left);
                let right = self.expression(right);
                return self.binary(*op, left, right, span);
            }
            ast::ExprKind::Aggregate(elements) => {
                let elements: Vec<(Expr, Option<Expr>)> = elements
                    .iter()
                    .map(|(element, count)| (self.expression(element), self.optional(count)))
                    .collect();
                let element = self.common_type(elements.iter().map(|(element, _)| &element.ty));
                (ExprKind::Aggregate(elements), aggregate_of(AggregateKind::Any, element))
            }
            ast::ExprKind::Interval(operands, ops) => {
                let [mut low, item, mut high] =
                    operands.each_ref().map(|operand| self.boxed(operand));
                self.retype_item(&mut low, &item.ty);
                self.retype_item(&mut high, &item.ty);
                (ExprKind::Interval { low, item, high, ops: *ops }, Type::Logical)
            }
            ast::ExprKind::Query(name, source, test) => {
                let source = self.boxed(source);
                self.expect(&source, &aggregate_of(AggregateKind::Any, Type::Any));
                let element = self.element_type(&source.ty);
                self.name_uses.record_variable_type(name.span, &element);
                let variable =
                    self.variable(&name.text, element.clone(), VariableKind::QueryElement);
                if let Some(label) = self.label(&source).and_then(|it| it.of_element()) {
                    self.labels.insert(variable, label);
                }
                self.bind(variable);
                let test = Box::new(self.condition(test));
                self.context.bindings.pop();
                let kind = match self.schema.base_type(&source.ty) {
                    Type::Aggregate(aggregate) => aggregate.kind,
                    _ => AggregateKind::Any,
                };
                (
                    ExprKind::Query { kind: QueryKind::Select, variable, source, test },
                    aggregate_of(kind, element),
                )
            }
        };
        Expr { kind, ty, span }
    }

    fn boxed(&mut self, expression: &ast::Expr) -> Box<Expr> {
        Box::new(self.expression(expression))
    }

    pub(super) fn optional(&mut self, expression: &Option<ast::Expr>) -> Option<Expr> {
        expression.as_ref().map(|expression| self.expression(expression))
    }

    fn binary(&mut self, op: BinaryOp, mut left: Expr, mut right: Expr, span: Span) -> Expr {
        use BinaryOp::*;
        if let (ExprKind::Literal(a), ExprKind::Literal(b)) = (&left.kind, &right.kind)
            && let Some(value) = folding::combined(op, a, b)
        {
            return literal(value, span);
        }
        if let Some(test) = self.type_test(op, &left, &right) {
            return Expr { kind: test, ty: Type::Logical, span };
        }
        if let (Combine, ExprKind::Construct(first), ExprKind::Construct(second)) =
            (op, &mut left.kind, &mut right.kind)
            && second.iter().all(|(entity, _)| first.iter().all(|(other, _)| other != entity))
        {
            first.append(second);
            return Expr { ty: right.ty, span, ..left };
        }
        if let Some(kind) = existence(op, &left, &right) {
            let query = if left.as_integer().is_some() { right } else { left };
            return with_query_kind(query, kind, Type::Logical, span);
        }
        for operand in [&mut left, &mut right].into_iter().filter(|_| op == Combine) {
            if let ExprKind::Group(base, entity) = &operand.kind {
                operand.kind = ExprKind::Partial(base.clone(), *entity);
            }
        }
        self.retype_item(&mut right, &left.ty);
        self.retype_item(
            &mut left,
            &if op == In { self.element_type(&right.ty) } else { right.ty.clone() },
        );
        let operands = match op {
            And | Or | Xor => Type::Logical,
            Divide | Div | Mod | Power => Type::Number,
            Like => STRING,
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual | Same | NotSame => {
                left.ty.clone()
            }
            In => {
                self.expect(&right, &aggregate_of(AggregateKind::Any, Type::Any));
                Type::Any
            }
            Add | Subtract | Multiply | Combine => Type::Any,
        };
        self.expect(&left, &operands);
        self.expect(&right, &operands);
        if let Some((op, ty)) = self.element_operation(op, &left, &right) {
            return Expr { kind: ExprKind::Element(op, Box::new(left), Box::new(right)), ty, span };
        }
        let ty = self.binary_type(op, &left.ty, &right.ty);
        Expr { kind: ExprKind::Binary(op, Box::new(left), Box::new(right)), ty, span }
    }

    /// Adds a variable to the schema. It belongs to the function, procedure or rule that is being
    /// resolved. Call `bind` to bring the variable into scope.
    pub(super) fn variable(&mut self, name: &str, ty: Type, kind: VariableKind) -> VariableId {
        let variable = Variable { name: name.to_owned(), ty, kind, owner: self.context.algorithm };
        VariableId(append(&mut self.schema.internals.variables, variable))
    }

    /// Brings a variable into scope under its name.
    pub(super) fn bind(&mut self, id: VariableId) {
        let Variable { name, ty, .. } = &self.schema[id];
        let value = Expr { kind: ExprKind::Variable(id), ty: ty.clone(), span: Span::default() };
        self.context.bindings.push((name.clone(), value));
    }

    fn self_entity(&self) -> Option<EntityId> {
        match self.context.self_type {
            Some(Type::Named(Named::Entity(id))) => Some(id),
            _ => None,
        }
    }

    /// Returns an expression for `name` if it names a variable, an alias, or an attribute of SELF.
    /// Otherwise returns `None`.
    fn bound_value(&self, name: &ast::Name) -> Option<Expr> {
        let mut bindings = self.context.bindings.iter().rev();
        if let Some((_, value)) = bindings.find(|(bound, _)| bound.eq_ignore_ascii_case(&name.text))
        {
            return Some(Expr { span: name.span, ..value.clone() });
        }
        let id = self.schema.attribute_named(self.self_entity()?, &name.text)?;
        let this = Expr {
            kind: ExprKind::SelfValue,
            ty: self.context.self_type.clone()?,
            span: name.span,
        };
        Some(self.attribute_of(this, id, name.span))
    }

    /// Says whether `name` refers to a variable, an attribute or a declaration. `value` is what
    /// [`bound_value`](Resolver::bound_value) returned for the name.
    fn use_of_bound(&self, name: &ast::Name, value: &Expr) -> NameUse {
        match value.as_variable().map(|id| &self.schema[id]) {
            // In a global rule, an entity's name is a variable that holds all instances of the
            // entity. The name still counts as a reference to the entity's declaration.
            Some(Variable { kind: VariableKind::Population(_), name: own, .. })
                if own.eq_ignore_ascii_case(&name.text) =>
            {
                NameUse::Declaration
            }
            // A `value` that is not a variable comes from an alias or from an attribute of SELF.
            // Entities and types contain no aliases, so here it is an attribute.
            None if self.context.self_type.is_some() => NameUse::Attribute,
            _ => NameUse::Variable,
        }
    }

    pub(super) fn is_bound(&self, name: &ast::Name) -> bool {
        self.bound_value(name).is_some()
    }

    /// Resolves a name that stands alone in an expression. Variables and attributes take
    /// precedence, then constants and functions, and then enumeration items.
    fn name(&mut self, name: &ast::Name, whole: &ast::Expr) -> Expr {
        let span = name.span;
        if let Some(value) = self.bound_value(name) {
            if let ExprKind::Attribute(this, _) = &value.kind {
                self.check_unambiguous(&this.ty, name);
            }
            self.name_uses.record(span, self.use_of_bound(name, &value));
            return value;
        }
        let item = self.items_by_name.get(&name.key());
        let declared = self.lookup(name);
        match (declared, item, name.key().as_str()) {
            (Some(Item::Constant(id)), ..) => {
                match (&self.schema[id].ty, self.constant_value(whole)) {
                    (Type::String(..), Some(value @ Literal::String(_))) => literal(value, span),
                    (ty, _) => Expr { kind: ExprKind::Constant(id), ty: ty.clone(), span },
                }
            }
            (Some(Item::Algorithm(id)), ..)
                if item.is_none() || self.schema[id].parameters.is_empty() =>
            {
                self.call(name, &[], span)
            }
            (_, _, "pi") => literal(Literal::Real(std::f64::consts::PI), span),
            (_, _, "const_e") => literal(Literal::Real(std::f64::consts::E), span),
            (_, Some(items), _) => {
                let (id, position) = items[0];
                let is_ambiguous = items.len() > 1;
                self.name_uses.record(span, NameUse::Item { enumeration: id, is_ambiguous });
                if is_ambiguous {
                    self.note_shared_item(name);
                }
                Expr {
                    kind: ExprKind::Item { enumeration: id, position },
                    ty: Type::Named(Named::Type(id)),
                    span,
                }
            }
            (Some(_), ..) => {
                let message = format!(
                    "`{}` is a type, not a value; only a RULE sees the populations after its FOR",
                    name.text
                );
                self.unresolved(Code::MisusedName, span, message, None)
            }
            // One of this entity's supertypes could not be resolved, which is already reported. The
            // name may be an attribute of that supertype, so do not report it too.
            (None, ..) if self.self_entity().is_some_and(|it| self.lacks_a_supertype(it)) => Expr {
                kind: ExprKind::Unresolved(format!("`{}` is not declared", name.text)),
                ty: Type::Any,
                span,
            },
            (None, ..) => {
                let similar =
                    self.report.wants_suggestions().then(|| self.similar_value(name)).flatten();
                self.unresolved_name(
                    Code::UndeclaredName,
                    name,
                    format!("`{}` is not declared", name.text),
                    similar.as_deref(),
                )
            }
        }
    }

    /// Returns a suggestion for the misspelt `name`: the similar name of a value that is in scope,
    /// such as a variable or an attribute.
    fn similar_value(&self, name: &ast::Name) -> Option<String> {
        let variables = self.context.bindings.iter().map(|(name, _)| name.as_str());
        let attributes =
            self.self_entity().into_iter().flat_map(|id| attribute_names(&self.schema, id));
        let constants = self
            .scopes
            .visible(self.context.scope, |kind| matches!(kind, DeclarationKind::Constant(..)));
        let items = self
            .items_by_name
            .keys()
            .map(String::as_str)
            .chain(["TRUE", "FALSE", "UNKNOWN", "SELF"]);
        let near = closest(&name.text, variables.chain(attributes).chain(constants));
        near.or_else(|| closest(&name.text, items)).map(str::to_owned)
    }

    /// Tries to resolve `base.name` as an enumeration type followed by one of its items, as in
    /// `colour.red`. Returns `None` if `base.name` should be resolved as an attribute access
    /// instead.
    fn qualified_item(&mut self, base: &ast::Expr, name: &ast::Name, span: Span) -> Option<Expr> {
        let ast::ExprKind::Name(type_name) = &base.kind else { return None };
        let Item::Named(Named::Type(id)) = self.lookup(type_name)? else { return None };
        let ty = Type::Named(Named::Type(id));
        match (self.item_of(id, &name.text), self.bound_value(type_name)) {
            (_, Some(value)) if !self.entities_of(&value.ty).is_empty() => None,
            (Some(kind), _) => {
                self.name_uses.record(type_name.span, NameUse::Declaration);
                Some(Expr { kind, ty, span })
            }
            (None, Some(_)) => None,
            (None, None) => {
                let similar = match &self.schema[id].underlying {
                    Underlying::Enumeration(items) => {
                        closest(&name.text, items.iter().map(String::as_str)).map(str::to_owned)
                    }
                    _ => None,
                };
                let message = format!("`{}` has no item `{}`", type_name.text, name.text);
                Some(self.unresolved(Code::UndeclaredName, name.span, message, similar.as_deref()))
            }
        }
    }
}

pub(super) fn literal(value: Literal, span: Span) -> Expr {
    let ty = match value {
        Literal::Indeterminate => Type::Any,
        Literal::Logical(_) => Type::Logical,
        Literal::Integer(_) => Type::Integer,
        Literal::Real(_) => REAL,
        Literal::String(_) => STRING,
        Literal::Binary(_) => Type::Binary(Bound::Open, false),
    };
    Expr { kind: ExprKind::Literal(value), ty, span }
}
