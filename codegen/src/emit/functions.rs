//! `functions.rs`: the schema's functions and constants, as a Rust program calls them.

use express_lower::interface::{Callable, Callee};
use express_parser::ast::AggregateKind;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::docs::paragraphs;
use super::module::Item;
use super::render::render;
use crate::context::{Context, ident, kind_ident};
use crate::names::{Scope, variable_name};
use crate::plan::{innermost, unit_of};

pub(super) fn imports() -> TokenStream {
    quote! {
        use super::{numbering::ty, *};
        use ::express_runtime::private as support;
        use ::express_runtime::{self as rt, Result};
    }
}

pub(super) fn emit(context: &Context) -> Vec<Item> {
    let callables =
        context.lowered.tables.functions.iter().filter(|it| context.plan.has(unit_of(it.callee)));
    callables.filter_map(|it| function(context, it)).map(|it| render(vec![it]).into()).collect()
}

/// `None` if a filter has left out one of its types.
fn function(context: &Context, callable: &Callable) -> Option<TokenStream> {
    let schema = context.schema;
    let (kind, rust_name, origin, parameters, result) = match callable.callee {
        Callee::Constant(id) => (
            "constant",
            &context.names.constants[id.index()],
            &schema[id].origin,
            &[][..],
            &schema[id].ty,
        ),
        Callee::Function(id) => {
            let AlgorithmKind::Function(result) = &schema[id].kind else { return None };
            (
                "function",
                &context.names.algorithms[id.index()],
                &schema[id].origin,
                &schema[id].parameters[..],
                result,
            )
        }
    };
    let types = parameters.iter().map(|&it| &schema[it].ty).chain([result]);
    if !types.filter_map(innermost).all(|it| context.plan.has_view(it)) {
        return None;
    }
    let mut scope = Scope::default();
    let model = ident(&scope.numbered("model".to_owned()));
    let mut heads = Vec::new();
    let mut arguments = Vec::new();
    for &id in parameters {
        let name = ident(&scope.numbered(variable_name(&schema[id].name)));
        let parameter = parameter(context, &schema[id].ty);
        if is_generic(&schema[id].ty) {
            heads.push(quote!(#name: impl Into<rt::AnyValue>));
            arguments.push(quote!((support::generic(#name), #parameter)));
        } else {
            let ty = context.rust_type(&schema[id].ty, &quote!('m));
            heads.push(quote!(#name: impl rt::Input<#ty>));
            arguments.push(quote!((#name.into_item(), #parameter)));
        }
    }
    let name = &callable.name;
    let summary = format!(
        "The {kind} `{name}{}`. `?` is `None`.",
        if callable.signature.starts_with(':') {
            format!(" {}", callable.signature)
        } else {
            callable.signature.clone()
        }
    );
    let docs = paragraphs(&[&summary, &context.remark(&origin.remark)]);
    let rust_name = ident(rust_name);
    let result = context.rust_type(result, &quote!('m));
    Some(quote! {
        #docs
        pub fn #rust_name<'m>(#model: &'m Model, #(#heads),*) -> Result<Option<#result>> {
            support::call(#model, #name, &[#(#arguments),*])
        }
    })
}

fn is_generic(ty: &Type) -> bool {
    match ty {
        Type::Aggregate(many) => is_generic(&many.element),
        _ => matches!(ty, Type::Any | Type::AnyEntity),
    }
}

/// In full, since the schema's own types are in scope.
fn parameter(context: &Context, ty: &Type) -> TokenStream {
    match ty {
        Type::Named(named @ Named::Type(_)) => {
            let id = context.id(*named);
            quote!(support::Parameter::Defined(#id))
        }
        Type::Aggregate(many) => {
            // The function itself gives an array a first index that it computes.
            let is_late = many.kind == AggregateKind::Array && !matches!(many.low, Bound::Fixed(_));
            let kind = kind_ident(if is_late { AggregateKind::Any } else { many.kind });
            let low =
                Literal::i64_unsuffixed(if let Bound::Fixed(low) = many.low { low } else { 1 });
            let element = parameter(context, &many.element);
            quote!(support::Parameter::Many(support::tables::Kind::#kind, #low, &#element))
        }
        _ => quote!(support::Parameter::Plain),
    }
}
