//! Emits the modules `types` and `global_rules`.

use express_lower::Declarer;
use express_lower::descriptions::Subject;
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::item::{Block, Item};
use super::markdown::{Docs, sentence};
use super::rules::{check_method, rule_functions};
use crate::context::{Context, ident};

/// Emits each defined type, ENUMERATION and SELECT, together with its WHERE rules.
pub(super) fn emit(context: &Context) -> Vec<Item> {
    let item = |id: TypeId| {
        let named = Named::Type(id);
        let mut parts = Vec::new();
        if context.plan.has_view(named) {
            parts.push(declaration(context, id));
            let target = context.named_type(named, &quote!('_));
            parts.extend(rule_methods(context, Declarer::Named(named), &target));
        }
        parts.extend(rule_functions(context, Declarer::Named(named)));
        Item { letter: context.letters.of(context.names.named(named)), blocks: parts }
    };
    TypeId::all(context.schema).map(item).collect()
}

/// Emits a unit struct for each global rule, with a `check_*` method for each of its WHERE clauses.
pub(super) fn emit_global_rules(context: &Context) -> Vec<Item> {
    let mut items = Vec::new();
    for declarer in Declarer::global_rules(context.schema) {
        if let Declarer::Rule(id) = declarer
            && context.plan.has_rules(context.schema, declarer)
        {
            let rule = &context.schema[id];
            let name = ident(&context.names.algorithms[id.index()]);
            let title = format!("The global rule `{}`.", rule.name);
            let docs = context.item_doc(Subject::Algorithm(id), &title, &[]);
            let docs = docs.with_alias(&rule.name, &context.names.algorithms[id.index()]);
            let mut parts = Vec::new();
            // Only the tables use the rules of one of several versions, so those need no struct.
            if !context.options.is_one_version {
                parts.push(Block::new(docs, quote!(#[derive(Debug)] pub struct #name;)));
                parts.extend(rule_methods(context, declarer, &quote!(#name)));
            }
            parts.extend(rule_functions(context, declarer));
            items.push(parts.into());
        }
    }
    items
}

/// Emits the Rust type for a `TYPE` declaration, with the macro calls that implement its traits.
fn declaration(context: &Context, id: TypeId) -> Block {
    let item = match &context.schema[id].underlying {
        Underlying::Type(underlying) => newtype(context, id, underlying),
        Underlying::Enumeration(_) => enumeration(context, id),
        Underlying::Select(_) => select(context, id),
    };
    let any = quote!('_);
    let target = context.named_type(Named::Type(id), &any);
    let accepting = accepting_types(context, id).into_iter().map(|it| context.named_type(it, &any));
    Block::new(type_docs(context, id), quote!(#item support::is!(#target: #(#accepting),*);))
}

/// Returns the types that a value of the type `id` can be used as. These are the type itself, each
/// SELECT that contains it, and the named types that it is based on.
///
/// For example, with `TYPE a = b`, a value of `a` can be used as a `b`. But it cannot be used as a
/// SELECT that contains only `b`. A SELECT stores each value with the name of its type, and that
/// type must be one of the SELECT's members.
fn accepting_types(context: &Context, id: TypeId) -> Vec<Named> {
    let mut types = context.with_selects(vec![Named::Type(id)]);
    let mut current = Named::Type(id);
    while let Named::Type(id) = current
        && let Underlying::Type(Type::Named(underlying)) = context.schema[id].underlying
    {
        if !types.contains(&underlying) {
            types.push(underlying);
        }
        current = underlying;
    }
    types
}

fn type_docs(context: &Context, id: TypeId) -> Docs {
    let defined = &context.schema[id];
    let name = &defined.name;
    let summary = match &defined.underlying {
        Underlying::Type(underlying) => {
            let text = context.schema.type_text(underlying).replace('`', " ");
            format!("The defined type `{name} = {text}`.")
        }
        Underlying::Enumeration(_) => format!("The enumeration `{name}`."),
        Underlying::Select(_) => {
            format!("The select `{name}`. The members of nested selects are variants too.")
        }
    };
    let docs = context.item_doc(Subject::Named(Named::Type(id)), &sentence(&summary), &[]);
    docs.with_alias(name, context.names.named(Named::Type(id)))
}

/// Emits a struct that wraps one value, for a declaration such as `TYPE size = REAL`.
fn newtype(context: &Context, id: TypeId, underlying: &Type) -> TokenStream {
    let schema = context.schema;
    let named = Named::Type(id);
    let attributes = context.custom.attributes(named);
    let name = context.type_ident(named);
    let own = context.named_type(named, &quote!('m));
    let target = context.named_type(named, &quote!('_));
    let field = context.rust_type(underlying, &quote!('m));
    let input = context.input_kind(underlying);
    let base = schema.base_type(underlying);
    let ordering = match base {
        Type::Real(_) | Type::Number => quote!(PartialOrd),
        Type::Named(_) | Type::Aggregate(_) => quote!(),
        _ => quote!(Eq, PartialOrd, Ord, Hash),
    };
    let comparisons = match base {
        Type::String(..) => quote!(support::plain!(#target: &str);),
        Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => {
            quote!(support::plain!(#target: #input);)
        }
        _ => quote!(),
    };
    let is_number = matches!(base, Type::Integer | Type::Real(_) | Type::Number);
    let arithmetic = is_number.then(|| quote!(support::measure!(#name: #input);));
    let is_identifier = context.lowered.tables.types[id.index()].identifier.is_some();
    let identifier = is_identifier.then(|| quote!(support::identifier!(#name);));
    quote! {
        #[derive(Clone, Copy, Debug, PartialEq, #ordering)]
        #attributes
        pub struct #own(pub #field);
        support::defined!(#own = #field, #input);
        #comparisons
        #arithmetic
        #identifier
    }
}

fn enumeration(context: &Context, id: TypeId) -> TokenStream {
    let attributes = context.custom.attributes(Named::Type(id));
    let name = context.type_ident(Named::Type(id));
    let variants: Vec<_> = context.names.items[id.index()].iter().map(|it| ident(it)).collect();
    let docs = context.names.items[id.index()].iter().enumerate().map(|(index, variant)| {
        let item = Subject::Item(id, index);
        context.item_doc(item, "", &[]).with_alias(item.name(context.schema), variant).tokens()
    });
    quote! {
        #[allow(missing_docs)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #attributes
        pub enum #name { #(#docs #variants),* }
        support::enumeration!(#name, [#(#variants),*]);
    }
}

/// Emits an enum with a variant for each member of a SELECT type. If no Rust type is generated for
/// some of the members, the enum also gets the variant `Other`.
fn select(context: &Context, id: TypeId) -> TokenStream {
    let attributes = context.custom.attributes(Named::Type(id));
    let own = context.named_type(Named::Type(id), &quote!('m));
    let (members, left_out): (Vec<_>, Vec<_>) =
        context.schema.select_leaves(id).into_iter().partition(|&it| context.plan.has_view(it));
    let variants = members.iter().map(|&member| {
        let variant = context.type_ident(member);
        let field = context.named_type(member, &quote!('m));
        let docs = context.item_doc(Subject::Member(id, member), "", &[]).tokens();
        quote!(#docs #variant(#field))
    });
    let mut other = "Other".to_owned();
    while members.iter().any(|&it| context.names.named(it) == other) {
        other.push('_');
    }
    let other = Vec::from_iter((!left_out.is_empty()).then(|| ident(&other)));
    let other_doc =
        quote!(#[doc = " An instance of an entity for which no Rust type was generated."]);
    let (entities, types): (Vec<Named>, Vec<Named>) =
        members.iter().partition(|it| matches!(it, Named::Entity(_)));
    let entities = entities.into_iter().map(|it| context.type_ident(it));
    let types = types.into_iter().map(|it| context.type_ident(it));
    quote! {
        #[allow(missing_docs)]
        #[derive(Clone, Copy, Debug, PartialEq)]
        #attributes
        pub enum #own { #(#variants,)* #(#other_doc #other(rt::Instance<'m>),)* }
        support::select!(#own, [#(#entities),*], [#(#types),*] #(, #other)*);
    }
}

/// Emits `impl target { … }` with a `check_*` method for each rule of `declarer`. Returns `None` if
/// there are no rules.
fn rule_methods(context: &Context, declarer: Declarer, target: &TokenStream) -> Option<Block> {
    let methods = context.compiled_rules(declarer).map(|rule| check_method(context, rule));
    Block::with_methods(quote!(impl #target), methods.collect())
}
