//! Emits the public module `functions`, through which a Rust program calls the schema's functions
//! and reads its constants.

use express_lower::descriptions::Subject;
use express_lower::interface::{Callable, Callee};
use express_parser::ast::AggregateKind;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::item::{Block, Item};
use super::markdown::sentence;
use super::rust_types::express_type;
use crate::api::unit_of;
use crate::context::{Context, ident, kind_ident};
use crate::names::{Scope, variable_name};

pub(super) fn imports() -> TokenStream {
    quote! {
        use super::{numbering::ty, *};
        use ::express_runtime::private as support;
        use ::express_runtime::{self as rt, Result};
    }
}

pub(super) fn emit(context: &Context) -> Vec<Item> {
    let callables = context
        .lowered
        .tables
        .functions
        .iter()
        .filter(|it| context.plan.wrappers.contains(&unit_of(it.callee)));
    callables.filter_map(|it| function(context, it)).map(|it| vec![it].into()).collect()
}

/// Emits the public Rust function that lets a user's program call an EXPRESS function or read an
/// EXPRESS constant. Returns `None` for a procedure.
pub(super) fn function(context: &Context, callable: &Callable) -> Option<Block> {
    let schema = context.schema;
    let (action, rust_name, subject, parameters, result) = match callable.callee {
        Callee::Constant(id) => (
            "Returns the constant",
            &context.names.constants[id.index()],
            Subject::Constant(id),
            &[][..],
            &schema[id].ty,
        ),
        Callee::Function(id) => {
            let AlgorithmKind::Function(result) = &schema[id].kind else { return None };
            (
                "Calls the function",
                &context.names.algorithms[id.index()],
                Subject::Algorithm(id),
                &schema[id].parameters[..],
                result,
            )
        }
    };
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
        "{action} `{name}{}`.",
        if callable.signature.starts_with(':') {
            format!(" {}", callable.signature)
        } else {
            callable.signature.clone()
        }
    );
    let details: [&str; 2] = [
        &context.parameters_doc(parameters),
        "The result is `None` if the value is indeterminate (`?` in EXPRESS).",
    ];
    let docs = context.item_doc(subject, &sentence(&summary), &details).with_alias(name, rust_name);
    let rust_name = ident(rust_name);
    let result = context.type_tokens(&express_type(result).function_result(), &quote!('m));
    let tokens = quote! {
        pub fn #rust_name<'m>(#model: &'m Model, #(#heads),*) -> #result {
            support::call(#model, #name, &[#(#arguments),*])
        }
    };
    Some(Block::new(docs, tokens))
}

/// Whether `ty` is `GENERIC` or `GENERIC_ENTITY`, or an aggregate of either.
fn is_generic(ty: &Type) -> bool {
    match ty {
        Type::Aggregate(many) => is_generic(&many.element),
        _ => matches!(ty, Type::Any | Type::AnyEntity),
    }
}

/// Returns an expression of the type `support::Parameter`, which tells the runtime how to convert
/// an argument to the type `ty`. The expression uses full Rust paths, because a short name could
/// clash with a type of the schema.
fn parameter(context: &Context, ty: &Type) -> TokenStream {
    match ty {
        Type::Named(named @ Named::Type(_)) => {
            let id = context.id(*named);
            quote!(support::Parameter::Defined(#id))
        }
        Type::Aggregate(many) => {
            // If an array's lower bound is an expression, it is not known here. Pass the argument
            // as a general aggregate: the called function computes the bound and re-indexes the
            // array itself.
            let is_computed =
                many.kind == AggregateKind::Array && !matches!(many.low, Bound::Fixed(_));
            let kind = kind_ident(if is_computed { AggregateKind::Any } else { many.kind });
            let low =
                Literal::i64_unsuffixed(if let Bound::Fixed(low) = many.low { low } else { 1 });
            let element = parameter(context, &many.element);
            quote!(support::Parameter::Many(support::tables::Kind::#kind, #low, &#element))
        }
        _ => quote!(support::Parameter::Plain),
    }
}
