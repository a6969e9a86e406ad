//! Compares the Rust that is generated for rules and functions with stored snapshots.
//! `UPDATE_EXPECT=1 cargo test` rewrites the snapshots.

#[test]
fn functions_read_as_they_did() {
    for name in
        ["algorithms", "corners", "flow", "joins", "logic", "operators", "semantics", "walks"]
    {
        let code = std::fs::read_to_string(format!("{}/{name}.rs", env!("OUT_DIR"))).unwrap();
        let is_logic =
            |item: &&str| item.contains("pub(super) fn") || item.contains("eval::enter()");
        let functions: String = code.split_inclusive("\n\n").filter(is_logic).collect();
        assert!(!functions.is_empty());
        expect_test::expect_file![format!("snapshots/{name}.txt")].assert_eq(&functions);
    }
}
