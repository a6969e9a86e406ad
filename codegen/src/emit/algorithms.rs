//! Which logic is compiled, and under which names. Rules and derivations stand beside their declarers.

use express_lower::rewrite::Unit;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::docs::{doc, paragraphs};
use super::module::Item;
use super::render::render;
use crate::context::{Context, ident};
use crate::letters::MOST_IN_ONE_FILE;
use crate::logic::Writer;
use express_lower::Declarer;

/// No other function's name begins with an underscore.
pub(super) fn bound_function(number: usize) -> Ident {
    format_ident!("_bound_{number}")
}

/// Tells whether a rule's known defect is the cause of a finding.
pub(super) fn condition_function(rule: &str, number: usize) -> Ident {
    format_ident!("_{rule}_defect_{number}")
}

/// What all logic is written with.
pub(super) fn imports(context: &Context) -> TokenStream {
    let maybe = context.maybe();
    quote! {
        use super::numbering::{self as attr, entity, ty};
        use super::{access::#maybe, tables::SCHEMA, *};
        use ::express_runtime::private::{self as support, eval, eval::{Connectives as _, Generic, Logical}};
        use ::express_runtime::{self as rt, Result};
    }
}

pub(super) fn rules(context: &Context, declarer: Declarer) -> Vec<TokenStream> {
    let mut items = Vec::new();
    for rule in context.compiled_rules(declarer) {
        let function = &rule.names.function;
        let mut tests = vec![(context.test_doc(rule), ident(function), &rule.written.body.expr)];
        for (number, test) in rule.written.conditions.iter().enumerate() {
            let docs = doc("Whether its known defect is what breaks the rule above.");
            tests.push((docs, condition_function(function, number), test));
        }
        for (docs, name, test) in tests {
            let function = match declarer {
                Declarer::Rule(id) => Writer::new(context).global_rule(&name, id, test),
                Declarer::Named(named) => Writer::new(context).rule(&name, named, test),
            };
            items.push(quote!(#docs #function));
        }
    }
    items
}

pub(super) fn derivations(context: &Context, owner: EntityId) -> Vec<TokenStream> {
    let derivation = |&id: &AttributeId| {
        let attribute = &context.schema[id];
        let name = ident(&context.names.derivations[id.index()]);
        let AttributeKind::Derived(body) = &attribute.kind else { return None };
        context.plan.has(Unit::Attribute(attribute.original)).then(|| {
            let docs = context.derivation_doc(attribute, body);
            let function =
                Writer::new(context).derivation(&name, Some(owner), &attribute.ty, &body.expr);
            quote!(#docs #function)
        })
    };
    context.schema[owner].attributes.iter().filter_map(derivation).collect()
}

/// `algorithms.rs`
pub(super) fn emit(context: &Context) -> Vec<Item> {
    let are_many = context.schema.algorithms.len() > MOST_IN_ONE_FILE;
    let schema = context.schema;
    let docs = |kind: &str, name: &str, origin: &Origin| {
        paragraphs(&[&format!("The {kind} `{name}`."), &context.remark(&origin.remark)])
    };
    let mut items = Vec::new();
    for id in ConstantId::all(schema).filter(|&id| context.plan.has(Unit::Constant(id))) {
        let docs = docs("constant", &schema[id].name, &schema[id].origin);
        let function = Writer::new(context).constant(id);
        items.push(render(vec![quote!(#docs #function)]).into());
    }
    for id in AlgorithmId::all(schema).filter(|&id| context.plan.has(Unit::Algorithm(id))) {
        let kind = match schema[id].kind {
            AlgorithmKind::Function(_) => "function",
            AlgorithmKind::Procedure => "procedure",
            AlgorithmKind::Rule => continue,
        };
        let docs = docs(kind, &schema[id].name, &schema[id].origin);
        let function = Writer::new(context).algorithm(id);
        let letter = context.letters.of(&context.names.algorithms[id.index()]).filter(|_| are_many);
        items.push(Item { letter, text: render(vec![quote!(#docs #function)]) });
    }
    for (number, body) in context.plan.bounds(context.lowered).iter().enumerate() {
        let function = Writer::new(context).derivation(
            &bound_function(number),
            None,
            &Type::Integer,
            &body.expr,
        );
        let docs = doc("A bound or a width that is computed.");
        items.push(render(vec![quote!(#docs #function)]).into());
    }
    items
}
