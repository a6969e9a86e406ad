//! Resolves the constant strings that name a type or an attribute for TYPEOF and USEDIN, as in
//! `'PLANT.PIPE' IN TYPEOF(x)`. Warns if no such type or attribute exists.

use super::attributes::attribute_names;
use super::scopes::{is_entity, is_named_type};
use super::typing::aggregate_of;
use super::{Item, Resolver};
use crate::ast::{AggregateKind, DeclarationKind};
use crate::code::{BinaryOp, Builtin, Expr, ExprKind, Literal, Role, TypeKeyword, TypeName};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;
use crate::suggest::closest;

impl Resolver<'_> {
    /// Compiles `'SCHEMA.ENTITY' IN TYPEOF(x)` to a direct type test, so that no strings are
    /// compared at run time. Returns `None` for any other expression.
    ///
    /// It also checks type names, for every operator. If one operand is a TYPEOF, each string in
    /// the other operand should name an existing type.
    pub(super) fn type_test(
        &mut self,
        op: BinaryOp,
        left: &Expr,
        right: &Expr,
    ) -> Option<ExprKind> {
        for (names, other) in [(left, right), (right, left)] {
            if holds_type_names(other) {
                strings(names)
                    .into_iter()
                    .for_each(|(name, span)| self.check_type_name(name, span));
            }
        }
        let name = string(left)?;
        let value = type_of(right).filter(|_| op == BinaryOp::In)?;
        self.name_uses.record_type_string(left.span, name);
        Some(ExprKind::IsA(Box::new(value.clone()), self.type_name(name)))
    }

    /// Compiles `SIZEOF(['SCHEMA.ENTITY', …] * TYPEOF(x))` to an operation that counts how many of
    /// the listed types `x` has, without comparing strings. `operand` is the argument of the
    /// SIZEOF.
    pub(super) fn type_count(&mut self, operand: &Expr) -> Option<ExprKind> {
        let ExprKind::Binary(BinaryOp::Multiply, left, right) = &operand.kind else { return None };
        let (value, list) =
            type_of(left).map(|value| (value, right)).or_else(|| Some((type_of(right)?, left)))?;
        let ExprKind::Aggregate(elements) = &list.kind else { return None };
        let mut spellings: Vec<String> = Vec::new();
        for (element, count) in elements {
            let name = string(element).filter(|_| count.is_none())?.to_ascii_uppercase();
            spellings.extend(Some(name).filter(|name| !spellings.contains(name)));
        }
        for (name, span) in strings(list) {
            self.name_uses.record_type_string(span, name);
        }
        let names = spellings.iter().filter_map(|name| self.type_name(name)).collect();
        Some(ExprKind::CountTypes(Box::new(value.clone()), names))
    }

    /// Looks for strings of the form `'SCHEMA.NAME'` in `value`, which is an argument of a function
    /// call. Warns about each such string that names no type.
    pub(super) fn check_qualified_names(&mut self, value: &Expr) {
        for (name, span) in strings(value) {
            let Some((schema, rest)) = name.split_once('.') else { continue };
            if self.scopes.schema_named(schema).is_some() && !rest.is_empty() && !rest.contains('.')
            {
                self.check_type_name(name, span);
            }
        }
    }

    /// Returns the type that a string such as `'SCHEMA.ENTITY'` or `'REAL'` names.
    fn type_name(&self, name: &str) -> Option<TypeName> {
        let Some((schema, name)) = name.split_once('.') else {
            return TypeKeyword::named(name).map(TypeName::Keyword);
        };
        let key = name.to_ascii_lowercase();
        let Some(declaration) = self.scopes.lookup(self.scopes.schema_named(schema)?, &key) else {
            // `schema` has no type called `name`, so look in all loaded schemas. If the schemas
            // were merged into one, all types would share one schema name, and the string would
            // match a type from any of them.
            return self.implicit.get(&key).copied().flatten().map(TypeName::Declared);
        };
        match self.items[declaration]? {
            Item::Named(named) => Some(TypeName::Declared(named)),
            _ => None,
        }
    }

    /// Whether a string of the form `'SCHEMA.NAME'` names an entity or a type in the schema
    /// `SCHEMA`. It does not matter whether the schemas being compiled import that entity or type.
    fn is_declared(&self, qualified: &str) -> bool {
        let found = qualified.split_once('.').and_then(|(schema, name)| {
            self.scopes.lookup(self.scopes.schema_named(schema)?, &name.to_ascii_lowercase())
        });
        found.is_some_and(|id| is_named_type(&self.scopes.declared[id].ast.kind))
    }

    fn check_type_name(&mut self, name: &str, span: Span) {
        if self.type_name(name).is_none() && !self.is_declared(name) {
            let similar = self.similar_name(name, is_named_type);
            self.report.suggest(
                Code::UnknownTypeName,
                span,
                format!("'{name}' names no type, so TYPEOF never holds it"),
                similar.as_deref(),
            );
        }
    }

    fn similar_name(
        &self,
        qualified: &str,
        wanted: fn(&DeclarationKind) -> bool,
    ) -> Option<String> {
        let (prefix, name) = qualified.rsplit_once('.').unwrap_or(("", qualified));
        let scope = self
            .scopes
            .schema_named(prefix)
            .unwrap_or(self.scopes.scopes[self.context.scope].schema);
        let schema = &self.scopes.schemas[scope].name.text;
        let name = self
            .report
            .wants_suggestions()
            .then(|| closest(name, self.scopes.visible(scope, wanted)))??;
        Some(format!("{schema}.{name}").to_ascii_uppercase())
    }

    /// Resolves a call of USEDIN whose second argument, the role, is a constant string such as
    /// `'S.LINE.START'`. Returns `None` if the role is not constant, and so must be looked up at
    /// run time.
    pub(super) fn used_in(&mut self, arguments: &[Expr], span: Span) -> Option<Expr> {
        let written = string(&arguments[1])?;
        self.name_uses.record_type_string(arguments[1].span, written);
        let role = match written {
            "" => Role::Any,
            role => self.role(role).unwrap_or_else(|similar| {
                let message =
                    format!("'{role}' names no explicit attribute, so USEDIN finds nothing");
                self.report.suggest(
                    Code::UnknownRole,
                    arguments[1].span,
                    message,
                    similar.as_deref(),
                );
                Role::Nothing
            }),
        };
        let referrer = match role {
            Role::Attribute(entity, _) => Type::Named(Named::Entity(entity)),
            _ => Type::AnyEntity,
        };
        let kind = ExprKind::UsedIn(Box::new(arguments[0].clone()), role);
        Some(Expr { kind, ty: aggregate_of(AggregateKind::Bag, referrer), span })
    }

    /// Resolves the second argument of USEDIN, a string such as `'SCHEMA.ENTITY.ATTRIBUTE'`.
    ///
    /// Returns `Err` if the string names no explicit attribute (one that is neither derived nor
    /// inverse). The `Err` holds a corrected spelling, if one is found.
    fn role(&self, role: &str) -> Result<Role, Option<String>> {
        let (entity_name, attribute) = role.rsplit_once('.').ok_or(None)?;
        let Some(TypeName::Declared(Named::Entity(entity))) = self.type_name(entity_name) else {
            if self.type_name(entity_name).is_none() && self.is_declared(entity_name) {
                return Ok(Role::Nothing);
            }
            return Err(self
                .similar_name(entity_name, is_entity)
                .map(|entity| format!("{entity}.{attribute}")));
        };
        let Some(id) = self.schema.attribute_named(entity, attribute) else {
            let similar = closest(attribute, attribute_names(&self.schema, entity));
            return Err(similar.map(|name| format!("{entity_name}.{}", name.to_ascii_uppercase())));
        };
        let original = self.schema[id].original;
        match self.schema[original].kind {
            AttributeKind::Explicit(_) => Ok(Role::Attribute(entity, original)),
            _ => Err(None),
        }
    }
}

fn string(expression: &Expr) -> Option<&str> {
    match &expression.kind {
        ExprKind::Literal(Literal::String(text)) => Some(text),
        _ => None,
    }
}

/// Returns the constant strings in `expression`, with their spans. It handles a single string such
/// as `'A'`, and an aggregate initialiser such as `['A', 'B']`.
fn strings(expression: &Expr) -> Vec<(&str, Span)> {
    match &expression.kind {
        ExprKind::Aggregate(elements) => {
            elements.iter().flat_map(|(element, _)| strings(element)).collect()
        }
        _ => string(expression).map(|text| (text, expression.span)).into_iter().collect(),
    }
}

/// If `expression` is `TYPEOF(x)`, returns `x`.
fn type_of(expression: &Expr) -> Option<&Expr> {
    match &expression.kind {
        ExprKind::Builtin(Builtin::TypeOf, arguments) => arguments.first(),
        _ => None,
    }
}

/// Whether `expression` is a call of TYPEOF, or a union, difference or intersection that has such a
/// call among its operands.
fn holds_type_names(expression: &Expr) -> bool {
    match &expression.kind {
        ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, left, right) => {
            holds_type_names(right) || holds_type_names(left)
        }
        _ => type_of(expression).is_some(),
    }
}
