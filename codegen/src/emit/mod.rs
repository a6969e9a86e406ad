//! The resolved schema as Rust: one module here for each module of the output.

mod docs;
mod entities;
mod ids;
mod render;
mod rules;
mod rust_types;
mod tables;
mod types;

use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;
use crate::files::HEADER;
use docs::doc;
use render::render;

pub(crate) struct Code {
    /// The comment at the top of each file.
    pub header: String,
    /// The crate's documentation, where it is one.
    pub docs: String,
    pub root: String,
    pub modules: Vec<Module>,
}

pub(crate) struct Module {
    pub name: &'static str,
    pub attributes: String,
    pub text: String,
}

/// A program may use little of a schema, and names are the schema's.
const ANY_MODULE: &str =
    "dead_code, unused_imports, non_camel_case_types, non_snake_case, non_upper_case_globals";
/// Types and their members have the shapes and names that the schema gives them.
const TYPES: &str = "irrefutable_let_patterns, unreachable_code, unreachable_patterns, clippy::enum_variant_names, \
    clippy::upper_case_acronyms, clippy::too_many_arguments, clippy::type_complexity, clippy::wrong_self_convention, \
    clippy::should_implement_trait, clippy::len_without_is_empty, clippy::misnamed_getters, clippy::self_named_constructors";
/// Logic follows the schema's own, statement for statement.
const LOGIC: &str = "unused_variables, unused_assignments, unused_mut, unreachable_code, unreachable_patterns, \
    unconditional_recursion, clippy::too_many_arguments, clippy::collapsible_if, clippy::collapsible_else_if, \
    clippy::if_same_then_else, clippy::ifs_same_cond, clippy::nonminimal_bool, clippy::overly_complex_bool_expr, \
    clippy::eq_op, clippy::needless_return, clippy::never_loop, clippy::approx_constant, clippy::blocks_in_conditions, \
    clippy::only_used_in_recursion, clippy::needless_ifs, clippy::single_match, clippy::disallowed_names, \
    clippy::let_and_return, clippy::manual_swap, clippy::erasing_op, clippy::collapsible_match, \
    clippy::cloned_ref_to_slice_refs, clippy::redundant_closure";

type Emitter = fn(&Context) -> Vec<TokenStream>;

pub(crate) fn modules(context: &Context) -> Code {
    let emitters: [(&str, &str, Emitter); 6] = [
        ("entities", TYPES, entities::emit),
        ("functions", LOGIC, rules::emit_functions),
        ("ids", "clippy::enum_variant_names, clippy::upper_case_acronyms", ids::emit),
        ("rules", LOGIC, rules::emit_rules),
        ("tables", "", tables::emit),
        ("types", TYPES, types::emit),
    ];
    let module = |&(name, lints, emit): &(&'static str, &str, Emitter)| {
        let lints = [ANY_MODULE, lints].join(", ");
        let lints: String = lints
            .split(", ")
            .filter(|lint| !lint.is_empty())
            .map(|lint| format!("    {lint},\n"))
            .collect();
        Module { name, attributes: format!("#[allow(\n{lints})]\n"), text: render(emit(context)) }
    };
    // The entities are about half of the work.
    let modules = std::thread::scope(|scope| {
        let first = scope.spawn(|| express_parser::with_deep_stack(|| module(&emitters[0])));
        let others: Vec<Module> = emitters[1..].iter().map(module).collect();
        [first.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))]
            .into_iter()
            .chain(others)
            .collect()
    });
    let name = &context.schema.name;
    let notice = context.options.notice.iter().flat_map(|notice| notice.lines());
    let notice: String =
        notice.map(|line| format!("// {}\n", express_parser::printable(line).trim_end())).collect();
    let header = format!("{HEADER} {name}. Do not edit.\n{notice}");
    Code { header, docs: docs::of_crate(context), root: render(root(name)), modules }
}

fn root(name: &str) -> Vec<TokenStream> {
    let (schema_doc, model_doc) =
        (doc(&format!("The schema `{name}`.")), doc(&format!("A model of the schema `{name}`.")));
    vec![
        quote! {
            #[allow(unused_imports)]
            pub use self::{entities::*, types::*};
        },
        quote! {
            #[allow(unused_imports)]
            #[doc(no_inline)]
            pub use ::express_runtime::{self as runtime, Entity as _};
        },
        quote! {
            #schema_doc
            #[derive(Debug)]
            pub struct Schema;
        },
        quote! {
            impl ::express_runtime::Schema for Schema {
                fn tables() -> &'static ::express_runtime::private::tables::Schema {
                    &self::tables::SCHEMA
                }
            }
        },
        quote! {
            #model_doc
            #[allow(dead_code)]
            pub type Model = ::express_runtime::Model<Schema>;
        },
    ]
}
