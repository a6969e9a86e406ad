//! Rules, derived attributes, functions, procedures and constants as Rust functions.

mod builtins;
mod conditions;
mod expressions;
mod fragment;
mod statements;

use express_parser::ast::AggregateKind;
use express_parser::code::{AlgorithmKind, Expr, ExprKind, Statement, VariableKind};
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use rustc_hash::FxHashMap;

use crate::context::{Context, ident};
use crate::names::{Scope, variable_name};
use express_parser::rewrite::Usage;
use fragment::{Form, Fragment};

/// Writes one function.
pub(crate) struct Writer<'a> {
    context: &'a Context<'a>,
    schema: &'a Schema,
    usage: &'a Usage,
    scope: Scope,
    variables: FxHashMap<VariableId, (Ident, Storage)>,
    /// The UNTIL test of each REPEAT around it.
    untils: Vec<Option<&'a Expr>>,
    algorithm: Option<AlgorithmId>,
}

/// The Rust type of a variable.
#[derive(Clone, Copy, PartialEq)]
enum Storage {
    Owned,
    Borrowed,
    Mutable,
    Int,
    /// A `Shared`, or a reference to one.
    Shared {
        is_own: bool,
    },
}

impl<'a> Writer<'a> {
    pub fn new(context: &'a Context<'a>) -> Writer<'a> {
        let mut scope = Scope::default();
        ["this", "model", "_frame"]
            .into_iter()
            .for_each(|name| _ = scope.numbered(name.to_owned()));
        let (variables, untils) = Default::default();
        Writer {
            context,
            schema: context.schema,
            usage: context.usage,
            scope,
            variables,
            untils,
            algorithm: None,
        }
    }

    pub fn rule(mut self, name: &Ident, test: &'a Expr) -> TokenStream {
        let test = self.whole_test(test);
        quote!(pub fn #name(this: &Value) -> Logical { #test })
    }

    /// A rule with a fault in its own text is never evaluated, even where it could be cut short.
    fn whole_test(&mut self, test: &'a Expr) -> TokenStream {
        match test.unresolved() {
            Some(reason) => Fragment::not_compiled(reason).logical().tokens,
            None => self.expression(test).logical().body(),
        }
    }

    pub fn derivation(mut self, name: &Ident, value: &'a Expr) -> TokenStream {
        let value = self.expression(value).owned();
        quote!(pub fn #name<'m>(this: &Value<'m>) -> Value<'m> { #value })
    }

    pub fn constant(mut self, id: ConstantId) -> TokenStream {
        let (name, value) = (
            ident(&self.context.names.constants[id.index()]),
            self.expression(&self.schema[id].value).owned(),
        );
        quote! {
            pub fn #name() -> Value<'static> {
                fn compute() -> Value<'static> {
                    #value
                }
                thread_local!(static CACHED: eval::Constant = eval::Constant::default());
                CACHED.with(|constant| constant.get(compute))
            }
        }
    }

    pub fn algorithm(mut self, id: AlgorithmId) -> TokenStream {
        self.algorithm = Some(id);
        let (algorithm, name) =
            (&self.schema[id], ident(&self.context.names.algorithms[id.index()]));
        let (mut parameters, mut copies) = (Vec::new(), Vec::new());
        for &variable in algorithm.parameters.iter().chain(self.usage.captures(id)) {
            let (is_own, is_var) = (
                self.schema[variable].owner == Some(id),
                self.schema[variable].kind == VariableKind::VarParameter,
            );
            let storage = match self.usage.is_shared(variable) {
                true => Storage::Shared { is_own },
                false if is_own && is_var => Storage::Mutable,
                false if is_own && self.usage.is_assigned(variable) => Storage::Owned,
                false => Storage::Borrowed,
            };
            let name = self.declare(variable, storage);
            parameters.push(match storage {
                Storage::Shared { is_own: false } => quote!(#name: &eval::Shared<'_, 'm>),
                _ if is_var && is_own => quote!(#name: &mut Value<'m>),
                _ => quote!(#name: &Value<'m>),
            });
            copies.push(match storage {
                Storage::Shared { is_own: true } if is_var => {
                    quote!(let #name = eval::Shared::over(#name);)
                }
                Storage::Shared { is_own: true } => {
                    quote!(let #name = eval::Shared::new(#name.clone());)
                }
                Storage::Owned => quote!(let mut #name = #name.clone();),
                _ => quote!(),
            });
        }
        let locals = self.locals(id);
        if let AlgorithmKind::Procedure = algorithm.kind {
            let (body, life) =
                (self.block(&algorithm.body), (!parameters.is_empty()).then(|| quote!(<'m>)));
            return quote! {
                pub fn #name #life(#(#parameters),*) {
                    let Some(_frame) = eval::enter() else { return };
                    #(#copies)* #locals #body
                }
            };
        }
        let (body, result) = match algorithm.body.split_last() {
            Some((Statement::Return(Some(result)), before)) => {
                (self.block(before), self.expression(result).returned())
            }
            _ if always_returns(&algorithm.body) => (self.block(&algorithm.body), quote!()),
            _ => (self.block(&algorithm.body), quote!(Value::Indeterminate)),
        };
        let mut body = quote! {
            let Some(_frame) = eval::enter() else { return Value::Indeterminate };
            #(#copies)* #locals #body #result
        };
        if let Some(memo) = algorithm.memo.map(proc_macro2::Literal::u16_unsuffixed) {
            let arguments = algorithm.parameters.iter().map(|it| &self.variables[it].0);
            body = quote!(eval::remembered(#memo, &[#(#arguments),*], || { #body }));
        }
        quote!(pub fn #name<'m>(#(#parameters),*) -> Value<'m> { #body })
    }

    /// One clause of a global rule, after the rule's statements.
    pub fn global_rule(mut self, name: &Ident, id: AlgorithmId, test: &'a Expr) -> TokenStream {
        self.algorithm = Some(id);
        let rule = &self.schema[id];
        let mut populations = Vec::new();
        for variable in self.schema.populations_read(id, test) {
            if let VariableKind::Population(entity) = self.schema[variable].kind {
                let (name, entity) = (
                    self.declare(variable, Storage::Owned),
                    self.context.id(Named::Entity(entity)),
                );
                populations.push(quote!(let #name = model.population(#entity);));
            }
        }
        let (locals, body, test) = (self.locals(id), self.block(&rule.body), self.whole_test(test));
        quote!(pub fn #name(model: &eval::Survey) -> Logical { #(#populations)* #locals #body #test })
    }

    fn locals(&mut self, id: AlgorithmId) -> TokenStream {
        let mut tokens = quote!();
        for (local, value) in &self.schema[id].locals {
            let storage = if self.usage.is_shared(*local) {
                Storage::Shared { is_own: true }
            } else {
                Storage::Owned
            };
            let value = value
                .as_ref()
                .map_or(quote!(Value::Indeterminate), |value| self.expression(value).owned());
            let name = self.declare(*local, storage);
            tokens.extend(match storage {
                Storage::Shared { .. } => quote!(let #name = eval::Shared::new(#value);),
                _ if self.usage.is_assigned(*local) => quote!(let mut #name = #value;),
                _ => quote!(let #name = #value;),
            });
        }
        tokens
    }

    fn fresh(&mut self, wanted: &str) -> Ident {
        ident(&self.scope.numbered(variable_name(wanted)))
    }

    fn declare(&mut self, id: VariableId, storage: Storage) -> Ident {
        let name = self.fresh(&self.schema[id].name);
        self.variables.insert(id, (name.clone(), storage));
        name
    }

    /// Declares the places of values that are computed once.
    fn caches(&mut self, ids: &[VariableId]) -> TokenStream {
        let names = ids.iter().map(|&id| self.declare(id, Storage::Borrowed));
        quote!(#(let #names = eval::once();)*)
    }

    /// `|variable| body`
    fn closure(
        &mut self,
        variable: VariableId,
        body: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let (name, body) = (self.declare(variable, Storage::Borrowed), body(self));
        self.release(variable);
        quote!(|#name| #body)
    }

    /// Ends the scope of a counter or of a query's variable, so that its name can be used again.
    fn release(&mut self, id: VariableId) {
        if let Some((name, _)) = self.variables.remove(&id) {
            self.scope.release(&name.to_string());
        }
    }

    /// A local that a first value reaches before its own declaration is still `?`.
    fn variable(&self, id: VariableId) -> Fragment {
        let Some((name, storage)) = self.variables.get(&id) else {
            return Fragment::indeterminate();
        };
        match storage {
            Storage::Owned => Fragment::atom(quote!(#name), Form::Place),
            Storage::Borrowed => Fragment::atom(quote!(#name), Form::Borrowed),
            Storage::Mutable => Fragment::atom(quote!(#name), Form::Mutable),
            Storage::Int => Fragment::atom(quote!(#name), Form::Int),
            Storage::Shared { .. } => Fragment::atom(quote!(#name.get()), Form::Value),
        }
    }
}

fn always_returns(block: &[Statement]) -> bool {
    match block.last() {
        Some(Statement::Return(_)) => true,
        Some(choice @ (Statement::If(..) | Statement::Case(..))) => {
            choice.parts().1.into_iter().all(always_returns)
        }
        _ => false,
    }
}
