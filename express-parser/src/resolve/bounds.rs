//! Handles aggregate bounds that are expressions, such as `lo` and `hi` in `ARRAY [lo:hi]`. This
//! module decides when such bounds are evaluated, and attaches them to the aggregate values.

use super::Resolver;
use super::scopes::algorithm_of;
use super::typing::aggregate_of;
use crate::ast::{self, AggregateKind, StatementKind};
use crate::code::{Builtin, Expr, ExprKind, Literal, Statement, VariableKind};
use crate::schema::*;

impl Resolver<'_> {
    /// Makes an aggregate's bound keep the value that it had on entry to the function or procedure,
    /// as the standard requires.
    ///
    /// If `bound` reads a variable that may change later, this adds a local that is initialised to
    /// `bound`, and returns an expression that reads the local. Otherwise it returns `bound`
    /// unchanged.
    pub(super) fn frozen_at_entry(&mut self, bound: Expr) -> Expr {
        let changes = |part: &Expr| {
            let name = part.as_variable().map(|id| self.schema[id].name.to_ascii_lowercase());
            name.is_some_and(|name| self.context.changed.contains(&name))
        };
        let Some(algorithm) = self.context.algorithm.filter(|_| bound.any(&changes)) else {
            return bound;
        };
        // An EXPRESS name cannot contain a space, so this name shadows no variable of the schema.
        let id = self.variable("first bound", bound.ty.clone(), VariableKind::Local);
        let pinned = bound.with_kind(ExprKind::Variable(id), bound.ty.clone());
        self.schema[algorithm].locals.push((id, Some(bound)));
        pinned
    }

    /// Whether `ty` contains an ARRAY whose lower bound is not a constant.
    pub(super) fn has_computed_index(&self, ty: &ast::Type) -> bool {
        let ast::Type::Aggregate(many) = ty else { return false };
        let is_computed =
            many.bounds.as_ref().is_some_and(|(low, _)| self.constant_value(low).is_none());
        many.kind == AggregateKind::Array && is_computed || self.has_computed_index(&many.element)
    }

    /// Makes the indices of each ARRAY parameter start at its declared lower bound, if that bound
    /// is computed at run time, as in `ARRAY [lo:hi]`. To do so, it shadows the parameter with a
    /// local variable that holds the re-indexed array.
    ///
    /// This must happen inside the called function or procedure, because the bound may read other
    /// parameters.
    pub(super) fn reindex_array_parameters(&mut self, id: AlgorithmId, algorithm: &ast::Algorithm) {
        for (parameter, written) in
            self.schema[id].parameters.clone().into_iter().zip(&algorithm.parameters)
        {
            if !written.is_var && self.has_computed_index(&written.ty) {
                let ty = self.data_type(&written.ty);
                let given = Expr {
                    kind: ExprKind::Variable(parameter),
                    ty: of_any_kind(&ty),
                    span: written.name.span,
                };
                let value = self.convert(given, &ty);
                let local = self.variable(&written.name.text, ty, VariableKind::Local);
                self.schema[id].locals.push((local, Some(value)));
                self.bind(local);
            }
        }
    }

    /// Returns an expression for the value of `bound`. `place` supplies the expression's span.
    /// Returns `None` if the bound is open (`?` in EXPRESS), or if it reads an attribute of an
    /// instance other than the current SELF.
    pub(super) fn bound_value_at(&self, bound: &Bound, place: &Expr) -> Option<Expr> {
        match bound {
            Bound::Open => None,
            Bound::Fixed(it) => {
                Some(place.with_kind(ExprKind::Literal(Literal::Integer(*it)), Type::Integer))
            }
            Bound::Computed(body, _) => {
                let reads_self = body.expr.any(&|part| matches!(part.kind, ExprKind::SelfValue));
                (self.context.is_deriving || !reads_self).then(|| body.expr.clone())
            }
        }
    }

    /// Returns expressions for the lower and upper bound of `ty`. A bound that is open or cannot be
    /// computed here becomes the indeterminate value `?`.
    fn bounds_at(&self, ty: &Aggregate, place: &Expr) -> [Expr; 2] {
        let unknown = || place.with_kind(ExprKind::Literal(Literal::Indeterminate), Type::Any);
        [&ty.low, &ty.high].map(|it| self.bound_value_at(it, place).unwrap_or_else(unknown))
    }

    /// Attaches the bounds of the declared type to `value`, so that HIBOUND and LOBOUND can return
    /// them. This is needed for a list, set or bag that is computed at run time, because it carries
    /// no bounds. An aggregate that is stored in the model already has them.
    pub(super) fn attach_bounds(&self, value: &mut Expr) {
        let Type::Aggregate(ty) = self.schema.base_type(&value.ty).clone() else { return };
        let is_computed = match &value.kind {
            ExprKind::Variable(id) => {
                self.schema[*id].kind == VariableKind::Local || matches!(ty.high, Bound::Fixed(_))
            }
            // Skip a derived attribute whose bounds are expressions: the method `derivation` has
            // already attached those bounds to its value.
            ExprKind::Attribute(_, ids) => {
                !matches!(self.schema[ids[0]].kind, AttributeKind::Explicit(_)) && !is_computed(&ty)
            }
            ExprKind::Call(..) | ExprKind::Constant(_) => true,
            _ => false,
        };
        if is_computed && !matches!(ty.kind, AggregateKind::Array | AggregateKind::Any) {
            self.bound_by(&ty, value);
        }
    }

    fn bound_by(&self, ty: &Aggregate, value: &mut Expr) {
        let [low, high] = self.bounds_at(ty, value).map(Box::new);
        value.wrap(|value| ExprKind::Bounded { value, low, high });
    }

    /// Resolves the expression of a derived attribute, and converts its value to the attribute's
    /// type `ty`.
    pub(super) fn derivation(&mut self, value: &ast::Expr, ty: &Type) -> Expr {
        let mut value = self.expression(value);
        self.expect_stored(&mut value, ty);
        self.context.is_deriving = true;
        let mut value = self.convert(value, ty);
        if let Type::Aggregate(ty) = ty
            && ty.kind != AggregateKind::Array
            && is_computed(ty)
        {
            self.bound_by(ty, &mut value);
        }
        self.context.is_deriving = false;
        value
    }

    /// Whether the function or procedure `id` may need the declared bounds of its arguments. That
    /// is assumed if it has a list, set or bag parameter, and its source text mentions HIBOUND or
    /// LOBOUND. Callers must then pass the bounds along with the arguments.
    pub(super) fn asks_for_bounds(&self, id: AlgorithmId) -> bool {
        let is_list = |&it: &VariableId| matches!(&self.schema[it].ty, Type::Aggregate(ty) if ty.kind != AggregateKind::Array);
        let span = self.schema[id].origin.span;
        let text = &self.report.files[span.file as usize].source.text().as_bytes()[span.range()];
        let names = [Builtin::HiBound, Builtin::LoBound].map(|it| it.name().as_bytes());
        self.schema[id].parameters.iter().any(is_list)
            && text.windows(names[0].len()).any(|word| {
                word[2] | 0x20 == b'b' && names.iter().any(|it| it.eq_ignore_ascii_case(word))
            })
    }

    /// Returns a statement that allocates a local ARRAY before one of its elements is assigned.
    /// Without it, `a[1] := x` would have no array to assign into.
    ///
    /// `place` is the target of the assignment. Returns `None` unless it lies inside a local ARRAY
    /// that has no initial value.
    pub(super) fn allocation(&self, place: &Expr) -> Option<Statement> {
        let id = place.place_variable().filter(|_| place.as_variable().is_none())?;
        let mut ty = self.schema.base_type(&self.schema[id].ty);
        let owner = self.schema[id].owner?;
        self.schema[owner].locals.iter().find(|(local, value)| *local == id && value.is_none())?;
        let mut bounds = Vec::new();
        while let Type::Aggregate(array) = ty
            && array.kind == AggregateKind::Array
        {
            bounds.push(self.bounds_at(array, place));
            ty = &array.element;
        }
        (!bounds.is_empty()).then_some(Statement::Allocate(id, bounds))
    }
}

