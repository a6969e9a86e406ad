//! Turns tokens into text. Every emitter's result passes through this file.
//!
//! prettyplease prints all types, methods and functions. Tables and macro calls go to `compact`.

use proc_macro2::TokenStream;

use super::compact;
use super::item::Item;
use super::markdown::Docs;
use super::module_kind::ModuleKind;
use super::source::PrintedItem;
use crate::letters::Letters;

/// Prints items that belong to the module `kind`, and drops those that are empty.
pub(super) fn items(kind: ModuleKind, items: Vec<Item>, letters: &Letters) -> Vec<PrintedItem> {
    let print_block = |block| match kind {
        ModuleKind::Tables | ModuleKind::PackRules => compact::table(block),
        ModuleKind::Access
        | ModuleKind::Handles
        | ModuleKind::Inherited
        | ModuleKind::Numbering => compact::name_lists(block, letters),
        _ => rust(block),
    };
    let print_item = |Item { letter, docs, blocks }| {
        let mut text = String::new();
        for line in docs.iter().flat_map(Docs::lines).map(str::trim_ascii_end) {
            text.extend([if line.is_empty() { "///" } else { "/// " }, line, "\n"]);
        }
        let blocks = blocks.into_iter().filter(|block| !block.is_empty());
        text += &blocks.map(print_block).collect::<Vec<_>>().join("\n");
        PrintedItem { letter, text }
    };
    items.into_iter().map(print_item).filter(|it| !it.text.is_empty()).collect()
}

/// Prints a series of Rust items, with no blank lines between them.
pub(super) fn rust(block: TokenStream) -> String {
    let mut out = String::new();
    for item in syn::parse2::<syn::File>(block).expect("emitters produce Rust items").items {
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
            push_spaced(&mut out, &prettyplease::unparse(&file));
        }
    }
    out
}

/// Appends `text` with a blank line between its documented methods. prettyplease writes none.
fn push_spaced(out: &mut String, text: &str) {
    let mut follows_item = false;
    for line in text.lines() {
        let is_doc = line.trim_ascii_start().starts_with("///");
        if is_doc && follows_item {
            out.push('\n');
        }
        out.push_str(line);
        out.push('\n');
        follows_item = !is_doc && line.ends_with(['}', ';']);
    }
}
