//! Tests of the warnings about differences that a long form cannot avoid.

use express_parser::{Code, Loader};

use crate::{assert_has, assert_warnings, flatten, loader};

#[test]
fn what_a_select_loses_is_reported() {
    let lib = "TYPE size = REAL; END_TYPE; TYPE only_here = REAL; END_TYPE; ENTITY part; x : only_here; END_ENTITY;
        ENTITY bolt SUBTYPE OF (part); WHERE w : SIZEOF(TYPEOF(SELF)) = 2; END_ENTITY;
        TYPE inner = SELECT (bolt); END_TYPE; TYPE outer = SELECT (size, inner); END_TYPE;
        ENTITY kit; item : outer;
        WHERE a : NOT ('LIB.BOLT' IN TYPEOF(item)); b : SIZEOF(USEDIN(SELF, 'LIB.PART.X')) = 0; END_ENTITY;
        RULE some FOR (bolt, kit); WHERE w : SIZEOF(bolt) > 0; END_RULE; ENTITY unrelated; END_ENTITY;";
    assert_warnings(
        &flatten("USE FROM lib (kit);", lib),
        &[
            "the type `size`, a member of the select `outer`, so it rejects a file that uses `size`",
            "the entity `part`, so it rejects",
            "the entity `bolt`, a member of the select `outer`, so it rejects a file that uses `bolt`; a select does not import its members; to keep this entity, add `USE FROM lib (bolt);`",
            "leaves out the rule `some`",
        ],
    );
}

#[test]
fn a_renamed_type_is_reported_only_if_files_name_it() {
    let lib = "TYPE a = REAL; END_TYPE; TYPE b = REAL; END_TYPE; TYPE inner = SELECT (a); END_TYPE;
        TYPE outer = SELECT (inner); END_TYPE; ENTITY e; x : outer; y : b; END_ENTITY;";
    let long = flatten("USE FROM lib (e AS E, a AS a2, b AS b2, inner AS inner2);", lib);
    assert_warnings(&long, &["knows `a` only as `a2`"]);
}

#[test]
fn a_subtype_that_loses_its_partner_is_reported() {
    let lib = "ENTITY a SUPERTYPE OF (b AND c); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; ENTITY c SUBTYPE OF (a); END_ENTITY;";
    let long = flatten("USE FROM lib (a, b);", lib);
    assert_has(&long, &["SUPERTYPE OF (ONEOF (b, b))"]);
    assert_warnings(&long, &["(b AND an entity that is not imported)"]);
    assert_warnings(&flatten("USE FROM lib;", lib), &[]);
}

#[test]
fn a_name_that_only_the_long_form_resolves_is_reported_where_it_stands() {
    let top = "USE FROM lib; CONSTANT most : INTEGER := 9; END_CONSTANT;";
    let long = flatten(
        top,
        "ENTITY e; x : INTEGER; WHERE a : x > 0;\nb : x < most;\nc : x <> most; END_ENTITY;",
    );
    assert_warnings(&long, &["cannot be evaluated, but the long form has the constant `most`"; 2]);
    assert_eq!(long.warnings[0].position(), Some(("modules.exp", 3, 9)));
}

#[test]
fn an_attribute_that_only_a_left_out_entity_has_is_reported() {
    let lib = "ENTITY a; size : REAL; END_ENTITY; ENTITY b; END_ENTITY; ENTITY c; size : REAL; END_ENTITY;
        TYPE s = SELECT (a, b, c); END_TYPE; ENTITY e; x : s; WHERE w : x.size > 0; END_ENTITY;";
    assert_warnings(&flatten("USE FROM lib (e, b);", lib), &["`a`", "`c`", "cannot be evaluated"]);
    assert_warnings(&flatten("USE FROM lib (e, b, c);", lib), &["`a`"]);
}

#[test]
fn the_order_of_attributes_of_one_name_is_reported_if_an_instance_can_have_both() {
    let with = |supertype: &str, others: &str| {
        let lib = format!(
            "ENTITY base; END_ENTITY; ENTITY b {supertype}; size : REAL; END_ENTITY; ENTITY a {supertype}; size : REAL; END_ENTITY;
            {others} TYPE s = SELECT (a, b); END_TYPE; ENTITY e; x : s; WHERE w : x.size > 0; END_ENTITY;"
        );
        flatten("USE FROM lib;", &lib)
    };
    let swapped =
        ["`b.size` or else `a.size`, but the long form has the attribute `a.size` or else"];
    assert_warnings(&with("", ""), &[]);
    assert_warnings(&with("SUBTYPE OF (base)", ""), &swapped);
    assert_warnings(&with("", "ENTITY both SUBTYPE OF (a, b); END_ENTITY;"), &swapped);
    // Among many attributes of one name, the instance's own entities decide, in both forms.
    let many = "ENTITY c; size : REAL; END_ENTITY; ENTITY d; size : REAL; END_ENTITY;";
    assert_warnings(&with("SUBTYPE OF (base)", many), &[]);
}

#[test]
fn a_merged_schema_is_reported() {
    assert_warnings(&flatten("", ""), &["header names `lib`; name `top` in the header"]);
}

#[test]
fn a_difference_can_be_allowed_or_made_an_error() {
    let renaming = |remark: &str| -> Loader {
        loader("USE FROM lib (a AS b);", &format!("ENTITY a; END_ENTITY; {remark}"))
    };
    assert_warnings(&renaming("-- allow(long-form-differs)").flatten(None).unwrap(), &[]);
    assert_warnings(&renaming("").allow(Code::LongFormDiffers).flatten(None).unwrap(), &[]);
    let error = renaming("").strict(true).flatten(None).unwrap_err();
    assert_eq!(error.diagnostics()[0].code(), Code::LongFormDiffers);
    assert!(renaming("").strict(true).long_form(None).is_ok());
}
