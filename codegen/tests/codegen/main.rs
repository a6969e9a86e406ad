//! Generating code. `language-tests` compiles and runs what is generated.

mod builder;
mod choices;
mod filters;
mod layout;
mod lints;
mod names;
mod snapshots;

use express_codegen::Builder;

fn builder(body: &str) -> Builder {
    Builder::new().text("s.exp", &format!("SCHEMA s; {body} END_SCHEMA;"))
}

fn code_of(body: &str) -> String {
    builder(body).compile().unwrap().code()
}

fn names(prefix: &str, count: usize) -> String {
    (0..count).map(|it| format!("{prefix}{it}")).collect::<Vec<_>>().join(", ")
}
