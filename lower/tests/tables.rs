//! Tests the description of the runtime's tables that lowering produces.

use express_lower::tables::Tables;
use express_lower::tables::xml::XmlForm;
use express_lower::{Knowledge, Rewrites, lower};
use express_parser::{Loader, Source};

fn tables(declarations: &str, knowledge: &str) -> Tables {
    let loader = Loader::new().text("s.exp", &format!("SCHEMA s; {declarations} END_SCHEMA;"));
    let knowledge = Knowledge::parse(&Source::new("k.toml", knowledge)).unwrap();
    lower(loader, &knowledge, Rewrites::All).unwrap().tables
}

#[test]
fn only_a_constraint_that_rules_something_out_is_listed() {
    let is_listed = |expression: &str| {
        let text = format!(
            "ENTITY top SUPERTYPE OF ({expression}); END_ENTITY;
             ENTITY a SUBTYPE OF (top); END_ENTITY; ENTITY b SUBTYPE OF (top); END_ENTITY;"
        );
        !tables(&text, "").entities[0].constraints.is_empty()
    };
    assert_eq!(["a", "ONEOF (a)", "a ANDOR b"].map(is_listed), [false; 3]);
    assert_eq!(
        ["ONEOF (a, b)", "a AND b", "ONEOF (a AND b)", "a ANDOR ONEOF (a, b)"].map(is_listed),
        [true; 4]
    );
}

#[test]
fn each_attribute_has_one_form_in_xml() {
    let tables = tables(
        "ENTITY e; size : REAL; id : STRING; words, tags : LIST OF STRING; rows : LIST OF LIST OF REAL; next : e;
         INVERSE before : SET OF e FOR next; END_ENTITY;",
        "[[xml]]\ntagless = ['e.words']\nby_rows = ['e.rows']\ndropped = ['e.next']\ninverses = ['e.before']",
    );
    let forms: Vec<XmlForm> = tables.entities[0].attributes.iter().map(|it| it.xml).collect();
    use XmlForm::*;
    assert_eq!(forms, [Attribute, Element, Attribute, Element, Rows, Dropped, Inverse]);
}

#[test]
fn a_derivation_that_only_counts_an_own_attribute_is_marked() {
    let counts = |derivation: &str| {
        let text = format!(
            "TYPE tally = INTEGER; END_TYPE; TYPE span = REAL; END_TYPE;
             ENTITY e; all : LIST OF REAL; next : e; DERIVE size : {derivation}; END_ENTITY;"
        );
        let attributes = &tables(&text, "").entities[0].attributes;
        attributes[2].counts.map(|it| it == attributes[0].id)
    };
    for plain in ["INTEGER := SIZEOF(all)", "tally := HIINDEX(SELF.all)"] {
        assert_eq!(counts(plain), Some(true), "{plain}");
    }
    let others = [
        "span := SIZEOF(all)",
        "REAL := SIZEOF(all)",
        "INTEGER := LOINDEX(all)",
        "INTEGER := SIZEOF(all) + 1",
        "INTEGER := SIZEOF(next.all)",
    ];
    assert_eq!(others.map(counts), [None; 5]);
}
