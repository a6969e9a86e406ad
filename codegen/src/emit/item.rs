//! The result of an emitter: Rust items as tokens, with their doc comments.

use proc_macro2::TokenStream;
use quote::quote;

use super::markdown::Docs;
use crate::context::ident;

/// Rust items that stay together in one file, such as an entity's struct, methods and rules.
pub(super) struct Item {
    /// The letter of the file that these items go in. A large crate splits a module into one file
    /// for each initial letter, so `Some('w')` means a file such as `entities_w.rs`. `None` means
    /// the module's main file.
    pub letter: Option<char>,
    /// The pieces of Rust code that make up this item. They are printed with a blank line between
    /// them.
    pub blocks: Vec<Block>,
}

/// A part of an [`Item`].
pub(super) enum Block {
    /// Rust items with no blank line between them, such as a struct and the macro calls for it.
    Items(Documented),
    /// An `impl` block. The printer puts a blank line between its methods.
    Impl {
        /// What comes before the opening brace, such as `impl Pipe<'_>`.
        head: TokenStream,
        methods: Vec<Documented>,
    },
}

/// Rust tokens, and the doc comment to print above them.
///
/// The comment is kept as text, and not turned into `#[doc]` tokens. Parsing and printing such
/// tokens is slow: an unoptimised build of the generator would take about 30% longer on IFC4.
pub(super) struct Documented {
    pub docs: Docs,
    pub tokens: TokenStream,
}

impl Block {
    pub fn new(docs: Docs, tokens: TokenStream) -> Block {
        Block::Items(Documented { docs, tokens })
    }

    /// Returns an `impl` block, or `None` if there are no methods.
    pub fn with_methods(head: TokenStream, methods: Vec<Documented>) -> Option<Block> {
        (!methods.is_empty()).then_some(Block::Impl { head, methods })
    }
}

/// Returns the method call `.name(&[items])`, or no tokens if there are no items.
pub(super) fn setting(name: &str, items: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let name = ident(name);
    let items = Vec::from_iter(items);
    if items.is_empty() { quote!() } else { quote!(.#name(&[#(#items),*])) }
}

impl From<TokenStream> for Block {
    fn from(tokens: TokenStream) -> Block {
        Block::new(Docs::default(), tokens)
    }
}

impl From<Vec<Block>> for Item {
    fn from(blocks: Vec<Block>) -> Item {
        Item { letter: None, blocks }
    }
}

impl From<TokenStream> for Item {
    fn from(tokens: TokenStream) -> Item {
        Item::from(vec![Block::from(tokens)])
    }
}
