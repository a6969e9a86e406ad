//! Compares what rustc says about common mistakes with the `.stderr` file beside each mistake.
//! `TRYBUILD=overwrite cargo test` rewrites those files.

#[test]
fn the_compiler_says_how_to_mend_a_mistake() {
    trybuild::TestCases::new().compile_fail("tests/mistakes/*.rs");
}

/// Guards the `.stderr` files against being rewritten with a bad suggestion. The private module
/// `numbering` has a constant named after each entity, which rustc likes to suggest.
#[test]
fn the_compiler_suggests_no_internal_item_for_an_item_that_is_left_out() {
    for messages in
        [include_str!("mistakes/left_out.stderr"), include_str!("mistakes/added_later.stderr")]
    {
        for unwanted in ["numbering", "import", "inaccessible", "must be implemented"] {
            assert!(!messages.contains(unwanted), "{messages}");
        }
    }
}
