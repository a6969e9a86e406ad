//! Rules, derived attributes, functions, procedures and constants as Rust functions.

mod analysis;
mod builtins;
mod conditions;
mod expressions;
mod fragment;
mod hoisting;
mod joins;
mod statements;

use express_parser::ast::AggregateKind;
use express_parser::code::{AlgorithmKind, Expr, ExprKind, Statement, VariableKind};
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use rustc_hash::FxHashMap;

use crate::emit::{Context, ident};
use crate::names::{Scope, variable_name};
pub(crate) use analysis::Analysis;
use fragment::{Form, Fragment};
use hoisting::Loop;

/// Writes one function.
pub(crate) struct Writer<'a> {
    context: &'a Context<'a>,
    schema: &'a Schema,
    analysis: &'a Analysis,
    scope: Scope,
    variables: FxHashMap<VariableId, (Ident, Storage)>,
    /// The loops and queries around what is being written, outermost first.
    loops: Vec<Loop>,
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

/// The bounds of an ARRAY type, and of those directly within it, that are expressions.
pub(crate) fn computed_dimensions(ty: &Type) -> Vec<&Expr> {
    let bounds = dimensions(ty).into_iter().flat_map(|array| [&array.low, &array.high]);
    bounds
        .filter_map(
            |bound| if let Bound::Computed(body, _) = bound { Some(&body.expr) } else { None },
        )
        .collect()
}

fn dimensions(mut ty: &Type) -> Vec<&Aggregate> {
    let mut arrays = Vec::new();
    while let Type::Aggregate(array) = ty
        && array.kind == AggregateKind::Array
    {
        arrays.push(&**array);
        ty = &array.element;
    }
    arrays
}

impl<'a> Writer<'a> {
    pub fn new(context: &'a Context<'a>) -> Writer<'a> {
        let mut scope = Scope::default();
        ["this", "model", "_frame"]
            .into_iter()
            .for_each(|name| _ = scope.numbered(name.to_owned()));
        let (variables, loops, untils) = Default::default();
        Writer {
            context,
            schema: context.schema,
            analysis: context.analysis,
            scope,
            variables,
            loops,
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
        // Here alone is SELF the instance that an array's bounds read.
        let value = match (&value.kind, dimensions(&value.ty).first()) {
            (ExprKind::Convert(inner), Some(array)) => {
                let low = self.bound(&array.low).operand();
                self.expression(inner).consume("into_array", [low])
            }
            _ => self.expression(value),
        }
        .owned();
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
        for &variable in algorithm.parameters.iter().chain(self.analysis.captures(id)) {
            let (is_own, is_var) = (
                self.schema[variable].owner == Some(id),
                self.schema[variable].kind == VariableKind::VarParameter,
            );
            let storage = match self.analysis.is_shared(variable) {
                true => Storage::Shared { is_own },
                false if is_own && is_var => Storage::Mutable,
                false if is_own && self.analysis.is_assigned(variable) => Storage::Owned,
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
        quote! {
            pub fn #name<'m>(#(#parameters),*) -> Value<'m> {
                let Some(_frame) = eval::enter() else { return Value::Indeterminate };
                #(#copies)* #locals #body #result
            }
        }
    }

    /// One clause of a global rule, after the rule's statements.
    pub fn global_rule(mut self, name: &Ident, id: AlgorithmId, test: &'a Expr) -> TokenStream {
        self.algorithm = Some(id);
        let rule = &self.schema[id];
        let mut used = self.analysis.variables_in_statements(&rule.body);
        let initial = rule.locals.iter().flat_map(|(local, value)| {
            computed_dimensions(&self.schema[*local].ty).into_iter().chain(value)
        });
        used.extend(
            initial.chain([test]).flat_map(|expression| self.analysis.variables_in(expression)),
        );
        let mut populations = Vec::new();
        for &variable in rule.parameters.iter().filter(|variable| used.contains(variable)) {
            if let VariableKind::Population(entity) = self.schema[variable].kind {
                let (name, entity) = (
                    self.declare(variable, Storage::Owned),
                    self.context.id(Named::Entity(entity)),
                );
                populations.push(quote!(let #name = model.population(#entity);));
            }
        }
        let (locals, body, test) = (self.locals(id), self.block(&rule.body), self.whole_test(test));
        quote!(pub fn #name(model: &eval::Store) -> Logical { #(#populations)* #locals #body #test })
    }

    fn locals(&mut self, id: AlgorithmId) -> TokenStream {
        let mut tokens = quote!();
        for (local, value) in &self.schema[id].locals {
            let storage = if self.analysis.is_shared(*local) {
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
                _ if self.analysis.is_assigned(*local) => quote!(let mut #name = #value;),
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

    fn bound(&mut self, bound: &'a Bound) -> Fragment {
        match bound {
            Bound::Fixed(value) => Fragment::integer(*value),
            Bound::Computed(body, _) => self.expression(&body.expr),
            _ => Fragment::indeterminate(),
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
