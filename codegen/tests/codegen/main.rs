//! Tests the text that the generator writes. The crate in `checks/language-tests` compiles and runs
//! generated code.

mod builder;
mod choices;
mod descriptions;
mod filters;
mod layout;
mod lints;
mod names;
mod project;
mod signatures;
mod snapshots;
mod versions;

use express_codegen::Builder;

/// Returns a builder for the schema `s` with the declarations in `body`.
fn builder(body: &str) -> Builder {
    Builder::new().text("s.exp", &format!("SCHEMA s; {body} END_SCHEMA;"))
}

fn code_of(body: &str) -> String {
    builder(body).compile().unwrap().code()
}

/// Returns a list such as `a0, a1, a2`.
fn names(prefix: &str, count: usize) -> String {
    (0..count).map(|it| format!("{prefix}{it}")).collect::<Vec<_>>().join(", ")
}
