//! Resolves calls of built-in functions, declared functions and entity constructors.

use super::bounds::of_any_kind;
use super::queries::with_query_kind;
use super::typing::{REAL, STRING, aggregate_of};
use super::{Item, Resolver};
use crate::ast::{self, AggregateKind, DeclarationKind};
use crate::code::{AlgorithmKind, Builtin, Expr, ExprKind, QueryKind, VariableKind};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;
use crate::suggest::closest;

impl Resolver<'_> {
    pub(super) fn call(&mut self, name: &ast::Name, arguments: &[ast::Expr], span: Span) -> Expr {
        let declared = self.lookup(name);
        let has_added = self.extras.has_added_functions && declared.is_none();
        let mut builtins = Builtin::ALL.iter().chain(Builtin::ADDED.iter().filter(|_| has_added));
        let builtin = builtins.find(|(_, known, _)| known.eq_ignore_ascii_case(&name.text));
        match (builtin, declared) {
            (_, Some(Item::Algorithm(id))) => match self.schema[id].kind.clone() {
                AlgorithmKind::Function(ty) => match self.arguments(id, name, arguments) {
                    Ok(arguments) => Expr { kind: ExprKind::Call(id, arguments), ty, span },
                    Err(unresolved) => unresolved,
                },
                _ => self.unresolved(
                    Code::MisusedName,
                    name.span,
                    format!("`{}` is not a function", name.text),
                    None,
                ),
            },
            (Some(&(builtin, _, arity)), _) if arity == arguments.len() => {
                let arguments =
                    arguments.iter().map(|argument| self.expression(argument)).collect();
                self.builtin(builtin, arguments, span)
            }
            (Some(&(_, _, arity)), _) => self.wrong_argument_count(name, arity, arguments),
            (_, Some(Item::Named(Named::Entity(id)))) => {
                self.constructor(id, name, arguments, span)
            }
            (_, declared) => {
                arguments.iter().for_each(|argument| drop(self.expression(argument)));
                let callable = |kind: &DeclarationKind| {
                    matches!(kind, DeclarationKind::Function(_) | DeclarationKind::Entity(_))
                };
                let builtins = Builtin::ALL.iter().map(|(_, name, _)| *name).chain(["QUERY"]);
                let candidates = self.scopes.visible(self.context.scope, callable).chain(builtins);
                let similar = self
                    .report
                    .wants_suggestions()
                    .then(|| closest(&name.text, candidates))
                    .flatten();
                let problem = if declared.is_some() {
                    "is not a function or an entity"
                } else {
                    "is not declared"
                };
                let code =
                    if declared.is_some() { Code::MisusedName } else { Code::UndeclaredName };
                self.unresolved_name(code, name, format!("`{}` {problem}", name.text), similar)
            }
        }
    }

    /// Warns that a call has the wrong number of arguments, and returns a placeholder for the call.
    pub(super) fn wrong_argument_count(
        &mut self,
        name: &ast::Name,
        wanted: usize,
        given: &[ast::Expr],
    ) -> Expr {
        let plural = if wanted == 1 { "" } else { "s" };
        self.unresolved(
            Code::ArgumentCount,
            name.span,
            format!("`{}` takes {wanted} argument{plural}, not {}", name.text, given.len()),
            None,
        )
    }

    /// Resolves the arguments of a call of the function or procedure `id`. If the call is invalid,
    /// returns `Err` with a placeholder expression to use in place of the call.
    pub(super) fn arguments(
        &mut self,
        id: AlgorithmId,
        name: &ast::Name,
        given: &[ast::Expr],
    ) -> Result<Vec<Expr>, Expr> {
        let parameters = self.schema[id].parameters.clone();
        if parameters.len() != given.len() {
            return Err(self.wrong_argument_count(name, parameters.len(), given));
        }
        let argument = |(parameter, given): (VariableId, &ast::Expr)| {
            if self.schema[parameter].kind == VariableKind::VarParameter {
                return self.place(given);
            }
            let mut value = self.expression(given);
            if self.asks_for_bounds(id) {
                self.attach_bounds(&mut value);
            }
            self.check_qualified_names(&value);
            let ty = self.schema[parameter].ty.clone();
            self.expect_stored(&mut value, &ty);
            let ty = if self.computed_index_parameters.contains(&parameter) {
                of_any_kind(&ty)
            } else {
                ty
            };
            Ok(self.convert(value, &ty))
        };
        parameters.into_iter().zip(given).map(argument).collect()
    }

    fn constructor(
        &mut self,
        id: EntityId,
        name: &ast::Name,
        arguments: &[ast::Expr],
        span: Span,
    ) -> Expr {
        let own = |entity: EntityId| {
            let is_slot = |&id: &AttributeId| {
                self.schema[id].original == id
                    && matches!(self.schema[id].kind, AttributeKind::Explicit(_))
            };
            let slots = self.schema[entity].attributes.iter().copied().filter(is_slot);
            (entity, slots.map(|id| self.schema[id].ty.clone()).collect::<Vec<_>>())
        };
        let mut parts = vec![own(id)];
        let wanted = parts[0].1.len();
        if wanted != arguments.len() {
            // In EXPRESS, a constructor takes only the entity's own attributes, and the inherited
            // ones are given separately: `supertype(…) || subtype(…)`. But published schemas also
            // pass all attributes in one call, so try that reading too.
            parts = self.schema[id].lineage.iter().map(|&entity| own(entity)).collect();
            if parts.iter().map(|(_, types)| types.len()).sum::<usize>() != arguments.len() {
                return self.wrong_argument_count(name, wanted, arguments);
            }
        }
        let mut arguments = arguments.iter();
        let filled = parts.into_iter().map(|(entity, types)| {
            (
                entity,
                types
                    .iter()
                    .zip(&mut arguments)
                    .map(|(ty, value)| self.stored_as(value, ty))
                    .collect(),
            )
        });
        Expr {
            kind: ExprKind::Construct(filled.collect()),
            ty: Type::Named(Named::Entity(id)),
            span,
        }
    }

    fn builtin(&mut self, builtin: Builtin, mut arguments: Vec<Expr>, span: Span) -> Expr {
        use Builtin::*;
        let settled = match builtin {
            SizeOf
                if matches!(arguments[0].kind, ExprKind::Query { kind: QueryKind::Select, .. }) =>
            {
                return with_query_kind(
                    arguments.swap_remove(0),
                    QueryKind::Count,
                    Type::Integer,
                    span,
                );
            }
            SizeOf => {
                self.type_count(&arguments[0]).map(|kind| Expr { kind, ty: Type::Integer, span })
            }
            UsedIn => self.used_in(&arguments, span),
            HiBound | LoBound => {
                self.attach_bounds(&mut arguments[0]);
                None
            }
            _ => None,
        };
        if let Some(settled) = settled {
            return settled;
        }
        let ty = match builtin {
            Acos | Asin | Atan | Cos | Exp | Log | Log2 | Log10 | Sin | Sqrt | Tan => REAL,
            Abs => self.numeric_type(&arguments[0].ty, &arguments[0].ty),
            Value => Type::Number,
            Blength | HiBound | HiIndex | Length | LoBound | LoIndex | SizeOf => Type::Integer,
            Exists | Odd | ValueIn | ValueUnique => Type::Logical,
            Format | NameOf => STRING,
            Nvl => self.common_type(arguments.iter().map(|argument| &argument.ty)),
            RolesOf | TypeOf => aggregate_of(AggregateKind::Set, STRING),
            UsedIn => aggregate_of(AggregateKind::Bag, Type::AnyEntity),
            InstancesOf | Unreached => aggregate_of(AggregateKind::Set, Type::AnyEntity),
            FirstPositions | SortOrder => aggregate_of(AggregateKind::List, Type::Integer),
            HeaderTexts => aggregate_of(AggregateKind::List, STRING),
        };
        if matches!(builtin, SizeOf | HiIndex | LoIndex | HiBound | LoBound | ValueIn | ValueUnique)
        {
            self.expect(&arguments[0], &aggregate_of(AggregateKind::Any, Type::Any));
        }
        Expr { kind: ExprKind::Builtin(builtin, arguments), ty, span }
    }
}
