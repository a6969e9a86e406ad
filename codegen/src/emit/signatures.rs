//! Prints the signatures of the public Rust items that are generated for each declaration. The
//! reference pages of `express doc` show them.
//!
//! This module runs the real code generator, and then drops function bodies and private items. So a
//! page cannot show a signature that the generated code lacks.

use express_common::thread_count;
use express_lower::Declarer;
use express_lower::interface::Callee;
use express_parser::schema::*;
use express_parser::tools::deep_stack_workers;
use proc_macro2::TokenStream;
use quote::quote;

use super::item::Block;
use super::{entities, functions, print, types};
use crate::context::Context;

/// The public Rust that is generated for one declaration.
pub struct Signatures {
    /// The name of the Rust type or function.
    pub name: String,
    /// The Rust source of the type and its methods, or of the function. All function bodies are
    /// removed.
    pub text: String,
    /// The names of the generated attribute constants of an entity, such as `BORE`. A program uses
    /// them to say which attribute to set.
    pub constants: Vec<String>,
}

/// The signatures of the public Rust items that are generated for a whole schema. Procedures and
/// nested functions are absent, because they get no public item.
pub struct SchemaSignatures {
    /// The Rust signatures generated for each entity and each defined type.
    pub named: Vec<(Named, Signatures)>,
    /// The Rust signatures generated for each function and each global rule.
    pub algorithms: Vec<(AlgorithmId, Signatures)>,
    /// The Rust signature generated for each constant.
    pub constants: Vec<(ConstantId, Signatures)>,
}

/// Returns the public Rust of every declaration. `context` must be set up to generate the whole
/// schema, without `keep` or `keep_used_in`.
pub(crate) fn signatures(context: &Context) -> SchemaSignatures {
    let Context { schema, names, .. } = context;
    let of = |name: &str, blocks: Vec<Block>| Signatures {
        name: name.to_owned(),
        text: blocks.into_iter().filter_map(public_block).collect::<Vec<_>>().join("\n"),
        constants: Vec::new(),
    };
    let entities: Vec<EntityId> = EntityId::all(schema).collect();
    let mut named = deep_stack_workers(thread_count(0)).map(&entities, |&id| {
        let constants = entities::settable(context, id).map(|it| context.constant_ident(it));
        let constants = constants.map(|it| it.to_string()).collect();
        let own = of(&names.entities[id.index()], entities::emit(context, id).blocks);
        (Named::Entity(id), Signatures { constants, ..own })
    });
    for (id, item) in TypeId::all(schema).zip(types::emit(context)) {
        named.push((Named::Type(id), of(&names.types[id.index()], item.blocks)));
    }
    let (mut algorithms, mut constants) = (Vec::new(), Vec::new());
    for (declarer, item) in Declarer::global_rules(schema).zip(types::emit_global_rules(context)) {
        if let Declarer::Rule(id) = declarer {
            algorithms.push((id, of(&names.algorithms[id.index()], item.blocks)));
        }
    }
    for callable in &context.lowered.tables.functions {
        let blocks = Vec::from_iter(functions::function(context, callable));
        match callable.callee {
            Callee::Function(id) => {
                algorithms.push((id, of(&names.algorithms[id.index()], blocks)))
            }
            Callee::Constant(id) => constants.push((id, of(&names.constants[id.index()], blocks))),
        }
    }
    SchemaSignatures { named, algorithms, constants }
}

/// Prints the public items of `block`, or returns `None` if it has none.
fn public_block(block: Block) -> Option<String> {
    match block {
        Block::Items(items) => Some(public_items(items.tokens)).filter(|it| !it.is_empty()),
        Block::Impl { head, methods } => {
            let head = print::rust(quote!(#head {}));
            let methods: String = methods.into_iter().map(|it| public_items(it.tokens)).collect();
            let methods: String = methods.lines().map(|line| format!("    {line}\n")).collect();
            Some(format!("{}\n{methods}}}\n", head.trim_end_matches(['}', '\n'])))
        }
    }
}

/// Prints the `pub` types and functions among `tokens`, without their attributes and bodies.
fn public_items(tokens: TokenStream) -> String {
    let mut file = syn::parse2::<syn::File>(tokens).expect("emitters produce Rust items");
    file.items.retain_mut(|item| {
        let (attributes, visibility) = match item {
            syn::Item::Struct(it) => (&mut it.attrs, &it.vis),
            syn::Item::Enum(it) => (&mut it.attrs, &it.vis),
            syn::Item::Fn(it) => {
                it.block.stmts.clear();
                (&mut it.attrs, &it.vis)
            }
            _ => return false,
        };
        attributes.clear();
        matches!(visibility, syn::Visibility::Public(_))
    });
    let text = prettyplease::unparse(&file);
    if text.starts_with("pub fn ") { text.replace(" {}\n", ";\n") } else { text }
}
