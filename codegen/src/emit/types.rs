//! `types.rs` and `global_rules.rs`: defined types, enumerations, selects, and the types that carry global rules.

use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::algorithms::rules;
use super::docs::paragraphs;
use super::module::Item;
use super::render::render;
use crate::context::CompiledRule;
use crate::context::{Context, ident};
use express_lower::Declarer;

pub(super) fn emit(context: &Context) -> Vec<Item> {
    let item = |id: TypeId| {
        let named = Named::Type(id);
        let mut parts = vec![declaration(context, id)];
        parts.extend(rule_methods(
            context,
            Declarer::Named(named),
            &context.named_type(named, &quote!('_)),
        ));
        parts.extend(rules(context, Declarer::Named(named)));
        Item { letter: context.letters.of(context.names.named(named)), text: render(parts) }
    };
    TypeId::all(context.schema)
        .filter(|&id| context.plan.has_view(Named::Type(id)))
        .map(item)
        .collect()
}

pub(super) fn emit_global_rules(context: &Context) -> Vec<Item> {
    let mut items = Vec::new();
    for declarer in Declarer::global_rules(context.schema) {
        if let Declarer::Rule(id) = declarer
            && context.plan.has_rules(context.schema, declarer)
        {
            let rule = &context.schema[id];
            let name = ident(&context.names.algorithms[id.index()]);
            let docs = paragraphs(&[
                &format!("The global rule `{}`.", rule.name),
                &context.remark(&rule.origin.remark),
            ]);
            let mut parts = vec![quote!(#docs #[derive(Debug)] pub struct #name;)];
            parts.extend(rule_methods(context, declarer, &quote!(#name)));
            parts.extend(rules(context, declarer));
            items.push(render(parts).into());
        }
    }
    items
}

fn declaration(context: &Context, id: TypeId) -> TokenStream {
    let schema = context.schema;
    let named = Named::Type(id);
    let any = quote!('_);
    let defined = &schema[id];
    let name = context.type_ident(named);
    let own = context.named_type(named, &quote!('m));
    let docs = |summary: String| paragraphs(&[&summary, &context.remark(&defined.origin.remark)]);
    let attributes = context.custom.attributes(named);
    let item = match &defined.underlying {
        Underlying::Type(ty) => {
            let docs =
                docs(format!("`{} = {}`", defined.name, schema.type_text(ty).replace('`', " ")));
            let field = context.rust_type(ty, &quote!('m));
            let kind = context.input_kind(ty);
            let ordering = match schema.base_type(ty) {
                Type::Real(_) | Type::Number => quote!(PartialOrd),
                Type::Named(_) | Type::Aggregate(_) => quote!(),
                _ => quote!(Eq, PartialOrd, Ord, Hash),
            };
            let plain = match schema.base_type(ty) {
                Type::String(..) => Some(quote!(&str)),
                Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => {
                    Some(kind.clone())
                }
                _ => None,
            };
            let plain = plain.into_iter();
            let is_number =
                matches!(schema.base_type(ty), Type::Integer | Type::Real(_) | Type::Number);
            let measure = is_number.then(|| quote!(support::measure!(#name: #kind);));
            let target = context.named_type(named, &any);
            let identifier = context.lowered.tables.types[id.index()]
                .identifier
                .as_ref()
                .map(|_| quote!(support::identifier!(#name);));
            quote! {
                #docs
                #[derive(Clone, Copy, Debug, PartialEq, #ordering)]
                #attributes
                pub struct #own(pub #field);
                support::defined!(#own = #field, #kind);
                #(support::plain!(#target: #plain);)*
                #measure
                #identifier
            }
        }
        Underlying::Enumeration(_) => {
            let docs = docs(format!("The enumeration `{}`.", defined.name));
            let variants: Vec<_> =
                context.names.items[id.index()].iter().map(|item| ident(item)).collect();
            quote! {
                #docs
                #[allow(missing_docs)]
                #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
                #attributes
                pub enum #name { #(#variants),* }

                support::enumeration!(#name, [#(#variants),*]);
            }
        }
        Underlying::Select(_) => {
            let docs = docs(format!(
                "The select `{}`, with the members of the selects in it.",
                defined.name
            ));
            let mut leaves = schema.select_leaves(id);
            let is_trimmed = leaves.extract_if(.., |it| !context.plan.has_view(*it)).count() > 0;
            let is_free = |name: &String| leaves.iter().all(|&it| context.names.named(it) != name);
            let mut names_for_rest = (0..).map(|count| format!("Other{}", "_".repeat(count)));
            let rest: Vec<_> = names_for_rest
                .find(is_free)
                .filter(|_| is_trimmed)
                .iter()
                .map(|it| ident(it))
                .collect();
            let rest_doc = super::doc("An instance of an entity that has no type here.");
            let variants = leaves.iter().map(|&leaf| {
                let variant = context.type_ident(leaf);
                let field = context.named_type(leaf, &quote!('m));
                quote!(#variant(#field))
            });
            let names = |entities: bool| {
                let wanted =
                    leaves.iter().filter(move |leaf| matches!(leaf, Named::Entity(_)) == entities);
                wanted.map(|&leaf| context.type_ident(leaf))
            };
            let entities = names(true);
            let others = names(false);
            quote! {
                #docs
                #[allow(missing_docs)]
                #[derive(Clone, Copy, Debug, PartialEq)]
                #attributes
                pub enum #own { #(#variants,)* #(#rest_doc #rest(rt::Instance<'m>),)* }

                support::select!(#own, [#(#entities),*], [#(#others),*] #(, #rest)*);
            }
        }
    };
    let renamed = |named: &Named| match named {
        Named::Type(id) => {
            if let Underlying::Type(Type::Named(inner)) = &schema[*id].underlying {
                Some(*inner)
            } else {
                None
            }
        }
        Named::Entity(_) => None,
    };
    // A select takes a value only under the name of one of its members.
    let renamed = std::iter::successors(Some(named), renamed).skip(1);
    let is = context
        .with_selects(vec![named])
        .into_iter()
        .chain(renamed.filter(|it| !context.with_selects(vec![named]).contains(it)))
        .map(|it| context.named_type(it, &any));
    let target = context.named_type(named, &any);
    quote!(#item support::is!(#target: #(#is),*);)
}

fn rule_methods(
    context: &Context,
    declarer: Declarer,
    target: &TokenStream,
) -> Option<TokenStream> {
    let method = |rule @ CompiledRule { names, .. }: CompiledRule| {
        let docs = context.rule_doc(rule);
        let method = ident(&names.method);
        let function = ident(&names.function);
        let (receiver, check) = match declarer {
            Declarer::Rule(_) => (quote!(model: &Model), quote!(check_model(model, #function))),
            Declarer::Named(_) => (quote!(&self), quote!(check_value(self, #function))),
        };
        quote! {
            #docs
            #[inline]
            pub fn #method(#receiver) -> rt::Outcome {
                support::#check
            }
        }
    };
    let methods: Vec<TokenStream> = context.compiled_rules(declarer).map(method).collect();
    (!methods.is_empty()).then(|| quote!(impl #target { #(#methods)* }))
}
