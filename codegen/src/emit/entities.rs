//! `entities.rs`: a view for each entity, with its accessors, constructor, derivations and rules.

use express_parser::schema::*;
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{TokenStreamExt, quote};
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

use super::algorithms::{derivations, rules};
use super::render::macro_with_names;
use crate::context::CompiledRule;
use crate::context::{Context, ident};
use crate::names::Scope;
use express_lower::Declarer;

pub(super) fn emit(context: &Context, id: EntityId) -> Vec<TokenStream> {
    let named = Named::Entity(id);
    let mut items = if context.plan.has_view(named) {
        vec![view(context, id), members(context, id)]
    } else {
        Vec::new()
    };
    items.extend(derivations(context, id));
    items.extend(rules(context, Declarer::Named(named)));
    items
}

fn view(context: &Context, id: EntityId) -> TokenStream {
    let entity = &context.schema[id];
    let name = context.type_ident(Named::Entity(id));
    let docs = context.entity_doc(id);
    let parent = entity.supertypes.first().map(|&parent| context.type_ident(Named::Entity(parent)));
    let field = parent.as_ref().map_or(quote!(rt::Instance), |parent| quote!(#parent));
    let by_parent =
        entity.supertypes.first().map(|&it| wider_types(context, it)).unwrap_or_default();
    let is = wider_types(context, id)
        .into_iter()
        .filter(|it| *it != Named::Entity(id) && !by_parent.contains(it));
    let is = is.map(|it| context.type_ident(it));
    let attributes = context.custom.attributes(Named::Entity(id));
    let parent = parent.iter();
    let constants = constants(context, id);
    quote! {
        #docs
        #attributes
        pub struct #name<'m>(#field<'m>);

        support::entity!(#name #(: #parent)*, [#(#is),*]);
        #constants
    }
}

/// An entity, its supertypes, and the selects that list any of them.
fn wider_types(context: &Context, id: EntityId) -> Vec<Named> {
    let lineage = context.schema[id].lineage.iter().rev().map(|&it| Named::Entity(it));
    context.with_selects(lineage.collect())
}

fn members(context: &Context, id: EntityId) -> TokenStream {
    let schema = context.schema;
    let entity = &context.schema[id];
    // `Deref` brings what the first supertype has. What comes by the others is repeated here.
    let by_deref = entity.supertypes.first().map_or(&[][..], |&first| &schema[first].lineage);
    let mut taken: FxHashSet<&str> = FxHashSet::default();
    let mut methods = Vec::new();
    let mut named_types = Vec::new();
    for &owner in entity.lineage.iter().rev().filter(|owner| !by_deref.contains(owner)) {
        for &attribute in schema[owner].attributes.iter().filter(|&&it| context.has_accessor(it)) {
            let applies = owner == id
                || schema.attribute_named(id, &schema[attribute].name) == Some(attribute);
            if applies && taken.insert(&context.names.methods[attribute.index()]) {
                methods.push(accessor(context, attribute));
                named_types.push(&schema[attribute].ty);
            }
        }
        let declarer = Declarer::Named(Named::Entity(owner));
        let is_inherited = |method: &str| {
            by_deref
                .iter()
                .flat_map(|it| &context.names.entity_rules[it.index()])
                .any(|it| it.method == method)
        };
        for rule @ CompiledRule { names, .. } in context.compiled_rules(declarer) {
            if (owner == id || !is_inherited(&names.method)) && taken.insert(&names.method) {
                let docs = context.rule_doc(rule);
                let method = ident(&names.method);
                let function = ident(&names.function);
                methods.push(quote! {
                    #docs
                    #[inline]
                    pub fn #method(&self) -> rt::Outcome {
                        support::check(self, #function)
                    }
                });
            }
        }
    }
    let name = context.type_ident(Named::Entity(id));
    if !entity.is_abstract {
        let mut required = schema.effective_attributes(id);
        required.retain(|&it| matches!(schema[it].kind, AttributeKind::Explicit(false)));
        methods.insert(0, constructor(context, &required));
        named_types.extend(required.iter().map(|&it| &schema[it].ty));
    }
    if methods.is_empty() {
        return quote!();
    }
    let mut block = match named_types.iter().any(|it| context.type_borrows(it)) {
        true => quote!(impl<'m> #name<'m>),
        false => quote!(impl #name<'_>),
    };
    // `quote!` would copy every token of the methods.
    block.append(Group::new(Delimiter::Brace, methods.into_iter().collect()));
    block
}

fn constant(context: &Context, id: AttributeId) -> TokenStream {
    let name = context.constant_ident(id);
    let ty = context.rust_type(&context.schema[id].ty, &quote!('m));
    quote!(#name: #ty)
}

/// The explicit attributes that have a constant on an entity: its own, and then those it inherits.
fn settable(context: &Context, id: EntityId) -> impl Iterator<Item = AttributeId> {
    let schema = context.schema;
    let mut taken = FxHashSet::default();
    let all = schema[id].attributes.iter().copied().chain(schema.effective_attributes(id));
    all.filter(move |&it| {
        matches!(schema[it].kind, AttributeKind::Explicit(_))
            && taken.insert(&context.names.methods[it.index()])
    })
}

fn constants(context: &Context, id: EntityId) -> Option<TokenStream> {
    let own = settable(context, id).filter(|&it| context.schema[it].owner == id).map(|it| {
        let constant = constant(context, it);
        let id = ident(&context.names.attribute_ids[it.index()]);
        quote!(#constant = #id)
    });
    let own: Vec<_> = own.collect();
    let name = context.type_ident(Named::Entity(id));
    (!own.is_empty()).then(|| quote!(support::attributes!(#name<'m>; #(#own),*);))
}

/// `inherited.rs`: Rust inherits methods through `Deref`, but not constants.
pub(super) fn emit_inherited(context: &Context) -> Vec<String> {
    let schema = context.schema;
    let mut heirs = BTreeMap::<Vec<AttributeId>, Vec<_>>::new();
    for id in EntityId::all(schema).filter(|&id| context.plan.has_view(Named::Entity(id))) {
        let inherited: Vec<AttributeId> =
            settable(context, id).filter(|&it| schema[it].owner != id).collect();
        for some in inherited.chunk_by(|&a, &b| schema[a].owner == schema[b].owner) {
            heirs.entry(some.to_vec()).or_default().push(context.names.named(Named::Entity(id)));
        }
    }
    let item = |(some, heirs): (Vec<AttributeId>, Vec<_>)| {
        let owner = context.type_ident(Named::Entity(schema[some[0]].owner));
        let constants = some.iter().map(|&it| constant(context, it));
        macro_with_names(
            "inherited",
            quote!(#owner<'m>(#(#constants),*);),
            &heirs,
            &context.letters,
        )
    };
    heirs.into_iter().map(item).collect()
}

fn accessor(context: &Context, id: AttributeId) -> TokenStream {
    let attribute = &context.schema[id];
    let life = quote!('m);
    let ty = context.rust_type(&attribute.ty, &life);
    let (result, read) = match (&attribute.kind, &attribute.ty) {
        (AttributeKind::Inverse(source, _), Type::Aggregate(_)) => {
            let source = context.named_type(Named::Entity(*source), &life);
            (quote!(rt::Inverse<'m, #source>), quote!(inverse))
        }
        (AttributeKind::Inverse(..), _) => (quote!(Result<#ty>), quote!(single_inverse)),
        (AttributeKind::Explicit(false), _) => (quote!(Result<#ty>), quote!(get)),
        _ => (quote!(Result<Option<#ty>>), quote!(get)),
    };
    let docs = context.attribute_doc(id);
    let method = ident(&context.names.methods[id.index()]);
    let id = context.attribute_id(id);
    quote! {
        #docs
        #[inline]
        pub fn #method(&self) -> #result {
            support::#read(self, #id)
        }
    }
}

fn constructor(context: &Context, required: &[AttributeId]) -> TokenStream {
    let schema = context.schema;
    let mut scope = Scope::default();
    let names: Vec<_> = required
        .iter()
        .map(|it| ident(&scope.numbered(context.names.methods[it.index()].clone())))
        .collect();
    let types = required.iter().map(|&it| context.rust_type(&schema[it].ty, &quote!('m)));
    let ids = required.iter().map(|&it| context.attribute_id(it));
    quote! {
        /// A draft with the required attributes.
        #[inline]
        pub fn new(#(#names: impl rt::Input<#types>),*) -> rt::Draft<Self> {
            support::draft([#((#ids, #names.into_item())),*])
        }
    }
}
