//! Emits two Rust items for each WHERE rule: a public `check_*` method, and a private function that
//! evaluates the rule. This applies to the WHERE rules of entities, defined types and global rules
//! alike.

use express_diff::tools::rust_names::RustType;
use express_lower::Declarer;
use express_parser::schema::Named;
use proc_macro2::Ident;
use quote::{format_ident, quote};

use super::item::{Block, Documented};
use super::markdown::doc;
use crate::context::{CompiledRule, Context, ident};
use crate::logic::Writer;

/// Emits the public method with which a program checks one rule.
pub(super) fn check_method(context: &Context, rule: CompiledRule) -> Documented {
    let docs = context.rule_doc(rule);
    let method = ident(&rule.names.method);
    let function = ident(&rule.names.function);
    let result = context.type_tokens(&RustType::CHECK_RESULT, &quote!('m));
    let (parameter, call) = match rule.row.id.declarer {
        Declarer::Named(Named::Entity(_)) => (quote!(&self), quote!(check(self, #function))),
        Declarer::Named(Named::Type(_)) => (quote!(&self), quote!(check_value(self, #function))),
        Declarer::Rule(_) => (quote!(model: &Model), quote!(check_model(model, #function))),
    };
    let tokens = quote! {
        #[inline]
        pub fn #method(#parameter) -> #result {
            support::#call
        }
    };
    Documented { docs, tokens }
}

/// Returns the name of a generated function that tests whether a violation is caused by a known
/// mistake in the rule itself.
///
/// `rule` is the name of the rule's own function. A rule can have several such tests, and `number`
/// says which one this is.
pub(super) fn condition_function(rule: &str, number: usize) -> Ident {
    format_ident!("_{rule}_defect_{number}")
}

/// Emits a function for each WHERE rule of `declarer`, which is an entity, a defined type or a
/// global rule.
///
/// A rule that is known to be defective can have extra conditions, which test whether a violation
/// is caused by the defect. Each such condition gets a function too.
pub(super) fn rule_functions(context: &Context, declarer: Declarer) -> Vec<Block> {
    let mut items = Vec::new();
    for rule in context.compiled_rules(declarer) {
        let function = &rule.names.function;
        let mut tests = vec![(context.test_doc(rule), ident(function), &rule.written.body.expr)];
        for (number, test) in rule.written.conditions.iter().enumerate() {
            let docs = doc("Tests whether a violation is due to a known defect of the rule above.");
            tests.push((docs, condition_function(function, number), test));
        }
        for (docs, name, test) in tests {
            let function = match declarer {
                Declarer::Rule(id) => Writer::new(context).global_rule(&name, id, test),
                Declarer::Named(named) => Writer::new(context).rule(&name, named, test),
            };
            items.push(Block::new(docs, function));
        }
    }
    items
}
