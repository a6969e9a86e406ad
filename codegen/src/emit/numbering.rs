//! Emits two generated modules. `numbering` has a constant for the index of each entity, type and
//! attribute. `id` has a type for each entity, such as `id::Pipe`, that identifies an instance.
//! Both modules consist of macro calls that list the schema's names.

use express_parser::schema::{EntityId, Named};
use proc_macro2::TokenStream;
use quote::quote;

use super::item::Item;
use crate::context::{Context, ident};

pub(super) fn imports() -> TokenStream {
    quote! { use ::express_runtime::private as support; }
}

/// Emits a constant for the index of each entity, type and attribute. Adding a declaration to the
/// schema can shift these indices. The rest of the generated code uses the constants in place of
/// numbers, so it is not affected by the shift.
pub(super) fn emit(context: &Context) -> Vec<Item> {
    let names = context.names;
    let entities = names.entities.iter().map(|it| ident(it));
    let types = names.types.iter().map(|it| ident(it));
    let owners = context.schema.entities.iter().zip(&names.entities);
    let attributes = owners.filter(|(it, _)| !it.attributes.is_empty()).map(|(entity, name)| {
        let name = ident(name);
        let attributes = entity.attributes.iter().map(|id| ident(&names.attribute_ids[id.index()]));
        quote!(support::attribute_ids!(#name: #(#attributes),*);)
    });
    vec![
        quote!(support::ids!(entity, EntityId, [#(#entities),*]);).into(),
        quote!(support::ids!(ty, TypeId, [#(#types),*]);).into(),
        quote!(#(#attributes)*).into(),
    ]
}

/// Emits a type such as `id::Pipe`, which identifies an instance in a model, for each entity that
/// has a Rust type.
pub(super) fn emit_handles(context: &Context) -> Vec<Item> {
    let entities = EntityId::all(context.schema).map(Named::Entity);
    let names = entities.filter(|&it| context.plan.has_view(it)).map(|it| context.type_ident(it));
    vec![quote!(support::handles!([#(#names),*]);).into()]
}
