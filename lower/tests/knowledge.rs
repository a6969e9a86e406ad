//! Tests the errors for knowledge files that are malformed, or that name things which the schema
//! lacks.

use express_lower::{Knowledge, Rewrites, lower};
use express_parser::{Loader, Source};

/// Loads `text` as a knowledge file for a small schema, and returns the error message if there is
/// one.
fn fault(text: &str) -> Option<String> {
    let schema = "SCHEMA s; TYPE key = STRING; END_TYPE; TYPE n = INTEGER; END_TYPE; ENTITY e; id : key; WHERE w : TRUE; END_ENTITY; END_SCHEMA;";
    let knowledge = match Knowledge::parse(&Source::new("k.toml", text)) {
        Ok(knowledge) => knowledge,
        Err(error) => return Some(error.to_string()),
    };
    lower(Loader::new().text("s.exp", schema), &knowledge, Rewrites::None)
        .err()
        .map(|it| it.to_string())
}

#[test]
fn each_fault_is_named() {
    let identifier = |ty: &str, alphabet: &str| {
        format!("[[identifier]]\ntype = '{ty}'\nlabel = 'L'\nalphabet = '{alphabet}'")
    };
    for (text, words) in [
        ("version = 3", "k.toml: it has version 3"),
        ("[[addresses]]\npattern = 'javascript:{name}'", "not a pattern for web addresses"),
        ("[[addresses]]\npattern = 'https://example.com/{nome}'", "no placeholder other than"),
        ("[[addresses]]\nsections = { 'a>b' = 'e' }", "`a>b` cannot be part of a web address"),
        ("colour = 1", "colour"),
        ("[[xml]]\nroot = 'a b'", "`a b` is not a name that XML allows"),
        ("[[xml]]\nprefix = '1a'", "`1a` is not a name that XML allows"),
        ("[[xml]]\nlayout = 'odd'", "not `odd`"),
        (&identifier("key", "0"), "two or more different ASCII"),
        (&identifier("key", "010"), "two or more different ASCII"),
        (&identifier("key", "0é"), "two or more different ASCII"),
        (&identifier("n", "01"), "`n` is not a string type"),
        ("[owners]\nlinks = ['e.nothing']", "`e.nothing` is named among the owners"),
        ("[[defect]]\nrule = 'e.v'\nnote = ''", "e.v"),
        ("[[defect]]\nrule = 'e.w'\nnote = ''\nwhen = 'nothing'", "cannot be evaluated"),
    ] {
        let fault = fault(text).unwrap_or_default();
        assert!(fault.contains(words), "{text}: {fault}");
    }
    assert_eq!(
        fault(&format!("version = 1\n[owners]\nlinks = ['e.id']\n{}", identifier("key", "01"))),
        None
    );
}
