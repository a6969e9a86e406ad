//! Writes the parser for `express.pest`, so that no user's build has to compile pest's generator.

use std::path::{Path, PathBuf};

use anyhow::Result;

const FOLDER: &str = "express-parser/src/syntax";
const HEAD: &str = "// @generated from express.pest by `cargo xtask gen`. Do not edit.\n\n\
                    #![allow(clippy::all, dead_code, unreachable_pub)]\n\n\
                    pub struct Grammar;\n\n";

/// The path and the text of the parser, if `root` has a grammar.
pub fn parser(root: &Path) -> Result<Option<(PathBuf, String)>> {
    let path = root.join(FOLDER).join("express.pest");
    if !path.exists() {
        return Ok(None);
    }
    let grammar = std::fs::read_to_string(&path)?;
    let input = quote::quote!(#[grammar_inline = #grammar] pub struct Grammar;);
    let code = syn::parse2(pest_generator::derive_parser(input, false))?;
    Ok(Some((path.with_file_name("grammar.rs"), HEAD.to_owned() + &prettyplease::unparse(&code))))
}
