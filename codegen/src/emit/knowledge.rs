//! Emits the constants `OWNERSHIP` and `XML` of the generated module `tables`. Both can be
//! configured in a knowledge file, which is a TOML file of extra facts about the schema.

use express_lower::tables::xml::Term;
use express_lower::tables::{Container, Labelled, Link};
use express_parser::schema::{EntityId, Named};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::context::Context;

/// Emits the constant `OWNERSHIP`, which says how to find the object that an instance is part of.
/// For example, if a point breaks a rule, the report can name the wall that the point belongs to.
pub(super) fn ownership(context: &Context) -> TokenStream {
    let known = &context.lowered.tables.ownership;
    let id = |entity: &EntityId| context.id(Named::Entity(*entity));
    let labelled = |Labelled { entity, labels }: &Labelled| {
        let entity = id(entity);
        quote!(Labelled { entity: #entity, labels: &[#(#labels),*] })
    };
    let link = |Link { entity, attribute }: &Link| {
        let entity = id(entity);
        let attribute = context.attribute_id(*attribute);
        quote!(Link { entity: #entity, attribute: #attribute })
    };
    let container = |Container { label, entity, attribute, through }: &Container| {
        let entity = id(entity);
        quote!(Container { label: #label, entity: #entity, attribute: #attribute, through: &[#(&[#(#through),*]),*] })
    };
    let findable = known.findable.iter().map(labelled);
    let last_resort = known.last_resort.iter().map(labelled);
    let links = known.links.iter().map(link);
    let independent = known.independent.iter().map(id);
    let containers = known.containers.iter().map(container);
    let fields = [
        quote!(findable: &[#(#findable),*]),
        quote!(last_resort: &[#(#last_resort),*]),
        quote!(links: &[#(#links),*]),
        quote!(independent: &[#(#independent),*]),
        quote!(containers: &[#(#containers),*]),
    ];
    quote!(const OWNERSHIP: Ownership = Ownership { #(#fields),* };)
}

/// Emits `XML`, the schema-wide settings for reading and writing XML files.
pub(super) fn xml(context: &Context) -> TokenStream {
    let xml = &context.lowered.tables.xml;
    let express_lower::tables::xml::Xml {
        namespace,
        root,
        prefix,
        is_older,
        repeats_bare_inverses,
        ..
    } = xml;
    let row_counts = xml.row_counts.iter().map(|it| {
        let attribute = context.attribute_id(it.attribute);
        let terms = it.terms.iter().map(term);
        quote!(RowCount { attribute: #attribute, terms: &[#(#terms),*] })
    });
    let words = xml.words.iter().map(|it| {
        let word = &it.word;
        let schema = &it.schema;
        quote!(SchemaWord { word: #word, schema: #schema })
    });
    let fields = [
        quote!(namespace: #namespace),
        quote!(root: #root),
        quote!(prefix: #prefix),
        quote!(is_older: #is_older),
        quote!(repeats_bare_inverses: #repeats_bare_inverses),
        quote!(row_counts: &[#(#row_counts),*]),
        quote!(words: &[#(#words),*]),
    ];
    quote!(const XML: Xml = Xml { #(#fields),* };)
}

fn term(term: &Term) -> TokenStream {
    match term {
        Term::Number(number) => {
            let number = Literal::i64_unsuffixed(*number);
            quote!(Term::Number(#number))
        }
        Term::Plus(name) => quote!(Term::Plus(#name)),
        Term::Minus(name) => quote!(Term::Minus(#name)),
        Term::SizeOf(name) => quote!(Term::SizeOf(#name)),
    }
}
