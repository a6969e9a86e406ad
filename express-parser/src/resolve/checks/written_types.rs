//! Checks the bounds, widths and type labels that are written in data types. Also checks that the
//! generalised types, which are GENERIC, GENERIC_ENTITY and AGGREGATE, appear only where they are
//! allowed (ISO 10303-11 clauses 8 and 9.5.3).

use crate::ast::{self, AggregateKind, DeclarationKind, Literal};
use crate::codes::Code;
use crate::resolve::scopes::{Declared, algorithm_of};
use crate::resolve::{Item, Resolver};
use crate::schema::*;
use crate::source::Span;

/// The kind of place in which a data type is written. The place decides whether the type may be
/// GENERIC, GENERIC_ENTITY or AGGREGATE.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    /// The type of a stored value. It must not contain GENERIC, GENERIC_ENTITY or AGGREGATE, and an
    /// ARRAY must have both bounds.
    Stored,
    /// A type that may contain GENERIC, GENERIC_ENTITY or AGGREGATE. This applies to parameters,
    /// variables, results, derived and inverse attributes, and the attributes of abstract entities.
    General,
}

/// Returns `ty` and each element type nested in it, outermost first.
fn levels(ty: &ast::Type) -> impl Iterator<Item = &ast::Type> {
    std::iter::successors(Some(ty), |it| match it {
        ast::Type::Aggregate(aggregate) => Some(&aggregate.element),
        _ => None,
    })
}

/// Returns the type label of `ty`, such as the `t` in `GENERIC : t`. The result is `Some(&None)`
/// for a GENERIC, GENERIC_ENTITY or AGGREGATE without a label, and `None` for every other type.
fn label_of(ty: &ast::Type) -> Option<&Option<ast::Name>> {
    match ty {
        ast::Type::Generic(label) | ast::Type::GenericEntity(label) => Some(label),
        ast::Type::Aggregate(aggregate) if aggregate.kind == AggregateKind::Any => {
            Some(&aggregate.label)
        }
        _ => None,
    }
}

/// Returns whether `ty` or one of its element types is GENERIC, GENERIC_ENTITY or AGGREGATE.
fn is_generalised(ty: &Type) -> bool {
    match ty {
        Type::Aggregate(aggregate) => {
            aggregate.kind == AggregateKind::Any || is_generalised(&aggregate.element)
        }
        other => matches!(other, Type::Any | Type::AnyEntity),
    }
}

