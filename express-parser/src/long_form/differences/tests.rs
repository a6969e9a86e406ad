//! Tests that a wrong long form (flattened schema) is detected when it is compared with the
//! original schema. The tests introduce mistakes into its text on purpose.

use crate::diagnostic::Error;
use crate::long_form::plan::Plan;
use crate::long_form::short_form::ShortForm;
use crate::resolve::{self, Additions};
use crate::source::Source;
use crate::syntax::{FileRole, ParsedFile};

const SCHEMA: &str = r"SCHEMA s;
CONSTANT low : INTEGER := 1; high : INTEGER := 2; spare : INTEGER := 3; END_CONSTANT;
TYPE code = STRING(4) FIXED; WHERE filled : SELF <> ''; END_TYPE;
TYPE bits = BINARY; END_TYPE;
TYPE colour = ENUMERATION OF (red, green); END_TYPE;
TYPE light = ENUMERATION OF (red, amber); END_TYPE;
TYPE thing = SELECT (left, right); END_TYPE; TYPE pair = SELECT (left, right); END_TYPE;
TYPE outer = SELECT (thing, code); END_TYPE;
ENTITY base ABSTRACT SUPERTYPE OF (ONEOF (left, right) ANDOR (up AND down)); id : code; other : OPTIONAL base; second : base;
  UNIQUE once : id; END_ENTITY;
ENTITY left SUBTYPE OF (base); size : INTEGER; sizes : LIST [1:size] OF UNIQUE REAL; END_ENTITY;
ENTITY right SUBTYPE OF (base); DERIVE twice : INTEGER := 2 * low; INVERSE users : SET OF base FOR other; END_ENTITY;
ENTITY up SUBTYPE OF (base); END_ENTITY;
ENTITY down SUBTYPE OF (base); END_ENTITY;
ENTITY mark; END_ENTITY;
ENTITY stamp; END_ENTITY;
ENTITY tested; part : base; paint : colour; n : INTEGER; m : INTEGER;
WHERE
  item : paint = colour.green;
  bare : EXISTS(colour.red);
  text : part.id = 'abcd';
  range : {0 < n <= 9};
  sign : -m > n;
  group : EXISTS(part\up);
  joined : EXISTS(part\left || mark());
  kind : 'S.UP' IN TYPEOF(part);
  keyword : 'REAL' IN TYPEOF(n);
  count : SIZEOF(['S.LEFT', 'S.DOWN'] * TYPEOF(part)) = 1;
  role : EXISTS(USEDIN(part, 'S.BASE.OTHER'));
  any : EXISTS(USEDIN(SELF, ''));
  call : first(n, m) > ABS(n);
  nested : SIZEOF(QUERY(a <* [n, m] | SIZEOF(QUERY(b <* [1] | a > b)) > 0)) = 0;
END_ENTITY;
SUBTYPE_CONSTRAINT cover FOR base; TOTAL_OVER (left, right); END_SUBTYPE_CONSTRAINT;
RULE few FOR (mark); WHERE limit : SIZEOF(mark) < 5; END_RULE;
FUNCTION first (x, y : INTEGER) : INTEGER;
  FUNCTION inner : INTEGER; RETURN (7); END_FUNCTION;
  LOCAL total : NUMBER := 0; rows : LIST OF LIST OF INTEGER; row : LIST OF INTEGER; END_LOCAL;
  REPEAT WHILE x > y; ESCAPE; END_REPEAT;
  IF x = y THEN total := 1; total := 2; END_IF;
  rows := rows + row;
  bump(x, y); bump(y, y);
  RETURN (x);
END_FUNCTION;
FUNCTION last (x, y : INTEGER) : INTEGER; RETURN (y); END_FUNCTION;
PROCEDURE bump (VAR p, q : INTEGER); p := p + q; END_PROCEDURE;
PROCEDURE halve (VAR n, d : INTEGER); n := n DIV d; END_PROCEDURE;
END_SCHEMA;";

/// Compares `SCHEMA` with a copy in which `old` is replaced by `new`. Returns the warnings' texts.
fn warnings_after(old: &str, new: &str) -> Result<Vec<String>, Error> {
    assert!(SCHEMA.contains(old), "{old}");
    let source = Source::new("s.exp", SCHEMA);
    let tree = crate::parse(&source)?;
    let files = [ParsedFile { source, tree, remarks: Vec::new(), role: FileRole::Given }];
    let additions = Additions { records_names: true, ..Additions::default() };
    let resolution = resolve::resolve(&files, &additions, &mut Vec::new());
    let short = ShortForm::new(&files, &resolution);
    let found = super::find(&Plan::new(&short, "s"), &SCHEMA.replacen(old, new, 1))?;
    Ok(found.iter().map(|it| format!("{}: {}", it.message(), it.help().unwrap())).collect())
}

#[test]
fn an_equivalent_text_gets_no_warning() {
    for (old, new) in [
        ("SELECT (left, right)", "SELECT (right, left)"),
        ("(x, y : INTEGER) : INTEGER; RETURN (y)", "(y, x : INTEGER) : INTEGER; RETURN (x)"),
        ("b <* [1] | a > b", "c <* [1] | a > c"),
        ("'S.LEFT', 'S.DOWN'", "'s.down', 'S.' + 'LEFT'"),
        ("paint = colour.green", "paint = green"),
    ] {
        assert_eq!(warnings_after(old, new).unwrap(), [""; 0], "{new}");
    }
}

