//! `ids.rs`: a constant for each entity, type and attribute, by which everything else names them.

use proc_macro2::TokenStream;
use quote::quote;

use crate::context::{Context, ident};
use express_parser::schema::{EntityId, Named};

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
    let ids = [
        quote!(support::ids!(entity, EntityId, [#(#entities),*]);),
        quote!(support::ids!(ty, TypeId, [#(#types),*]);),
    ];
    let attributes: Vec<TokenStream> = attributes.collect();
    ids.into_iter().chain(attributes.chunks(256).map(|some| quote!(#(#some)*))).collect()
}

pub(super) fn emit_handles(context: &Context) -> Vec<TokenStream> {
    let all = EntityId::all(context.schema).map(Named::Entity);
    let names = all.filter(|&it| context.plan.has_view(it)).map(|it| context.type_ident(it));
    vec![quote!(support::handles!([#(#names),*]);)]
}
