//! Resolves the signatures and bodies of functions, procedures and global rules.

use super::bounds::changed_names;
use super::declare::indeterminate;
use super::scopes::{Declared, algorithm_of};
use super::typing::aggregate_of;
use super::{Item, Resolver};
use crate::ast::{self, AggregateKind};
use crate::code::{AlgorithmKind, Expr, VariableKind};
use crate::codes::Code;
use crate::schema::*;

impl Resolver<'_> {
    pub(super) fn signature(&mut self, id: AlgorithmId, declared: &Declared) {
        let Some(algorithm) = algorithm_of(declared.ast) else { return };
        self.context.algorithm = Some(id);
        for parameter in &algorithm.parameters {
            let kind =
                if parameter.is_var { VariableKind::VarParameter } else { VariableKind::Parameter };
            let ty = self.data_type(&parameter.ty);
            let variable = self.variable(&parameter.name.text, ty, kind);
            self.schema[id].parameters.push(variable);
            if !parameter.is_var && self.has_computed_index(&parameter.ty) {
                self.computed_index_parameters.push(variable);
            }
        }
        for name in &algorithm.populations {
            if let Some(entity) = self.entity(name) {
                let ty = aggregate_of(AggregateKind::Set, Type::Named(Named::Entity(entity)));
                let variable = self.variable(&name.text, ty, VariableKind::Population(entity));
                self.schema[id].parameters.push(variable);
            }
        }
        if let Some(result) = &algorithm.result {
            self.schema[id].kind = AlgorithmKind::Function(self.data_type(result));
        }
    }

    /// Resolves the locals, statements and WHERE clause of a function, procedure or rule.
    ///
    /// `aliases` lists parameters to replace, as pairs of a parameter's position and the argument
    /// that replaces it. It is normally empty. It is used for a call such as `swap(a, a)`, whose
    /// VAR (by-reference) arguments may overlap. Such a call gets its own copy of the procedure
    /// (see `references.rs`).
    pub(super) fn algorithm_body(
        &mut self,
        id: AlgorithmId,
        declared: &Declared,
        aliases: &[(usize, Expr)],
    ) {
        let Some(algorithm) = algorithm_of(declared.ast) else { return };
        self.bind_enclosing_variables(declared);
        self.context.algorithm = Some(id);
        self.check_distinct(algorithm);
        algorithm.populations.iter().for_each(|name| _ = self.entity(name));
        algorithm.parameters.iter().for_each(|parameter| self.check_type_names(&parameter.ty));
        self.schema[id].parameters.clone().into_iter().for_each(|parameter| self.bind(parameter));

        for (&id, parameter) in self.schema[id].parameters.clone().iter().zip(&algorithm.parameters)
        {
            self.note_label(id, &parameter.ty);
        }

        for (position, place) in aliases {
            self.context
                .bindings
                .push((algorithm.parameters[*position].name.text.clone(), place.clone()));
        }
        self.reindex_array_parameters(id, algorithm);
        self.context.changed = changed_names(algorithm);
        // Resolve the result type again, this time including bounds that are expressions. Callers
        // see the type without such bounds, because the bounds may read this function's parameters.
        self.context.result = algorithm.result.as_ref().map(|result| self.data_type(result));
        let first_local = self.context.bindings.len();
        let mut positions = Vec::new();
        for local in &algorithm.locals {
            let ty = self.data_type(&local.ty);
            let variable = self.variable(&local.name.text, ty, VariableKind::Local);
            self.note_label(variable, &local.ty);
            self.bind(variable);
            positions.push(self.schema[id].locals.len());
            self.schema[id].locals.push((variable, None));
        }
        self.context.changed.clear();
        // A local's initial value may read the locals that are declared before it. If it reads a
        // later local, it gets the indeterminate value `?`.
        let locals = self.context.bindings[first_local..].to_vec();
        for (number, local) in algorithm.locals.iter().enumerate() {
            let Some(initial) = &local.initial else { continue };
            for (offset, (_, value)) in locals.iter().enumerate() {
                self.context.bindings[first_local + offset].1 =
                    if offset < number { value.clone() } else { indeterminate(value.span) };
            }
            self.schema[id].locals[positions[number]].1 =
                Some(self.stored_as(initial, &locals[number].1.ty));
        }
        self.context.bindings.splice(first_local.., locals);
        self.schema[id].body = self.block(&algorithm.body);
        let mut rules = self.rules(&self.schema[id].name.clone(), &algorithm.rules);
        rules.iter_mut().for_each(|rule| self.name_offenders(&mut rule.body.expr));
        self.schema[id].rules = rules;
    }

    /// Brings into scope the parameters and locals of every function, procedure or rule that
    /// `declared` is nested in. Those outer declarations have already been resolved.
    fn bind_enclosing_variables(&mut self, declared: &Declared) {
        let openers: Vec<usize> =
            self.scopes.chain(declared.scope).filter_map(|scope| scope.opener).collect();
        for opener in openers.into_iter().rev() {
            if let Some(Item::Algorithm(outer)) = self.items[opener] {
                let outer = &self.schema[outer];
                let locals = outer.locals.iter().map(|(variable, _)| variable);
                let variables: Vec<VariableId> =
                    outer.parameters.iter().chain(locals).copied().collect();
                variables.into_iter().for_each(|variable| self.bind(variable));
            }
        }
    }

    /// Reports each parameter or local variable of `algorithm` that has the same name as an earlier
    /// parameter or local variable.
    fn check_distinct(&mut self, algorithm: &ast::Algorithm) {
        let mut seen = rustc_hash::FxHashSet::default();
        for ast::Variable { name, .. } in algorithm.parameters.iter().chain(&algorithm.locals) {
            if !seen.insert(name.key()) {
                self.report.add(
                    Code::DeclaredTwice,
                    name.span,
                    format!("`{}` is declared twice", name.text),
                );
            }
        }
    }

    fn check_type_names(&mut self, ty: &ast::Type) {
        match ty {
            ast::Type::Named(name) => _ = self.named(name),
            ast::Type::Aggregate(aggregate) => self.check_type_names(&aggregate.element),
            _ => {}
        }
    }
}