#[test]
fn every_change_of_meaning_is_reported_for_its_declaration() {
    for (declaration, old, new) in [
        ("spare", "INTEGER := 3", "INTEGER := 4"),
        ("spare", "spare : INTEGER", "spare : NUMBER"),
        ("spare", "spare : INTEGER := 3;", ""),
        ("code", "STRING(4)", "STRING(5)"),
        ("code", "STRING(4) FIXED", "STRING(4)"),
        ("code", "SELF <> ''", "SELF = ''"),
        ("code", "SELF <> ''", "low <> ''"),
        ("code", "filled :", "full :"),
        ("bits", "= BINARY", "= STRING"),
        ("bits", "= BINARY;", "= BINARY; WHERE added : FALSE;"),
        ("light", "(red, amber)", "(amber, red)"),
        ("thing", "SELECT (left, right)", "SELECT (left, up)"),
        ("outer", "(thing, code)", "(pair, code)"),
        ("outer", "(thing, code)", "(thing, bits)"),
        ("base", "ABSTRACT SUPERTYPE", "SUPERTYPE"),
        ("base", "ONEOF (left, right)", "(left ANDOR right)"),
        ("base", "up AND down", "up ANDOR down"),
        ("base", "up AND down", "up"),
        ("base", "TOTAL_OVER (left, right)", "TOTAL_OVER (left, up)"),
        ("base", "once : id", "once : second"),
        ("base", "OPTIONAL base", "base"),
        ("base", "second : base", "second : left"),
        ("stamp", "ENTITY stamp;", "ENTITY stamp SUBTYPE OF (mark);"),
        ("stamp", "ENTITY stamp;", "ENTITY stamp; added : REAL;"),
        ("left", "[1:size]", "[0:size]"),
        ("left", "[1:size]", "[1:size + 1]"),
        ("left", "UNIQUE REAL", "REAL"),
        ("left", "UNIQUE REAL", "UNIQUE NUMBER"),
        ("left", "sizes :", "lengths :"),
        ("right", "2 * low", "2 * high"),
        ("right", "FOR other", "FOR second"),
        ("tested", "colour.green", "colour.red"),
        ("tested", "EXISTS(colour.red)", "EXISTS(light.red)"),
        ("tested", "'abcd'", "'abce'"),
        ("tested", "n <= 9", "n < 9"),
        ("tested", "-m > n", "+m > n"),
        ("tested", "-m > n", "-n > m"),
        ("tested", r"part\up", r"part\down"),
        ("tested", r"part\left ||", r"part\right ||"),
        ("tested", "mark()", "stamp()"),
        ("tested", "'S.UP'", "'S.DOWN'"),
        ("tested", "'S.UP'", "'T.UP'"),
        ("tested", "'REAL'", "'INTEGER'"),
        ("tested", "'S.LEFT', ", ""),
        ("tested", "BASE.OTHER", "BASE.SECOND"),
        ("tested", "S.BASE.OTHER", "S.UP.OTHER"),
        ("tested", "USEDIN(SELF, '')", "USEDIN(SELF, 'S.NO.WHERE')"),
        ("tested", "first(n, m)", "last(n, m)"),
        ("tested", "ABS(n)", "SIN(n)"),
        ("tested", "[n, m]", "[n : m]"),
        ("tested", "a > b", "b > a"),
        ("tested", ")) > 0)) = 0", ")) = 0)) = 0"),
        ("few", "< 5", "< 6"),
        ("inner", "RETURN (7)", "RETURN (8)"),
        ("first", "NUMBER := 0", "NUMBER := 1"),
        ("first", "total : NUMBER", "total : INTEGER"),
        ("first", "WHILE", "UNTIL"),
        ("first", "ESCAPE", "SKIP"),
        ("first", "total := 2; END_IF;", "END_IF; total := 2;"),
        ("first", "rows + row", "rows - row"),
        ("first", "bump(x, y)", "halve(x, y)"),
        ("first", "bump(y, y)", "bump(x, x)"),
        ("first", "RETURN (x)", "RETURN (y)"),
        ("last", ": INTEGER; RETURN (y)", ": NUMBER; RETURN (y)"),
        ("halve", "VAR n, d : INTEGER", "n, d : INTEGER"),
        ("halve", "VAR n, d : INTEGER", "VAR n, d : NUMBER"),
    ] {
        let found = warnings_after(old, new).unwrap();
        let start = format!("`{declaration}` may give other findings");
        assert!(found.iter().any(|it| it.starts_with(&start)), "{new}: {found:?}");
    }
}

#[test]
fn a_warning_says_what_each_form_has() {
    for (old, new, ending) in [
        ("2 * low", "2 * high", "the constant `low`, but the long form has the constant `high`"),
        (
            "SELF <> ''",
            "no <> ''",
            "SELF, but the long form has an expression that cannot be evaluated",
        ),
        ("'S.UP'", "'T.UP'", "a test for `up`, but the long form has a test for no type"),
        ("ESCAPE;", "ESCAPE; no(1);", "but the long form has a statement that cannot be evaluated"),
        ("'abcd'", &format!("'{}'", "é".repeat(200)), &format!("has '{}…", "é".repeat(119))),
    ] {
        let found = warnings_after(old, new).unwrap();
        assert!(matches!(&found[..], [only] if only.ends_with(ending)), "{found:?}");
    }
}

#[test]
fn a_long_form_that_is_not_a_valid_schema_is_an_error() {
    let error = warnings_after("part : base", "part : missing").unwrap_err();
    assert!(error.to_string().contains("`missing` is not declared"), "{error}");
}