impl Resolver<'_> {
    pub(super) fn check_written_types(&mut self, item: Item, declared: &Declared) {
        let name = &declared.ast.name;
        match (item, &declared.ast.kind) {
            (Item::Named(Named::Entity(id)), DeclarationKind::Entity(entity)) => {
                self.context.self_type = Some(Type::Named(Named::Entity(id)));
                for (attribute, own) in
                    entity.attributes.iter().zip(self.schema[id].attributes.clone())
                {
                    let is_stored = matches!(attribute.kind, ast::AttributeKind::Explicit(_))
                        && !self.schema[id].is_abstract;
                    self.check_type(
                        &attribute.ty,
                        attribute.span,
                        if is_stored { Purpose::Stored } else { Purpose::General },
                    );
                    self.check_computed_bounds(&self.schema[own].ty.clone());
                }
                self.check_inherited_generics(id, name);
            }
            (
                _,
                DeclarationKind::Type(ast::Underlying::Type(ty), _)
                | DeclarationKind::Constant(ty, _),
            ) => self.check_type(ty, name.span, Purpose::Stored),
            (Item::Algorithm(id), _) => self.check_variables(id, declared),
            _ => {}
        }
    }

    /// Checks the types of the parameters, local variables and result of a function, procedure or
    /// rule.
    fn check_variables(&mut self, id: AlgorithmId, declared: &Declared) {
        let Some(algorithm) = algorithm_of(declared.ast) else { return };
        // Bring the variables into scope, so that a bound that names a variable is not mistaken for
        // a constant of the same name.
        let locals = self.schema[id].locals.iter().map(|it| it.0);
        let variables: Vec<VariableId> =
            self.schema[id].parameters.iter().copied().chain(locals).collect();
        variables.iter().for_each(|&it| self.bind(it));
        variables.iter().for_each(|&it| self.check_computed_bounds(&self.schema[it].ty.clone()));
        for variable in algorithm.parameters.iter().chain(&algorithm.locals) {
            self.check_type(&variable.ty, variable.name.span, Purpose::General);
        }
        let openers = self.scopes.chain(self.context.scope).filter_map(|it| it.opener);
        let parameters = openers
            .filter_map(|it| algorithm_of(self.scopes.declared[it].ast))
            .flat_map(|it| &it.parameters);
        let labels: Vec<String> = parameters
            .flat_map(|it| levels(&it.ty))
            .filter_map(label_of)
            .flatten()
            .map(ast::Name::key)
            .collect();
        let dependent = algorithm.result.iter().chain(algorithm.locals.iter().map(|it| &it.ty));
        for label in dependent.flat_map(levels).filter_map(label_of).flatten() {
            if !labels.contains(&label.key()) {
                self.report.add(
                    Code::TypeLabel,
                    label.span,
                    format!("no parameter has the type label `{}`", label.text),
                );
            }
        }
        if let Some(result) = &algorithm.result {
            let span = algorithm.result_span.unwrap_or(declared.ast.name.span);
            self.check_type(result, span, Purpose::General);
            if levels(result).any(|it| matches!(it, ast::Type::Generic(None))) {
                let message = "a GENERIC result needs the type label of a parameter";
                self.report.advise(
                    Code::TypeLabel,
                    span,
                    message,
                    "write `GENERIC : t` for both the parameter and the result",
                );
            }
        }
    }

    /// Checks the constant bounds and widths in `ty`. If `ty` is the type of a stored value, also
    /// checks that it contains no GENERIC, GENERIC_ENTITY or AGGREGATE.
    fn check_type(&mut self, ty: &ast::Type, span: Span, purpose: Purpose) {
        if purpose == Purpose::Stored && levels(ty).any(|it| label_of(it).is_some()) {
            let message = "GENERIC, GENERIC_ENTITY and AGGREGATE cannot be the type of a stored value, except in an ABSTRACT entity";
            self.report.add(Code::GenericAttribute, span, message);
        }
        for level in levels(ty) {
            match level {
                ast::Type::Aggregate(aggregate) => self.check_bounds(aggregate, span, purpose),
                ast::Type::Real(Some(width))
                | ast::Type::String(Some(width), _)
                | ast::Type::Binary(Some(width), _)
                    if !matches!(
                        self.constant_value(width),
                        None | Some(Literal::Integer(1..))
                    ) =>
                {
                    self.report.add(
                        Code::InvalidWidth,
                        width.span,
                        "a width or a precision must be a positive integer",
                    );
                }
                _ => {}
            }
        }
    }

    fn check_bounds(&mut self, aggregate: &ast::Aggregate, span: Span, purpose: Purpose) {
        let is_array = aggregate.kind == AggregateKind::Array;
        let Some((low, high)) = &aggregate.bounds else {
            if is_array && purpose == Purpose::Stored {
                self.report.add(
                    Code::InvalidBound,
                    span,
                    "this ARRAY needs its first and last index, as in `ARRAY [1:3]`",
                );
            }
            return;
        };
        for bound in [low, high] {
            let is_low = std::ptr::eq(bound, low);
            let problem = match self.constant_value(bound) {
                Some(Literal::Integer(..0)) if !is_array => {
                    "a number of elements cannot be negative"
                }
                Some(Literal::Indeterminate) if is_low && !is_array => {
                    "the lower bound cannot be `?`; write 0"
                }
                Some(Literal::Indeterminate) if is_array && purpose == Purpose::Stored => {
                    "an ARRAY has a fixed size, so neither bound can be `?`; use a LIST if the size varies"
                }
                None | Some(Literal::Integer(_) | Literal::Indeterminate) => continue,
                Some(_) => "a bound must be an integer",
            };
            self.report.add(Code::InvalidBound, bound.span, problem);
        }
    }

    /// Checks the aggregate bounds and the widths in `ty` that are computed at run time. Each must
    /// be an expression that can yield an integer.
    fn check_computed_bounds(&mut self, ty: &Type) {
        let (code, bounds) = match ty {
            Type::Aggregate(aggregate) => {
                self.check_computed_bounds(&aggregate.element);
                (Code::InvalidBound, vec![&aggregate.low, &aggregate.high])
            }
            Type::Real(width) | Type::String(width, _) | Type::Binary(width, _) => {
                (Code::InvalidWidth, vec![width])
            }
            _ => return,
        };
        for bound in bounds {
            if let Bound::Computed(body, _) = bound
                && !matches!(body.expr.kind, crate::code::ExprKind::Literal(_))
                && !self.overlap(&body.expr.ty, &Type::Integer)
            {
                self.report.add(
                    code,
                    body.span,
                    format!("this is {}, where an integer is needed", self.of_type(&body.expr.ty)),
                );
            }
        }
    }

    /// Reports a non-abstract entity that inherits an attribute whose type contains GENERIC,
    /// GENERIC_ENTITY or AGGREGATE, and that does not redeclare the attribute with a specific type.
    fn check_inherited_generics(&mut self, id: EntityId, name: &ast::Name) {
        let schema = &self.schema;
        let is_open = |it: &Attribute| {
            matches!(it.kind, AttributeKind::Explicit(_))
                && schema[it.owner].is_abstract
                && is_generalised(&it.ty)
        };
        let mut inherited = schema[id].lineage.iter().flat_map(|&it| &schema[it].attributes);
        if schema[id].is_abstract || !inherited.any(|&it| is_open(&schema[it])) {
            return;
        }
        if let Some(open) =
            schema.effective_attributes(id).into_iter().map(|it| &schema[it]).find(|it| is_open(it))
        {
            let message = format!(
                "`{}` is not ABSTRACT, so it must redeclare `{}` with a specific type",
                name.text, open.name
            );
            self.report.add(Code::GenericAttribute, name.span, message);
        }
    }
}
