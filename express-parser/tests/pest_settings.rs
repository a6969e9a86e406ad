//! Tests that the parser leaves pest's process-wide settings as its host program has set them. This
//! is a test binary of its own, so that no other test sees the changed setting.

use express_parser::{Source, parse};

/// Returns whether pest records the tokens that it expected when a parse fails.
fn has_error_detail() -> bool {
    let error = pest::state::<u8, _>("a", |state| state.match_string("b")).unwrap_err();
    error.parse_attempts().is_some()
}

#[test]
fn a_syntax_error_does_not_change_the_error_detail_setting() {
    for setting in [true, false] {
        pest::set_error_detail(setting);
        let error = parse(&Source::new("s.exp", "SCHEMA 1;")).unwrap_err();
        assert!(error.to_string().contains("expected a name"));
        assert_eq!(has_error_detail(), setting);
    }
}
