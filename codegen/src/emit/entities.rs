//! `entities.rs`: a view for each entity, with its accessors, constructor, derivations and rules.

use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

use super::algorithms::{derivations, rules};
use super::docs::doc;
use super::layout::one_line;
use super::methods::{Method, block, list};
use super::render::{macro_call, macro_with_names, render};
use crate::context::CompiledRule;
use crate::context::{Context, ident};
use crate::names::Scope;
use express_lower::Declarer;

pub(super) fn emit(context: &Context, id: EntityId) -> String {
    let named = Named::Entity(id);
    let mut parts = Vec::new();
    if context.plan.has_view(named) {
        parts.push(view(context, id));
        parts.extend(members(context, id));
    }
    let mut logic = derivations(context, id);
    logic.extend(rules(context, Declarer::Named(named)));
    if !logic.is_empty() {
        parts.push(render(logic));
    }
    parts.join("\n")
}

fn view(context: &Context, id: EntityId) -> String {
    let entity = &context.schema[id];
    let name = context.type_ident(Named::Entity(id));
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
    let mut out = String::new();
    context.entity_doc(id).write(&mut out, "");
    // Only a user's attributes need the printer, which is slow.
    out += &if attributes.is_empty() {
        list(&format!("pub struct {name}<'m>("), &[one_line(quote!(#field<'m>))], ");", 0) + "\n"
    } else {
        render(vec![quote!(#attributes pub struct #name<'m>(#field<'m>);)])
    };
    out += &macro_call("support::entity", quote!(#name #(: #parent)*, [#(#is),*]));
    out.extend(constants(context, id));
    out
}

/// An entity, its supertypes, and the selects that list any of them.
fn wider_types(context: &Context, id: EntityId) -> Vec<Named> {
    let lineage = context.schema[id].lineage.iter().rev().map(|&it| Named::Entity(it));
    context.with_selects(lineage.collect())
}

fn members(context: &Context, id: EntityId) -> Option<String> {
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
                methods.push(Method {
                    docs: context.rule_doc(rule),
                    name: &names.method,
                    parameters: vec!["&self".to_owned()],
                    result: "rt::Outcome".to_owned(),
                    body: format!("support::check(self, {})", names.function),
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
    let head = match named_types.iter().any(|it| context.type_borrows(it)) {
        true => format!("impl<'m> {name}<'m>"),
        false => format!("impl {name}<'_>"),
    };
    (!methods.is_empty()).then(|| block(&head, &methods))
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

fn constants(context: &Context, id: EntityId) -> Option<String> {
    let own = settable(context, id).filter(|&it| context.schema[it].owner == id).map(|it| {
        let constant = constant(context, it);
        let id = ident(&context.names.attribute_ids[it.index()]);
        quote!(#constant = #id)
    });
    let own: Vec<_> = own.collect();
    let name = context.type_ident(Named::Entity(id));
    (!own.is_empty()).then(|| macro_call("support::attributes", quote!(#name<'m>; #(#own),*)))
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

fn accessor<'a>(context: &Context<'a>, id: AttributeId) -> Method<'a> {
    let attribute = &context.schema[id];
    let life = quote!('m);
    let ty = one_line(context.rust_type(&attribute.ty, &life));
    let (result, read) = match (&attribute.kind, &attribute.ty) {
        (AttributeKind::Inverse(source, _), Type::Aggregate(_)) => {
            let source = one_line(context.named_type(Named::Entity(*source), &life));
            (format!("rt::Inverse<'m, {source}>"), "inverse")
        }
        (AttributeKind::Inverse(..), _) => (format!("Result<{ty}>"), "single_inverse"),
        (AttributeKind::Explicit(false), _) => (format!("Result<{ty}>"), "get"),
        _ => (format!("Result<Option<{ty}>>"), "get"),
    };
    Method {
        docs: context.attribute_doc(id),
        name: &context.names.methods[id.index()],
        parameters: vec!["&self".to_owned()],
        result,
        body: format!("support::{read}(self, {})", one_line(context.attribute_id(id))),
    }
}

fn constructor(context: &Context, required: &[AttributeId]) -> Method<'static> {
    let mut scope = Scope::default();
    let mut parameters = Vec::new();
    let mut values = Vec::new();
    for &id in required {
        let name = scope.numbered(context.names.methods[id.index()].clone());
        let ty = one_line(context.rust_type(&context.schema[id].ty, &quote!('m)));
        parameters.push(format!("{name}: impl rt::Input<{ty}>"));
        values.push(format!("({}, {name}.into_item())", one_line(context.attribute_id(id))));
    }
    Method {
        docs: doc("A draft with the required attributes."),
        name: "new",
        parameters,
        result: "rt::Draft<Self>".to_owned(),
        body: list("support::draft([", &values, "])", 2),
    }
}
