//! Tests loading schemas at run time, project rules and queries.

mod expressions;
mod global_rules;
mod memory;
mod near_misses;
mod pack_releases;
mod projects;
mod rewrites;

use express_engine::{Loader, Query, load};
use express_runtime::{AnyModel, AnySchema, Datum, ReadOptions};

const SHOP: &str = "SCHEMA shop;
    CONSTANT most : INTEGER := 10; END_CONSTANT;
    ENTITY part; name : OPTIONAL STRING; size : INTEGER; DERIVE area : INTEGER := square(size); INVERSE kits : SET OF kit FOR parts;
      WHERE positive : size > 0; END_ENTITY;
    ENTITY kit; parts : SET OF part; END_ENTITY;
    FUNCTION square(n : INTEGER) : INTEGER; RETURN (n * n); END_FUNCTION;
    END_SCHEMA;";
const STOCK: &str = "#1=PART('a',2); #2=PART($,4); #3=PART($,-1); #4=KIT((#1));";

fn schema(declarations: &str) -> AnySchema {
    load(Loader::new().text("s.exp", &format!("SCHEMA s; {declarations} END_SCHEMA;"))).unwrap()
}

fn shop() -> AnySchema {
    load(Loader::new().text("shop.exp", SHOP)).unwrap()
}

fn model(schema: &AnySchema, records: &str) -> AnyModel {
    let header =
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');";
    let text = format!(
        "{header}FILE_SCHEMA(('{}'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;",
        schema.name()
    );
    AnyModel::from_bytes(text, std::slice::from_ref(schema), &ReadOptions::new()).unwrap()
}

#[test]
fn a_query_reads_as_a_where_clause_does() {
    let (model, other) = (model(&shop(), STOCK), model(&shop(), STOCK));
    let query = Query::new(
        &model.schema(),
        "PART",
        &["area + most", "SIZEOF(kits) > 0", "square(SELF.size) / (size - 2)"],
    )
    .unwrap();
    let part = model.instance(1).unwrap();
    assert_eq!(
        [0, 1].map(|it| query.evaluate(it, part).unwrap()),
        [Datum::Integer(14), Datum::Enumeration("T")]
    );
    assert_eq!([0, 1].map(|it| query.may_be_logical(it)), [false, true]);
    assert!(query.evaluate(2, part).unwrap_err().contains("zero"));
    assert!(
        query.evaluate(3, part).is_err() && query.evaluate(0, other.instance(1).unwrap()).is_err()
    );
    let refusal =
        |entity, text| Query::new(&model.schema(), entity, &[text]).unwrap_err().to_string();
    assert!(
        refusal("part", "sise").contains("`size`")
            && refusal("pat", "1").contains("`part`")
            && refusal("part", "1 +").contains("expression 1")
    );
}

#[test]
fn what_cannot_be_compiled_is_not_evaluated() {
    let text = r"SCHEMA s; ENTITY e; x : REAL; WHERE w : f(SELF) > 0; END_ENTITY;
        FUNCTION f (it : e) : REAL; nowhere(1); RETURN (1); END_FUNCTION;
        RULE r FOR (e); RETURN; WHERE w : TRUE; END_RULE; END_SCHEMA;";
    let report = model(&load(Loader::new().text("s.exp", text)).unwrap(), "#1=E(1.);").validate();
    let severities: Vec<_> = report.findings().iter().map(|it| it.severity.as_str()).collect();
    assert_eq!(severities, ["not_evaluated"; 2], "{report}");
}

#[test]
fn a_query_knows_imported_and_renamed_names() {
    let text = r"SCHEMA s; USE FROM base (bolt AS screw); ENTITY head; END_ENTITY;
        ENTITY long SUBTYPE OF (screw); SELF\screw.size RENAMED length_ : INTEGER; END_ENTITY;
        FUNCTION count (all : AGGREGATE OF GENERIC; it : GENERIC_ENTITY; bits : BINARY) : INTEGER; RETURN (SIZEOF(all)); END_FUNCTION; END_SCHEMA;
        SCHEMA base; ENTITY bolt; size : NUMBER; top : OPTIONAL head; END_ENTITY; ENTITY head; END_ENTITY; END_SCHEMA;";
    let model = model(&load(Loader::new().text("s.exp", text)).unwrap(), "#1=LONG(4.,$);");
    let test = "(length_ = 4) AND ('BASE.BOLT' IN TYPEOF(SELF)) AND (count([1, 2], SELF, %1) = 2) AND NOT EXISTS(top)";
    let query = Query::new(&model.schema(), "long", &[test]).unwrap();
    assert_eq!(query.evaluate(0, model.instance(1).unwrap()).unwrap().as_bool(), Some(true));
}
