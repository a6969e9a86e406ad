//! `numbering.rs`: a constant for each entity, type and attribute, by which everything else names them.

use super::render::{macro_call, macro_with_names};
use quote::quote;

use crate::context::{Context, ident};
use express_parser::schema::{EntityId, Named};

pub(super) fn emit(context: &Context) -> Vec<String> {
    let names = context.names;
    let numbered = |head, all: &[String]| {
        let all: Vec<&str> = all.iter().map(String::as_str).collect();
        macro_with_names("ids", head, &all, &context.letters)
    };
    let owners = context
        .schema
        .entities
        .iter()
        .zip(&names.entities)
        .filter(|(entity, _)| !entity.attributes.is_empty());
    let attributes = owners.map(|(entity, name)| {
        let name = ident(name);
        let attributes = entity.attributes.iter().map(|id| ident(&names.attribute_ids[id.index()]));
        macro_call("support::attribute_ids", quote!(#name: #(#attributes),*))
    });
    vec![
        numbered(quote!(entity, EntityId,), &names.entities),
        numbered(quote!(ty, TypeId,), &names.types),
        attributes.collect(),
    ]
}

/// `id.rs`
pub(super) fn emit_handles(context: &Context) -> Vec<String> {
    let all = EntityId::all(context.schema).map(Named::Entity);
    let names: Vec<&str> =
        all.filter(|&it| context.plan.has_view(it)).map(|it| context.names.named(it)).collect();
    vec![macro_with_names("handles", quote!(), &names, &context.letters)]
}
