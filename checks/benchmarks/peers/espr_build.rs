//! The `build.rs` of a crate that compiles its schema with espr.

use espr::ast::SyntaxTree;
use espr::codegen::rust::CratePrefix;
use espr::ir::IR;

fn main() {
    let text = std::fs::read_to_string("schema.exp").expect("the schema is beside the manifest");
    let tree = SyntaxTree::parse(&text).expect("espr parses the schema");
    let resolved = IR::from_syntax_tree(&tree).expect("espr resolves the schema");
    let code = resolved.to_token_stream(CratePrefix::External).to_string();
    let out = std::env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    std::fs::write(format!("{out}/schema.rs"), code).expect("OUT_DIR can be written");
}
