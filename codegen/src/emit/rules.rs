//! `rules.rs` and `functions.rs`: which logic is compiled, and under which names.

use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::docs::{doc, paragraphs};
use crate::context::{Context, ident};
use crate::logic::Writer;
use crate::names::RuleNames;
use crate::plan::{Declarer, bounds};
use express_parser::rewrite::Unit;

impl Context<'_> {
    /// A declarer's rules with their names; none if they are left out.
    pub(super) fn compiled_rules(
        &self,
        declarer: Declarer,
    ) -> impl Iterator<Item = (&Rule, &RuleNames)> {
        let names = match declarer {
            Declarer::Named(Named::Entity(id)) => &self.names.entity_rules[id.index()],
            Declarer::Named(Named::Type(id)) => &self.names.type_rules[id.index()],
            Declarer::Rule(id) => &self.names.global_rules[id.index()],
        };
        let is_compiled = self.plan.has_rules(self.schema, declarer);
        declarer.rules(self.schema).iter().zip(names).filter(move |_| is_compiled)
    }
}

/// No other function's name begins with an underscore.
pub(super) fn bound_function(number: usize) -> Ident {
    format_ident!("_bound_{number}")
}

/// Tells whether a rule's known defect is the cause of a finding.
pub(super) fn condition_function(rule: &str, number: usize) -> Ident {
    format_ident!("_{rule}_defect_{number}")
}

fn imports() -> TokenStream {
    quote! {
        use super::ids::{self as attr, entity, ty};
        use super::{functions, tables::SCHEMA, types::*};
        use ::express_runtime::private::eval::{self, Int, Logical, Value};
    }
}

pub(super) fn emit_rules(context: &Context) -> Vec<TokenStream> {
    let schema = context.schema;
    let writer = || Writer::new(context);
    let mut items = vec![imports()];
    for declarer in Declarer::all(schema) {
        for (rule, names) in context.compiled_rules(declarer) {
            let conditions = rule.defects.iter().enumerate().filter_map(|(number, defect)| {
                Some((condition_function(&names.function, number), defect.when.as_ref()?))
            });
            for (name, test) in
                [(ident(&names.function), &rule.body.expr)].into_iter().chain(conditions)
            {
                items.push(match declarer {
                    Declarer::Rule(id) => writer().global_rule(&name, id, test),
                    Declarer::Named(_) => writer().rule(&name, test),
                });
            }
        }
    }
    for (attribute, name) in schema.attributes.iter().zip(&context.names.derivations) {
        if let (AttributeKind::Derived(body), true) =
            (&attribute.kind, context.plan.has(Unit::Attribute(attribute.original)))
        {
            let docs =
                doc(&format!("Derives `{}.{}`.", schema[attribute.owner].name, attribute.name));
            let function = writer().derivation(&ident(name), &body.expr);
            items.push(quote!(#docs #function));
        }
    }
    let bounds = bounds(schema).into_iter().enumerate();
    items.extend(
        bounds.map(|(number, body)| writer().derivation(&bound_function(number), &body.expr)),
    );
    items
}

pub(super) fn emit_functions(context: &Context) -> Vec<TokenStream> {
    let schema = context.schema;
    let docs = |kind: &str, name: &str, origin: &Origin| {
        paragraphs(&[&format!("The {kind} `{name}`."), &context.remark(&origin.remark)])
    };
    let mut items = vec![imports()];
    for id in ConstantId::all(schema).filter(|&id| context.plan.has(Unit::Constant(id))) {
        let (docs, function) = (
            docs("constant", &schema[id].name, &schema[id].origin),
            Writer::new(context).constant(id),
        );
        items.push(quote!(#docs #function));
    }
    for id in AlgorithmId::all(schema).filter(|&id| context.plan.has(Unit::Algorithm(id))) {
        let kind = match schema[id].kind {
            AlgorithmKind::Function(_) => "function",
            AlgorithmKind::Procedure => "procedure",
            AlgorithmKind::Rule => continue,
        };
        let (docs, function) =
            (docs(kind, &schema[id].name, &schema[id].origin), Writer::new(context).algorithm(id));
        items.push(quote!(#docs #function));
    }
    items
}
