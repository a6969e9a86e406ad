//! Emits the module `algorithms`, and the functions that compute derived attributes. The function
//! bodies come from `crate::logic`.

use express_lower::descriptions::Subject;
use express_lower::rewrite::Unit;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::item::{Block, Item};
use super::markdown::doc;
use crate::context::{Context, ident};
use crate::letters::MOST_IN_ONE_FILE;
use crate::logic::Writer;

/// Returns the name of the function that computes an aggregate's bound or a string's width, such as
/// the `n` in `LIST [1:n]`. The name starts with an underscore, so it cannot clash with any EXPRESS
/// name.
pub(super) fn bound_function(number: usize) -> Ident {
    format_ident!("_bound_{number}")
}

/// Returns the `use` declarations that a generated module needs if it contains compiled EXPRESS
/// expressions.
pub(super) fn imports(context: &Context) -> TokenStream {
    let maybe = context.maybe();
    quote! {
        use super::numbering::{self as attr, entity, ty};
        use super::{access::#maybe, tables::SCHEMA, *};
        use ::express_runtime::private::{self as support, eval, eval::{Connectives as _, Generic, Logical}};
        use ::express_runtime::{self as rt, Result};
    }
}

/// Emits a function for each derived attribute that the entity `owner` declares.
pub(super) fn derivations(context: &Context, owner: EntityId) -> Vec<Block> {
    let derivation = |&id: &AttributeId| {
        let attribute = &context.schema[id];
        let name = ident(&context.names.derivations[id.index()]);
        let AttributeKind::Derived(body) = &attribute.kind else { return None };
        context.plan.has(Unit::Attribute(attribute.original)).then(|| {
            let docs = context.derivation_doc(attribute, body);
            let function =
                Writer::new(context).derivation(&name, Some(owner), &attribute.ty, &body.expr);
            Block::new(docs, function)
        })
    };
    context.schema[owner].attributes.iter().filter_map(derivation).collect()
}

/// Emits the schema's constants, functions and procedures. Also emits a function for each bound or
/// width that is given by an expression, such as `n` in `LIST [1:n]`.
pub(super) fn emit(context: &Context) -> Vec<Item> {
    let are_many = context.schema.internals.algorithms.len() > MOST_IN_ONE_FILE;
    let schema = context.schema;
    let docs = |kind: &str, subject: Subject| {
        context.private_doc(subject, &format!("The {kind} `{}`.", subject.name(schema)))
    };
    let mut items = Vec::new();
    for id in ConstantId::all(schema).filter(|&id| context.plan.has(Unit::Constant(id))) {
        let docs = docs("constant", Subject::Constant(id));
        let function = Writer::new(context).constant(id);
        items.push(vec![Block::new(docs, function)].into());
    }
    for id in AlgorithmId::all(schema).filter(|&id| context.plan.has(Unit::Algorithm(id))) {
        let kind = match schema[id].kind {
            AlgorithmKind::Function(_) => "function",
            AlgorithmKind::Procedure => "procedure",
            AlgorithmKind::Rule => continue,
        };
        let docs = docs(kind, Subject::Algorithm(id));
        let function = Writer::new(context).algorithm(id);
        let letter = context.letters.of(&context.names.algorithms[id.index()]).filter(|_| are_many);
        items.push(Item { letter, blocks: vec![Block::new(docs, function)] });
    }
    for (number, body) in context.plan.bounds(context.lowered).iter().enumerate() {
        let function = Writer::new(context).derivation(
            &bound_function(number),
            None,
            &Type::Integer,
            &body.expr,
        );
        let docs = doc("Computes a bound or a width that the schema gives as an expression.");
        items.push(vec![Block::new(docs, function)].into());
    }
    items
}
