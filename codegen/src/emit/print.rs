//! Formats generated tokens as Rust source text. The output of every code-emitting module passes
//! through here.
//!
//! The `prettyplease` crate formats all types, methods and functions. The sibling module `compact`
//! formats the static tables and macro calls.

use proc_macro2::TokenStream;
use quote::quote;

use super::compact;
use super::item::{Block, Documented, Item};
use super::module_kind::ModuleKind;
use super::source::PrintedItem;
use crate::letters::Letters;

/// Prints items that belong to the module `kind`, and drops those that are empty.
pub(super) fn items(kind: ModuleKind, items: Vec<Item>, letters: &Letters) -> Vec<PrintedItem> {
    let print_tokens = |tokens| match kind {
        ModuleKind::Tables | ModuleKind::PackRules => compact::table(tokens),
        ModuleKind::Access
        | ModuleKind::Handles
        | ModuleKind::Inherited
        | ModuleKind::Numbering => compact::name_lists(tokens, letters),
        _ => rust(tokens),
    };
    let print_item = |item: Item| PrintedItem {
        letter: item.letter,
        text: blocks_with(item.blocks, &print_tokens),
    };
    items.into_iter().map(print_item).filter(|it| !it.text.is_empty()).collect()
}

/// Prints blocks of ordinary Rust, with a blank line between them.
pub(super) fn blocks(blocks: Vec<Block>) -> String {
    blocks_with(blocks, &rust)
}

fn blocks_with(blocks: Vec<Block>, print_tokens: &dyn Fn(TokenStream) -> String) -> String {
    let mut out = String::new();
    for block in blocks {
        if !out.is_empty() {
            out.push('\n');
        }
        match block {
            Block::Items(Documented { docs, tokens }) => {
                docs.write(&mut out, "");
                out += &print_tokens(tokens);
            }
            Block::Impl { head, methods } => {
                // Print the empty block `impl … {}`, and remove its closing brace so that the
                // methods can follow.
                out += rust(quote!(#head {})).trim_end_matches(['}', '\n']);
                for Documented { docs, tokens } in methods {
                    out.push('\n');
                    docs.write(&mut out, "    ");
                    for line in rust(tokens).split_inclusive('\n') {
                        out.extend(["    ", line]);
                    }
                }
                out += "}\n";
            }
        }
    }
    out
}

/// Prints a series of Rust items, with no blank lines between them.
pub(super) fn rust(tokens: TokenStream) -> String {
    let mut out = String::new();
    for item in syn::parse2::<syn::File>(tokens).expect("emitters produce Rust items").items {
        if let syn::Item::Macro(syn::ItemMacro { mac, .. }) = item {
            let path: Vec<_> = mac.path.segments.iter().map(|it| it.ident.to_string()).collect();
            out += &compact::macro_call(&path.join("::"), mac.tokens);
        } else {
            let file = syn::File {
                frontmatter: None,
                shebang: None,
                attrs: Vec::new(),
                items: vec![item],
            };
            out += &prettyplease::unparse(&file);
        }
    }
    out
}
