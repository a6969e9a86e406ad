//! What rustc says of common mistakes. `TRYBUILD=overwrite cargo test` rewrites the messages.

#[test]
fn the_compiler_says_how_to_mend_a_mistake() {
    trybuild::TestCases::new().compile_fail("tests/mistakes/*.rs");
}
