//! Writes complete Rust functions. It takes the translated body, and adds the signature, the
//! parameters and the local variables that must exist from the start.

use express_parser::code::{AlgorithmKind, Expr, ExprKind, VariableKind};
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::fragment::{Form, Fragment, Hold};
use super::statements::Tail;
use super::{Storage, Writer};
use crate::analysis::{Flow, Node, Position, Tag, declarations, diverges, mentions, outline};
use crate::context::Lifetime;
use crate::context::ident;

impl<'a> Writer<'a> {
    /// Writes the parameter that holds the EXPRESS value SELF. The parameter is called `this` if
    /// the function's body uses SELF, and `_` otherwise. So call this method only after translating
    /// the body.
    fn own_parameter(&self, life: Lifetime) -> TokenStream {
        let ty = self.context.maybe_type(self.own.as_ref().unwrap_or(&Tag::Generic), life);
        if self.reads_self { quote!(this: &#ty) } else { quote!(_: &#ty) }
    }

    /// Writes the function for one WHERE rule of the entity or type `declarer`.
    pub fn rule(mut self, name: &Ident, declarer: Named, test: &'a Expr) -> TokenStream {
        self.own = Some(self.context.tag(&Type::Named(declarer)));
        let test = self.whole_test(test);
        let this = self.own_parameter(Lifetime::Elided);
        quote!(pub(super) fn #name(#this) -> Logical { #test })
    }

    /// Translates a rule's expression. If any part of it could not be compiled, the whole rule
    /// reports "not evaluated", even if AND or OR would have skipped that part.
    fn whole_test(&mut self, test: &'a Expr) -> TokenStream {
        let value = test.unresolved().map_or_else(|| self.expression(test), Fragment::not_compiled);
        self.logical(value).body()
    }

    /// Writes the function that computes a derived attribute, or a bound such as `n` in `LIST
    /// [1:n]`. `owner` is the entity type of SELF in the expression `value`, or `None` if SELF is
    /// not an entity instance.
    pub fn derivation(
        mut self,
        name: &Ident,
        owner: Option<EntityId>,
        ty: &Type,
        value: &'a Expr,
    ) -> TokenStream {
        self.own = owner.map(|id| self.context.tag(&Type::Named(Named::Entity(id))));
        let value = self.expression(value);
        let tag = self.context.tag(ty);
        let value = self.owned(value, &tag).body();
        let this = self.own_parameter(Lifetime::Named);
        let result = self.context.maybe_type(&tag, Lifetime::Named);
        quote!(pub(super) fn #name<'m>(#this) -> #result { #value })
    }

    /// Writes a function that returns a constant, and caches the value for each thread.
    pub fn constant(mut self, id: ConstantId) -> TokenStream {
        let name = ident(&self.context.names.constants[id.index()]);
        let tag = self.context.tag(&self.schema[id].ty);
        let value = self.expression(&self.schema[id].value);
        let result = self.context.maybe_type(&tag, Lifetime::Named);
        let value = self.owned(value, &tag).body();
        quote! {
            pub fn #name<'m>() -> #result {
                fn compute<'m>() -> #result { #value }
                thread_local!(static CACHED: eval::Constant = eval::Constant::default());
                CACHED.with(|constant| constant.get(|| compute().into())).into()
            }
        }
    }

    /// Writes the Rust function for an EXPRESS function or procedure.
    pub fn algorithm(mut self, id: AlgorithmId) -> TokenStream {
        self.algorithm = Some(id);
        let algorithm = &self.schema[id];
        let context = self.context;
        let name = ident(&context.names.algorithms[id.index()]);
        let body = outline(&algorithm.body);
        let all = algorithm.parameters.iter().chain(context.usage.captures(id));
        let (parameters, copies): (Vec<_>, TokenStream) =
            all.map(|&it| self.parameter(id, it, &body)).unzip();
        let arguments: Vec<Ident> =
            algorithm.parameters.iter().map(|it| self.variables[it].0.clone()).collect();
        let locals = self.locals(id, &body, &[]);
        if let AlgorithmKind::Procedure = algorithm.kind {
            let body = self.block(&body, Tail::End);
            let life = (!parameters.is_empty()).then(|| quote!(<'m>));
            return quote! {
                pub fn #name #life(#(#parameters),*) {
                    let Some(_frame) = eval::enter() else { return };
                    #copies #locals #body
                }
            };
        }
        let tag = self.result_tag(id);
        let truth = context.truths.of_function(id);
        let unset = match truth {
            Some(_) => self.stored(Fragment::atom(quote!(false), Form::Bool), &tag, truth).tokens,
            None => self.owned(Fragment::unset(), &tag).tokens,
        };
        let end = (!diverges(&body)).then_some(&unset);
        let body = self.block(&body, if end.is_some() { Tail::None } else { Tail::Result });
        let mut body = quote! {
            let Some(_frame) = eval::enter() else { return #unset };
            #copies #locals #body #end
        };
        let result = self.stored_type(&tag, truth, Lifetime::Named);
        if let Some(memo) =
            context.lowered.memos.table(id).map(proc_macro2::Literal::u16_unsuffixed)
        {
            let compute = self.fresh("compute");
            body = quote! {
                let #compute = || -> #result { #body };
                eval::remembered(#memo, &[#(#arguments),*], #compute)
            };
        }
        let life = (truth.is_none() || !parameters.is_empty()).then(|| quote!(<'m>));
        quote!(pub fn #name #life(#(#parameters),*) -> #result { #body })
    }

    /// Returns two pieces of code for a parameter: its declaration in the signature, and a
    /// statement for the start of the function's body. If the body changes the parameter, the
    /// statement makes a mutable local for it, as in `let mut x = x.clone();`. Otherwise the
    /// statement is empty.
    fn parameter(
        &mut self,
        id: AlgorithmId,
        variable: VariableId,
        body: &[Node],
    ) -> (TokenStream, TokenStream) {
        let usage = self.context.usage;
        let is_own = self.schema[variable].owner == Some(id);
        let is_var = is_own && self.schema[variable].kind == VariableKind::VarParameter;
        let flow = Flow::of(usage, variable, body, &[]);
        let storage = match usage.is_shared(variable) {
            true => Storage::Shared { is_own },
            false if is_var => Storage::Typed(Hold::Mutable),
            false if flow.ever_changes() => Storage::Typed(Hold::Variable),
            false => Storage::Typed(Hold::Borrowed),
        };
        let is_used = flow.is_read
            || self.is_in_first_values(id, variable)
            || flow.is_assigned && storage != Storage::Typed(Hold::Variable);
        let name = self.declare(variable, storage, is_used);
        let ty = self.context.maybe_type(&self.tag_of(variable), Lifetime::Named);
        let parameter = match storage {
            Storage::Shared { is_own: false } => quote!(#name: &eval::Shared<'_, #ty>),
            _ if is_var => quote!(#name: &mut #ty),
            _ => quote!(#name: &#ty),
        };
        let copy = match storage {
            Storage::Shared { is_own: true } if is_var => {
                quote!(let #name = eval::Shared::over(#name);)
            }
            Storage::Shared { is_own: true } => {
                quote!(let #name = eval::Shared::new(#name.clone());)
            }
            Storage::Typed(Hold::Variable) => quote!(let mut #name = #name.clone();),
            _ => quote!(),
        };
        (parameter, copy)
    }

    /// Returns whether `variable` is read by the expression that initialises a local variable of
    /// the algorithm `id`. For example, `LOCAL y : REAL := x;` reads `x`.
    fn is_in_first_values(&self, id: AlgorithmId, variable: VariableId) -> bool {
        self.schema[id]
            .locals
            .iter()
            .flat_map(|(_, value)| value)
            .any(|it| mentions(self.context.usage, it, variable))
    }

    /// Writes the function for `test`, which is one condition in the WHERE clause of the global
    /// rule `id`. The function runs the global rule's statements, and then evaluates `test`.
    pub fn global_rule(mut self, name: &Ident, id: AlgorithmId, test: &'a Expr) -> TokenStream {
        self.algorithm = Some(id);
        let body = outline(&self.schema[id].body);
        let mut start = quote!();
        let after = if test.unresolved().is_some() || diverges(&body) { &[][..] } else { &[test] };
        for variable in express_lower::rewrite::populations_read(self.schema, id, test) {
            if let VariableKind::Population(entity) = self.schema[variable].kind {
                let is_read = Flow::of(self.context.usage, variable, &body, after).is_read
                    || self.is_in_first_values(id, variable);
                let name = self.declare(variable, Storage::Typed(Hold::Variable), is_read);
                let entity = self.context.id(Named::Entity(entity));
                let ty = self.context.maybe_type(&self.tag_of(variable), Lifetime::Elided);
                start.extend(quote!(let #name: #ty = model.population(#entity).into();));
            }
        }
        let locals = self.locals(id, &body, after);
        let statements = self.block(&body, if diverges(&body) { Tail::Result } else { Tail::None });
        let last = self.declare_before(Position::End);
        let test = (!diverges(&body)).then(|| self.whole_test(test));
        let all = quote!(#start #locals #statements #last #test);
        let model = if names(all.clone(), "model") { quote!(model) } else { quote!(_) };
        quote!(pub(super) fn #name(#model: &eval::ClauseRun) -> Logical { #all })
    }

    /// Writes the `let` statements of the locals that must exist from the start of the function.
    /// The other locals are added to `self.declarations`, to be declared where they are first used.
    fn locals(&mut self, id: AlgorithmId, body: &[Node], after: &[&Expr]) -> TokenStream {
        let usage = self.context.usage;
        let mut tokens = quote!();
        for (local, value) in &self.schema[id].locals {
            let is_shared = usage.is_shared(*local);
            let is_early = self.is_in_first_values(id, *local);
            let flow = Flow::of(usage, *local, body, after);
            let is_needless = |value: &Expr| is_literal(value) && !flow.is_read_unset;
            if value.as_ref().is_none_or(is_needless) && !is_shared && !is_early {
                self.declarations.extend(declarations(usage, *local, body, after));
                continue;
            }
            let tag = self.tag_of(*local);
            let truth = self.context.truths.of_variable(*local);
            let value = value.as_ref().map_or_else(Fragment::unset, |it| self.expression(it));
            let value = self.stored(value, &tag, truth).tokens;
            let ty = self.stored_type(&tag, truth, Lifetime::Elided);
            let storage =
                if is_shared { Storage::Shared { is_own: true } } else { self.storage_of(*local) };
            let name = self.declare(*local, storage, flow.is_read || is_early);
            let is_mutable = flow.ever_changes().then(|| quote!(mut));
            tokens.extend(match is_shared {
                true => quote!(let #name = eval::Shared::<#ty>::new(#value);),
                false => quote!(let #is_mutable #name: #ty = #value;),
            });
        }
        tokens
    }

    pub(super) fn storage_of(&self, local: VariableId) -> Storage {
        self.context
            .truths
            .of_variable(local)
            .map_or(Storage::Typed(Hold::Variable), Storage::Plain)
    }
}

/// Returns whether `value` is a literal or `[]`. Evaluating such a value cannot fail, so the
/// generated code can omit it if it is never used.
fn is_literal(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Literal(_) => true,
        ExprKind::Aggregate(elements) => elements.is_empty(),
        ExprKind::Convert(inner) => is_literal(inner),
        _ => false,
    }
}

/// Returns whether the identifier `name` occurs anywhere in `tokens`.
fn names(tokens: TokenStream, name: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        proc_macro2::TokenTree::Group(group) => names(group.stream(), name),
        proc_macro2::TokenTree::Ident(word) => word == name,
        _ => false,
    })
}