/// Returns `ty` with every LIST, SET, BAG and ARRAY in it replaced by AGGREGATE.
pub(super) fn of_any_kind(ty: &Type) -> Type {
    match ty {
        Type::Aggregate(many) => aggregate_of(AggregateKind::Any, of_any_kind(&many.element)),
        other => other.clone(),
    }
}

fn is_computed(ty: &Aggregate) -> bool {
    [&ty.low, &ty.high].iter().any(|it| matches!(it, Bound::Computed(..)))
}

/// Returns the lower-case names of the variables that an algorithm, or an algorithm nested in it,
/// may change: by assignment, through an ALIAS, or by passing them to a procedure.
pub(super) fn changed_names(algorithm: &ast::Algorithm) -> Vec<String> {
    let nested = algorithm.declarations.iter().filter_map(algorithm_of);
    let mut names: Vec<String> = nested.flat_map(changed_names).collect();
    let mut pending: Vec<&ast::Statement> = algorithm.body.iter().collect();
    while let Some(statement) = pending.pop() {
        match &statement.kind {
            StatementKind::Assign(place, _) => names.extend(root_name(place)),
            StatementKind::Call(_, arguments) => {
                names.extend(arguments.iter().filter_map(root_name))
            }
            StatementKind::Alias(_, place, _) => names.extend(root_name(place)),
            _ => {}
        }
        pending.extend(statement.kind.inner_statements());
    }
    names
}

/// Returns the lower-case name of the variable at the start of a path such as `a.b[1]`.
fn root_name(place: &ast::Expr) -> Option<String> {
    use ast::ExprKind::*;
    match &place.kind {
        Name(name) => Some(name.key()),
        Attribute(base, _) | Group(base, _) | Index(base, ..) => root_name(base),
        _ => None,
    }
}
