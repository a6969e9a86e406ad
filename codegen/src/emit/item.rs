//! The result of an emitter: Rust items as tokens.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::TokenStreamExt;

use super::markdown::Docs;

/// Rust items that stay together in one file, such as an entity's struct, methods and rules.
pub(super) struct Item {
    /// Selects the file when a large crate is split by letter, as in `entities_w.rs`. `None` selects
    /// the module's main file.
    pub letter: Option<char>,
    /// A doc comment that the printer writes above the first block.
    ///
    /// Other doc comments are `#[doc]` tokens inside a block. Those of entities are so long that
    /// passing them through syn would make generating IFC4 about 10% slower.
    pub docs: Option<Docs>,
    /// The printer puts a blank line between blocks, and skips empty blocks.
    pub blocks: Vec<TokenStream>,
}

impl From<Vec<TokenStream>> for Item {
    fn from(blocks: Vec<TokenStream>) -> Item {
        Item { letter: None, docs: None, blocks }
    }
}

impl From<TokenStream> for Item {
    fn from(block: TokenStream) -> Item {
        Item::from(vec![block])
    }
}

/// Returns `head { methods }`, where `head` is like `impl Pipe<'_>`. Returns `None` if there are no
/// methods.
pub(super) fn impl_block(mut head: TokenStream, methods: Vec<TokenStream>) -> Option<TokenStream> {
    (!methods.is_empty()).then(|| {
        head.append(Group::new(Delimiter::Brace, methods.into_iter().collect()));
        head
    })
}
