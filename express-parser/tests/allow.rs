//! Tests the `allow(…)` remarks that turn warnings off.

use express_parser::{Diagnostic, Loader};

fn diagnostics(loader: Loader) -> Vec<Diagnostic> {
    loader.load().map_or_else(|error| error.diagnostics().to_vec(), |schema| schema.warnings)
}

#[test]
fn a_remark_allows_a_warning_for_its_line_its_declaration_or_its_schema() {
    let count = |schema: &str, entity: &str, attribute: &str| {
        let text = format!(
            "{schema}\nSCHEMA s;\n{entity}\nENTITY a;\nx : STRING(0); {attribute}\ny : STRING(0);\nEND_ENTITY;\n\
             ENTITY b; z : STRING(0); END_ENTITY;\nEND_SCHEMA;"
        );
        diagnostics(Loader::new().text("s.exp", &text)).len()
    };
    let remark = "-- allow(invalid-width) A reason.";
    assert_eq!(
        [count("", "", ""), count("", "", remark), count("", remark, ""), count(remark, "", "")],
        [3, 2, 1, 0]
    );
}
