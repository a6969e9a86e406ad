//! Emits the modules `access` and `new`. Compiled rules use `access` to read attributes, and `new`
//! to construct instances.

use express_parser::code::MOST_NAMESAKES;
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::item::Block;
use super::markdown::doc;
use crate::context::Lifetime;
use crate::context::{Context, ident};
use crate::logic::own_slots;
use crate::names::Scope;

pub(super) fn imports() -> TokenStream {
    quote! {
        use super::{numbering as attr, tables::SCHEMA, *};
        use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
        use ::express_runtime as rt;
    }
}

/// Emits the wrapper type `Maybe<T>`, in which compiled rules hold their values, and its getter
/// methods. `Maybe<T>` gets one getter for each attribute that some rule reads from a value of type
/// `T`.
pub(super) fn emit_reads(context: &Context) -> Vec<Block> {
    let maybe = context.maybe();
    let reads = context.access.reads.iter().map(|(tag, reads)| {
        let methods = reads.iter().map(|(ids, (name, result))| {
            let is_by_name = ids.len() > MOST_NAMESAKES;
            let paths = ids.iter().take(if is_by_name { 1 } else { ids.len() }).map(|&id| {
                let owner = context.type_ident(Named::Entity(context.schema[id].owner));
                let name = ident(&context.names.attribute_ids[id.index()]);
                quote!(#owner::#name)
            });
            let name = ident(name);
            let any = is_by_name.then_some(&context.schema[ids[0]].name).into_iter();
            let result = context.tag_type(result, Lifetime::Named);
            quote!(#name = #(#paths)|* #(or #any)* -> #result)
        });
        let ty = context.maybe_type(tag, Lifetime::Named);
        quote!(support::reads!(#ty; #(#methods),*);)
    });
    [quote!(support::maybe!(#maybe);)].into_iter().chain(reads).map(Block::from).collect()
}

/// Emits a constructor function for each entity that some rule instantiates. A combination of
/// entities that a rule builds with the EXPRESS operator `||`, as in `a(…) || b(…)`, gets a
/// constructor too.
pub(super) fn emit_constructors(context: &Context) -> Vec<Block> {
    let schema = context.schema;
    let constructor = |(entities, (name, result)): (&Vec<EntityId>, &(String, _))| {
        let mut scope = Scope::default();
        let mut parameters = Vec::new();
        let mut parts = Vec::new();
        for &entity in entities {
            let mut values = Vec::new();
            for id in own_slots(schema, entity) {
                let name = ident(&scope.numbered(context.names.methods[id.index()].clone()));
                let ty = context.maybe_type(&context.tag(&schema[id].ty), Lifetime::Named);
                parameters.push(quote!(#name: #ty));
                values.push(quote!(#name.into()));
            }
            parts.push(quote!(&[#(#values),*]));
        }
        let docs = doc(&format!(
            "Constructs an instance of `{}`.",
            entities.iter().map(|&it| schema[it].name.as_str()).collect::<Vec<_>>().join(" || ")
        ));
        let name = ident(name);
        let result = context.maybe_type(result, Lifetime::Named);
        let ids = entities.iter().map(|&it| context.id(Named::Entity(it)));
        let tokens = quote! {
            pub fn #name<'m>(#(#parameters),*) -> #result {
                eval::Value::construct(&SCHEMA, &[#(#ids),*], &[#(#parts),*]).into()
            }
        };
        Block::new(docs, tokens)
    };
    context.access.constructors.iter().map(constructor).collect()
}
