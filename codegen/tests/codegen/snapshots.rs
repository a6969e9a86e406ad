//! Compares the Rust and the XSD for two schemas with stored snapshots. `UPDATE_EXPECT=1 cargo
//! test` rewrites the snapshots.

use expect_test::expect_file;
use express_codegen::{Builder, Generated};

fn generated(name: &str) -> Generated {
    Builder::new()
        .file(format!("tests/snapshots/{name}.exp"))
        .knowledge(format!("tests/snapshots/{name}.toml"))
        .strict(true)
        .compile()
        .unwrap()
}

#[test]
fn rust() {
    expect_file!["../snapshots/pipes.rs.txt"].assert_eq(&generated("pipes").code());
    expect_file!["../snapshots/forms.rs.txt"].assert_eq(&generated("forms").code());
}

#[test]
fn xsd() {
    expect_file!["../snapshots/pipes.xsd"].assert_eq(&generated("pipes").xsd());
    expect_file!["../snapshots/forms.xsd"].assert_eq(&generated("forms").xsd());
}
