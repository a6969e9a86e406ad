//! `ids.rs`: a constant for each entity, type and attribute, by which everything else names them.

use proc_macro2::TokenStream;
use quote::quote;

use crate::context::{Context, ident};

pub(super) fn emit(context: &Context) -> Vec<TokenStream> {
    let names = context.names;
    let (entities, types) =
        (names.entities.iter().map(|name| ident(name)), names.types.iter().map(|name| ident(name)));
    let owners = context
        .schema
        .entities
        .iter()
        .zip(entities.clone())
        .filter(|(entity, _)| !entity.attributes.is_empty());
    let attributes = owners.map(|(entity, name)| {
        let attributes = entity.attributes.iter().map(|id| ident(&names.attribute_ids[id.index()]));
        quote!(support::attribute_ids!(#name: #(#attributes),*);)
    });
    vec![
        quote!(
            use ::express_runtime::private as support;
        ),
        quote!(support::ids!(entity, EntityId, [#(#entities),*]);),
        quote!(support::ids!(ty, TypeId, [#(#types),*]);),
        quote!(#(#attributes)*),
    ]
}
