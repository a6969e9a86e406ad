//! Each code has a fixture in `codes/`, whose fault is on the line that ends with `-- here`.

use std::path::{Path, PathBuf};

use express_parser::{Code, Diagnostic, Loader, Severity};

fn fixture(code: Code) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/codes/{code}.exp"))
}

fn loader(code: Code) -> Loader {
    Loader::new().file(fixture(code)).search(fixture(code).with_file_name("rivals"))
}

fn diagnostics(loader: Loader) -> Vec<Diagnostic> {
    loader.load().map_or_else(|error| error.diagnostics().to_vec(), |schema| schema.warnings)
}

/// The code generator gives that one, and tests it.
fn codes() -> impl Iterator<Item = Code> {
    Code::ALL.iter().copied().filter(|&it| it != Code::RustNameClash)
}

#[test]
fn each_fixture_gives_its_code_at_its_line_and_nothing_else() {
    for code in codes() {
        let text = std::fs::read_to_string(fixture(code)).unwrap_or_default();
        let line = text.lines().position(|it| it.ends_with("-- here")).map(|it| it + 1);
        let severity = if code.is_warning() { Severity::Warning } else { Severity::Error };
        let found = diagnostics(loader(code));
        let found: Vec<_> = found
            .iter()
            .map(|it| (it.code(), it.severity(), it.position().map(|at| at.1)))
            .collect();
        assert!(fixture(code).exists(), "{code} has no fixture");
        assert_eq!(found, [(code, severity, line)]);
    }
}

#[test]
fn a_warning_fails_a_strict_load_unless_it_is_allowed() {
    for code in codes() {
        assert!(loader(code).strict(true).load().is_err(), "{code}");
        assert_eq!(
            loader(code).strict(true).allow(code).load().is_ok(),
            code.is_warning(),
            "{code}"
        );
    }
}

#[test]
fn each_code_has_a_row_in_the_manual() {
    let manual = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/reference/checking.md");
    let manual = std::fs::read_to_string(manual).unwrap();
    for code in Code::ALL {
        assert!(manual.contains(&format!("| `{code}` | {} |", code.summary())), "{code}");
    }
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

#[test]
fn ordinary_slips_are_named_once() {
    let other = "END_SCHEMA; SCHEMA parts; ENTITY bolt; END_ENTITY; ENTITY nut; END_ENTITY;";
    for (body, wanted) in [
        ("ENTITY a; x : REAL; ENTITY b; END_ENTITY;", "END_ENTITY"),
        ("ENTITY a; x : REAL; WHERE w : x > 0; UNIQUE u : x; END_ENTITY;", "before"),
        ("ENTITY a; x : REAL; WHERE w : x != 0; END_ENTITY;", "`<>`"),
        ("// A remark.\n", "`--`"),
        ("ENTITY a; x : SET [1:*] OF REAL; END_ENTITY;", "`?`"),
        ("ENTITY a SUBTIPE OF (b); END_ENTITY;", "`SUBTYPE`"),
        (&format!("USE FROM parts (bolt); ENTITY a; x : nut; END_ENTITY; {other}"), "`parts`"),
        (&format!("USE FROM prats; ENTITY a; x : nut; y : bolt; END_ENTITY; {other}"), "`parts`"),
    ] {
        let found =
            diagnostics(Loader::new().text("s.exp", &format!("SCHEMA s; {body} END_SCHEMA;")));
        let [only] = &found[..] else { panic!("{body}: {found:#?}") };
        let said = format!("{} {}", only.message(), only.help().unwrap_or_default());
        assert!(said.contains(wanted), "{body}: {said}");
    }
}

#[test]
fn a_span_has_its_closing_parenthesis() {
    let text = "SCHEMA s; ENTITY a; x : REAL; WHERE w : 2 * (x + 1); END_ENTITY; END_SCHEMA;";
    let found = diagnostics(Loader::new().text("s.exp", text));
    assert_eq!(found[0].end(), Some((1, text.find("); END").unwrap() + 2)));
}
