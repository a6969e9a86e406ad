//! Tests that a loaded schema stays alive while anything uses it, and that results outlive it
//! safely.

use express_engine::{ProjectRules, Query};

use crate::{STOCK, model, shop};

#[test]
fn what_outlives_its_schema_stays_valid() {
    let (model, query, rules) = {
        let schema = shop();
        let text = "SCHEMA site; USE FROM shop; RULE few FOR (part); WHERE w : SIZEOF(part) < square(1); END_RULE; END_SCHEMA;";
        (
            model(&schema, STOCK),
            Query::new(&schema, "part", &["area"]).unwrap(),
            ProjectRules::from_text(&schema, "site.exp", text).unwrap(),
        )
    };
    assert_eq!(query.evaluate(0, model.instance(2).unwrap()).unwrap().as_i64(), Some(16));
    let report = rules.add_to(model.validator()).unwrap().run();
    let name = model.instance(1).unwrap().values().next().unwrap().0;
    drop((model, query, rules));
    // If the schema's memory had been freed, these allocations would be likely to overwrite it.
    let _others: Vec<_> = (0..20).map(|_| (shop(), vec![0xff_u8; 4_096])).collect();
    assert_eq!((name, report.findings()[1].rule.as_deref()), (Some("name"), Some("few.w")));
}
