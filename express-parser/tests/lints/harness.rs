//! Runs a table of schema fragments through the checker.

use express_parser::{Code, Diagnostic, Loader};

/// Declarations that every case can use.
const COMMON: &str = "
    ENTITY part SUPERTYPE OF (ONEOF (pipe, pump) ANDOR tagged); END_ENTITY;
    ENTITY pipe SUBTYPE OF (part); bore : REAL; END_ENTITY;
    ENTITY hose SUBTYPE OF (pipe); END_ENTITY;
    ENTITY pump SUBTYPE OF (part); END_ENTITY;
    ENTITY tagged SUBTYPE OF (part); END_ENTITY;
    ENTITY site; END_ENTITY;
    TYPE size = REAL; END_TYPE;
    TYPE text = STRING; END_TYPE;
    TYPE door = ENUMERATION OF (open, shut); END_TYPE;
    TYPE gate = door; END_TYPE;
    TYPE circuit = ENUMERATION OF (open, closed); END_TYPE;
    TYPE pipe_or_size = SELECT (pipe, size); END_TYPE;
    TYPE site_or_text = SELECT (site, text); END_TYPE;
    TYPE nested = SELECT (pipe_or_size, site); END_TYPE;
    TYPE growing = EXTENSIBLE SELECT (site); END_TYPE;";

/// Checks the schema made by putting `case` into `template`. The parts of `case` are separated by
/// ` ~ `, and replace `$1`, `$2` and `$3`.
pub fn diagnostics(template: &str, case: &str) -> Vec<Diagnostic> {
    let fill = |text: String, (number, part)| text.replace(&format!("${number}"), part);
    let body = (1..).zip(case.split(" ~ ")).fold(template.to_owned(), fill);
    let loaded =
        Loader::new().text("s.exp", &format!("SCHEMA s; {COMMON}\n{body} END_SCHEMA;")).load();
    loaded.map_or_else(|error| error.diagnostics().to_vec(), |schema| schema.warnings)
}

/// Asserts that each of `mistakes` gets one diagnostic, which has `code`, and that each of
/// `near_misses` gets none. Both hold one case on each line.
#[track_caller]
pub fn check(code: Code, template: &str, mistakes: &str, near_misses: &str) {
    let mut failures = Vec::new();
    for (table, wanted) in [(mistakes, vec![code]), (near_misses, Vec::new())] {
        for case in table.lines().map(str::trim).filter(|it| !it.is_empty()) {
            let found = diagnostics(template, case);
            if found.iter().map(Diagnostic::code).collect::<Vec<_>>() != wanted {
                let messages: Vec<_> = found.iter().map(|it| (it.code(), it.message())).collect();
                failures.push(format!("{case}\n    wanted {wanted:?}, found {messages:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// Asserts that `body` gets one diagnostic, and that its message contains `words`.
#[track_caller]
pub fn check_message(body: &str, words: &str) {
    let found = diagnostics("$1", body);
    assert!(matches!(&found[..], [only] if only.message().contains(words)), "{found:#?}");
}
