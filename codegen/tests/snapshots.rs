//! What is generated for one schema. `UPDATE_EXPECT=1 cargo test` rewrites the snapshots.

use expect_test::expect_file;
use express_codegen::{Builder, Generated};

fn generated() -> Generated {
    Builder::new()
        .file("tests/snapshots/pipes.exp")
        .knowledge("tests/snapshots/pipes.toml")
        .strict(true)
        .compile()
        .unwrap()
}

#[test]
fn rust() {
    expect_file!["snapshots/pipes.rs.txt"].assert_eq(&generated().code());
}

#[test]
fn xsd() {
    expect_file!["snapshots/pipes.xsd"].assert_eq(&generated().xsd());
}
