//! Emits the modules `entities` and `inherited`.
//!
//! Each entity becomes a *view*: a small `Copy` struct that points to an instance in a model. The
//! view of a subtype wraps the view of its first supertype, and inherits the supertype's methods
//! through `Deref`.

use std::collections::BTreeMap;

use express_diff::tools::rust_names::Accessor;
use express_lower::Declarer;
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashSet;

use super::algorithms::derivations;
use super::item::{Block, Documented, Item};
use super::markdown::doc;
use super::rules::{check_method, rule_functions};
use super::rust_types::express_type;
use crate::api::required_attributes;
use crate::context::{Context, ident};
use crate::names::Scope;

/// Emits an entity's struct and its methods, and the functions for the entity's derived attributes
/// and rules.
pub(super) fn emit(context: &Context, id: EntityId) -> Item {
    let named = Named::Entity(id);
    let mut blocks = Vec::new();
    if context.plan.has_view(named) {
        blocks.push(Block::new(context.entity_doc(id), view(context, id)));
        blocks.extend(methods(context, id));
    }
    blocks.extend(derivations(context, id));
    blocks.extend(rule_functions(context, Declarer::Named(named)));
    Item { letter: context.letters.of(context.names.named(named)), blocks }
}

/// Emits an entity's struct, and the macro calls that give it its traits and constants.
fn view(context: &Context, id: EntityId) -> TokenStream {
    let named = Named::Entity(id);
    let attributes = context.custom.attributes(named);
    let name = context.type_ident(named);
    let first_supertype = context.schema[id].supertypes.first().copied();
    let parent = first_supertype.map(|it| context.type_ident(Named::Entity(it)));
    let field = parent.as_ref().map_or_else(|| quote!(rt::Instance), |parent| quote!(#parent));
    let parent = parent.iter();
    // List the types that this entity converts to, but skip those that its first supertype converts
    // to. `support::entity!` provides those conversions without being told.
    let inherited = first_supertype.map(|it| accepting_types(context, it)).unwrap_or_default();
    let accepting = accepting_types(context, id).into_iter();
    let accepting = accepting.filter(|it| *it != named && !inherited.contains(it));
    let accepting = accepting.map(|it| context.type_ident(it));
    let constants = own_constants(context, id);
    quote! {
        #attributes
        pub struct #name<'m>(#field<'m>);
        support::entity!(#name #(: #parent)*, [#(#accepting),*]);
        #constants
    }
}

/// Returns the types that an instance of the entity `id` can be used as. These are the entity
/// itself, its supertypes, and each SELECT type that includes the entity or one of its supertypes.
fn accepting_types(context: &Context, id: EntityId) -> Vec<Named> {
    let lineage = context.schema[id].lineage.iter().rev().map(|&it| Named::Entity(it));
    context.with_selects(lineage.collect())
}

/// Emits the `impl` block with an entity's `new`, accessors and `check_*` methods. Returns `None` if
/// the block would be empty.
fn methods(context: &Context, id: EntityId) -> Option<Block> {
    let schema = context.schema;
    let entity = &schema[id];
    let mut methods = Vec::new();
    // Collect the types in the methods' signatures. They decide whether the `impl` block must name
    // the model's lifetime.
    let mut signature_types = Vec::new();
    if !entity.is_abstract && context.plan.api.has_constructor(id) {
        let mut required = required_attributes(schema, id);
        required.retain(|&it| !context.options.is_alias(schema, it));
        methods.push(constructor(context, &required));
        signature_types.extend(required.iter().map(|&it| &schema[it].ty));
    }
    // The entity's struct derefs to the struct of its first supertype. That gives it the methods of
    // this supertype and of this supertype's ancestors. The methods of all other supertypes must be
    // generated again here.
    let by_deref = entity.supertypes.first().map_or(&[][..], |&first| &schema[first].lineage);
    let has_check_by_deref = |method: &str| {
        let mut rules = by_deref.iter().flat_map(|it| &context.names.entity_rules[it.index()]);
        rules.any(|it| it.method == method)
    };
    let mut taken: FxHashSet<&str> = FxHashSet::default();
    for &owner in entity.lineage.iter().rev().filter(|owner| !by_deref.contains(owner)) {
        for &attribute in schema[owner].attributes.iter().filter(|&&it| context.has_accessor(it)) {
            let applies = owner == id
                || schema.attribute_named(id, &schema[attribute].name) == Some(attribute);
            if applies && taken.insert(&context.names.methods[attribute.index()]) {
                methods.push(accessor(context, attribute));
                signature_types.push(&schema[attribute].ty);
            }
        }
        for rule in context.compiled_rules(Declarer::Named(Named::Entity(owner))) {
            let method = &rule.names.method;
            if (owner == id || !has_check_by_deref(method)) && taken.insert(method) {
                methods.push(check_method(context, rule));
            }
        }
    }
    let name = context.type_ident(Named::Entity(id));
    let head = match signature_types.iter().any(|it| context.type_borrows(it)) {
        true => quote!(impl<'m> #name<'m>),
        false => quote!(impl #name<'_>),
    };
    Block::with_methods(head, methods)
}

/// Emits the method that reads an attribute.
fn accessor(context: &Context, id: AttributeId) -> Documented {
    let attribute = &context.schema[id];
    let get = if context.options.common.is_some() { quote!(get_common) } else { quote!(get) };
    let (accessor, read) = match (&attribute.kind, &attribute.ty) {
        (AttributeKind::Inverse(..), Type::Aggregate(_)) => (Accessor::Inverse, quote!(inverse)),
        (AttributeKind::Inverse(..), _) => (Accessor::Inverse, quote!(single_inverse)),
        (AttributeKind::Explicit(false), _) => (Accessor::Required, get),
        _ => (Accessor::MayBeUnset, get),
    };
    let docs = context.attribute_doc(id);
    let name = ident(&context.names.methods[id.index()]);
    let result = express_type(&attribute.ty).accessor_result(accessor);
    let result = context.type_tokens(&result, &quote!('m));
    let id = context.attribute_id(id);
    let tokens = quote! {
        #[inline]
        pub fn #name(&self) -> #result {
            support::#read(self, #id)
        }
    };
    Documented { docs, tokens }
}

/// Emits an entity's `new`, which has a parameter for each of the `required` attributes.
fn constructor(context: &Context, required: &[AttributeId]) -> Documented {
    let mut scope = Scope::default();
    let mut parameters = Vec::new();
    let mut values = Vec::new();
    for &id in required {
        let name = ident(&scope.numbered(context.names.methods[id.index()].clone()));
        let ty = context.rust_type(&context.schema[id].ty, &quote!('m));
        let id = context.attribute_id(id);
        parameters.push(quote!(#name: impl rt::Input<#ty>));
        values.push(quote!((#id, #name.into_item())));
    }
    let docs =
        doc("Drafts an instance from its required attributes. `Model::create` adds it to a model.");
    let tokens = quote! {
        #[inline]
        pub fn new(#(#parameters),*) -> rt::Draft<Self> {
            support::draft([#(#values),*])
        }
    };
    Documented { docs, tokens }
}

/// Returns the attributes that a program can set on an entity, through a generated constant such as
/// `Pipe::BORE`. The entity's own explicit attributes come first, and then the inherited ones.
pub(super) fn settable(context: &Context, id: EntityId) -> impl Iterator<Item = AttributeId> {
    let schema = context.schema;
    let mut taken = FxHashSet::default();
    let all = schema[id].attributes.iter().copied().chain(schema.effective_attributes(id));
    all.filter(move |&it| {
        matches!(schema[it].kind, AttributeKind::Explicit(_))
            && taken.insert(&context.names.methods[it.index()])
            && context.has_accessor(it)
    })
}

/// Returns the tokens `NAME: Type`: the name of an attribute's constant, and the attribute's Rust
/// type. The runtime's macros take this form as their input.
fn constant(context: &Context, id: AttributeId) -> TokenStream {
    let name = context.constant_ident(id);
    let ty = context.rust_type(&context.schema[id].ty, &quote!('m));
    quote!(#name: #ty)
}

/// Emits a constant, such as `Pipe::BORE`, for each explicit attribute that the entity itself
/// declares. Returns `None` if there are no such attributes.
fn own_constants(context: &Context, id: EntityId) -> Option<TokenStream> {
    let own = settable(context, id).filter(|&it| context.schema[it].owner == id).map(|it| {
        let constant = constant(context, it);
        let id = ident(&context.names.attribute_ids[it.index()]);
        quote!(#constant = #id)
    });
    let own: Vec<_> = own.collect();
    let name = context.type_ident(Named::Entity(id));
    (!own.is_empty()).then(|| quote!(support::attributes!(#name<'m>; #(#own),*);))
}

/// Emits the constants, such as `Pipe::NAME`, for attributes that entities inherit. A subtype gets
/// its supertype's methods through `Deref`, but not its constants, so they must be repeated. All
/// subtypes that inherit the same attributes from an entity share one macro call.
pub(super) fn emit_inherited(context: &Context) -> Vec<Item> {
    let schema = context.schema;
    let mut subtypes = BTreeMap::<Vec<AttributeId>, Vec<EntityId>>::new();
    for id in EntityId::all(schema).filter(|&id| context.plan.has_view(Named::Entity(id))) {
        let inherited: Vec<AttributeId> =
            settable(context, id).filter(|&it| schema[it].owner != id).collect();
        for attributes in inherited.chunk_by(|&a, &b| schema[a].owner == schema[b].owner) {
            subtypes.entry(attributes.to_vec()).or_default().push(id);
        }
    }
    let item = |(attributes, subtypes): (Vec<AttributeId>, Vec<EntityId>)| {
        let owner = context.type_ident(Named::Entity(schema[attributes[0]].owner));
        let constants = attributes.iter().map(|&it| constant(context, it));
        let subtypes = subtypes.iter().map(|&it| context.type_ident(Named::Entity(it)));
        quote!(support::inherited!(#owner<'m>(#(#constants),*); [#(#subtypes),*]);).into()
    };
    subtypes.into_iter().map(item).collect()
}
