//! Resolves data types. Where one ENUMERATION or SELECT type extends another with `BASED_ON`, this
//! module merges their items or members.

use std::sync::Arc;

use super::{Item, Resolver};
use crate::ast::{self, AggregateKind, DeclarationKind};
use crate::code::Literal;
use crate::codes::Code;
use crate::schema::*;
use crate::{limits, print};

impl Resolver<'_> {
    pub(super) fn data_type(&mut self, ty: &ast::Type) -> Type {
        match ty {
            ast::Type::Named(name) => self.named(name).map_or(Type::Any, Type::Named),
            ast::Type::Integer => Type::Integer,
            ast::Type::Number => Type::Number,
            ast::Type::Boolean => Type::Boolean,
            ast::Type::Logical => Type::Logical,
            ast::Type::Real(precision) => Type::Real(self.bound(precision.as_deref())),
            ast::Type::String(width, fixed) => Type::String(self.bound(width.as_deref()), *fixed),
            ast::Type::Binary(width, fixed) => Type::Binary(self.bound(width.as_deref()), *fixed),
            ast::Type::Generic(_) => Type::Any,
            ast::Type::GenericEntity(_) => Type::AnyEntity,
            ast::Type::Aggregate(aggregate) => {
                let ast::Aggregate { kind, optional, unique, .. } = **aggregate;
                let (low, high) = match &aggregate.bounds {
                    Some((low, high)) => {
                        let bounds = (self.bound(Some(low)), self.bound(Some(high)));
                        if matches!(bounds, (Bound::Fixed(low), Bound::Fixed(high)) if low > high) {
                            self.report.add(
                                Code::BoundsReversed,
                                low.span.to(high.span),
                                "the lower bound is above the upper bound",
                            );
                        }
                        bounds
                    }
                    None if matches!(kind, AggregateKind::Array | AggregateKind::Any) => {
                        (Bound::Open, Bound::Open)
                    }
                    None => (Bound::Fixed(0), Bound::Open),
                };
                let element = self.data_type(&aggregate.element);
                Type::Aggregate(Arc::new(Aggregate { kind, low, high, optional, unique, element }))
            }
        }
    }

    fn bound(&mut self, bound: Option<&ast::Expr>) -> Bound {
        let Some(bound) = bound else { return Bound::Open };
        match self.constant_value(bound) {
            Some(Literal::Integer(value)) => Bound::Fixed(value),
            Some(Literal::Indeterminate) => Bound::Open,
            _ if self.report.muted => Bound::Open,
            _ => {
                let expr = self.expression(bound);
                let expr = self.frozen_at_entry(expr);
                let text = print::canonical_expression(bound, self.schema_name());
                Bound::Computed(Arc::new(self.body(bound, expr)), text)
            }
        }
    }

    /// Reports each defined type that is defined as itself, as in `TYPE a = b; TYPE b = a;`, or
    /// through too long a chain of other types. Changes such a type to GENERIC, so that later
    /// passes terminate.
    pub(super) fn break_type_cycles(&mut self) {
        for id in TypeId::all(&self.schema) {
            let renamed = |id: &TypeId| match self.schema[*id].underlying {
                Underlying::Type(Type::Named(Named::Type(inner))) => Some(inner),
                _ => None,
            };
            let chain: Vec<TypeId> = std::iter::successors(renamed(&id), renamed)
                .take(limits::INHERITANCE_DEPTH)
                .collect();
            if chain.len() == limits::INHERITANCE_DEPTH {
                let DefinedType { name, origin, .. } = &self.schema[id];
                let message = match chain.contains(&id) {
                    true => format!("`{name}` is defined as itself"),
                    false => format!(
                        "`{name}` is defined through a chain of more than {} types",
                        limits::INHERITANCE_DEPTH
                    ),
                };
                self.report.add(
                    if chain.contains(&id) { Code::InheritanceCycle } else { Code::Limit },
                    origin.span,
                    message,
                );
                self.schema[id].underlying = Underlying::Type(Type::Any);
            }
        }
    }

    pub(super) fn type_body(
        &mut self,
        id: TypeId,
        underlying: &ast::Underlying,
        rules: &[ast::DomainRule],
    ) {
        if let ast::Underlying::Type(ty) = underlying {
            let ty = self.data_type(ty);
            if let (Type::Named(Named::Entity(_)), span) = (&ty, self.schema[id].origin.span) {
                self.report.add(
                    Code::TypeRenamesEntity,
                    span,
                    "a defined type cannot rename an entity; it is read as a SELECT of that entity",
                );
            }
            if let ast::Underlying::Type(ast::Type::Generic(_) | ast::Type::GenericEntity(_)) =
                underlying
            {
                self.report.add(
                    Code::GenericType,
                    self.schema[id].origin.span,
                    "a defined type cannot be generic",
                );
            }
            // Store the type again, now that its bounds are resolved. Skip a type that is just the
            // name of another: it has no bounds, and storing it again could restore a cycle that
            // `break_type_cycles` removed.
            if !matches!(ty, Type::Named(_)) {
                self.schema[id].underlying = Underlying::Type(ty);
            }
        }
        self.context.self_type = Some(Type::Named(Named::Type(id)));
        self.schema[id].rules = self.rules(&self.schema[id].name.clone(), rules);
    }

    /// Fills in the choices of each enumeration and select, meaning its items or its members. A
    /// type gets its own choices, plus those of the types that it extends with `BASED_ON`, plus
    /// those of the types that extend it.
    pub(super) fn link_choices(&mut self) {
        let mut own: Vec<Underlying> =
            self.schema.types.iter().map(|defined| defined.underlying.clone()).collect();
        let mut bases: Vec<Option<TypeId>> = vec![None; own.len()];
        self.each_item(|this, item, declared| {
            let (Item::Named(Named::Type(id)), DeclarationKind::Type(underlying, _)) =
                (item, &declared.ast.kind)
            else {
                return;
            };
            let (ast::Underlying::Enumeration(choices) | ast::Underlying::Select(choices)) =
                underlying
            else {
                return;
            };
            bases[id.index()] =
                choices.based_on.as_ref().and_then(|base| this.extended_type(base, underlying));
            for name in &choices.items {
                match &mut own[id.index()] {
                    Underlying::Enumeration(items)
                        if items.iter().any(|item| item.eq_ignore_ascii_case(&name.text)) =>
                    {
                        this.report.add(
                            Code::DeclaredTwice,
                            name.span,
                            format!("`{}` is listed twice", name.text),
                        );
                    }
                    Underlying::Enumeration(items) => items.push(name.text.clone()),
                    Underlying::Select(members) => {
                        members.extend(this.named(name).filter(|new| !members.contains(new)))
                    }
                    Underlying::Type(_) => {}
                }
            }
        });
        let chain = |id: TypeId| -> Vec<TypeId> {
            std::iter::successors(bases[id.index()], |base| bases[base.index()])
                .take(limits::INHERITANCE_DEPTH)
                .collect()
        };
        for id in TypeId::all(&self.schema) {
            if chain(id).len() == limits::INHERITANCE_DEPTH {
                let DefinedType { name, origin, .. } = &self.schema[id];
                self.report.add(
                    Code::InheritanceCycle,
                    origin.span,
                    format!("the BASED_ON chain of `{name}` is circular or too long"),
                );
            }
            for source in chain(id).into_iter().rev().chain([id]) {
                merge(&mut self.schema[id].underlying, &own[source.index()]);
            }
        }
        for id in TypeId::all(&self.schema) {
            for base in chain(id) {
                merge(&mut self.schema[base].underlying, &own[id.index()]);
            }
        }
        for id in TypeId::all(&self.schema) {
            if let Underlying::Enumeration(items) = &self.schema[id].underlying {
                for (position, item) in items.iter().enumerate() {
                    self.items_by_name
                        .entry(item.to_ascii_lowercase())
                        .or_default()
                        .push((id, position));
                }
            }
        }
    }

    /// Resolves `base`, the name after `BASED_ON`. Reports an error unless `base` is extensible and
    /// matches `extension`: both must be enumerations, or both must be selects.
    fn extended_type(&mut self, base: &ast::Name, extension: &ast::Underlying) -> Option<TypeId> {
        let named = self.named(base)?;
        let declared =
            self.scopes.declared[self.scopes.lookup(self.context.scope, &base.key())?].ast;
        match (named, &declared.kind, extension) {
            (
                Named::Type(id),
                DeclarationKind::Type(ast::Underlying::Select(choices), _),
                ast::Underlying::Select(_),
            )
            | (
                Named::Type(id),
                DeclarationKind::Type(ast::Underlying::Enumeration(choices), _),
                ast::Underlying::Enumeration(_),
            ) => {
                if !choices.extensible {
                    self.report.add(
                        Code::InvalidExtension,
                        base.span,
                        format!("`{}` is not EXTENSIBLE", base.text),
                    );
                }
                Some(id)
            }
            _ => {
                self.report.add(
                    Code::InvalidExtension,
                    base.span,
                    format!("`{}` is another kind of type; a SELECT must be based on a SELECT, and an ENUMERATION on an ENUMERATION", base.text),
                );
                None
            }
        }
    }
}

/// Adds the enumeration items or select members of `source` to `target`, skipping any that `target`
/// already has.
fn merge(target: &mut Underlying, source: &Underlying) {
    fn add<T: Clone>(known: &mut Vec<T>, more: &[T], same: fn(&T, &T) -> bool) {
        let fresh: Vec<T> =
            more.iter().filter(|new| !known.iter().any(|old| same(old, new))).cloned().collect();
        known.extend(fresh);
    }
    match (target, source) {
        (Underlying::Enumeration(known), Underlying::Enumeration(more)) => {
            add(known, more, |a, b| a.eq_ignore_ascii_case(b))
        }
        (Underlying::Select(known), Underlying::Select(more)) => add(known, more, Named::eq),
        _ => {}
    }
}
